"""The database, which is the source of truth: SQLite by default, PostgreSQL by URL."""

import hashlib
import json
import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, suppress
from functools import cache, partial
from itertools import islice
from pathlib import Path
from typing import TypeVar

import sqlalchemy as sa
from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy.dialects import postgresql, sqlite

from anvesh.errors import AnveshError, UnavailableError
from anvesh.store.home import Home
from anvesh.store.locks import Locks, advisory_key

# Each part of Anvesh declares its own tables on this.
metadata = sa.MetaData(
    naming_convention={
        "ix": "ix_%(table_name)s_%(column_0_N_name)s",
        "uq": "uq_%(table_name)s_%(column_0_N_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "pk": "pk_%(table_name)s",
    }
)

Key = TypeVar("Key")

FILE_NAME = "anvesh.db"

_BUSY_TIMEOUT_SECONDS = 120
_KEYS_AT_ONCE = 500


class Database:
    """A home's database, migrated to this release's format."""

    def __init__(self, home: Home) -> None:
        try:
            self.engine = _engine(home)
            self.locks = Locks(home, self.engine)
            with self.locks.hold("migration"):
                self._migrate()
        except (sa.exc.ArgumentError, sa.exc.DBAPIError, ValueError) as error:
            cause = str(getattr(error, "orig", error)).splitlines()[0]
            raise AnveshError(f"Cannot open the database: {cause}. Check database_url.") from None
        except ModuleNotFoundError as error:
            raise AnveshError(
                f"The database driver {error.name} is missing. Install Anvesh's postgresql extra."
            ) from None

    def read(self) -> AbstractContextManager[sa.Connection]:
        return self.engine.connect()

    @contextmanager
    def write(self) -> Iterator[sa.Connection]:
        """Run one transaction: all of it is kept, or none.

        Writers take turns in either database, so one can act on what it has read, and two cannot
        deadlock. Nothing is kept if this thread has lost a lock that it took.
        """
        try:
            with self.engine.begin() as connection:
                if connection.dialect.name == "sqlite":
                    connection.exec_driver_sql("BEGIN IMMEDIATE")
                else:
                    connection.execute(
                        sa.select(sa.func.pg_advisory_xact_lock(advisory_key("write")))
                    )
                yield connection
                self.locks.verify(connection)
        except sa.exc.OperationalError as error:
            cause = str(error.orig).partition("\n")[0]
            raise UnavailableError(
                f"Cannot write to the database: {cause}. "
                "If its disk is full, make room and try again."
            ) from None

    @contextmanager
    def snapshot(self) -> Iterator[sa.Connection]:
        """Read the database as it stands now, for however long, without holding writers up."""
        with self.read() as connection:
            if connection.dialect.name == "sqlite":
                connection.exec_driver_sql("BEGIN")
            else:
                connection.execution_options(isolation_level="REPEATABLE READ")
            yield connection

    def close(self) -> None:
        self.engine.dispose()

    def _migrate(self) -> None:
        known = _revisions()
        with self.read() as connection:
            current = MigrationContext.configure(connection).get_current_revision()
        if current and current not in known:
            raise AnveshError(
                f"This database was written by a newer Anvesh (format {current}). Upgrade Anvesh."
            )
        if current != known[0]:
            config = _alembic_config()
            with self.write() as connection:
                config.attributes.update(connection=connection, is_new=current is None)
                command.upgrade(config, "head")


def _alembic_config() -> Config:
    config = Config()
    location = str(Path(__file__).with_name("migrations"))
    config.set_main_option("script_location", location.replace("%", "%%"))
    return config


@cache
def _revisions() -> list[str]:
    """The latest is first."""
    scripts = ScriptDirectory.from_config(_alembic_config())
    return [script.revision for script in scripts.walk_revisions()]


def upsert(connection: sa.Connection, table: sa.Table) -> sqlite.Insert | postgresql.Insert:
    """Return an INSERT that can say what to do on a conflict, in either database."""
    return sqlite.insert(table) if connection.dialect.name == "sqlite" else postgresql.insert(table)


def insert_rows(
    connection: sa.Connection, table: sa.Table, rows: Iterable[Sequence[object]]
) -> None:
    """Insert many rows of plain values, each with every column, at the driver's own speed."""
    mark = "?" if connection.dialect.name == "sqlite" else "%s"
    names = ", ".join(f'"{column.name}"' for column in table.c)
    statement = f"INSERT INTO {table.name} ({names}) VALUES ({', '.join([mark] * len(table.c))})"
    pending = iter(rows)
    while some := [tuple(row) for row in islice(pending, 10_000)]:
        connection.exec_driver_sql(statement, some)


def chunks(keys: Iterable[Key]) -> list[list[Key]]:
    """Split keys into lists that are short enough for one `IN (...)`."""
    listed = list(keys)
    return [listed[start : start + _KEYS_AT_ONCE] for start in range(0, len(listed), _KEYS_AT_ONCE)]


def key_of(name: str) -> str:
    """Return a short key for an id or a URL, which may be too long for an index of its own."""
    return hashlib.blake2b(name.encode(), digest_size=16).hexdigest()


def _engine(home: Home) -> sa.Engine:
    given = home.settings.database_url
    if given:
        url = sa.make_url(given.get_secret_value())
    else:
        url = sa.URL.create("sqlite", database=str(home.path / FILE_NAME))
        with suppress(OSError):  # SQLite would make it readable by all. Its logs copy this mode.
            (home.path / FILE_NAME).touch(0o600, exist_ok=False)
    if url.drivername in ("postgres", "postgresql"):
        url = url.set(drivername="postgresql+psycopg")
    if url.get_backend_name() not in ("sqlite", "postgresql"):
        raise AnveshError(f"database_url must name SQLite or PostgreSQL, not {url.drivername}.")
    is_sqlite = url.get_backend_name() == "sqlite"
    engine = sa.create_engine(
        url,
        json_serializer=partial(json.dumps, ensure_ascii=False),
        max_overflow=60,  # As many as there are threads that answer requests.
        pool_pre_ping=not is_sqlite,
        connect_args={"timeout": _BUSY_TIMEOUT_SECONDS} if is_sqlite else {},
    )
    if is_sqlite:
        sa.event.listen(engine, "connect", _prepare_sqlite)
    return engine


def _prepare_sqlite(connection: sqlite3.Connection, _: object) -> None:
    connection.isolation_level = None  # `Database.write` begins transactions, not the driver.
    connection.execute("PRAGMA journal_mode = WAL")
    connection.execute("PRAGMA foreign_keys = ON")
