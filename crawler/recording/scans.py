"""Records the files that need OCR: as a crawl finds them, and as OCR reads them."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import sqlalchemy as sa

from anvesh.languages.text import clean, shorten
from anvesh.store.database import key_of
from crawler.frontier import ocr_queue
from crawler.frontier.queue import row_of, update_rows
from crawler.links.graph import store_links
from crawler.recording.titles import store_titled
from crawler.visit import MAX_DETAIL_CHARACTERS, WAITS_FOR_OCR, Outcome, Visit
from indexer.dates import epoch_seconds
from indexer.documents.store import find_document
from indexer.documents.withdrawals import claims_on
from indexer.scans import digest_at, forget_scans, recognised_numbers


def unless_same_scan(connection: sa.Connection, visit: Visit, row: Mapping[Any, Any]) -> Visit:
    """A scan that has not changed is like a 304: it keeps its text, which the visit lacks."""
    if visit.is_private != row["is_private"]:
        return visit
    if visit.scan and visit.scan.digest == row["gist"] == digest_at(connection, row["url"]):
        return replace(visit, outcome=Outcome.INDEXED, is_unmodified=True, document=None)
    return visit


def queue_scans(
    connection: sa.Connection, visits: Sequence[Visit], room_bytes: int, now: float
) -> None:
    """Queue the files that need OCR, and forget those that are gone or need it no longer."""
    without = (v for v in visits if not (v.scan or v.is_unmodified or v.outcome.is_error))
    forget_scans(connection, (visit.target.url for visit in without))
    for visit in visits:
        if not (scan := visit.scan):
            continue
        needed = {page.number for page in scan.unread}
        is_read = visit.is_unmodified and needed <= recognised_numbers(connection, scan.digest)
        if not is_read or ocr_queue.lacks_bytes(connection, visit.target.url):
            ocr_queue.enqueue(connection, visit.target, scan, room_bytes, now)


def record_reading(connection: sa.Connection, visit: Visit) -> None:
    """Store a file as it reads with OCR's pages. That is no visit, and no change of the file."""
    url = visit.target.url
    if not (row := row_of(connection, url)) or claims_on(connection, [url]):
        return
    changes: dict[str, Any] = {}
    if document := visit.document:
        visit = replace(visit, document=replace(document, is_private=row.is_private))
        store_titled(connection, [visit.dated(row.listed_date or row.listed_change)])
        store_links(connection, {url: visit.links})
        changes["lang"] = document.content.lang
        if document.date:
            changes["published_at"] = epoch_seconds(document.date)
    if not row.failures:
        outcome = Outcome.INDEXED if document or row.lang else visit.outcome
        changes |= {"outcome": outcome, "detail": _detail(visit.detail)}
    if changes:
        update_rows(connection, {key_of(url): changes})


def record_obstacle(
    connection: sa.Connection, file: ocr_queue.WaitingFile, obstacle: str | None, engine: str
) -> None:
    """Flag a file with the reason why it cannot be read for now; or with None, lift the flag."""
    ocr_queue.update_file(connection, file, obstacle=obstacle, engine=engine)
    if (row := row_of(connection, file.url)) and not row.failures:
        stored = find_document(connection, file.url) if row.lang else None
        note = stored.extraction.note if stored and stored.extraction else ""
        cause = obstacle or WAITS_FOR_OCR
        detail = note if cause in note else "; ".join(filter(None, (cause, note)))
        update_rows(connection, {file.key: {"detail": _detail(detail)}})


def _detail(text: str) -> str:
    return shorten(clean(text), MAX_DETAIL_CHARACTERS)
