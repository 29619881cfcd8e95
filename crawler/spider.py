"""The Scrapy spider. It only moves bytes: the frontier chooses, and worker processes read."""

import asyncio
from collections.abc import AsyncIterator, Callable, Collection
from email.message import Message
from typing import Any, Self

from scrapy import Request, Spider, signals
from scrapy.crawler import Crawler
from scrapy.exceptions import StopDownload
from scrapy.http import Headers, Response
from twisted.python.failure import Failure

from anvesh.addresses import canonical_url, site_of
from crawler.ledger import Ledger
from crawler.mishaps import explain
from crawler.reading import Fetched, read_fetched
from crawler.visit import Outcome, Target, Visit
from indexer.extraction.formats import MEDIA_TYPES, Download
from indexer.extraction.page import UnreadableError
from indexer.workers import Workers

MAX_REDIRECTS = 10

# Visits gather for this long, so that one transaction records many.
_EXCHANGE_SECONDS = 0.1
_IDLE_EXCHANGE_SECONDS = 1.0


class SiteSpider(Spider):
    name = "anvesh"

    def __init__(
        self,
        ledger: Ledger,
        workers: Workers,
        named_sites: Collection[str],
        should_stop: Callable[[], bool],
        finish: Callable[[BaseException | None], None],
    ) -> None:
        super().__init__()
        self._ledger, self._workers, self._named_sites = ledger, workers, named_sites
        self._should_stop, self._finish = should_stop, finish
        self._visits: list[Visit] = []

    @classmethod
    def from_crawler(cls, crawler: Crawler, *args: Any, **kwargs: Any) -> Self:
        crawler.signals.connect(_stop_at_other_types, signals.headers_received)
        return super().from_crawler(crawler, *args, **kwargs)

    async def start(self) -> AsyncIterator[Request]:
        try:
            while not self._should_stop():
                visits, self._visits = self._visits, []
                for target in await asyncio.to_thread(self._ledger.exchange, visits):
                    self.crawler.engine.crawl(self._request(target))
                if self._ledger.is_finished:
                    break
                await self._gather_visits()
            self._ledger.close(self._visits)
        except Exception as error:  # Scrapy would log it and carry on.
            self._finish(error)
        else:
            self._finish(None)
        return
        yield  # Scrapy wants a generator, but takes from one more slowly than `engine.crawl` does.

    async def _gather_visits(self) -> None:
        for _ in range(round(_IDLE_EXCHANGE_SECONDS / _EXCHANGE_SECONDS)):
            await asyncio.sleep(_EXCHANGE_SECONDS)
            if self._visits or self._should_stop():
                return

    def _request(self, target: Target) -> Request:
        meta = {
            "target": target,
            "site": target.site,
            "delay_seconds": self._ledger.delays_seconds[target.site],
            "handle_httpstatus_all": True,
            # A redirect goes back through the frontier, and so through every rule again.
            "dont_redirect": True,
        }
        return Request(
            target.url, self._answered, meta=meta, errback=self._failed, dont_filter=True
        )

    async def _answered(self, response: Response) -> None:
        target: Target = response.meta["target"]
        try:
            visit = await self._visit(target, response)
        except (UnreadableError, ValueError) as error:
            visit = Visit(target, Outcome.UNREADABLE, str(error))
        except Exception as error:  # Scrapy would swallow it, and the pass would never end.
            self._finish(error)
            return
        self._visits.append(visit)

    def _failed(self, failure: Failure) -> None:
        target: Target = failure.request.meta["target"]  # type: ignore[attr-defined]
        self._visits.append(Visit(target, *explain(failure.value or Exception(), self.settings)))

    async def _visit(self, target: Target, response: Response) -> Visit:
        headers = response.headers
        if 300 <= response.status < 400 and (locations := _values(headers, "Location")):
            return self._redirected(target, locations[0])
        if response.status not in (200, 203):
            outcome = Outcome.GONE if response.status in (404, 410) else Outcome.FAILED
            return Visit(target, outcome, f"HTTP {response.status}")
        media_type, charset = _content_type(headers)
        if not _is_wanted(media_type):
            return Visit(target, Outcome.UNSUPPORTED, media_type)
        languages = ",".join(_values(headers, "Content-Language")).split(",")
        download = Download(target.url, response.body, media_type, [charset], languages)
        fetched = Fetched(target, download, _values(headers, "X-Robots-Tag"))
        return await asyncio.wrap_future(self._workers.submit(read_fetched, fetched))

    def _redirected(self, target: Target, location: str) -> Visit:
        url = canonical_url(location, target.url)
        site = site_of(url) if url else None
        if not url or not site or site not in self._named_sites:
            return Visit(
                target, Outcome.OFF_SITE, f"to {url or location}, which is on no named site"
            )
        if target.redirects >= MAX_REDIRECTS or url == target.url:
            return Visit(target, Outcome.FAILED, "the redirects do not end")
        onward = Target(url, site, target.depth, target.redirects + 1)
        return Visit(target, Outcome.REDIRECTED, f"to {url}", found=(onward,))


def _stop_at_other_types(headers: Headers, request: Request) -> None:
    if "target" in request.meta and not _is_wanted(_content_type(headers)[0]):
        raise StopDownload(fail=False)


def _is_wanted(media_type: str) -> bool:
    return not media_type or media_type in MEDIA_TYPES


def _content_type(headers: Headers) -> tuple[str, str]:
    """Return the media type and the charset; either is empty if the server did not say."""
    message = Message()
    message["Content-Type"] = written = next(iter(_values(headers, "Content-Type")), "")
    return written.partition(";")[0].strip().lower(), message.get_content_charset("")


def _values(headers: Headers, name: str) -> list[str]:
    return [value.decode("utf-8", "replace") for value in headers.getlist(name)]
