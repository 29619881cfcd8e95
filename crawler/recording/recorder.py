"""Stores the results of a batch of visits, and schedules each URL's recrawl."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import sqlalchemy as sa

from anvesh.store.database import chunks, key_of, upsert
from anvesh.store.settings import Settings
from crawler.frontier.canonical import merge_canonical
from crawler.frontier.discovery import discover
from crawler.frontier.pictures import admit_pictures, without_surplus_thumbnails
from crawler.frontier.queue import update_rows
from crawler.frontier.robots_rules import store_rules
from crawler.links.graph import store_links
from crawler.recording.cut_short import unless_worse_copy
from crawler.recording.faceted_lists import FacetedLists
from crawler.recording.frontier_columns import Row, Rows, changed_columns, trap_digest
from crawler.recording.privacy import with_privacy
from crawler.recording.scans import queue_scans, unless_same_scan
from crawler.recording.site_warnings import store_warnings
from crawler.recording.soft_404s import Soft404s, requeue_false_sitemaps
from crawler.recording.titles import store_titled
from crawler.recording.withheld import without_withheld
from crawler.robotstxt import RobotsTxt
from crawler.scope.traps import url_pattern_key
from crawler.scope.url_filters import NamedSites, names_picture
from crawler.tables import frontier, shapes, sites
from crawler.visit import Outcome, Outlink, Priority, Role, Target, Visit
from indexer.documents.anchors import store_aliases, store_anchors
from indexer.documents.folds import refold
from indexer.documents.store import remove_documents
from indexer.extraction.pictures import is_picture
from indexer.tables import alternates

_REMEMBERED_LINKS = 50_000
_HAS_NEAR_DUPLICATE = sa.select(
    sa.exists().where(
        frontier.c.wording == sa.bindparam("digest"), frontier.c.key != sa.bindparam("own")
    )
)


class Recorder:
    def __init__(self, named: NamedSites, settings: Settings) -> None:
        self._settings, self._soft_404s = settings, Soft404s(named)
        self.follow(named)

    def follow(self, named: NamedSites) -> None:
        """Go on under the sites' new settings. Only the visits that wait for a batch are kept."""
        waiting = self._soft_404s.waiting
        self._named, self._soft_404s, self._lists = named, Soft404s(named), FacetedLists(named)
        self._soft_404s.waiting = waiting
        # Every page has the same menu. This cache saves a frontier lookup for each of its links.
        self._depths: dict[str, int] = {}

    def record(
        self,
        connection: sa.Connection,
        visits: Sequence[Visit],
        now: float,
        *,
        is_last: bool = False,
    ) -> list[Visit]:
        """Return the visits as recorded. Some may wait for a later batch, up to the last."""
        self._hold_sites(connection, visits, now)
        visits = self._soft_404s.screen(connection, visits, now, is_last=is_last)
        self._store(connection, visits, now)
        self._lists.release(connection, {visit.target.site for visit in visits}, now)
        return visits

    def _store(self, connection: sa.Connection, visits: Sequence[Visit], now: float) -> None:
        made = {v.target.url: v for v in visits if v.was_attempted}
        if robots := [
            Outlink(url, role=Role.ROBOTS)
            for url, v in made.items()
            if v.target.role is Role.ROBOTS
        ]:
            discover(connection, self._named, robots, now)
        found = connection.execute(frontier.select().where(frontier.c.key.in_(map(key_of, made))))
        # The operator may have removed or excluded a URL while it was being fetched.
        rows = {row["url"]: row for row in found.mappings() if row["due_at"] is not None}
        visits = [with_privacy(made[u], rows[u], self._named) for u in made if u in rows]
        visits = [unless_same_scan(connection, v, rows[v.target.url]) for v in visits]
        visits = [unless_worse_copy(connection, v, rows[v.target.url]) for v in visits]
        visits = without_withheld(connection, visits)
        if not visits:
            return
        fetched = [v for v in visits if not (v.outcome.is_error or v.is_unmodified)]
        near_duplicates = {
            v.target.url for v in fetched if _is_near_duplicate(connection, v, rows[v.target.url])
        }
        outlinks, most_pictures = (
            self._outlinks(fetched, near_duplicates),
            self._settings.max_pictures,
        )
        wanted = without_surplus_thumbnails(connection, self._named, outlinks, most_pictures)
        new = discover(connection, self._named, wanted, now)
        new -= self._lists.learn(connection, fetched, rows, new)
        # Before the pages, so that a new one joins its editions' fold as it is stored.
        declaring = _store_alternates(connection, fetched)
        relinked = _store_pages(connection, fetched, rows)
        refold(connection, declaring)
        changes = changed_columns(visits, rows, new, self._named, self._settings, now)
        update_rows(connection, changes)
        store_warnings(connection, visits)
        requeue_false_sitemaps(connection, self._named, visits, now)
        queue_scans(connection, visits, self._settings.ocr_queue_bytes, now)
        # An address need not show that it leads to a picture.
        unnamed = (v.target.url for v in fetched if v.scan and is_picture(v.scan.data))
        admit_pictures(connection, [*filter(names_picture, new), *unnamed], most_pictures)
        merge_canonical(connection, [row["key"] for row in rows.values()], now)
        for visit in fetched:
            if visit.robots:
                store_rules(connection, visit.target.url, visit.robots)
            if visit.robots and rows[visit.target.url]["gist"] != visit.content_digest:
                _apply_robots(connection, visit.target, visit.robots, now)
        changed = Counter(v.target.site for v in fetched if v.target.url in relinked)
        for site, count in Counter(visit.target.site for visit in visits).items():
            counts = {
                "unreviewed": sites.c.unreviewed + count,
                "relinked": sites.c.relinked + changed[site],
            }
            connection.execute(sites.update().filter_by(name=site).values(counts))

    def _hold_sites(self, connection: sa.Connection, visits: Sequence[Visit], now: float) -> None:
        waits = sorted((v.wait_seconds, v.target.site) for v in visits if v.wait_seconds)
        for site, seconds in {site: seconds for seconds, site in waits}.items():
            connection.execute(sites.update().filter_by(name=site).values(held_until=now + seconds))

    def _outlinks(self, visits: Sequence[Visit], near_duplicates: set[str]) -> Iterator[Outlink]:
        if len(self._depths) > _REMEMBERED_LINKS:
            self._depths.clear()
        for visit in visits:
            depth, is_near_duplicate = visit.target.depth + 1, visit.target.url in near_duplicates
            origin: dict[str, Any] = {
                "is_from_near_duplicate": is_near_duplicate,
                "found_by": visit.leads_by,
                "referrer": key_of(visit.target.url),
            }
            yield from (replace(outlink, **origin) for outlink in visit.outlinks)
            for url in visit.links:
                if depth < self._depths.get(url, depth + 1):
                    if not is_near_duplicate:
                        self._depths[url] = depth
                    yield Outlink(url, depth, **origin)


