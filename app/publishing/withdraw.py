"""Withdraws documents by id, address or prefix, and undoes withdrawals."""

import re
import time
from collections.abc import Callable, Collection
from dataclasses import dataclass

import sqlalchemy as sa

from anvesh.addresses import readable_url
from anvesh.errors import AnveshError
from anvesh.store.database import Database, chunks, key_of
from crawler.frontier.queue import first_known, last_visit
from crawler.recording.withheld import release, withhold
from crawler.tables import frontier
from indexer.documents.store import remove_documents
from indexer.documents.withdrawals import (
    Withdrawal,
    WithdrawalKind,
    is_under,
    lift_withdrawals,
    location_of,
    page_of,
    record_withdrawal,
    spellings_of,
    whole_page_of,
)
from indexer.intake.records import checked_id
from indexer.scans import forget_scans
from indexer.tables import documents, flagged_files, pairs

MOST_UNCONFIRMED = 100

_SCHEME = re.compile(r"(?i)https?:")
_HOST_AND_PATH = re.compile(r"[^\s/:.]+(?:\.[^\s/:.]+)+(?::\d+)?/")


class UnconfirmedError(AnveshError):
    """The prefix covers so much that it may be a slip."""


@dataclass(frozen=True, slots=True)
class Removal:
    ids: list[str]
    # Whether a withdrawal now stands. None is kept for an id that was never stored.
    is_recorded: bool = True
    note: str = ""


def withdraw_id(database: Database, written: str, by: str | None) -> Removal:
    name = checked_id(written.strip())
    with database.write() as connection:
        own = sa.select(*documents.c["url", "lang"]).filter_by(key=key_of(name))
        stored = connection.execute(own).first()
        url = (stored and stored.url) or name
        page = whole_page_of(url)
        if not (stored or page):
            return Removal([], False, "No document has that id.")
        lang = stored.lang if stored else None
        record_withdrawal(connection, WithdrawalKind.ID, name, by, url, lang)
        removed = _remove(connection, [name], [name, *(spellings_of(page) if page else ())])
        return Removal(removed, note="" if removed else _why_nothing(connection, url))


def withdraw_url(database: Database, written: str, by: str | None) -> Removal:
    """Withdraw the page, and every record that has its address."""
    url = as_url(checked_id(written.strip()))
    if not (url and (page := page_of(url))):
        raise AnveshError(f'"{written[:200]}" is not an http(s) address.')
    is_whole, fragment = bool(whole_page_of(url)), url.partition("#")[2]

    def matches(other: str) -> bool:
        return page_of(other) == page and (is_whole or other.partition("#")[2] == fragment)

    found = _stored_at(database, page, matches)
    with database.write() as connection:
        lang = next(iter(found.values()), None)
        record_withdrawal(connection, WithdrawalKind.URL, url, by, url, lang)
        removed = _remove(connection, found, spellings_of(page) if is_whole else [])
        return Removal(removed, note="" if removed else _why_nothing(connection, url))


def withdraw_prefix(
    database: Database, written: str, by: str | None, *, is_confirmed: bool
) -> Removal:
    """The start of an address stays withdrawn. The start of an id removes what is there now."""
    prefix, is_address = _read_prefix(written)

    def stored() -> list[str]:
        if is_address:
            return list(_stored_at(database, prefix, lambda url: is_under(url, prefix)))
        # Not LIKE, which has wildcards, and in SQLite ignores case.
        starts = sa.func.substr(documents.c.id, 1, len(prefix)) == prefix
        with database.read() as connection:
            ids = connection.scalars(sa.select(documents.c.id).where(starts))
            return [name for name in ids if not _SCHEME.match(name)]

    if not is_confirmed:
        _refuse_if_broad(database, prefix, len(stored()), is_address=is_address)
    crawled: list[str] = []
    if is_address:
        with database.write() as connection:  # First, so that a crawl stores nothing more there.
            record_withdrawal(connection, WithdrawalKind.PREFIX, prefix, by)
        with database.read() as connection:
            visited = sa.select(frontier.c.url).where(frontier.c.outcome.is_not(None))
            on_host = visited.where(frontier.c.url.contains(_host(prefix), autoescape=True))
            crawled = [url for url in connection.scalars(on_host) if is_under(url, prefix)]
    removed: list[str] = []
    for some in chunks(dict.fromkeys([*stored(), *crawled])):
        with database.write() as connection:  # In parts, so that other writers get a turn.
            removed += _remove(connection, some, some if is_address else [])
    return Removal(removed, is_address, "" if removed else "No document starts with that.")


