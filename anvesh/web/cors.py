"""Middleware for the setting `allowed_origins`: lets their pages read the public routes."""

from collections.abc import Collection

from fastapi import Request, Response
from fastapi.responses import JSONResponse, PlainTextResponse
from starlette.datastructures import MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from anvesh.web.layout import path_of

# A route is closed to other origins unless it is listed here.
OPEN_PATHS = frozenset(
    {"/api/search", "/api/complete", "/keyboards.json", "/widget.js", "/widget.json"}
)

_METHODS, _CREDENTIALS = ("GET", "HEAD"), (b"cookie", b"authorization")
_PREFLIGHT = {
    "Access-Control-Allow-Methods": ", ".join(_METHODS),
    "Access-Control-Allow-Headers": "Accept, Accept-Language, Content-Type",
    "Access-Control-Max-Age": "600",
}


class CrossOriginReads:
    """A request from an allowed origin loses its credentials, so it is always a stranger's."""

    def __init__(self, app: ASGIApp, origins: Collection[str]) -> None:
        self._app, self._origins = app, frozenset(origins)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or path_of(http := Request(scope)) not in OPEN_PATHS:
            await self._app(scope, receive, send)
            return
        origin, has_answered = http.headers.get("Origin", ""), False
        wanted = http.method == "OPTIONS" and http.headers.get("Access-Control-Request-Method")
        is_allowed = origin in self._origins and (wanted or http.method) in _METHODS
        if is_allowed:
            scope["headers"] = [pair for pair in scope["headers"] if pair[0] not in _CREDENTIALS]

        async def with_headers(message: Message) -> None:
            nonlocal has_answered
            if message["type"] == "http.response.start":
                has_answered, headers = True, MutableHeaders(scope=message)
                headers.add_vary_header("Origin")
                if is_allowed:
                    headers["Access-Control-Allow-Origin"] = origin
                    headers["Access-Control-Expose-Headers"] = "Retry-After"
            await send(message)

        try:
            await (_preflight(is_allowed) if wanted else self._app)(scope, receive, with_headers)
        except Exception:
            # Without the headers, a page would take a fault of ours for a refusal.
            if not has_answered:
                await PlainTextResponse("Internal Server Error", 500)(scope, receive, with_headers)
            raise


def _preflight(is_allowed: bool) -> Response:
    if is_allowed:
        return Response(status_code=204, headers=_PREFLIGHT)
    detail = "Other origins may only read, and only those in the setting allowed_origins."
    return JSONResponse({"detail": detail}, 403)
