"""Works out what visits change in their frontier rows: outcomes, digests and next visits."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from anvesh.languages.text import clean, shorten
from anvesh.store.database import key_of
from anvesh.store.settings import Settings
from crawler.frontier.canonical import NOT_INDEXED
from crawler.recording import recrawl_state
from crawler.schedule.bounds import HOUR
from crawler.scope.traps import url_pattern_key
from crawler.scope.url_filters import NamedSites
from crawler.visit import MAX_DETAIL_CHARACTERS, Outcome, Role, Visit
from indexer.dates import epoch_seconds

_HISTORY_LENGTH = 12
_FIRST_RETRY_SECONDS = HOUR

Row = Mapping[Any, Any]
Rows = Mapping[str, Row]


def changed_columns(
    visits: Sequence[Visit],
    rows: Rows,
    new: set[str],
    named: NamedSites,
    settings: Settings,
    now: float,
) -> dict[str, dict[str, Any]]:
    """Return the columns by each row's key. `rows` are by URL, and `new` were just discovered."""
    changes: dict[str, dict[str, Any]] = {}
    to_plan: dict[tuple[str, Role], list[tuple[Row, bool | None]]] = defaultdict(list)
    for visit in visits:
        row = rows[visit.target.url]
        has_changed = _has_changed(visit, row)
        own = changes[row["key"]] = _outcome_columns(visit, row, has_changed, now)
        if visit.outcome.is_error:
            wait = _retry_seconds(visit, row, named, settings)
            own |= {"failures": row["failures"] + 1, "due_at": now + wait}
            continue
        own |= {"failures": 0, "read_at": now}
        if visit.scan:
            own |= _validator_columns(visit)
        if not visit.is_unmodified:
            found_new = not new.isdisjoint((*visit.links, *(link.url for link in visit.outlinks)))
            own |= _content_columns(visit, row)
            if has_changed is not None and (found_new or has_changed):
                own["is_leading"] = found_new
        planned = {**row, **own, "read_at": row["read_at"]}
        to_plan[row["site"], own["role"]].append((planned, has_changed))
    for (site, role), seen in to_plan.items():
        schedule = recrawl_state.schedule_of(named.by_name[site], role, settings)
        visited, changed = zip(*seen, strict=True)
        plans = recrawl_state.plan_after_visits(schedule, visited, changed, now)
        for row, plan in zip(visited, plans, strict=True):
            changes[row["key"]] |= plan
    return changes


def trap_digest(visit: Visit) -> str | None:
    is_page = visit.document or visit.links
    return key_of(url_pattern_key(visit.target.url) + visit.numberless_digest) if is_page else None


def _outcome_columns(
    visit: Visit, row: Row, has_changed: bool | None, now: float
) -> dict[str, Any]:
    detail = (
        row["detail"]
        if visit.is_unmodified and not row["failures"]
        else shorten(clean(visit.detail), MAX_DETAIL_CHARACTERS)
    )
    outcome = _outcome(visit, row)
    remark = "HTTP 304" if visit.is_unmodified and not visit.scan else shorten(detail, 120)
    entry = [round(now), outcome, remark, has_changed]
    return {
        "visited_at": now,
        "outcome": outcome,
        "detail": detail,
        "role": visit.role or visit.target.role,
        "history": [*(row["history"] or ()), entry][-_HISTORY_LENGTH:],
    }


def _retry_seconds(visit: Visit, row: Row, named: NamedSites, settings: Settings) -> float:
    """Exponential backoff. A failure may clear within the hour; a large file stays large."""
    if visit.outcome is Outcome.THROTTLED and visit.wait_seconds:
        return visit.wait_seconds
    site = named.by_name[row["site"]]
    bounds = recrawl_state.schedule_of(site, visit.target.role, settings).bounds
    is_transient = visit.outcome in (Outcome.FAILED, Outcome.THROTTLED)
    first = min(_FIRST_RETRY_SECONDS, bounds.first) if is_transient else bounds.first
    return min(first * 2.0 ** min(row["failures"], 20), bounds.longest)


def _outcome(visit: Visit, row: Row) -> Outcome:
    """An unchanged scan that has given no text is no more indexed than it was."""
    if visit.is_unmodified and visit.outcome is Outcome.INDEXED and not row["lang"]:
        return Outcome.EMPTY if row["outcome"] == Outcome.EMPTY else Outcome.SCANNED
    return visit.outcome


def _content_digest(visit: Visit) -> str:
    return visit.content_digest or key_of(visit.outcome)


def _has_changed(visit: Visit, row: Row) -> bool | None:
    """None if the visit could not tell, or had nothing to compare with."""
    if visit.outcome.is_error or row["read_at"] is None:
        return None
    return not visit.is_unmodified and _content_digest(visit) != row["gist"]


def _validator_columns(visit: Visit) -> dict[str, Any]:
    return {"etag": visit.validators.etag, "modified": visit.validators.modified}


def _content_columns(visit: Visit, row: Row) -> dict[str, Any]:
    document = visit.document
    columns = {
        "gist": _content_digest(visit),
        "wording": trap_digest(visit),
        "canonical": None,
        "is_private": visit.is_private,
        **NOT_INDEXED,
    }
    if visit.scan or visit.outcome in (Outcome.INDEXED, Outcome.READ):
        columns |= _validator_columns(visit)
    if document:
        columns |= {
            "lang": document.content.lang,
            "canonical": visit.canonical_target and key_of(visit.canonical_target),
        }
    if document and document.date:
        return columns | {"published_at": epoch_seconds(document.date)}
    return columns
