"""Weighs the words of a text against the profiles of the packs that share its script."""

import math
import struct
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from langdetect.detector_factory import DetectorFactory
from langdetect.lang_detect_exception import LangDetectException

from anvesh.languages import profile
from anvesh.languages.detection.word_rates import WordRates
from anvesh.languages.pack import Pack
from anvesh.languages.scripts import script_of

# Fitted by logistic regression, with the weight of the letters' score.
_WORD_WEIGHT = 0.66
_UNSEEN_WORD = 3e-6
# A small profile lacks most words, so those that are rarer than this are judged by their shape too.
_COMMON_WORD, _SHAPE_WEIGHT = 3e-4, 0.6
# A word's costs are whole numbers of these parts of a nat.
_PARTS_OF_A_NAT = 2**24


class Tally(NamedTuple):
    """What the words of one text say."""

    # How many are in the group's script, and how many of those each profile has.
    size: int
    known: dict[str, int]
    # For each language, in logarithms.
    scores: dict[str, float]


class ScriptGroup:
    """The packs that share one script. Of those with a profile for it, if there are any."""

    def __init__(self, script: str, packs: Sequence[Pack]) -> None:
        self._script = script
        self.profiled: dict[str, Pack] = {}
        self._shapes: dict[str, profile.Shapes] = {}
        self._usual = profile.Shapes()
        self._rates = WordRates(self._read(packs))
        self._priors = {pack.tag: math.log(pack.prior) for pack in self.profiled.values() or packs}
        self.tags = list(self._priors)
        # The others have small profiles, which langdetect would learn little from.
        self.presumed = [tag for tag, pack in self.profiled.items() if pack.is_presumed]
        self._fields = struct.Struct(f"<{1 + 2 * len(self.profiled)}Q")
        self._evidence = lru_cache(maxsize=20_000)(self._weigh)

    def _read(self, packs: Sequence[Pack]) -> Iterator[Mapping[str, int]]:
        for pack in packs:
            if counts := _counts(pack, self._script):
                self.profiled[pack.tag] = pack
                if pack.is_presumed:
                    self._usual.learn(counts)
                else:
                    self._shapes.setdefault(pack.tag, profile.Shapes()).learn(counts)
                yield counts

    def own(self, words: list[str]) -> list[str]:
        """Leave out numbers, and words in other scripts."""
        return list(filter(self._evidence, words))

    def tally(self, words: list[str]) -> Tally:
        distinct, count = set(words), len(self.profiled)
        # A word scores once, or a menu that repeats one doubtful word would seem sure.
        once = self._sums(distinct)
        each = once if len(distinct) == len(words) else self._sums(words)
        scores = dict(self._priors)
        for tag, cost in zip(self.profiled, once[1 + count :], strict=True):
            scores[tag] -= cost / _PARTS_OF_A_NAT
        return Tally(each[0], dict(zip(self.profiled, each[1:], strict=False)), scores)

    def _sums(self, words: list[str] | set[str]) -> tuple[int, ...]:
        packed = sum(map(self._evidence, words))
        return self._fields.unpack(packed.to_bytes(self._fields.size, "little"))

    def _weigh(self, word: str) -> int:
        """Return a 1, whether each profile has the word, and its cost to each language.

        They are the 64-bit fields of one integer, so that one addition sums them all, however many
        languages there are.
        """
        if script_of(word[0]) != self._script:
            return 0
        if not (rates := self._rates.of(word)):
            return 1
        # Languages borrow from each other, so a word seen in one is not ruled out of another.
        floor = _UNSEEN_WORD + 0.03 * sum(rates) / len(rates)
        scores = [_WORD_WEIGHT * math.log(1 + rate / floor) if rate else 0.0 for rate in rates]
        if self._shapes and max(rates) < _COMMON_WORD:
            usual = self._usual.score(word)
            for number, tag in enumerate(self.tags):
                if shapes := self._shapes.get(tag):
                    scores[number] += _SHAPE_WEIGHT * (shapes.score(word) - usual)
        top = max(scores)
        costs = [int((top - score) * _PARTS_OF_A_NAT) for score in scores]
        return int.from_bytes(self._fields.pack(1, *map(bool, rates), *costs), "little")

    def by_letters(self, text: str) -> Mapping[str, float]:
        detector = self._langdetect.create()
        # It samples until sure, which a close case never is; its default takes far longer.
        detector.n_trial, detector.ITERATION_LIMIT = 2, 30
        detector.append(text)
        try:
            detector.get_probabilities()
        except LangDetectException:
            return {}
        return dict(zip(self.presumed, detector.langprob, strict=True))

    @cached_property
    def _langdetect(self) -> Any:
        factory = DetectorFactory()
        factory.set_seed(0)
        for index, tag in enumerate(self.presumed):
            letters = profile.letter_profile(tag, _counts(self.profiled[tag], self._script))
            factory.add_profile(letters, index, len(self.presumed))
        return factory


def _counts(pack: Pack, script: str) -> Mapping[str, int]:
    """Return a pack's word counts, or those in `script` if they may be in another too."""
    paths = pack.files(profile.FILE_NAME)
    counts = profile.read_profile(paths[-1]) if paths else {}
    if len(pack.scripts) == len(pack.folders) == 1:
        return counts
    return {word: n for word, n in counts.items() if script_of(word[0]) == script}
