"""Finds what readers' pages say, and writes a .po file in which to translate it."""

import io
import re
from collections.abc import Iterator
from pathlib import Path

from babel.messages import Catalog, Message
from babel.messages.extract import extract_from_file
from babel.messages.pofile import write_po

from anvesh.languages.catalogues import Catalogue

_ROOT = Path(__file__).parent.parent
_PACKAGES = ("query", "anvesh", "app")
_METHODS = {".py": "python", ".html": "jinja2.ext:babel_extract"}
_MARK = re.compile(rb"\b(N?_|[np]?gettext)\(")


def source_messages() -> list[Message]:
    """Return the marked messages of the code and the templates, which are the only list of them."""
    found = Catalog()
    for path in _marked_files():
        place = path.relative_to(_ROOT).as_posix()
        for line, text, _, context in extract_from_file(_METHODS[path.suffix], path):
            found.add(text, locations=[(place, line)], context=context)
    return [message for message in found if message.id]


def english_of(message: Message) -> str:
    return message.id if isinstance(message.id, str) else message.id[0]


def untranslated(messages: list[Message], catalogue: Catalogue) -> list[Message]:
    return [m for m in messages if (m.context, english_of(m)) not in catalogue.translations]


def worksheet(lang: str, catalogue: Catalogue) -> bytes:
    """Return a .po file with nothing translated, and today's wording in comments."""
    sheet = Catalog(
        lang,
        project="Anvesh",
        fuzzy=False,
        header_comment="# Fill in the messages that you want to change, and leave the rest empty.",
    )
    for message in source_messages():
        now = catalogue.translations.get((message.context, english_of(message)))
        message.auto_comments = [f"Now: {form}" for form in now.forms] if now else []
        sheet[message.id] = message
    write_po(written := io.BytesIO(), sheet, width=1000)
    return written.getvalue()


def _marked_files() -> Iterator[Path]:
    for package in _PACKAGES:
        for path in sorted((_ROOT / package).rglob("*.*")):
            if path.suffix in _METHODS and _MARK.search(path.read_bytes()):
                yield path
