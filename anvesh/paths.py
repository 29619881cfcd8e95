"""The path of an address in one spelling, for filtering by it and for showing it to a reader."""

import re
import unicodedata
from itertools import accumulate
from urllib.parse import quote, unquote

from anvesh.addresses import canonical_url, readable_url, site_of, with_route
from anvesh.languages.text import shorten

# So many levels of folders are counted. A deeper path still filters.
MAX_FOLDER_DEPTH = 6

_SIMPLE = re.compile(r"[A-Za-z0-9._~/-]*")
_QUERY = re.compile(r"[?#]")
_SCOPE = re.compile(r"(?P<scheme>\w+://)?(?P<host>[^/?#]*)(?P<path>.*)", re.S)
_USUAL_PORT = re.compile(r":(?:80|443)$")
_INDEX_PAGE = re.compile(r"(?:index|default)\.(?:html?|php|aspx?|jsp)", re.I)
# Decoded, these would read as an escape or a folder, or would end a range in Solr's syntax.
_ESCAPED = '%/\\"'
_JOINERS = "\u200c\u200d"
_TRAIL_PARTS, _PART_CHARACTERS = 5, 32


def normal_path(written: str) -> str:
    """Return a path from its first slash, in its own letters. Doing so again changes nothing."""
    path = written if written.startswith("/") else f"/{written}"
    return path if _SIMPLE.fullmatch(path) else "/".join(map(_normal_segment, path.split("/")))


def _normal_segment(segment: str) -> str:
    """What is not UTF-8 or cannot be seen, such as a change of direction, stays escaped."""
    text = unicodedata.normalize("NFC", unquote(segment, errors="surrogateescape"))
    return "".join(
        c if (c.isprintable() or c in _JOINERS) and c not in _ESCAPED else _escape(c) for c in text
    )


def _escape(character: str) -> str:
    is_byte = "\udc80" <= character <= "\udcff"
    return quote(character, "", errors="surrogateescape" if is_byte else "replace")


def path_of(url: str) -> str | None:
    """Return all that follows a web address's host. A record's address may be only that."""
    if web := canonical_url(url):
        return normal_path("/" + with_route(web, url).split("/", 3)[3])
    return normal_path(url) if url.startswith("/") and not url.startswith("//") else None


def folders_of(path: str) -> list[str]:
    """Return the folders that a path is in, from the top: /mr/ and /mr/help/ for /mr/help/a."""
    names = _QUERY.split(path, maxsplit=1)[0].split("/")[1:-1][:MAX_FOLDER_DEPTH]
    return list(accumulate((f"{name}/" for name in names), initial="/"))[1:]


def normal_scope(written: str) -> str:
    """Read a site, a path or both, as in https://www.example.org/mr/, into example.org/mr/."""
    parts = _SCOPE.fullmatch(written)
    assert parts
    host = _USUAL_PORT.sub("", parts["host"].lstrip("*."))
    site = site_of(f"http://{host}") or parts["host"]
    path = normal_path(parts["path"]).replace(" ", "%20")
    return site + path if path != "/" else site or written


def split_scope(scope: str) -> tuple[str, str]:
    """Return the site and the path of a normal scope. Either may be empty."""
    site, slash, rest = scope.partition("/")
    return site, slash and normal_path(slash + rest)


def trail_of(url: str) -> list[str]:
    """Return the site, the folders and the page of an address, shortened for a reader."""
    if (path := path_of(url)) is None:
        name = readable_url(url).rpartition("/")[2] if url.startswith("file:") else ""
        return [shorten(name, 2 * _PART_CHARACTERS)] if name else []
    before, mark, query = path.partition("?")
    names = [name for name in before.split("/") if name not in ("", "#", "#!")]
    if mark:  # It may be all that tells one page from another.
        names[-1:] = ["".join(names[-1:]) + mark + query]
    elif names and _INDEX_PAGE.fullmatch(names[-1]):
        del names[-1]
    if len(names) >= _TRAIL_PARTS:
        names[1:-2] = ["…"]
    site = [readable_url(name) for name in [site_of(url)] if name]
    return [*site, *(shorten(name.replace("%25", "%"), _PART_CHARACTERS) for name in names)]
