"""Connects the spider to the database: hands out due URLs and records finished visits."""

import time
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import sqlalchemy as sa

from anvesh.store.database import Database, chunks
from anvesh.store.settings import Settings
from crawler.frontier import leases, queue
from crawler.recording.recorder import Recorder
from crawler.scope.url_filters import NamedSites
from crawler.tables import sites
from crawler.visit import Role, Target, Visit

_SCAN_SECONDS = 2
# Requests that wait in Scrapy for one site: enough to keep it busy, too few to crowd out others.
_QUEUED_WITH_DELAY, _QUEUED_WITHOUT_DELAY = 4, 96
# A site that answers quickly may have more, since a large batch costs less to record for each page.
_QUEUED_SECONDS, _MOST_QUEUED = 1.5, 480
# But not in its first visits. A trap shows in those, and what is queued by then is still fetched.
_FIRST_VISITS = 500


@dataclass(frozen=True, slots=True)
class CrawlPlan:
    """What one run of the crawler is to do."""

    # None means all sites, including any that are added while it runs.
    sites: Sequence[str] | None = None
    limit: int | None = None
    # Overrides each site's own delay.
    delay_seconds: float | None = None
    # The seeds that the operator has just named, if any.
    sources: Sequence[str] = ()
    # If set, the pass ends as soon as this URL is not due, whichever crawl fetched it.
    only: str | None = None
    # With nothing due, it waits this long for URLs that soon will be, rather than restart.
    linger_seconds: float = 0.0
    # Whether its processes yield the processor to others, such as those that answer searches.
    # Such a run also leaves limited sites alone.
    in_background: bool = False
    # The scheduler's clock. It is sent to the crawl's process, so it must pickle.
    clock: Callable[[], float] = time.time

    def chosen(self, named: NamedSites) -> list[str]:
        return [name for name in named.by_name if self.sites is None or name in self.sites]

    def with_work(self, connection: sa.Connection, names: Iterable[str], now: float) -> list[str]:
        return queue.sites_with_work(connection, names, now, in_background=self.in_background)


