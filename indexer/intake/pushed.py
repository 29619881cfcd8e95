"""Reads the JSON array that a program pushes. It is taken whole or not at all."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from anvesh.errors import AnveshError
from anvesh.files.lines import Fault
from anvesh.files.rows import BrokenArrayError, Row, array_items, json_row
from anvesh.languages.detection import Detector
from anvesh.languages.packs import Packs
from anvesh.languages.text import clean, shorten
from indexer.dates import DateError
from indexer.document import Document
from indexer.intake.record_dates import record_date
from indexer.intake.records import Columns, RecordFormat, privacy_of, record_document

MAX_BYTES = 10 * 1024 * 1024
MAX_RECORDS = 1000
MAX_NESTING = 32

_BODY = Path("request.json")
_MAX_REMARK_CHARACTERS = 400


@dataclass(frozen=True, slots=True)
class Remark:
    """About one record. The first of the array has the position 1."""

    position: int
    reason: str


class BadRecordsError(AnveshError):
    def __init__(self, faults: list[Remark]) -> None:
        more = f" Records with faults: {len(faults):,}." if faults[1:] else ""
        super().__init__(f"Record {faults[0].position}: {faults[0].reason.rstrip('.')}.{more}")
        self.faults = faults


class TooLargeError(AnveshError):
    """The request must be sent in parts."""


@dataclass(frozen=True, slots=True)
class Push:
    documents: list[Document]
    # The ids of the records that do not say whether they are private.
    unmarked: set[str]
    warnings: list[Remark]


class PushReader:
    """Keeps its detector for as long as the packs stay the same, as a new one is slow to start."""

    def __init__(self) -> None:
        self._made: tuple[Packs, Detector] | None = None

    def read(self, body: bytes, packs: Packs) -> Push:
        if self._made is None or self._made[0] is not packs:
            self._made = packs, Detector(packs)
        return read_push(body, self._made[1])


def read_push(body: bytes, detector: Detector) -> Push:
    rows, form = list(_rows(_decoded(body))), RecordFormat()
    columns = Columns(lambda: rows, form)
    push, faults = Push([], set(), []), []
    positions: dict[str, int] = {}
    for position, row in enumerate(rows, 1):
        if isinstance(row, Fault):
            faults.append(_remark(position, row.reason))
            continue
        try:
            document = record_document(row, form, columns, detector)
            if (first := positions.setdefault(document.id, position)) != position:
                raise AnveshError(f'record {first} has the id "{document.id}" too')
            if privacy_of(row) is None:
                if row.cells.get("private") not in (None, ""):
                    raise AnveshError('"private" must be true or false')
                push.unmarked.add(document.id)
        except AnveshError as error:
            faults.append(_remark(position, str(error).replace(", or use --id-column", "")))
            continue
        try:
            day = record_date(row.cells.get("date"), lambda: columns.date_order)
        except DateError as cause:
            day, reason = None, f"the date was left out: {cause}. Write it as 2025-03-31."
            push.warnings.append(_remark(position, reason))
        push.documents.append(replace(document, date=day))
    if faults:
        raise BadRecordsError(faults)
    return push


def _decoded(body: bytes) -> str:
    try:
        text = body.decode(json.detect_encoding(body), "surrogatepass").strip()
    except UnicodeDecodeError as error:
        raise AnveshError(f"The body is not UTF-8: see byte {error.start + 1:,}.") from None
    if not text.startswith("["):
        raise AnveshError('The body must be a JSON array, such as [{"id": "1", "text": "…"}].')
    return text


def _rows(text: str) -> Iterator[Row | Fault]:
    position = end = 0
    try:
        for position, (_, end, value) in enumerate(array_items(text), 1):  # noqa: B007
            if position > MAX_RECORDS:
                raise TooLargeError(f"A request may have {MAX_RECORDS:,} records at most.")
            if _is_too_deep(value):
                yield Fault(_BODY, position, f"it is nested more than {MAX_NESTING} deep")
            else:
                yield json_row(_BODY, position, value)
    except BrokenArrayError as error:
        yield Fault(_BODY, position + 1, str(error))
    else:
        if text[end:].partition("]")[2]:
            raise AnveshError("The body goes on after the end of its array.")


def _is_too_deep(value: object) -> bool:
    level = [value]
    for _ in range(MAX_NESTING + 1):
        if not (nested := [item for item in level if isinstance(item, dict | list)]):
            return False
        level = [item for n in nested for item in (n.values() if isinstance(n, dict) else n)]
    return True


def _remark(position: int, reason: str) -> Remark:
    """The reason may quote the record, lone surrogates and all."""
    return Remark(position, shorten(clean(reason), _MAX_REMARK_CHARACTERS))
