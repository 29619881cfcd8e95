"""Finds the date that a page or a file shows as its own, and not one that its text mentions.

Such a date stands by itself near the heading, or after a label such as "Published".
"""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from functools import cache, lru_cache
from typing import NamedTuple

import regex

from anvesh.languages.lists import Label
from indexer import bikram_sambat, calendar_names, dates
from indexer.dates import DateError, DateOrder
from indexer.extraction.labels import folded, packs, phrases

_MAX_LINE_CHARACTERS = 160
# Lines before and after a page's heading, and at the start of a file.
_BEFORE, _AFTER, _OPENING = 2, 5, 15
# These tell whether a file is a list of dates.
OPENING_LINES = 4 * _OPENING
# A page with more dates than this on lines of their own lists other pages, or events.
_MAX_BARE_DATES = 2
_MAX_DATED_LINES = 200
_NUMBER = re.compile(r"\d+")
# A year begins with 1 or 2. A list of characters is found several times faster than \d.
_ONES_AND_TWOS = "".join(c for c in map(chr, range(0xABFA)) if c.isdecimal() and int(c) in (1, 2))
_FOUR_DIGITS = re.compile(rf"[{_ONES_AND_TWOS}]\d\d\d(?!\d)")
_IN_NUMBERS = re.compile(r"\d[-/.।]\d\d?[-/.।]\d|\d tháng \d")
# In any of the calendars that are read.
_YEARS = range(1600, 2700)
# What parts a date from the author's name, the place or the reading time.
_BREAK = r"[|•·,،()\[\]/;–—]|\s-\s|\s-$|^-(?:\s|$)"
_LABELS = (Label.PUBLISHED, Label.DATED, Label.UPDATED)


class _Shown(NamedTuple):
    day: str
    line: int
    label: Label | None


class ShownDates(NamedTuple):
    published: str | None = None
    updated: str | None = None


def dated_lines(lines: Sequence[str]) -> list[int]:
    """Return the numbers of the short lines that have what could be a date. This is quick."""
    return [
        at
        for at, line in enumerate(lines)
        if len(line) <= _MAX_LINE_CHARACTERS and _FOUR_DIGITS.search(line) and _may_be_dated(line)
    ]


def _may_be_dated(line: str) -> bool:
    numbers = _NUMBER.findall(line)
    has_year = any(len(number) == 4 and int(number) in _YEARS for number in numbers)
    if not (has_year and any(len(number) <= 2 for number in numbers)):
        return False
    plain = dates.folded(line)
    return bool(_IN_NUMBERS.search(plain)) or any(map(plain.__contains__, _months()))


def page_dates(content: Sequence[str], heading: str, everything: Sequence[str]) -> ShownDates:
    """`content` is the lines without menus, banner and footer, and `everything` is with them."""
    start = content.index(heading) if heading in content else 0
    found = _shown(content)
    # The banner of many sites shows today's date.
    yesterday = (datetime.now(UTC) - timedelta(1)).date().isoformat()
    near = [
        shown
        for shown in found
        if start - _BEFORE <= shown.line <= start + _AFTER
        and not any(len(line) > _MAX_LINE_CHARACTERS for line in content[start : shown.line])
        and (shown.day < yesterday or (shown.line > start and heading in content))
    ]
    known = set(content)
    outside = ["" if line in known else line for line in everything]
    return _chosen(near, found, [*found, *_shown(outside)])


def opening_date(lines: Sequence[str]) -> str | None:
    """Return the date in the first lines of a letter, an order or a report."""
    found = _shown(lines)
    near = [shown for shown in found if shown.line < _OPENING]
    chosen = _chosen(near, found, near)
    return chosen.published or chosen.updated


def _chosen(near: list[_Shown], content: list[_Shown], anywhere: list[_Shown]) -> ShownDates:
    def only(found: list[_Shown], *labels: Label | None) -> str | None:
        days = {shown.day for shown in found if shown.label in labels}
        return days.pop() if len(days) == 1 else None

    def near_unless_listed(label: Label | None) -> str | None:
        days = {shown.day for shown in content if shown.label is label}
        return only(near, label) if len(days) <= _MAX_BARE_DATES else None

    return ShownDates(
        near_unless_listed(Label.PUBLISHED)
        or near_unless_listed(Label.DATED)
        or near_unless_listed(None)
        or only(anywhere, Label.PUBLISHED),
        near_unless_listed(Label.UPDATED) or only(anywhere, Label.UPDATED),
    )


def _shown(lines: Sequence[str]) -> list[_Shown]:
    numbers = dated_lines(lines)[:_MAX_DATED_LINES]
    order = dates.order_of(lines[number] for number in numbers)
    return [shown for number in numbers for shown in _in_line(lines, number, order)]


