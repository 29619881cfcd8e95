"""Finds the names of people, places and bodies that the packs list."""

from query.context import Context
from query.state import ByLanguage, Phrase, State


def run(state: State, context: Context) -> ByLanguage[Phrase]:
    return context.listed("entities", state.terms)
