"""Serves the widget's script, and the words that it and our own pages' scripts say."""

import gzip
import hashlib
import re
from contextlib import suppress
from dataclasses import asdict, dataclass
from functools import cache

from fastapi import APIRouter, Request, Response
from fastapi.responses import JSONResponse

from anvesh.errors import UnavailableError
from anvesh.messages import N_
from anvesh.web.branding.colours import accents
from anvesh.web.bundling import bundle
from anvesh.web.layout import STATIC
from anvesh.web.locales import locale_of
from query.searcher import Searcher

MESSAGES = (
    N_("Search"),
    N_("Suggestions"),
    N_("Close"),
    N_("Results: %(count)s"),
    N_("All results"),
    N_("Pinned"),
    N_("Showing results for %(query)s."),
    N_("Search instead for %(query)s"),
    N_("Did you mean %(query)s?"),
    N_("No pages found for %(query)s"),
    N_("Check the spelling, or try other words."),
    N_("You are offline. Check your connection, and try again."),
    N_("Too many searches. Wait a moment, and try again."),
    N_("Search is not available just now."),
    N_("Search is not set up for this site."),
    N_("On-screen keyboard"),
    N_("Keyboard language"),
    N_("Keys"),
    N_("Space"),
    N_("Backspace"),
)

_STYLESHEETS = ("widget/widget.css", "search/keys.css", "search/hits.css")
_SCRIPT_SECONDS, _MESSAGES_SECONDS = 3600, 300
_ACCEPTS_GZIP = re.compile(r"\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class _Script:
    plain: bytes
    compressed: bytes
    etag: str


@cache
def _script() -> _Script:
    styles = "".join((STATIC / name).read_text("utf-8") for name in _STYLESHEETS)
    plain = bundle(STATIC / "widget/main.js", {"STYLES": re.sub(r"(?s)/\*.*?\*/", "", styles)})
    digest = hashlib.sha256(plain).hexdigest()[:16]
    return _Script(plain, gzip.compress(plain, mtime=0), f'W/"{digest}"')


def widget_routes(searcher: Searcher) -> APIRouter:
    router = APIRouter(include_in_schema=False)
    accent = asdict(accents(searcher.index.home.settings.accent_colour))

    @router.get("/widget.js")
    @router.head("/widget.js")
    def script(http: Request) -> Response:
        found = _script()
        headers = {
            "Cache-Control": f"max-age={_SCRIPT_SECONDS}",
            "ETag": found.etag,
            "Vary": "Accept-Encoding",
            "Cross-Origin-Resource-Policy": "cross-origin",
        }
        if found.etag.removeprefix("W/") in http.headers.get("If-None-Match", ""):
            return Response(status_code=304, headers=headers)
        if _ACCEPTS_GZIP.search(http.headers.get("Accept-Encoding", "")):
            headers["Content-Encoding"] = "gzip"
            return Response(found.compressed, 200, headers, "text/javascript")
        return Response(found.plain, 200, headers, "text/javascript")

    @router.get("/widget.json")
    def messages(http: Request) -> Response:
        locale, held = locale_of(http), {}
        with suppress(UnavailableError):  # The reader is told that in their own language.
            held = dict(searcher.context().pages_by_language)
        reader = {
            "lang": locale.tag,
            "dir": locale.direction,
            "accent": accent,
            "messages": {message: locale.catalogue.gettext(message) for message in MESSAGES},
            "keyboards": sorted(held, key=lambda lang: -held[lang]),
        }
        kept = {"Cache-Control": f"max-age={_MESSAGES_SECONDS}", "Vary": "Accept-Language, Cookie"}
        return JSONResponse(reader, headers=kept)

    return router
