"""Tokenises the query, removes its stop words and question words, and weighs down light words."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import regex

from anvesh.languages.pack import Pack
from indexer.solr.analysis import Token
from query.context import Context
from query.request import MAX_WORDS
from query.state import ByLanguage, State, Word

# What a light word or the light verb of a compound counts for, and a word that only negates.
LIGHT_WEIGHT, NEGATION_WEIGHT = 0.1, 0.2
# The stop words of a language that is this likely are removed from the other readings too.
_SURE = 0.9


def run(state: State, context: Context) -> ByLanguage[Word]:
    chunks = state.parsed.text.split()
    kept: dict[str, tuple[Word, ...]] = {}
    surely_empty: set[str] = set()
    for lang, found in context.analyser.in_each(chunks, state.languages).items():
        tokens = [(chunk, token) for chunk in chunks for token in found[chunk]][:MAX_WORDS]
        pack = context.packs.get(lang)
        words = list(_words(tokens, pack))
        empty = surely_empty | {
            t.text
            for _, t in tokens
            if pack and pack.is_stop_word(t.text, t.normal, state.parsed.text)
        }
        if state.languages[lang] >= _SURE:
            surely_empty = empty
        meaningful = [word for word in words if word.text not in empty]
        if not any(word.weight == 1 for word in meaningful):
            # A query of only light words, or else of only stop words, is searched as it stands.
            meaningful = [replace(word, weight=1.0) for word in meaningful or words]
        kept[lang] = tuple(meaningful)
    return kept


def _words(tokens: Sequence[tuple[str, Token]], pack: Pack | None) -> Iterator[Word]:
    verbs, before = pack.compound_verbs if pack else None, ""
    for position, (chunk, token) in enumerate(tokens):
        word, weight = token.normal, 1.0
        if pack and word in pack.negations:
            weight = NEGATION_WEIGHT
        elif (pack and word in pack.light_words) or (
            verbs and regex.fullmatch(verbs.first, before) and regex.fullmatch(verbs.second, word)
        ):
            weight = LIGHT_WEIGHT
        yield Word(token.text, position, chunk, weight, bool(pack and pack.is_negation(word)))
        before = word
