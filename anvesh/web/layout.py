"""Renders a part's templates inside the layout that all pages share."""

from pathlib import Path

import jinja2
from fastapi import Request
from fastapi.responses import HTMLResponse

from anvesh.addresses import readable_url
from anvesh.languages.scripts import direction

STATIC = Path(__file__).with_name("static")

_HEADERS = {
    # Pages show crawled text. Even if some got through as markup, it could not run or load.
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    # The sites in the results are not told what the reader searched for.
    "Referrer-Policy": "same-origin",
}


class Layout:
    """The templates of `package`, which can call `functions` by name."""

    def __init__(self, package: str = "anvesh.web", **functions: object) -> None:
        self._templates = jinja2.Environment(
            loader=jinja2.ChoiceLoader(
                [jinja2.PackageLoader(name) for name in (package, "anvesh.web")]
            ),
            autoescape=True,
            auto_reload=False,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
        )
        self._templates.globals.update(functions)
        self._templates.filters.update(
            direction=direction, readable_url=readable_url, number="{:,}".format, counted=counted
        )

    def render(
        self, http: Request, template: str, status: int = 200, **values: object
    ) -> HTMLResponse:
        root = http.scope.get("root_path", "")
        page = self._templates.get_template(template).render(root=root, **values)
        return HTMLResponse(page.encode("utf-8", "replace"), status, _HEADERS)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
