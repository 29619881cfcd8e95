"""The tracker's pages and its API. Both are thin: they call the same functions.

Logged-in users' requests to `/tracker`, `/pins`, `/synonyms` and their API enter; HTML, JSON and
exported files leave.
"""

from pathlib import Path

from fastapi import APIRouter

from anvesh.web.errors import PROBLEMS, REFUSALS
from query.searcher import Searcher
from tracker.web import (
    insights,
    pin_routes,
    proposal_api,
    proposal_pages,
    query_api,
    query_pages,
    set_api,
    set_pages,
    synonym_pages,
)
from tracker.web.layout import tracker_layout

STATIC = Path(__file__).parents[1] / "static"


def tracker_routes(searcher: Searcher) -> APIRouter:
    router = APIRouter()
    for api in (query_api, set_api, proposal_api):
        router.include_router(
            api.routes(searcher),
            prefix="/api/tracker",
            tags=["tracker"],
            responses=PROBLEMS | REFUSALS,
        )
    layout = tracker_layout(searcher)
    for pages in (query_pages, set_pages, proposal_pages):
        router.include_router(
            pages.routes(searcher, layout), prefix="/tracker", include_in_schema=False
        )
    router.include_router(insights.routes(searcher, layout))
    router.include_router(pin_routes.api_routes(searcher))
    router.include_router(pin_routes.page_routes(searcher, layout))
    router.include_router(synonym_pages.routes(searcher, layout))
    return router
