"""Tells a login page from one with content, so that the operator can be told."""

import re

from indexer.extraction.page import Page

# A page with more text has something to say, besides a login box in its margin.
MAX_CHARACTERS, _MAX_PARAGRAPHS = 400, 20
_PASSWORD_FIELD = re.compile(rb"""<input\s[^<>]{0,1000}?type\s*=\s*["']?password""", re.I)


def is_login_page(page: Page, markup: bytes) -> bool:
    return (
        len(page.paragraphs) <= _MAX_PARAGRAPHS
        and sum(map(len, page.paragraphs)) <= MAX_CHARACTERS
        and bool(_PASSWORD_FIELD.search(markup))
    )