def _store_pages(connection: sa.Connection, visits: Sequence[Visit], rows: Rows) -> set[str]:
    """Return the pages whose place in the link graph changed."""
    pages = {v.target.url: v for v in visits if v.target.role is Role.PAGE or v.document}
    private = {url for url, visit in pages.items() if visit.is_private}
    store_anchors(connection, {url: visit.anchors for url, visit in pages.items()}, private)
    store_aliases(
        connection,
        {
            v.target.url: v.canonical_target if v.outcome is Outcome.REDIRECTED else None
            for v in visits
        },
    )
    # Read anew, since a feed or a sitemap of this very batch may have given a date.
    listed = sa.select(
        frontier.c.url, sa.func.coalesce(*frontier.c["listed_date", "listed_change"])
    )
    dates = dict(connection.execute(listed.where(frontier.c.key.in_(map(key_of, pages)))).all())
    store_titled(connection, [visit.dated(dates.get(url)) for url, visit in pages.items()])
    gone = {url for url, visit in pages.items() if rows[url]["lang"] and not visit.document}
    remove_documents(connection, gone)
    return gone | store_links(connection, {url: v.links for url, v in pages.items() if v.document})


def _is_near_duplicate(connection: sa.Connection, visit: Visit, row: Row) -> bool:
    """Tell whether a page with the same URL pattern has the same words, and count it if so."""
    if not (digest := trap_digest(visit)):
        return False
    is_near_duplicate = bool(
        connection.scalar(_HAS_NEAR_DUPLICATE, {"digest": digest, "own": row["key"]})
    )
    if is_near_duplicate and row["read_at"] is None:
        first = upsert(connection, shapes).values(
            key=url_pattern_key(row["url"]), site=row["site"], barren=1
        )
        more = {"barren": shapes.c.barren + 1}
        connection.execute(first.on_conflict_do_update(index_elements=["key"], set_=more))
    return is_near_duplicate


def _store_alternates(connection: sa.Connection, visits: Sequence[Visit]) -> set[str]:
    """Return the keys of the pages that have hreflang links."""
    rows = [
        {"key": key_of(found.source), "target": key_of(found.target), "lang": found.lang}
        for visit in visits
        for found in visit.alternates
    ]
    known = {
        key
        for keys in chunks({row["key"] for row in rows})
        for key in connection.scalars(sa.select(frontier.c.key).where(frontier.c.key.in_(keys)))
    }
    if rows := [row for row in rows if row["key"] in known]:
        connection.execute(upsert(connection, alternates).on_conflict_do_nothing(), rows)
    return known


def _apply_robots(connection: sa.Connection, file: Target, robots: RobotsTxt, now: float) -> None:
    """Prioritise the pages that new rules forbid or allow. A forbidden one costs no request."""
    origin = file.url.removesuffix("robots.txt")
    concerned = sa.select(*frontier.c["key", "url", "outcome"]).where(
        frontier.c.site == file.site,
        frontier.c.due_at > now,
        frontier.c.lang.is_not(None) | frontier.c.outcome.in_([Outcome.ROBOTS, Outcome.SCANNED]),
    )
    affected = {
        key: {"due_at": now - Priority.EARLY}
        for key, url, outcome in connection.execute(concerned)
        if url.startswith(origin) and robots.allows(url) == (outcome == Outcome.ROBOTS)
    }
    update_rows(connection, affected)
