"""Keeps each login's secret in a file of the home that only its owner can read.

Backups leave the folder out. A file names its origin, so no change to the database can send the
secret elsewhere.
"""

import json
import tempfile
from pathlib import Path

from anvesh.errors import AnveshError
from anvesh.store.database import key_of
from anvesh.store.home import Home
from crawler.login import Login, Secret

FOLDER = "anvesh.logins"


def store_secret(home: Home, site: str, login: Login, secret: Secret) -> None:
    path = _path(home, site)
    entry = {"for": _purpose(login), "user": secret.user, "value": secret.value}
    try:
        path.parent.mkdir(mode=0o700, exist_ok=True)
        with tempfile.NamedTemporaryFile("w", dir=path.parent, delete=False) as draft:  # Mode 0600.
            json.dump(entry, draft)
        Path(draft.name).replace(path)
    except OSError as error:
        raise AnveshError(f"Cannot write to {path.parent}: {error.strerror}.") from None


def find_secret(home: Home, site: str, login: Login) -> Secret | None:
    try:
        entry = json.loads(_path(home, site).read_bytes())
        return Secret(entry["user"], entry["value"]) if entry["for"] == _purpose(login) else None
    except (OSError, ValueError, LookupError, TypeError):
        return None


def forget_secret(home: Home, site: str) -> None:
    _path(home, site).unlink(missing_ok=True)


def _purpose(login: Login) -> list[str]:
    return [login.origin, login.method, "http" if login.allows_http else ""]


def _path(home: Home, site: str) -> Path:
    return home.path / FOLDER / f"{key_of(site)}.json"
