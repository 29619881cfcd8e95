"""The sites that an operator has named."""

import time
from collections.abc import Collection, Iterable
from dataclasses import asdict, dataclass

import sqlalchemy as sa

from anvesh.addresses import endpoint_of, site_of
from anvesh.store.database import Database, key_of, upsert
from crawler.frontier import discover, last_visit, sites_with_work
from crawler.tables import frontier, seeds, sites
from crawler.visit import Outcome, Target
from indexer.anchors import store_anchors
from indexer.collection import remove_documents


@dataclass(frozen=True, slots=True)
class SiteOptions:
    """Kept for a site until it is named again. None stands for the default."""

    delay_seconds: float | None = None
    max_depth: int | None = None
    temporary: bool = False


def register(database: Database, urls: Iterable[str], options: SiteOptions) -> list[str]:
    """Add canonical seed addresses, and return the names of their sites."""
    targets = [Target(url, site) for url in urls if (site := site_of(url))]
    names = list(dict.fromkeys(target.site for target in targets))
    values = asdict(options)
    with database.write() as connection:
        for name in names:
            insert = upsert(connection, sites).values(name=name, pass_open=True, **values)
            connection.execute(insert.on_conflict_do_update(index_elements=["name"], set_=values))
        for target in targets:
            row = {"key": key_of(target.url), "site": target.site, "url": target.url}
            connection.execute(upsert(connection, seeds).values(row).on_conflict_do_nothing())
        discover(connection, targets)
    return names


def recheck(database: Database, names: Iterable[str]) -> None:
    """Make every page of these sites due now, unless a pass is open: that one is resumed."""
    now = time.time()
    with database.write() as connection:
        for name in names:
            site = connection.execute(sites.select().where(sites.c.name == name)).one()
            is_open = site.pass_open and sites_with_work(connection, [name])
            again = sa.or_(frontier.c.outcome.is_(None), frontier.c.outcome == Outcome.FAILED)
            # Shallow pages first, as in the first pass.
            update = frontier.update().values(due_at=now - 1 / (frontier.c.depth + 1.0))
            connection.execute(
                update.where(frontier.c.site == name, again if is_open else sa.true())
            )
            connection.execute(sites.update().where(sites.c.name == name).values(pass_open=True))


def forget_temporary(database: Database) -> None:
    """Remove the demo's site, and its pages from the index."""
    temporary = sa.select(sites.c.name).where(sites.c.temporary)
    with database.write() as connection:
        urls = connection.scalars(
            sa.select(frontier.c.url).where(frontier.c.site.in_(temporary))
        ).all()
        store_anchors(connection, dict.fromkeys(urls, ()))
        remove_documents(connection, urls)
        connection.execute(sites.delete().where(sites.c.temporary))


def site_names(database: Database, *, temporary: bool = False) -> list[str]:
    """Return the named sites, with the demo's if `temporary`."""
    names = sa.select(sites.c.name).where(sa.true() if temporary else ~sites.c.temporary)
    with database.read() as connection:
        return list(connection.scalars(names.order_by(sites.c.name)))


def troubled_seeds(
    connection: sa.Connection, names: Collection[str], sources: Collection[str], since: float
) -> list[str]:
    """Say what went wrong with each of `sources`, or given none, with each seed of the sites."""
    # A seed that was mistyped once must not fail every later crawl of its site.
    fine = [Outcome.INDEXED, Outcome.NOINDEX, Outcome.EMPTY, *([] if sources else [Outcome.GONE])]
    troubles = []
    for url in (
        sources or connection.scalars(sa.select(seeds.c.url).where(seeds.c.site.in_(names))).all()
    ):
        row = last_visit(connection, url)
        if row and (row.visited_at or 0) >= since and row.outcome not in fine:
            detail = "the redirects do not end" if row.outcome == Outcome.REDIRECTED else row.detail
            troubles.append(": ".join(filter(None, (row.url, row.outcome, detail))))
    return troubles


def named_endpoints(database: Database) -> frozenset[tuple[str, int]]:
    """Return the host and port of every seed."""
    with database.read() as connection:
        return frozenset(map(endpoint_of, connection.scalars(sa.select(seeds.c.url))))
