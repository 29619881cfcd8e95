"""Sends the browser's requests through Scrapy, so that every middleware holds for them too."""

import asyncio
import time
from collections import OrderedDict
from collections.abc import Mapping
from typing import Any

from scrapy import Request
from scrapy.http import Response

from anvesh.addresses import canonical_url, site_of
from anvesh.store.settings import Settings
from crawler.fetch.fetch_errors import failed_visit
from crawler.fetch.logins.client import LoginClient
from crawler.fetch.logins.session import LoginError
from crawler.render.messages import BrowserRequest, BrowserResponse
from crawler.visit import Outcome, Target, Visit

_CACHE_BYTES, _CACHE_SECONDS = 64 * 1024 * 1024, 600
# The crawler has its own. It sends no Accept-Language, or a site would answer all in that one.
_UNSENT = ("accept-encoding", "accept-language", "content-length", "host", "if-", "sec-ch-")
# The body is handed over whole and decoded, and to be shown.
_UNSHOWN = ("content-disposition", "content-encoding", "content-length", "transfer-encoding")


def browser_response(response: Response) -> BrowserResponse:
    headers = [
        (name, value.decode(errors="replace"))
        for written, values in response.headers.items()
        if (name := written.decode("latin-1").lower()) not in _UNSHOWN
        for value in values
    ]
    return BrowserResponse(response.status, headers, response.body)


class ScriptCache:
    """The scripts that each site's pages have lately loaded."""

    def __init__(self) -> None:
        self._entries: OrderedDict[tuple[str, ...], tuple[float, BrowserResponse]] = OrderedDict()
        self._bytes = 0

    def get(self, key: tuple[str, ...]) -> BrowserResponse | None:
        at, response = self._entries.get(key, (0.0, None))
        return response if time.monotonic() - at < _CACHE_SECONDS else None

    def put(self, key: tuple[str, ...], response: BrowserResponse) -> None:
        if old := self._entries.pop(key, None):
            self._bytes -= len(old[1].body)
        self._entries[key] = (time.monotonic(), response)
        self._bytes += len(response.body)
        while self._bytes > _CACHE_BYTES:
            self._bytes -= len(self._entries.popitem(last=False)[1][1].body)


class PageDownloader:
    """Downloads for one rendered page. `throttle_meta` is that of the page's own request."""

    def __init__(
        self,
        logins: LoginClient,
        settings: Settings,
        scripts: ScriptCache,
        target: Target,
        throttle_meta: Mapping[str, Any],
    ) -> None:
        self._logins, self._settings, self._scripts = logins, settings, scripts
        self._target, self._throttle_meta = target, throttle_meta
        # Its requests that failed or were refused, each as the visit that the page then is.
        self.failures: list[Visit] = []
        # One of those that its own site could not answer, and how long that site asked us to wait.
        self.site_failure: Visit | None = None
        self.wait_seconds = 0.0
        # Whatever the page shows after this is not what a signed-in visitor would see.
        self.login_failure: Visit | None = None

    async def __call__(self, asked: BrowserRequest) -> BrowserResponse | None:
        # A server may let each origin have a script under its own CORS header.
        site, origin = self._target.site, asked.headers.get("origin", "")
        key = (site, asked.url, origin, "private" if self._logins.of(site) else "")
        if asked.is_script and (cached := self._scripts.get(key)):
            return cached
        try:
            download = self._logins.download(self._request(asked))
            # If it were cancelled with its page, it would keep its place in the throttle for ever.
            task = asyncio.ensure_future(download)
            task.add_done_callback(lambda done: done.cancelled() or done.exception())
            response = browser_response(await asyncio.shield(task))
        except Exception as error:
            self._note(asked, failed_visit(self._target, error, self._settings))
            if isinstance(error, LoginError):
                self.login_failure = Visit(self._target, error.outcome, error.detail)
            return None
        if response.status >= 500:
            self._note(asked, Visit(self._target, Outcome.FAILED, f"HTTP {response.status}"))
        elif asked.is_script and response.status == 200:
            self._scripts.put(key, response)
        return response

    def _note(self, asked: BrowserRequest, failure: Visit) -> None:
        detail = f"it asked for {asked.url[:200]}: {failure.detail or failure.outcome}"
        self.failures.append(Visit(self._target, failure.outcome, detail))
        is_own = site_of(asked.url) == site_of(self._target.url)
        if is_own and failure.outcome in (Outcome.FAILED, Outcome.THROTTLED):
            self.site_failure = self.failures[-1]
            self.wait_seconds = max(self.wait_seconds, failure.wait_seconds)

    def _request(self, asked: BrowserRequest) -> Request:
        meta: dict[str, Any] = {**self._throttle_meta, "dont_redirect": True}
        if asked.is_navigation:
            meta["target"] = self._target
        else:
            meta["delay_seconds"] = 0
        if (host := site_of(asked.url)) != site_of(self._target.url):
            meta["site"] = f"{host} for {self._target.site}"  # Its 429 must not hold the site.
        headers = {n: value for n, value in asked.headers.items() if not n.startswith(_UNSENT)}
        url = canonical_url(asked.url) or asked.url
        return Request(url, method=asked.method, headers=headers, body=asked.body, meta=meta)
