"""The search API."""

from typing import Annotated

from fastapi import APIRouter, Query
from pydantic import BaseModel

from anvesh.web.errors import PROBLEMS
from query.answer import Answer
from query.request import MAX_CHARACTERS, Request, optional_tag, tag_list
from query.searcher import Searcher
from query.suggestions import completion

MAX_RESULTS = 100


class Completions(BaseModel):
    completions: list[str]


def api_routes(searcher: Searcher) -> APIRouter:
    router = APIRouter(prefix="/api", tags=["search"], responses=PROBLEMS)

    @router.get("/search")
    def search(
        q: Annotated[str, Query(description=f"Read up to {MAX_CHARACTERS} characters.")] = "",
        lang: Annotated[str, Query(description="The query's language; detected if empty.")] = "",
        to: Annotated[list[str], Query(description="Only pages in these, as in `mr,hi`.")] = [],  # noqa: B006
        site: Annotated[str, Query(description="Only pages on this site.", max_length=300)] = "",
        n: Annotated[int, Query(description="Results on a page.", ge=1, le=MAX_RESULTS)] = 10,
        page: Annotated[int, Query(ge=1)] = 1,
        trace: Annotated[bool, Query(description="Add every stage's output.")] = False,
    ) -> Answer:
        """Search the index."""
        request = Request(q, optional_tag(lang), tag_list(to), site or None, page, n)
        traced = searcher.search(request)
        return Answer.of(traced, searcher.suggest(traced.state), with_trace=trace)

    @router.get("/complete")
    def complete(q: Annotated[str, Query(description="What has been typed.")] = "") -> Completions:
        """Complete the last word of a query from the words that the index holds."""
        return Completions(completions=completion.complete(q, searcher.context()))

    return router
