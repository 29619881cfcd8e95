"""Finds the names of people, places and bodies that the packs list."""

from query.context import Context
from query.state import ByLanguage, Phrase, State


def run(state: State, context: Context) -> ByLanguage[Phrase]:
    return {
        lang: tuple(phrase for phrase, _ in context.lexicon(lang, "entities").find(terms))
        for lang, terms in state.terms.items()
        if lang in context.packs
    }
