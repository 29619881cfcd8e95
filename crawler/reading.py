"""Reads a fetched page into a visit: its document and its links. This runs in a worker process."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from anvesh.addresses import canonical_url, site_of
from anvesh.languages.detection import Detector
from anvesh.languages.scripts import main_script
from crawler.visit import Outcome, Target, Visit
from indexer.document import Anchor, Document, Passage
from indexer.extraction.formats import Download, extract
from indexer.extraction.html import ROBOT_NAME
from indexer.extraction.page import Page

# Links that plainly lead to no text are not worth a request.
_NO_TEXT = re.compile(
    r"\.(?:avif|bmp|gif|ico|jpe?g|png|svg|tiff?|webp|aac|flac|m4a|mp3|oga|ogg|wav|avi|m4v|mkv|mov"
    r"|mp4|mpe?g|ogv|webm|wmv|7z|apk|bz2|deb|dmg|exe|gz|iso|msi|rar|rpm|tar|xz|zip|otf|ttf"
    r"|woff2?)$",
    re.I,
)
_ADDRESS = re.compile(r"[!-~]*[./][!-~]+")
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
    links = [] if told & {"nofollow", "none"} else list(_resolved(page, target.url))
    found = tuple(
        Target(url, site, target.depth + 1) for url in dict(links) if (site := site_of(url))
    )
    if told & {"noindex", "none"}:
        return Visit(target, Outcome.NOINDEX, found=found)
    if not (page.title or page.paragraphs):
        return Visit(target, Outcome.EMPTY, found=found)
    document = Document(target.url, target.url, content)
    return Visit(
        target, Outcome.INDEXED, "", document, found, tuple(_anchors(links, document, detector))
    )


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


def _resolved(page: Page, url: str) -> Iterator[tuple[str, str]]:
    """Yield the canonical address and the text of each link that may lead to text."""
    base = canonical_url(page.base, url, page.encoding) or url
    for written, text in dict.fromkeys(
        (link.target.partition("#")[0], link.text) for link in page.links
    ):
        target = canonical_url(written, base, page.encoding)
        if target and not _NO_TEXT.search(target.partition("?")[0]):
            yield target, text


def _anchors(
    links: Iterable[tuple[str, str]], source: Document, detector: Detector
) -> Iterator[Anchor]:
    """A link's text is too short to tell its language by, so it takes that of text like it."""
    by_length = sorted(
        (source.content.title, *source.content.paragraphs), key=lambda p: len(p.text)
    )
    langs = {main_script(passage.text[:200]): passage.lang for passage in by_length}
    for target, text in links:
        if target != source.id and not _ADDRESS.fullmatch(text) and (script := main_script(text)):
            yield Anchor(target, Passage(langs.get(script) or detector.detect(text), text))
