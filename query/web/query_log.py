"""What the search routes tell the query log, and the route that takes reports of clicks.

The application keeps the log's inbox as `app.state.log_event`.
"""

import time
import zlib
from typing import Annotated
from urllib.parse import parse_qsl

from fastapi import APIRouter, Query
from fastapi import Request as HttpRequest

from anvesh.web.errors import PROBLEMS
from anvesh.web.guards import UNCOUNTED
from query.log_events import Clicked, Searched
from query.request import MAX_CHARACTERS, MAX_RANK
from query.state import State

_NOT_FILTERS = frozenset(
    {"q", "lang", "page", "n", "ui", "trace", "complete", "typing", "again", "after"}
)
_TRUE = frozenset({"1", "true", "on", "yes"})

# They change no result. As arguments of the route, FastAPI would spend longer on them than the log.
LOG_PARAMETERS = {
    "parameters": [
        {"name": name, "in": "query", "required": False, "schema": {"type": kind}, "description": d}
        for name, kind, d in (
            ("typing", "boolean", "For the query log: the reader is still typing."),
            ("again", "boolean", "For the query log: only a filter has changed. Not counted."),
            ("after", "string", "For the query log: the query that has just found nothing."),
        )
    ]
}


def log_search(http: HttpRequest, state: State, started_at: float) -> None:
    log_event, request, given = http.app.state.log_event, state.request, http.query_params
    if log_event is None or UNCOUNTED in http.scope:
        return
    text = given.get("q", "")  # As it was typed: the search may have completed its last word.
    filters = sorted(p for p in given.multi_items() if p[1] and p[0] not in _NOT_FILTERS)
    log_event(
        Searched(
            started_at,
            text[:MAX_CHARACTERS],
            next(iter(state.languages), ""),
            state.results.total,
            1000 * (time.time() - started_at),
            zlib.crc32(repr(filters).encode()),
            given.get("typing", "").lower() in _TRUE,
            request.page > 1
            or given.get("again", "").lower() in _TRUE
            or _comes_from_its_results(http, text),
            given.get("after", "")[:MAX_CHARACTERS],
            request.sees_private,
        )
    )


def _comes_from_its_results(http: HttpRequest, text: str) -> bool:
    """Tell whether a link or a form on our page of results for the same text was used."""
    address, _, parameters = http.headers.get("Referer", "").partition("?")
    if not parameters or address.partition("://")[2] != http.url.netloc + http.url.path:
        return False
    return ("q", text) in parse_qsl(parameters)


def click_routes() -> APIRouter:
    router = APIRouter(prefix="/api", tags=["search"], responses=PROBLEMS)

    @router.post("/click", status_code=204)
    async def click(
        http: HttpRequest,
        q: Annotated[str, Query(description="As it was searched.", max_length=MAX_CHARACTERS)],
        position: Annotated[int, Query(description="From 1, over all pages.", ge=1, le=MAX_RANK)],
    ) -> None:
        """Report the first click on a search's results. The answer never says if it counted."""
        if log_event := http.app.state.log_event:
            log_event(Clicked(time.time(), q, position))

    return router
