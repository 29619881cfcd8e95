"""Gives each word of some passages its chance of being in the answer to a question.

A word is likely if the question's words stand round it, above all those beside the question word,
and if it is of the kind that is wanted.
"""

import re
from collections.abc import Sequence

import numpy as np

from anvesh.languages.packs import Packs
from anvesh.languages.questions import AnswerKind
from indexer.document import Passage
from query.results.passages import Floats, PassageFinder, Words, folded
from query.state import Question, State

# A shorter paragraph may be a heading, or a question that the next one answers.
HEADING_CHARACTERS = 120
# What each sign adds to the logarithm of a word's chance, at most: the keywords near it, those of
# its sentence, those beside the question word, and opening a sentence, where its subject is.
_NEAR, _SENTENCE, _FOCUS, _OPENING = 4.0, 1.0, 1.5, 1.0
# And being a number or a name, if one is wanted.
_NUMBER, _NAME = 3.0, 2.0
# In so many characters, what a keyword adds falls to 1/e. So does what opening a sentence adds.
_REACH, _SHORT_REACH = 250, 25
# A pause parts two words as so many characters do, and the end of a sentence as so many more.
_PAUSE, _STOP = 12, 30
# A keyword tells less by this power of the number of sentences that have it.
_SPREAD = 0.8
_NUMBERS = (AnswerKind.TIME, AnswerKind.NUMBER)
_NAMES = (AnswerKind.PERSON, AnswerKind.ORGANISATION, AnswerKind.PLACE)
_DIGIT = re.compile(r"\d")


class AnswerChances:
    def __init__(self, question: Question, state: State, packs: Packs) -> None:
        self._kind, self._packs, self._finder = question.kind, packs, PassageFinder(state)
        self._asked = folded(state.parsed.text)
        self._weights = np.sqrt(np.maximum(self._finder.weights, 0.0))
        asking = -np.inf if question.position is None else question.position
        apart = abs(np.array([keyword.position for keyword in state.keywords]) - asking)
        self._focus = 0.5 ** np.maximum(apart - 1, 0)
        self._number_words: dict[str, set[str]] = {}

    def of(self, words: Words, passages: Sequence[Passage]) -> Floats:
        """They sum to 1."""
        shares = self._finder.shares(words)
        in_sentences = np.maximum.reduceat(shares, words.firsts, axis=1)
        spread = np.maximum(in_sentences.sum(axis=1), 1.0)
        weights = self._weights / spread**_SPREAD
        before = np.cumsum(words.sizes) - words.sizes
        places = before + words.sizes / 2 + _PAUSE * np.cumsum(words.pauses[:-1])
        places += _STOP * words.sentences
        near = weights @ _faded(shares, places / _REACH)
        whole = (weights @ in_sentences)[words.sentences]
        for (_, heading), (_, under), passage in zip(
            words.parts, words.parts[1:], passages, strict=False
        ):
            if len(passage.text) < HEADING_CHARACTERS:
                first = words.sentences == words.sentences[under.start]
                for sign in (near, whole):
                    sign[first] = np.maximum(sign[first], sign[heading.start : heading.stop].max())
        logarithms = (
            _NEAR * near / (near.max() or 1.0)
            + _SENTENCE * whole / (whole.max() or 1.0)
            + _FOCUS * (self._focus / np.sqrt(spread)) @ _faded(shares, places / _SHORT_REACH)
            + _OPENING * np.exp((before[words.firsts][words.sentences] - before) / _SHORT_REACH)
            + self._of_kind(words)
        )
        # A sentence is not twice as likely for being twice as long.
        chances = np.exp(logarithms) / np.sqrt(np.bincount(words.sentences))[words.sentences]
        return np.asarray(chances / chances.sum())

    def _of_kind(self, words: Words) -> Floats:
        """What the question itself has is not its answer."""
        fitting = np.zeros(len(words.texts))
        if self._kind in _NUMBERS:
            for lang, own in words.parts:
                spelt = self._spelt_numbers(lang) if self._kind is AnswerKind.NUMBER else ()
                for n in own:
                    if (word := words.folded[n].strip()) in spelt or _DIGIT.search(word):
                        fitting[n] = _NUMBER * (f" {word} " not in self._asked)
        elif self._kind in _NAMES:
            for n, text in enumerate(words.texts):
                if text[0].isupper():
                    fitting[n] = _NAME * (words.folded[n].strip() not in self._asked)
            fitting[words.firsts] /= 2  # Any word has a capital there.
        return fitting

    def _spelt_numbers(self, lang: str) -> set[str]:
        """Without "one", which is mostly an article."""
        if lang not in self._number_words:
            listed = self._packs[lang].answer_words if lang in self._packs else None
            values = listed.numbers | listed.multipliers if listed else {}
            self._number_words[lang] = {folded(w).strip() for w in values if values[w] != 1}
        return self._number_words[lang]


def _faded(shares: Floats, places: Floats) -> Floats:
    """Return how much of each keyword is felt at each word. It falls to 1/e in a distance of 1."""
    logarithms = np.log(shares, where=shares > 0, out=np.full_like(shares, -np.inf))
    from_left = np.maximum.accumulate(logarithms + places, axis=1) - places
    from_right = np.maximum.accumulate((logarithms - places)[:, ::-1], axis=1)[:, ::-1] + places
    return np.asarray(np.exp(np.maximum(from_left, from_right)))
