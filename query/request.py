"""What a reader asks for."""

from collections.abc import Iterable
from dataclasses import dataclass

from anvesh.errors import AnveshError
from anvesh.languages.tags import require_tag

MAX_CHARACTERS = 1000
MAX_WORDS = 64
MAX_PAGE_SIZE = 1000
MAX_RANK = 10_000
MAX_LANGUAGES = 50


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

    def __post_init__(self) -> None:
        if not 1 <= self.size <= MAX_PAGE_SIZE:
            raise AnveshError(f"Ask for between 1 and {MAX_PAGE_SIZE:,} results at a time.")
        if not 1 <= self.page <= MAX_RANK // self.size:
            raise AnveshError(f"Pages count from 1, and end at the {MAX_RANK:,}th result.")
        if len(self.to) > MAX_LANGUAGES:
            raise AnveshError(f"Name at most {MAX_LANGUAGES} languages.")

    @property
    def start(self) -> int:
        return (self.page - 1) * self.size


def optional_tag(written: str | None) -> str | None:
    return require_tag(written) if written and written.strip() else None


def tag_list(written: Iterable[str]) -> tuple[str, ...]:
    """Read tags that may be given one by one, or joined by commas."""
    tags = (optional_tag(part) for value in written for part in value.split(","))
    return tuple(dict.fromkeys(filter(None, tags)))