class Dispatcher:
    def __init__(self, database: Database, settings: Settings, plan: CrawlPlan) -> None:
        self._database, self._settings, self._plan = database, settings, plan
        self._in_flight: dict[str, set[str]] = defaultdict(set)
        self._pages_left = 1 if plan.only else plan.limit or float("inf")
        self._busy: list[str] = []
        # Sites that asked for a long wait. They are resumed only while others are busy: two that
        # asked in turn would keep the pass from ending.
        self._deferred: set[str] = set()
        self._next_scan = 0.0
        # Each site's visits a second, in the last batch.
        self._rates: dict[str, float] = {}
        self._visit_counts: Counter[str] = Counter()
        self._exchanged_at = time.monotonic()
        self._sites_version: object = None
        self.named = NamedSites({}, frozenset())
        self._recorder = Recorder(self.named, settings)
        self.delays_seconds: dict[str, float] = {}
        # The visits to pages so far, by site and outcome.
        self.outcome_counts: Counter[tuple[str, str]] = Counter()
        self.is_finished = False

    @property
    def in_flight(self) -> int:
        return sum(map(len, self._in_flight.values()))

    def exchange(self, visits: Sequence[Visit]) -> list[Target]:
        """Record finished visits and return the URLs to request next, in one transaction."""
        now = self._plan.clock()
        self._measure_rates(visits)
        with self._database.write() as connection:
            self._record(connection, visits, now)
            self._find_work(connection, now)
            if self._plan.only:
                row = queue.row_of(connection, self._plan.only)
                self._pages_left = int(
                    bool(row and (row.due_at or now) < now and not self.in_flight)
                )
            in_flight = [site for site, urls in self._in_flight.items() if urls]
            held = leases.hold(connection, self._busy, self._settings.sites_at_once, in_flight)
            targets = [
                t for site in self._busy if site in held for t in self._take(connection, site, now)
            ]
            soon = now + self._plan.linger_seconds
            awaited = (s for s in self._plan.chosen(self.named) if s not in self._deferred)
            self.is_finished = not self.in_flight and not (
                self._pages_left and (self._busy or self._plan.with_work(connection, awaited, soon))
            )
        return targets

    def close(self, visits: Sequence[Visit]) -> None:
        """Record the last visits and release the leases. URLs in flight stay due."""
        with self._database.write() as connection:
            self._record(connection, visits, self._plan.clock(), is_last=True)
            leases.hold(connection, [], 0)

    def store_render_scores(self, site: str, scores: dict[str, int]) -> None:
        with self._database.write() as connection:
            connection.execute(sites.update().filter_by(name=site).values(render_scores=scores))

    def _measure_rates(self, visits: Sequence[Visit]) -> None:
        last, self._exchanged_at = self._exchanged_at, time.monotonic()
        seconds = max(self._exchanged_at - last, 0.01)
        counts = Counter(visit.target.site for visit in visits if visit.was_attempted)
        self._visit_counts.update(counts)
        self._rates = {
            site: count / seconds
            for site, count in counts.items()
            if self._visit_counts[site] > _FIRST_VISITS
        }

    def _record(
        self,
        connection: sa.Connection,
        visits: Sequence[Visit],
        now: float,
        *,
        is_last: bool = False,
    ) -> None:
        version = connection.execute(
            sa.select(sa.func.count(), sa.func.max(sites.c.changed_at))
        ).one()
        if version != self._sites_version:
            self._sites_version, self.named = version, NamedSites.read(connection)
            self._recorder.follow(self.named)
        if visits or is_last:
            for visit in self._recorder.record(connection, visits, now, is_last=is_last):
                if (visit.role or visit.target.role) is Role.PAGE and visit.was_attempted:
                    self.outcome_counts[visit.target.site, visit.outcome] += 1
        for visit in visits:
            self._in_flight[visit.target.site].discard(visit.target.url)
            if visit.wait_seconds and not self._plan.linger_seconds:
                self._deferred.add(visit.target.site)
            if not visit.was_attempted and visit.target.role is Role.PAGE:
                self._pages_left += 1

    def _find_work(self, connection: sa.Connection, now: float) -> None:
        """Busy sites keep their place, so that a site is not dropped half way."""
        asked = dict.fromkeys(self._busy)
        if time.monotonic() >= self._next_scan or not self.in_flight:
            asked |= dict.fromkeys(self._plan.chosen(self.named))
            self._next_scan = time.monotonic() + _SCAN_SECONDS
        self._busy = self._plan.with_work(connection, asked, now)
        is_suspended = sites.c.paused | (sa.func.coalesce(sites.c.held_until, 0) > now)
        if self._plan.in_background:
            is_suspended |= sites.c.limited
        for done in chunks(asked.keys() - self._busy):
            ended = sites.update().where(sites.c.name.in_(done), sites.c.pass_open, ~is_suspended)
            connection.execute(ended.values(pass_open=False, limited=False))
        if self._deferred.issuperset(self._busy):
            self._busy = []

    def _take(self, connection: sa.Connection, site: str, now: float) -> list[Target]:
        own = self.named.by_name[site].delay_seconds
        choices = (self._plan.delay_seconds, own, self._settings.delay_seconds)
        delay = self.delays_seconds[site] = next(c for c in choices if c is not None)
        in_flight = self._in_flight[site]
        earned = min(self._rates.get(site, 0.0) * _QUEUED_SECONDS, _MOST_QUEUED)
        most = _QUEUED_WITH_DELAY if delay else max(_QUEUED_WITHOUT_DELAY, earned)
        if (count := int(min(most - len(in_flight), self._pages_left))) <= 0:
            return []
        taken = queue.take_due(
            connection, site, count, in_flight, now, in_background=self._plan.in_background
        )
        in_flight.update(target.url for target in taken)
        self._pages_left -= sum(target.role is Role.PAGE for target in taken)
        return taken
