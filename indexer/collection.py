"""The documents in the database. Every change is also queued for Solr, in the same transaction."""

import json
import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import sqlalchemy as sa

from anvesh.store.database import key_of, upsert
from indexer.document import Content, Document, Passage
from indexer.tables import documents, index_entries


@dataclass(frozen=True, slots=True)
class Census:
    """`waiting` changes have yet to reach Solr; `refused` documents never will."""

    languages: dict[str, int]
    waiting: int
    refused: int

    @property
    def documents(self) -> int:
        return sum(self.languages.values())


def store_documents(connection: sa.Connection, batch: Iterable[Document]) -> int:
    """Keep each document in place of any with its id. Return how many are new or changed."""
    rows = {row["key"]: row for row in map(_row, batch)}
    known = sa.select(documents.c.key, documents.c.digest).where(documents.c.key.in_(rows))
    for key, digest in connection.execute(known).all():
        if rows[key]["digest"] == digest:
            del rows[key]
    if rows:
        insert = upsert(connection, documents)
        replace = insert.on_conflict_do_update(
            index_elements=["key"], set_=dict(insert.excluded.items())
        )
        connection.execute(replace, list(rows.values()))
        _queue(connection, [row["id"] for row in rows.values()])
    return len(rows)


def remove_documents(connection: sa.Connection, ids: Sequence[str]) -> None:
    delete = documents.delete().where(documents.c.key.in_(map(key_of, ids)))
    if ids and (removed := connection.scalars(delete.returning(documents.c.id)).all()):
        _queue(connection, removed)


def find_document(connection: sa.Connection, document_id: str) -> Document | None:
    row = connection.execute(
        documents.select().where(documents.c.key == key_of(document_id))
    ).first()
    return document_of(row) if row else None


def document_of(row: sa.Row[Any]) -> Document:
    title, *paragraphs = (Passage(lang, text) for lang, text in row.passages)
    return Document(row.id, row.url, Content(row.lang, title, tuple(paragraphs)))


def take_census(connection: sa.Connection) -> Census:
    count = sa.func.count()
    by_language = sa.select(documents.c.lang, count).group_by(documents.c.lang)
    entries = sa.select(count).select_from(index_entries)
    return Census(
        languages=dict(connection.execute(by_language.order_by(count.desc(), "lang")).all()),
        waiting=connection.scalar(entries.where(index_entries.c.core.is_(None))) or 0,
        refused=connection.scalar(entries.where(index_entries.c.refusal.is_not(None))) or 0,
    )


def _row(document: Document) -> dict[str, Any]:
    content = document.content
    passages = [[passage.lang, passage.text] for passage in (content.title, *content.paragraphs)]
    return {
        "key": key_of(document.id),
        "lang": content.lang,
        "digest": key_of(json.dumps([document.url, content.lang, passages])),
        "changed_at": time.time(),
        "id": document.id,
        "url": document.url,
        "passages": passages,
    }


def _queue(connection: sa.Connection, ids: Sequence[str]) -> None:
    again = {"revision": index_entries.c.revision + 1, "core": None, "refusal": None}
    connection.execute(
        upsert(connection, index_entries).on_conflict_do_update(index_elements=["key"], set_=again),
        [{"key": key_of(name), "id": name, "revision": 1} for name in ids],
    )
