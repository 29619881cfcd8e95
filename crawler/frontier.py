"""The frontier: every known address, and when it is due. Kept in the database, so crawls resume."""

import time
from collections.abc import Collection, Iterable, Sequence
from dataclasses import asdict, dataclass
from typing import Any

import sqlalchemy as sa

from anvesh.languages.text import clean, shorten
from anvesh.store.database import chunks, key_of, upsert
from crawler.tables import frontier, sites
from crawler.visit import Outcome, Target, Visit
from indexer.anchors import store_anchors
from indexer.collection import remove_documents, store_documents

_RETRY_SECONDS = 3600


@dataclass(frozen=True, slots=True)
class Standing:
    """How the crawl of some sites stands: visits by their outcome, and what is due."""

    outcomes: dict[str, int]
    due: int

    @property
    def visited(self) -> int:
        return sum(self.outcomes.values())


def discover(connection: sa.Connection, found: Iterable[Target]) -> None:
    """Add the addresses that are new and on a named site. Note a shorter way to a known one."""
    limits = dict(connection.execute(sa.select(sites.c.name, sites.c.max_depth)).all())
    nearest = sorted((target for target in found if target.site in limits), key=lambda t: t.depth)
    targets: dict[str, Target] = {}
    for target in nearest:
        targets.setdefault(key_of(target.url), target)
    now = time.time()
    for keys in chunks(targets):
        chosen = frontier.c.key.in_(keys)
        for key, depth in connection.execute(
            sa.select(frontier.c.key, frontier.c.depth).where(chosen)
        ).all():
            target = targets.pop(key)
            if target.depth < depth:
                # Under a depth limit its links may now be within reach, so it is read again.
                again = {} if limits[target.site] is None else {"due_at": now}
                connection.execute(
                    frontier.update()
                    .where(frontier.c.key == key)
                    .values(depth=target.depth, **again)
                )
    if targets:
        rows = [
            # A microsecond apart, so that they are visited in the order in which they were found.
            {"key": key, "due_at": now - (len(targets) - number) / 1e6, **asdict(target)}
            for number, (key, target) in enumerate(targets.items())
        ]
        connection.execute(upsert(connection, frontier).on_conflict_do_nothing(), rows)


def take_due(
    connection: sa.Connection, site: str, count: int, but: Collection[str]
) -> list[Target]:
    """Return up to `count` of a site's due addresses, oldest first, except those in `but`."""
    columns = sa.select(frontier.c.url, frontier.c.site, frontier.c.depth, frontier.c.redirects)
    due = columns.where(_is_due(site)).order_by(frontier.c.due_at).limit(count + len(but))
    return [Target(*row) for row in connection.execute(due).all() if row.url not in but][:count]


def sites_with_work(connection: sa.Connection, among: Iterable[str]) -> list[str]:
    return [
        name for name in among if connection.scalar(sa.select(sa.exists().where(_is_due(name))))
    ]


def record(connection: sa.Connection, visits: Sequence[Visit], revisit_seconds: float) -> None:
    """Keep what the visits found, and plan the next ones."""
    if not visits:
        return
    read = (visit for visit in visits if visit.document or visit.outcome.removes_page)
    store_anchors(connection, {visit.target.url: visit.anchors for visit in read})
    store_documents(connection, [visit.document for visit in visits if visit.document])
    remove_documents(connection, [v.target.url for v in visits if v.outcome.removes_page])
    now, retry_seconds = time.time(), min(_RETRY_SECONDS, revisit_seconds)
    connection.execute(
        frontier.update().where(frontier.c.key == sa.bindparam("visited")),
        [
            {
                "visited": key_of(visit.target.url),
                "visited_at": now,
                "due_at": now
                + (retry_seconds if visit.outcome is Outcome.FAILED else revisit_seconds),
                "outcome": visit.outcome,
                "detail": shorten(clean(visit.detail), 500),
            }
            for visit in visits
        ],
    )
    discover(connection, (target for visit in visits for target in visit.found))


def standing(connection: sa.Connection, names: Collection[str], since: float = 0.0) -> Standing:
    count = sa.func.count()
    visited = sa.select(frontier.c.outcome, count).where(
        frontier.c.site.in_(names), frontier.c.visited_at >= since
    )
    outcomes = connection.execute(visited.group_by(frontier.c.outcome).order_by(count.desc()))
    due = sum(connection.scalar(sa.select(count).where(_is_due(name))) or 0 for name in names)
    return Standing(dict(outcomes.all()), due)


def last_visit(connection: sa.Connection, url: str) -> sa.Row[Any] | None:
    """Return the frontier's row for `url`, or for where its redirects lead.

    The row of a redirect is returned only if they go round in a loop.
    """
    passed: set[str] = set()
    while row := connection.execute(frontier.select().filter_by(key=key_of(url))).first():
        if row.outcome != Outcome.REDIRECTED or url in passed:
            break
        passed.add(url)
        url = row.detail.removeprefix("to ")
    return row


def _is_due(site: str) -> sa.ColumnElement[bool]:
    limit = sa.select(sites.c.max_depth).where(sites.c.name == site).scalar_subquery()
    return sa.and_(
        frontier.c.site == site,
        frontier.c.due_at <= time.time(),
        frontier.c.depth <= sa.func.coalesce(limit, frontier.c.depth),
    )
