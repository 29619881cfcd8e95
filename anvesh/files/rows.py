"""Reads records from CSV and JSON Lines. A bad record is reported and the rest are kept."""

import csv
import json
import re
from collections import deque
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import chain, islice, pairwise
from pathlib import Path

from anvesh.errors import AnveshError
from anvesh.files.lines import MAX_LINE_CHARACTERS, Fault, read_lines

TABLE_SUFFIXES = frozenset({".csv", ".tsv"})
ROW_SUFFIXES = TABLE_SUFFIXES | {".jsonl", ".ndjson", ".json"}

_ENDLESS = "the JSON is nested too deeply, or has an endless number"
_SEPARATORS = ",\t;|"
_HEADER_WITHIN_LINES = 50
_SOUND_CELL = re.compile(r'[^"]*|"(?:[^"]|"")*+"')

csv.field_size_limit(MAX_LINE_CHARACTERS)


@dataclass(frozen=True, slots=True)
class Row:
    """One record, with its column names folded by `column_name`."""

    path: Path
    line: int
    cells: Mapping[str, object]

    def text(self, *names: str) -> str:
        """Return the first of the named cells that holds something, or an empty string."""
        for name in names:
            value = self.cells.get(column_name(name))
            if isinstance(value, bool | dict | list):
                raise AnveshError(f'"{name}" must be text, not {json.dumps(value)[:40]}')
            if value is not None and (text := str(value).strip()):
                return text
        return ""

    def fault(self, reason: object) -> Fault:
        return Fault(self.path, self.line, str(reason))

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Put this row's file and line in front of any error that the block raises."""
        try:
            yield
        except AnveshError as error:
            raise AnveshError(str(self.fault(error))) from None


class MissingColumnError(AnveshError):
    """No line near the top of a table names the column that the reader needs."""


class BrokenArrayError(AnveshError):
    """The item of a JSON array that begins at the offset `start` cannot be read."""

    def __init__(self, reason: str, start: int) -> None:
        super().__init__(reason)
        self.start = start


def column_name(written: str) -> str:
    """Fold the ways in which people write one heading: case, spaces, hyphens."""
    return re.sub(r"[\s-]+", "_", written.strip().casefold())


def read_rows(
    path: Path, needed: Collection[str], encoding: str | None = None
) -> Iterator[Row | Fault]:
    """Yield the records of `path`. A table's header is the first row with a `needed` column."""
    lines = read_lines(path, encoding)
    head = list(islice(lines, _HEADER_WITHIN_LINES))
    numbered = enumerate(chain(head, lines), 1)
    start = "".join(head).lstrip()
    if not start:
        return
    suffix = path.suffix.lower()
    if suffix in TABLE_SUFFIXES or (suffix not in ROW_SUFFIXES and start[0] not in "{["):
        skip, separator, header = _find_header(path, head, needed)
        yield from _table(path, islice(numbered, skip, None), separator, header)
    elif re.match(r"\[\s*[{\]]", start):
        yield from _json_array(path, numbered)
    else:
        for number, line in numbered:
            if line.strip() and not line.lstrip().startswith(("#", "//")):
                yield _json_line(path, number, line)


def every_row(path: Path, needed: Collection[str]) -> Iterator[Row]:
    """Like `read_rows`, for a file that is needed whole: raise at the first bad record."""
    for row in read_rows(path, needed):
        if isinstance(row, Fault):
            raise AnveshError(str(row))
        yield row


def _json_line(path: Path, number: int, line: str) -> Row | Fault:
    try:
        return json_row(path, number, json.loads(line.strip().removesuffix(","), strict=False))
    except json.JSONDecodeError as error:
        return Fault(path, number, f"not JSON ({error.msg}: column {error.colno})")
    except (RecursionError, ValueError):
        return Fault(path, number, _ENDLESS)


def _json_array(path: Path, numbered: Iterator[tuple[int, str]]) -> Iterator[Row | Fault]:
    if path.stat().st_size > 10 * MAX_LINE_CHARACTERS:
        raise AnveshError(f"{path}: a JSON array may be 100 MB at most. Save it as JSON Lines.")
    text = "".join(line for _, line in numbered)
    counted, number = 0, 1
    try:
        for start, _, value in array_items(text):
            number, counted = number + text.count("\n", counted, start), start
            yield json_row(path, number, value)
    except BrokenArrayError as error:
        number += text.count("\n", counted, error.start)
        yield Fault(path, number, "not JSON; the array cannot be read past this record")


