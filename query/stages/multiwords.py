"""Finds the listed expressions whose words belong together, such as "national park"."""

from query.context import Context
from query.state import ByLanguage, Phrase, State


def run(state: State, context: Context) -> ByLanguage[Phrase]:
    return context.listed("multiwords", state.terms)
