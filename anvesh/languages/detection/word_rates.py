"""How common each word is in several profiles, in a tenth of the memory of dictionaries."""

from bisect import bisect_left
from collections.abc import Iterable, Mapping

import numpy as np


class WordRates:
    """A word is kept as its 64-bit hash alone, so the table is of no use to another process."""

    def __init__(self, profiles: Iterable[Mapping[str, int]]) -> None:
        """The profiles are read one at a time, and none is kept."""
        hashes, rates, numbers = [np.empty(0, "q")], [np.empty(0, "f")], [np.empty(0, "H")]
        self._size = 0
        for counts in profiles:
            counted = np.fromiter(counts.values(), "d")
            hashes.append(np.fromiter(map(hash, counts), "q"))
            rates.append((counted / counted.sum()).astype("f"))
            numbers.append(np.full(len(counts), self._size, "H"))
            self._size += 1
        order = np.concatenate(hashes).argsort()
        # Python reads single numbers from a memoryview faster than from an array.
        self._hashes, self._rates, self._numbers = (
            np.concatenate(column)[order].data for column in (hashes, rates, numbers)
        )

    def of(self, word: str) -> list[float]:
        """Return the share of each profile's running text that the word has."""
        rates, wanted = [0.0] * self._size, hash(word)
        at = bisect_left(self._hashes, wanted)
        while at < len(self._hashes) and self._hashes[at] == wanted:
            rates[self._numbers[at]] = self._rates[at]
            at += 1
        return rates
