"""Describes the search to browsers, so that it can be used from the address bar."""

from fastapi import APIRouter, Request, Response
from fastapi.responses import JSONResponse

from anvesh.web.layout import Layout, address_of
from query.searcher import Searcher
from query.web.parameters import SignedIn, cache_headers, readers_language


def opensearch_routes(searcher: Searcher) -> APIRouter:
    router, layout = APIRouter(include_in_schema=False), Layout("query")

    @router.get("/opensearch.xml")
    def description(http: Request) -> Response:
        written = layout.render(http, "opensearch.xml", address=address_of(http)).body
        return Response(written, media_type="application/opensearchdescription+xml")

    @router.get("/suggestions.json")
    def suggestions(http: Request, signed_in: SignedIn, q: str = "") -> Response:
        found = searcher.complete(q, readers_language(http, ""), sees_private=signed_in)
        headers = cache_headers(sees_private=signed_in)
        return JSONResponse([q, found], 200, headers, "application/x-suggestions+json")

    return router
