"""The queries that assessors work on, and the sets that they belong to."""

from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass

import sqlalchemy as sa

from anvesh.errors import AnveshError
from anvesh.languages.text import clean
from anvesh.store.database import chunks, key_of, upsert
from query.request import MAX_CHARACTERS, Request
from tracker.metrics import DEPTH
from tracker.tables import queries, set_members

MAX_SET_QUERIES = 5000
MAX_NAME_CHARACTERS = 80
# The set that one click adds a query to.
DEFAULT_SET = "Readers' queries"


@dataclass(frozen=True, slots=True)
class Query:
    text: str
    lang: str
    lang_given: bool = False

    @property
    def key(self) -> str:
        return key_of(self.text)

    def request(self, size: int = DEPTH, *, ranking_only: bool = True) -> Request:
        lang = self.lang if self.lang_given else None
        return Request(self.text, lang, size=size, ranking_only=ranking_only, sees_private=True)


def query_text(written: str) -> str:
    text = clean(written)
    if not 0 < len(text) <= MAX_CHARACTERS:
        raise AnveshError(f"A query has from 1 to {MAX_CHARACTERS:,} characters.")
    return text


def checked_name(written: str) -> str:
    """Return the name of a set or a run."""
    name = clean(written)
    if not 0 < len(name) <= MAX_NAME_CHARACTERS:
        raise AnveshError(f"Give it a name of 1 to {MAX_NAME_CHARACTERS} characters.")
    return name


def find_queries(connection: sa.Connection, keys: Iterable[str]) -> dict[str, Query]:
    rows = (
        row
        for some in chunks(keys)
        for row in connection.execute(queries.select().where(queries.c.key.in_(some))).all()
    )
    return {row.key: Query(row.text, row.lang, row.lang_given) for row in rows}


def store_queries(connection: sa.Connection, *new: Query) -> None:
    """A query keeps the first language that was stated for it, which replaces a detected one."""
    insert = upsert(connection, queries)
    stated = insert.on_conflict_do_update(
        index_elements=["key"],
        set_={"lang": insert.excluded.lang, "lang_given": True},
        where=insert.excluded.lang_given & ~queries.c.lang_given,
    )
    rows: dict[str, dict[str, object]] = {}
    for query in sorted(new, key=lambda query: not query.lang_given):
        rows.setdefault(query.key, {"key": query.key, **asdict(query)})
    if rows:
        connection.execute(stated, list(rows.values()))


def set_sizes(connection: sa.Connection) -> dict[str, int]:
    sizes = (
        sa.select(set_members.c.set_name, sa.func.count()).group_by("set_name").order_by("set_name")
    )
    return dict(connection.execute(sizes).all())


def members(connection: sa.Connection, set_name: str = "") -> dict[str, Query]:
    """Return a set's queries by their ids. With no name, return every query that is known."""
    if not set_name:
        rows = connection.execute(queries.select().order_by("lang", "text"))
        return {row.key: Query(row.text, row.lang, row.lang_given) for row in rows}
    found = _members(connection, set_name)
    if not found:
        raise AnveshError(f'There is no query set called "{set_name}".')
    return found


def add_to_set(connection: sa.Connection, set_name: str, new: Mapping[str, Query]) -> None:
    """Add queries by id, making the set if it is new. An id cannot move to another query."""
    known = _members(connection, set_name)
    for name, query in new.items():
        if name in known and known[name].text != query.text:
            raise AnveshError(f'In "{set_name}" the id {name} is another query. Use a new set.')
    added = [name for name in new if name not in known]
    if len(known) + len(added) > MAX_SET_QUERIES:
        raise AnveshError(f"A set holds at most {MAX_SET_QUERIES:,} queries.")
    store_queries(connection, *new.values())
    rows = [
        {"set_name": set_name, "topic_id": name, "query": new[name].key, "position": position}
        for position, name in enumerate(added, len(known))
    ]
    if rows:
        connection.execute(set_members.insert(), rows)


def add_texts_to_set(connection: sa.Connection, set_name: str, new: Iterable[Query]) -> None:
    """Add queries that come without ids, unless the set has them already."""
    held = {query.text for query in _members(connection, set_name).values()}
    add_to_set(
        connection, set_name, {query.key[:12]: query for query in new if query.text not in held}
    )


def delete_set(connection: sa.Connection, set_name: str) -> None:
    """Its queries stay, with their judgements."""
    members(connection, checked_name(set_name))
    connection.execute(set_members.delete().where(set_members.c.set_name == set_name))


def _members(connection: sa.Connection, set_name: str) -> dict[str, Query]:
    joined = sa.select(queries, set_members.c.topic_id).join(set_members)
    rows = connection.execute(joined.where(set_members.c.set_name == set_name).order_by("position"))
    return {row.topic_id: Query(row.text, row.lang, row.lang_given) for row in rows}
