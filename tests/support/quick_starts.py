"""Anvesh starts once, and the tests start it a thousand times. This makes that cheaper.

Commands that a test runs as programs get none of it, so the usual start is tested too.
"""

import os
import tempfile
import warnings
from contextlib import suppress
from functools import cache, cached_property
from pathlib import Path
from unittest import mock

import typer.main
from pydantic import TypeAdapter

from anvesh.store.database import FILE_NAME, Database, _engine
from anvesh.store.home import Home


def start_quickly():
    with tempfile.TemporaryDirectory() as folder:
        Database(home := Home.open(Path(folder))).close()
        migrated = (home.path / FILE_NAME).read_bytes()

    def engine(home):
        """A new home gets a copy of what the migrations made."""
        if not (home.settings.database_url or (home.path / FILE_NAME).exists()):
            with suppress(OSError), tempfile.NamedTemporaryFile(dir=home.path) as copy:
                copy.write(migrated)
                copy.flush()
                os.link(copy.name, home.path / FILE_NAME)
        return _engine(home)

    mock.patch("anvesh.store.database._engine", engine).start()
    mock.patch("typer.main.get_command", cache(typer.main.get_command)).start()
    mock.patch("fastapi._compat.v2.TypeAdapter", _LateAdapter).start()


class _LateAdapter:
    """FastAPI compiles a validator for each parameter of each route, and a test uses few."""

    def __init__(self, *arguments, **options):
        self._arguments, self._options = arguments, options

    @cached_property
    def _adapter(self):
        with warnings.catch_warnings(action="ignore"):  # As FastAPI does.
            return TypeAdapter(*self._arguments, **self._options)

    def __getattr__(self, name):
        return getattr(self._adapter, name)
