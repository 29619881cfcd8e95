"""Obeys robots.txt as RFC 9309 reads it, and its Crawl-delay."""

import asyncio
import time
from typing import Self

from protego import Protego
from scrapy import Request
from scrapy.crawler import Crawler
from scrapy.http.request import NO_CALLBACK

from anvesh.files.charset import decode
from crawler.mishaps import explain
from crawler.rules import RefusedError
from crawler.visit import Outcome
from indexer.extraction.html import ROBOT_NAME

# RFC 9309 asks crawlers to read this much, and to read it again daily.
_MAX_BYTES = 500 * 1024
_FRESH_SECONDS = 24 * 3600


class RobotsRule:
    """Scrapy's own middleware ignores Crawl-delay, and takes a failing robots.txt for consent."""

    def __init__(self, crawler: Crawler) -> None:
        self._crawler = crawler
        self._by_origin: dict[str, tuple[float, asyncio.Task[Protego]]] = {}

    @classmethod
    def from_crawler(cls, crawler: Crawler) -> Self:
        return cls(crawler)

    async def process_request(self, request: Request) -> None:
        if "target" not in request.meta:  # This is a request for robots.txt itself.
            return
        meta, origin = request.meta, "/".join(request.url.split("/", 3)[:3])
        if origin not in self._by_origin or time.monotonic() > self._by_origin[origin][0]:
            pace = {name: meta[name] for name in ("site", "delay_seconds")}
            asking = Request(f"{origin}/robots.txt", NO_CALLBACK, meta=pace)
            self._by_origin[origin] = (
                time.monotonic() + _FRESH_SECONDS,
                asyncio.create_task(self._fetch(asking)),
            )
        rules = await self._by_origin[origin][1]
        if not rules.can_fetch(request.url, ROBOT_NAME):
            raise RefusedError(Outcome.ROBOTS)
        meta["delay_seconds"] = max(meta["delay_seconds"], rules.crawl_delay(ROBOT_NAME) or 0)

    async def _fetch(self, request: Request) -> Protego:
        try:
            response = await self._crawler.engine.download_async(request)
        except Exception as error:
            outcome, detail = explain(error, self._crawler.settings)
            outcome = outcome if outcome is Outcome.PRIVATE else Outcome.FAILED
            raise RefusedError(outcome, f"{detail} (asking for robots.txt)") from None
        if response.status >= 500 or response.status == 429:
            raise RefusedError(Outcome.FAILED, f"robots.txt answered HTTP {response.status}")
        return Protego.parse(decode(response.body[:_MAX_BYTES]) if response.status < 300 else "")
