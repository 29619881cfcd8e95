"""Reads seeds: URLs, and files that list them."""

import re
from collections.abc import Iterable
from pathlib import Path

from anvesh.addresses import canonical_url
from anvesh.errors import AnveshError
from anvesh.files.lines import read_entries
from crawler.login import quotable

_BARE_HOST = re.compile(r"(?:[^\s/:@.]+(?:\.[^\s/:@.]+)+|localhost)(?::\d+)?(?:/\S*)?")
_FILE_NAME = re.compile(r"\.(txt|csv|tsv|lst|list|html?|jsonl?|xml|xlsx?)$", re.I)
_HEADING = re.compile(r"(urls?|address(es)?|(web ?)?sites?|seeds?|links?)", re.I)


def read_seeds(sources: Iterable[str]) -> list[str]:
    """Return the canonical URL of every seed, or raise if any source is not understood."""
    urls: list[str] = []
    for source in sources:
        if "://" not in source and Path(source).is_dir():
            raise AnveshError(f"{source} is a folder. Index files with `add`.")
        if "://" not in source and Path(source).exists():
            urls += _seed_file(Path(source))
        elif url := _seed(source):
            urls.append(url)
        else:
            raise AnveshError(
                f'"{quotable(source)}" is neither a seed file nor a web address. '
                "Write an address as https://example.org/, without a user name or password. "
                "`site login` takes those."
            )
    return list(dict.fromkeys(urls))


def read_addresses(written: Iterable[str]) -> list[str]:
    """For sources that come over the web, which must not name the server's files."""
    urls = {address: _seed(address) for address in written}
    if not urls or None in urls.values():
        wrong = next((address for address, url in urls.items() if not url), "")
        raise AnveshError(
            f'"{quotable(wrong)}" is not a web address. Write one as https://example.org/.'
        )
    return list(dict.fromkeys(filter(None, urls.values())))


def _seed(written: str) -> str | None:
    if _BARE_HOST.fullmatch(written) and not _FILE_NAME.search(written.partition("/")[0]):
        written = f"https://{written}"
    return canonical_url(written)


def _seed_file(path: Path) -> list[str]:
    """One URL a line. Other columns, comments, and headings above the first URL are skipped."""
    urls: list[str] = []
    for number, entry in read_entries(path):
        cells = _cells(path, entry)
        written = next((cell for cell in cells if "://" in cell), cells[0] if cells else "")
        if url := _seed(written):
            urls.append(url)
        elif cells and (urls or "://" in written) and not _HEADING.fullmatch(written):
            raise AnveshError(
                f'{path} line {number}: "{quotable(written)}" is not an http(s) address.'
            )
    if not urls:
        raise AnveshError(f"{path} lists no web address. Put one on each line.")
    return urls


def _cells(path: Path, entry: str) -> list[str]:
    # A URL may hold a comma or a semicolon, so those part cells only in a table.
    separators = r"\s,;" if path.suffix.lower() == ".csv" else r"\s"
    cells = re.findall(rf'"([^"]*)"|([^{separators}]+)', entry)
    return [cell for quoted, bare in cells if (cell := (quoted or bare).strip(" '<>,;"))]
