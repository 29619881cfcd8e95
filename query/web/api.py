"""The search API."""

import time
from dataclasses import replace
from typing import Annotated

from fastapi import APIRouter, Query, Response
from fastapi import Request as HttpRequest
from pydantic import BaseModel

from anvesh.web.errors import PROBLEMS
from query.searcher import Searcher
from query.web.parameters import Asked, SignedIn, cache_headers, readers_language
from query.web.query_log import LOG_PARAMETERS, log_search
from query.web.response import Answer

MAX_RESULTS = 100


class Completions(BaseModel):
    completions: list[str]


def api_routes(searcher: Searcher) -> APIRouter:
    router = APIRouter(prefix="/api", tags=["search"], responses=PROBLEMS)

    @router.get("/search", response_model=Answer, openapi_extra=LOG_PARAMETERS)
    def search(
        http: HttpRequest,
        asked: Asked,
        n: Annotated[int, Query(description="Results on a page.", ge=1, le=MAX_RESULTS)] = 10,
        trace: Annotated[bool, Query(description="Add every stage's output.")] = False,
        complete: Annotated[bool, Query(description="The last word may be half typed.")] = False,
    ) -> Response:
        """Search the index."""
        started_at = time.time()
        traced = (searcher.search_half_typed if complete else searcher.search)(
            replace(asked, size=n)
        )
        answer = Answer.of(traced, searcher.suggest(traced.state), with_trace=trace)
        if (searched := traced.state.request.text) != asked.text:
            answer.completed = searched
        log_search(http, traced.state, started_at)
        headers = cache_headers(sees_private=asked.sees_private)
        return Response(answer.model_dump_json(), headers=headers, media_type="application/json")

    @router.get("/complete")
    def complete(
        http: HttpRequest,
        response: Response,
        signed_in: SignedIn,
        q: Annotated[str, Query(description="What has been typed.")] = "",
        ui: Annotated[
            str, Query(description="The reader's language; by default from `Accept-Language`.")
        ] = "",
    ) -> Completions:
        """Complete the last word of a query from the words that the index holds."""
        response.headers.update(cache_headers(sees_private=signed_in))
        found = searcher.complete(q, readers_language(http, ui), sees_private=signed_in)
        return Completions(completions=found)

    return router
