"""The route behind the language switcher."""

from typing import Annotated
from urllib.parse import parse_qsl, urlencode

from fastapi import APIRouter, Query, Request, Response

from anvesh.web.layout import is_local_path, redirect
from anvesh.web.locales import LANGUAGE_COOKIE, ui_of


def switcher_routes() -> APIRouter:
    router = APIRouter(include_in_schema=False)

    @router.get("/language")
    async def switch(http: Request, onward: Annotated[str, Query(alias="next")] = "") -> Response:
        """Go back to the page with `ui` in its address too, for browsers that keep no cookie."""
        path, _, query = (onward if is_local_path(onward) else "/").partition("?")
        kept, tag = [pair for pair in parse_qsl(query) if pair[0] != "ui"], ui_of(http)
        response = redirect(http, f"{path}?{urlencode([*kept, ('ui', tag)])}")
        response.set_cookie(LANGUAGE_COOKIE, tag, httponly=True, samesite="lax")
        return response

    return router
