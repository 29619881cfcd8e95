"""One site's session: it logs in, notices a lapse, and logs in again.

An answer that a stranger might have got is trusted only once the witness, a page that is known to
tell the two apart, still shows us as signed in.
"""

import asyncio
import math
import re
import time
from collections import deque
from collections.abc import Awaitable, Callable, Iterable, Mapping
from contextlib import nullcontext, suppress
from dataclasses import replace
from typing import Any

from scrapy import Request
from scrapy.http import Response

from anvesh.addresses import canonical_url
from crawler.fetch.cookies.destinations import destination
from crawler.fetch.fetch_errors import RefusedError
from crawler.fetch.logins.credentials import CREDENTIALS, Credentials
from crawler.fetch.logins.forms import FormError, fill_form
from crawler.fetch.logins.signs import Signs, is_login_address, is_logout_address, read_signs
from crawler.login import LOGIN_FAILED, MAX_REFUSALS, Login, LoginRecord, Method, Secret
from crawler.scope.traps import without_session
from crawler.visit import ASKS_FOR_PASSWORD, LOGS_OUT, Outcome

Download = Callable[[Request], Awaitable[Response]]
Pace = Mapping[str, Any]

# Logins in a row after which no page could be read.
MAX_FRUITLESS_LOGINS = 3
_MAX_HOPS, _MAX_LOGOUT_LINKS, _RECENT_PAGES = 8, 10_000, 5
# So many pages of a pass are also asked for as a stranger, while no witness is known.
_WITNESS_TRIALS = 10
_PAGE_OR_DATA = re.compile(rb"html|json")
_PAUSE_AFTER_REFUSAL_SECONDS, _PAUSE_AFTER_ERROR_SECONDS = 3000, 60


class LoginError(RefusedError):
    """The visit fails, so its indexed copy stays."""

    def __init__(self, cause: str) -> None:
        super().__init__(Outcome.FAILED, f"{LOGIN_FAILED}: {cause}")


