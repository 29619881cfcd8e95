"""The query log in the database: its switch, its daily counts, and their expiry."""

import time
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from datetime import date, datetime, timedelta
from typing import NamedTuple

import sqlalchemy as sa

from anvesh.store.database import Database, upsert
from anvesh.store.settings import Settings
from tracker.insights.counts import SEARCHES, Count, QueryCount, Retyping, Total
from tracker.tables import daily_queries, daily_retypings, daily_totals, query_log_switch

# In each table.
MOST_ROWS = 200_000

_TABLES = daily_queries, daily_retypings, daily_totals


class Switch(NamedTuple):
    is_on: bool
    # When the log was last switched or erased, in seconds since 1970.
    since: float


def read_switch(connection: sa.Connection, settings: Settings) -> Switch:
    row = connection.execute(sa.select(query_log_switch.c.is_on, query_log_switch.c.since)).first()
    stored = Switch(*row) if row else Switch(True, 0.0)
    return stored if settings.query_log is None else Switch(settings.query_log, stored.since)


def set_switch(connection: sa.Connection, *, is_on: bool) -> None:
    _change_switch(connection, is_on=is_on, since=time.time())


def _change_switch(connection: sa.Connection, **values: object) -> None:
    insert = upsert(connection, query_log_switch).values({"id": 1, "is_on": True} | values)
    connection.execute(insert.on_conflict_do_update(index_elements=["id"], set_=values))


def today() -> date:
    return datetime.now().astimezone().date()


def first_day(days: int) -> date:
    """Return the first of so many days that end today."""
    return today() - timedelta(days - 1)


def add_counts(connection: sa.Connection, changes: Mapping[Count, int]) -> None:
    """A negative change takes back what was added before."""
    rows: dict[sa.Table, dict[tuple[object, ...], Counter[str]]] = {
        table: defaultdict(Counter) for table in _TABLES
    }
    for count, change in changes.items():
        match count:
            case Total():
                rows[daily_totals][count][SEARCHES] += change
            case QueryCount():
                rows[daily_queries][count[:3]][count.measure] += change
            case Retyping():
                rows[daily_retypings][count[:4]][SEARCHES] += change
    for table in (table for table in _TABLES if rows[table]):
        keys = [column.name for column in table.primary_key]
        names = [column.name for column in table.c if not column.primary_key]
        # Sorted, so that the order of the rows says nothing of the order of the searches.
        values = [
            dict(zip(keys, key, strict=True)) | {name: rows[table][key][name] for name in names}
            for key in sorted(rows[table])
        ]
        insert = upsert(connection, table)
        sums = {name: table.c[name] + insert.excluded[name] for name in names}
        connection.execute(insert.on_conflict_do_update(index_elements=keys, set_=sums), values)
        if lowered := [row for row in values if row[SEARCHES] <= 0]:  # type: ignore[operator]
            same = (table.c[key] == sa.bindparam(key) for key in keys)
            connection.execute(table.delete().where(*same, table.c.searches <= 0), lowered)


def prune(database: Database, days: int, most_rows: int = MOST_ROWS) -> None:
    """Delete the days that have expired. Of too many rows, the rarest and oldest go first."""
    with database.read() as connection:
        first = first_day(days)
        expired = [
            t for t in _TABLES if connection.scalar(sa.exists().where(t.c.day < first).select())
        ]
        full = [table for table in _TABLES if _rows(connection, table) > most_rows]
    if not (expired or full):
        return
    with _overwriting(database) as connection:
        for table in expired:
            connection.execute(table.delete().where(table.c.day < first))
        for table in full:
            # A tenth more, so that this is seldom needed.
            excess = max(0, _rows(connection, table) - most_rows * 9 // 10)
            rarest = sa.select(*table.primary_key).order_by(table.c.searches, table.c.day)
            chosen = sa.tuple_(*table.primary_key).in_(rarest.limit(excess).correlate(None))
            connection.execute(table.delete().where(chosen))


def erase(database: Database) -> None:
    """Searches that are still waiting to be written are dropped too."""
    with _overwriting(database) as connection:
        for table in _TABLES:
            connection.execute(table.delete())
        _change_switch(connection, since=time.time())


def _rows(connection: sa.Connection, table: sa.Table) -> int:
    return connection.scalar(sa.select(sa.func.count()).select_from(table)) or 0


@contextmanager
def _overwriting(database: Database) -> Iterator[sa.Connection]:
    """A transaction in which SQLite overwrites what is deleted, in the file and in its log."""
    with database.write() as connection:
        if is_sqlite := connection.dialect.name == "sqlite":
            usual = connection.exec_driver_sql("PRAGMA secure_delete").scalar()
            connection.exec_driver_sql("PRAGMA secure_delete = ON")
        yield connection
        if is_sqlite:
            connection.exec_driver_sql(f"PRAGMA secure_delete = {usual}")
    if is_sqlite:
        with database.read() as connection:
            # A long reader, such as a backup, must not make this hold up the writers.
            usual = connection.exec_driver_sql("PRAGMA busy_timeout").scalar()
            connection.exec_driver_sql("PRAGMA busy_timeout = 500")
            try:
                connection.exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)").all()
            finally:
                connection.exec_driver_sql(f"PRAGMA busy_timeout = {usual}")
