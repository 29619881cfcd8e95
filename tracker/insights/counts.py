"""What one search adds to the log. Nothing finer than its day is in it."""

from bisect import bisect_left
from datetime import date
from typing import NamedTuple

import regex

SEARCHES, NO_RESULT, CLICKED = "searches", "no_result", "clicked"
# Clicks further down are counted together.
LAST_POSITION = 10
TIME_BOUNDS_MILLISECONDS = (10, 20, 50, 100, 200, 500, 1000, 2000)

# An email address; a phone, account or identity number; or a tax number (PAN).
_PERSONAL = regex.compile(r"[^\s@]@[^\s@]|(?:\d[ ()-]{0,2}){8}\d|\b[a-z]{5}\d{4}[a-z]\b")


class Total(NamedTuple):
    day: date
    lang: str
    measure: str


class QueryCount(NamedTuple):
    day: date
    lang: str
    query: str
    measure: str


class Retyping(NamedTuple):
    day: date
    lang: str
    query: str
    retyped: str
    # It decides whether the pair is stored, and is not stored itself.
    is_signed_in: bool


Count = Total | QueryCount | Retyping


def position_measure(position: int) -> str:
    return f"position {position if position <= LAST_POSITION else 'later'}"


def time_measure(milliseconds: float) -> str:
    bounds = TIME_BOUNDS_MILLISECONDS
    place = bisect_left(bounds, milliseconds)
    return f"milliseconds {bounds[place] if place < len(bounds) else 'more'}"


def may_name_a_person(text: str) -> bool:
    return bool(_PERSONAL.search(text))
