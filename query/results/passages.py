"""Tells how much of each keyword of a question the clauses of a page have.

A question seldom has a word in just the page's form, so a word counts in part for the 4-grams that
it shares. Nothing is analysed: stems and grams are looked for in roughly folded text.
"""

import unicodedata
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from anvesh.languages.scripts import UNSPACED, script_of
from anvesh.languages.sentences import sentences
from query.hits import Span
from query.keywords import Form, Keyword, unspaced_text
from query.state import State

_GRAM = 4
# A word that shares less of its grams is another word.
_LEAST_SHARE = 0.25
_NUKTA = 7  # Its combining class.

# By a keyword's number: how much of it a text has, from 0 to 1.
Shares = dict[int, float]


class _Folding(dict[int, str]):
    """To lower case and ASCII digits, without nuktas or joiners, and with spaces between words."""

    def __missing__(self, code: int) -> str:
        letter, category = chr(code), unicodedata.category(chr(code))
        if category == "Cf" or unicodedata.combining(letter) == _NUKTA:
            letter = ""
        elif category == "Nd":
            letter = str(unicodedata.decimal(letter))
        elif category[0] not in "LMN":
            letter = " "
        self[code] = letter.lower()
        return self[code]


_FOLDING = _Folding()


def folded(text: str) -> str:
    return f" {text.translate(_FOLDING)} "


class _Clue(NamedTuple):
    """What tells that a text has a keyword."""

    number: int
    # Whole stems, each with what it counts for.
    stems: Sequence[tuple[str, float]]
    grams: Sequence[str]
    gram_share: float


class PassageFinder:
    def __init__(self, state: State) -> None:
        self._state = state
        self.weights = [keyword.idf * keyword.weight for keyword in state.keywords]
        self._clues: dict[str, list[_Clue]] = {}

    def shares(self, texts: Sequence[str], lang: str) -> list[Shares]:
        """Return what each of these `folded` texts has of each keyword."""
        if lang not in self._clues:
            self._clues[lang] = [self._clue(n, lang) for n in range(len(self.weights))]
        whole, found = "".join(texts), [Shares() for _ in texts]
        for number, stems, grams, gram_share in self._clues[lang]:
            counts = [0.0] * len(texts)
            for gram in filter(whole.__contains__, grams):
                for place in [place for place, text in enumerate(texts) if gram in text]:
                    counts[place] += gram_share
            for stem, strength in stems:
                if stem in whole:
                    for place in [place for place, text in enumerate(texts) if stem in text]:
                        counts[place] = max(counts[place], strength)
            for own, share in zip(found, counts, strict=True):
                if share >= _LEAST_SHARE:
                    own[number] = share
        return found

    def _clue(self, number: int, lang: str) -> _Clue:
        keyword = self._state.keywords[number]
        stems = {_needle([keyword.text]): 1.0}
        for variant in keyword.variants:
            if variant.form is Form.STEMS and variant.lang == lang:
                strength = variant.strength(self._state.boosts)
                needle = _needle(variant.terms)
                stems[needle] = max(stems.get(needle, 0.0), min(strength, 1.0))
        grams = _grams(keyword)
        kept = [(stem, strength) for stem, strength in stems.items() if stem.strip()]
        return _Clue(number, kept, grams, 1 / max(len(grams), 1))


def sentence_spans(text: str) -> Iterator[Span]:
    end = 0
    for sentence in sentences(text):
        # A sentence with an initial in it was joined again by a space, which may be new.
        start = text.index(sentence[0], end)
        end = start + len(sentence)
        if not text.startswith(sentence, start):
            end = start
            for word in sentence.split():
                end = text.index(word, end) + len(word)
        yield start, end


def _needle(terms: Sequence[str]) -> str:
    """It must begin a word, and a number or a very short one must be all of it."""
    if script_of(terms[0][0]) in UNSPACED:
        return folded(unspaced_text(terms)).strip()
    text = folded(" ".join(terms))
    is_whole = len(text.strip()) < _GRAM - 1 or text.strip().isdigit()
    return text if is_whole else text.rstrip()


def _grams(keyword: Keyword) -> list[str]:
    text = _needle([keyword.text])
    if text.strip().isdigit():
        return []
    return [text[start : start + _GRAM] for start in range(len(text) - _GRAM + 1)]
