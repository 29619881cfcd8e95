"""What a reader asks for."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from enum import StrEnum

from anvesh.errors import AnveshError
from anvesh.languages.tags import require_tag
from anvesh.languages.topics import topic_name
from anvesh.messages import N_
from anvesh.paths import normal_path
from indexer.document_types import TYPES, is_known_type, normal_type

MAX_CHARACTERS = 1000
MAX_WORDS = 64
MAX_PAGE_SIZE = 1000
MAX_RANK = 10_000
MAX_LANGUAGES = 50
MAX_PATH_CHARACTERS = 2000
PERIOD_DAYS = {"day": 1, "week": 7, "month": 31, "year": 365}


class Order(StrEnum):
    RELEVANCE = "relevance"
    NEWEST = "newest"


@dataclass(frozen=True, slots=True)
class Request:
    text: str
    # The query's language, if it is known, and the only languages wanted in the results.
    lang: str | None = None
    to: tuple[str, ...] = ()
    site: str | None = None
    page: int = 1
    size: int = 10
    # Batch runs need neither snippets nor counts.
    ranking_only: bool = False
    # The first and the last day of the pages that are wanted.
    since: date | None = None
    until: date | None = None
    order: Order = Order.RELEVANCE
    with_copies: bool = False
    # Whether Latin letters are never read as another script, and no slip is corrected.
    as_typed: bool = False
    # The language of the reader's interface or browser.
    ui: str | None = None
    # Whether the reader is signed in, or is the operator.
    sees_private: bool = False
    # How the path of the address must begin, and the only types or formats that are wanted.
    path: str = ""
    types: tuple[str, ...] = ()
    topics: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        if not 1 <= self.size <= MAX_PAGE_SIZE:
            raise AnveshError(f"Ask for between 1 and {MAX_PAGE_SIZE:,} results at a time.")
        if not 1 <= self.page <= MAX_RANK // self.size:
            raise AnveshError(
                N_("Pages count from 1, and end at the %(last)sth result.", last=MAX_RANK)
            )
        if self.since and self.until and self.since > self.until:
            raise AnveshError(
                N_(
                    "The dates are the wrong way round: %(since)s is after %(until)s.",
                    since=self.since,
                    until=self.until,
                )
            )
        if len(self.to) > MAX_LANGUAGES:
            raise AnveshError(f"Name at most {MAX_LANGUAGES} languages.")

    @property
    def start(self) -> int:
        return (self.page - 1) * self.size


def optional_tag(written: str | None) -> str | None:
    return require_tag(written) if written and written.strip() else None


def optional_day(written: str) -> date | None:
    """Read a day, or the name of a period for the day that long ago."""
    if days := PERIOD_DAYS.get(written):
        return datetime.now().astimezone().date() - timedelta(days)
    try:
        return date.fromisoformat(written) if written else None
    except ValueError:
        raise AnveshError(
            N_(
                '"%(text)s" is not a day. Write it as 2026-03-31, or as one of %(periods)s.',
                text=written[:40],
                periods=", ".join(PERIOD_DAYS),
            )
        ) from None


def optional_path(written: str) -> str:
    """Read the beginning of a path, percent-encoded or not. Every path begins with a slash."""
    if len(written) > MAX_PATH_CHARACTERS:
        raise AnveshError(f"A path has at most {MAX_PATH_CHARACTERS:,} characters.")
    if written.lower().startswith(("http://", "https://")):
        raise AnveshError("A path is what follows the host, as in /mr/. Give the host as the site.")
    path = normal_path(written.strip())
    if path.startswith("/%2F") and "/" not in written:  # Its slashes were encoded too.
        path = path[1:].replace("%2F", "/")
    return "" if path == "/" else path


def type_list(written: Iterable[str]) -> tuple[str, ...]:
    """Read types or extensions that may be given one by one, or joined by commas."""
    names = [name for value in written for name in map(normal_type, value.split(",")) if name]
    for name in names:
        if not is_known_type(name):
            raise AnveshError(
                f'"{name[:40]}" is not a type. Use {", ".join(TYPES)}, '
                "or an extension such as docx or xlsx."
            )
    return tuple(dict.fromkeys(names))


def topic_list(written: Iterable[str]) -> tuple[str, ...]:
    """Read topics that may be given one by one, or joined by commas."""
    names = (topic_name(part) for value in written for part in value.split(","))
    return tuple(dict.fromkeys(filter(None, names)))


def tag_list(written: Iterable[str]) -> tuple[str, ...]:
    """Read tags that may be given one by one, or joined by commas."""
    tags = (optional_tag(part) for value in written for part in value.split(","))
    return tuple(dict.fromkeys(filter(None, tags)))
