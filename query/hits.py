"""What a search returns."""

from bisect import bisect_left
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Self

from indexer.document import Extraction
from indexer.documents.translations import Partner

Span = tuple[int, int]
# The values of a facet, each with its number of results, the largest first.
Counts = tuple[tuple[str, int], ...]


@dataclass(frozen=True, slots=True)
class Highlighted:
    """Text with the spans that matched the query, in order and apart."""

    text: str = ""
    spans: tuple[Span, ...] = ()

    def pieces(self) -> Iterator[tuple[str, bool]]:
        """Yield the text in pieces, each with whether it matched."""
        position = 0
        for start, end in self.spans:
            yield self.text[position:start], False
            yield self.text[start:end], True
            position = end
        yield self.text[position:], False

    def variety(self, start: int = 0, end: int | None = None) -> int:
        """Count the different words that matched between two offsets."""
        inside = self.spans[bisect_left(self.spans, (start, 0)) :][:50]
        return len({self.text[a:b].casefold() for a, b in inside if end is None or b <= end})


_NO_TEXT = Highlighted()


@dataclass(frozen=True)
class Hit:
    id: str
    url: str | None
    lang: str
    score: float
    title: Highlighted = _NO_TEXT
    snippet: Highlighted = _NO_TEXT
    date: str | None = None
    # The ids of the near duplicates that were collapsed under it.
    copies: tuple[str, ...] = ()
    translations: tuple[Partner, ...] = ()
    # What it shares with its editions and near duplicates.
    fold: str = ""
    key_terms: str = ""
    # By the name of a boost: the share of Solr's score that reranking added.
    lifts: Mapping[str, float] = field(default_factory=dict)
    # The share of the query that its title has.
    title_coverage: float = 0.0
    # Whether it lacks a required keyword.
    lacks_words: bool = False
    extraction: Extraction | None = None
    # In a PDF, the page on which the snippet begins, if the query matched there.
    page: int | None = None
    # Such as pdf or docx. A web page has none.
    format: str = ""
    # Whether it is first because of a pin.
    pinned: bool = False

    def but(self, **changes: object) -> Self:
        """Like `dataclasses.replace`, which is too slow for the hundred copies of one search."""
        if unknown := changes.keys() - vars(self).keys():
            raise TypeError(f"A hit has no {', '.join(unknown)}.")
        copy = object.__new__(type(self))
        vars(copy).update(vars(self), **changes)
        return copy


@dataclass(frozen=True, slots=True)
class Results:
    total: int = 0
    hits: tuple[Hit, ...] = ()
    # How many pages match in each language, on each site and of each type, whichever is chosen now.
    languages: Counts = ()
    sites: Counts = ()
    types: Counts = ()
    # And in each folder just under the chosen path.
    folders: Counts = ()
    # And of each topic, and whether a choice among those would help a reader.
    topics: Counts = ()
    has_telling_topics: bool = False
    has_dates: bool = False
    # The words of a short query that none of the results has.
    unmatched: tuple[str, ...] = ()
    # Whether no page had the quoted phrases, so that their words were searched for instead.
    relaxed: bool = False
    # Whether Solr ran out of time, so that there may be more and better results.
    partial: bool = False
    # How many pages have all the keywords. None for a sentence, or when meaning counts too.
    with_all_words: int | None = None


@dataclass(frozen=True, slots=True)
class ShortAnswer:
    """A few words of a page that answer the question."""

    text: str
    # With those words marked.
    sentence: Highlighted
    id: str
    url: str | None
    title: str
    lang: str
