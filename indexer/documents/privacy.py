"""Records that documents have become private, so that searches can act on it before Solr does."""

from collections.abc import Collection, Iterable, Mapping

import sqlalchemy as sa

from anvesh.store.database import chunks, key_of
from indexer.tables import documents, privacy_changes

# At most so many pages that have turned private are hidden by id while Solr has yet to hear of it.
MOST_HIDDEN = 5000

LAST_CHANGE = sa.select(sa.func.max(privacy_changes.c.number))
_IS_PRIVATE = documents.c.is_private == sa.true()


def record_private(connection: sa.Connection, was_public: Mapping[str, bool]) -> None:
    """Note the documents that have just become private, by key."""
    rows = [{"key": key, "was_public": was} for key, was in was_public.items()]
    connection.execute(privacy_changes.insert(), rows)


def last_change(connection: sa.Connection) -> int:
    """Return the number of the latest change: 0 if no document has ever been private."""
    return connection.scalar(LAST_CHANGE) or 0


def private_among(connection: sa.Connection, keys: Iterable[str]) -> set[str]:
    if not last_change(connection):
        return set()
    private = sa.select(documents.c.key).where(_IS_PRIVATE)
    return {
        key
        for some in chunks(keys)
        for key in connection.scalars(private.where(documents.c.key.in_(some)))
    }


def visible_ids(connection: sa.Connection, ids: Iterable[str], *, sees_private: bool) -> set[str]:
    """Return those of the documents that are stored, and that the reader may see."""
    stored = sa.select(documents.c.id).where(sa.true() if sees_private else ~_IS_PRIVATE)
    return {
        name
        for some in chunks(map(key_of, ids))
        for name in connection.scalars(stored.where(documents.c.key.in_(some)))
    }


def turned_private(connection: sa.Connection, after: int, earlier: Collection[str]) -> list[str]:
    """Return the pages that turned private after a change, and the `earlier` that still are."""
    changes = privacy_changes.c
    newest = (
        sa.select(documents.c.id)
        .join_from(privacy_changes, documents, documents.c.key == changes.key)
        .where(changes.number > after, changes.was_public, documents.c.is_private)
        .order_by(changes.number.desc())
        .limit(MOST_HIDDEN)
    )
    still = private_among(connection, map(key_of, earlier))
    ids = [*connection.scalars(newest), *(name for name in earlier if key_of(name) in still)]
    return ids[:MOST_HIDDEN]
