"""Backs up and restores a home, and moves its database from SQLite to PostgreSQL."""

import json
import re
import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import replace
from importlib import import_module
from pathlib import Path, PurePosixPath

from filelock import Timeout
from pydantic import HttpUrl, SecretStr

from anvesh.errors import AnveshError
from anvesh.files.lines import read_lines, read_toml
from anvesh.progress import say
from anvesh.store.copying import copy_tables
from anvesh.store.database import FILE_NAME, Database
from anvesh.store.home import LOGO_FILES, SETTINGS_FILE, Home
from crawler.sites.logins import login_obstacles
from crawler.tables import sites
from indexer.tables import index_entries

for _part in ("anvesh.accounts", "anvesh.wordnet.storage", "query", "tracker"):
    import_module(f"{_part}.tables")

# These and the database are all the state that cannot be regenerated, but for the logins' secrets.
_BACKED_UP_PATHS = ("fonts", "languages", "wordnet", "semantic.on", *LOGO_FILES)
# A restored home must not connect to the old one's servers, and a backup omits their credentials.
_MACHINE_SETTINGS = re.compile(
    r"(?i)database_url|solr_(url|nodes|alias|user|password)|embeddings_key|java|cache_dir"
    r"|proxy|ca_file"
)


def back_up(home: Home, out: Path) -> None:
    """Write the backup atomically: `out` appears only once it is complete."""
    if out.is_dir():
        raise AnveshError(f"{out} is a folder. Name a file, such as {out / 'anvesh.zip'}.")
    with (
        _reporting_os_errors(out),
        tempfile.TemporaryDirectory(dir=out.parent, prefix=".anvesh-") as scratch,
    ):
        copy = _sqlite_home(Path(scratch))
        with (
            closing(Database(home)) as source,
            closing(Database(copy)) as target,
            target.write() as connection,
        ):
            copy_tables(source, connection)
        draft = copy.path / "backup.zip"
        with zipfile.ZipFile(
            draft, "w", zipfile.ZIP_DEFLATED, compresslevel=3, strict_timestamps=False
        ) as archive:
            archive.write(copy.path / FILE_NAME, FILE_NAME)
            archive.writestr(SETTINGS_FILE, _portable_settings(home.path / SETTINGS_FILE))
            for path in (
                p
                for name in _BACKED_UP_PATHS
                for p in (home.path / name, *(home.path / name).rglob("*"))
            ):
                if path.is_file():
                    archive.write(path, path.relative_to(home.path))
        draft.chmod(0o600)
        draft.replace(out)


def restore(home: Home, backup: Path) -> None:
    """The home's database must be empty. Settings that it has already are left as they are."""
    with (
        _while_stopped(home),
        _reporting_os_errors(backup),
        tempfile.TemporaryDirectory(dir=home.path) as scratch,
    ):
        copy = _sqlite_home(Path(scratch))
        _unpack(backup, copy.path)
        with (
            closing(Database(copy)) as source,
            closing(Database(home)) as target,
            target.write() as connection,
        ):
            copy_tables(source, connection)
            connection.execute(index_entries.update().values(core=None))
            connection.execute(sites.update().values(leased_to=None, leased_until=None))
            for name in (*_BACKED_UP_PATHS, SETTINGS_FILE):
                if (path := copy.path / name).is_dir():
                    shutil.copytree(path, home.path / name, dirs_exist_ok=True)
                elif path.exists() and not (home.path / name).exists():
                    shutil.copy(path, home.path)
            for obstacle in login_obstacles(home, connection).values():
                say(obstacle)


def move_to(home: Home, url: str) -> None:
    """The old file is kept, under another name."""
    if home.settings.database_url:
        raise AnveshError("This home has a database_url already. Use `backup` and `restore`.")
    if not url.startswith("postgres"):
        raise AnveshError("Give an address such as postgresql://user:password@host/anvesh.")
    moved = replace(
        home, settings=home.settings.model_copy(update={"database_url": SecretStr(url)})
    )
    settings = home.path / SETTINGS_FILE
    # Holding the write lock keeps any other command from adding what would be left behind.
    with _while_stopped(home), closing(Database(home)) as source, source.write():
        with closing(Database(moved)) as target, target.write() as connection:
            copy_tables(source, connection)
        written = "".join(read_lines(settings)) if settings.exists() else ""
        (draft := settings.with_suffix(".draft")).touch(0o600)
        draft.write_text(
            f"database_url = {json.dumps(url, ensure_ascii=False)}\n{written}", "utf-8"
        )
        draft.replace(settings)
    (home.path / FILE_NAME).replace(home.path / f"{FILE_NAME}.moved")


def _sqlite_home(path: Path) -> Home:
    home = Home.open(path)
    return replace(home, settings=home.settings.model_copy(update={"database_url": None}))


def _portable_settings(path: Path) -> str:
    written = read_toml(path) if path.is_file() else {}
    flat = {f"boosts.{name}": value for name, value in written.pop("boosts", {}).items()}
    kept = {
        name: _without_credentials(value)
        for name, value in written.items()
        if not _MACHINE_SETTINGS.fullmatch(name)
    }
    return "".join(
        f"{name} = {json.dumps(v, ensure_ascii=False)}\n" for name, v in (kept | flat).items()
    )


def _without_credentials(value: object) -> object:
    """A URL may have a password before its host, or a key in its query."""
    with suppress(ValueError):
        url = HttpUrl(str(value))
        if url.username or url.password or url.query:
            return str(
                HttpUrl.build(
                    scheme=url.scheme, host=url.host or "", port=url.port, path=(url.path or "")[1:]
                )
            )
    return value


def _members(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    """Return the home's files, renamed from its root: a backup may have been zipped again."""
    paths = {
        member: PurePosixPath(member.filename.replace("\\", "/").lstrip("/"))
        for member in archive.infolist()
        if not member.filename.endswith(("/", "\\"))
    }
    databases = [path for path in paths.values() if path.name == FILE_NAME]
    if not databases:
        raise zipfile.BadZipFile("it has no database")
    root = min(databases, key=lambda path: len(path.parts)).parent
    members = []
    for member, path in paths.items():
        parts = path.relative_to(root).parts if path.is_relative_to(root) else ()
        if (
            parts
            and parts[0] in (FILE_NAME, SETTINGS_FILE, *_BACKED_UP_PATHS)
            and ".." not in parts
        ):
            member.filename = "/".join(parts)
            members.append(member)
    return members


def _unpack(backup: Path, folder: Path) -> None:
    try:
        with zipfile.ZipFile(backup) as archive:
            members = _members(archive)
            if 2 * (size := sum(m.file_size for m in members)) > shutil.disk_usage(folder).free:
                raise AnveshError(
                    f"Restoring {backup} needs {2 * size // 2**20:,} MB of free space."
                )
            archive.extractall(folder, members)
    except (zipfile.BadZipFile, zlib.error, EOFError) as error:
        raise AnveshError(f"{backup} is not a whole backup of Anvesh's: {error}.") from None
    except RuntimeError:
        raise AnveshError(
            f"{backup} is encrypted, or packed by an unknown method. Zip it again plainly."
        ) from None


@contextmanager
def _while_stopped(home: Home) -> Iterator[None]:
    try:
        with home.lock("up").acquire(timeout=0):
            yield
    except Timeout:
        raise AnveshError(f"Stop the `up` that is running on {home.path} first.") from None


@contextmanager
def _reporting_os_errors(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise AnveshError(f"{path}: {error.strerror}.") from None
