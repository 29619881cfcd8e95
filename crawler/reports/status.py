"""The status of sites and URLs, for the operators' page, the API and the commands.

The records' class and field names are part of the OpenAPI schema.
"""

from collections import Counter
from dataclasses import dataclass
from typing import Any

import numpy as np
import sqlalchemy as sa

from anvesh.addresses import canonical_url
from anvesh.errors import AnveshError
from anvesh.site_kinds import Kind
from anvesh.store.settings import Settings
from crawler.frontier.leases import is_leased
from crawler.frontier.ocr_queue import OcrProgress, progress_of
from crawler.frontier.queue import count_due, first_known
from crawler.login import quotable
from crawler.recording import recrawl_state
from crawler.recording.site_warnings import warnings_of
from crawler.reports.unrendered import unrendered
from crawler.schedule import change_rates
from crawler.scope.url_filters import NamedSites, Render, Scope, Site
from crawler.tables import frontier, sites
from crawler.visit import Outcome, Role
from indexer.documents.anchors import anchors_of
from indexer.documents.store import count_methods
from indexer.tables import extractions, link_scores

PAGE_SIZE = 50


@dataclass(frozen=True, slots=True)
class SiteStanding:
    """Times are seconds since 1970."""

    name: str
    sources: tuple[str, ...]
    # crawling, waiting (something is due), idle, paused, held (it asked us to wait), or limited
    # (`crawl --limit` stopped in it).
    state: str
    kind: Kind
    is_kind_guessed: bool
    scope: Scope
    include: tuple[str, ...]
    exclude: tuple[str, ...]
    delay_seconds: float | None
    max_depth: int | None
    render: Render
    due: int
    next_visit_at: float | None
    # Its pages by their last outcome, and those in the index by their language.
    outcomes: dict[str, int]
    languages: dict[str, int]
    feeds: int
    sitemaps: int
    # Its indexed files, and pages in legacy fonts, by how their text was had.
    methods: dict[str, int]
    # None if no file waits for OCR.
    ocr: OcrProgress | None
    # Such as a broken certificate, or a cookie that chooses the language.
    warnings: list[str]
    # Its pages that should have been rendered, but for which there was no browser.
    need_browser: int
    # How the crawler logs in to it, if it does: basic, header, cookie or form.
    login: str | None

    @property
    def indexed(self) -> int:
        return sum(self.languages.values())


@dataclass(frozen=True, slots=True)
class Entry:
    url: str
    role: Role
    outcome: Outcome | None
    detail: str
    visited_at: float | None
    next_visit_at: float | None


@dataclass(frozen=True, slots=True)
class Fetch:
    at: float
    outcome: Outcome
    detail: str
    # None at a first visit, or one that could not tell.
    changed: bool | None


@dataclass(frozen=True, slots=True)
class LinkStanding:
    in_links: int
    out_links: int
    pagerank: float
    link_ratio: float
    hub: float


@dataclass(frozen=True, slots=True)
class AddressStanding:
    entry: Entry
    site: str
    depth: int
    lang: str | None
    # The latest first.
    history: list[Fetch]
    # The estimated time between its changes, once it has been revisited.
    change_seconds: float | None
    links: LinkStanding | None
    anchors: list[str]


def site_statuses(connection: sa.Connection, now: float) -> list[SiteStanding]:
    return [
        site_status(connection, site, now) for site in NamedSites.read(connection).by_name.values()
    ]


