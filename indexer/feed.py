"""Sends documents from the database to a Solr core, in batches, and notes what arrived."""

import logging
from collections.abc import Sequence
from typing import Any

import sqlalchemy as sa

from anvesh.store.database import Database
from indexer.anchors import anchors_of
from indexer.collection import document_of
from indexer.solr.core import Core, SolrRefusalError
from indexer.solr.fields import solr_fields
from indexer.tables import documents, index_entries

WAITING = index_entries.c.core.is_(None)

_BATCH_DOCUMENTS = 250
_BATCH_CHARACTERS = 4_000_000

log = logging.getLogger(__name__)


def held_elsewhere(core: Core) -> sa.ColumnElement[bool]:
    """Select the entries sent to another core. Two ranges can use the index; != cannot."""
    return sa.or_(index_entries.c.core < core.name, index_entries.c.core > core.name)


def count_entries(database: Database, which: sa.ColumnElement[bool]) -> int:
    with database.read() as connection:
        return (
            connection.scalar(sa.select(sa.func.count()).select_from(index_entries).where(which))
            or 0
        )


def requeue(database: Database, which: sa.ColumnElement[bool]) -> None:
    with database.write() as connection:
        connection.execute(index_entries.update().where(which).values(core=None))


def send_batch(database: Database, core: Core, which: sa.ColumnElement[bool]) -> int:
    """Send one batch of the entries selected by `which`. Return its size: 0 when none is left."""
    rows = _read_batch(database, which)
    if not rows:
        return 0
    with database.read() as connection:
        anchors = anchors_of(connection, [row.key for row in rows])
    refusals = _add(
        core, [solr_fields(document_of(row), anchors[row.key]) for row in rows if row.passages]
    )
    if gone := [row.id for row in rows if not row.passages]:
        core.delete(gone)
    # A document that changed meanwhile has a newer revision, and so stays in the queue.
    arrived = index_entries.update().where(
        index_entries.c.key == sa.bindparam("sent_key"),
        index_entries.c.revision == sa.bindparam("sent_revision"),
    )
    with database.write() as connection:
        connection.execute(
            arrived.values(core=core.name),
            [
                {
                    "sent_key": row.key,
                    "sent_revision": row.revision,
                    "refusal": refusals.get(row.id),
                }
                for row in rows
            ],
        )
    return len(rows)


def _read_batch(database: Database, which: sa.ColumnElement[bool]) -> list[sa.Row[Any]]:
    entries = index_entries.c
    select = (
        sa.select(entries.key, entries.id, entries.revision)
        .add_columns(documents.c.url, documents.c.lang, documents.c.passages)
        .outerjoin(documents, documents.c.key == entries.key)
        .where(which)
        .limit(_BATCH_DOCUMENTS)
    )
    rows, characters = [], 0
    with database.read() as connection, connection.execute(select) as found:
        for row in found:
            rows.append(row)
            characters += sum(len(text) for _, text in row.passages or ())
            if characters > _BATCH_CHARACTERS:
                break
    return rows


def _add(core: Core, batch: Sequence[dict[str, Any]]) -> dict[str, str]:
    """Return why Solr refused each document that it did. One such must not hold up the rest."""
    try:
        if batch:
            core.add(batch)
    except SolrRefusalError as refusal:
        if len(batch) == 1:
            log.warning("%.200s is stored but not searchable. %s", batch[0]["id"], refusal)
            return {batch[0]["id"]: str(refusal)}
        return _add(core, batch[: len(batch) // 2]) | _add(core, batch[len(batch) // 2 :])
    return {}
