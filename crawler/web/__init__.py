"""The /crawl pages and their API. Both are thin: they call the same functions.

In: administrators' HTTP requests.
Out: changes to sites through `sites.registry`, and HTML or JSON from `reports.status`.
"""

from fastapi import APIRouter

from anvesh.store.database import Database
from anvesh.store.home import Home
from anvesh.web.errors import PROBLEMS, REFUSALS
from crawler.web import api, logins, pages


def crawl_routes(home: Home, database: Database) -> APIRouter:
    router = APIRouter()
    router.include_router(
        api.routes(home, database),
        prefix="/api/crawl",
        tags=["crawl"],
        responses=PROBLEMS | REFUSALS,
    )
    for routes in (
        pages.view_routes(home, database),
        pages.form_routes(home, database),
        logins.login_routes(home, database),
    ):
        router.include_router(routes, include_in_schema=False)
    return router
