"""The records that a text passes through on its way to the index."""

from bisect import bisect_right
from dataclasses import dataclass


# Without slots, as is `Anchor`: many cross between processes, and slots make pickling slow.
@dataclass(frozen=True)
class Passage:
    """A title or a paragraph: one clean line in one language."""

    lang: str
    text: str


@dataclass(frozen=True, slots=True)
class Content:
    """A document's text, tagged by language. `lang` is the language of most of it."""

    lang: str
    title: Passage
    paragraphs: tuple[Passage, ...]

    @property
    def text(self) -> str:
        return "\n".join(paragraph.text for paragraph in self.paragraphs)


@dataclass(frozen=True, slots=True)
class Extraction:
    """How a document's text was had."""

    # Such as "pdf", "docx" or "image".
    file_type: str
    # A value of `extraction.page.Method`.
    method: str
    note: str = ""
    # For each page of a PDF: how many paragraphs come before it.
    page_starts: tuple[int, ...] = ()

    def page_of(self, paragraph: int) -> int | None:
        """Paragraphs count from 0, and pages from 1."""
        return bisect_right(self.page_starts, paragraph) or None


@dataclass(frozen=True, slots=True)
class Document:
    """The unit of indexing and retrieval. A crawled page's id is its URL."""

    id: str
    url: str | None
    content: Content
    # The date that the document declares, in ISO 8601.
    date: str | None = None
    # MinHash, for near-duplicate detection. Records have none: an explicit id keeps each distinct.
    minhash: bytes | None = None
    # None for a record, and for a web page that was read as it stands.
    extraction: Extraction | None = None
    # Whether it was fetched with a login, so that only signed-in readers may see it.
    is_private: bool = False


@dataclass(frozen=True)
class Anchor:
    """The text of a link, and the id of the document that it leads to."""

    target: str
    passage: Passage
