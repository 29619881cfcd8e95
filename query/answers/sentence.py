"""A sentence as words, each with its place in the text."""

from bisect import bisect_right
from dataclasses import dataclass
from typing import Self

import regex

from indexer.solr.analysis import Analyser, Token
from query.answers.wording import Wording

_CLAUSE_END = regex.compile(r"[,;()—–]")
_AFTER_LABEL = regex.compile(r"[.: ]*(?:[+(]?\d|\??$)|\.")


@dataclass(frozen=True, slots=True)
class Sentence:
    text: str
    tokens: tuple[Token, ...]
    starts: tuple[int, ...]
    # For each word, how many commas, brackets, conjunctions and the like come before it.
    clauses: tuple[int, ...]

    @classmethod
    def of(cls, text: str, wording: Wording, analyser: Analyser) -> Self:
        tokens, starts, clauses, end, clause = [], [], [], 0, 0
        for token in analyser.tokens(text, wording.pack.tag):
            if (start := text.find(token.text, end)) >= 0:
                clause += bool(_CLAUSE_END.search(text, end, start))
                clause += token.normal in wording.conjunctions
                tokens.append(token)
                starts.append(start)
                clauses.append(clause)
                end = start + len(token.text)
        return cls(text, tuple(tokens), tuple(starts), tuple(clauses))

    def end_of(self, place: int) -> int:
        return self.starts[place] + len(self.tokens[place].text)

    def negates(self, place: int, wording: Wording) -> bool:
        """The "No." of "Room No. 12" does not."""
        token = self.tokens[place]
        is_label = token.text.lower() == "no" and _AFTER_LABEL.match(self.text, self.end_of(place))
        return wording.pack.is_negation(token.normal) and not is_label

    def places(self, start: int, end: int) -> range:
        """Return the places of the words that lie in or across a span."""
        first = max(bisect_right(self.starts, start) - 1, 0)
        if self.tokens and self.end_of(first) <= start:
            first += 1
        return range(first, bisect_right(self.starts, end - 1))

    def has_whole_words(self, start: int, end: int) -> bool:
        places = self.places(start, end)
        return bool(places) and start <= self.starts[places[0]] and self.end_of(places[-1]) <= end
