"""Chooses the reader for a page's media type, and tags what it finds."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import PurePath

from anvesh.files.charset import decode, is_binary
from anvesh.languages.detection import Detector
from indexer.document import Content
from indexer.extraction.html import read_html
from indexer.extraction.page import Page, UnreadableError
from indexer.extraction.plain import read_plain
from indexer.tagging import language_hints, tag

HTML, PLAIN = "text/html", "text/plain"
MEDIA_TYPES = frozenset({HTML, "application/xhtml+xml", PLAIN, "text/markdown"})
SUFFIXES = dict.fromkeys([".html", ".htm", ".xhtml"], HTML) | dict.fromkeys(
    [".txt", ".text", ".md"], PLAIN
)


@dataclass(frozen=True, slots=True)
class Download:
    """Bytes from the web or a disk, with the labels that they came with."""

    url: str
    data: bytes
    media_type: str = ""
    encodings: Sequence[str] = ()
    languages: Sequence[str] = ()


def media_type_of(name: PurePath) -> str:
    """Return the media type that a file's name suggests, or an empty string."""
    return SUFFIXES.get(name.suffix.lower(), "")


def extract(download: Download, detector: Detector) -> tuple[Page, Content]:
    head = decode(download.data[:4096], download.encodings)
    if is_binary(head):
        raise UnreadableError("not HTML or plain text")
    media_type = download.media_type or (HTML if head.lstrip().startswith("<") else PLAIN)
    if "html" in media_type:
        page = read_html(download.data, download.encodings)
    else:
        page = read_plain(decode(download.data, download.encodings))
    hints = language_hints([*download.languages, *page.declared_languages], download.url)
    return page, tag(page.title, page.paragraphs, detector, hints)
