"""What comes of visiting one address."""

from dataclasses import dataclass
from enum import StrEnum

from indexer.document import Anchor, Document


class Outcome(StrEnum):
    """Each value is stored in the frontier and shown to operators."""

    INDEXED = "indexed"
    REDIRECTED = "redirected"
    OFF_SITE = "redirected off site"
    NOINDEX = "noindex"
    ROBOTS = "blocked by robots.txt"
    GONE = "not found"
    EMPTY = "no text"
    UNSUPPORTED = "unsupported type"
    TOO_LARGE = "too large"
    UNREADABLE = "unreadable"
    PRIVATE = "private address"
    FAILED = "failed"

    @property
    def removes_page(self) -> bool:
        """Whether the site has said that the page is not to be found, as a mishap has not."""
        return self in (
            Outcome.REDIRECTED,
            Outcome.OFF_SITE,
            Outcome.NOINDEX,
            Outcome.ROBOTS,
            Outcome.GONE,
            Outcome.EMPTY,
        )


@dataclass(frozen=True, slots=True)
class Target:
    """An address in the frontier."""

    url: str
    site: str
    depth: int = 0
    redirects: int = 0


@dataclass(frozen=True, slots=True)
class Visit:
    target: Target
    outcome: Outcome
    detail: str = ""
    document: Document | None = None
    # Where its links or its redirect lead.
    found: tuple[Target, ...] = ()
    anchors: tuple[Anchor, ...] = ()
