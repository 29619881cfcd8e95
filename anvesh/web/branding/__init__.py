"""Serves the owner's logo and accent colour."""

import hashlib
import logging
import re
from dataclasses import dataclass
from pathlib import Path

from fastapi import APIRouter, HTTPException, Response

from anvesh.errors import AnveshError
from anvesh.store.home import LOGO_FILES, Home
from anvesh.web.branding.colours import accents

MAX_LOGO_BYTES = 1024 * 1024

_SIGNATURES = {
    "image/png": re.compile(rb"\x89PNG\r\n"),
    "image/jpeg": re.compile(rb"\xff\xd8\xff"),
    "image/webp": re.compile(rb"RIFF....WEBP", re.DOTALL),
    "image/svg+xml": re.compile(rb"(\xef\xbb\xbf)?\s*(<.*?)?<svg\s", re.DOTALL),
}
# An SVG that is opened by itself is a document. This one can neither run nor load anything.
_INERT = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:"

log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Asset:
    content: bytes
    media_type: str
    # It changes with the content, so a browser need never ask twice.
    path: str


@dataclass(frozen=True, slots=True)
class Brand:
    """The application keeps one as `app.state.brand`."""

    name: str = "Anvesh"
    logo: Asset | None = None
    stylesheet: Asset | None = None


def read_brand(home: Home) -> Brand:
    found = next((path for name in LOGO_FILES if (path := home.path / name).exists()), None)
    try:
        logo = _read_logo(found) if found else None
    except AnveshError as error:
        log.error("%s Pages are shown without it.", error)
        logo = None
    colour = home.settings.accent_colour
    return Brand(home.settings.site_name, logo, _stylesheet(colour) if colour else None)


def brand_routes(brand: Brand) -> APIRouter:
    router = APIRouter(prefix="/static", include_in_schema=False)

    @router.get("/logo")
    async def logo() -> Response:
        return _served(brand.logo)

    @router.get("/accent.css")
    async def stylesheet() -> Response:
        return _served(brand.stylesheet)

    return router


def _read_logo(path: Path) -> Asset:
    try:
        with path.open("rb") as file:
            content = file.read(MAX_LOGO_BYTES + 1)
    except OSError as error:
        raise AnveshError(f"Cannot read {path}: {error.strerror}.") from None
    if len(content) > MAX_LOGO_BYTES:
        raise AnveshError(f"{path} is larger than the limit of {MAX_LOGO_BYTES:,} bytes.")
    for media_type, signature in _SIGNATURES.items():
        if signature.match(content):
            return _asset("logo", content, media_type)
    raise AnveshError(f"{path} is not an SVG, PNG, WebP or JPEG picture.")


def _stylesheet(colour: str) -> Asset:
    """Our own icon and tint are green, which would clash with it."""
    shades = accents(colour)
    rules = (
        f":root {{ --accent: {shades.light}; --wash: #f1f1ef; }}\n"
        "@media (prefers-color-scheme: dark) {\n"
        f"  :root {{ --accent: {shades.dark}; --wash: #2a2a2a; }}\n"
        "}\n"
        ".brand::before { display: none; }\n"
    )
    return _asset("accent.css", rules.encode(), "text/css")


def _asset(name: str, content: bytes, media_type: str) -> Asset:
    version = hashlib.sha256(content).hexdigest()[:12]
    return Asset(content, media_type, f"/static/{name}?v={version}")


def _served(asset: Asset | None) -> Response:
    if asset is None:
        raise HTTPException(404)
    headers = {"Content-Security-Policy": _INERT, "Cache-Control": "max-age=86400"}
    return Response(asset.content, media_type=asset.media_type, headers=headers)
