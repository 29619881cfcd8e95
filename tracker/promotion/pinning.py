"""Pins a page for a query, takes a pin away, and lists the pins with their pages."""

import time
from dataclasses import dataclass
from datetime import date, datetime, timedelta

import sqlalchemy as sa

from anvesh.errors import AnveshError
from anvesh.store.database import Database, chunks, key_of
from crawler.frontier.queue import last_visit
from indexer.document import Document
from indexer.documents.store import document_of, find_document
from indexer.tables import documents
from query.pins.store import Pin, all_pins, delete_pin, store_pin
from query.request import Request
from query.searcher import Searcher
from query.stages.normalise import parse
from tracker.corrections.assessment import read_query
from tracker.judging.document_ids import document_ids
from tracker.queries.query_sets import query_text

_LAST_YEAR = 2999
# A query that is this likely to be in its page's language is taken to be so.
_POSSIBLE = 0.1


@dataclass(frozen=True, slots=True)
class ListedPin:
    pin: Pin
    # None if the page has been removed or withdrawn since.
    page: Document | None


def pin_page(
    searcher: Searcher, by: str, query: str, written: str, lang: str | None = None, until: str = ""
) -> Pin:
    """`written` is an id or an address. Operators such as `site:` are no part of a pin's query."""
    text, expires_at = parse(query_text(query)).text, _expiry(until)
    if not any(map(str.isalnum, text)):
        raise AnveshError("A pin's query needs a word or a number, beside any site: or -word.")
    with searcher.index.database.read() as connection:
        page = require_page(connection, written)
    # As a public search reads it, or the reading could be a word of a private page.
    state = read_query(searcher, Request(text, lang, ui=page.content.lang))
    is_like_page = state.languages.get(page.content.lang, 0) >= _POSSIBLE
    lang = page.content.lang if is_like_page else state.lang
    pin = Pin(text, state.parsed.text, lang, page.id, by, time.time(), expires_at)
    with searcher.index.database.write() as connection:
        store_pin(connection, pin)
    return pin


def unpin(database: Database, query: str, written: str = "") -> list[Pin]:
    """Remove and return the query's pin of a page, or all of its pins."""
    text = parse(query_text(query)).text.casefold()
    with database.write() as connection:
        ids = {written, document_ids(connection, [written])[written]} if written else None
        found = [
            pin
            for pin in all_pins(connection)
            if pin.query.casefold() == text and (ids is None or pin.document in ids)
        ]
        if not found:
            raise AnveshError("There is no such pin. Give its query as the list of pins has it.")
        for pin in found:
            delete_pin(connection, pin)
    return found


def listed_pins(connection: sa.Connection, pins: list[Pin]) -> list[ListedPin]:
    pages = {
        row.id: document_of(row)
        for keys in chunks({key_of(pin.document) for pin in pins})
        for row in connection.execute(documents.select().where(documents.c.key.in_(keys)))
    }
    return [ListedPin(pin, pages.get(pin.document)) for pin in pins]


def find_page(connection: sa.Connection, written: str) -> Document | None:
    """Find it by its id, its address, or an address that redirects to it."""
    name = document_ids(connection, [written])[written]
    if page := find_document(connection, name):
        return page
    visit = last_visit(connection, name)
    return find_document(connection, visit.url) if visit else None


def require_page(connection: sa.Connection, written: str) -> Document:
    if page := find_page(connection, written):
        return page
    raise AnveshError(
        f'No document has the id or the address "{written[:200]}". '
        "Give the id of a search result, or add the page first."
    )


def _expiry(written: str) -> float | None:
    """A day lasts to its end. Without a zone, a day or a time is the server's."""
    if not written:
        return None
    try:
        is_day = len(written) <= len(date.max.isoformat())
        end = datetime.fromisoformat(written)
        seconds = (end.replace(year=min(end.year, _LAST_YEAR)) + timedelta(is_day)).timestamp()
    except (ValueError, OverflowError):
        raise AnveshError(
            f'"{written[:40]}" is no expiry. Write it as 2027-03-31 or 2027-03-31T17:00+05:30.'
        ) from None
    if seconds <= time.time():
        raise AnveshError(f"{written} has passed. Give a later expiry, or none.")
    return seconds
