"""Obeys robots.txt as RFC 9309 reads it, and its Crawl-delay."""

import asyncio
import time
from collections.abc import Awaitable, Callable
from dataclasses import dataclass, replace
from typing import Any, Self

from scrapy import Request
from scrapy.crawler import Crawler
from scrapy.http import Response
from scrapy.http.request import NO_CALLBACK

from anvesh.store.settings import Settings
from crawler.fetch import headers
from crawler.fetch.cookies.jars import OWN_JAR, Jar
from crawler.fetch.fetch_errors import RefusedError, failed_visit
from crawler.fetch.network.tls import TlsFaults
from crawler.parse.sitemaps import read_robots
from crawler.robotstxt import RobotsTxt, parse_robots
from crawler.visit import MAX_INLINE_WAIT_SECONDS, Outcome, Role, Target, Visit
from indexer.extraction.formats import content_type

# RFC 9309 asks crawlers to read it again daily.
_FRESH_SECONDS = 24 * 3600
_FAILURE_SECONDS = 60
_JUST_READ_SECONDS = 2


@dataclass(frozen=True, slots=True)
class _CacheEntry:
    # It has no `robots` if the fetch failed, and then nothing may be fetched.
    visit: Visit
    at: float


class RobotsCache:
    """One crawl's robots.txt files. Each fetch is also reported as a visit, for its sitemaps."""

    def __init__(
        self,
        download: Callable[[Request], Awaitable[Response]],
        settings: Settings,
        tls_faults: TlsFaults,
        report: Callable[[Visit], None],
    ) -> None:
        self._download, self._settings, self._report = download, settings, report
        self._tls_faults = tls_faults
        self._by_url: dict[str, asyncio.Task[_CacheEntry]] = {}

    async def rules_for(self, url: str, throttle_meta: dict[str, Any]) -> RobotsTxt:
        origin = "/".join(url.split("/", 3)[:3])
        target = Target(f"{origin}/robots.txt", throttle_meta["site"], role=Role.ROBOTS)
        visit = (await self._read(target, throttle_meta, _FRESH_SECONDS)).visit
        if visit.robots:
            return visit.robots
        if visit.outcome is Outcome.THROTTLED:
            raise RefusedError(visit.outcome, wait_seconds=visit.wait_seconds)
        raise RefusedError(visit.outcome, visit.detail)

    async def visit(self, target: Target, throttle_meta: dict[str, Any]) -> None:
        """Read a file again because the frontier says that it is due."""
        known = self._by_url.get(target.url)
        was_reported = known and known.done()
        entry = await self._read(target, throttle_meta, _JUST_READ_SECONDS)
        if was_reported and known is self._by_url[target.url]:
            self._report(entry.visit)

    async def _read(
        self, target: Target, throttle_meta: dict[str, Any], fresh_seconds: float
    ) -> _CacheEntry:
        task = self._by_url.get(target.url)
        if task and task.done():
            last = task.result()
            ttl_seconds = (
                fresh_seconds if last.visit.robots else min(fresh_seconds, _FAILURE_SECONDS)
            )
            if time.monotonic() - last.at > ttl_seconds:
                task = None
        self._by_url[target.url] = task = task or asyncio.create_task(
            self._fetch(target, throttle_meta)
        )
        return await task

    async def _fetch(self, target: Target, throttle_meta: dict[str, Any]) -> _CacheEntry:
        try:
            # A cookie check may stand before this file too.
            meta = throttle_meta | {OWN_JAR: Jar(target.site)}
            request = Request(target.url, NO_CALLBACK, meta=meta)
            response = await self._download(request)
            visit = await asyncio.to_thread(_visit_of, target, response)
        except Exception as error:
            visit = failed_visit(target, error, self._settings)
            if visit.outcome is not Outcome.THROTTLED:
                outcome = Outcome.PRIVATE if visit.outcome is Outcome.PRIVATE else Outcome.FAILED
                visit = replace(
                    visit, outcome=outcome, detail=f"{visit.detail} (asking for robots.txt)"
                )
        visit = replace(visit, warning=self._tls_faults.warning(target.url))
        self._report(visit)
        return _CacheEntry(visit, time.monotonic())


def _visit_of(target: Target, response: Response) -> Visit:
    if response.status >= 500:
        return Visit(target, Outcome.FAILED, f"robots.txt answered HTTP {response.status}")
    if response.status >= 300:
        detail = f"HTTP {response.status}, so all is allowed"
        return replace(read_robots(target, RobotsTxt()), detail=detail)
    _, charset = content_type(headers.first(response.headers, "Content-Type"))
    robots = parse_robots(response.body, [charset])
    is_slow = robots.crawl_delay_seconds > MAX_INLINE_WAIT_SECONDS
    detail = f"Crawl-delay: {robots.crawl_delay_seconds:.10g}" if is_slow else ""
    return replace(read_robots(target, robots), detail=detail)


class RobotsTxtMiddleware:
    """Scrapy's own middleware ignores Crawl-delay, and allows all if robots.txt fails."""

    def __init__(self, crawler: Crawler) -> None:
        self._crawler = crawler

    @classmethod
    def from_crawler(cls, crawler: Crawler) -> Self:
        return cls(crawler)

    async def process_request(self, request: Request) -> None:
        meta = request.meta
        if "target" not in meta:  # This is a request for robots.txt itself.
            return
        files: RobotsCache = self._crawler.spider.robots  # type: ignore[union-attr]
        rules = await files.rules_for(request.url, {n: meta[n] for n in ("site", "delay_seconds")})
        if (rule := rules.rule_for(request.url)) and not rule.allows:
            raise RefusedError(Outcome.ROBOTS, rule.line)
        asked = min(rules.crawl_delay_seconds, headers.MAX_WAIT_SECONDS)
        if asked > max(MAX_INLINE_WAIT_SECONDS, meta["delay_seconds"]):
            meta.update(long_delay_seconds=asked, dont_retry=True)
        else:
            meta["delay_seconds"] = max(meta["delay_seconds"], asked)
