"""The texts of the links that lead to each page, which are indexed as part of that page.

A menu repeats one text on every page of a site, so each text is kept once for its target. The page
that first used it answers for it; when that page drops it, the next one to be read brings it back.
"""

from collections.abc import Collection, Iterable, Mapping

import sqlalchemy as sa

from anvesh.store.database import chunks, key_of, upsert
from indexer.document import Anchor, Passage
from indexer.tables import anchors, index_entries

MAX_ANCHORS = 100


def store_anchors(connection: sa.Connection, by_source: Mapping[str, Iterable[Anchor]]) -> None:
    """Replace the anchors of each source page, and queue the pages whose anchors changed."""
    rows = {
        (key := key_of(f"{anchor.target} {anchor.passage.text}")): {
            "key": key,
            "source": key_of(source),
            "target": key_of(anchor.target),
            "lang": anchor.passage.lang,
            "text": anchor.passage.text,
        }
        for source, found in by_source.items()
        for anchor in found
    }
    owned = sa.select(anchors.c.key, anchors.c.target).where(
        anchors.c.source.in_(map(key_of, by_source))
    )
    dropped = {key: target for key, target in connection.execute(owned).all() if key not in rows}
    for keys in chunks(dropped):
        connection.execute(anchors.delete().where(anchors.c.key.in_(keys)))
    for keys in chunks(rows):
        for known in connection.scalars(
            sa.select(anchors.c.key).where(anchors.c.key.in_(keys))
        ).all():
            del rows[known]
    if rows:
        connection.execute(
            upsert(connection, anchors).on_conflict_do_nothing(), list(rows.values())
        )
    again = index_entries.update().values(revision=index_entries.c.revision + 1, core=None)
    for keys in chunks({*dropped.values(), *(row["target"] for row in rows.values())}):
        connection.execute(again.where(index_entries.c.key.in_(keys)))


def anchors_of(connection: sa.Connection, keys: Collection[str]) -> dict[str, list[Passage]]:
    """Return the anchors that lead to each of the documents with these keys."""
    found: dict[str, list[Passage]] = {key: [] for key in keys}
    for row in connection.execute(
        anchors.select().where(anchors.c.target.in_(keys)).order_by("key")
    ):
        if len(found[row.target]) < MAX_ANCHORS:
            found[row.target].append(Passage(row.lang, row.text))
    return found
