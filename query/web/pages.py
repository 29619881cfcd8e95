"""The readers' pages: the search page, and the stored text of a document."""

import time
from dataclasses import dataclass, replace
from functools import partial
from math import ceil
from typing import Annotated
from urllib.parse import urlencode

import fastapi
from fastapi import APIRouter, HTTPException, Query
from fastapi.responses import HTMLResponse

from anvesh.addresses import canonical_url, readable_url, with_route
from anvesh.languages.tags import UNDETERMINED, native_name
from anvesh.messages import N_
from anvesh.paths import trail_of
from anvesh.web.layout import ReadersLayout
from anvesh.web.locales import locale_of, ui_of
from indexer.extraction.page import Method
from query.request import MAX_CHARACTERS, MAX_RANK, PERIOD_DAYS, Order, Request, optional_day
from query.searcher import Searcher
from query.state import State
from query.web import facets
from query.web.parameters import Asked, SignedIn, cache_headers
from query.web.query_log import log_search

_PAGE_SIZE = 10
# What a reader is told of a text that was not simply stored in its file.
_CAVEATS = {
    Method.GLYPHS: N_("Text recovered from the file’s fonts"),
    Method.LEGACY_FONT: N_("Text converted from a legacy font"),
    Method.OCR: N_("Read by OCR, so it may have errors"),
}


@dataclass(frozen=True, slots=True)
class Source:
    """Where a title leads, and how that address is shown."""

    href: str
    label: str
    is_on_the_web: bool


def page_routes(searcher: Searcher) -> APIRouter:
    router = APIRouter(include_in_schema=False)
    layout = ReadersLayout(
        "query",
        link=link_to,
        choices=choices_of,
        caveats=_CAVEATS,
        trail=trail_of,
    )

    def show(
        http: fastapi.Request, template: str, request: Request, **values: object
    ) -> HTMLResponse:
        def name(tag: str) -> str:
            is_known = tag != UNDETERMINED
            return (
                native_name(tag, searcher.packs) if is_known else locale_of(http).said(N_("Other"))
            )

        values |= {"language_name": name, "source": partial(source_of, ui=request.ui)}
        page = layout.render(http, template, 200, request=request, **values)
        page.headers.update(cache_headers(sees_private=request.sees_private))
        return page

    @router.get("/")
    def search(http: fastapi.Request, asked: Asked) -> HTMLResponse:
        asked = replace(asked, size=_PAGE_SIZE)
        # Only a language that the reader chose goes into links, and not their browser's.
        request = asked if "ui" in http.query_params else replace(asked, ui=None)
        if not request.text.strip():
            searcher.index.solr.live().count()  # Say so now if no search could work.
            languages = searcher.languages(sees_private=request.sees_private)
            return show(http, "home.html", request=request, languages=languages)
        started_at = time.time()
        state = searcher.search(asked).state
        suggestion = searcher.suggest(state)
        log_search(http, state, started_at)
        last_page = ceil(min(state.results.total, MAX_RANK) / request.size)
        request = replace(request, text=request.text[:MAX_CHARACTERS])
        return show(
            http,
            "results.html",
            request=request,
            state=state,
            last_page=last_page,
            types=facets.type_options(state),
            topics=facets.topic_options(state),
            folders=facets.folder_options(state),
            unknown_types=facets.unknown_types(state),
            recent={name: optional_day(name) for name in PERIOD_DAYS},
            rest=without_missing_words(state),
            suggestion=suggestion,
        )

    @router.get("/document")
    def document(
        http: fastapi.Request, name: Annotated[str, Query(alias="id")], signed_in: SignedIn
    ) -> HTMLResponse:
        found = searcher.document(name, sees_private=signed_in)
        if found is None:
            raise HTTPException(
                404, N_("That document is not in the index. It may have been removed.")
            )
        ui = ui_of(http) if "ui" in http.query_params else None
        return show(
            http,
            "document.html",
            request=Request("", ui=ui, sees_private=signed_in),
            document=found,
        )

    return router


def without_missing_words(state: State) -> str:
    """Return what is left of a query without the words that no page has, if some keyword is."""
    missing = {chunk for text in state.results.unmatched for chunk in text.split()}
    if not missing or all(k.chunk in missing for k in state.keywords if k.is_required):
        return ""
    parsed = state.parsed
    rest = " ".join(chunk for chunk in parsed.text.split() if chunk not in missing)
    for phrase in parsed.phrases:
        rest = f" {rest} ".replace(f" {phrase} ", f' "{phrase}" ', 1).strip()
    return " ".join([rest, *parsed.operators()])


def choices_of(request: Request) -> dict[str, object]:
    """Return the parameters that narrow or order a search. They last from one query to the next."""
    return {
        "lang": request.lang,
        "to": ",".join(request.to),
        "site": request.site,
        "path": request.path,
        "type": ",".join(request.types),
        "topic": ",".join(request.topics),
        "since": request.since,
        "until": request.until,
        "sort": request.order if request.order is not Order.RELEVANCE else None,
        "ui": request.ui,
        "copies": request.with_copies and "1",
    }


def link_to(request: Request, **changes: object) -> str:
    """Return the address of the same search with some changes, from its first page."""
    values = {"q": request.text, "literal": request.as_typed and "1", **choices_of(request)}
    return "?" + urlencode({name: value for name, value in (values | changes).items() if value})


def source_of(
    document_id: str, url: str | None, page: int | None = None, ui: str | None = None
) -> Source:
    """Only web addresses become links. Anything else leads to the stored text."""
    fragment = f"#page={page}" if page else ""
    if web := canonical_url(url or ""):
        own = (url or "").partition("#")[2]
        return Source(
            web + (f"#{own}" if own else fragment), readable_url(with_route(web, url or "")), True
        )
    label = readable_url(document_id)
    if label.startswith("file:"):
        label = label.rpartition("/")[2]
    return Source(
        "document?" + urlencode({"id": document_id} | ({"ui": ui} if ui else {})) + fragment,
        label,
        False,
    )
