"""Remembers the name of a home's configset, which takes every pack's lists to work out."""

import hashlib
import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import psutil
import regex

import anvesh
from anvesh.languages.packs import Packs
from indexer.solr.schema.configset import SHIPPED, Configset

FILE_NAME = "configset-name"

_LIBRARY = Path(anvesh.__file__).parent
# The code and the data from which the built-in packs' part of the schema is made.
_SOURCES = (_LIBRARY / "languages", _LIBRARY / "files", Path(__file__).parent, SHIPPED)

_latest: list[tuple[Packs, Path, str]] = []


def configset_name(packs: Packs, folder: Path) -> str:
    """Return `Configset.of(packs).name`, which a file in `folder` keeps for the next process.

    `up` asks every few seconds, and `packs` is one object until a file changes.
    """
    for known, place, name in _latest[:]:
        if known is packs and place == folder:
            return name
    name = _remembered(packs, folder / FILE_NAME)
    _latest[:] = [(packs, folder, name)]
    return name


def _remembered(packs: Packs, path: Path) -> str:
    """The file is a cache: one that is missing, damaged or cannot be written costs only time."""
    if not (key := _key(packs)):
        return Configset.of(packs).name
    with suppress(OSError, ValueError):
        name, check = path.read_text("ascii").split()
        if check == _digest(key, name):
            return name
    name = Configset.of(packs).name
    # Checked again, since the built-in lists were read only now.
    if key == _key(packs):
        with suppress(OSError):
            path.parent.mkdir(mode=0o700, exist_ok=True)
            path.write_text(f"{name} {_digest(key, name)}\n", "ascii")
    return name


def _key(packs: Packs) -> str | None:
    """Return None if Anvesh's files have changed under this process, which may hold older ones."""
    try:
        stamps = sorted(stamp for source in _SOURCES for stamp in _stamps(source))
    except OSError:
        return None
    if max(changed_at for _, changed_at, _ in stamps) / 1e9 >= psutil.Process().create_time():
        return None
    # The home's own packs are in memory already, and count by what they add to the schema.
    own = Configset.generate({tag: pack for tag, pack in packs.items() if pack.is_amended})
    return _digest(stamps, [*packs], own.name, sys.version, regex.__version__)


def _stamps(folder: Path | str) -> Iterator[tuple[str, int, int]]:
    """An installer may keep a file's time of modification, but cannot keep its time of change."""
    with os.scandir(folder) as entries:
        for entry in entries:
            if not entry.is_dir():
                found = entry.stat()
                yield entry.path, found.st_ctime_ns, found.st_size
            elif entry.name != "__pycache__":
                yield from _stamps(entry.path)


def _digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()
