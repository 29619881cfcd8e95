"""Reads plain text."""

import re
from collections.abc import Iterator

from indexer.extraction.page import Page, clean_paragraphs, clean_title

_TITLE_LINE = 120
# Lines as short as these, many in a row, were wrapped by an editor rather than ended by a writer.
_WRAPPED_LINE = range(50, 101)
_SENTENCE_END = tuple(".!?:।॥۔؟។။")


def read_plain(text: str) -> Page:
    """The first line is the title if it is short and more follows."""
    paragraphs = split_paragraphs(text)
    if len(paragraphs) > 1 and len(paragraphs[0]) <= _TITLE_LINE:
        return Page(clean_title(paragraphs[0].lstrip("# ")), paragraphs[1:])
    return Page("", paragraphs)


def split_paragraphs(text: str) -> tuple[str, ...]:
    return clean_paragraphs(_unwrapped(re.split(r"\r\n|[\n\r\u2029\f]", text)))


def _unwrapped(lines: list[str]) -> Iterator[str]:
    run: list[str] = []
    for line in map(str.strip, lines):
        run.append(line)
        if len(line) not in _WRAPPED_LINE or line.endswith(_SENTENCE_END):
            yield " ".join(run)
            run.clear()
    yield " ".join(run)
