"""The Scrapy spider. It only downloads: the frontier picks URLs, and worker processes parse."""

import asyncio
import time
from collections.abc import AsyncIterator, Callable
from contextlib import suppress
from dataclasses import replace
from multiprocessing.connection import Connection
from typing import Any

from scrapy import Request, Spider
from scrapy.http import Response

from anvesh.addresses import canonical_url
from anvesh.store.database import Database
from anvesh.store.home import Home
from crawler.fetch import headers
from crawler.fetch.cookies.client import CookieClient
from crawler.fetch.dispatcher import Dispatcher
from crawler.fetch.fetch_errors import failed_visit
from crawler.fetch.logins.client import LoginClient, as_private
from crawler.fetch.middlewares.bodies import CUT_SHORT
from crawler.fetch.middlewares.robots import RobotsCache
from crawler.fetch.network.tls import TlsFaults
from crawler.fetch.rendering import Renderer
from crawler.login import quotable
from crawler.parse.meta_robots import directives
from crawler.parse.responses import Fetched, read_fetched
from crawler.scope.traps import without_session
from crawler.visit import Outcome, Outlink, Priority, Role, Target, Visit
from indexer.extraction.formats import Download, content_type
from indexer.extraction.workers import Workers

MAX_REDIRECTS = 10

# Visits are batched for this long, so that one transaction records many.
_EXCHANGE_SECONDS = 0.4
_IDLE_EXCHANGE_SECONDS = 1.0
_POLL_SECONDS, _IDLE_POLL_SECONDS = 0.02, 0.1
_SMALL_PAGE_BYTES = 100_000


class _WorkersLostError(Exception):
    """The parser processes are gone, so the pass must end."""


