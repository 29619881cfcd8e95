"""Answers a failed request: JSON under /api, and a plain page elsewhere."""

from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from pydantic import BaseModel
from starlette.exceptions import HTTPException

from anvesh.errors import AnveshError, RebuildingError, TooManyError, UnavailableError
from anvesh.messages import N_, Filled
from anvesh.web.layout import ReadersLayout, login_path, path_of, redirect


class Problem(BaseModel):
    detail: str


PROBLEMS: dict[int | str, dict[str, Any]] = {
    422: {"model": Problem, "description": "A parameter is wrong; `detail` says how."},
    503: {"model": Problem, "description": "Solr is down. Try again shortly."},
}

REFUSALS: dict[int | str, dict[str, Any]] = {
    401: {"model": Problem, "description": "There is no valid login or token."},
    403: {"model": Problem, "description": "The user's role does not allow it."},
}

_HEADINGS = {
    403: N_("Not allowed"),
    404: N_("Not found"),
    422: N_("That cannot be done"),
    429: N_("Too many requests"),
    503: N_("Search is unavailable"),
}
_ADVICE = {"Not Found": N_("There is no page at this address.")}


def handle_errors(app: FastAPI) -> None:
    layout = ReadersLayout()

    def answer(http: Request, error: Exception) -> Response:
        status, detail = status_of(error), _detail(error)
        if path_of(http).startswith("/api/"):
            response: Response = JSONResponse({"detail": detail}, status)
        elif status == 401:
            return redirect(http, login_path(http))
        else:
            came_from = http.headers.get("Referer", "")
            response = layout.render(
                http,
                "error.html",
                status,
                heading=_HEADINGS.get(status, _HEADINGS[422]),
                detail=_ADVICE.get(detail, detail),
                back=came_from if came_from.startswith(str(http.base_url)) else "",
            )
        response.headers.update(getattr(error, "headers", None) or {})
        if status == 503:
            response.headers["Retry-After"] = "10"
        return response

    for kind in (AnveshError, HTTPException, RequestValidationError):
        app.add_exception_handler(kind, answer)


def status_of(error: Exception | None) -> int:
    if isinstance(error, HTTPException):
        return error.status_code
    if isinstance(error, UnavailableError):
        return 503
    return 200 if error is None else 429 if isinstance(error, TooManyError) else 422


def _detail(error: Exception) -> str:
    if isinstance(error, UnavailableError) and not isinstance(error, RebuildingError):
        # Its message names internal hosts.
        return N_("The index is not answering. Please try again in a minute.")
    if isinstance(error, RequestValidationError):
        return "; ".join(f"{fault['loc'][-1]}: {fault['msg']}" for fault in error.errors())
    return error.detail if isinstance(error, HTTPException) else wording(error)


def wording(error: Exception) -> str:
    """Unlike `str`, it keeps what is needed to translate the message."""
    return error.args[0] if error.args and isinstance(error.args[0], Filled) else str(error)
