"""The documents in the database. Every change is also queued for Solr, in the same transaction."""

import json
import time
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from itertools import starmap
from typing import Any

import sqlalchemy as sa

from anvesh.store.database import chunks, key_of, upsert
from indexer.document import Content, Document, Extraction, Passage
from indexer.document_types import format_of
from indexer.documents.anchors import make_anchors_private
from indexer.documents.folds import folded_with, refold, store_editions
from indexer.documents.index_queue import queue_documents, requeue_documents
from indexer.documents.near_duplicates import assign_groups, delete_unused_groups
from indexer.documents.privacy import last_change, private_among, record_private
from indexer.tables import documents, extractions, index_entries, link_scores

EXTRACTION_COLUMNS = tuple(extractions.c["file_type", "method", "note", "page_starts"])


@dataclass(frozen=True, slots=True)
class CollectionStats:
    """`waiting` changes have yet to reach Solr; it rejected the `refused` ones."""

    languages: dict[str, int]
    waiting: int
    refused: int

    @property
    def documents(self) -> int:
        return sum(self.languages.values())


def store_documents(connection: sa.Connection, batch: Iterable[Document]) -> int:
    """Insert or replace each document by id. Return how many are new or changed."""
    given = {key_of(document.id): document for document in batch}
    rows = {key: _row(document) for key, document in given.items()}
    known = sa.select(documents.c.key, documents.c.digest, documents.c.likeness)
    old_groups, stored = [], set()
    for key, digest, group in connection.execute(known.where(documents.c.key.in_(rows))).all():
        stored.add(key)
        if rows[key]["digest"] == digest:
            del rows[key]
        elif group is not None:
            old_groups.append(group)
    if rows:
        private = {key for key in rows if given[key].is_private}
        if private and (turning := private - private_among(connection, private)):
            record_private(connection, {key: key in stored for key in turning})
            make_anchors_private(connection, turning)
        for are_private in (False, True):
            side = (key for key in rows if given[key].is_private == are_private)
            minhashes = {key: minhash for key in side if (minhash := given[key].minhash)}
            groups = assign_groups(connection, [*minhashes.values()], are_private=are_private)
            for key, group in zip(minhashes, groups, strict=True):
                rows[key]["likeness"] = group
        insert = upsert(connection, documents)
        replace = insert.on_conflict_do_update(
            index_elements=["key"], set_=dict(insert.excluded.items())
        )
        connection.execute(replace, list(rows.values()))
        delete_unused_groups(connection, old_groups)
        store_editions(connection, list(rows.values()))
        queue_documents(connection, [row["id"] for row in rows.values()])
    retyped = _store_extractions(connection, given)
    requeue_documents(connection, retyped - rows.keys())
    return len(rows)


def _store_extractions(connection: sa.Connection, by_key: Mapping[str, Document]) -> set[str]:
    """Return the keys of the documents whose type of file has changed."""
    delete = extractions.delete().where(extractions.c.key.in_(by_key))
    before = connection.execute(delete.returning(*extractions.c["key", "file_type"])).all()
    if rows := [{"key": key, **asdict(d.extraction)} for key, d in by_key.items() if d.extraction]:
        connection.execute(extractions.insert(), rows)
    changed = {(key, name) for key, name in before} ^ {(r["key"], r["file_type"]) for r in rows}
    return {key for key, file_type in changed if file_type}


def remove_documents(connection: sa.Connection, ids: Iterable[str]) -> list[str]:
    """Return the ids of those that were stored."""
    gone = []
    for keys in chunks(map(key_of, ids)):
        left = folded_with(connection, keys)
        delete = documents.delete().where(documents.c.key.in_(keys))
        if removed := connection.execute(
            delete.returning(documents.c.id, documents.c.likeness)
        ).all():
            connection.execute(link_scores.delete().where(link_scores.c.key.in_(keys)))
            delete_unused_groups(
                connection, [row.likeness for row in removed if row.likeness is not None]
            )
            queue_documents(connection, [row.id for row in removed])
            refold(connection, left)
            gone += [row.id for row in removed]
    return gone


