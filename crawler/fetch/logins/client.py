"""Keeps a session for each site that has a login."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from scrapy import Request
from scrapy.http import Response

from anvesh.store.database import Database
from anvesh.store.home import Home
from crawler.fetch.headers import may_be_large
from crawler.fetch.logins.session import Download, LoginError, Session
from crawler.fetch.logins.signs import is_login_address
from crawler.login import Login, LoginRecord, Secret
from crawler.scope.url_filters import NamedSites
from crawler.sites.logins import record_of, store_record
from crawler.sites.secrets import find_secret
from crawler.visit import ASKS_FOR_PASSWORD, Outcome, Target, Visit


class LoginClient:
    def __init__(
        self, home: Home, database: Database, download: Download, named: Callable[[], NamedSites]
    ) -> None:
        self._home, self._database, self._download, self._named = home, database, download, named
        self._sessions: dict[str, Session] = {}

    def of(self, site: str) -> Login | None:
        found = self._named().by_name.get(site)
        return found.login if found else None

    async def download(self, request: Request) -> Response:
        """It has the login of the site for whose sake it is made, if it goes to that origin."""
        site = request.meta["site"]
        if not (login := self.of(site)):
            return await self._download(request)
        if site not in self._sessions or self._sessions[site].login != login:
            self._sessions[site] = Session(
                site,
                login,
                self._source(site, login),
                self._download,
                partial(self._load, site, login),
                partial(store_record, self._database, site, login),
            )
        return await self._sessions[site].download(request)

    def _source(self, site: str, login: Login) -> str:
        sources = self._named().by_name[site].sources
        pages = (u for u in sources if login.covers(u) and not may_be_large(Target(u, site)))
        return min(pages, key=len, default=f"{login.origin}/")

    def _load(self, site: str, login: Login) -> tuple[Secret | None, LoginRecord]:
        with self._database.read() as connection:
            return find_secret(self._home, site, login), record_of(connection, site)


def as_private(visit: Visit, login: Login) -> Visit:
    """It fails if it ends at a login after all, as a page's scripts may have it do."""
    url = visit.target.url
    onward = visit.canonical_target if visit.outcome is Outcome.REDIRECTED else None
    is_wall = ASKS_FOR_PASSWORD in visit.detail or (onward and is_login_address(onward, login))
    if is_wall and is_login_address(url, login):
        visit = Visit(visit.target, Outcome.NOINDEX, ASKS_FOR_PASSWORD)
    elif is_wall:
        elsewhere = "" if login.covers(url) else f", and the login is for {login.origin} only"
        detail = LoginError(f"the page asks for a password{elsewhere}").detail
        visit = Visit(visit.target, Outcome.FAILED, detail, wait_seconds=visit.wait_seconds)
    return replace(visit, is_private=True)
