"""Middleware for the setting `private_search`: every request needs a login, but for a short list.

It runs before routing, so a route is closed unless it is listed here.
"""

from fastapi import Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import JSONResponse
from starlette.types import ASGIApp, Receive, Scope, Send

from anvesh.accounts.gate import Gate, login_needed
from anvesh.web.guards import UNCOUNTED
from anvesh.web.layout import login_path, path_of, redirect

_OPEN_PATHS, _OPEN_FOLDER = ("/login", "/language", "/setup", "/healthz"), "/static/"


class PrivateSearch:
    def __init__(self, app: ASGIApp, gate: Gate) -> None:
        self._app, self._gate = app, gate

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan" or UNCOUNTED in scope:
            await self._app(scope, receive, send)
        elif scope["type"] == "websocket":
            await send({"type": "websocket.close"})
        else:
            answer = self._app if await self._admits(http := Request(scope)) else _refusal(http)
            await answer(scope, receive, send)

    async def _admits(self, http: Request) -> bool:
        path = path_of(http)
        is_open = path in _OPEN_PATHS or path.startswith(_OPEN_FOLDER)
        return is_open or await run_in_threadpool(self._gate.visitor, http) is not None


def _refusal(http: Request) -> Response:
    path, error = path_of(http), login_needed()
    if path.startswith("/api/") or path.endswith(".json") or path == "/metrics":
        return JSONResponse({"detail": error.detail}, error.status_code, error.headers)
    return redirect(http, login_path(http))
