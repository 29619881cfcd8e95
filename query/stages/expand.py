"""Adds the synonyms that the packs list for the query's words."""

from query.context import Context
from query.lexicon import phrase_of
from query.state import ByLanguage, Expansion, State


def run(state: State, context: Context) -> ByLanguage[Expansion]:
    return {
        lang: tuple(
            Expansion(
                tuple(term.word.position for term in matched),
                phrase_of(other, pack, context.analyser),
            )
            for entry, matched in context.lexicon(lang, "synonyms").find(terms)
            for other in pack.synonyms[entry.text]
        )
        for lang, terms in state.terms.items()
        if (pack := context.packs.get(lang))
    }