class Session:
    def __init__(
        self,
        site: str,
        login: Login,
        source: str,
        download: Download,
        load: Callable[[], tuple[Secret | None, LoginRecord]],
        save: Callable[[LoginRecord], None],
    ) -> None:
        self.login = login
        self._site, self._source, self._download = site, source, download
        self._load, self._save = load, save
        self._record = LoginRecord()
        self._credentials: Credentials | None = None
        # Pages go one at a time, or each of those in flight would try a wrong password.
        self._turn, self._checking = asyncio.Lock(), asyncio.Lock()
        # The address that asked for a login when the session last ended.
        self._walled: str | None = None
        self._trials_left = _WITNESS_TRIALS
        self._recent: deque[str] = deque(maxlen=_RECENT_PAGES)
        self._logout_links: set[str] = set()
        # The title of the login page, and the name of its password field.
        self._form: tuple[str, str] | None = None
        self._fruitless = 0
        self._failure: tuple[float, Exception] | None = None

    async def download(self, request: Request) -> Response:
        """A request with no target is for robots.txt, or a script's. A page may wait for those."""
        is_page = "target" in request.meta
        pace = {name: request.meta[name] for name in ("site", "delay_seconds")}
        if not self.login.covers(request.url):
            return await self._download(request)
        async with self._turn if is_page else nullcontext():
            for _ in range(MAX_FRUITLESS_LOGINS + 1):
                credentials = await self._signed_in(pace)
                url = canonical_url(request.url) or request.url
                if url in self._logout_links or is_logout_address(url):
                    raise RefusedError(Outcome.EXCLUDED, LOGS_OUT)
                response = await self._send(request, credentials)
                signs = await self._read(response)
                is_wall = self._is_wall(signs)
                if not (is_wall or (is_page and self._is_doubtful(response, signs))):
                    await self._succeeded(request, response, credentials, pace)
                    return response
                if is_page and is_wall and is_login_address(url, self.login):
                    raise RefusedError(Outcome.NOINDEX, ASKS_FOR_PASSWORD)
                # Many a site sends every visitor from a missing robots.txt to its login page.
                is_telling = self.login.method is Method.BASIC or not url.endswith("/robots.txt")
                walled = url if is_wall and is_telling and request.method == "GET" else None
                if await self._stands(credentials, pace, walled):
                    if is_wall and is_page:
                        raise LoginError("the account is signed in, but may not see this page")
                    await self._succeeded(request, response, credentials, pace)
                    return response
        raise LoginError("the session ends as soon as it begins")

    async def _succeeded(
        self, request: Request, response: Response, credentials: Credentials, pace: Pace
    ) -> None:
        if "target" in request.meta:
            self._fruitless = 0
        is_text = _PAGE_OR_DATA.search(response.headers.get("Content-Type") or b"")
        if response.status == 200 and request.method == "GET" and is_text:
            self._recent.append(request.url)
            if self._trials_left and not self._record.witness:
                self._trials_left -= 1
                async with self._checking:
                    with suppress(Exception):  # The page's own answer stands.
                        await self._find_witness(credentials, pace, [request.url])

    async def _send(self, request: Request, credentials: Credentials) -> Response:
        """A redirect to the same address has only set a cookie."""
        for _ in range(2):
            sent = request.replace(meta=request.meta | {CREDENTIALS: credentials})
            response = await self._download(sent)
            if "held_seconds" in sent.meta:
                request.meta["held_seconds"] = sent.meta["held_seconds"]
            if request.method != "GET" or destination(response) != request.url:
                break
        return credentials.scrubbed(response)

    async def _read(self, response: Response) -> Signs:
        signs = await asyncio.to_thread(read_signs, response, self.login)
        if len(self._logout_links) < _MAX_LOGOUT_LINKS:
            self._logout_links |= signs.logout_links
        return signs

    def _is_wall(self, signs: Signs) -> bool:
        has_title = self._form is not None and signs.title == self._form[0]
        return signs.is_wall or (has_title and self._shows_form(signs))

    def _shows_form(self, signs: Signs) -> bool:
        has_field = self._form is not None and self._form[1] in signs.password_fields
        return has_field and not (signs.has_logout or signs.has_expected_text)

    def _lacks_mark(self, signs: Signs) -> bool:
        if self.login.expect:
            return not signs.has_expected_text
        return self._record.shows_logout and not signs.has_logout

    def _is_doubtful(self, response: Response, signs: Signs) -> bool:
        """Whether a stranger might get this in place of the page."""
        if response.status == 304 or response.status >= 500:
            return False
        is_strange = self._shows_form(signs) or (signs.is_html and self._lacks_mark(signs))
        return response.status >= 300 or is_strange

    async def _stands(self, credentials: Credentials, pace: Pace, walled: str | None) -> bool:
        """Whether the session still holds. If not, it is ended. `walled` has asked for a login."""
        async with self._checking:
            if credentials is not self._credentials:
                return False
            if walled and not self._record.witness:
                await self._find_witness(credentials, pace, reversed(self._recent))
            if witness := self._record.witness:
                if await self._admits(witness, credentials, pace):
                    return True
            elif not walled:
                return True
            self._credentials, self._walled = None, walled
            if walled and self.login.method is Method.BASIC:
                await self._refuse()
            return False

    async def _signed_in(self, pace: Pace) -> Credentials:
        async with self._checking:
            if self._credentials:
                return self._credentials
            if self._failure and time.monotonic() < self._failure[0]:
                raise self._failure[1].with_traceback(None)
            self._failure = None
            try:
                self._credentials = await self._log_in(pace)
            except Exception as error:
                if not (isinstance(error, RefusedError) and error.outcome is Outcome.THROTTLED):
                    pause = time.monotonic() + _PAUSE_AFTER_ERROR_SECONDS
                    self._failure = self._failure or (pause, error)
                raise
            return self._credentials

    async def _log_in(self, pace: Pace) -> Credentials:
        secret, self._record = await asyncio.to_thread(self._load)
        if not secret:
            raise LoginError("its secret is missing on this machine")
        if self._record.is_stopped:
            raise LoginError("the password was refused twice, and is not tried again")
        self._fruitless += 1
        if self._fruitless > MAX_FRUITLESS_LOGINS:
            self._fruitless = 0
            raise self._paused(LoginError("the session ends as soon as it begins"))
        credentials, candidates = Credentials(self._site, self.login, secret), [self._source]
        if self.login.method is Method.FORM:
            candidates += await self._submit(credentials, secret, pace)
        if not await self._is_in(credentials, pace, candidates):
            await self._refuse()
        return credentials

    async def _is_in(self, credentials: Credentials, pace: Pace, candidates: list[str]) -> bool:
        """It is taken to be, if no page has ever told a stranger from a signed-in visitor."""
        if not (known := self._record.witness or self._walled):
            return await self._find_witness(credentials, pace, candidates) is not False
        response, signs = await self._look(known, credentials, pace)
        if self._is_welcome(response, signs):
            await self._note(witness=known, refusals=0)
            return True
        if response.status == 401 and self.login.method is Method.BASIC:
            return False  # Each further look would be another wrong try.
        others = (url for url in (*candidates, *self._recent) if url != known)
        return bool(await self._find_witness(credentials, pace, others))

    async def _submit(self, credentials: Credentials, secret: Secret, pace: Pace) -> list[str]:
        """Send the form. Return where it leads, if that page can be asked for again."""
        page = await self._follow(Request(self.login.page), credentials, pace)
        try:
            submission = await asyncio.to_thread(fill_form, page, self.login, secret)
        except FormError as error:
            raise LoginError(f"{error} (HTTP {page.status} at {self.login.page})") from None
        self._form = (await self._read(page)).title, submission.password_field
        headers = {
            "Content-Type": "application/x-www-form-urlencoded",
            "Origin": self.login.origin,
            "Referer": page.url,
        }
        post = Request(submission.action, method="POST", headers=headers, body=submission.body)
        landing = await self._follow(post, credentials, pace)
        signs = await self._read(landing)
        if landing.status >= 500:
            raise self._paused(LoginError(f"its form answered HTTP {landing.status}"))
        if self._is_wall(signs) or (landing.url == submission.action and self._shows_form(signs)):
            await self._refuse()
        url = without_session(landing.url).partition("?")[0]  # It may hold a ticket.
        return [url] if landing.url != submission.action and landing.status == 200 else []

    async def _find_witness(
        self, credentials: Credentials, pace: Pace, urls: Iterable[str]
    ) -> bool | None:
        """Return whether these pages show us as signed in, or None if they cannot tell."""
        has_mark = bool(self.login.expect or self._record.shows_logout)
        is_out = False
        for url in dict.fromkeys(url for url in urls if not is_login_address(url, self.login)):
            response, signs = await self._look(url, credentials, pace)
            if not self._is_welcome(response, signs):
                is_out |= has_mark or self._is_wall(signs) or self._shows_form(signs)
                continue
            stranger = Credentials(self._site, self.login, None)
            plain, plain_signs = await self._look(url, stranger, pace)
            if signs.has_logout and not plain_signs.has_logout:
                await self._note(shows_logout=True)
            if not self._is_welcome(plain, plain_signs):
                await self._note(witness=url, refusals=0)
                return True
        return False if is_out else None

    async def _admits(self, url: str, credentials: Credentials, pace: Pace) -> bool:
        return self._is_welcome(*await self._look(url, credentials, pace))

    def _is_welcome(self, response: Response, signs: Signs) -> bool:
        is_strange = self._is_wall(signs) or self._shows_form(signs)
        return response.status < 300 and not (
            is_strange or (signs.is_html and self._lacks_mark(signs))
        )

    async def _look(self, url: str, credentials: Credentials, pace: Pace) -> tuple[Response, Signs]:
        response = await self._follow(Request(url), credentials, pace)
        if response.status >= 500:
            raise RefusedError(Outcome.FAILED, f"HTTP {response.status} (checking the login)")
        return response, await self._read(response)

    async def _follow(self, request: Request, credentials: Credentials, pace: Pace) -> Response:
        """Follow redirects within the origin. A POST that fails is never sent again."""
        for _ in range(_MAX_HOPS):
            meta = {**pace, CREDENTIALS: credentials, "dont_redirect": True, "dont_retry": True}
            response = await self._download(request.replace(meta=meta))
            onward = destination(response)
            if not onward or not self.login.covers(onward) or is_logout_address(onward):
                break
            request = (
                request.replace(url=onward) if response.status in (307, 308) else Request(onward)
            )
        return response

    async def _refuse(self) -> None:
        cause = f"the site does not accept the {self.login.method}"
        if self.login.method in (Method.BASIC, Method.FORM):
            # A login that nothing could confirm may have been a wrong try too.
            is_second = self._walled and not self._record.witness
            tries = 2 if is_second and self.login.method is Method.FORM else 1
            await self._note(refusals=min(self._record.refusals + tries, MAX_REFUSALS))
            cause = "the site does not accept the user name and password"
        raise self._paused(LoginError(cause))

    def _paused(self, error: LoginError) -> LoginError:
        pause = math.inf if self._record.is_stopped else _PAUSE_AFTER_REFUSAL_SECONDS
        self._failure = time.monotonic() + pause, error
        return error

    async def _note(self, **changes: Any) -> None:
        if (record := replace(self._record, **changes)) != self._record:
            self._record = record
            await asyncio.to_thread(self._save, record)
