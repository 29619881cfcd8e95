"""Sends documents from the database to a Solr core, in batches, and records which were indexed."""

import logging
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import islice
from typing import Any

import sqlalchemy as sa

from anvesh.store.database import Database, chunks, key_of
from indexer.documents.anchors import anchors_of
from indexer.documents.index_queue import requeue_documents
from indexer.mapper import PART_DOCUMENTS, Mapper, score_fields
from indexer.solr.client.core import PRIVATE_FIELD, Core
from indexer.solr.schema.fields import SCORE_FIELDS
from indexer.tables import documents, editions, extractions, index_entries, link_scores, vectors

WAITING = index_entries.c.core.is_(None)
REFUSED = index_entries.c.refusal.is_not(None)

_BATCH_DOCUMENTS, _BATCH_SCORES = 2000, 2000
_BATCH_CHARACTERS = 5_000_000
_SENDER_THREADS = 2
# Few enough that other senders, and Ctrl+C, wait only some seconds.
_BULK_BATCHES = 4
_FOLD = sa.func.coalesce(editions.c.fold, index_entries.c.key).label("fold")
_UNMARKABLE = "It is private, and waits for an index whose schema can mark it so."

log = logging.getLogger(__name__)


def in_other_core(core: Core) -> sa.ColumnElement[bool]:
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
        connection.execute(index_entries.update().where(which).values(core=None, refusal=None))


def send_batch(
    database: Database,
    core: Core,
    which: sa.ColumnElement[bool],
    mapper: Mapper,
    *,
    in_bulk: bool = False,
) -> int:
    """Send one batch of the entries selected by `which`. Return its size: 0 when none is left.

    `in_bulk` says that the caller will commit after the last. Then several batches are sent, each
    prepared while Solr is still busy with the one before.
    """
    total = 0
    earlier: list[sa.Row[Any]] = []
    answers: Iterable[dict[str, str]] = ()
    topics: dict[object, object] = {}
    # Solr indexes a request in one thread.
    with ThreadPoolExecutor(_SENDER_THREADS) as pool:
        for _ in range(_BULK_BATCHES if in_bulk else 1):
            unsent = index_entries.c.key.not_in([row.key for row in earlier])
            rows, more_follow = _read_batch(database, which & unsent if earlier else which)
            is_load = more_follow or in_bulk
            if is_load and mapper.empty_fields.count(row.lang for row in rows if row.passages):
                # Close the open segments: a field that just a few documents lack is slowest of all.
                _settle(database, core, earlier, answers, topics)
                earlier = []
                core.commit()
            parts = _noting_topics(_parts(database, core, rows, mapper), topics)
            sent = pool.map(partial(_add, core, more_follow=is_load), parts)
            _settle(database, core, earlier, answers, topics)
            earlier, answers, total = rows, sent, total + len(rows)
            if not more_follow:
                break
    _settle(database, core, earlier, answers, topics)
    if not (total or in_bulk):
        mapper.release_memory()
    return total


def send_in_turn(database: Database, core: Core, ids: Collection[str], mapper: Mapper) -> bool:
    """Send those of these that wait, under the feed's lock. Return whether Solr took them all."""
    refused = 0
    for keys in chunks(map(key_of, ids)):
        own = index_entries.c.key.in_(keys)
        while count_entries(database, own & WAITING):
            send_batch(database, core, own & WAITING, mapper)
        refused += count_entries(database, own & REFUSED)
    return not refused


def send_ahead(database: Database, core: Core, ids: Collection[str], mapper: Mapper) -> bool:
    """Send these without waiting for the feed's lock. Return whether Solr took them all.

    Their entries stay in the queue, so the feed has the last word if its batch overtakes them.
    """
    is_taken, unsent = True, set(map(key_of, ids))
    while unsent:
        keys = list(islice(unsent, PART_DOCUMENTS))
        rows, more_follow = _read_batch(database, index_entries.c.key.in_(keys))
        unsent.difference_update([row.key for row in rows] if more_follow else keys)
        try:
            for part in _parts(database, core, rows, mapper):
                is_taken &= not _add(core, part, more_follow=False)
            is_taken &= not _send_removals(core, rows)
        finally:
            _requeue_overtaken(database, rows)
    return is_taken


def _requeue_overtaken(database: Database, rows: Sequence[sa.Row[Any]]) -> None:
    """The feed may have sent a newer revision just before the one in `rows`."""
    sent = {row.key: row.revision for row in rows}
    current = sa.select(*index_entries.c["key", "revision"]).where(index_entries.c.key.in_(sent))
    with database.read() as connection:
        stale = [key for key, revision in connection.execute(current) if revision != sent[key]]
    if stale:
        with database.write() as connection:
            requeue_documents(connection, stale)


def _send_removals(core: Core, rows: Sequence[sa.Row[Any]]) -> dict[str, str]:
    # Only a document that has changed can have changed its fold.
    core.delete_misrouted({r.id: r.fold for r in rows if r.passages and r.revision > 1})
    return core.delete([row.id for row in rows if not row.passages])


def _parts(
    database: Database, core: Core, rows: Sequence[sa.Row[Any]], mapper: Mapper
) -> Iterable[list[dict[str, object]]]:
    if not (present := [row for row in rows if row.passages]):
        return ()
    with database.read() as connection:
        anchors = anchors_of(connection, [row.key for row in present])
    return mapper.parts(database, core, present, anchors)


