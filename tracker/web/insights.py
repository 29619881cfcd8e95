"""The insights page, its API, and the owner's buttons for the query log."""

from typing import Annotated

from fastapi import APIRouter, Form, Query, Request, Response

from anvesh.accounts.gate import Administrator, Member
from anvesh.errors import AnveshError
from anvesh.web.errors import PROBLEMS, REFUSALS
from anvesh.web.layout import Layout, redirect
from query.request import optional_tag
from query.searcher import Searcher
from tracker.insights import plots, store
from tracker.insights.exports import Listing, export
from tracker.insights.figures import Insights, read_insights

Days = Annotated[int, Query(description="The period: so many days, ending today.", ge=1)]
Language = Annotated[str, Query(description="Only queries in this language.")]

_USUAL_DAYS, _PERIODS = 30, (1, 7, 30, 90, 365)
_ON_THE_PAGE = 10
_PRIVATE = {"Cache-Control": "no-store"}


def routes(searcher: Searcher, layout: Layout) -> APIRouter:
    router, database, settings = APIRouter(), searcher.index.database, searcher.index.home.settings
    api = APIRouter(prefix="/api/insights", tags=["insights"], responses=PROBLEMS | REFUSALS)
    pages = APIRouter(prefix="/insights", include_in_schema=False)

    def read(days: int, lang: str, most: int) -> Insights:
        with database.snapshot() as connection:
            return read_insights(connection, settings, days, optional_tag(lang), most)

    @api.get("")
    def insights(
        response: Response,
        _: Member,
        days: Days = _USUAL_DAYS,
        lang: Language = "",
        n: Annotated[int, Query(description="Queries in each list.", ge=1, le=1000)] = 100,
    ) -> Insights:
        """Give what readers searched for, and what came of it."""
        response.headers.update(_PRIVATE)
        return read(days, lang, n)

    @api.get("/export", response_class=Response, responses={200: {"content": {"text/csv": {}}}})
    def export_insights(
        _: Member,
        listing: Annotated[Listing, Query(alias="list")] = Listing.TOP_QUERIES,
        days: Days = _USUAL_DAYS,
        lang: Language = "",
    ) -> Response:
        """Give the whole of one list as CSV."""
        found = read(days, lang, store.MOST_ROWS)
        name = f"{listing}_{found.since}_{found.until}.csv"
        headers = _PRIVATE | {"Content-Disposition": f'attachment; filename="{name}"'}
        return Response(export(found, listing), headers=headers, media_type="text/csv")

    @api.delete("", status_code=204)
    def erase_insights(_: Administrator) -> None:
        """Erase the query log."""
        store.erase(database)

    @pages.get("")
    def show(
        http: Request,
        _: Member,
        days: Days = _USUAL_DAYS,
        lang: Language = "",
        n: Annotated[int, Query(ge=1, le=1000)] = _ON_THE_PAGE,
    ) -> Response:
        found, kept = read(days, lang, n), settings.query_log_days
        return layout.render(
            http,
            "insights.html",
            insights=found,
            plots=plots,
            most=n,
            periods=sorted({kept, len(found.days), *(p for p in _PERIODS if p < kept)}),
            is_fixed=settings.query_log is not None,
        )

    @pages.post("/switch")
    def switch(http: Request, _: Administrator, is_on: Annotated[bool, Form()]) -> Response:
        if settings.query_log is not None:
            raise AnveshError("The setting query_log decides this. Change or remove it.")
        with database.write() as connection:
            store.set_switch(connection, is_on=is_on)
        return redirect(http, "/insights", f"The query log is {'on' if is_on else 'off'}.")

    @pages.post("/erase")
    def erase(http: Request, _: Administrator) -> Response:
        store.erase(database)
        return redirect(http, "/insights", "The query log is erased.")

    router.include_router(api)
    router.include_router(pages)
    return router
