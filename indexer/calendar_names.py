"""The names of months and weekdays in the packs' languages, from CLDR.

Babel loads a whole locale to give them, which takes over a megabyte. So those of the built-in
languages are copied into one small table, by `training.list_calendar_names`.
"""

from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from babel import Locale, localedata

from anvesh.files.lines import read_entries
from anvesh.languages.tags import cldr_locale

TABLE = Path(__file__).with_suffix(".tsv")

# A language's tag, `months` or `days`, and the names in their order.
Row = list[str]


def months() -> Iterator[tuple[int, str]]:
    """Yield each name in a built-in language, after the number of its month."""
    for _, kind, *names in _table():
        if kind == "months":
            yield from enumerate(names, 1)


def weekdays(lang: str) -> list[str]:
    rows = [row for row in _table() if row[0] == lang] or rows_in_cldr([lang])
    return [name for _, kind, *names in rows if kind == "days" for name in names]


def rows_in_cldr(langs: Iterable[str]) -> Iterator[Row]:
    for lang in langs:
        if localedata.exists(cldr_locale(lang)):
            locale = Locale.parse(cldr_locale(lang))
            for kind, calendar in (("months", locale.months), ("days", locale.days)):
                for width in ("wide", "abbreviated"):
                    names = calendar["format"][width]
                    yield [lang, kind, *(names[number] for number in sorted(names))]


@cache
def _table() -> list[Row]:
    return [entry.split("\t") for _, entry in read_entries(TABLE)]
