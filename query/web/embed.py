"""The operator's page that gives the widget's tag, with a preview."""

from typing import Annotated, Literal

from fastapi import APIRouter, Query, Request, Response

from anvesh.accounts.gate import Administrator
from anvesh.languages.tags import native_name
from anvesh.web.layout import Layout, address_of
from anvesh.web.locales import locales_of
from query.request import optional_tag
from query.searcher import Searcher

_Short = Annotated[str, Query(max_length=300)]


def embed_routes(searcher: Searcher) -> APIRouter:
    router, layout = APIRouter(include_in_schema=False), Layout("query")

    @router.get("/embed")
    def embed(
        http: Request,
        _: Administrator,
        mode: Literal["", "dialog"] = "",
        target: _Short = "",
        site: _Short = "",
        path: _Short = "",
        lang: _Short = "",
        ui: _Short = "",
    ) -> Response:
        chosen = {
            "mode": mode,
            "target": target.strip(),
            "site": site.strip(),
            "path": path.strip(),
            "lang": optional_tag(lang) or "",
            "ui": optional_tag(ui) or "",
        }
        return layout.render(
            http,
            "embed.html",
            address=address_of(http),
            chosen=chosen,
            languages={tag: native_name(tag, searcher.packs) for tag in searcher.languages()},
            interfaces={tag: locale.name for tag, locale in locales_of(http).items()},
            settings=searcher.index.home.settings,
        )

    return router
