"""One crawl's dealings with the database: it hands out addresses and takes back visits."""

import time
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from anvesh.store.database import Database
from anvesh.store.settings import Settings
from crawler import frontier, leases
from crawler.tables import sites
from crawler.visit import Target, Visit

_SITES_AT_ONCE = 32
_SURVEY_SECONDS = 60
# Requests that wait in Scrapy for one site: enough to keep it busy, too few to crowd out others.
_QUEUED_WITH_DELAY, _QUEUED_WITHOUT_DELAY = 4, 48


@dataclass(frozen=True, slots=True)
class Pass:
    """What one run of the crawler is to do."""

    sites: Sequence[str]
    limit: int | None = None
    # In place of each site's own delay.
    delay_seconds: float | None = None
    # The seeds that the operator has just named, if any.
    sources: Sequence[str] = ()


class Ledger:
    def __init__(self, database: Database, settings: Settings, plan: Pass) -> None:
        self._database, self._settings, self._plan = database, settings, plan
        self._underway: dict[str, set[str]] = defaultdict(set)
        self._allowance = plan.limit if plan.limit is not None else float("inf")
        self._busy = list(plan.sites)
        self._next_survey = time.monotonic() + _SURVEY_SECONDS
        self.delays_seconds: dict[str, float] = {}
        self.is_finished = False

    def exchange(self, visits: Sequence[Visit]) -> list[Target]:
        """Record finished visits and return the addresses to request next, in one transaction."""
        targets: list[Target] = []
        with self._database.write() as connection:
            frontier.record(connection, visits, self._settings.revisit_hours * 3600)
            for visit in visits:
                self._underway[visit.target.site].discard(visit.target.url)
            linked = {target.site for visit in visits for target in visit.found}
            if time.monotonic() > self._next_survey and self._busy:
                # A long crawl of one site must not keep the others from their revisits.
                linked, self._next_survey = (
                    set(self._plan.sites),
                    time.monotonic() + _SURVEY_SECONDS,
                )
            asked = dict.fromkeys([*self._busy, *linked.intersection(self._plan.sites)])
            self._busy = frontier.sites_with_work(connection, asked)
            done = sites.c.name.in_(asked.keys() - self._busy)
            connection.execute(sites.update().where(done).values(pass_open=False))

            for site, own in leases.hold(connection, self._busy[:_SITES_AT_ONCE]).items():
                choices = (self._plan.delay_seconds, own, self._settings.delay_seconds)
                delay = self.delays_seconds[site] = next(c for c in choices if c is not None)
                underway = self._underway[site]
                room = (_QUEUED_WITH_DELAY if delay else _QUEUED_WITHOUT_DELAY) - len(underway)
                taken = frontier.take_due(
                    connection, site, int(min(room, self._allowance)), underway
                )
                underway.update(target.url for target in taken)
                self._allowance -= len(taken)
                targets += taken
        is_idle = not any(self._underway.values())
        self.is_finished = is_idle and not (self._busy and self._allowance)
        return targets

    def close(self, visits: Sequence[Visit]) -> None:
        """Record the last visits and give the sites back. What is under way stays due."""
        with self._database.write() as connection:
            frontier.record(connection, visits, self._settings.revisit_hours * 3600)
            leases.hold(connection, [])
