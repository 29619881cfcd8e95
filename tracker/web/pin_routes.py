"""The API and the screen for pinned pages."""

import time
from datetime import UTC, datetime
from typing import Annotated, Self

from fastapi import APIRouter, Form, Query, Request, Response
from pydantic import BaseModel, ConfigDict, Field

from anvesh.accounts.gate import Administrator, Member
from anvesh.errors import AnveshError
from anvesh.web.errors import PROBLEMS, REFUSALS, status_of
from anvesh.web.fields import FormText, Text
from anvesh.web.layout import Layout, redirect
from query import request as search
from query.hits import Highlighted, Hit
from query.pins.store import Pin, all_pins
from query.searcher import Searcher
from tracker.promotion.pinning import find_page, listed_pins, pin_page, unpin

_LISTED = 200
# An id is not cleaned as text is.
_FormId = Annotated[str, Form(max_length=10_000)]


class PinRequest(BaseModel):
    model_config = ConfigDict(extra="forbid")

    query: Text
    id: str = Field(max_length=10_000, description="The document's id, or its address.")
    lang: Text | None = Field(None, description="The query's language. By default it is detected.")
    expires: Text | None = Field(None, description="Its last day, or a time, in ISO 8601.")


class PinnedPage(BaseModel):
    query: str
    id: str
    lang: str
    pinned_by: str
    pinned_at: datetime
    expires: datetime | None
    expired: bool

    @classmethod
    def of(cls, pin: Pin) -> Self:
        return cls(
            query=pin.query,
            id=pin.document,
            lang=pin.lang,
            pinned_by=pin.pinned_by,
            pinned_at=datetime.fromtimestamp(pin.pinned_at, UTC),
            expires=datetime.fromtimestamp(pin.expires_at, UTC) if pin.expires_at else None,
            expired=pin.has_expired(time.time()),
        )


def api_routes(searcher: Searcher) -> APIRouter:
    router = APIRouter(prefix="/api/pins", tags=["pins"], responses=PROBLEMS | REFUSALS)
    database = searcher.index.database

    @router.get("")
    def list_pins(_: Member) -> list[PinnedPage]:
        """List the pins, the newest first."""
        with database.read() as connection:
            return list(map(PinnedPage.of, all_pins(connection)))

    @router.post("")
    def add_pin(user: Administrator, sent: PinRequest) -> PinnedPage:
        """Put a page first for a query, from the next search on."""
        lang, until = search.optional_tag(sent.lang), sent.expires or ""
        return PinnedPage.of(pin_page(searcher, user.name, sent.query, sent.id, lang, until))

    @router.delete("")
    def delete_pins(
        _: Administrator,
        query: Text,
        document: Annotated[str, Query(alias="id", description="By default, every page.")] = "",
    ) -> list[PinnedPage]:
        """Remove a query's pins, and return them."""
        return list(map(PinnedPage.of, unpin(database, query, document)))

    return router


def page_routes(searcher: Searcher, layout: Layout) -> APIRouter:
    router = APIRouter(prefix="/pins", include_in_schema=False)
    database = searcher.index.database

    def candidates(find: str) -> list[Hit]:
        """Return the page at an address, or else those that a search finds."""
        with database.read() as connection:
            page = None if " " in find else find_page(connection, find)
        if page:
            title = Highlighted(page.content.title.text)
            return [Hit(page.id, page.url, page.content.lang, 0.0, title)]
        return list(searcher.search(search.Request(find, sees_private=True)).state.results.hits)

    def screen(
        http: Request, q: str, lang: str, find: str, problem: AnveshError | None = None
    ) -> Response:
        with database.read() as connection:
            pins = all_pins(connection)
            pins.sort(key=lambda pin: pin.query.casefold() != q.casefold())
            listed = listed_pins(connection, pins[:_LISTED])
        values = {"q": q, "lang": lang, "find": find, "problem": problem, "now": time.time()}
        hits = candidates((find or q)[: search.MAX_CHARACTERS]) if q else []
        return layout.render(
            http, "pins.html", status_of(problem), pins=listed, count=len(pins), hits=hits, **values
        )

    @router.get("")
    def show(http: Request, _: Member, q: Text = "", lang: Text = "", find: Text = "") -> Response:
        return screen(http, q, lang, find)

    @router.post("")
    def add(
        http: Request,
        user: Administrator,
        q: FormText,
        document: _FormId,
        lang: FormText = "",
        find: FormText = "",
        expires: FormText = "",
    ) -> Response:
        try:
            pin_page(searcher, user.name, q, document, search.optional_tag(lang), expires)
        except AnveshError as problem:
            return screen(http, q, lang, find, problem)
        return redirect(http, "/pins", "Pinned. It is first from the next search on.")

    @router.post("/delete")
    def delete(http: Request, _: Administrator, q: FormText, document: _FormId) -> Response:
        unpin(database, q, document)
        return redirect(http, "/pins", "The pin is removed.")

    return router
