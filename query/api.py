"""The search API."""

from typing import Annotated

from fastapi import APIRouter, Query

from anvesh.web.errors import PROBLEMS
from query.answer import Answer
from query.request import MAX_CHARACTERS, Request, optional_tag, tag_list
from query.searcher import Searcher

MAX_RESULTS = 100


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
        return Answer.of(searcher.search(request), with_trace=trace)

    return router
