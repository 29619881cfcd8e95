"""Renders a part's templates inside the layout that all pages share."""

import re
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote, unquote, urlencode

import jinja2
from fastapi import Request
from fastapi.responses import HTMLResponse, RedirectResponse

from anvesh import times
from anvesh.accounts.gate import Visitor, gate_of
from anvesh.accounts.roles import Role
from anvesh.addresses import readable_url
from anvesh.languages.scripts import direction
from anvesh.languages.text import shorten
from anvesh.web.branding import Brand
from anvesh.web.locales import (
    SOURCE_LANGUAGE,
    locale_of,
    locales_of,
    switcher_of,
    translating,
    ui_of,
)

STATIC = Path(__file__).with_name("static")

# The cookie for a flash message across a redirect. In the URL, anyone could forge it.
_NOTICE_COOKIE = "anvesh-notice"
_LOCAL_PATH = re.compile(r"/(?![/\\])[!-~]*")


@dataclass(frozen=True, slots=True)
class MenuItem:
    """The application keeps a list of these as `app.state.menu`, for members."""

    label: str
    path: str
    role: Role | None = None


class Layout:
    """The templates of `packages`, which can call `functions` by name."""

    is_translated = False

    def __init__(self, *packages: str, **functions: object) -> None:
        self._templates = jinja2.Environment(
            loader=jinja2.ChoiceLoader(
                [jinja2.PackageLoader(name) for name in (*packages, "anvesh.web")]
            ),
            autoescape=True,
            auto_reload=False,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
        )
        self._templates.globals.update(functions, problem=None)
        self._templates.filters.update(
            direction=direction,
            readable_url=readable_url,
            counted=counted,
            shorten=shorten,
            when=times.when,
            duration=times.duration,
            from_now=times.from_now,
        )
        translating.install(self._templates)

    def render(
        self, http: Request, template: str, status: int = 200, **values: object
    ) -> HTMLResponse:
        visitor, notice = self._visitor(http), unquote(http.cookies.get(_NOTICE_COOKIE, ""))
        state, path = http.app.state, path_of(http)
        brand = getattr(state, "brand", None) or Brand()
        locale = locale_of(http) if self.is_translated else locales_of(http)[SOURCE_LANGUAGE]
        sections = (item.path for item in state.menu if f"{path}/".startswith(f"{item.path}/"))
        with translating.speaking(locale):
            page = self._templates.get_template(template).render(
                locale=locale,
                switcher=self.is_translated and switcher_of(http),
                ui_query=_ui_query(http),
                site_name=brand.name,
                brand=brand,
                root=root_of(http),
                own_path=path,
                own_address=_here(http) if http.method == "GET" or path == "/login" else "",
                menu=state.menu,
                section=max(sections, default=""),
                user=visitor and visitor.user,
                csrf=visitor and visitor.csrf,
                login_path=login_path(http),
                notice=notice,
                **values,
            )
        response = HTMLResponse(page.encode("utf-8", "replace"), status)
        if self.is_translated:
            response.headers["Content-Language"] = locale.tag
            response.headers["Vary"] = "Accept-Language, Cookie"
        if visitor:
            response.headers["Cache-Control"] = "no-store"
        if notice:
            response.delete_cookie(_NOTICE_COOKIE)
        return response

    def _visitor(self, http: Request) -> Visitor | None:
        return gate_of(http).visitor(http)


class ReadersLayout(Layout):
    """Pages in the reader's language. Operators' pages are in English."""

    is_translated = True


class StrangersLayout(ReadersLayout):
    """For refusals that must be cheap: it looks nobody up."""

    def _visitor(self, http: Request) -> None:
        return None


def redirect(http: Request, path: str, notice: str = "") -> RedirectResponse:
    """Send the browser on to a page of ours, which will show `notice`."""
    response = RedirectResponse(root_of(http) + path, 303)
    if notice:
        response.set_cookie(_NOTICE_COOKIE, quote(notice[:400], safe=""), max_age=60, httponly=True)
    return response


def login_path(http: Request) -> str:
    """Return the path of a login that leads back to this page, with its query."""
    onward = urlencode({"next": _here(http) if http.method == "GET" else ""})
    return f"/login?{onward}{_ui_query(http).replace('?', '&')}"


def is_local_path(written: str) -> bool:
    """Tell a path of ours from an address such as //example.org."""
    return bool(_LOCAL_PATH.fullmatch(written))


def _here(http: Request) -> str:
    return f"{quote(path_of(http))}?{http.url.query}".removesuffix("?")


def _ui_query(http: Request) -> str:
    """A language that is named in the address stays in the page's links."""
    return f"?ui={ui_of(http)}" if "ui" in http.query_params else ""


def root_of(http: Request) -> str:
    return str(http.scope.get("root_path", ""))


def address_of(http: Request) -> str:
    """Return our address as this client knows it, with no / at its end."""
    return f"{http.url.scheme}://{http.url.netloc}{root_of(http)}"


def path_of(http: Request) -> str:
    return str(http.scope["path"]).removeprefix(root_of(http))


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"
