"""Decides which downloaded pages go to the browser, and makes visits of what it returns."""

import asyncio
from collections.abc import Awaitable, Callable, Mapping
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from scrapy.http import Response

from anvesh.addresses import canonical_url
from anvesh.store.settings import Settings
from crawler.fetch.browser_requests import PageDownloader, ScriptCache, browser_response
from crawler.fetch.dispatcher import Dispatcher
from crawler.fetch.logins.client import LoginClient
from crawler.parse.responses import Fetched
from crawler.render.messages import NoBrowserError, RenderError, Rendering
from crawler.render.pagers import has_pager
from crawler.render.parts import Parts, text_length
from crawler.scope.url_filters import Render
from crawler.visit import NEEDS_BROWSER, RENDERED, Outcome, Role, Validators, Visit
from indexer.extraction.file_types import file_type_of

if TYPE_CHECKING:
    from crawler.render.browser import Browser

_RENDERABLE = (Outcome.INDEXED, Outcome.EMPTY, Outcome.NEEDS_JAVASCRIPT, Outcome.NOINDEX)
_TEXTLESS = (Outcome.EMPTY, Outcome.NEEDS_JAVASCRIPT)
_ERROR_MESSAGE_CHARACTERS = 200


class Renderer:
    def __init__(
        self,
        logins: LoginClient,
        settings: Settings,
        dispatcher: Dispatcher,
        parse: Callable[[Fetched], Awaitable[Visit]],
    ) -> None:
        self._logins, self._settings, self._dispatcher = logins, settings, dispatcher
        self._parse = parse
        self._parts: dict[str, Parts] = {}
        self._scripts = ScriptCache()

    @cached_property
    def _browser(self) -> "Browser":
        from crawler.render.browser import Browser  # Most crawls never need Playwright.

        return Browser(self._settings)

    def is_needed(self, plain: Visit, fetched: Fetched) -> bool:
        """`plain` is the visit that the page is without its scripts."""
        url, data = plain.target.url, fetched.download.data
        site = self._dispatcher.named.by_name.get(plain.target.site)
        if not site or site.render is Render.NEVER or plain.outcome not in _RENDERABLE:
            return False
        if site.name not in self._parts:
            self._parts[site.name] = Parts(site.render_scores)
        is_shell = plain.outcome is Outcome.NEEDS_JAVASCRIPT
        is_wanted = (
            site.render is Render.ALWAYS
            or "#" in url
            or self._parts[site.name].needs_rendering(url, is_shell=is_shell)
            or has_pager(data)
        )
        is_html = "html" in fetched.download.media_type or not fetched.download.media_type
        return is_wanted and is_html and plain.role is Role.PAGE and not file_type_of(data)

    async def visit(
        self, plain: Visit, fetched: Fetched, response: Response, throttle_meta: Mapping[str, Any]
    ) -> Visit:
        """The visit has no validators: a shell stays the same while its text changes."""
        target = plain.target
        plain = replace(plain, validators=Validators())
        download = PageDownloader(
            self._logins, self._settings, self._scripts, target, throttle_meta
        )
        url = target.url if "#" in target.url else response.url
        try:
            rendering = await self._browser.render(
                target.site, url, browser_response(response), download
            )
        except NoBrowserError as error:
            await self._learn(plain, None)
            return _noted(plain, f"{NEEDS_BROWSER}: {error}")
        except RenderError as error:
            detail = f"it could not be rendered: {error}"
            visit = Visit(target, Outcome.UNREADABLE, detail)
            visit = _noted(plain, detail) if plain.document else visit
        else:
            visit = await self._read(plain, fetched, rendering)
            visit = _unless_starved(visit, download)
            if not visit.outcome.is_error:
                await self._learn(plain, visit)
        return replace(download.login_failure or visit, wait_seconds=download.wait_seconds)

    async def _read(self, plain: Visit, fetched: Fetched, rendering: Rendering) -> Visit:
        onward = canonical_url(rendering.destination or "")
        if not rendering.pages:
            outcome = Outcome.REDIRECTED if onward else Outcome.EMPTY
            return Visit(plain.target, outcome, canonical_target=onward)
        first, *others = rendering.pages
        download = replace(
            fetched.download, data=first, media_type="text/html", encodings=["utf-8"]
        )
        visit = await self._parse(
            replace(fetched, download=download, is_rendered=True, later_pages=others)
        )
        if onward and visit.links:  # Its pager redirects to ordinary addresses.
            visit = replace(visit, links=(*visit.links, onward))
        pager = f", with {len(rendering.pages)} pages of its pager" if others else ""
        if visit.outcome is Outcome.NEEDS_JAVASCRIPT:
            visit = replace(visit, outcome=Outcome.EMPTY, detail="")
        return _noted(_noted(visit, RENDERED + pager), rendering.note)

    async def _learn(self, plain: Visit, rendered: Visit | None) -> None:
        site = plain.target.site
        if (parts := self._parts[site]).learn(plain, rendered):
            await asyncio.to_thread(self._dispatcher.store_render_scores, site, dict(parts.scores))


def _noted(visit: Visit, note: str) -> Visit:
    return replace(visit, detail="; ".join(filter(None, (visit.detail, note))))


def _unless_starved(visit: Visit, download: PageDownloader) -> Visit:
    """A page whose data did not arrive has not lost its text, so its indexed copy must stay."""
    if visit.outcome in _TEXTLESS:
        return next((f for f in download.failures if f.outcome.is_error), visit)
    if visit.document and text_length(visit) < _ERROR_MESSAGE_CHARACTERS:
        return download.site_failure or visit
    return visit
