"""What is kept out of the index: pages that were withdrawn, or whose place a pushed record has.

Addresses are compared without the scheme, `www.`, a last slash or `index.html`.
"""

import time
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

import sqlalchemy as sa

from anvesh.addresses import canonical_url, with_route
from anvesh.store.database import chunks, key_of, upsert
from indexer.document import Document
from indexer.tables import documents, pushes, withdrawals


class WithdrawalKind(StrEnum):
    ID = "id"
    URL = "url"
    PREFIX = "prefix"


@dataclass(frozen=True, slots=True)
class Withdrawal:
    """The time is in seconds since 1970. `withdrawn_by` is null for the command line."""

    kind: WithdrawalKind
    name: str
    withdrawn_at: float
    withdrawn_by: str | None


@dataclass(frozen=True, slots=True)
class Claim:
    """Why a crawled page is not stored. `lang` is that of the page or the record, if known."""

    is_pushed: bool
    detail: str
    lang: str | None


def location_of(url: str) -> str | None:
    """Return a web address in canonical form, without its scheme and `www.`."""
    if not (canonical := canonical_url(url)):
        return None
    return with_route(canonical, url).partition("://")[2].removeprefix("www.")


def page_of(url: str) -> str | None:
    """Return what all the spellings of a page's address have in common."""
    location = location_of(url)
    return location and location.removesuffix("/index.html").rstrip("/")


def whole_page_of(url: str | None) -> str | None:
    """A record of `page#comment` is only a part of the page, and so cannot stand in for it."""
    page = page_of(url) if url else None
    is_part = url and page and url.partition("#")[2] and "#" not in page
    return None if is_part else page


def spellings_of(page: str) -> list[str]:
    return [
        f"{scheme}://{www}{page}{end}"
        for scheme in ("https", "http")
        for www in ("", "www.")
        for end in ("", "/", "/index.html")
    ]


def is_under(url: str, prefix: str) -> bool:
    """The prefix `a.org/news/` covers `a.org/news` too."""
    location = location_of(url)
    return bool(location and f"{location}/".startswith(prefix))


def claims_on(connection: sa.Connection, urls: Collection[str]) -> dict[str, Claim]:
    """Return the claim on each of these addresses that has one."""
    in_use = sa.select(sa.exists(withdrawals.select()) | sa.exists(pushes.select()))
    if not (urls and connection.scalar(in_use)):
        return {}
    keys = {url: key_of(page_of(url) or url) for url in urls}
    by_key: dict[str, Claim] = {}
    pushed = sa.select(pushes.c.address, *documents.c["id", "lang"]).join_from(pushes, documents)
    for some in chunks(keys.values()):
        for row in connection.execute(withdrawals.select().where(withdrawals.c.address.in_(some))):
            by_key[row.address] = Claim(False, f'by the {row.kind} "{row.name}"', row.lang)
        for address, name, lang in connection.execute(pushed.where(pushes.c.address.in_(some))):
            by_key[address] = Claim(True, f'as the record "{name}"', lang)
    claims = {url: by_key[key] for url, key in keys.items() if key in by_key}
    for some in chunks(map(key_of, urls)):  # A record's id may be one address, and its url another.
        for _, name, lang in connection.execute(pushed.where(pushes.c.key.in_(some))):
            claims[name] = Claim(True, f'as the record "{name}"', lang)
    standing = sa.select(withdrawals.c.name).filter_by(kind=WithdrawalKind.PREFIX)
    if prefixes := connection.scalars(standing).all():
        for url in keys.keys() - claims.keys():
            location = f"{location_of(url)}/"
            if prefix := next(filter(location.startswith, prefixes), None):
                claims[url] = Claim(False, f'by the prefix "{prefix}"', None)
    return claims


def pushed_at(connection: sa.Connection, urls: Iterable[str]) -> list[str]:
    """Return the ids of the records that stand in for these pages."""
    ids = sa.select(documents.c.id).join_from(pushes, documents)
    return [
        name
        for some in chunks(map(address_key, urls))
        for name in connection.scalars(ids.where(pushes.c.address.in_(some)))
    ]


def record_pushes(connection: sa.Connection, stored: Sequence[Document]) -> None:
    """Have these documents stand in for the pages at their addresses."""
    insert = upsert(connection, pushes)
    if rows := [{"key": key_of(d.id), "address": address_key(d.url or d.id)} for d in stored]:
        changed = {"address": insert.excluded.address}
        connection.execute(insert.on_conflict_do_update(index_elements=["key"], set_=changed), rows)


def record_withdrawal(
    connection: sa.Connection,
    kind: WithdrawalKind,
    name: str,
    by: str | None,
    url: str | None = None,
    lang: str | None = None,
) -> None:
    """`url` is the page to keep out. A withdrawal that is repeated stays as it was."""
    row = {"kind": kind, "name": name, "address": address_key(url), "lang": lang}
    insert = upsert(connection, withdrawals).on_conflict_do_nothing()
    connection.execute(
        insert.values(key=_key(kind, name), withdrawn_at=time.time(), withdrawn_by=by, **row)
    )


def lift_withdrawals_of(connection: sa.Connection, published: Sequence[Document]) -> None:
    """Forget the withdrawals of these documents' ids and addresses. Prefixes stay."""
    if not connection.scalar(sa.select(sa.exists(withdrawals.select()))):
        return
    for some in chunks(published):
        by_id = withdrawals.c.key.in_([_key(WithdrawalKind.ID, d.id) for d in some])
        addresses = filter(None, (address_key(d.url or d.id) for d in some))
        connection.execute(withdrawals.delete().where(by_id | withdrawals.c.address.in_(addresses)))


def lift_withdrawals(
    connection: sa.Connection, names: Mapping[WithdrawalKind, str], url: str | None
) -> list[Withdrawal]:
    """Forget those with these names, and those that keep out the page at `url`."""
    which: sa.ColumnElement[bool] = withdrawals.c.key.in_([_key(*pair) for pair in names.items()])
    if address := address_key(url):
        which |= withdrawals.c.address == address
    return _listed(connection.execute(withdrawals.delete().where(which).returning(withdrawals)))


def list_withdrawals(
    connection: sa.Connection, offset: int = 0, limit: int | None = None
) -> list[Withdrawal]:
    latest_first = withdrawals.select().order_by(withdrawals.c.withdrawn_at.desc(), "key")
    return _listed(connection.execute(latest_first.offset(offset).limit(limit)))


def address_key(url: str | None) -> str | None:
    page = whole_page_of(url)
    return key_of(page) if page else None


def _key(kind: WithdrawalKind, name: str) -> str:
    return key_of(f"{kind} {name}")


def _listed(rows: Iterable[sa.Row[*tuple[Any, ...]]]) -> list[Withdrawal]:
    return [
        Withdrawal(WithdrawalKind(row.kind), row.name, row.withdrawn_at, row.withdrawn_by)
        for row in rows
    ]
