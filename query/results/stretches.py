"""Chooses the stretches of a text that together have the best chance of holding the answer.

The text is cut into cells of about one size, and dynamic programming finds the best runs of cells.
Their ends are then moved, a word at a time, until they just fill the room.
"""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from query.results.passages import Floats, Words

# Ellipses included.
PASSAGE_CHARACTERS = 330
_STRETCHES = 3
# Each stretch is counted with a " … ", which is one more than an ellipsis at either end takes.
_GAP, _ROOM = 3, PASSAGE_CHARACTERS + 1
_CELL_CHARACTERS = 13
# An answer has several words, so a cut inside a clause spoils the chances of so many beside it.
_SPOILT = 2.0
# One more stretch is harder to read, so it must add this much to the chance.
_LEAST_GAIN = 0.01
# In characters: a stretch that is worth reading, and a part of a sentence at its end.
_LEAST_STRETCH, _LEAST_PART = 35, 16

# Its first word, and the one after its last.
Stretch = tuple[int, int]


def best_stretches(words: Words, chances: Floats) -> list[Stretch]:
    """Return them in the text's order. None reaches from one passage into the next."""
    choice = _Choice(words, chances)
    return choice.fitted(choice.in_cells())


class _Choice:
    """Its arrays have an entry for each place between two words, and for both ends."""

    def __init__(self, words: Words, chances: Floats) -> None:
        self._words, self._chances = words, chances
        self._offsets = np.concatenate(([0], np.cumsum(words.sizes)))
        before = np.concatenate(([0.0], np.cumsum(chances)))
        beside = np.concatenate(([0.0], np.minimum(chances[1:], chances[:-1]), [0.0]))
        spoilt = _SPOILT * beside * ~words.pauses
        self._opening, self._closing = before + spoilt + _LEAST_GAIN, before - spoilt
        self._starts: list[int] = self._offsets.tolist()

    def in_cells(self) -> list[Stretch]:
        edges = self._edges()
        starts, ends = edges[:-1], edges[1:]
        opening, closing = self._opening[starts], self._closing[ends]
        # A long word leaves some cells empty.
        firsts, lasts = np.minimum(starts, edges[-1] - 1), ends - 1
        sentences, passages = self._words.sentences, self._words.passages
        # Within a sentence nothing is skipped, since that could change what it says. So a stretch
        # that begins at a cell may follow only one that ends within so many cells.
        earlier = np.searchsorted(sentences[np.maximum(firsts, lasts)], sentences[firsts])
        is_apart = passages[firsts[1:]] != passages[firsts[:-1]]
        going_on = np.where(is_apart, -np.inf, 0.0)
        # By the cells used, the stretches before it and its last cell: the best worth of an open
        # stretch but for its closing. By the same and a number of cells: the best within those.
        count = min(_ROOM // _CELL_CHARACTERS, len(starts))
        opened = np.full((count + 1, _STRETCHES, len(starts)), -np.inf)
        closed = np.full((count + 1, _STRETCHES + 1, len(edges)), -np.inf)
        closed[0, 0] = 0.0
        for used in range(1, count + 1):
            row = opened[used]
            np.subtract(closed[used - 1, :-1].take(earlier, 1), opening, out=row)
            np.maximum(row[:, 1:], opened[used - 1, :, :-1] + going_on, out=row[:, 1:])
            np.maximum.accumulate(row + closing, 1, out=closed[used, 1:, 1:])
        used, left = divmod(int(closed[1:, 1:, -1].argmax()), _STRETCHES)
        used, limit, found = used + 1, len(starts), []
        for before in range(left, -1, -1):
            first = last = int((opened[used, before] + closing)[:limit].argmax())
            worth = opened[used, before, last]
            while closed[used := used - 1, before, earlier[first]] - opening[first] != worth:
                first -= 1
            limit = earlier[first]
            found.append((int(starts[first]), int(ends[last])))
        return self._joined([(start, end) for start, end in reversed(found) if start < end])

    def _edges(self) -> NDArray[np.intp]:
        """Return the places between cells. Each is at a pause if one is near enough."""
        pauses, offsets = np.flatnonzero(self._words.pauses), self._offsets
        wanted = [np.zeros(1)]
        for _, own in self._words.parts:
            start, size = offsets[own.start], offsets[own.stop] - offsets[own.start]
            count = max(round(size / _CELL_CHARACTERS), 1)
            wanted.append(start + np.arange(1, count + 1) * (size / count))
        even = np.concatenate(wanted)
        at_pause = pauses[_nearest(offsets[pauses], even)]
        is_near = abs(offsets[at_pause] - even) <= _CELL_CHARACTERS / 2
        return np.where(is_near, at_pause, _nearest(offsets, even))

    def _joined(self, stretches: list[Stretch]) -> list[Stretch]:
        words, joined = self._words, stretches[:1]
        for (_, before), (start, end) in pairwise(stretches):
            goes_on = before == start and words.passages[start - 1] == words.passages[start]
            if goes_on or words.sentences[before - 1] == words.sentences[start]:
                start = joined.pop()[0]
            joined.append((start, end))
        return joined

    def fitted(self, stretches: list[Stretch]) -> list[Stretch]:
        stretches = self._joined([self._readable(*stretch) for stretch in stretches])
        while self._size(stretches) > _ROOM:
            _, n, shorter = min(self._shortenings(stretches))
            stretches[n : n + 1] = shorter
        stretches = [self._without_orphans(*stretch) for stretch in stretches]
        while longer := max(self._lengthenings(stretches), default=None):
            stretches[longer[1]] = longer[2]
        return stretches

    def _readable(self, start: int, end: int) -> Stretch:
        """Widen a scrap, but not into another sentence."""
        sentences = self._words.sentences
        first, stop = np.searchsorted(sentences, [sentences[start], sentences[end - 1] + 1])
        while self._size([(start, end)]) < _LEAST_STRETCH and (start, end) != (first, stop):
            start, end = start - bool(start > first), end + bool(end < stop)
        return start, end

    def _without_orphans(self, start: int, end: int) -> Stretch:
        """Drop the last word or two of the sentence before, and the first of the one after."""
        sentences, starts = self._words.sentences, self._starts
        if sentences[start] != sentences[end - 1]:
            second, last = map(int, self._words.firsts[[sentences[start] + 1, sentences[end - 1]]])
            if self._is_inside(start) and starts[second] - starts[start] < _LEAST_PART:
                start = second
            if self._is_inside(end) and last > start and starts[end] - starts[last] < _LEAST_PART:
                end = last
        return start, end

    def _is_inside(self, place: int) -> bool:
        """Whether a sentence goes on across it."""
        sentences = self._words.sentences
        return 0 < place < len(sentences) and sentences[place - 1] == sentences[place]

    def _shortenings(self, stretches: list[Stretch]) -> Iterator[tuple[float, int, list[Stretch]]]:
        """Yield each with the chance that is lost for a character."""
        for n, (start, end) in enumerate(stretches):
            for rest in ([(start + 1, end)], [(start, end - 1)]):
                left = rest if end - start > 1 and self._size(rest) >= _LEAST_STRETCH else []
                lost = self._chance([(start, end)]) - self._chance(left)
                yield lost / (self._size([(start, end)]) - self._size(left)), n, left

    def _lengthenings(self, stretches: list[Stretch]) -> Iterator[tuple[float, int, Stretch]]:
        """Yield each that fits, with the chance that is gained for a character."""
        room = _ROOM - self._size(stretches)
        for n, (start, end) in enumerate(stretches):
            for place, word in ((start, start - 1), (end, end)):
                if self._is_inside(place) and (size := len(self._words.texts[word])) < room:
                    yield self._chances[word] / size, n, (min(start, word), max(end, word + 1))

    def _chance(self, stretches: list[Stretch]) -> float:
        return float(sum(self._closing[end] - self._opening[start] for start, end in stretches))

    def _size(self, stretches: list[Stretch]) -> int:
        starts, texts = self._starts, self._words.texts
        return sum(
            starts[end] - starts[start] - texts[end - 1].endswith(" ") + _GAP
            for start, end in stretches
        )


def _nearest(offsets: NDArray[np.intp], wanted: Floats) -> NDArray[np.intp]:
    return np.searchsorted((offsets[:-1] + offsets[1:]) / 2, wanted)
