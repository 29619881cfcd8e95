"""Turns a date of any era into the days that it may be, so that dates can be compared."""

from calendar import monthrange
from datetime import date

from indexer import bikram_sambat

Days = tuple[float, float]
# What to add for our year in which one of theirs begins, in mid-April.
_FROM_APRIL = {"bikram": -57, "bengali": 593}
_BUDDHIST_OFFSET, _PLAINLY_BUDDHIST = 543, range(2300, 2700)
_PLAINLY_BIKRAM = range(2060, 2100)


def days_of(era: str, year: int, month: int = 0, day: int = 0, *, own_month: bool = False) -> Days:
    """Return the first and the last day, as ordinals. Raise `ValueError` if there is none.

    With `own_month`, the month is counted from Baishakh.
    """
    if era == "buddhist" or (not era and year in _PLAINLY_BUDDHIST):
        year -= _BUDDHIST_OFFSET
    elif era in ("before", "other"):
        raise ValueError(era)
    elif era in _FROM_APRIL:
        return _from_april(era, year, month if own_month else 0, day)
    first = date(year, month or 1, day or 1)
    last = date(year, month or 12, day or monthrange(year, month or 12)[1])
    return first.toordinal(), last.toordinal()


def is_plainly_bikram(year: int) -> bool:
    return year in _PLAINLY_BIKRAM


def _from_april(era: str, year: int, month: int, day: int) -> Days:
    if era == "bikram" and month and day and year in bikram_sambat.YEARS:
        exact = bikram_sambat.to_gregorian(year, month, day).toordinal()
        return exact, exact
    first = date(year + _FROM_APRIL[era], 4, 14).toordinal()
    if not month:
        return first, first + 364
    first += 30 * (month - 1) + min(month - 1, 6)
    # West Bengal's months begin a day or so after Bangladesh's.
    return (first + day - 1, first + day) if day else (first, first + 30)
