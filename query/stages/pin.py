"""Finds the pages that are pinned for the query. `retrieve` puts them first."""

import time
from itertools import islice, product

from indexer.documents.privacy import visible_ids
from query.context import Context
from query.pins.matching import PinIndex
from query.spelling import readings
from query.state import State

MOST_PINNED = 10

_MOST_SPELLINGS = 16
# A reading of the query that is less likely than this lends it no stems.
_LIKELY = 0.1


def run(state: State, context: Context) -> tuple[str, ...]:
    """Return their ids, the newest pin first. Anyone can trace a query, so none is private."""
    if not (context.pins and state.solr_query and state.written.text):
        return ()
    langs = [lang for lang, p in state.languages.items() if lang == state.lang or p >= _LIKELY]
    found, now = context.pins.find(_spellings(state, context.pins, context), langs), time.time()
    ids = list(dict.fromkeys(pin.document for pin in found if not pin.has_expired(now)))
    if not ids:
        return ()
    with context.store.database.read() as connection:
        visible = visible_ids(connection, ids, sees_private=context.sees_private)
    return tuple(name for name in ids if name in visible)[:MOST_PINNED]


def _spellings(state: State, pins: PinIndex, context: Context) -> set[str]:
    """Return the query as it was typed and as it was read, and what else its letters may be."""
    read = {found.typed: found.words for found in state.parsed.respellings}

    def meant_by(chunk: str) -> list[str]:
        word = chunk.lower().strip("(),.?!")
        is_latin = word.isascii() and word.isalpha() and not state.request.as_typed
        if not (is_latin and pins.sounds) or (
            word not in read and readings.is_plain(word, context)
        ):
            return [*read.get(word, [chunk])]
        alike = (native for index in pins.sounds for native, _ in readings.spellings(index, word))
        return list(dict.fromkeys([*alike, *read.get(word, [chunk])]))

    others = islice(product(*map(meant_by, state.written.text.split())), _MOST_SPELLINGS)
    return {state.written.text, state.parsed.text, *map(" ".join, others)}
