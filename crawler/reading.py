"""Reads a fetched page into a visit: its document and its links. This runs in a worker process."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from anvesh.addresses import canonical_url, site_of
from anvesh.languages.detection import Detector
from crawler.visit import Outcome, Target, Visit
from indexer.document import Document
from indexer.extraction.formats import Download, extract
from indexer.extraction.html import ROBOT_NAME
from indexer.extraction.page import Page

# Links that plainly lead to no text are not worth a request.
_NO_TEXT = re.compile(
    r"\.(?:avif|bmp|gif|ico|jpe?g|png|svg|tiff?|webp|aac|flac|m4a|mp3|oga|ogg|wav|avi|m4v|mkv|mov"
    r"|mp4|mpe?g|ogv|webm|wmv|7z|apk|bz2|deb|dmg|exe|gz|iso|msi|rar|rpm|tar|xz|zip|css|js|otf|ttf"
    r"|woff2?)$",
    re.I,
)
_TAKES_A_VALUE = ("max-", "unavailable_after")


@dataclass(frozen=True, slots=True)
class Fetched:
    target: Target
    download: Download
    # The values of its X-Robots-Tag headers.
    robots: Sequence[str] = ()


def read_fetched(fetched: Fetched, detector: Detector) -> Visit:
    target = fetched.target
    page, content = extract(fetched.download, detector)
    told = set(directives([*fetched.robots, *page.robots]))
    found = () if told & {"nofollow", "none"} else tuple(_linked(target, page))
    if told & {"noindex", "none"}:
        return Visit(target, Outcome.NOINDEX, found=found)
    if not (page.title or page.paragraphs):
        return Visit(target, Outcome.EMPTY, found=found)
    return Visit(target, Outcome.INDEXED, "", Document(target.url, target.url, content), found)


def directives(values: Iterable[str]) -> Iterator[str]:
    """Yield the directives that bind us. In `otherbot: noindex, nofollow` neither does."""
    for value in values:
        is_ours = True
        for part in re.split("[,;]", value.lower()):
            name, colon, rest = (piece.strip() for piece in part.partition(":"))
            if colon and re.fullmatch(r"[\w*-]+", name) and not name.startswith(_TAKES_A_VALUE):
                is_ours, part = name in (ROBOT_NAME, "*"), rest
            if is_ours:
                yield from part.split()


def _linked(target: Target, page: Page) -> Iterator[Target]:
    base = canonical_url(page.base, target.url, page.encoding) or target.url
    for written in dict.fromkeys(link.target.partition("#")[0] for link in page.links):
        url = canonical_url(written, base, page.encoding)
        if url and not _NO_TEXT.search(url.partition("?")[0]) and (site := site_of(url)):
            yield Target(url, site, target.depth + 1)
