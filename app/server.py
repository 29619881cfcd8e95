"""Assembles the web application from each part's routes."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path

from fastapi import FastAPI
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import PlainTextResponse
from fastapi.staticfiles import StaticFiles

from anvesh import __version__
from anvesh.accounts.gate import Gate
from anvesh.accounts.roles import Role
from anvesh.messages import N_
from anvesh.web.account import account_routes, user_routes
from anvesh.web.body_limit import BodyLimit
from anvesh.web.branding import brand_routes, read_brand
from anvesh.web.cors import CrossOriginReads
from anvesh.web.errors import handle_errors
from anvesh.web.guards import SecurityHeaders, SharedRateLimit
from anvesh.web.hosts import HostCheck
from anvesh.web.keyboards import keyboard_routes
from anvesh.web.layout import STATIC, MenuItem
from anvesh.web.locales import Locales
from anvesh.web.locales.switcher import switcher_routes
from anvesh.web.logins import login_routes
from anvesh.web.private_search import PrivateSearch
from anvesh.web.token_buckets import TokenBuckets
from anvesh.wordnet.web import wordnet_routes
from app.monitoring import monitor
from app.publishing.api import publishing_routes
from app.shared_state import SharedState
from crawler.pairs.web import pair_routes
from crawler.web import crawl_routes
from query.searcher import Searcher
from query.web.api import api_routes
from query.web.embed import embed_routes
from query.web.opensearch import opensearch_routes
from query.web.pages import page_routes
from query.web.query_log import click_routes
from query.web.widget import widget_routes
from tracker import web as tracker
from tracker.insights.inbox import Inbox
from tracker.insights.recorder import Recorder
from tracker.word_usage import IndexUsage

_MENU = (
    MenuItem(N_("Search"), "/"),
    MenuItem("Insights", "/insights"),
    MenuItem("Tracker", "/tracker"),
    MenuItem("Reports", "/tracker/reports"),
    MenuItem("Proposals", "/tracker/proposals"),
    MenuItem("Sets", "/tracker/sets"),
    MenuItem("Pins", "/pins"),
    MenuItem("Synonyms", "/synonyms"),
    MenuItem("Wordnet", "/wordnet"),
    MenuItem("Pairs", "/pairs"),
    MenuItem("Crawl", "/crawl", Role.ADMINISTRATOR),
    MenuItem("Embed", "/embed", Role.ADMINISTRATOR),
    MenuItem("Users", "/users", Role.ADMINISTRATOR),
)


def web_app(
    searcher: Searcher, shared: SharedState | None = None, query_log: Inbox | None = None
) -> FastAPI:
    """Unless it is given a `query_log`, it writes the log itself."""
    shared = shared or SharedState.allocate()
    inbox = query_log or Recorder(searcher.index.database, searcher.index.home.settings)

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        inbox.start()
        yield
        await run_in_threadpool(inbox.close)

    # FastAPI's pages for browsing the API load their scripts from another host.
    app = FastAPI(
        title="Anvesh", version=__version__, docs_url=None, redoc_url=None, lifespan=lifespan
    )
    gate = app.state.gate = Gate(searcher.index.home, searcher.index.database)
    app.state.menu, app.state.locales = _MENU, Locales(lambda: searcher.packs)
    settings = searcher.index.home.settings
    brand = app.state.brand = read_brand(searcher.index.home)
    app.state.log_event = None if settings.query_log is False else inbox.add
    app.add_middleware(BodyLimit)
    if settings.private_search:
        app.add_middleware(PrivateSearch, gate)
    buckets = TokenBuckets(shared.buckets, Path(searcher.index.home.lock("rate-limit").lock_file))
    app.add_middleware(
        SharedRateLimit, settings.requests_a_minute, settings.trusted_networks, buckets
    )
    if settings.allowed_origins:  # Outside the limits, so that a page can read their refusals.
        app.add_middleware(CrossOriginReads, settings.allowed_origins)
    app.add_middleware(HostCheck, settings.allowed_hosts, settings.host)
    app.add_middleware(SecurityHeaders)
    # Routes are tried in order, so the busiest come first.
    app.include_router(api_routes(searcher))
    app.include_router(page_routes(searcher))
    app.include_router(click_routes())
    monitor(app, searcher, shared)
    handle_errors(app)
    for routes in (login_routes, account_routes, user_routes):
        app.include_router(routes(gate))
    app.include_router(tracker.tracker_routes(searcher))
    app.include_router(crawl_routes(searcher.index.home, searcher.index.database))
    app.include_router(publishing_routes(searcher.index))
    app.include_router(pair_routes(searcher.index, searcher.store))
    app.include_router(wordnet_routes(searcher.store, IndexUsage(searcher)))
    for part in (widget_routes, embed_routes, opensearch_routes):
        app.include_router(part(searcher))
    app.include_router(keyboard_routes(lambda: searcher.packs))
    app.include_router(switcher_routes())
    app.include_router(brand_routes(brand))
    app.mount("/static", StaticFiles(directory=STATIC))
    app.mount("/tracker/static", StaticFiles(directory=tracker.STATIC))

    @app.get("/robots.txt", include_in_schema=False)
    def robots() -> PlainTextResponse:
        return PlainTextResponse("User-agent: *\nAllow: /$\nDisallow: /\n")

    return app
