"""Language profiles for detection: common words and their character n-grams."""

import math
from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from itertools import chain
from operator import add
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


def profile_words(text: str) -> list[str]:
    """Return the words of clean `text` in the form in which profiles count them."""
    return [word for word in words(text.lower()) if not word[0].isdigit()]


def count_words(lines: Iterable[str]) -> Counter[str]:
    return Counter(word for line in lines for word in profile_words(clean(line)))


def write_profile(path: Path, counts: Mapping[str, int], credit: str) -> None:
    """Write one line for each count: the count, a tab, and the words seen that often."""
    groups = sorted(_by_count(counts).items(), reverse=True)
    lines = [f"{count}\t{' '.join(sorted(group))}\n" for count, group in groups]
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

    def __init__(self) -> None:
        self._endings: Counter[str] = Counter()
        self._letters: set[str] = set()
        self._size = 0

    def learn(self, listed: Collection[str]) -> None:
        self._endings.update([word[-2:] for word in listed])
        self._letters.update("".join(listed))
        self._size += len(listed)

    def score(self, word: str) -> float:
        """Return how much likelier such a word is than one with a new ending, in nats."""
        count = self._endings.get(word[-2:])
        ending = math.log(1 + count / self._size / _UNSEEN_ENDING) if count else 0.0
        return ending if self._letters.issuperset(word) else ending - _STRANGE_LETTER


def letter_profile(tag: str, counts: Mapping[str, int]) -> LangProfile:
    """Return the langdetect profile of a text that has these word counts."""
    normal = {ord(letter): NGram.normalize(letter) for letter in set("".join(counts))}
    grams: dict[str, int] = {}
    # The words that have one count are counted as one text, which is several times quicker.
    for count, group in _by_count(counts).items():
        text = " {} ".format(" \n ".join(group).translate(normal))
        pairs = list(map(add, text, text[1:]))
        for gram, seen in Counter(chain(text, pairs, map(add, pairs, text[2:]))).items():
            grams[gram] = grams.get(gram, 0) + seen * count
    kept = Counter({gram: n for gram, n in grams.items() if gram != " " and "\n" not in gram})
    totals = [sum(n for gram, n in kept.items() if len(gram) == size) for size in (1, 2, 3)]
    return LangProfile(tag, kept, totals)


def _by_count(counts: Mapping[str, int]) -> dict[int, list[str]]:
    groups: dict[int, list[str]] = {}
    for word, count in counts.items():
        groups.setdefault(count, []).append(word)
    return groups
