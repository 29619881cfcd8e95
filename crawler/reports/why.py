"""Explains one URL from the database alone: how it was found, what came of it, and what is next.

The records' class and field names are part of the OpenAPI schema.
"""

import shlex
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import sqlalchemy as sa

from anvesh import times
from anvesh.addresses import canonical_url, site_of
from anvesh.errors import AnveshError
from anvesh.languages.text import clean
from anvesh.store.database import key_of
from crawler.frontier.queue import count_due, first_known, last_visit, row_of
from crawler.frontier.robots_rules import stored_rules
from crawler.login import quotable
from crawler.parse.responses import may_have_text
from crawler.recording.site_warnings import warnings_of
from crawler.recording.withheld import WITHHELD, verdict_of
from crawler.reports.advice import Explanation, explain
from crawler.reports.provenance import FoundStep, linking_key, steps_to
from crawler.scope.traps import without_session
from crawler.scope.url_filters import NamedSites, Site, names_picture
from crawler.tables import frontier, sites
from crawler.visit import RENDERED, Outcome, Priority, Role
from indexer.documents.store import find_document
from indexer.documents.withdrawals import claims_on
from indexer.tables import documents, editions, extractions, index_entries

# The links of pages with these outcomes are not known.
_UNREAD = (
    Outcome.ROBOTS,
    Outcome.NEEDS_JAVASCRIPT,
    Outcome.EXCLUDED,
    Outcome.TOO_DEEP,
    Outcome.TRAP,
    *(outcome for outcome in Outcome if outcome.is_error and outcome is not Outcome.UNSUPPORTED),
)


@dataclass(frozen=True, slots=True)
class Reading:
    """How a stored document's text was had."""

    file_type: str
    method: str
    note: str
    lang: str


@dataclass(frozen=True, slots=True)
class AddressExplanation:
    """Times are seconds since 1970."""

    url: str
    # None if it is on no named site.
    site: str | None
    # Whether the crawler has met it.
    is_known: bool
    # How it was found, then how its referrer was, and so on towards a source.
    found: list[FoundStep]
    # That of its last visit, or of the rule that stops it or would stop it. None if neither.
    outcome: Outcome | None
    # The robots.txt line, pattern, limit or error behind the outcome.
    detail: str
    meaning: str
    advice: str
    reading: Reading | None
    is_indexed: bool
    # The same in words, and likewise `schedule` for `next_visit_at`.
    index_state: str
    visited_at: float | None
    next_visit_at: float | None
    schedule: str
    # What else bears on it, such as why it may not have been found.
    notes: list[str]
    # Those of its site, such as a certificate that cannot be verified.
    warnings: list[str]


def explain_url(connection: sa.Connection, written: str, now: float) -> AddressExplanation:
    named = NamedSites.read(connection)
    url, row = _look_up(connection, named, written.strip())
    site = named.by_name[row.site] if row else named.of(url)
    outcome, detail = _verdict(connection, site, url, row)
    if outcome and (site or outcome in WITHHELD):
        explanation = explain(site.name if site else "", url, outcome, detail)
    else:
        explanation = _unvisited(site, url, is_known=row is not None)
    if outcome is Outcome.TRAP and not row:  # A trap can be overruled once it has stopped a URL.
        explanation = replace(explanation, advice=_fetch_advice(url))
    reading, is_indexed, index_state = _index_state(connection, url, detail)
    if outcome is Outcome.PUSHED and not reading:
        is_indexed, index_state = True, "yes, as a pushed record"
    next_visit_at, schedule = _schedule(connection, row, now)
    return AddressExplanation(
        url=url,
        site=site.name if site else None,
        is_known=row is not None,
        found=steps_to(connection, named, row) if row else [],
        outcome=outcome,
        detail=detail,
        meaning=explanation.meaning,
        advice=explanation.advice,
        reading=reading,
        is_indexed=is_indexed,
        index_state=index_state,
        visited_at=row.visited_at if row else None,
        next_visit_at=next_visit_at,
        schedule=schedule,
        notes=list(_notes(connection, row) if row else _why_not_met(connection, site, url, now)),
        warnings=warnings_of(connection, site.name) if site else [],
    )


def _look_up(
    connection: sa.Connection, named: NamedSites, written: str
) -> tuple[str, sa.Row[Any] | None]:
    """Return the URL as the crawler would write it, and its row if it has one."""
    spellings = [written] if "://" in written else [f"https://{written}", f"http://{written}"]
    if not (whole := [url for spelling in spellings if (url := canonical_url(spelling))]):
        raise AnveshError(f'"{quotable(written)}" is not an http(s) address.')
    urls = [without_session(url) for url in whole]
    if row := first_known(connection, [*whole, *urls], written):
        return row.url, row
    sources = tuple(_origin(s) for site in filter(None, map(named.of, urls)) for s in site.sources)
    return next((url for url in urls if _origin(url) in sources), urls[0]), None


def _verdict(
    connection: sa.Connection, site: Site | None, url: str, row: sa.Row[Any] | None
) -> tuple[Outcome | None, str]:
    claim = None if row and row.role != Role.PAGE else claims_on(connection, [url]).get(url)
    # `add` may have published it again, under a prefix that stays withdrawn.
    if claim and (claim.is_pushed or not find_document(connection, url)):
        return verdict_of(claim)
    if row and row.outcome and (row.detail or row.outcome != Outcome.ROBOTS):
        return Outcome(row.outcome), row.detail or ""
    if site and not row and (refusal := site.refusal(url, 0, Role.PAGE)):
        return refusal
    robots = stored_rules(connection, f"{_origin(url)}/robots.txt")
    if robots and (rule := robots.rule_for(url)) and not rule.allows:
        return Outcome.ROBOTS, clean(rule.line)
    return Outcome(row.outcome) if row and row.outcome else None, ""