def array_items(text: str) -> Iterator[tuple[int, int, object]]:
    """Yield where each item of a JSON array starts and ends, and its value."""
    between, decoder = re.compile(r"[\s,]*"), json.JSONDecoder(strict=False)
    end = text.index("[") + 1
    while (gap := between.match(text, end)) and not text.startswith("]", start := gap.end()):
        try:
            value, end = decoder.raw_decode(text, start)
        except json.JSONDecodeError as error:
            place = f"line {error.lineno}, column {error.colno}"
            raise BrokenArrayError(f"not JSON ({error.msg}: {place})", start) from None
        except (RecursionError, ValueError):
            raise BrokenArrayError(_ENDLESS, start) from None
        yield start, end, value


def json_row(path: Path, number: int, value: object) -> Row | Fault:
    if not isinstance(value, dict):
        return Fault(path, number, 'a record must be an object, such as {"id": "1", "text": "…"}')
    return Row(path, number, {column_name(name): cell for name, cell in value.items()})


def _find_header(
    path: Path, head: list[str], needed: Collection[str]
) -> tuple[int, str, list[str]]:
    """Return the header's line number, its separator and its names. A title may stand above it."""
    wanted = {column_name(name) for name in needed}
    rows = [
        (number, separator, [column_name(cell) for cell in cells])
        for number, line in enumerate(head, 1)
        for separator in _SEPARATORS
        for cells in csv.reader([line], delimiter=separator, skipinitialspace=True)
    ]
    # A title that happens to be the word "Text" fills one cell; a header fills several.
    headers = [row for row in rows if wanted.intersection(row[2])]
    if headers:
        return next((row for row in headers if sum(map(bool, row[2])) > 1), headers[0])
    number, _, widest = max(rows[: 5 * len(_SEPARATORS)], key=lambda row: sum(map(bool, row[2])))
    found = ", ".join(name[:30] for name in widest if name)
    raise MissingColumnError(
        f'{path} line {number}: no "{next(iter(needed))}" column (found: {found}).'
    )


def _table(
    path: Path, numbered: Iterator[tuple[int, str]], separator: str, header: list[str]
) -> Iterator[Row | Fault]:
    if twice := next((name for name in header if name and header.count(name) > 1), None):
        raise AnveshError(f'{path}: two columns are called "{twice}". Rename one.')
    for number, cells in _split(
        _requoted(numbered, len(header)) if separator == "\t" else numbered, separator
    ):
        if cells is None:
            yield Fault(path, number, "a quotation mark is not closed, or has text after it")
        elif any(cell.strip() for cell in cells[len(header) :]):
            reason = f"{len(cells)} cells under {len(header)} headings"
            yield Fault(path, number, f"{reason}. Put quotes round text that has {separator!r}.")
        elif any(cell.strip() for cell in cells) and not _repeats(header, cells):
            yield Row(path, number, dict(zip(header, cells, strict=False)))


def _repeats(header: list[str], cells: list[str]) -> bool:
    return all(column_name(cell[:200]) == name for cell, name in zip(cells, header, strict=False))


def _requoted(numbered: Iterator[tuple[int, str]], columns: int) -> Iterator[tuple[int, str]]:
    """Most tab-separated files quote nothing, so a quotation mark there may be just text.

    A line that has all of its cells but no sound quoting is taken so, unless it goes on with a
    cell that a spreadsheet broke over several lines: the next line then has too few tabs.
    """
    for (number, line), (_, following) in pairwise(chain(numbered, [(0, "\t" * columns)])):
        cells = line.removesuffix("\n").split("\t")
        goes_on = (
            cells[-1].startswith('"')
            and cells[-1].count('"') % 2
            and following.count("\t") < columns - 1
        )
        if len(cells) == columns and not goes_on and not all(map(_SOUND_CELL.fullmatch, cells)):
            line = "\t".join('"' + cell.replace('"', '""') + '"' for cell in cells) + "\n"
        yield number, line


def _split(
    numbered: Iterator[tuple[int, str]], separator: str
) -> Iterator[tuple[int, list[str] | None]]:
    """Yield each record's first line and cells, or None for cells where its quotes are broken.

    A stray quote swallows the lines after it, so those are read again as records of their own.
    """
    again: deque[tuple[int, str]] = deque()
    taken: list[tuple[int, str]] = []

    def feed() -> Iterator[str]:
        while line := again.popleft() if again else next(numbered, None):
            taken.append(line)
            yield line[1]

    while True:
        try:
            for cells in csv.reader(
                feed(), delimiter=separator, skipinitialspace=True, strict=True
            ):
                yield taken[0][0], cells
                taken.clear()
        except csv.Error:
            yield taken[0][0], None
            again.extendleft(reversed(taken[1:]))
            taken.clear()
        else:
            return
