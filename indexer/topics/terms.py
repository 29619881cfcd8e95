"""The terms that a topic is told from: those of the title, and of the opening of the text."""

from collections.abc import Iterable, Sequence
from itertools import chain

from anvesh.languages.pack import Pack
from indexer.document import Content
from indexer.solr.analysis import chains_of
from indexer.topics.classifier import READ_CHARACTERS

# The terms of a title and of a text.
Opening = tuple[list[str], list[str]]


def analysed(texts: Sequence[str], pack: Pack | None) -> list[str]:
    """Return each text's terms, joined by spaces, as the feed makes them for the field `words`."""
    split = [text.split() for text in texts]
    chunks = list(set(chain.from_iterable(split)))
    terms = dict(zip(chunks, chains_of(pack).plain_terms(chunks), strict=True))
    return [" ".join(filter(None, map(terms.__getitem__, own))) for own in split]


def opening_of(title: str, paragraphs: Iterable[str]) -> Opening:
    """These are analysed already."""
    return title[:READ_CHARACTERS].split(), _first(paragraphs, READ_CHARACTERS).split()


def openings(contents: Sequence[Content], pack: Pack | None) -> list[Opening]:
    # Analysis drops punctuation and some signs, so more is analysed than will be read.
    most = READ_CHARACTERS * 3 // 2
    titles = analysed([content.title.text[:most] for content in contents], pack)
    texts = analysed([_first((p.text for p in c.paragraphs), most) for c in contents], pack)
    return [opening_of(title, [text]) for title, text in zip(titles, texts, strict=True)]


def _first(paragraphs: Iterable[str], characters: int) -> str:
    text = ""
    for paragraph in paragraphs:
        text += f" {paragraph[:characters]}"
        if len(text) > characters:
            break
    return text[1 : characters + 1]
