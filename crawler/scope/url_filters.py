"""URL filters: which of the operator's sites a URL is on, and whether it is in scope."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from fnmatch import translate
from functools import lru_cache
from typing import Any, Self
from urllib.parse import unquote

import sqlalchemy as sa

from anvesh.addresses import endpoint_of, site_of
from anvesh.site_kinds import Kind
from crawler.login import Login, Method
from crawler.scope.traps import trap_reason
from crawler.tables import seeds, sites
from crawler.visit import Outcome, Role

_FRONT_PAGE = re.compile(r"https?://[^/]+/(?:(?:index|default|home)(?:\.\w+)?)?", re.I)
_PICTURE_SUFFIXES = (".jpg", ".jpeg", ".png", ".tif", ".tiff")


class Scope(StrEnum):
    PATH = "path"
    HOST = "host"
    DOMAIN = "domain"


class Render(StrEnum):
    """Which of a site's pages go to the browser."""

    AUTO = "auto"
    ALWAYS = "always"
    NEVER = "never"


@dataclass(frozen=True, slots=True)
class Site:
    name: str
    sources: tuple[str, ...]
    # The operator's own choice, if they made one.
    kind: Kind | None
    guessed_kind: Kind
    scope: Scope
    include: tuple[str, ...]
    exclude: tuple[str, ...]
    delay_seconds: float | None
    max_depth: int | None
    paused: bool
    temporary: bool
    schedule: Mapping[str, Any] | None
    render: Render = Render.AUTO
    render_scores: Mapping[str, int] = field(default_factory=dict)
    # The names of the traps that the operator has overruled.
    allowed_traps: tuple[str, ...] = ()
    login: Login | None = None

    def refusal(self, url: str, depth: int, role: Role) -> tuple[Outcome, str] | None:
        """Return why a URL is filtered out, or None. A seed always passes."""
        if url in self.sources or role == Role.ROBOTS:
            return None
        if self.scope != Scope.DOMAIN and _site_name(url) != self.name:
            return Outcome.EXCLUDED, "it is on another host"
        if pattern := next((p for p in self.exclude if matches(p, url)), None):
            return Outcome.EXCLUDED, f"it matches {pattern}"
        if role == Role.PAGE:  # A feed or a sitemap may list wanted pages from anywhere.
            if self.include and not any(matches(pattern, url) for pattern in self.include):
                return Outcome.EXCLUDED, "it matches no pattern to include"
            if self.scope == Scope.PATH and not _path(url).startswith(self._folders()):
                return Outcome.EXCLUDED, "it is not under a source"
        if self.max_depth is not None:
            if depth > self.max_depth:
                return Outcome.TOO_DEEP, f"over {self.max_depth} links from a source"
            if role == Role.SITEMAP:
                return Outcome.TOO_DEEP, "a sitemap would bring in pages at any depth"
        cause = trap_reason(url, depth, self.allowed_traps)
        return (Outcome.TRAP, cause) if cause else None

    def _folders(self) -> tuple[str, ...]:
        """/mr and /mr/index.html both stand for the folder /mr/."""
        paths = (_path(url).partition("?")[0] for url in self.sources)
        return tuple(re.sub(r"/[^/]*\.[^/]*$|/$", "", path) + "/" for path in paths)


@dataclass(frozen=True, slots=True)
class NamedSites:
    by_name: Mapping[str, Site]
    # The hosts and ports of the sources, which may be private addresses.
    endpoints: frozenset[tuple[str, int]]

    @classmethod
    def read(cls, connection: sa.Connection) -> Self:
        sources = defaultdict(list)
        for name, url in connection.execute(sa.select(seeds.c.site, seeds.c.url).order_by("url")):
            sources[name].append(url)
        by_name = {
            row.name: Site(
                row.name,
                tuple(sources[row.name]),
                row.kind and Kind(row.kind),
                Kind(row.guessed_kind or Kind.GENERAL),
                Scope(row.scope),
                tuple(row.include or ()),
                tuple(row.exclude or ()),
                row.delay_seconds,
                row.max_depth,
                row.paused,
                row.temporary,
                row.timetable,
                render=Render(row.render),
                render_scores=row.render_scores or {},
                allowed_traps=tuple(row.allowed_traps or ()),
                login=row.login and Login(**row.login | {"method": Method(row.login["method"])}),
            )
            for row in connection.execute(sites.select().order_by(sites.c.name))
        }
        return cls(
            by_name, frozenset(endpoint_of(url) for urls in sources.values() for url in urls)
        )

    def of(self, url: str) -> Site | None:
        """Return the site that a canonical URL is on: its host's, or a parent domain's."""
        name = _site_name(url)
        if name in self.by_name:
            return self.by_name[name]
        while name := name.partition(".")[2]:
            if (parent := self.by_name.get(name)) and parent.scope == Scope.DOMAIN:
                return parent
        return None


def is_front_page(url: str) -> bool:
    return bool(_FRONT_PAGE.fullmatch(url))


def names_picture(url: str) -> bool:
    """Whether it is an image file of a kind that scanners write."""
    return url.partition("?")[0].lower().endswith(_PICTURE_SUFFIXES)


def matches(pattern: str, url: str) -> bool:
    """As in robots.txt, `*` is any text and `$` the end. `/` or a scheme ties it to the start."""
    return bool(_compiled(pattern).match(unquote(url if "://" in pattern else _path(url))))


@lru_cache(maxsize=4096)
def _compiled(pattern: str) -> re.Pattern[str]:
    text = re.sub(r"[?\[]", r"[\g<0>]", unquote(pattern))
    start = "" if pattern.startswith(("/", "http://", "https://")) else "*"
    # fnmatch's patterns cannot take long, however many stars they have.
    return re.compile(translate(start + (text[:-1] if text.endswith("$") else f"{text}*")), re.I)


def _site_name(url: str) -> str:
    return _site_of_origin("/".join(url.split("/", 3)[:3]))


@lru_cache(maxsize=4096)
def _site_of_origin(origin: str) -> str:
    return site_of(origin) or ""


def _path(url: str) -> str:
    return "/" + url.split("/", 3)[3]
