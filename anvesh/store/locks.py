"""Locks between all the processes that share a database. A killed process lets go of its own."""

import time
import zlib
from collections.abc import Iterator
from contextlib import contextmanager

import sqlalchemy as sa
from filelock import Timeout

from anvesh.store.home import Home, is_taken

_TRY_EVERY_SECONDS = 0.05


def advisory_key(name: str) -> int:
    return zlib.crc32(name.encode())


class Locks:
    """Files in the home for SQLite. PostgreSQL's own locks reach across machines."""

    def __init__(self, home: Home, engine: sa.Engine) -> None:
        self._home, self._engine = home, engine

    @contextmanager
    def hold(self, name: str, *, wait: bool = True) -> Iterator[None]:
        """Raise `filelock.Timeout` if it is taken, and we are not to wait."""
        if self._engine.dialect.name == "sqlite":
            with self._home.lock(name).acquire(timeout=-1 if wait else 0):
                yield
            return
        key = advisory_key(name)
        with self._engine.connect().execution_options(isolation_level="AUTOCOMMIT") as connection:
            while not connection.scalar(sa.select(sa.func.pg_try_advisory_lock(key))):
                if not wait:
                    raise Timeout(name)
                time.sleep(_TRY_EVERY_SECONDS)
            try:
                yield
            finally:
                connection.execute(sa.select(sa.func.pg_advisory_unlock(key)))

    def is_held(self, name: str) -> bool:
        return is_taken(self.hold, name=name, wait=False)
