"""Middleware for every request: a rate limit for each client, and the security headers."""

import ipaddress
import math
from collections.abc import Sequence
from contextlib import suppress

from fastapi import Request
from starlette.responses import JSONResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from anvesh.messages import N_
from anvesh.store.settings import Network
from anvesh.web.layout import StrangersLayout, path_of
from anvesh.web.token_buckets import TokenBuckets

# A key in the scope of a request that Anvesh makes to itself. No limit or metric counts it.
UNCOUNTED = "anvesh.uncounted"

_HEADERS = {
    # Pages show crawled text. Even if some got through as markup, it could not run or load.
    "Content-Security-Policy": (
        "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    # The sites in the results are not told what the reader searched for.
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
}
_LAYOUT = StrangersLayout()
_ENCODED = [(name.lower().encode(), value.encode()) for name, value in _HEADERS.items()]


def is_within(scope: Scope, networks: Sequence[Network]) -> bool:
    with suppress(ValueError):
        address = ipaddress.ip_address(_host(scope))
        return any(address in network for network in networks)
    return False


class SecurityHeaders:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                given = list(message.get("headers", ()))
                names = {name for name, _ in given}
                message["headers"] = given + [pair for pair in _ENCODED if pair[0] not in names]
            await send(message)

        await self._app(scope, receive, with_headers)


class RateLimit:
    """A token bucket for each client: it holds a minute's requests, and refills evenly."""

    def __init__(self, app: ASGIApp, a_minute: int, trusted: Sequence[Network]) -> None:
        self._app, self._a_minute, self._trusted = app, a_minute, trusted
        self._buckets = TokenBuckets()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        is_limited = (
            scope["type"] == "http"
            and self._a_minute
            and UNCOUNTED not in scope
            and not is_within(scope, self._trusted)
        )
        if is_limited and (seconds := self._buckets.spend(_client(scope), self._a_minute)) > 0:
            detail = N_("Too many requests: the limit is %(limit)s a minute.", limit=self._a_minute)
            refusal = self._refusal(Request(scope), detail)
            refusal.headers["Retry-After"] = str(math.ceil(seconds))
            await refusal(scope, receive, send)
        else:
            await self._app(scope, receive, send)

    def _refusal(self, http: Request, detail: str) -> Response:
        return JSONResponse({"detail": detail}, 429)


class SharedRateLimit(RateLimit):
    """One limit for all the processes that share the buckets. A browser is refused with a page."""

    def __init__(
        self, app: ASGIApp, a_minute: int, trusted: Sequence[Network], buckets: TokenBuckets
    ) -> None:
        self._app, self._a_minute, self._trusted, self._buckets = app, a_minute, trusted, buckets

    def _refusal(self, http: Request, detail: str) -> Response:
        if "text/html" not in http.headers.get("Accept", "") or path_of(http).startswith("/api/"):
            return super()._refusal(http, detail)
        heading = N_("Too many requests")
        return _LAYOUT.render(http, "error.html", 429, heading=heading, detail=detail, back="")


def _host(scope: Scope) -> str:
    return str((scope.get("client") or [""])[0])


def _client(scope: Scope) -> str:
    """One IPv6 subscriber has a whole /64."""
    host = _host(scope)
    with suppress(ValueError):
        if not (address := ipaddress.IPv6Address(host)).ipv4_mapped:
            return str(ipaddress.IPv6Network((address, 64), strict=False))
    return host[:64]
