"""The records that the crawler's stages exchange: a URL to fetch, and the result of its visit."""

from dataclasses import dataclass, replace
from enum import IntEnum, StrEnum
from typing import Self

from crawler.robotstxt import RobotsTxt
from indexer.document import Anchor, Document
from indexer.extraction.page import UnreadPage

# A site that asks for a longer wait than this is deferred, and the pass ends without it.
MAX_INLINE_WAIT_SECONDS = 60
MAX_DETAIL_CHARACTERS = 500
BROKE_OFF = "the answer broke off"
WAITS_FOR_OCR = "it waits for OCR"
RENDERED = "rendered in a browser"
NEEDS_BROWSER = "it needs a browser"
ASKS_FOR_PASSWORD = "it is a login page"
LOGS_OUT = "it would log the crawler out"


class Role(StrEnum):
    """What a URL is fetched for."""

    PAGE = "page"
    FEED = "feed"
    SITEMAP = "sitemap"
    ROBOTS = "robots.txt"
    # A made-up address, which shows how the site answers for a missing page.
    PROBE = "probe"


class Outcome(StrEnum):
    """Each value is stored in the frontier and shown to operators."""

    INDEXED = "indexed"
    READ = "read"
    MERGED = "merged"
    REDIRECTED = "redirected"
    OFF_SITE = "redirected off site"
    NOINDEX = "noindex"
    WITHDRAWN = "withdrawn"
    PUSHED = "pushed"
    ROBOTS = "blocked by robots.txt"
    GONE = "not found"
    EMPTY = "no text"
    NEEDS_JAVASCRIPT = "needs JavaScript"
    SCANNED = "scanned"
    ENCRYPTED = "encrypted"
    LEGACY_FONT = "legacy font"
    EXCLUDED = "excluded"
    TOO_DEEP = "too deep"
    TRAP = "trap"
    TOO_MANY_PICTURES = "too many pictures"
    UNSUPPORTED = "unsupported type"
    TOO_LARGE = "too large"
    UNREADABLE = "unreadable"
    PRIVATE = "private address"
    THROTTLED = "asked to wait"
    FAILED = "failed"

    @property
    def is_error(self) -> bool:
        """Whether the fetch or the parse failed, so that an indexed copy is kept."""
        return self in (
            Outcome.UNSUPPORTED,
            Outcome.TOO_LARGE,
            Outcome.UNREADABLE,
            Outcome.PRIVATE,
            Outcome.THROTTLED,
            Outcome.FAILED,
        )


class FoundBy(StrEnum):
    """How a URL came into the frontier."""

    SOURCE = "source"
    # An operator had it fetched.
    REQUEST = "request"
    LINK = "link"
    REDIRECT = "redirect"
    FEED = "feed"
    SITEMAP = "sitemap"
    ROBOTS = "robots.txt"
    PROBE = "probe"


class Priority(IntEnum):
    """How far ahead of the queue a URL goes, in seconds."""

    NONE = 0
    EARLY = 30 * 86_400
    AT_ONCE = 3650 * 86_400


@dataclass(frozen=True, slots=True)
class Validators:
    """ETag and Last-Modified, for a conditional request."""

    etag: str | None = None
    modified: str | None = None


@dataclass(frozen=True, slots=True)
class Target:
    """A URL in the frontier."""

    url: str
    site: str
    depth: int = 0
    redirects: int = 0
    role: Role = Role.PAGE
    validators: Validators = Validators()


@dataclass(frozen=True, slots=True)
class Outlink:
    """A URL found on a page, in a feed or in a sitemap, or given as a seed."""

    url: str
    depth: int = 0
    redirects: int = 0
    role: Role = Role.PAGE
    priority: Priority = Priority.NONE
    # When a feed or a sitemap says that it last changed, and that it was published.
    changed: str | None = None
    published: str | None = None
    # Whether the linking page is a near-duplicate of another with its URL pattern.
    is_from_near_duplicate: bool = False
    # Whether it leads to an image file from a link that has no words.
    is_thumbnail: bool = False
    # The recorder sets both. `referrer` is the key of the URL that led to it.
    found_by: FoundBy | None = None
    referrer: str | None = None


@dataclass(frozen=True, slots=True)
class Alternate:
    """`source` says, by hreflang, that `target` is its translation into `lang`."""

    source: str
    target: str
    lang: str


@dataclass(frozen=True, slots=True)
class Scan:
    """A PDF or a picture with pages that only OCR can read."""

    data: bytes
    digest: str
    unread: tuple[UnreadPage, ...]
    # As the server declared them.
    media_type: str
    languages: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Visit:
    target: Target
    outcome: Outcome
    detail: str = ""
    # What it turned out to be, if that is not what it was fetched for.
    role: Role | None = None
    document: Document | None = None
    # For a title, should the page's own turn out to be the whole site's.
    headings: tuple[str, str] = ("", "")
    scan: Scan | None = None
    # The first detects changes. The second, of the words alone, detects traps.
    content_digest: str = ""
    numberless_digest: str = ""
    validators: Validators = Validators()
    # The server answered 304, or sent the same scan again. What is stored of it stands.
    is_unmodified: bool = False
    # Its body lacks its end.
    is_cut_short: bool = False
    links: tuple[str, ...] = ()
    outlinks: tuple[Outlink, ...] = ()
    anchors: tuple[Anchor, ...] = ()
    alternates: tuple[Alternate, ...] = ()
    # Where it redirects, or the URL that it calls canonical.
    canonical_target: str | None = None
    robots: RobotsTxt | None = None
    # How long the site asked us to back off.
    wait_seconds: float = 0.0
    # What it showed about its site that the operator should know.
    warning: str = ""
    # Its site had a login.
    is_private: bool = False

    @property
    def was_attempted(self) -> bool:
        """A request that the throttle never sent has no detail, and stays due."""
        return bool(self.detail) or self.outcome is not Outcome.THROTTLED

    @property
    def leads_by(self) -> FoundBy:
        """How its outlinks count as found."""
        if self.outcome is Outcome.REDIRECTED:
            return FoundBy.REDIRECT
        role = self.role or self.target.role
        return FoundBy.LINK if role is Role.PAGE else FoundBy(role)

    def dated(self, listed: str | None) -> Self:
        """Give its document the date from a feed or a sitemap, unless it declares one."""
        if not (listed and self.document) or self.document.date:
            return self
        return replace(self, document=replace(self.document, date=listed))
