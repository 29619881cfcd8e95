"""Embeds the documents that lack vectors from the present model, a few at a time."""

import logging
import threading
from dataclasses import dataclass

import sqlalchemy as sa

from anvesh.progress import Progress
from anvesh.store.database import Database
from indexer.collection import document_of, queue_again
from indexer.semantic.models import Model, TextRefusedError
from indexer.semantic.passages import passages_of
from indexer.semantic.vectors import pack
from indexer.tables import documents, vectors

_SECONDS = 300
_COUNT = sa.select(sa.func.count()).select_from(documents)

log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Backlog:
    embedded: int
    waiting: int


def backlog(connection: sa.Connection, model: str) -> Backlog:
    embedded = connection.scalar(_COUNT.where(documents.c.embedded_by == model)) or 0
    return Backlog(embedded, count_unembedded(connection, model))


def count_unembedded(connection: sa.Connection, model: str) -> int:
    return connection.scalar(_COUNT.where(_lacking(model))) or 0


def embed_waiting(database: Database, model: Model, stop: threading.Event | None = None) -> None:
    """Each document is kept as soon as it is done, so this can be cut short at any moment."""
    with database.read() as connection:
        if not (waiting := count_unembedded(connection, model.key)):
            return
    with Progress("Embedding", waiting) as progress:
        for _ in range(waiting):
            if (stop and stop.is_set()) or not _embed_one(database, model):
                return
            progress.advance()


def _lacking(model: str) -> sa.ColumnElement[bool]:
    """Ranges can use the index; != cannot."""
    by = documents.c.embedded_by
    return by.is_(None) | (by < model) | (by > model)


def _embed_one(database: Database, model: Model) -> bool:
    with database.read() as connection:
        row = connection.execute(documents.select().where(_lacking(model.key)).limit(1)).first()
    if row is None:
        return False
    try:
        passages = passages_of(document_of(row).content)
        packed = pack(model.embed(passages, is_query=False, seconds=_SECONDS))
    except TextRefusedError as refusal:
        # If it refuses this too, the fault is in the settings, and that error ends the round.
        model.embed(["A test."], is_query=False, seconds=_SECONDS)
        log.warning("%.200s is found by its words alone. %s", row.id, refusal)
        packed = None
    with database.write() as connection:
        unchanged = documents.update().filter_by(key=row.key, digest=row.digest)
        if connection.execute(unchanged.values(embedded_by=model.key)).rowcount:
            connection.execute(vectors.delete().filter_by(key=row.key))
            if packed:
                connection.execute(vectors.insert().values(key=row.key, packed=packed))
            queue_again(connection, [row.key])
    return True