def _in_line(lines: Sequence[str], number: int, order: DateOrder) -> Iterator[_Shown]:
    line = dates.folded(lines[number])
    # Of our languages, only English is ever written with the month first.
    if order is DateOrder.UNKNOWN and regex.search(r"[\p{L}--[a-z]]", line, regex.V1):
        order = DateOrder.DAY_FIRST
    era = " गते" if bikram_sambat.ERA.search(line) else ""
    shapes, extras = _patterns(_blocks(line))
    for found in shapes.finditer(line):
        before = extras.sub(" ", line[: found.start()]).strip(" :-.ः៖,")
        after = extras.sub(" ", line[found.end() :]).strip(" :.।")
        if not line[: found.start()].strip() and number:
            # A label may be in the cell or the term above.
            above = dates.folded(lines[number - 1][:_MAX_LINE_CHARACTERS])
            label = _label(above) if folded(above) in _kinds() else None
            if not label and _is_other_label(above):
                continue
        else:
            label = _label(line[: found.start()]) or _label(before)
        is_ended = (
            not after
            or regex.match(rf"{_BREAK}|by\b|[\p{{L}}\p{{M}} ]{{1,20}}:", after)
            or _begins_label(after)
        )
        is_labelled = label and (is_ended or line[: found.start()].rstrip(" -").endswith(":"))
        if not (is_labelled or (is_ended and _is_apart(line[: found.start()], before))):
            continue
        written = found[0]
        if found["month"]:
            written = f"{found['day']} {found['month']} {found['year']}"
        with suppress(DateError):
            # Only Thailand and Laos count Buddhist years as `parse_date` does.
            if not (dates.OTHER_BUDDHIST.search(line) and re.search(r"25\d\d", written)):
                yield _Shown(dates.parse_date(written + era, lambda: order), number, label)


def _is_apart(written: str, before: str) -> bool:
    """Whether what stands before a date is nothing, or a name or a place and then a break."""
    if not before or regex.match(r"(?:posted |written )?by (?!.*:)", before):
        return True
    _, extras = _patterns(_blocks(written))
    has_break = regex.search(rf"(?:{_BREAK})\s*$", extras.sub(" ", written).rstrip() + " ")
    is_short = len(regex.split(_BREAK, before.rstrip("|•· "))[-1].split()) <= 4
    return bool(has_break and is_short and ":" not in before and not written.endswith("("))


def _label(before: str) -> Label | None:
    """A label follows a break or a reference number. "Last date" and "Exam date" are none."""
    last = folded(regex.split(rf"{_BREAK}|\d", before.rstrip(" :-–.ः៖,"))[-1]).rstrip("ः")
    if kind := _kinds().get(last):
        return kind
    # These two may also follow the author's name.
    if regex.match(r"by\b", last):
        ends = (_kinds().get(last.split(" ", count)[-1]) for count in range(1, 6))
        return next((kind for kind in ends if kind in (Label.PUBLISHED, Label.UPDATED)), None)
    return None


def _is_other_label(line: str) -> bool:
    """Such as "Closing date" or "Date of birth"."""
    parts = folded(line).split()
    is_date = len(parts) <= 4 and any(_kinds().get(word) is Label.DATED for word in parts)
    return is_date or line.endswith(":")


def _begins_label(after: str) -> bool:
    return any(folded(" ".join(after.split()[:count])) in _kinds() for count in (1, 2))


@cache
def _kinds() -> dict[str, Label]:
    return {dates.folded(phrase): kind for kind in _LABELS for phrase in phrases(kind)}


@cache
def _months() -> list[str]:
    return [*dates.month_names()[0], *dates.bikram_months()[0]]


@cache
def _small_words() -> set[str]:
    small = {phrase for pack in packs().values() for phrase in pack.labels[Label.DATE_WORD]}
    small.update(day for tag in packs() for day in calendar_names.weekdays(tag))
    return {dates.folded(word) for word in small}


def _blocks(text: str) -> frozenset[int]:
    """Number the runs of 128 code points that the letters are from. ASCII's is always there."""
    return frozenset([0, *(ord(letter) >> 7 for letter in text if letter.isalpha())])


@lru_cache(64)
def _patterns(blocks: frozenset[int]) -> tuple[regex.Pattern[str], regex.Pattern[str]]:
    """Return the shapes of a date, and what may go with one: weekdays, times and small words.

    They have only the words that these blocks can spell, since all would take a second to compile.
    """
    words = [word for word in _small_words() if _blocks(word) <= blocks]
    gap = r"(?:[ ,.\-/،၊]|\L<words>){0,8}"
    day, year = r"(?<!\d)(?P<day>\d\d?)(?!\d)", r"(?<!\d)(?P<year>\d{4})(?!\d)"
    month = r"(?P<month>\L<months>)"
    shapes = regex.compile(
        r"(?<![\d/.-]\d|\d|\d[/-])(?:\d{4}[-/.।]\d\d?[-/.।]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4})(?![/-]?\d)"
        r"|(?<!\d)\d\d? tháng \d\d?,? (?:năm )?\d{4}"
        rf"|{day}{gap}{month}{gap}{year}|(?<![\p{{L}}\p{{M}}]){month}{gap}{day}{gap}{year}"
        rf"|{year}{gap}{month}{gap}{day}",
        words=words,
        months=[month for month in _months() if _blocks(month) <= blocks],
    )
    extras = regex.compile(
        r"t?\d\d?[:.]\d\d(?::\d\d)?(?:z|\s?[+-]\d\d:?\d\d)?(?![\d./-])"
        r"|(?<![\p{L}\p{M}])(?:\L<words>)+(?![\p{L}\p{M}])",
        words=[*words, *dates.ZONES],
    )
    return shapes, extras
