"""What spreadsheets do to a cell: text is taken for a formula, and numbers get decimals."""

import csv
import io
import re
from collections.abc import Iterable

_LIKE_A_FORMULA = r"'*[\s]*[=+\-@＝＋－＠]"
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}+"
# Numbers, amounts, dates, times, truth values and errors.
_LIKE_A_VALUE = re.compile(
    rf"(?=.*\d)(?:[\d\W]|{_MONTH}|[ap]m?|rs|[etz])++|true|false|#.*|'.*", re.IGNORECASE
)


def guarded(text: str) -> str:
    """Prevent formula injection with a leading apostrophe, the spreadsheets' mark for text."""
    return f"'{text}" if re.match(_LIKE_A_FORMULA, text) else text


def as_text(text: str) -> str:
    """Also guard what would be converted, as 007 is to 7 and 1/2 to a date."""
    return f"'{text}" if _LIKE_A_VALUE.fullmatch(text) else guarded(text)


def spreadsheet_csv(rows: Iterable[Iterable[str]]) -> str:
    table = io.StringIO()
    # All quoted, so that a spreadsheet which splits at semicolons cannot start a cell midway.
    csv.writer(table, quoting=csv.QUOTE_ALL).writerows(rows)
    return f"\ufeff{table.getvalue()}"  # Without a BOM, Excel takes UTF-8 for a code page.


def unguarded(cell: str) -> str:
    return cell[1:] if re.match(f"'{_LIKE_A_FORMULA}", cell) else cell


def whole_number(cell: str) -> str:
    """Return 12 for the 12.0 that a column of numbers is saved with. Other text is unchanged."""
    return found[1] if (found := re.fullmatch(r"(0|-?[1-9][0-9]*)[.,]0+", cell)) else cell
