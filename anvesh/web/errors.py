"""Answers a failed request: JSON under /api, and a plain page elsewhere."""

from http import HTTPStatus
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from pydantic import BaseModel
from starlette.exceptions import HTTPException

from anvesh.errors import AnveshError, UnavailableError
from anvesh.web.layout import Layout


class Problem(BaseModel):
    detail: str


PROBLEMS: dict[int | str, dict[str, Any]] = {
    422: {"model": Problem, "description": "A parameter is wrong; `detail` says how."},
    503: {"model": Problem, "description": "Solr is down. Try again shortly."},
}

_HEADINGS = {404: "Not found", 422: "That request cannot be answered", 503: "Search is unavailable"}
_ADVICE = {"Not Found": "There is no page at this address."}


def handle_errors(app: FastAPI) -> None:
    layout = Layout()

    def answer(http: Request, error: Exception) -> Response:
        status, detail = _describe(error)
        if http.scope["path"].removeprefix(http.scope.get("root_path", "")).startswith("/api/"):
            response: Response = JSONResponse({"detail": detail}, status)
        else:
            heading = _HEADINGS.get(status, HTTPStatus(status).phrase)
            detail = _ADVICE.get(detail, detail)
            response = layout.render(http, "error.html", status, heading=heading, detail=detail)
        response.headers.update(getattr(error, "headers", None) or {})
        if status == 503:
            response.headers["Retry-After"] = "10"
        return response

    for kind in (AnveshError, HTTPException, RequestValidationError):
        app.add_exception_handler(kind, answer)


def _describe(error: Exception) -> tuple[int, str]:
    if isinstance(error, UnavailableError):  # Its own words name hosts that readers need not know.
        return 503, "The index is not answering. Please try again in a minute."
    if isinstance(error, HTTPException):
        return error.status_code, error.detail
    if isinstance(error, RequestValidationError):
        return 422, "; ".join(f"{fault['loc'][-1]}: {fault['msg']}" for fault in error.errors())
    return 422, str(error)
