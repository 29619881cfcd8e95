"""The summary of a crawl pass: outcome counts, errors and deferred sites."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass

import sqlalchemy as sa

from anvesh import times
from crawler.fetch.dispatcher import CrawlPlan
from crawler.frontier.queue import count_due, last_visit
from crawler.recording.site_warnings import warnings_of
from crawler.recording.withheld import WITHHELD
from crawler.reports.empty_sources import cause_of
from crawler.reports.unrendered import browser_notices
from crawler.scope.url_filters import NamedSites, Site
from crawler.tables import frontier, sites
from crawler.visit import WAITS_FOR_OCR, Outcome, Role

_SUCCESSES = (Outcome.INDEXED, Outcome.READ, Outcome.NOINDEX, Outcome.EMPTY, *WITHHELD)


@dataclass(frozen=True, slots=True)
class Report:
    outcomes: Mapping[str, int]
    due: int
    # Sources that could not be read, and sites that could not be reached. Any fails the command.
    errors: list[str]
    seconds: float
    # Sites that asked for a long wait or reached the limit, and were left. That is no failure.
    deferrals: list[str]
    # About the sites that were crawled. They fail nothing.
    warnings: list[str]
    # Those that `errors` speak of.
    failed_sources: Collection[str]

    def __str__(self) -> str:
        counts = ", ".join(f"{n:,} {outcome}" for outcome, n in self.outcomes.items())
        rest = f" {self.due:,} more are due." if self.due else ""
        summary = f"Crawled for {self.seconds:.0f} s: {counts or 'no page visited'}.{rest}"
        return "\n".join([*self.errors, *self.deferrals, *self.warnings, summary])


def report_on(
    connection: sa.Connection,
    plan: CrawlPlan,
    outcome_counts: Counter[tuple[str, str]],
    crawled: Collection[str],
    since: float,
    seconds: float,
) -> Report:
    """`crawled` are the sites that had work, and were free to be visited, when the pass began."""
    named, now = NamedSites.read(connection), plan.clock()
    names = plan.chosen(named)
    outcomes: Counter[str] = Counter()
    by_site: dict[str, set[str]] = {}
    for (name, outcome), count in outcome_counts.items():
        outcomes[outcome] += count
        by_site.setdefault(name, set()).add(outcome)
    errors = []
    failed_sources: set[str] = set()
    for site in (named.by_name[name] for name in names if plan.sources or name in by_site):
        failed = dict(_failed_sources(connection, site, plan, since))
        own = list(failed.values())
        failed_sources |= failed.keys()
        if not own and by_site.get(site.name) == {Outcome.FAILED}:
            own = [f"{site.name}: every request failed: {_last_failure(connection, site)}"]
        errors += own
        if plan.sources and site.paused:
            errors.append(f"{site.name} is paused. `site resume {site.name}` takes it up again.")
    deferrals: list[str] = []
    for name, until in held_sites(connection, names, now).items():
        delay = _long_crawl_delay(connection, name)
        cause = f"its robots.txt has {delay}" if delay else "by HTTP 429 or Retry-After"
        notice = (
            f"{name} has asked for no requests in the next {times.duration(until - now)} "
            f"({cause}). It is left for a later pass, from {times.when(until)}."
        )
        # A pass that made the one request that a Crawl-delay allows has not failed.
        if plan.sources and not (delay and name in crawled):
            errors.append(notice)
        elif name in crawled or count_due(connection, [name], now):
            deferrals.append(notice)
    if plan.sources:
        limited = connection.scalars(sa.select(sites.c.name).where(sites.c.limited)).all()
        deferrals += [
            f"{name} stopped at the limit, and a running `up` leaves it there. "
            f"To go on, run `crawl` again or `site resume {name}`."
            for name in limited
            if name in names and name in crawled
        ]
    deferrals += browser_notices(connection, crawled)
    due = count_due(connection, names, now)
    warnings = [f"Warning: {text}" for name in crawled for text in warnings_of(connection, name)]
    return Report(
        dict(outcomes.most_common()), due, errors, seconds, deferrals, warnings, failed_sources
    )


def held_sites(connection: sa.Connection, names: Collection[str], now: float) -> dict[str, float]:
    held = sa.select(*sites.c["name", "held_until"]).where(
        sites.c.held_until > now, ~sites.c.paused
    )
    return {name: until for name, until in connection.execute(held) if name in names}


def _long_crawl_delay(connection: sa.Connection, site: str) -> str | None:
    """A long Crawl-delay is recorded in the detail of the visit to robots.txt."""
    details = sa.select(frontier.c.detail).filter_by(site=site, role=Role.ROBOTS)
    quoted = connection.scalar(details.where(frontier.c.detail.startswith("Crawl-delay")))
    return str(quoted) if quoted else None


def _failed_sources(
    connection: sa.Connection, site: Site, plan: CrawlPlan, since: float
) -> Iterator[tuple[str, str]]:
    """Yield each source that could not be read in this pass, with its error."""
    # A source that was mistyped once must not fail every later crawl of its site.
    for url in (url for url in site.sources if not plan.sources or url in plan.sources):
        row = last_visit(connection, url)
        has_just_failed = row and (row.visited_at or 0) >= since and row.outcome not in _SUCCESSES
        if (
            row
            and has_just_failed
            and row.outcome != Outcome.SCANNED
            and (plan.sources or row.outcome not in (Outcome.GONE, Outcome.THROTTLED))
        ):
            yield url, "\n  ".join(cause_of(row))


def unread_sources(connection: sa.Connection, urls: Iterable[str]) -> dict[str, str]:
    """Return the error of each source that is a scan that OCR could not read."""
    rows = {url: last_visit(connection, url) for url in urls}
    return {
        url: "\n  ".join(cause_of(row))
        for url, row in rows.items()
        if row and row.outcome == Outcome.SCANNED and not row.detail.startswith(WAITS_FOR_OCR)
    }


def _last_failure(connection: sa.Connection, site: Site) -> str:
    failed = sa.select(frontier.c.detail).filter_by(site=site.name, outcome=Outcome.FAILED)
    return str(connection.scalar(failed.order_by(frontier.c.visited_at.desc()).limit(1)))
