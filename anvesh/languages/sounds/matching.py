"""Finds the words of a vocabulary that sound like a given one."""

import heapq
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from rapidfuzz import fuzz, process
from rapidfuzz.distance import OSA

from anvesh.languages.scripts import LATIN, script_of
from anvesh.languages.sounds.letters import key, skeletons, units
from anvesh.languages.sounds.romanising import romanising_of
from anvesh.weights import Weights

_SHORT, _LONGEST = 4, 40
# How many words with a similar key are aligned in full, and the least similarity, of 100.
_TYPED, _BORROWED, _NEAR = 24, 6, 62
# The exponent of a word's document frequency in its weight.
_FAMILIARITY = 0.5
# The most that each letter of a word's beginning may cost, in nats.
_BEGUN_A_LETTER = 1.2

# For each bucket: its keys, and their words.
_Buckets = dict[str, tuple[list[str], list[str]]]


@dataclass(frozen=True, slots=True)
class Spoken:
    script: str
    sounds: str
    key: str
    latin: str


@lru_cache(maxsize=50_000)
def spoken(word: str) -> Spoken:
    sounds = units(word[:_LONGEST])
    script = LATIN if sounds.isascii() else script_of(word[0]) or LATIN
    latin = sounds if script == LATIN else romanising_of(script).romanise(sounds)
    return Spoken(script, sounds, key(sounds), latin)


def kinship(first: Spoken, second: Spoken) -> float:
    """Return the log odds that two words are the same name or loanword, and not unrelated."""
    if first.script == second.script == LATIN:
        shared = fuzz.ratio(first.sounds, second.sounds) / 100
        return max(len(first.sounds), len(second.sounds)) * (8 * shared - 5.8)
    return max(
        romanising_of(one.script).evidence(one.sounds, other.latin)
        for one, other in ((first, second), (second, first))
        if one.script != LATIN and one.sounds
    )


def sound_keys(word: str) -> str:
    """Return a word's key and its skeletons, between spaces. It is empty for a number."""
    rough = key(units(word[:_LONGEST])) if word[0].isalpha() else ""
    return " ".join([rough, *skeletons(word, rough)]) if rough else ""


_recent_keys = lru_cache(maxsize=256)(sound_keys)


class SoundIndex:
    def __init__(self, pages: Mapping[str, int], keys: Sequence[str] | None = None) -> None:
        """`pages` gives each word's document frequency.

        `keys` are the `sound_keys` of those words in their order, if they are known already.
        """
        self.pages, self._keys = pages, keys
        self.akin_to = lru_cache(maxsize=10_000)(self._similar_to)

    @cached_property
    def _buckets(self) -> tuple[_Buckets, _Buckets]:
        """Words by their first consonant, and by their skeleton. A reader of `pages` needs none."""
        by_consonant: _Buckets = defaultdict(lambda: ([], []))
        by_skeleton: _Buckets = defaultdict(lambda: ([], []))
        for word, filed in zip(self.pages, self._keys or map(sound_keys, self.pages), strict=True):
            if filed:
                rough, *outlines = filed.split()
                for keys, words in (
                    by_consonant[_bucket(rough)],
                    *map(by_skeleton.__getitem__, outlines),
                ):
                    keys.append(rough)
                    words.append(word)
        self._keys = None
        return dict(by_consonant), dict(by_skeleton)

    def warm_up(self) -> None:
        """Do now what the first look-up by sound would."""
        _ = self._buckets

    def with_skeleton_of(self, word: str, count: int, least: float = 0) -> list[str]:
        """Return the words with the consonants of this one, those with the nearest key first.

        `least` is the least similarity of the keys, of 100.
        """
        rough, *outlines = _recent_keys(word).split() or [""]
        found: dict[str, float] = {}
        for keys, words in filter(None, map(self._buckets[1].get, outlines)):
            near = process.extract(rough, keys, scorer=fuzz.ratio, limit=count, score_cutoff=least)
            found |= {words[place]: similarity for _, similarity, place in near}
        return sorted(found, key=found.__getitem__, reverse=True)[:count]

    def meant_by(self, latin: str) -> Weights[str]:
        """Weigh the words that `latin` may romanise, by the probability of that spelling."""
        typed, weights = spoken(latin), Weights[str]()
        for word in self._near([typed.key], _TYPED):
            meant = spoken(word)
            chance = math.exp(-romanising_of(meant.script).cost(meant.sounds, typed.sounds))
            weights[word] = chance * self.pages[word] ** _FAMILIARITY
        return Weights((word, weight) for word, weight in weights.best().items() if weight)

    def begun_by(self, latin: str) -> Weights[str]:
        """Weigh, as `meant_by` does, the words whose beginning `latin` may romanise."""
        typed, weights = spoken(latin), Weights[str]()
        keys, words = self._buckets[0].get(_bucket(typed.key), ([], []))
        # The last sound may be half typed too, as the `s` of `sh` is.
        start = typed.key[:-1] if len(typed.key) > _SHORT else typed.key
        begun = [word for rough, word in zip(keys, words, strict=True) if rough.startswith(start)]
        for word in heapq.nlargest(_TYPED, begun, key=self.pages.__getitem__):
            meant = spoken(word)
            rows = romanising_of(meant.script).lattice(meant.sounds, typed.sounds)
            cost = min(row.get(len(typed.sounds), math.inf) for row in rows)
            if cost <= _BEGUN_A_LETTER * len(latin):
                weights[word] = math.exp(-cost) * self.pages[word] ** _FAMILIARITY
        return weights

    def slips(self, word: str) -> float:
        """Weigh, as `meant_by` does, the words that are one typo away from this one."""
        near = self._near([spoken(word).key], _TYPED) if len(word) > _SHORT else ()
        return sum(
            self.pages[other] ** _FAMILIARITY for other in near if OSA.distance(word, other) == 1
        )

    def _similar_to(self, forms: tuple[str, ...]) -> Weights[str]:
        """Give the `kinship` of the nearest words to one word, whole or without its suffixes."""
        heard = [form for form in map(spoken, dict.fromkeys(forms)) if form.key]
        near = set(self._near([form.key for form in heard], _BORROWED))
        return Weights((word, kinship(heard[0], spoken(word))) for word in sorted(near)).best()

    def _near(self, wanted: Iterable[str], count: int) -> Iterator[str]:
        for rough in dict.fromkeys(filter(None, wanted)):
            keys, words = self._buckets[0].get(_bucket(rough), ([], []))
            found = process.extract(rough, keys, scorer=fuzz.ratio, limit=count, score_cutoff=_NEAR)
            yield from (words[place] for _, _, place in found)


def _bucket(rough: str) -> str:
    """Words are bucketed by the family of their first consonant."""
    return rough.lstrip("hiu")[:1]
