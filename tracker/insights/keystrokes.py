"""Tells whether one text could be the next that a search box holds after another."""

import unicodedata
from difflib import SequenceMatcher
from functools import cache, lru_cache
from itertools import takewhile
from operator import eq

import icu
import regex

from anvesh.languages.text import clean, shorten, syllables

MAX_CHARACTERS = 200
# The longest syllable that one key or one backspace is taken to add or remove, in code points.
_LONGEST_SYLLABLE = 8
_MOST_LETTERS_A_STEP = 3
_MARKS = regex.compile(r"[\p{M}\p{Cf}\s]+")
_LATIN_WORDS = regex.compile(r"[a-z][a-z ]*")


def logged_form(text: str) -> str:
    return shorten(clean(text.lower()), MAX_CHARACTERS)


def without_last_key(text: str) -> list[str]:
    """Return what the box may have held one key ago: without a code point, or a syllable."""
    last = syllables(text[-_LONGEST_SYLLABLE:])[-1]
    # A mark may have been composed with its letter, as in é.
    unmarked = unicodedata.normalize("NFC", unicodedata.normalize("NFD", text)[:-1])
    return list(dict.fromkeys(t.rstrip() for t in (text[:-1], text[: -len(last)], unmarked)))


@lru_cache(maxsize=1024)
def letters(text: str) -> str:
    """Drop what input methods add and move in place: accents, vowel signs and viramas."""
    return _MARKS.sub("", unicodedata.normalize("NFD", text)).replace("đ", "d")


def edit_cost(old: str, new: str, *, may_skip: bool) -> float | None:
    """Return None if `new` is no edit of `old`. Typing on costs under 1, and other edits more.

    A client that `may_skip` waits for a pause before it searches, so its steps are longer.
    """
    before, after = letters(old), letters(new)
    kept = _shared(before, after)
    erased, typed = len(before) - kept, len(after) - kept
    if not erased and (may_skip or typed <= _MOST_LETTERS_A_STEP):
        return 1 - 1 / (1 + len(new) - len(old)) if new.startswith(old) else 1.5 + typed
    if not typed and new in without_last_key(old):
        return 1.5 + erased
    # Phonetic keyboards turn क (k) into its neighbour ख (kh).
    if (
        erased == typed == 1
        and not after[-1].isascii()
        and abs(ord(before[-1]) - ord(after[-1])) < 3
    ):
        return 3
    if may_skip:
        ending = _shared(before[kept:][::-1], after[kept:][::-1])
        if 2 * (kept + ending) > len(before):
            return 1.5 + erased + typed - 2 * ending
    return 3 if _is_converted(old, new) else None


def _shared(first: str, second: str) -> int:
    """Return the length of their common beginning."""
    return sum(1 for _ in takewhile(bool, map(eq, first, second)))


def _is_converted(old: str, new: str) -> bool:
    """Tell whether an input method has put the last Latin letters into another script."""
    kept = _shared(old, new)
    latin, native = old[kept:], new[kept:]
    if native.isascii() or not _LATIN_WORDS.fullmatch(latin):
        return False
    return SequenceMatcher(None, latin, _romanised(native)).ratio() >= 0.6


@lru_cache(maxsize=64)  # One text is compared with those of all who are typing.
def _romanised(text: str) -> str:
    return str(_romaniser().transliterate(text))


@cache
def _romaniser() -> icu.Transliterator:
    return icu.Transliterator.createInstance("Any-Latin; Latin-ASCII; Lower")
