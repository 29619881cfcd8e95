"""Users, their roles and their passwords."""

import unicodedata
from dataclasses import dataclass
from functools import cache

import argon2
import regex
import sqlalchemy as sa

from anvesh.accounts.roles import Role
from anvesh.accounts.tables import credentials, users
from anvesh.errors import AnveshError
from anvesh.languages.text import clean
from anvesh.store.database import upsert

MIN_PASSWORD, MAX_PASSWORD = 8, 1024

_NAME = regex.compile(r"[\p{L}\p{N}][\p{L}\p{M}\p{N} .@_-]{0,63}")
# 19 MB a hash, so that a burst of logins fits in memory.
_hasher = argon2.PasswordHasher(time_cost=2, memory_cost=19 * 1024, parallelism=1)


@dataclass(frozen=True, slots=True)
class User:
    name: str
    role: Role
    is_open: bool = True

    @property
    def is_member(self) -> bool:
        """Members look after the search. Readers and publishers only use it."""
        return self.role not in (Role.READER, Role.PUBLISHER)

    def acts_as(self, role: str) -> bool:
        return self.role in (role, Role.ADMINISTRATOR)


def user_name(written: str) -> str:
    """Names are kept in lower case, so that nobody has to remember their capitals."""
    return clean(written).lower()


def add_user(connection: sa.Connection, name: str, role: Role, password: str | None) -> User:
    """Without a password the account is closed, until it is given one."""
    name = user_name(name)
    if not _NAME.fullmatch(name):
        raise AnveshError("A name has up to 64 letters, digits, spaces and the signs . @ _ -")
    row = {
        "name": name,
        "role": role,
        "password_hash": None if password is None else _hash(password),
    }
    added = upsert(connection, users).values(row).on_conflict_do_nothing().returning(users.c.name)
    if not connection.scalar(added):
        raise AnveshError(f'There is a user called "{name}" already.')
    return User(name, role, password is not None)


def all_users(connection: sa.Connection) -> dict[str, User]:
    rows = connection.execute(users.select().order_by(users.c.name))
    return {row.name: User(row.name, Role(row.role), bool(row.password_hash)) for row in rows}


def require_user(connection: sa.Connection, name: str) -> User:
    if user := all_users(connection).get(user_name(name)):
        return user
    raise AnveshError(f'There is no user called "{user_name(name)}".')


def has_administrator(connection: sa.Connection) -> bool:
    return any(u.role is Role.ADMINISTRATOR and u.is_open for u in all_users(connection).values())


def set_password(connection: sa.Connection, name: str, password: str) -> None:
    """Whoever knew the old one is logged out, and loses any token that they made with it."""
    _change(connection, name, password_hash=_hash(password))
    connection.execute(credentials.delete().where(credentials.c.holder == user_name(name)))


def set_role(connection: sa.Connection, name: str, role: Role) -> None:
    _change(connection, name, role=role)


def close_account(connection: sa.Connection, name: str) -> None:
    """The user can no longer log in. Their judgements stay."""
    _change(connection, name, password_hash=None)
    connection.execute(credentials.delete().where(credentials.c.holder == user_name(name)))


def has_password(connection: sa.Connection, name: str, password: str) -> bool:
    known = connection.scalar(
        sa.select(users.c.password_hash).where(users.c.name == user_name(name))
    )
    try:
        # An unknown name takes as long as a known one, so timing does not reveal names.
        return _hasher.verify(known or _dummy_hash(), _normalised(password)) and bool(known)
    except argon2.exceptions.VerificationError:
        return False


def _change(connection: sa.Connection, name: str, **values: object) -> None:
    user = require_user(connection, name)
    connection.execute(users.update().where(users.c.name == user.name).values(values))
    if user.role is Role.ADMINISTRATOR and user.is_open and not has_administrator(connection):
        raise AnveshError(f"{user.name} is the last administrator. Make another one first.")


def _hash(password: str) -> str:
    if not MIN_PASSWORD <= len(password) <= MAX_PASSWORD:
        raise AnveshError(f"A password has from {MIN_PASSWORD} to {MAX_PASSWORD:,} characters.")
    return _hasher.hash(_normalised(password))


def _normalised(password: str) -> bytes:
    """Two keyboards may compose the same letters differently."""
    return unicodedata.normalize("NFKC", password).encode("utf-8", "replace")


@cache
def _dummy_hash() -> str:
    return _hasher.hash("decoy")
