"""The home directory, where all of one search engine's state lives."""

import logging
import os
import stat
from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Self

import platformdirs
from filelock import BaseFileLock, FileLock, Timeout

from anvesh.errors import AnveshError
from anvesh.languages.packs import Packs, load_packs
from anvesh.store.settings import Settings, read_settings

SETTINGS_FILE = "anvesh.toml"
LOGO_FILES = ("logo.svg", "logo.png", "logo.webp", "logo.jpg", "logo.jpeg")

_OWN_ENTRIES = (
    "anvesh.*",
    "fonts",
    "languages",
    "locks",
    "promoted",
    "semantic.on",
    "solr",
    "wordnet",
)
_OF_OTHERS = stat.S_IRWXG | stat.S_IRWXO

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Home:
    path: Path
    settings: Settings

    @classmethod
    def open(cls, path: Path | None = None) -> Self:
        """Open the home at `path`, or the user's default one, making it if it is new."""
        path = (path or platformdirs.user_data_path("anvesh")).expanduser().resolve()
        try:
            path.mkdir(mode=0o700, parents=True, exist_ok=True)
            (path / "locks").mkdir(mode=0o700, exist_ok=True)
            _keep_private(path)
        except OSError as error:
            raise AnveshError(
                f"Cannot use {path} as the home directory: {error.strerror}. "
                "Name another with --home or ANVESH_HOME."
            ) from None
        return cls(path, read_settings(path / SETTINGS_FILE))

    @property
    def languages(self) -> Path:
        """The folder of the operator's own language packs."""
        return self.path / "languages"

    @property
    def fonts(self) -> Path:
        """The folder of the operator's own tables of legacy fonts."""
        return self.path / "fonts"

    @property
    def promoted(self) -> Path:
        """The folder of accepted proposals, as pack files. It is written from the database."""
        return self.path / "promoted"

    def packs(self) -> Packs:
        """Return the language packs as they stand now: the same object until a file changes."""
        files = sorted(
            path for root in (self.languages, self.promoted) for path in root.glob("*/[!.]*")
        )
        stamps = tuple(
            (path, found.st_mtime_ns, found.st_size) for path in files if (found := _stat(path))
        )
        return _packs(self.languages, self.promoted, stamps)

    def lock(self, name: str) -> BaseFileLock:
        """Return a lock shared by this home's processes. The system frees it if one is killed."""
        return FileLock(self.path / "locks" / f"{name}.lock")

    def is_locked(self, name: str) -> bool:
        return is_taken(self.lock(name).acquire, timeout=0)


def is_taken(acquire: Callable[..., AbstractContextManager[object]], **at_once: object) -> bool:
    """Tell whether a lock is held, by trying to acquire it and releasing it at once."""
    try:
        with acquire(**at_once):
            return False
    except Timeout:
        return True


def _keep_private(home: Path) -> None:
    """Close the folder to other users, and our entries too: the folder may not be ours to close."""
    is_shared = home.stat().st_mode & stat.S_ISVTX  # As /tmp is.
    is_closed = not is_shared and _close_to_others(home)
    for entry in (entry for pattern in _OWN_ENTRIES for entry in home.glob(pattern)):
        if not (entry.is_symlink() or _close_to_others(entry) or is_closed):
            log.warning("Other users can read %s. Have its owner run chmod go= on it.", entry)


def _close_to_others(path: Path) -> bool:
    try:
        if (found := _stat(path)) and found.st_mode & _OF_OTHERS:
            path.chmod(stat.S_IMODE(found.st_mode) & ~_OF_OTHERS)
    except OSError:
        return False
    return True


def _stat(path: Path) -> os.stat_result | None:
    try:
        return path.stat()
    except OSError:  # An editor's temporary file has come and gone.
        return None


@lru_cache(maxsize=4)
def _packs(own: Path, promoted: Path, stamps: object) -> Packs:
    return load_packs(own, promoted)
