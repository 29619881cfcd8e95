"""A sample of one language's indexed text, cut into runs of words."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import regex

from anvesh.errors import AnveshError
from anvesh.languages.scripts import UNSPACED, main_script
from anvesh.languages.text import words
from indexer.documents.store import document_of
from indexer.index import Index
from indexer.solr.lucene.chain import Chain
from indexer.solr.schema.chains import surface_form_chain
from indexer.tables import anchors, documents

MAX_CHARACTERS = 3_000_000
_MAX_LABELS = 50_000
# No expression reaches across punctuation or a number.
_BREAK = regex.compile(r"[^\p{L}\p{M}\s\u200b-\u200d]+")

Run = tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Sample:
    """`labels` are from titles and anchors, where writers name things."""

    text: list[Run]
    labels: list[Run]


@dataclass(frozen=True, slots=True)
class Proposal:
    entry: str
    reason: str


def take_sample(index: Index, lang: str) -> Sample:
    """A paragraph that many pages repeat is taken once. Private pages are left out."""
    paragraphs: dict[str, None] = {}
    size = 0
    with index.database.read() as connection:
        linked = anchors.select().filter_by(lang=lang, is_private=False)
        linked = linked.order_by("key").limit(_MAX_LABELS)
        labels = [row.text for row in connection.execute(linked)]
        # Keys are hashes, so their order is a fair sample.
        public = documents.select().filter_by(is_private=False).order_by("key")
        for row in connection.execute(public.execution_options(yield_per=200)):
            content = document_of(row).content
            labels += [content.title.text] if content.title.lang == lang else []
            for passage in content.paragraphs:
                if (
                    passage.lang == lang
                    and passage.text != content.title.text
                    and passage.text not in paragraphs
                ):
                    paragraphs[passage.text] = None
                    size += len(passage.text)
            if size > MAX_CHARACTERS:
                break
    if not paragraphs:
        raise AnveshError(f'The index holds no text in "{lang}". Crawl or add some first.')
    return Sample(list(_runs(paragraphs)), list(_runs(labels)))


def joined(run: Run) -> str:
    return ("" if main_script(run[0]) in UNSPACED else " ").join(run)


def _runs(texts: Iterable[str]) -> Iterator[Run]:
    unspaced: list[str] = []
    for piece in (piece for text in texts for piece in _BREAK.split(text)):
        if main_script(piece) in UNSPACED:
            unspaced += piece.replace("\u200b", "").split()
        elif found := words(piece):
            yield tuple(found)
    chain = Chain(surface_form_chain())
    for chunk in unspaced:
        yield from _segmented(chunk, chain)


def _segmented(chunk: str, chain: Chain) -> Iterator[Run]:
    """Have ICU's dictionary cut text that has no spaces between its words."""
    run: list[str] = []
    last_end = 0
    for start, end, word in chain.terms(chunk):
        if run and start != last_end:
            yield tuple(run)
            run = []
        run.append(word)
        last_end = end
    if run:
        yield tuple(run)
