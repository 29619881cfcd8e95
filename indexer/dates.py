"""Reads dates as feeds, sitemaps and pages write them. Ambiguous dates are rejected.

A date is kept in ISO 8601, as exact as it was given: a day, or a timestamp with its offset.
"""

import time
import unicodedata
from collections.abc import Callable, Iterable
from datetime import UTC, date, datetime, timedelta, timezone
from enum import Enum, auto
from functools import cache, lru_cache

import regex

from anvesh.errors import AnveshError
from indexer import bikram_sambat, calendar_names

# Thailand and Laos count Buddhist years from 543 BC. Their neighbours start a year earlier, and
# turn the year in April or May, so a Buddhist year in one of their scripts is left out.
_BUDDHIST_YEARS, _BUDDHIST_OFFSET = range(2432, 2700), 543
# Before this Buddhist year, the Thai year began in April.
_FIRST_THAI_YEAR_FROM_JANUARY = 2484
OTHER_BUDDHIST = regex.compile(r"[\p{Khmer}\p{Myanmar}\p{Sinhala}]")
# Bengali and Hijri years fall before this. Saka and older Vikram years look like ours, and are
# known only by the era's name.
_EARLIEST_YEAR = 1600
_OTHER_ERA = regex.compile(r"\b(?:sh?aka|samvat|[bv]\.?s|शक[ेा]?|संवत्?|वि\.? ?सं)\b")
# From 1993 on, a Bikram Sambat year is too far ahead to be one of ours, and needs no era's name.
_FIRST_PLAIN_BIKRAM_YEAR = 2050
# Day zero of Windows, SQL Server, spreadsheets, the Macintosh and Unix: how programs say "no date".
_PLACEHOLDERS = frozenset(
    [
        "1601-01-01",
        "1753-01-01",
        "1899-12-30",
        "1899-12-31",
        "1900-01-01",
        "1904-01-01",
        "1970-01-01",
    ]
)
_MAX_FUTURE_SECONDS = 2 * 86_400
# In hours. BST is missing: it is both Bangladesh's time and Britain's.
ZONES = {
    **dict.fromkeys(["z", "ut", "utc", "gmt"], 0),
    "pkt": 5,
    "ist": 5.5,
    "slst": 5.5,
    "npt": 5.75,
    "bdt": 6,
    "btt": 6,
    "mmt": 6.5,
    "ict": 7,
    "wib": 7,
    "wita": 8,
    "myt": 8,
    "sgt": 8,
    "wit": 9,
    "cet": 1,
    "cest": 2,
    "edt": -4,
    "est": -5,
    "pdt": -7,
}
_TIME = regex.compile(
    r"t?(?<![\d+-])(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d)(?:[.,]\d+)?)?"
    r"\s*(?P<half>[ap]\.?m\b\.?)?\s*(?P<zone>\L<zones>\b)?"
    r"\s*(?:(?P<sign>[+-])(?P<hours>\d\d?)(?::?(?P<minutes>\d\d))?(?![\d/.-]))?",
    zones=list(ZONES),
)
_YEAR_FIRST = regex.compile(r"(?<!\d)(\d{4})([-/.।]?)(\d\d?)\2(\d\d?)(?!\d)")
_YEAR_LAST = regex.compile(r"(?<!\d)(\d\d?) ?([-/.]) ?(\d\d?) ?[-/.] ?(\d{4})(?!\d)")
# RFC 822, and so RSS, allows a year of two digits before the time.
_SHORT_YEAR = regex.compile(r"^((?:[a-z]+,? ?)?\d\d?[ -][a-z]{3,9}[ -])(\d\d)(?= \d\d?:\d\d)")
_VIETNAMESE = regex.compile(r"(\d\d?) tháng (\d\d?),? (?:năm )?(\d{4})")
# The months are spelt with a long i or a short one, and with or without a dot below.
_MONTH_SPELLING_FOLDS = {0x0940: 0x093F, 0x09C0: 0x09BF, 0x093C: None}
_ASCII = regex.compile(r"[ -~]*")
_DIGIT, _INVISIBLE = regex.compile(r"\d"), regex.compile(r"\p{Cf}")

