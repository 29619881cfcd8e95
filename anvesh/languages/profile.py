"""Language profiles for detection: common words and their character n-grams."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path

from langdetect.utils.lang_profile import LangProfile
from langdetect.utils.ngram import NGram

from anvesh.errors import AnveshError
from anvesh.files.lines import read_entries
from anvesh.languages.text import clean, words

FILE_NAME = "profile.tsv"
# Distinct words: fewer are unreliable, and more only slow each start.
MIN_WORDS, MAX_WORDS = 200, 20_000
# The share of words that any ending has, and the cost in nats of a letter that no word has.
_UNSEEN_ENDING, _STRANGE_LETTER = 5e-4, 4.0

_normal_letter = cache(NGram.normalize)


def profile_words(text: str) -> list[str]:
    """Return the words of clean `text` in the form in which profiles count them."""
    return [word for word in words(text.lower()) if not word[0].isdigit()]


def count_words(lines: Iterable[str]) -> Counter[str]:
    return Counter(word for line in lines for word in profile_words(clean(line)))


def write_profile(path: Path, counts: Mapping[str, int], credit: str) -> None:
    """Write one line for each count: the count, a tab, and the words seen that often."""
    by_count: dict[int, list[str]] = {}
    for word, count in sorted(counts.items(), key=lambda item: (-item[1], item[0])):
        by_count.setdefault(count, []).append(word)
    lines = [f"{count}\t{' '.join(group)}\n" for count, group in by_count.items()]
    path.write_text(f"# {credit}\n{''.join(lines)}", "utf-8")


def read_profile(path: Path) -> dict[str, int]:
    counts: dict[str, int] = {}
    for number, entry in read_entries(path):
        count, *group = entry.split()
        if not (count.isascii() and count.isdigit() and int(count)):
            raise AnveshError(f"{path} line {number}: expected a count, then words")
        counts.update(dict.fromkeys(group, int(count)))
    return counts


class Shapes:
    """How the words of some profiles end, and which letters they have."""

    def __init__(self, profiles: Iterable[Iterable[str]]) -> None:
        listed = [word for counts in profiles for word in counts]
        endings = Counter([word[-2:] for word in listed])
        self._scores = {
            ending: math.log(1 + count / len(listed) / _UNSEEN_ENDING)
            for ending, count in endings.items()
        }
        self._letters = frozenset("".join(listed))

    def score(self, word: str) -> float:
        """Return how much likelier such a word is than one with a new ending, in nats."""
        ending = self._scores.get(word[-2:], 0.0)
        return ending if self._letters.issuperset(word) else ending - _STRANGE_LETTER


def letter_profile(tag: str, counts: Mapping[str, int]) -> LangProfile:
    """Return the langdetect profile of a text that has these word counts."""
    grams: Counter[str] = Counter()
    for word, count in counts.items():
        padded = f" {''.join(map(_normal_letter, word))} "
        for size in (1, 2, 3):
            for start in range(len(padded) - size + 1):
                grams[padded[start : start + size]] += count
    del grams[" "]
    totals = [sum(n for gram, n in grams.items() if len(gram) == size) for size in (1, 2, 3)]
    return LangProfile(tag, grams, totals)
