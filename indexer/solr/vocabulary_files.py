"""Keeps a core's large word tables on disk, so that one process builds what all of them read."""

import json
import logging
import shutil
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, fields
from pathlib import Path

from filelock import FileLock

from anvesh.store.database import key_of

# Raise this when `sound_keys` would give other keys.
_FORMAT = 1

log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Table:
    # The state of the index that it was read from.
    version: str
    pages: dict[str, int]
    # The `sound_keys` of the words in their order, or none.
    keys: list[str]
    # When it was built, in seconds since 1970, and how long that took.
    built_at: float
    seconds: float


class VocabularyFiles:
    """The files are a cache: one that is missing, damaged or cannot be written costs only time."""

    def __init__(self, root: Path, core_name: str, audience: str = "") -> None:
        self._audience = audience
        self._folder = root / f"{_FORMAT}-{key_of(core_name)}"

    def read(self, name: str) -> Table | None:
        try:
            return Table(**json.loads(self._path(name).read_bytes()))
        except (OSError, ValueError, TypeError):
            return None

    def write(self, name: str, table: Table) -> None:
        """Call it while holding the table's `lock`."""
        draft = self._path(name).with_suffix(".part")
        try:
            values = {field.name: getattr(table, field.name) for field in fields(table)}
            draft.write_text(json.dumps(values, ensure_ascii=False), "utf-8")
            draft.replace(self._path(name))
        except (OSError, UnicodeError) as error:
            log.warning("The vocabulary could not be stored, so each process builds it. %s", error)

    @contextmanager
    def lock(self, name: str) -> Iterator[None]:
        with ExitStack() as held:
            with suppress(OSError):
                if not self._folder.exists():
                    for of_older_core in self._folder.parent.glob("*-*"):
                        if of_older_core != self._folder:
                            shutil.rmtree(of_older_core, ignore_errors=True)
                    self._folder.mkdir(parents=True, exist_ok=True)
                held.enter_context(FileLock(self._path(name).with_suffix(".lock")))
            yield

    def _path(self, name: str) -> Path:
        # A language's tag may come from a request.
        return self._folder / f"{self._audience}{key_of(name)}.json"
