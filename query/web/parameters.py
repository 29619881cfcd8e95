"""The parameters that the search page and the API share."""

from typing import Annotated

from fastapi import Depends, Query
from fastapi import Request as HttpRequest
from fastapi.concurrency import run_in_threadpool

from anvesh.accounts.gate import gate_of
from anvesh.web.locales import preferred_languages
from indexer.document_types import TYPES
from query.request import (
    MAX_CHARACTERS,
    Order,
    Request,
    optional_day,
    optional_path,
    optional_tag,
    tag_list,
    topic_list,
    type_list,
)

_TYPES = f"Only these: {', '.join(TYPES)}, or extensions such as `docx,xlsx`."
_DAY = "A day such as `2026-03-31`; or `day`, `week`, `month` or `year`, for that long ago."


def cache_headers(*, sees_private: bool) -> dict[str, str]:
    """Return what a cache must know of an answer that these parameters chose."""
    varying = {"Vary": "Accept-Language, Authorization, Cookie"}
    return varying | {"Cache-Control": "no-store"} if sees_private else varying


async def _is_signed_in(http: HttpRequest) -> bool:
    """A visitor who sends no credential costs neither a thread nor a read of the database."""
    if "Authorization" not in http.headers and "Cookie" not in http.headers:
        return False
    return await run_in_threadpool(gate_of(http).visitor, http) is not None


SignedIn = Annotated[bool, Depends(_is_signed_in)]


async def _request(  # FastAPI would start a thread for a plain function.
    http: HttpRequest,
    q: Annotated[str, Query(description=f"Read up to {MAX_CHARACTERS} characters.")] = "",
    lang: Annotated[str, Query(description="The query's language; detected if empty.")] = "",
    to: Annotated[list[str], Query(description="Only pages in these, as in `mr,hi`.")] = [],  # noqa: B006
    site: Annotated[str, Query(description="Only pages on this site.", max_length=300)] = "",
    path: Annotated[str, Query(description="Only pages whose path begins so, as in `/mr/`.")] = "",
    types: Annotated[list[str], Query(alias="type", description=_TYPES)] = [],  # noqa: B006
    topic: Annotated[list[str], Query(description="Only these, as in `sport,health`.")] = [],  # noqa: B006
    since: Annotated[str, Query(description=f"Only pages dated from then. {_DAY}")] = "",
    until: Annotated[str, Query(description=f"Only pages dated up to then. {_DAY}")] = "",
    sort: Annotated[Order, Query(description="Pages with no date come last.")] = Order.RELEVANCE,
    copies: Annotated[bool, Query(description="List the copies of a page apart.")] = False,
    literal: Annotated[
        bool, Query(description="Neither read Latin letters as another script nor correct slips.")
    ] = False,
    page: Annotated[int, Query(description="From 1.")] = 1,
    ui: Annotated[
        str, Query(description="The reader's language; by default from `Accept-Language`.")
    ] = "",
) -> Request:
    return Request(
        q,
        optional_tag(lang),
        tag_list(to),
        site or None,
        page,
        size=1,  # The route knows how many it shows.
        path=optional_path(path),
        types=type_list(types),
        topics=topic_list(topic),
        since=optional_day(since),
        until=optional_day(until),
        order=sort,
        with_copies=copies,
        as_typed=literal,
        ui=readers_language(http, ui),
        sees_private=await _is_signed_in(http),
    )


def readers_language(http: HttpRequest, ui: str) -> str | None:
    """Return the reader's first language, whether or not the interface speaks it."""
    return optional_tag(ui) or next(iter(preferred_languages(http)), None)


Asked = Annotated[Request, Depends(_request)]
