"""Keeps the stored keywords up to date, and queues the documents whose topic they change."""

import threading

import sqlalchemy as sa

from anvesh.store.database import Database
from anvesh.store.home import Home
from indexer.documents.index_queue import requeue_documents
from indexer.documents.store import document_of, public_languages
from indexer.tables import documents, index_entries, topic_keywords
from indexer.topics.learning import LEAST_PAGES, Learner
from indexer.topics.stored import Labeller, row_of
from indexer.topics.terms import openings

# Keywords grow anew when the number of pages has changed by this factor.
_REGROWTH = 1.5
_BATCH_DOCUMENTS = 200


def due_languages(learner: Learner, database: Database, *, may_grow: bool) -> dict[str, int]:
    """Return the languages to update, each with the number of pages to grow from, or 0."""
    columns = topic_keywords.c["lang", "stamp", "pages", "is_applied"]
    with database.read() as connection:
        rows = connection.execute(sa.select(*columns)).all()
        sizes = public_languages(connection) if may_grow else {r.lang: r.pages for r in rows}
    due = {}
    for row in rows:
        pages = size if (size := sizes.get(row.lang, 0)) >= LEAST_PAGES else 0
        if (
            not row.is_applied
            or max(pages, row.pages) > _REGROWTH * min(pages, row.pages)
            or row.stamp != learner.stamp(row.lang, has_grown=bool(row.pages))
        ):
            due[row.lang] = pages
    return due


def update_topics(
    home: Home, database: Database, stop: threading.Event | None = None, *, may_grow: bool = False
) -> None:
    """If this is interrupted, the next call does what is left."""
    with database.locks.hold("topics"):
        learner = Learner(home, database)
        if due := due_languages(learner, database, may_grow=may_grow):
            learner.warn_of_examples()
        for lang, pages in due.items():
            if stop and stop.is_set():
                return
            if not _store(learner, database, lang, pages):
                _relabel(Labeller(learner.packs), database, lang, stop)


def _store(learner: Learner, database: Database, lang: str, pages: int) -> bool:
    """Return whether the documents were labelled by these very keywords."""
    stamp = learner.stamp(lang, has_grown=bool(pages))
    row = row_of(lang, learner.packs, stamp, learner.keywords(lang, grows=bool(pages)))
    is_applied = topic_keywords.c.is_applied & (topic_keywords.c.digest == row["digest"])
    update = topic_keywords.update().filter_by(lang=lang).returning(topic_keywords.c.is_applied)
    # Under the lock, so that no batch with the old topics is still on its way.
    with database.locks.hold("feed"), database.write() as connection:
        return bool(connection.scalar(update.values(**row, pages=pages, is_applied=is_applied)))


def _relabel(
    labeller: Labeller, database: Database, lang: str, stop: threading.Event | None
) -> None:
    labeller.follow(database, [lang])
    select = sa.select(documents, index_entries.c.topic).join_from(
        documents, index_entries, documents.c.key == index_entries.c.key
    )
    with database.read() as connection:
        keys = connection.scalars(sa.select(documents.c.key).filter_by(lang=lang)).all()
    for start in range(0, len(keys), _BATCH_DOCUMENTS):
        if stop and stop.is_set():
            return
        some = documents.c.key.in_(keys[start : start + _BATCH_DOCUMENTS])
        with database.read() as connection:
            rows = connection.execute(select.where(some)).all()
        pages = openings([document_of(row).content for row in rows], labeller.packs.get(lang))
        if changed := [
            row.key
            for row, page in zip(rows, pages, strict=True)
            if labeller.topic(row.id, lang, page) != row.topic
        ]:
            with database.write() as connection:
                requeue_documents(connection, changed)
    with database.write() as connection:
        connection.execute(topic_keywords.update().filter_by(lang=lang).values(is_applied=True))