def undo(database: Database, written: str) -> list[Withdrawal]:
    """Lift the withdrawals with this name, and have their crawled pages fetched again."""
    name = checked_id(written.strip())
    url = as_url(name)
    names = {WithdrawalKind.ID: name, WithdrawalKind.URL: url or name}
    names[WithdrawalKind.PREFIX] = (url and location_of(url)) or name
    with database.write() as connection:
        if lifted := lift_withdrawals(connection, names, url):
            release(connection, time.time())
    return lifted


def as_url(written: str) -> str | None:
    """Return it as a web address, if it is one. It may lack its scheme if it has a path."""
    url = f"https://{written}" if _HOST_AND_PATH.match(written) else written
    return url if location_of(url) else None


def _read_prefix(written: str) -> tuple[str, bool]:
    """Return the prefix as it is compared, and whether it is that of a web address."""
    if not (prefix := written.strip()):
        raise AnveshError("The prefix is empty, and so would cover everything.")
    url = as_url(checked_id(prefix))
    if url and "#" not in url and (location := location_of(url)):
        return location, True
    if url or _SCHEME.match(prefix):
        raise AnveshError("A prefix needs a host and no #, as in https://example.org/news/.")
    return prefix, False


def _refuse_if_broad(database: Database, prefix: str, count: int, *, is_address: bool) -> None:
    one_more = sa.select(documents.c.key).offset(count).limit(1)
    with database.read() as connection:
        is_all = count > 1 and not connection.scalar(one_more)
    if is_address and not prefix.partition("/")[2]:
        raise UnconfirmedError(f'"{prefix}" is a whole site. Documents that it covers: {count:,}.')
    if is_all or count > MOST_UNCONFIRMED:
        raise UnconfirmedError(f'"{prefix}" covers {"all " if is_all else ""}{count:,} documents.')


def _host(location: str) -> str:
    return re.split(r"[/:]", location.lstrip("["))[0]


def _stored_at(database: Database, location: str, matches: Callable[[str], bool]) -> dict[str, str]:
    """Return the language of each document on that host whose address matches, by id."""
    address, host = sa.func.coalesce(documents.c.url, documents.c.id), _host(location)
    select = sa.select(documents.c.id, address, documents.c.lang)
    if readable_url(host) == host:  # A record may write any other host in its own letters.
        select = select.where(address.icontains(host, autoescape=True))
    with database.read() as connection:
        return {name: lang for name, url, lang in connection.execute(select) if matches(url)}


def _remove(connection: sa.Connection, ids: Collection[str], urls: Collection[str]) -> list[str]:
    """Remove these documents, and the crawled pages at `urls`, with all that holds their text."""
    removed = remove_documents(connection, dict.fromkeys(ids))
    removed += remove_documents(connection, withhold(connection, urls))
    forget_scans(connection, removed)
    for keys in chunks(map(key_of, removed)):
        connection.execute(flagged_files.delete().where(flagged_files.c.key.in_(keys)))
        with_these = pairs.c.first.in_(keys) | pairs.c.second.in_(keys)
        connection.execute(pairs.delete().where(with_these, pairs.c.verdict.is_(None)))
    return removed


def _why_nothing(connection: sa.Connection, url: str) -> str:
    """A redirect is not followed, as a deleted page often leads to one that must stay."""
    row = first_known(connection, spellings_of(page_of(url) or url), url)
    if row and (end := last_visit(connection, row.url)) and end.key != row.key and end.lang:
        return f"It leads to {end.url}, which stays until you withdraw that."
    return "Nothing was removed, but the crawler will store no page from that address."
