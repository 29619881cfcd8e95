"""Cuts passages into words, and tells how much of each keyword of a question each word has.

A question seldom has a word in just the page's form, so a word counts in part for the 4-grams that
it shares. Nothing is analysed: stems and grams are looked for in roughly folded text.
"""

import re
import unicodedata
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

import icu
import numpy as np
from numpy.typing import NDArray

from anvesh.languages.scripts import UNSPACED, script_of
from anvesh.languages.sentences import sentences
from anvesh.languages.text import syllables
from indexer.document import Passage
from query.keywords import Form, Keyword, unspaced_text
from query.state import State

_GRAM = 4
# A word that shares less of its grams is another word.
_LEAST_SHARE = 0.25
_NUKTA = 7  # Its combining class.
# A longer run of letters is no word, and is cut between syllables.
_LONGEST_WORD = 60
_CHUNK = re.compile(r"[^ ]+ *")
# Thai, Lao, Burmese and Khmer.
_UNSPACED = re.compile("[\u0e01-\u0eff\u1000-\u109f\u1780-\u17ff]{2}")
# In Thai, Lao and Khmer, a space does what a comma does.
_PAUSES = frozenset(
    f"{mark} " for mark in (*",;:،)", *map(chr, [*range(0x0E01, 0x0F00), *range(0x1780, 0x1800)]))
)
# No stored text has this control character.
_BETWEEN = "\0"

Floats = NDArray[np.float64]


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


_FOLDING = _Folding({ord(_BETWEEN): _BETWEEN})


def folded(text: str) -> str:
    return f" {text.translate(_FOLDING)} "


class Words:
    """The words of some passages in a row, each with the punctuation and the space after it."""

    def __init__(self, passages: Sequence[Passage]) -> None:
        self.texts: list[str] = []
        # For each passage: its language, and the range of its words.
        self.parts: list[tuple[str, range]] = []
        counts = []
        for passage in passages:
            first = len(self.texts)
            for sentence in _sentences(passage.text):
                self.texts += (own := _words(sentence))
                counts.append(len(own))
            self.parts.append((passage.lang, range(first, len(self.texts))))
        self.folded = _BETWEEN.join(self.texts).translate(_FOLDING).split(_BETWEEN)
        self.sizes = np.array(list(map(len, self.texts)))
        # The number of each word's passage and of its sentence, and each sentence's first word.
        self.passages = np.repeat(range(len(passages)), [len(own) for _, own in self.parts])
        self.sentences = np.repeat(range(len(counts)), counts)
        self.firsts = np.cumsum([0, *counts[:-1]])
        # Whether a clause ends before each word, and after the last.
        self.pauses = np.array([True, *(text[-2:] in _PAUSES for text in self.texts)])
        self.pauses[[*self.firsts, -1]] = True


def _sentences(text: str) -> Iterator[str]:
    """Together they are the whole text, and a space after it."""
    starts, end = [], 0
    for sentence in sentences(text):
        starts.append(end := text.index(sentence[0], end))
        if text.startswith(sentence, end):
            end += len(sentence)
        else:  # A sentence with an initial in it was joined again by a space, which may be new.
            for word in sentence.split():
                end = text.index(word, end) + len(word)
    text += " "
    return (text[start:stop] for start, stop in pairwise([*starts, len(text)]))


def _words(sentence: str) -> list[str]:
    words: list[str] = _CHUNK.findall(sentence)
    if _UNSPACED.search(sentence):
        breaks = icu.BreakIterator.createWordInstance(icu.Locale.getRoot())
        # ICU counts in UTF-16, so each character must take one unit.
        breaks.setText(re.sub("[^\0-\uffff]", "?", sentence))
        ends = {end for end in breaks if _UNSPACED.match(sentence, end - 1)}
        ends.update(accumulate(map(len, words), initial=0))
        words = [sentence[start:end] for start, end in pairwise(sorted(ends))]
    if max(map(len, words), default=0) > _LONGEST_WORD:
        return [piece for word in words for piece in _pieces(word)]
    return words


def _pieces(word: str) -> Iterator[str]:
    piece = ""
    for syllable in syllables(word):
        if len(piece) + len(syllable) > _LONGEST_WORD and piece and syllable != " ":
            yield piece
            piece = ""
        piece += syllable
    yield piece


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

    def shares(self, words: Words) -> Floats:
        """Return a row for each keyword: how much of it each word has, from 0 to 1."""
        found = np.zeros((len(self.weights), len(words.texts)))
        for lang, own in words.parts:
            if lang not in self._clues:
                self._clues[lang] = [self._clue(n, lang) for n in range(len(self.weights))]
            texts = words.folded[own.start : own.stop]
            whole, ends = f" {''.join(texts)}", list(accumulate(map(len, texts), initial=1))[1:]
            for clue in self._clues[lang]:
                row = found[clue.number, own.start : own.stop]
                # The largest share is written last.
                for share, start, end in sorted(_matches(clue, whole)):
                    row[bisect_right(ends, start) : bisect_right(ends, end - 1) + 1] = share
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


def _matches(clue: _Clue, text: str) -> Iterator[tuple[float, int, int]]:
    """Yield the share of each, and where it begins and ends, without a space at either end."""
    for stem, strength in clue.stems:
        for start in _places(stem, text) if strength >= _LEAST_SHARE else ():
            yield strength, start + stem.startswith(" "), start + len(stem.rstrip())
    # Grams are of one word if they follow each other closely.
    starts = sorted(start for gram in clue.grams if gram in text for start in _places(gram, text))
    first = 0
    for n, start in enumerate(starts, 1):
        if n == len(starts) or starts[n] - start > _GRAM + 1:
            if (share := (n - first) * clue.gram_share) >= _LEAST_SHARE:
                yield min(share, 1.0), starts[first] + 1, start + _GRAM - 1
            first = n


def _places(needle: str, text: str) -> Iterator[int]:
    start = -1
    while (start := text.find(needle, start + 1)) >= 0:
        yield start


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