def _noting_topics(
    parts: Iterable[list[dict[str, object]]], topics: dict[object, object]
) -> Iterator[list[dict[str, object]]]:
    for part in parts:
        topics.update((fields["id"], fields.get("topic")) for fields in part)
        yield part


def _settle(
    database: Database,
    core: Core,
    rows: Sequence[sa.Row[Any]],
    answers: Iterable[dict[str, str]],
    topics: Mapping[object, object],
) -> None:
    """Wait for Solr's answers to a batch, send its removals, and record what has arrived."""
    if not rows:
        return
    refusals = {name: cause for refused in answers for name, cause in refused.items()}
    for name, cause in refusals.items():
        log.warning("%.200s is stored but not indexed. %s", name, cause)
    for name, cause in _send_removals(core, rows).items():
        log.warning("%.200s could not be removed from the index. %s", name, cause)
        refusals[name] = cause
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
                    "topic": topics.get(row.id),
                }
                for row in rows
            ],
        )


def send_scores(database: Database, core: Core) -> int:
    """Send one batch of changed link scores, without the texts. Return its size.

    Where Solr refuses a score, the whole document is queued, and the score goes with it.
    """
    waiting = (
        sa.select(link_scores, index_entries.c.id, _FOLD)
        .join_from(link_scores, index_entries, index_entries.c.key == link_scores.c.key)
        .outerjoin(editions, editions.c.key == link_scores.c.key)
        # Given a plain comparison, SQLite would go through all of the core's entries.
        .where(link_scores.c.is_waiting, sa.func.coalesce(index_entries.c.core, "") == core.name)
        .where(~REFUSED)
    )
    with database.read() as connection:
        rows = connection.execute(waiting.limit(_BATCH_SCORES)).all()
    if rows:
        refusals = core.set_in_place(
            {row.id: score_fields(row) for row in rows}, {row.id: row.fold for row in rows}
        )
        for name, cause in refusals.items():
            log.warning("%.200s will be sent again with its link scores. %s", name, cause)
        unchanged = [
            link_scores.c[name] == sa.bindparam(f"sent_{name}") for name in ("key", *SCORE_FIELDS)
        ]
        with database.write() as connection:
            requeue_documents(connection, [row.key for row in rows if row.id in refusals])
            connection.execute(
                link_scores.update().where(*unchanged).values(is_waiting=False),
                [
                    {f"sent_{name}": getattr(row, name) for name in ("key", *SCORE_FIELDS)}
                    for row in rows
                ],
            )
    return len(rows)


def _read_batch(
    database: Database, which: sa.ColumnElement[bool]
) -> tuple[list[sa.Row[Any]], bool]:
    """Return a batch, and whether it leaves entries behind."""
    entries = index_entries.c
    select = (
        sa.select(entries.key, entries.id, entries.revision)
        .add_columns(documents.c.url, documents.c.lang, documents.c.passages)
        .add_columns(documents.c.date, documents.c.is_private, *link_scores.c[SCORE_FIELDS])
        .add_columns(_FOLD, editions.c.lang.label("edition_lang"))
        .add_columns(documents.c.embedded_by, vectors.c.packed)
        .add_columns(documents.c.likeness, extractions.c.file_type)
        .select_from(index_entries)
        .outerjoin(extractions, extractions.c.key == entries.key)
        .outerjoin(vectors, vectors.c.key == entries.key)
        .outerjoin(documents, documents.c.key == entries.key)
        .outerjoin(editions, editions.c.key == entries.key)
        .outerjoin(link_scores, link_scores.c.key == entries.key)
        .where(which)
        .limit(_BATCH_DOCUMENTS + 1)
    )
    rows: list[sa.Row[Any]] = []
    characters = 0
    with database.read() as connection, connection.execute(select) as found:
        for row in found:
            if len(rows) == _BATCH_DOCUMENTS or characters > _BATCH_CHARACTERS:
                return rows, True
            rows.append(row)
            characters += sum(len(text) for _, text in row.passages or ())
    return rows, False


def _add(core: Core, batch: Sequence[dict[str, Any]], *, more_follow: bool) -> dict[str, str]:
    """Return Solr's error for each rejected document, by id.

    A core from an earlier release or from other packs serves until it is rebuilt. Meanwhile it gets
    the fields that it has, and no private document unless it can mark it as such.
    """
    refusals = _add_known_fields(core, batch, more_follow=more_follow)
    if refusals:  # Or the core would go on showing the edition that was public.
        core.delete([f["id"] for f in batch if f["id"] in refusals and PRIVATE_FIELD in f])
    return refusals


def _add_known_fields(
    core: Core, batch: Sequence[dict[str, Any]], *, more_follow: bool
) -> dict[str, str]:
    if not (refusals := core.add_each(batch, more_follow=more_follow)):
        return {}
    refused = [fields for fields in batch if fields["id"] in refusals]
    if not (unknown := core.unknown_fields(name for fields in refused for name in fields)):
        return refusals
    log.warning("Until the index is rebuilt, it lacks the fields %s.", ", ".join(sorted(unknown)))
    withheld = {f["id"]: _UNMARKABLE for f in refused if PRIVATE_FIELD in unknown.intersection(f)}
    rest = (fields for fields in refused if fields["id"] not in withheld)
    return withheld | core.add_each(
        [{name: fields[name] for name in fields.keys() - unknown} for fields in rest]
    )
