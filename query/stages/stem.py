"""Cuts the query into words and stems them, in each of its languages."""

from collections.abc import Mapping

from query.context import Context
from query.request import MAX_WORDS
from query.state import State, Word


def run(state: State, context: Context) -> Mapping[str, tuple[Word, ...]]:
    text = state.parsed.text
    return {lang: context.analyser.words(text, lang)[:MAX_WORDS] for lang in state.languages}
