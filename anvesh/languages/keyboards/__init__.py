"""On-screen keyboards.

A file for each script enters, or a pack's `keyboard.txt` in its place; rows of keys leave, for
`anvesh.web.keyboards` to serve.
"""

import codecs
from pathlib import Path

import regex

from anvesh.files.lines import read_entries
from anvesh.languages.pack import Pack

# Rows of keys. A key is the text that it types.
Keyboard = tuple[tuple[str, ...], ...]


def keyboard_of(pack: Pack, script: str) -> Keyboard:
    """Return no rows where an ordinary keyboard will do."""
    first = ["keyboard.txt"] if script == pack.scripts[0] else []
    own = pack.files(*first, f"keyboard.{script}.txt")
    path = own[-1] if own else Path(__file__).with_name(f"{script}.txt")
    rows = (row for _, row in read_entries(path)) if path.is_file() else ()
    return tuple(tuple(map(_unescaped, row.split())) for row in rows)


def _unescaped(key: str) -> str:
    return regex.sub(r"\\u[0-9a-f]{4}", lambda code: codecs.decode(code[0], "unicode_escape"), key)