def _unvisited(site: Site | None, url: str, *, is_known: bool) -> Explanation:
    if site is None:
        return Explanation(
            f"The crawler stays on the sites that you name, and {site_of(url)} is not one.",
            f"To name it, run `anvesh crawl {shlex.quote(url)}`.",
        )
    if is_known:
        return Explanation("It waits for its first visit.")
    if not may_have_text(url):
        return Explanation("By its extension it has no text, so links to it are not followed.")
    return Explanation(
        "No rule that is known stops it, so it would be fetched if a link led to it.",
        _fetch_advice(url),
    )


def _fetch_advice(url: str) -> str:
    return f"To fetch it now, run `anvesh site fetch {shlex.quote(url)}`."


def _index_state(
    connection: sa.Connection, url: str, detail: str
) -> tuple[Reading | None, bool, str]:
    stored = (
        sa.select(documents.c.lang, editions.c.is_folded, *index_entries.c["core", "refusal"])
        .add_columns(*extractions.c["file_type", "method", "note"])
        .select_from(documents.outerjoin(extractions).outerjoin(editions))
        .outerjoin(index_entries, index_entries.c.key == documents.c.key)
    )
    if not (row := connection.execute(stored.where(documents.c.key == key_of(url))).first()):
        return None, False, "no"
    method = row.method or ("rendering" if RENDERED in detail else "markup")
    reading = Reading(row.file_type or "html", method, row.note or "", row.lang)
    if row.refusal:
        return reading, False, f"no: it is stored, but Solr refused it: {row.refusal}"
    if row.core is None:
        return reading, True, "yes, and its latest text waits to be sent to Solr"
    folded = "; results may show a near duplicate or a translation in its place"
    return reading, True, f"yes{folded if row.is_folded else ''}"


def _schedule(
    connection: sa.Connection, row: sa.Row[Any] | None, now: float
) -> tuple[float | None, str]:
    if row is None or row.due_at is None:
        return None, "none is planned"
    site = connection.execute(sites.select().filter_by(name=row.site)).one()
    if site.paused or (site.limited and row.due_at > now - Priority.AT_ONCE):
        cause = "is paused" if site.paused else "stopped at a crawl's limit"
        return None, f"none while the site {cause}; `anvesh site resume {site.name}` goes on"
    due_at = max(row.due_at, site.held_until or 0)
    if due_at <= now:
        return now, "it is due now, for `up` or the next `crawl`"
    held = ", when the wait that the site asked for is over" if due_at > row.due_at else ""
    return due_at, f"{times.from_now(due_at)} ({times.when(due_at)}){held}"


def _notes(connection: sa.Connection, row: sa.Row[Any]) -> Iterator[str]:
    if (end := last_visit(connection, row.url)) and end.key != row.key:
        yield f"It ends at {end.url}: {end.outcome or 'not yet visited'}."
    if row.failures and row.lang:
        yield f"The index keeps the copy from {times.when(row.read_at)}."
    if row.failures > 1:
        yield f"Its last {row.failures} visits failed."
    if row.outcome == Outcome.TOO_DEEP and row.role == Role.PAGE:
        yield f"The shortest way to it is {row.depth} links long."
    elif row.lang and row.due_at is None:
        yield "It is past the site's depth, so its copy is kept but not refreshed."


def _why_not_met(
    connection: sa.Connection, site: Site | None, url: str, now: float
) -> Iterator[str]:
    linking = sa.select(frontier.c.url).filter_by(key=linking_key(key_of(url)).scalar_subquery())
    if referrer := connection.scalar(linking):
        yield f"{referrer} links to it."
    if site is None:
        return
    for twin in filter(None, (row_of(connection, other) for other in _other_spellings(url))):
        yield f"The crawler knows it as {twin.url}: {twin.outcome or 'not yet visited'}."
    if stored_rules(connection, f"{_origin(url)}/robots.txt") is None:
        yield f"The rules of {_origin(url)}/robots.txt are not known yet, and may forbid it."
    if not may_have_text(url):
        return
    if names_picture(url):
        yield "A picture is fetched only if a link leads to it, and not from a gallery."
    if site.paused:
        yield "The site is paused."
    if due := count_due(connection, [site.name], now):
        yield f"Pages that are still due may link to it: {due:,}."
    if site.max_depth is not None:
        yield f"The site's depth is limited to {site.max_depth}, so its sitemaps are not sought."
    by_outcome = sa.select(frontier.c.outcome, sa.func.count()).group_by(frontier.c.outcome)
    unread = by_outcome.filter_by(site=site.name, role=Role.PAGE).order_by(frontier.c.outcome)
    if counts := connection.execute(unread.where(frontier.c.outcome.in_(_UNREAD))).all():
        listed = ", ".join(f"{count:,} {outcome}" for outcome, count in counts)
        yield f"Pages that were not read may link to it: {listed}."
    if not referrer:
        yield (
            "No page, feed or sitemap that was read leads to it. "
            "Links marked nofollow, and forms, are not followed."
        )


def _other_spellings(url: str) -> list[str]:
    """With the other scheme, with or without `www.` and a last slash, and without the query."""
    _, _, host, rest = url.split("/", 3)
    path, mark, query = rest.partition("?")
    bare_host, bare_path = host.removeprefix("www."), path.removesuffix("/")
    spellings = (
        f"{scheme}://{name}/{folder}{tail}"
        for scheme in ("https", "http")
        for name in (bare_host, f"www.{bare_host}")
        for folder in (bare_path, f"{bare_path}/")
        for tail in (mark + query, "")
    )
    return [other for other in dict.fromkeys(spellings) if other != url]


def _origin(url: str) -> str:
    return "/".join(url.split("/", 3)[:3])