# The number of each month's name, and a function that finds the names in a text.
_Months = tuple[dict[str, int], Callable[[str], list[str]]]


class DateError(AnveshError):
    """The message is the cause alone, and the same for all dates that have it."""


class DateOrder(Enum):
    """Whether a source writes the day or the month first: is 05/03/2025 in March or in May?"""

    UNKNOWN = auto()
    DAY_FIRST = auto()
    MONTH_FIRST = auto()
    MIXED = auto()


def read_date(written: str) -> str | None:
    try:
        return parse_date(written)
    except DateError:
        return None


def parse_date(written: str, order: Callable[[], DateOrder] = lambda: DateOrder.UNKNOWN) -> str:
    """`order` is called only for a date whose day and month could be swapped."""
    text = folded(written) if len(written) <= 200 else ""
    text = _SHORT_YEAR.sub(lambda m: f"{m[1]}{19 if m[2] >= '70' else 20}{m[2]}", text)
    clock = _TIME.search(text)
    rest = f"{text[: clock.start()]} {text[clock.end() :]}" if clock else text
    if converted := _bikram_day(rest):
        rest = converted.isoformat()
    if not (parts := _day_parts(rest, order)):
        raise DateError("it needs a day, a month and a year of four digits")
    year, month, day = parts
    if year in _BUDDHIST_YEARS and not OTHER_BUDDHIST.search(written):
        year += (year < _FIRST_THAI_YEAR_FROM_JANUARY and month < 4) - _BUDDHIST_OFFSET
    if year < _EARLIEST_YEAR or (not converted and _OTHER_ERA.search(text)):
        raise DateError(f"it is of another calendar, or before {_EARLIEST_YEAR}")
    try:
        found = date(year, month, day)
        # Other languages put "in the evening" in words of their own, so only the day is sure.
        moment = _zoned_datetime(found, clock) if clock and _ASCII.fullmatch(text) else None
    except ValueError:
        raise DateError("there is no such day or time") from None
    iso = (moment or found).isoformat()
    if epoch_seconds(iso) >= time.time() + _MAX_FUTURE_SECONDS:
        raise DateError("it is in the future, or of another calendar")
    # West of Greenwich, Unix time begins on the evening before.
    if iso[:10] in _PLACEHOLDERS or (clock and found == date(1969, 12, 31)):
        raise DateError("it is the day that programs write when they have none")
    return iso


def order_of(dates: Iterable[str]) -> DateOrder:
    shown = set()
    for written in dates:
        if len(written) <= 200 and (found := _YEAR_LAST.search(folded(written))):
            first, second = int(found[1]), int(found[3])
            if 0 < min(first, second) <= 12 < max(first, second) <= 31:
                shown.add(DateOrder.DAY_FIRST if first > second else DateOrder.MONTH_FIRST)
    return DateOrder.MIXED if len(shown) > 1 else next(iter(shown), DateOrder.UNKNOWN)


def first_date(candidates: Iterable[str]) -> str | None:
    return next(filter(None, map(read_date, candidates)), None)


def epoch_seconds(iso: str) -> float:
    """Return seconds since 1970. A day counts from its start in UTC."""
    moment = datetime.fromisoformat(iso)
    return moment.replace(tzinfo=moment.tzinfo or UTC).timestamp()


def folded(text: str) -> str:
    plain = _DIGIT.sub(lambda digit: str(unicodedata.digit(digit[0])), text)
    visible = _INVISIBLE.sub("", unicodedata.normalize("NFC", plain))
    return " ".join(visible.translate(_MONTH_SPELLING_FOLDS).lower().split())


