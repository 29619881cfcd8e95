"""Corrects a word that no page has, if it is no known word and one neighbour is clearly best."""

from dataclasses import replace

from anvesh.languages.scripts import UNSPACED, main_script
from query.context import Context
from query.spelling.query_slips import find_slips, rewritten
from query.state import Parsed, Respelling, State


def run(state: State, context: Context) -> Parsed:
    parsed = state.parsed
    if state.request.as_typed:
        return parsed
    slips = find_slips(parsed, state.request.lang or parsed.respelt_lang, context)
    if slips and (meant := context.words_with_synonyms(parsed.text)):
        slips = [slip for slip in slips if not _has_any(slip.typed.lower(), meant)]
    if not slips:
        return parsed
    corrections = tuple(Respelling(slip.typed, slip.words[:1], (1.0,)) for slip in slips)
    return replace(parsed, text=rewritten(parsed.text, slips), corrections=corrections)


def _has_any(typed: str, words: set[str]) -> bool:
    if main_script(typed) in UNSPACED:
        return any(word in typed or typed in word for word in words)
    return typed in words
