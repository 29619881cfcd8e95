"""Finds the entries of a pack's lists among a query's words: by their stems, longest first."""

from collections.abc import Collection, Iterator, Sequence
from functools import cache
from typing import TypeVar

import regex

from anvesh.languages.pack import Pack
from indexer.solr.analysis import Analyser, Token
from query.state import Phrase, Term

# Entries are filed under their first letters, and stemmed only when a query's word begins so.
_KEY_LETTERS = 2
_PLAIN_WORDS = regex.compile(r"[\p{L}\p{M} ]+")

Stemmed = TypeVar("Stemmed", bound=Term | Token)


class Gazetteer:
    """One list of one language."""

    def __init__(self, entries: Collection[str], pack: Pack, analyser: Analyser) -> None:
        self._pack, self._analyser = pack, analyser
        self._by_beginning: dict[str, list[str]] = {}
        for entry in entries:
            self._by_beginning.setdefault(self._key(entry), []).append(entry)
        self._phrases = cache(self._stem_entries)

    def find(self, terms: Sequence[Stemmed]) -> Iterator[tuple[Phrase, Sequence[Stemmed]]]:
        """Yield each entry that is there, with its terms. No term is part of two."""
        found = [
            (start, phrase)
            for start, term in enumerate(terms)
            for key in dict.fromkeys([term.normal[:_KEY_LETTERS], term.stem[:_KEY_LETTERS]])
            if key in self._by_beginning
            for phrase in self._phrases(key)
            if phrase.stems == tuple(t.stem for t in terms[start : start + len(phrase.stems)])
        ]
        taken: set[int] = set()
        chosen = []
        for start, phrase in sorted(found, key=lambda match: -len(match[1].stems)):
            if taken.isdisjoint(places := range(start, start + len(phrase.stems))):
                taken.update(places)
                chosen.append((start, phrase))
        for start, phrase in sorted(chosen, key=lambda match: match[0]):
            yield phrase, terms[start : start + len(phrase.stems)]

    def forms_of(self, found: Phrase) -> list[str]:
        """Return the entries that have the same stems as one that was found."""
        return [p.text for p in self._phrases(self._key(found.text)) if p.stems == found.stems]

    def _key(self, entry: str) -> str:
        pack = self._pack
        if _PLAIN_WORDS.fullmatch(entry):
            words = pack.spelling.normalise(entry).split()
        else:  # The first word of "e-mail" has one letter.
            words = [token.normal for token in self._analyser.tokens(entry, pack.tag)]
        return next((word for word in words if word not in pack.stop_words), "")[:_KEY_LETTERS]

    def _stem_entries(self, key: str) -> list[Phrase]:
        entries = self._by_beginning[key]
        return [p for entry in entries if (p := phrase_of(entry, self._pack, self._analyser)).stems]


def phrase_of(text: str, pack: Pack, analyser: Analyser) -> Phrase:
    tokens = analyser.tokens(text, pack.tag)
    stems = tuple(token.stem for token in tokens if token.normal not in pack.stop_words)
    return Phrase(text, stems, gaps=len(tokens) - len(stems))
