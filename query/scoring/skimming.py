"""Picks out the words of a title that may be keywords, so that only those are analysed.

Forty titles have some hundred words that no search has met before, and analysing them all would
take longer than Solr's part of the search.
"""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import accumulate

from anvesh.languages.scripts import LATIN, UNSPACED, script_of
from indexer.solr.analysis import Analyser
from indexer.solr.lucene.tokenizer import split_words
from query.keywords import Form, Keyword, unspaced_text

# The spellings and forms of a word seldom differ in so many first letters.
_BEGINNING = 2
# A full stop or a comma may stand inside a word: 3.5, एन.पी.एस (N.P.S).
_WORD = re.compile(r"""\w(?:[^\s\-()\[\]/"‘’“”'!?;|–—…।॥،؟۔.,:]+|[.,:](?=\w))*""")


class Skimmer:
    """For the names that are read in one language."""

    def __init__(self, keywords: Sequence[Keyword], lang: str, analyser: Analyser) -> None:
        self._lang, self._analyser = lang, analyser
        beginnings, self._runs, self._joined = set[str](), set[str](), list[str]()
        for keyword in keywords:
            if script_of(keyword.text[0]) not in UNSPACED:
                beginnings.add(keyword.text.lower()[:_BEGINNING])
            for variant in (v for v in keyword.variants if v.lang in ("", lang)):
                if script_of(variant.terms[0][0]) in UNSPACED:
                    self._runs.add(unspaced_text(variant.terms))
                else:
                    beginnings.update(term[:_BEGINNING] for term in variant.terms)
                if variant.form is Form.JOINED:
                    self._joined.append(variant.terms[0])
        self._beginnings = tuple(beginnings)
        self._has_prefixes = analyser.has_prefixes(lang)

    def split(self, name: str, script: str | None) -> tuple[list[str], list[str]]:
        """Return the words to analyse, in order, and the others.

        Words in Latin letters recur, so their analysis is remembered, and they may have prefixes.
        """
        if script in (LATIN, None) or self._has_prefixes:
            return name.split(), []
        name = name.lower()
        if script in UNSPACED:
            words = split_words(name.replace("\u200b", ""))
            chosen = self._in_runs(words)
        else:
            words, chosen = _WORD.findall(name), set()
        if self._beginnings:
            chosen.update(self._beginning_alike(words))
        # The second half of a word that the query writes as one.
        chosen.update([n + 1 for n in chosen if self._is_first_half(words[n])])
        return (
            [word for n, word in enumerate(words) if n in chosen],
            [word for n, word in enumerate(words) if n not in chosen],
        )

    def _beginning_alike(self, words: Sequence[str]) -> list[int]:
        """Terms are normalised, so the words' first letters are too. There are few of those."""
        starts = [word[: _BEGINNING + 1] for word in words]
        analysed, wanted = self._analyser.chunks(starts, self._lang), self._beginnings
        return [
            n
            for n, start in enumerate(starts)
            for token in analysed[start][:1]
            if start.startswith(wanted)
            or token.normal.startswith(wanted)
            or token.plain.startswith(wanted)
        ]

    def _in_runs(self, words: Sequence[str]) -> set[int]:
        """Return the places of the words that have a part of a keyword that has no spaces."""
        text, ends, chosen = "".join(words), list(accumulate(map(len, words))), set[int]()
        for run in self._runs:
            start = text.find(run)
            while start >= 0:
                end = start + len(run)
                chosen.update(range(bisect_right(ends, start), bisect_left(ends, end) + 1))
                start = text.find(run, end)
        return chosen

    def _is_first_half(self, word: str) -> bool:
        return any(len(word) < len(whole) and whole.startswith(word) for whole in self._joined)
