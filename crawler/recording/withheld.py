"""Keeps out the text of a page that was withdrawn, or whose place a pushed record has.

Such a page is still visited, for its links. So are the copies that call it canonical.
"""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any

import sqlalchemy as sa

from anvesh.languages.text import shorten
from anvesh.store.database import chunks, key_of
from crawler.frontier.canonical import NOT_INDEXED
from crawler.frontier.queue import update_rows
from crawler.tables import doubtful_titles, frontier
from crawler.visit import MAX_DETAIL_CHARACTERS, Outcome, Role, Visit
from indexer.documents.anchors import store_anchors
from indexer.documents.withdrawals import Claim, claims_on
from indexer.scans import forget_scans

WITHHELD = (Outcome.WITHDRAWN, Outcome.PUSHED)


def verdict_of(claim: Claim) -> tuple[Outcome, str]:
    outcome = Outcome.PUSHED if claim.is_pushed else Outcome.WITHDRAWN
    return outcome, shorten(claim.detail, MAX_DETAIL_CHARACTERS)


def without_withheld(connection: sa.Connection, visits: Sequence[Visit]) -> list[Visit]:
    with_text = [v for v in visits if v.document or v.scan or v.outcome is Outcome.INDEXED]
    urls = {url for v in with_text for url in (v.target.url, v.canonical_target) if url}
    claims = claims_on(connection, urls)
    withheld = {}
    for visit in with_text if claims else ():
        claim, original = claims.get(visit.target.url), visit.canonical_target
        if not claim and original in claims and visit.document:
            claim = _of_copy(claims[original], original, visit.document.content.lang)
        if claim:
            outcome, detail = verdict_of(claim)
            withheld[visit.target.url] = replace(
                visit,
                outcome=outcome,
                detail=detail,
                document=None,
                scan=None,
                anchors=visit.anchors if claim.is_pushed else (),
                alternates=(),
            )
    return [withheld.get(visit.target.url, visit) for visit in visits]


def withhold(connection: sa.Connection, urls: Collection[str]) -> list[str]:
    """Mark the pages that have just been claimed, and their copies, as a visit would.

    Return the addresses of those that are stored, for the caller to remove or replace.
    """
    rows = [row for keys in chunks(map(key_of, urls)) for row in _read(connection, "key", keys)]
    claims = claims_on(connection, [row.url for row in rows])
    originals = {row.key: row.url for row in rows if row.url in claims}
    marked = {row.url: (row, claims[row.url]) for row in rows if row.url in claims}
    for keys in chunks(originals):
        for row in _read(connection, "canonical", keys):
            original = originals[row.canonical]
            if row.lang and (claim := _of_copy(claims[original], original, row.lang)):
                marked.setdefault(row.url, (row, claim))
    changes = {
        row.key: dict(zip(("outcome", "detail"), verdict_of(claim), strict=True)) | NOT_INDEXED
        for row, claim in marked.values()
        if row.lang or row.outcome in (Outcome.SCANNED, *WITHHELD)
    }
    update_rows(connection, changes)
    forget_scans(connection, marked)
    for some in chunks(url for url, (_, claim) in marked.items() if not claim.is_pushed):
        store_anchors(connection, dict.fromkeys(some, ()))
    for keys in chunks(changes):  # Or the crawler would give the pushed record another title.
        connection.execute(doubtful_titles.delete().where(doubtful_titles.c.key.in_(keys)))
    return [url for url, (row, _) in marked.items() if row.lang]


def release(connection: sa.Connection, now: float) -> int:
    """Make due the withdrawn pages that nothing keeps out any longer. Return their number."""
    withdrawn = sa.select(frontier.c.url).filter_by(role=Role.PAGE, outcome=Outcome.WITHDRAWN)
    urls = set(connection.scalars(withdrawn))
    free = urls - claims_on(connection, urls).keys()
    due = {"due_at": now, "outcome": None, "detail": None}
    update_rows(connection, dict.fromkeys(map(key_of, free), due))
    return len(free)


def _read(connection: sa.Connection, column: str, keys: list[str]) -> Sequence[sa.Row[Any]]:
    select = sa.select(*frontier.c["key", "url", "lang", "outcome", "canonical"])
    return connection.execute(select.where(frontier.c[column].in_(keys))).all()


def _of_copy(claim: Claim, original: str, lang: str) -> Claim | None:
    """As in merging, a page in another language is no copy, whatever it says."""
    if claim.lang not in (None, lang):
        return None
    return replace(claim, detail=f"with its canonical page {original}")
