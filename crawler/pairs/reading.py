"""Reads two pages side by side: what mining, the pages and the exports all need."""

from dataclasses import dataclass

from anvesh.languages.sentences import sentences
from anvesh.wordnet.store import Store
from crawler.pairs.aligning import MOST_SENTENCES, Bead, align
from crawler.pairs.checking import compared_texts
from crawler.pairs.wording import Linker, Wording
from indexer.document import Content
from indexer.index import Index
from indexer.translation.translator import Translator


@dataclass(frozen=True, slots=True)
class Segment:
    """Sentences and their translation. One side is empty if the other has no counterpart."""

    texts: tuple[str, str]
    score: float


class Reader:
    """It sees the index as it was when it was made."""

    def __init__(self, index: Index, store: Store) -> None:
        store.follow_packs()
        self.index, self.store, self.core = index, store, index.solr.live()
        self.holdings = self.core.terms("langs")
        self.translator = Translator(self.core, store, store.packs)
        self.linker = Linker(self.translator, store)

    def wording(self, content: Content) -> Wording:
        return self._wording(compared_texts(content), content.lang)

    def beads(self, texts: tuple[list[str], list[str]], langs: tuple[str, str]) -> list[Bead]:
        first, second = map(self._wording, texts, langs)
        return align(texts, (first, second), self.linker.links(first, second))

    def segments(self, first: Content, second: Content) -> list[Segment]:
        ours, theirs = _sentences(first), _sentences(second)
        return [
            Segment(
                (" ".join(ours[n] for n in bead.first), " ".join(theirs[n] for n in bead.second)),
                bead.score,
            )
            for bead in self.beads((ours, theirs), (first.lang, second.lang))
        ]

    def _wording(self, texts: list[str], lang: str) -> Wording:
        return self.linker.wording(texts, lang, self.holdings.get(lang, 1))


def _sentences(content: Content) -> list[str]:
    texts = [paragraph.text for paragraph in content.paragraphs]
    title = [] if content.title.text in texts[:1] else [content.title.text]
    return [sentence for text in (*title, *texts) for sentence in sentences(text)][:MOST_SENTENCES]
