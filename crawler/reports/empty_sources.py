"""Finds the sources from which nothing was indexed, and says why and what to do."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

import sqlalchemy as sa

from crawler.frontier.queue import last_visit, row_of
from crawler.recording.withheld import WITHHELD
from crawler.reports.advice import explain
from crawler.reports.provenance import descendants
from crawler.scope.url_filters import Site
from crawler.tables import frontier
from crawler.visit import ASKS_FOR_PASSWORD, WAITS_FOR_OCR, FoundBy, Outcome, Role

_MOST_CAUSES = 4
# These only lead on to another URL, which has an outcome of its own.
_PASSED_THROUGH = (Outcome.READ, Outcome.REDIRECTED, Outcome.MERGED)


@dataclass(frozen=True, slots=True)
class SourceProblem:
    source: str
    # False if it is only a warning, since something was indexed.
    is_failure: bool
    heading: str
    # Each is what happened, and then what it means and what to do.
    causes: list[tuple[str, str]]

    def __str__(self) -> str:
        return "\n".join([self.heading, *(f"  {what}\n    {why}" for what, why in self.causes)])


def source_problems(
    connection: sa.Connection,
    site: Site,
    since: float,
    asked: Collection[str] = (),
    ocr_obstacle: str | None = None,
) -> Iterator[SourceProblem]:
    """Look at the sources that were first visited `since`, and at those that were `asked` for.

    `ocr_obstacle` is the reason why scans that still wait will not be read, if there is one.
    """
    is_empty = not _has_pages(connection, site)
    for source in site.sources:
        first = row_of(connection, source)
        if not (first and first.visited_at) or first.outcome in WITHHELD:
            continue
        history = first.history or ()
        is_new = len(history) == 1 and first.visited_at >= since
        was_indexed = any(outcome == Outcome.INDEXED for _, outcome, *_ in history)
        if is_new or (source in asked and is_empty and not was_indexed):
            end = last_visit(connection, source) or first
            # A new site's sitemaps were found because the source was named.
            roots = {first.key, end.key, *_new_robots_keys(connection, site, since)}
            behind = descendants(connection, roots)
            if problem := _problem(source, end, behind, ocr_obstacle, is_empty=is_empty):
                # Its links may have led to new pages that another source reached first.
                has_gained = not is_empty and _has_pages(connection, site, since)
                yield replace(problem, is_failure=False) if has_gained else problem


def _new_robots_keys(connection: sa.Connection, site: Site, since: float) -> list[str]:
    files = sa.select(*frontier.c["key", "history"]).filter_by(site=site.name, role=Role.ROBOTS)
    # The times in a history are rounded.
    return [key for key, seen in connection.execute(files) if seen and seen[0][0] >= since - 1]


def _has_pages(connection: sa.Connection, site: Site, new_since: float | None = None) -> bool:
    """Whether it has a page in the index, other than a login page."""
    is_content = ~sa.func.coalesce(frontier.c.detail, "").contains(ASKS_FOR_PASSWORD)
    indexed = sa.select(frontier.c.key).filter_by(site=site.name, role=Role.PAGE)
    if new_since is not None:
        is_first_visit = sa.func.json_array_length(frontier.c.history) == 1
        indexed = indexed.where(frontier.c.visited_at >= new_since, is_first_visit)
    return bool(connection.scalar(indexed.where(frontier.c.lang.is_not(None), is_content).limit(1)))


def _problem(
    source: str,
    end: sa.Row[Any],
    found: Iterable[sa.Row[Any]],
    obstacle: str | None,
    *,
    is_empty: bool,
) -> SourceProblem | None:
    """`end` is the row of the source, or of the page that it redirects to."""
    is_login = _is_login_page(end)
    if _will_be_read(end, obstacle):
        return None
    behind = []
    for row in found:
        if (row.lang and not _is_login_page(row)) or _will_be_read(row, obstacle):
            heading = f"{source} leads to a login page. Only public pages are indexed."
            return SourceProblem(source, False, heading, [cause_of(end)]) if is_login else None
        if row.role == Role.PAGE or row.found_by == FoundBy.SITEMAP:  # Guesses often fail.
            behind.append(row)
    if end.lang and not is_login:
        # A limit on depth, or on pages, is what the operator asked for.
        stopped = [row for row in behind if row.outcome not in (None, Outcome.TOO_DEEP)]
        causes = _counted_causes([row for row in stopped if row.role == Role.PAGE], obstacle)
        heading = f"Only {source} itself was indexed."
        return SourceProblem(source, False, heading, causes) if causes else None
    if end.outcome == Outcome.READ and not is_empty and end.detail != "it lists 0":
        return None  # What it lists may have been found before, in another way.
    causes = _counted_causes(behind, obstacle)
    if end.outcome != Outcome.READ:
        causes.insert(0, cause_of(end, obstacle))
    elif not causes:
        advice = "It lists no page on a site that you named. Name the site that its pages are on."
        causes = [(f"{end.url}: a {end.role}: {end.detail}", advice)]
    what = "Nothing but a login page" if end.lang else "Nothing"
    return SourceProblem(source, True, f"{what} was indexed from {source}", causes)


def _is_login_page(row: sa.Row[Any]) -> bool:
    return ASKS_FOR_PASSWORD in (row.detail or "")


def _will_be_read(row: sa.Row[Any], obstacle: str | None) -> bool:
    return not (obstacle or row.lang) and _waits_for_ocr(row)


def _waits_for_ocr(row: sa.Row[Any]) -> bool:
    return bool(row.outcome == Outcome.SCANNED and (row.detail or "").startswith(WAITS_FOR_OCR))


def _counted_causes(rows: list[sa.Row[Any]], obstacle: str | None) -> list[tuple[str, str]]:
    """Return the commonest outcomes, each with an example."""
    counted = [row for row in rows if row.outcome not in _PASSED_THROUGH]
    examples = {row.outcome: row for row in reversed(counted)}
    causes = []
    for outcome, count in Counter(row.outcome for row in counted).most_common(_MOST_CAUSES):
        what, why = cause_of(examples[outcome], obstacle)
        causes.append((what + (f" (and {count - 1:,} more like it)" if count > 1 else ""), why))
    return causes


def cause_of(row: sa.Row[Any], obstacle: str | None = None) -> tuple[str, str]:
    """Return what happened to a URL, and then what that means and what to do."""
    if row.outcome is None:
        return f"{row.url}: not yet visited", "The pass ended first. `anvesh crawl` goes on."
    outcome, detail = Outcome(row.outcome), row.detail
    if outcome is Outcome.REDIRECTED:  # `last_visit` ends at one only in a loop.
        outcome, detail = Outcome.FAILED, "the redirects do not end"
    elif obstacle and _waits_for_ocr(row):
        detail = obstacle
    what = ": ".join(filter(None, (row.url, outcome, detail)))
    return what, str(explain(row.site, row.url, outcome, detail))
