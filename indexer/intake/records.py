"""Makes documents of the records in CSV and JSON Lines files."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, partial
from pathlib import Path

import regex

from anvesh.errors import AnveshError
from anvesh.files.cells import whole_number
from anvesh.files.lines import Fault
from anvesh.files.rows import TABLE_SUFFIXES, MissingColumnError, Row, read_rows
from anvesh.languages.detection import Detector
from anvesh.languages.tags import UNDETERMINED, require_tag
from indexer.dates import DateError, DateOrder, order_of
from indexer.document import Document
from indexer.extraction.legacy_fonts import without_zawgyi
from indexer.extraction.page import clean_title
from indexer.extraction.plain_text import split_paragraphs
from indexer.intake.record_dates import record_date
from indexer.intake.seen_ids import SeenIds
from indexer.tagging import tag, tag_as

MAX_ID_CHARACTERS = 8192

_UNUSABLE_IN_ID = regex.compile(r"[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]")
_FLAGS = {"true": True, "1": True, "yes": True, "false": False, "0": False, "no": False}
_FRACTION = regex.compile(r"\d+[.,]\d*[1-9]\d*")


@dataclass(frozen=True, slots=True)
class RecordFormat:
    """The operator's overrides for column names and encoding."""

    text_column: str = "text"
    id_column: str | None = None
    encoding: str | None = None

    @property
    def id_columns(self) -> list[str]:
        return [self.id_column] if self.id_column else ["_id", "id", "url"]


class Columns:
    """Facts inferred from a whole column. The rows are read again only if a cell needs one."""

    def __init__(self, rows: Callable[[], Iterable[Row | Fault]], form: RecordFormat) -> None:
        self._rows, self._form = rows, form

    @cached_property
    def date_order(self) -> DateOrder:
        return order_of(self._cells("date"))

    @cached_property
    def has_decimal_ids(self) -> bool:
        """Beside a 1.1, a 1.0 is the number of a section or a version."""
        return any(map(_FRACTION.fullmatch, self._cells(*self._form.id_columns)))

    def _cells(self, *names: str) -> Iterator[str]:
        with suppress(AnveshError):  # The reading of the records reports it.
            for row in self._rows():
                with suppress(AnveshError):
                    yield row.text(*names) if isinstance(row, Row) else ""


def read_records(
    path: Path,
    form: RecordFormat,
    detector: Detector,
    seen: SeenIds | None = None,
) -> Iterator[Document | Fault | str]:
    """`seen` is where each id was first met, and can be shared between files.

    A string is a warning about dates that were left out: one for each cause, after the records.
    """
    seen = seen or SeenIds()
    rows = partial(read_rows, path, [form.text_column], form.encoding)
    # A pipe can be read only once.
    columns, undated = Columns(rows if path.is_file() else tuple, form), Counter[str]()
    first_undated: dict[str, Row] = {}
    try:
        for row in rows():
            if isinstance(row, Fault):
                yield row
                continue
            try:
                document = record_document(row, form, columns, detector)
            except AnveshError as error:
                yield row.fault(error)
                continue
            if (first := seen.earlier(document.id, path, row.line)) is None:
                try:
                    day = record_date(row.cells.get("date"), lambda: columns.date_order)
                except DateError as cause:
                    day = None
                    undated[str(cause)] += 1
                    first_undated.setdefault(str(cause), row)
                yield replace(document, date=day)
            else:
                yield row.fault(
                    f'{first[0].name} line {first[1]} has the id "{document.id}" too, and was kept'
                )
    except MissingColumnError as error:
        raise AnveshError(f"{error} Name the right one with --text-column.") from None
    for reason, row in first_undated.items():
        written = " ".join(str(row.cells["date"]).split())[:40]
        more = f", as were {undated[reason] - 1:,} more" if undated[reason] > 1 else ""
        remark = f'the date "{written}" was left out{more}: {reason}. Write it as 2025-03-31.'
        yield str(row.fault(remark))


def checked_id(name: str) -> str:
    if not 0 < len(name) <= MAX_ID_CHARACTERS or _UNUSABLE_IN_ID.search(name):
        raise AnveshError(
            f"an id or url must be one line of at most {MAX_ID_CHARACTERS:,} characters"
        )
    return name


def record_document(row: Row, form: RecordFormat, columns: Columns, detector: Detector) -> Document:
    name = row.text(*form.id_columns)
    if whole_number(name) != name and _may_be_number(row, name) and not columns.has_decimal_ids:
        name = whole_number(name)
    url, title = row.text("url"), clean_title(row.text("title"))
    if not name:
        wanted = f'"{form.id_column}"' if form.id_column else '"_id", "id" or "url"'
        raise AnveshError(f"no {wanted} (found: {_filled(row)}). Add one, or use --id-column.")
    name, url = checked_id(name), url and checked_id(url)
    title, *paragraphs = without_zawgyi([title, *split_paragraphs(row.text(form.text_column))])
    if not paragraphs:
        raise AnveshError(f'no "{form.text_column}" (found: {_filled(row)})')
    given = row.text("lang", "language")
    if given and (lang := require_tag(given)) != UNDETERMINED:
        content = tag_as(lang, title, paragraphs)
    else:
        content = tag(title, paragraphs, detector, hints=set())
    return Document(name, url or None, content, is_private=bool(privacy_of(row)))


def privacy_of(row: Row) -> bool | None:
    """None if a JSON record does not say. In a table, a column of that name is just data."""
    if row.path.suffix.lower() in TABLE_SUFFIXES:
        return None
    return _FLAGS.get(str(row.cells.get("private")).strip().lower())


def _may_be_number(row: Row, name: str) -> bool:
    """JSON tells text from numbers, and a table does not."""
    return row.path.suffix.lower() in TABLE_SUFFIXES or any(
        isinstance(cell, float) and str(cell) == name for cell in row.cells.values()
    )


def _filled(row: Row) -> str:
    return ", ".join(name[:30] for name, cell in row.cells.items() if cell and str(cell).strip())
