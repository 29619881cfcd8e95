"""The types that readers filter by, and the file formats that each stands for."""

import re

PAGE = "page"
# By the usual extension of each format.
TYPE_OF_FORMAT = {
    "pdf": "pdf",
    **dict.fromkeys(["doc", "docx", "odt", "rtf"], "document"),
    **dict.fromkeys(["csv", "ods", "xls", "xlsx"], "spreadsheet"),
    **dict.fromkeys(["odp", "ppt", "pptx"], "slides"),
    "image": "image",
    "txt": PAGE,
}
TYPES = (PAGE, "pdf", "document", "spreadsheet", "slides", "image")

_ALIASES = {
    **dict.fromkeys(["htm", "html", "xhtml"], PAGE),
    **dict.fromkeys(["jpeg", "jpg", "png", "tif", "tiff"], "image"),
    "xlsm": "xlsx",
    "pps": "ppt",
    "ppsx": "pptx",
}
_EXTENSION = re.compile(r"(?:[^/?#]*//[^/?#]*)?+[^?#]*\.(\w{3,4})(?:[?#]|$)")
# These are always known by their content, so a fetched page with such an address only shows one.
_SNIFFED = ("pdf", "image")


def normal_type(written: str) -> str:
    """Return one spelling of a type or an extension, be it a known one or not."""
    name = written.strip().lower().lstrip(".")
    return _ALIASES.get(name, name)


def is_known_type(name: str) -> bool:
    return name in TYPES or name in TYPE_OF_FORMAT


def format_of(url: str | None, sniffed: str | None, *, is_record: bool) -> str:
    """Return a file's format, by its content or else by its address. A web page has none."""
    if sniffed:
        return sniffed
    named = normal_type(found[1]) if (found := _EXTENSION.match(url or "")) else ""
    return named if named in TYPE_OF_FORMAT and (is_record or named not in _SNIFFED) else ""


def type_of(file_format: str) -> str:
    return TYPE_OF_FORMAT.get(file_format, PAGE)