def _bikram_day(text: str) -> date | None:
    """Return None if it is not a date in Bikram Sambat."""
    is_named = bool(bikram_sambat.ERA.search(text))
    if not (is_named or regex.search(r"20[5-9]\d", text)) or bikram_sambat.LUNAR.search(text):
        return None
    parts = _day_parts(text, lambda: DateOrder.DAY_FIRST, bikram_months)
    if not parts or parts[0] not in bikram_sambat.YEARS:
        return None
    if not is_named and parts[0] < _FIRST_PLAIN_BIKRAM_YEAR:
        return None
    try:
        return bikram_sambat.to_gregorian(*parts)
    except ValueError:
        raise DateError("there is no such day or time") from None


def _day_parts(
    text: str, order: Callable[[], DateOrder], months_of: Callable[[], _Months] | None = None
) -> tuple[int, int, int] | None:
    numbers = regex.findall(r"\d+", text)
    if (found := _YEAR_FIRST.search(text)) and len(numbers) == (3 if found[2] else 1):
        return (
            (int(found[1]), int(found[3]), int(found[4]))
            if found[2] or len(found[0]) == 8
            else None
        )
    if found := _VIETNAMESE.search(text):
        return int(found[3]), int(found[2]), int(found[1])
    if (found := _YEAR_LAST.search(text)) and len(numbers) == 3:
        first, second, year = int(found[1]), int(found[3]), int(found[4])
        if max(first, second) > 12 or first == second:
            return year, min(first, second), max(first, second)
        return (year, second, first) if _is_day_first(order(), found[2]) else (year, first, second)
    names, names_in = (months_of or month_names)()
    months = {names[name] for name in names_in(text)}
    if len(months) != 1 or sorted(map(len, numbers)) not in ([1, 4], [2, 4]):
        return None
    day_text, year_text = sorted(numbers, key=len)
    return int(year_text), months.pop(), int(day_text)


def _is_day_first(order: DateOrder, separator: str) -> bool:
    if order is DateOrder.MIXED:
        raise DateError("some dates in its column have the day first, and others the month")
    # Those who write the month first do not write dots.
    if order is DateOrder.UNKNOWN and separator != ".":
        raise DateError("nothing in its column shows whether the day or the month comes first")
    return order is not DateOrder.MONTH_FIRST


def _zoned_datetime(day: date, clock: regex.Match[str]) -> datetime | None:
    """Return None if the zone is not known."""
    if clock["sign"]:
        offset = timedelta(hours=int(clock["hours"]), minutes=int(clock["minutes"] or 0))
        offset = -offset if clock["sign"] == "-" else offset
    elif clock["zone"]:
        offset = timedelta(hours=ZONES[clock["zone"]])
    else:
        return None
    hour = int(clock["hour"])
    if clock["half"]:
        hour = hour % 12 + (12 if clock["half"].startswith("p") else 0)
    minute, second = int(clock["minute"]), int(clock["second"] or 0)
    return datetime(day.year, day.month, day.day, hour, minute, second, tzinfo=timezone(offset))


@cache
def month_names() -> _Months:
    """Return the number of each month's name in CLDR that means only that month."""
    meanings: dict[str, set[int]] = {"sept": {9}}
    for number, name in calendar_names.months():
        if len(name) > 1 + name.isascii() and not any(map(str.isdecimal, name)):
            meanings.setdefault(folded(name).rstrip(".॰"), set()).add(number)
    return _with_finder({name: min(found) for name, found in meanings.items() if len(found) == 1})


@cache
def bikram_months() -> _Months:
    return _with_finder({folded(name): number for name, number in bikram_sambat.MONTHS.items()})


def _with_finder(names: dict[str, int]) -> _Months:
    """A pattern for the names of every language would be slow to compile."""

    def names_in(text: str) -> list[str]:
        present = [name for name in names if name in text]
        return _whole_words(*present).findall(text) if present else []

    return names, names_in


@lru_cache(maxsize=1024)
def _whole_words(*names: str) -> regex.Pattern[str]:
    return regex.compile(r"(?<![\p{L}\p{M}])\L<names>(?![\p{L}\p{M}])", names=names)
