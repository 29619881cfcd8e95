"""Finds the listed expressions whose words belong together, such as "national park"."""

from query.context import Context
from query.state import ByLanguage, Phrase, State


def run(state: State, context: Context) -> ByLanguage[Phrase]:
    return {
        lang: tuple(phrase for phrase, _ in context.lexicon(lang, "multiwords").find(terms))
        for lang, terms in state.terms.items()
        if lang in context.packs
    }
