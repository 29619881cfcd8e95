"""The /crawl pages."""

import time
from itertools import islice
from typing import Annotated
from urllib.parse import urlencode

from fastapi import APIRouter, Depends, Form, Query, Request, Response

from anvesh.accounts.gate import Administrator
from anvesh.errors import AnveshError
from anvesh.languages.tags import native_name
from anvesh.site_kinds import Kind
from anvesh.store.database import Database
from anvesh.store.home import Home
from anvesh.web.fields import FormText, Text
from anvesh.web.layout import Layout, redirect
from crawler.reports import status
from crawler.reports.empty_sources import source_problems
from crawler.reports.why import explain_url
from crawler.sites import logins, registry, traps
from crawler.sites.registry import SiteOptions
from crawler.sites.seeds import read_addresses
from crawler.visit import Outcome

_MOST_PROBLEMS = 3

Lines = Annotated[str, Form(max_length=100_000)]


def _options(
    kind: FormText = "",
    scope: FormText = "host",
    include: Lines = "",
    exclude: Lines = "",
    delay: FormText = "",
    depth: FormText = "",
    render: FormText = "auto",
) -> SiteOptions:
    return SiteOptions.given(
        kind=kind or None,
        scope=scope,
        include=_lines(include),
        exclude=_lines(exclude),
        delay_seconds=delay or None,
        max_depth=depth or None,
        render=render,
    )


def _lines(text: str) -> list[str]:
    return [line for line in map(str.strip, text.splitlines()) if line]


def site_path(name: str, **more: object) -> str:
    return "/crawl/site?" + urlencode({"name": name, **more})


def address_path(url: str) -> str:
    return "/crawl/address?" + urlencode({"url": url})


def _layout(home: Home) -> Layout:
    return Layout(
        "crawler",
        site_path=site_path,
        address_path=address_path,
        kinds=list(Kind),
        default_delay=home.settings.delay_seconds,
        language_name=lambda tag: native_name(tag, home.packs()),
    )


def form_routes(home: Home, database: Database) -> APIRouter:
    router = APIRouter(prefix="/crawl")

    @router.post("/add")
    def add(
        http: Request,
        _: Administrator,
        sources: Lines,
        options: Annotated[SiteOptions, Depends(_options)],
    ) -> Response:
        # A field that was left alone must not undo the settings of a site that is there already.
        chosen = SiteOptions(**options.model_dump(exclude_defaults=True))
        names = registry.register(database, read_addresses(sources.split()), chosen)
        return redirect(http, "/crawl", f"Added {', '.join(names)}. The crawl begins in a moment.")

    @router.post("/settings")
    def change(
        http: Request,
        _: Administrator,
        name: FormText,
        options: Annotated[SiteOptions, Depends(_options)],
    ) -> Response:
        return redirect(
            http, site_path(registry.configure(database, name, options)), "The settings are saved."
        )

    @router.post("/pause")
    def pause(
        http: Request, _: Administrator, name: FormText, paused: Annotated[bool, Form()]
    ) -> Response:
        name = registry.configure(database, name, SiteOptions(paused=paused))
        done = "paused. Its pages stay searchable" if paused else "resumed"
        return redirect(http, site_path(name), f"{name} is {done}.")

    @router.post("/recheck")
    def recheck(http: Request, _: Administrator, name: FormText) -> Response:
        with database.read() as connection:
            name = registry.require_site(connection, name).name
        registry.recheck(database, [name], resume=False)
        return redirect(http, site_path(name), "Every page is due now.")

    @router.post("/trap")
    def overrule(
        http: Request,
        _: Administrator,
        name: FormText,
        trap: FormText,
        allowed: Annotated[bool, Form()],
    ) -> Response:
        traps.overrule(database, name, trap, allowed=allowed)
        done = "is overruled, and what it stopped is due" if allowed else "holds again"
        return redirect(http, site_path(name), f"The trap {done}.")

    @router.post("/remove")
    def remove(http: Request, _: Administrator, name: FormText) -> Response:
        return redirect(
            http, "/crawl", f"{logins.remove_site(home, database, name)} and its pages are removed."
        )

    @router.post("/fetch")
    def fetch(http: Request, _: Administrator, url: FormText) -> Response:
        return redirect(
            http, address_path(registry.fetch_now(database, url)), "It is next in its site's queue."
        )

    return router


def view_routes(home: Home, database: Database) -> APIRouter:
    router, layout = APIRouter(prefix="/crawl"), _layout(home)

    @router.get("")
    def show_sites(http: Request, _: Administrator) -> Response:
        with database.read() as connection:
            return layout.render(
                http, "sites.html", sites=status.site_statuses(connection, time.time())
            )

    @router.get("/site")
    def show_site(
        http: Request,
        _: Administrator,
        name: Text,
        outcome: Outcome | None = None,
        page: Annotated[int, Query(ge=1, le=10**6)] = 1,
    ) -> Response:
        with database.read() as connection:
            named = registry.require_site(connection, name)
            site = status.site_status(connection, named, time.time())
            is_bare = site.indexed <= len(site.sources) and not site.due
            problems = source_problems(connection, named, 0, named.sources) if is_bare else ()
            first_problems = list(islice(problems, _MOST_PROBLEMS))
            entries = status.entries_of(connection, site.name, outcome, page)
            found = traps.traps_of(connection, named)
            obstacle = named.login and logins.login_obstacles(home, connection).get(named.name)
        has_more = len(entries) == status.PAGE_SIZE
        return layout.render(
            http,
            "site.html",
            site=site,
            problems=first_problems,
            entries=entries,
            traps=found,
            login=named.login,
            login_obstacle=obstacle,
            outcome=outcome,
            page=page,
            has_more=has_more,
        )

    @router.get("/address")
    def show_address(http: Request, _: Administrator, url: Text) -> Response:
        try:
            with database.read() as connection:
                why, found = explain_url(connection, url, time.time()), None
                if why.is_known:
                    found = status.url_status(connection, home.settings, why.url, time.time())
        except AnveshError as error:
            return layout.render(http, "address.html", 404, url=url, why=None, problem=error)
        code = 200 if found else 404
        return layout.render(http, "address.html", code, url=why.url, why=why, address=found)

    return router
