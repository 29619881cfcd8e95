"""Keeps each document's fold: the key that it shares with its editions and near duplicates.

A change regroups only the documents that are connected to it. A fold keeps its key as it grows, so
those that are indexed already need not be sent again. No fold has both private and public pages.
"""

import secrets
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import sqlalchemy as sa

from anvesh.store.database import Database, chunks, key_of, upsert
from indexer.documents.edition_grouping import (
    MOST_CANDIDATES,
    Edition,
    Evidence,
    Group,
    Link,
    group_duplicates,
    group_editions,
)
from indexer.documents.index_queue import requeue_documents
from indexer.documents.privacy import private_among
from indexer.documents.url_patterns import edition_address
from indexer.tables import alternates, documents, editions, pairs

_BACKFILL_BATCH = 2000
_SOME: sa.BindParameter[list[Any]] = sa.bindparam("some", expanding=True)
_BY = {
    name: editions.select().where(editions.c[name].in_(_SOME))
    for name in ("key", "pattern", "fold", "likeness")
}
_SOURCES = sa.select(*documents.c["key", "url", "lang", "passages", "likeness"]).where(
    documents.c.key.in_(_SOME)
)
_PAIRS = sa.union_all(
    *(
        sa.select(*pairs.c["first", "second", "verdict"]).where(
            side.in_(_SOME), pairs.c.is_chosen | (pairs.c.verdict == "rejected")
        )
        for side in (pairs.c.first, pairs.c.second)
    )
)
_BACK = alternates.alias()
# Only links that are returned: a language switch often leads every page to one front page.
_HREFLANG = (
    sa.select(alternates.c.key, alternates.c.target, _BACK.c.lang)
    .join(_BACK, (_BACK.c.key == alternates.c.target) & (_BACK.c.target == alternates.c.key))
    .where(alternates.c.key.in_(_SOME))
)


class _Row(NamedTuple):
    """A row of `editions`."""

    key: str
    pattern: str | None
    address_lang: str | None
    text_langs: str
    likeness: int | None
    lang: str | None = None
    page: str | None = None
    fold: str | None = None
    is_folded: bool = False


def store_editions(connection: sa.Connection, stored: Sequence[Mapping[str, Any]]) -> None:
    """Fold these rows of `documents`, which are new or changed and are about to be queued."""
    keys = [row["key"] for row in stored]
    # Most records have no address and no pair, and so need no row.
    known = {row.key for row in _select(connection, _BY["key"], keys)}
    if given := [r for r in stored if r["url"] or r["likeness"] is not None or r["key"] in known]:
        _Regrouping(connection, map(_described, given)).run(row["key"] for row in given)


def folded_with(connection: sa.Connection, keys: Collection[str]) -> set[str]:
    """Return the other documents in the folds of these."""
    rows = list(_select(connection, _BY["key"], keys))
    related = _select(connection, _BY["fold"], {row.fold for row in rows if row.is_folded})
    return {row.key for row in related}.difference(keys)


def refold(connection: sa.Connection, keys: Iterable[str]) -> None:
    """Regroup these documents, whose pairs or hreflang links have changed."""
    _Regrouping(connection, ()).run(keys)


def backfill_folds(database: Database) -> None:
    """Fold the documents that were stored by a release without editions."""
    waiting = sa.select(editions.c.key).where(editions.c.fold.is_(None)).limit(_BACKFILL_BATCH)
    while True:
        with database.read() as connection:
            keys = connection.scalars(waiting).all()
        if not keys:
            return
        with database.write() as connection:
            refold(connection, keys)


def _select(
    connection: sa.Connection, select: sa.Executable, values: Iterable[object]
) -> Iterator[Any]:
    for some in chunks(values):
        yield from connection.execute(select, {"some": some}).all()


def _described(document: Mapping[Any, Any]) -> _Row:
    langs = dict.fromkeys([document["lang"], *(lang for lang, _ in document["passages"])])
    address = edition_address(document["url"], langs) if document["url"] else None
    return _Row(
        document["key"],
        key_of(address.pattern) if address and address.pattern else None,
        address.lang if address else None,
        " ".join(langs),
        document["likeness"],
    )


