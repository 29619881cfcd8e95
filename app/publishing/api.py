"""The API with which a CMS publishes and withdraws."""

from typing import Annotated, Any

from fastapi import APIRouter, HTTPException, Query, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import JSONResponse
from pydantic import BaseModel, Field

from anvesh.accounts.gate import Publisher
from anvesh.errors import AnveshError
from anvesh.web.errors import REFUSALS, Problem
from app.publishing import withdraw
from app.publishing.publish import publish
from indexer.documents.withdrawals import Withdrawal, list_withdrawals
from indexer.express import Express
from indexer.index import Index
from indexer.intake.pushed import (
    MAX_BYTES,
    MAX_NESTING,
    MAX_RECORDS,
    BadRecordsError,
    PushReader,
    Remark,
    TooLargeError,
)
from indexer.intake.records import MAX_ID_CHARACTERS

_MOST_LISTED = 1000
_MEGABYTES = MAX_BYTES // 2**20
_SEARCHABLE = "Whether searches show the change already. If not, they will once Solr has it."

Name = Annotated[str | None, Query(max_length=MAX_ID_CHARACTERS)]


class Published(BaseModel):
    stored: int = Field(description="How many records are stored: all that were sent.")
    changed: int = Field(description="How many of them were new or different.")
    ids: list[str] = Field(description="Their ids, in the order in which they were sent.")
    searchable: bool = Field(description=_SEARCHABLE)
    warnings: list[Remark] = Field(description="The records that were stored without their date.")


class PushRefusal(BaseModel):
    detail: str
    stored: int = Field(description="Always 0.")
    errors: list[Remark] = Field(description="Each bad record. Empty if the whole body is wrong.")


class Withdrawn(BaseModel):
    removed: int = Field(description="How many documents were removed.")
    ids: list[str] = Field(description=f"The ids of the first {_MOST_LISTED:,}.")
    searchable: bool = Field(description=_SEARCHABLE)
    note: str = Field(description="Why nothing was removed, if nothing was.")


def _text(description: str) -> dict[str, str]:
    return {"type": "string", "description": description}


# The body is read by hand, as `add` reads a file, so FastAPI cannot work out its schema.
_RECORD = {
    "title": "Record",
    "type": "object",
    "required": ["text"],
    "properties": {
        "id": _text("Replaces the record with this id. The url, if left out. May be a number."),
        "url": _text("Where a result leads. The record stands in for a crawled page there."),
        "title": _text("Plain text."),
        "text": _text("Plain text, not HTML."),
        "lang": _text("A language tag, such as mr. Detected if left out."),
        "date": _text("Such as 2025-03-31."),
        "private": {"type": "boolean", "description": "Only signed-in readers find it."},
    },
}
_BODY = {
    "required": True,
    "description": f"Up to {_MEGABYTES} MB. A record may be nested {MAX_NESTING} deep.",
    "content": {
        "application/json": {"schema": {"type": "array", "maxItems": MAX_RECORDS, "items": _RECORD}}
    },
}
_ERRORS: dict[int | str, dict[str, Any]] = REFUSALS | {
    422: {"model": Problem, "description": "A parameter is wrong; `detail` says how."},
    429: {"model": Problem, "description": "Too many requests. `Retry-After` says when to go on."},
    503: {"model": Problem, "description": "The database cannot be written to. Send it again."},
}


def publishing_routes(index: Index) -> APIRouter:
    router = APIRouter(prefix="/api", tags=["documents"], responses=_ERRORS)
    database, express, reader = index.database, Express(index), PushReader()

    @router.post(
        "/documents",
        operation_id="push_documents",
        response_model=Published,
        openapi_extra={"requestBody": _BODY},
        responses={
            413: {"model": PushRefusal, "description": "It is too large. Nothing was stored."},
            422: {"model": PushRefusal, "description": "A record is bad. Nothing was stored."},
        },
    )
    async def push_documents(_: Publisher, http: Request) -> Published | JSONResponse:
        """Store all of the records, or none. They are durable when this answers."""
        try:
            body = await _body_of(http)
            push = await run_in_threadpool(reader.read, body, index.home.packs())
        except AnveshError as error:
            return _refusal(error)
        done = await run_in_threadpool(publish, database, push)
        ids = [document.id for document in push.documents]
        is_searchable = await run_in_threadpool(express.send, [*ids, *done.replaced])
        return Published(
            stored=len(ids),
            changed=done.changed,
            ids=ids,
            searchable=is_searchable,
            warnings=push.warnings,
        )

    @router.delete(
        "/documents",
        operation_id="withdraw_documents",
        responses={409: {"model": Problem, "description": "The prefix needs `confirm`."}},
    )
    def withdraw_documents(
        user: Publisher,
        http: Request,
        name: Annotated[str | None, Query(alias="id", max_length=MAX_ID_CHARACTERS)] = None,
        url: Name = None,
        prefix: Name = None,
        confirm: Annotated[bool, Query(description="Go on with a very broad prefix.")] = False,
    ) -> Withdrawn:
        """Give one of `id`, `url` and `prefix`. The pages stay out though they are crawled."""
        if sum(len(http.query_params.getlist(key)) for key in ("id", "url", "prefix")) != 1:
            raise AnveshError("Give just one id, url or prefix. Nothing was removed.")
        try:
            if name is not None:
                done = withdraw.withdraw_id(database, name, user.name)
            elif url is not None:
                done = withdraw.withdraw_url(database, url, user.name)
            else:
                done = withdraw.withdraw_prefix(
                    database, prefix or "", user.name, is_confirmed=confirm
                )
        except withdraw.UnconfirmedError as error:
            raise HTTPException(409, f"{error} To go on, add confirm=true.") from None
        return Withdrawn(
            removed=len(done.ids),
            ids=done.ids[:_MOST_LISTED],
            searchable=express.send(done.ids),
            note=done.note,
        )

    router.include_router(_withdrawal_routes(index))
    return router


def _withdrawal_routes(index: Index) -> APIRouter:
    router = APIRouter(prefix="/withdrawals")

    @router.get("", operation_id="list_withdrawals")
    def withdrawals(
        _: Publisher, page: Annotated[int, Query(ge=1, le=10**6)] = 1
    ) -> list[Withdrawal]:
        """The latest first, a thousand to a page."""
        with index.database.read() as connection:
            return list_withdrawals(connection, (page - 1) * _MOST_LISTED, _MOST_LISTED)

    @router.delete("", operation_id="undo_withdrawal")
    def undo_withdrawal(
        _: Publisher, name: Annotated[str, Query(max_length=MAX_ID_CHARACTERS)]
    ) -> list[Withdrawal]:
        """Answers with those that were lifted. Pages are crawled again; records must be pushed."""
        return withdraw.undo(index.database, name)

    return router


async def _body_of(http: Request) -> bytes:
    too_large = TooLargeError(f"A request may be {_MEGABYTES} MB at most.")
    if int(http.headers.get("Content-Length", 0)) > MAX_BYTES:
        raise too_large
    body = bytearray()
    async for chunk in http.stream():
        body += chunk
        if len(body) > MAX_BYTES:
            raise too_large
    return bytes(body)


def _refusal(error: AnveshError) -> JSONResponse:
    is_large = isinstance(error, TooLargeError)
    refusal = PushRefusal(
        detail=f"{error} Nothing was stored.{' Send it in parts.' if is_large else ''}",
        stored=0,
        errors=error.faults if isinstance(error, BadRecordsError) else [],
    )
    return JSONResponse(refusal.model_dump(), 413 if is_large else 422)