def fill_missing_dates(connection: sa.Connection, dates: Mapping[str, str]) -> None:
    """Set the date of each of these documents, by id, unless it declares one itself."""
    for name, date in dates.items():
        undated = documents.update().filter_by(key=key_of(name), date=None)
        if connection.execute(undated.values(date=date)).rowcount:
            queue_documents(connection, [name])


def find_document(connection: sa.Connection, document_id: str) -> Document | None:
    select = sa.select(documents, *EXTRACTION_COLUMNS).outerjoin(extractions)
    row = connection.execute(select.where(documents.c.key == key_of(document_id))).first()
    return replace(document_of(row), extraction=extraction_of(row)) if row else None


def extraction_of(row: sa.Row[*tuple[Any, ...]]) -> Extraction | None:
    """`row` has the `EXTRACTION_COLUMNS`, from an outer join."""
    if row.method is None:
        return None
    return Extraction(row.file_type, row.method, row.note, tuple(row.page_starts))


def document_of(row: sa.Row[Any]) -> Document:
    content = stored_content(row.lang, row.passages)
    return Document(row.id, row.url, content, row.date, is_private=row.is_private)


def stored_content(lang: str, passages: Iterable[Sequence[str]]) -> Content:
    title, *paragraphs = starmap(Passage, passages)
    return Content(lang, title, tuple(paragraphs))


def stored_format(row: sa.Row[*tuple[Any, ...]]) -> str:
    """Only a fetched page or a file has a likeness, so a row without one is a record."""
    return format_of(row.url, row.file_type, is_record=row.likeness is None)


def collection_stats(connection: sa.Connection) -> CollectionStats:
    count = sa.func.count()
    by_language = sa.select(documents.c.lang, count).group_by(documents.c.lang)
    entries = sa.select(count).select_from(index_entries)
    return CollectionStats(
        languages=dict(connection.execute(by_language.order_by(count.desc(), "lang")).all()),
        waiting=connection.scalar(entries.where(index_entries.c.core.is_(None))) or 0,
        refused=connection.scalar(entries.where(index_entries.c.refusal.is_not(None))) or 0,
    )


def public_languages(connection: sa.Connection) -> dict[str, int]:
    """Count the public documents in each language, the largest first."""
    # By subtraction, as each count can then use an index.
    by_language = sa.select(documents.c.lang, sa.func.count()).group_by(documents.c.lang)
    counts = Counter(dict(connection.execute(by_language.order_by("lang")).all()))
    if last_change(connection):
        private = by_language.where(documents.c.is_private == sa.true())
        counts -= Counter(dict(connection.execute(private).all()))
    return dict(counts.most_common())


def count_methods(connection: sa.Connection, *which: sa.ColumnElement[bool]) -> dict[str, int]:
    """Count files, and pages in legacy fonts, by how their text was had. The commonest is first."""
    count = sa.func.count()
    select = sa.select(extractions.c.method, count).where(*which).group_by(extractions.c.method)
    return dict(connection.execute(select.order_by(count.desc(), "method")).all())


def list_refused(connection: sa.Connection, most: int) -> dict[str, str]:
    """Return Solr's error for up to `most` rejected documents, by id."""
    entries = index_entries.c
    refused = sa.select(entries.id, entries.refusal).where(entries.refusal.is_not(None))
    return dict(connection.execute(refused.limit(most)).all())


def _row(document: Document) -> dict[str, Any]:
    content = document.content
    passages = [[passage.lang, passage.text] for passage in (content.title, *content.paragraphs)]
    digested = [document.url, content.lang, passages, document.date]
    return {
        "key": key_of(document.id),
        "lang": content.lang,
        "digest": key_of(json.dumps([*digested, "private"] if document.is_private else digested)),
        "changed_at": time.time(),
        "id": document.id,
        "url": document.url,
        "passages": passages,
        "date": document.date,
        "likeness": None,
        "is_private": document.is_private,
    }