class _Regrouping:
    """Reads all that is connected to some documents, groups it anew, and writes what changed."""

    def __init__(self, connection: sa.Connection, changed: Iterable[_Row]) -> None:
        self._connection = connection
        self._changed = {row.key: row for row in changed}
        self._stored: dict[str, _Row] = {}
        self._rows: dict[str, _Row] = {}
        self._asked: dict[str, set[object]] = defaultdict(set)
        self._links: set[Link] = set()
        self._rejections: dict[str, set[str]] = defaultdict(set)
        self._hreflangs: dict[str, str] = {}
        self._boilerplate: set[int] = set()

    def run(self, keys: Iterable[str]) -> None:
        wanted, linked = set(keys), set[str]()
        while wanted:
            linked |= self._read_links(wanted)
            wanted = (self._read_related(self._read_rows(wanted, linked)) | linked).difference(
                self._asked["key"]
            )
        private = private_among(self._connection, self._rows)
        folds = []
        for side in filter(None, ([key for key in self._rows if key not in private], private)):
            found = [self._edition(self._rows[key]) for key in side]
            pages = group_editions(found, self._links, self._rejections)
            folds += group_duplicates(pages, self._boilerplate, self._rejections)
        self._write(self._named(folds))

    def _read_links(self, keys: Collection[str]) -> set[str]:
        """Return the keys at both ends."""
        links = set()
        for first, second, verdict in _select(self._connection, _PAIRS, keys):
            if verdict == "rejected":
                self._rejections[first].add(second)
                self._rejections[second].add(first)
            else:
                links.add(Link(Evidence.ACCEPTED if verdict else Evidence.MINED, first, second))
        for key, target, lang in _select(self._connection, _HREFLANG, keys):
            self._hreflangs[key] = min(lang, self._hreflangs.get(key, lang))
            links.add(Link(Evidence.HREFLANG, *sorted((key, target))))
        self._links |= links
        return {key for link in links for key in (link.first, link.second)}

    def _read_rows(self, keys: set[str], linked: set[str]) -> list[_Row]:
        self._asked["key"].update(keys)
        self._read_by("key", keys.difference(self._stored), again=True)
        rows = {key: row for key in keys if (row := self._changed.get(key, self._stored.get(key)))}
        lacking = [
            key for key in keys if (not rows[key].text_langs if key in rows else key in linked)
        ]
        for source in _select(self._connection, _SOURCES, lacking):
            rows[source.key] = _described(source._mapping)
        self._rows |= rows
        return list(rows.values())

    def _read_related(self, rows: Sequence[_Row]) -> set[str]:
        """Return the keys that share a pattern, a fold or a text with these."""
        before = [self._stored[row.key] for row in rows if row.key in self._stored]
        found = self._read_by("pattern", (row.pattern for row in rows))
        found += self._read_by("fold", (row.fold for row in before if row.is_folded))
        alike = self._read_by("likeness", (row.likeness for row in rows))
        pages = Counter(likeness for likeness, _ in {(r.likeness, r.page) for r in alike if r.page})
        self._boilerplate |= {n for n, count in pages.items() if n and count > MOST_CANDIDATES}
        found += [row for row in alike if not (row.page and row.likeness in self._boilerplate)]
        return {row.key for row in found}

    def _read_by(self, column: str, values: Iterable[object], *, again: bool = False) -> list[_Row]:
        new = set(values) if again else set(values) - self._asked[column] - {None}
        self._asked[column] |= new
        rows = [_Row(*row) for row in _select(self._connection, _BY[column], new)]
        self._stored.update((row.key, row) for row in rows)
        return rows

    def _edition(self, row: _Row) -> Edition:
        written_in = row.text_langs.split()
        lang = self._hreflangs.get(row.key) or row.address_lang or written_in[0]
        is_named = row.address_lang is not None
        return Edition(row.key, lang, lang in written_in, is_named, row.pattern, row.likeness)

    def _named(self, folds: Iterable[list[Group]]) -> Iterator[_Row]:
        """A fold takes the key that most of its members have, unless a larger one took it."""
        taken: set[str | None] = {None}
        for pages in sorted(folds, key=lambda pages: -sum(map(len, pages))):
            keys = [edition.key for page in pages for edition in page]
            had = [self._stored[key].fold for key in keys if key in self._stored]
            free = [fold for fold in had if fold not in taken]
            fold = Counter(free).most_common(1)[0][0] if free else secrets.token_hex(8)
            taken.add(fold)
            for page in pages:
                first = min(edition.key for edition in page) if len(page) > 1 else None
                for edition in page:
                    yield self._rows[edition.key]._replace(
                        lang=edition.lang, page=first, fold=fold, is_folded=len(keys) > 1
                    )

    def _write(self, rows: Iterable[_Row]) -> None:
        if not (changed := [row for row in rows if row != self._stored.get(row.key)]):
            return
        insert = upsert(self._connection, editions)
        self._connection.execute(
            insert.on_conflict_do_update(
                index_elements=["key"], set_=dict(insert.excluded.items())
            ),
            [row._asdict() for row in changed],
        )
        requeue_documents(
            self._connection,
            (row.key for row in changed if row.key not in self._changed and self._has_moved(row)),
        )

    def _has_moved(self, row: _Row) -> bool:
        before = self._stored.get(row.key)
        return not before or (before.fold, before.lang) != (row.fold, row.lang)
