"""The pairs in the database: candidates, the choice among them, and people's verdicts."""

import math
import time
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

import sqlalchemy as sa

from anvesh.errors import AnveshError
from anvesh.store.database import chunks, key_of, upsert
from crawler.pairs.grouping import Edge, Page, chosen_pairs, winners
from indexer.documents.folds import refold
from indexer.tables import documents, pairs

# A candidate below these log odds is not kept. One above it is a rival, and is shown as doubtful.
MIN_CANDIDATE_ODDS = -3.0

_FIRST, _SECOND = documents.alias("one"), documents.alias("other")
_WITH_PAGES = (
    sa.select(pairs)
    .add_columns(_FIRST.c.id.label("first_id"), _SECOND.c.id.label("second_id"))
    .add_columns(_FIRST.c.likeness.label("first_like"), _SECOND.c.likeness.label("second_like"))
    .join(_FIRST, _FIRST.c.key == pairs.c.first)
    .join(_SECOND, _SECOND.c.key == pairs.c.second)
)
# A page that turns private keeps its pairs until the next round of mining.
_IS_PUBLIC = ~_FIRST.c.is_private & ~_SECOND.c.is_private


class Hint(StrEnum):
    """How a candidate pair was found."""

    HREFLANG = "hreflang"
    SWITCH = "language switch"
    ADDRESS = "address"
    SEARCH = "search"
    # Each is paired with a third page, and they were not found from each other.
    THIRD_LANGUAGE = "third language"


class Verdict(StrEnum):
    ACCEPTED = "accepted"
    REJECTED = "rejected"


class Standing(StrEnum):
    PAIRED = "paired"
    UNREVIEWED = "unreviewed"
    DOUBTFUL = "doubtful"
    ACCEPTED = "accepted"
    REJECTED = "rejected"


_UNJUDGED = pairs.c.verdict.is_(None)
_BY_STANDING = {
    Standing.PAIRED: pairs.c.is_chosen,
    Standing.UNREVIEWED: pairs.c.is_chosen & _UNJUDGED,
    Standing.DOUBTFUL: ~pairs.c.is_chosen & _UNJUDGED,
    Standing.ACCEPTED: pairs.c.verdict == Verdict.ACCEPTED,
    Standing.REJECTED: pairs.c.verdict == Verdict.REJECTED,
}


@dataclass(frozen=True, slots=True)
class Pair:
    """The languages are in alphabetical order."""

    ids: tuple[str, str]
    langs: tuple[str, str]
    score: float
    hint: Hint
    verdict: Verdict | None


@dataclass(frozen=True, slots=True)
class Candidate:
    # The language and the key of each page.
    sides: tuple[tuple[str, str], tuple[str, str]]
    odds: float
    hint: Hint


def known_candidates(connection: sa.Connection, keys: Iterable[str]) -> list[tuple[str, str]]:
    """Return the keys of the candidate pairs that these pages are in."""
    return [both for both, row in _rows(connection, keys).items() if not _is_implied(row)]


def replace_candidates(
    connection: sa.Connection, keys: Collection[str], found: Iterable[Candidate]
) -> None:
    """Replace these pages' candidates, except those with a verdict, and choose the pairs again.

    `found` must hold those of the `known_candidates` that are still possible.
    """
    touched = set(keys) | {key for both in _rows(connection, keys) for key in both}
    for some in chunks(keys):
        connection.execute(pairs.delete().where(_touching(some), _UNJUDGED))
    found = list(found)
    _store(connection, found, is_chosen=False)
    _choose(connection, touched | {key for candidate in found for _, key in candidate.sides})


def drop_private_pairs(connection: sa.Connection) -> set[tuple[str, str]]:
    """Delete the pairs of pages that have turned private, judged or not. Return their languages."""
    private = sa.select(documents.c.key).filter_by(is_private=True)
    delete = pairs.delete().where(pairs.c.first.in_(private) | pairs.c.second.in_(private))
    if dropped := connection.execute(delete.returning(pairs)).all():
        _choose(connection, {key for row in dropped for key in (row.first, row.second)})
    return {(row.first_lang, row.second_lang) for row in dropped}


def judge(
    connection: sa.Connection, ids: tuple[str, str], verdict: Verdict | None, user: str
) -> None:
    """Accepting a pair takes back the acceptance of any other that it rules out."""
    row = _require(connection, ids)
    if verdict is Verdict.ACCEPTED:
        rivals = pairs.update().where(_touching([row.first, row.second]))
        rivals = rivals.filter_by(first_lang=row.first_lang, second_lang=row.second_lang)
        connection.execute(rivals.filter_by(verdict=verdict).values(verdict=None, judged_by=None))
    own = pairs.update().filter_by(first=row.first, second=row.second)
    connection.execute(own.values(verdict=verdict, judged_by=verdict and user))
    _choose(connection, {row.first, row.second})


def require_pair(connection: sa.Connection, ids: tuple[str, str]) -> Pair:
    return _pair(_require(connection, ids))


def list_pairs(
    connection: sa.Connection,
    standing: Standing = Standing.PAIRED,
    langs: Collection[str] = (),
    start: int = 0,
    count: int | None = None,
) -> list[Pair]:
    """The least confident come first, but among the doubtful the likeliest."""
    order = pairs.c.odds.desc() if standing is Standing.DOUBTFUL else pairs.c.odds
    select = _selected(standing, langs).order_by(order, pairs.c.first, pairs.c.second)
    return list(map(_pair, connection.execute(select.offset(start).limit(count))))