class SiteSpider(Spider):
    name = "anvesh"

    def __init__(
        self,
        home: Home,
        database: Database,
        dispatcher: Dispatcher,
        workers: Workers,
        pipe: Connection,
        finish: Callable[[BaseException | None], None],
    ) -> None:
        super().__init__()
        limits = home.settings
        self._limits, self.dispatcher, self._workers = limits, dispatcher, workers
        self._pipe, self._finish = pipe, finish
        self._visits: list[Visit] = []
        self._tasks: set[asyncio.Task[None]] = set()
        self.tls_faults = TlsFaults()
        self._logins = LoginClient(
            home,
            database,
            lambda request: self.crawler.engine.download_async(request),
            lambda: dispatcher.named,
        )
        self.cookies = CookieClient(
            self._request,
            lambda request: self.crawler.engine.download_async(request),
            self._read,
            lambda: dispatcher.named,
        )
        self.robots = RobotsCache(
            self._logins.download, limits, self.tls_faults, lambda visit: self._visits.append(visit)
        )
        self._renderer = Renderer(self._logins, limits, dispatcher, self._extract)

    async def start(self) -> AsyncIterator[Request]:
        try:
            while not self._pipe.poll():  # Nothing is sent to us, so this means that it was closed.
                visits, self._visits = self._visits, []
                for target in await asyncio.to_thread(self._exchange, visits):
                    self._start_fetch(target)
                if self.dispatcher.is_finished and not self._visits:
                    break
                await self._gather_visits()
            self.dispatcher.close(self._visits)
        except Exception as error:  # Scrapy would log it and carry on.
            self._finish(error)
        else:
            self._finish(None)
        return
        yield  # Scrapy wants a generator. Its scheduler is not used: the frontier is one already.

    def _exchange(self, visits: list[Visit]) -> list[Target]:
        targets = self.dispatcher.exchange(visits)
        if visits:
            with suppress(OSError):
                self._pipe.send(self.dispatcher.outcome_counts)
        return targets

    async def _gather_visits(self) -> None:
        started = time.monotonic()
        while (waited := time.monotonic() - started) < _IDLE_EXCHANGE_SECONDS:
            are_enough_in = len(self._visits) >= self.dispatcher.in_flight / 2
            if self._visits and (are_enough_in or waited >= _EXCHANGE_SECONDS):
                return
            await asyncio.sleep(_POLL_SECONDS if self.dispatcher.in_flight else _IDLE_POLL_SECONDS)

    def _start_fetch(self, target: Target) -> None:
        is_robots = target.role is Role.ROBOTS
        task = asyncio.create_task(
            self.robots.visit(target, self._throttle_meta(target))
            if is_robots
            else self._fetch(target)
        )
        self._tasks.add(task)  # The event loop alone would not keep it alive.
        task.add_done_callback(self._tasks.discard)

    def _throttle_meta(self, target: Target) -> dict[str, Any]:
        return {"site": target.site, "delay_seconds": self.dispatcher.delays_seconds[target.site]}

    def _request(self, target: Target, url: str) -> Request:
        # A redirect goes back through the frontier, and so through every rule again.
        meta = self._throttle_meta(target) | {"target": target, "dont_redirect": True}
        meta["limits"] = self._limits
        return Request(url, headers=headers.conditional_headers(target.validators), meta=meta)

    async def _fetch(self, target: Target) -> None:
        try:
            visit = await self._visit(target, target.url)
        except Exception as error:  # It would be swallowed, and the pass would never end.
            self._finish(error)
        else:
            self._visits.append(visit)

    async def _visit(self, target: Target, url: str) -> Visit:
        """A bad response fails this one visit, never the crawl."""
        meta: dict[str, Any] = {}
        login = self._logins.of(target.site)
        try:
            request = self._request(target, url)
            meta = request.meta
            if login and login.covers(url):
                response, warning = await self._logins.download(request), ""
            else:
                response, warning = await self.cookies.download(target, request)
            visit = await self._read(target, response)
            if warning:
                visit = replace(visit, warning=warning)
        except _WorkersLostError:
            raise
        except Exception as error:
            visit = failed_visit(target, error, self._limits)
        if login := self._logins.of(target.site) or login:
            visit = as_private(visit, login)
        return replace(visit, wait_seconds=max(visit.wait_seconds, meta.get("held_seconds", 0.0)))

    async def _read(self, target: Target, response: Response) -> Visit:
        given, robots = response.headers, headers.values(response.headers, "X-Robots-Tag")
        if response.status == 304 and headers.conditional_headers(target.validators):
            if target.role is Role.PAGE and {"noindex", "none"}.intersection(directives(robots)):
                return Visit(target, Outcome.NOINDEX)
            outcome = Outcome.INDEXED if target.role is Role.PAGE else Outcome.READ
            return Visit(target, outcome, is_unmodified=True)
        if 300 <= response.status < 400 and (location := headers.first(given, "Location")):
            return await self._redirected(target, response.url, location)
        if response.status not in (200, 203):
            outcome = Outcome.GONE if response.status in (404, 410) else Outcome.FAILED
            return Visit(target, outcome, f"HTTP {response.status}")
        media_type, charset = content_type(headers.first(given, "Content-Type"))
        languages = ",".join(headers.values(given, "Content-Language")).split(",")
        name = headers.name_of(given, target.url)
        download = Download(target.url, response.body, media_type, [charset], languages, name=name)
        fetched = Fetched(
            target,
            download,
            robots,
            headers.canonical_links(given),
            refresh=headers.first(given, "Refresh"),
            is_cut_short=CUT_SHORT in response.flags,
        )
        visit = await self._extract(fetched)
        if not fetched.is_cut_short:  # A 304 would make the cut lasting.
            visit = replace(visit, validators=headers.validators_of(given))
        # A shell that stands at every address is no soft 404, so a probe is never rendered.
        if target.role is not Role.PROBE and self._renderer.is_needed(visit, fetched):
            visit = await self._renderer.visit(
                visit, fetched, response, self._throttle_meta(target)
            )
        if visit.outcome is Outcome.REDIRECTED and visit.canonical_target:
            onward = await self._redirected(target, response.url, visit.canonical_target)
            return onward if onward.links else replace(onward, links=visit.links)
        return visit

    async def _extract(self, fetched: Fetched) -> Visit:
        download = fetched.download
        is_small = "html" in download.media_type and len(download.data) <= _SMALL_PAGE_BYTES
        try:
            reading = self._workers.submit(read_fetched, fetched, is_small=is_small)
        except RuntimeError as error:
            raise _WorkersLostError(error) from error
        return await asyncio.wrap_future(reading)

    async def _redirected(self, target: Target, asked: str, location: str) -> Visit:
        whole = canonical_url(location, target.url)
        if not whole or not self.dispatcher.named.of(whole):
            detail = f"to {whole or quotable(location)}, which is on no named site"
            return Visit(target, Outcome.OFF_SITE, detail)
        url = without_session(whole)
        if url == target.url == asked != whole:  # The site insists on a session in the URL.
            visit = await self._visit(target, whole)
            # It counts as attempted even if throttled, or it would head the queue for ever.
            return visit if visit.was_attempted else replace(visit, detail=f"redirected to {whole}")
        if target.redirects >= MAX_REDIRECTS or url == target.url:
            return Visit(target, Outcome.FAILED, "the redirects do not end")
        onward = Outlink(url, target.depth, target.redirects + 1, target.role, Priority.EARLY)
        return Visit(
            target, Outcome.REDIRECTED, f"to {url}", outlinks=(onward,), canonical_target=url
        )
