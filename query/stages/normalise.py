"""Cleans the query as indexed text is cleaned, truncates it, and parses its operators."""

import regex

from anvesh.languages.text import clean, shorten
from anvesh.paths import normal_scope
from indexer.document_types import normal_type
from query.context import Context
from query.request import MAX_CHARACTERS, MAX_WORDS
from query.state import Parsed, State

_MOST_TYPES = 12
# A minus before a digit is a sign, and a quotation mark without a partner is just punctuation.
_PIECE = regex.compile(
    r"""(?<!\S)(?P<minus>-)?site:(?P<site>\S+)
      | (?<!\S)(?P<minus>-)?filetype:(?P<type>\S+)
      | (?:(?<!\S)(?P<minus>-))?["“„«‹「](?P<quoted>[^"“”„«»‹›「」]+)["”“»›」]
      | (?<!\S)(?P<minus>-)(?P<word>\p{L}\S*)
      | (?P<word>[^\s"“„«‹「]+)""",
    regex.VERBOSE | regex.IGNORECASE,
)


def run(state: State, context: Context) -> Parsed:
    return parse(state.request.text)


def parse(typed: str) -> Parsed:
    whole = clean(typed[: 10 * MAX_CHARACTERS])
    kept = " ".join(shorten(whole, MAX_CHARACTERS).split()[:MAX_WORDS])
    texts: list[str] = []
    phrases, excluded = [], []
    sites: dict[bool, list[str]] = {False: [], True: []}
    types: dict[bool, list[str]] = {False: [], True: []}
    for piece in _PIECE.finditer(kept):
        if written := piece["site"]:
            sites[bool(piece["minus"])].append(normal_scope(written))
        elif written := piece["type"]:
            names = [name for name in map(normal_type, written.split(",")) if name]
            types[bool(piece["minus"])] += names[:_MOST_TYPES] or [written]
        elif piece["minus"]:
            excluded.append(piece["quoted"] or piece["word"])
        else:
            texts += (piece["quoted"] or piece["word"]).split()
            phrases += [piece["quoted"].strip()] if piece["quoted"] else []
    return Parsed(
        text=" ".join(texts),
        phrases=tuple(phrases),
        excluded=tuple(excluded),
        sites=tuple(sites[False]),
        excluded_sites=tuple(sites[True]),
        types=tuple(types[False]),
        excluded_types=tuple(types[True]),
        shortened=kept != whole,
    )