def site_status(connection: sa.Connection, site: Site, now: float) -> SiteStanding:
    own, by = frontier.c.site == site.name, frontier.c["role", "outcome", "lang"]
    outcomes, languages, by_role = Counter[str](), Counter[str](), Counter[str]()
    for role, outcome, lang, count in connection.execute(  # type: ignore[misc]
        sa.select(*by, sa.func.count()).where(own, frontier.c.outcome.is_not(None)).group_by(*by)
    ):
        if role == Role.PAGE:
            outcomes[outcome] += count
        elif outcome == Outcome.READ:
            by_role[role] += count
        if lang:
            languages[lang] += count
    row = connection.execute(sites.select().filter_by(name=site.name)).one()
    first_due = connection.scalar(sa.select(sa.func.min(frontier.c.due_at)).where(own))
    states = {
        "paused": site.paused,
        "held": (row.held_until or 0) > now,
        "crawling": is_leased(row.leased_to, row.leased_until),
        "limited": row.limited,
        "waiting": first_due is not None and first_due <= now,
    }
    return SiteStanding(
        name=site.name,
        login=site.login.method if site.login else None,
        sources=site.sources,
        state=next((state for state, holds in states.items() if holds), "idle"),
        kind=site.kind or site.guessed_kind,
        is_kind_guessed=site.kind is None,
        scope=site.scope,
        include=site.include,
        exclude=site.exclude,
        delay_seconds=site.delay_seconds,
        max_depth=site.max_depth,
        render=site.render,
        due=count_due(connection, [site.name], now),
        next_visit_at=None
        if site.paused or row.limited or first_due is None
        else max(first_due, row.held_until or 0, now),
        outcomes=dict(outcomes.most_common()),
        languages=dict(languages.most_common()),
        feeds=by_role[Role.FEED],
        sitemaps=by_role[Role.SITEMAP],
        methods=_methods(connection, site.name),
        ocr=progress_of(connection, site.name),
        warnings=warnings_of(connection, site.name),
        need_browser=sum(unrendered(connection, [site.name]).values()),
    )


def _methods(connection: sa.Connection, site: str) -> dict[str, int]:
    # Files are few beside pages, so the database is made to start from them.
    its_site = sa.select(frontier.c.site).where(frontier.c.key == extractions.c.key)
    return count_methods(connection, its_site.scalar_subquery() == site)


def entries_of(
    connection: sa.Connection,
    site: str,
    outcome: Outcome | None,
    page: int = 1,
    size: int = PAGE_SIZE,
) -> list[Entry]:
    """Return a site's pages with one outcome; or with None, all those that are not in the index."""
    which: sa.ColumnElement[bool]
    if outcome is Outcome.READ:
        which = frontier.c.role.in_([role for role in Role if role is not Role.PAGE])
    else:
        wanted = [outcome] if outcome else [o for o in Outcome if o is not Outcome.INDEXED]
        which = (frontier.c.role == Role.PAGE) & frontier.c.outcome.in_(wanted)
    chosen = frontier.select().where(frontier.c.site == site, which).order_by("outcome", "url")
    return list(map(_entry, connection.execute(chosen.offset((page - 1) * size).limit(size))))


def url_status(
    connection: sa.Connection, settings: Settings, written: str, now: float
) -> AddressStanding:
    spellings = [written] if "://" in written else [f"https://{written}", f"http://{written}"]
    urls = [url for spelling in spellings if (url := canonical_url(spelling))]
    if (row := first_known(connection, urls, written)) is None:
        raise AnveshError(
            f'The crawler has not met "{quotable(written)}". '
            "If it is on a named site, fetch it now."
        )
    schedule = recrawl_state.schedule_of(
        NamedSites.read(connection).by_name[row.site], Role(row.role), settings
    )
    posterior = change_rates.posteriors(
        recrawl_state.pages_of([row._mapping]).likelihoods[0], schedule.prior
    )
    scores = connection.execute(
        sa.select(*link_scores.c[*LinkStanding.__slots__]).filter_by(key=row.key)
    ).first()
    return AddressStanding(
        entry=_entry(row, now),
        site=row.site,
        depth=row.depth,
        lang=row.lang,
        history=[
            Fetch(at, Outcome(outcome), *rest) for at, outcome, *rest in reversed(row.history or ())
        ],
        change_seconds=float(np.exp(-posterior @ np.log(change_rates.RATES)))
        if row.evidence
        else None,
        links=LinkStanding(*scores) if scores else None,
        anchors=[anchor.text for anchor in anchors_of(connection, [row.key])[row.key]],
    )


def _entry(row: sa.Row[Any], now: float = 0.0) -> Entry:
    outcome = row.outcome and Outcome(row.outcome)
    due_at = row.due_at and max(row.due_at, row.visited_at or now)
    return Entry(row.url, Role(row.role), outcome, row.detail or "", row.visited_at, due_at)