def count_pairs(
    connection: sa.Connection, standing: Standing, langs: Collection[str] = ()
) -> dict[tuple[str, str], int]:
    """Count them by their languages, the largest number first."""
    both, count = pairs.c["first_lang", "second_lang"], sa.func.count()
    select = _selected(standing, langs).with_only_columns(*both, count).group_by(*both)
    rows = connection.execute(select.order_by(count.desc(), *both))
    return {(row.first_lang, row.second_lang): row[2] for row in rows}


def _selected(standing: Standing, langs: Collection[str]) -> sa.Select[Any]:
    with_each = ((pairs.c.first_lang == lang) | (pairs.c.second_lang == lang) for lang in langs)
    return _WITH_PAGES.where(_IS_PUBLIC, _BY_STANDING[standing], *with_each)


def _require(connection: sa.Connection, ids: tuple[str, str]) -> sa.Row[Any]:
    keys = list(map(key_of, ids))
    select = _WITH_PAGES.where(_IS_PUBLIC, pairs.c.first.in_(keys), pairs.c.second.in_(keys))
    if row := connection.execute(select).first():
        return row
    raise AnveshError("Those two pages are not a known pair. One may have changed or gone.")


def _pair(row: sa.Row[Any]) -> Pair:
    return Pair(
        (row.first_id, row.second_id),
        (row.first_lang, row.second_lang),
        round(1 / (1 + math.exp(-row.odds)), 4),
        Hint(row.hint),
        row.verdict and Verdict(row.verdict),
    )


def _touching(keys: Collection[str]) -> sa.ColumnElement[bool]:
    return pairs.c.first.in_(keys) | pairs.c.second.in_(keys)


def _rows(connection: sa.Connection, keys: Iterable[str]) -> dict[tuple[str, str], sa.Row[Any]]:
    found = (connection.execute(_WITH_PAGES.where(_touching(some))) for some in chunks(keys))
    return {(row.first, row.second): row for rows in found for row in rows}


def _is_implied(row: sa.Row[Any]) -> bool:
    return bool(row.hint == Hint.THIRD_LANGUAGE and not row.verdict)


def _edge(row: sa.Row[Any]) -> Edge:
    first = Page(row.first_lang, row.first, row.first_like or row.first)
    second = Page(row.second_lang, row.second, row.second_like or row.second)
    is_accepted = row.verdict == Verdict.ACCEPTED if row.verdict else None
    return Edge((first, second), row.odds, row.hint != Hint.SEARCH, is_accepted)


def _store(connection: sa.Connection, found: Iterable[Candidate], *, is_chosen: bool) -> None:
    rows = [
        {"first": first, "second": second, "first_lang": first_lang, "second_lang": second_lang}
        | {"odds": one.odds, "hint": one.hint, "is_chosen": is_chosen, "found_at": time.time()}
        for one in found
        for (first_lang, first), (second_lang, second) in [sorted(one.sides)]
    ]
    if rows:
        insert = upsert(connection, pairs)
        scored = {name: insert.excluded[name] for name in ("odds", "hint")}
        connection.execute(
            insert.on_conflict_do_update(index_elements=["first", "second"], set_=scored), rows
        )


def _groups_of(
    connection: sa.Connection, keys: Collection[str]
) -> tuple[dict[tuple[str, str], sa.Row[Any]], set[Edge]]:
    """Return the rows and the winners among all the pages that are or were grouped with these."""
    rows: dict[tuple[str, str], sa.Row[Any]] = {}
    read: set[str] = set()
    members: set[str] = set()
    won: set[Edge] = set()
    joining = set(keys)
    while joining:
        members |= joining
        rows |= _rows(connection, joining - read)
        read |= joining
        # Who wins depends on the rivals at both ends.
        near = {key for both in rows if not joining.isdisjoint(both) for key in both} - read
        rows |= _rows(connection, near)
        read |= near
        edges = winners(_edge(row) for row in rows.values() if not _is_implied(row))
        won = {edge for edge in edges if any(page.key in members for page in edge.pages)}
        former = (both for both, r in rows.items() if r.is_chosen and not members.isdisjoint(both))
        joining = {page.key for edge in won for page in edge.pages}.union(*former) - members
    return {both: row for both, row in rows.items() if members.issuperset(both)}, won


def _choose(connection: sa.Connection, keys: Collection[str]) -> None:
    """Whole groups are chosen anew from their candidates, whichever page came last."""
    rows, won = _groups_of(connection, keys)
    rejected = {_edge(row).pages for row in rows.values() if row.verdict == Verdict.REJECTED}
    chosen = {(a.key, b.key): (a, b, odds) for (a, b), odds in chosen_pairs(won, rejected).items()}
    own = (pairs.c.first == sa.bindparam("one")) & (pairs.c.second == sa.bindparam("other"))
    changed, gone = [], []
    for both, row in rows.items():
        if (both in chosen) != row.is_chosen:
            changed.append({"one": row.first, "other": row.second, "is_chosen": both in chosen})
        if both not in chosen and _is_implied(row):
            gone.append({"one": row.first, "other": row.second})
    for statement, values in ((pairs.update(), changed), (pairs.delete(), gone)):
        if values:
            connection.execute(statement.where(own), values)
    implied = (
        Candidate(((a.lang, a.key), (b.lang, b.key)), odds, Hint.THIRD_LANGUAGE)
        for both, (a, b, odds) in chosen.items()
        if both not in rows or _is_implied(rows[both])
    )
    _store(connection, implied, is_chosen=True)
    refold(connection, {*keys, *(key for both in rows for key in both)})
