"""Cleans the query as indexed text is cleaned, and holds it to the limits."""

from anvesh.languages.text import clean, shorten
from query.context import Context
from query.request import MAX_CHARACTERS, MAX_WORDS
from query.state import Parsed, State


def run(state: State, context: Context) -> Parsed:
    whole = clean(state.request.text[: 10 * MAX_CHARACTERS])
    text = " ".join(shorten(whole, MAX_CHARACTERS).split()[:MAX_WORDS])
    return Parsed(text, shortened=text != whole)
