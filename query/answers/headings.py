"""Tells the heading that each paragraph stands under. The stored text does not mark them."""

import re
from collections.abc import Iterator

from indexer.document import Content
from query.answers.wording import Wording

_LONGEST, _LONGEST_ITEM = 40, 60
# For so many paragraphs a heading holds.
_REACH = 4
_STATEMENT = re.compile(r"\d|[.।]$")


def is_item(text: str) -> bool:
    """Whether it seems to be a line of a list or of a table."""
    return len(text) <= _LONGEST_ITEM and not text.endswith((".", "।"))


def under_headings(content: Content, wording: Wording) -> Iterator[tuple[str, str]]:
    """Yield each paragraph's heading, or an empty string, and its text."""
    heading, left, was_short = "", 0, False
    for paragraph in content.paragraphs:
        text = paragraph.text
        is_short = len(text) <= _LONGEST and not _STATEMENT.search(text)
        if is_short and text != content.title.text and not wording.quantities.is_free(text):
            # Several in a row are the items of a list.
            heading, left, was_short = "" if was_short else text, _REACH, True
            yield "", text
        else:
            yield heading if left > 0 else "", text
            left, was_short = left - 1, False
