"""Identifies the language of the query.

A few words rarely settle whether a query is Hindi or Marathi, so every language that it could be
in, and that the index holds, is searched.
"""

import math
from collections.abc import Mapping

from anvesh.languages.tags import UNDETERMINED
from query.context import Context
from query.state import State

# Queries of up to this many words are searched in every language of their script.
_SHORT_WORDS = 4
_NEGLIGIBLE = 0.002
# A longer query that is this surely in one language is read in it, to be translated from it.
_SURE = 0.95
# How many languages a query is read in when the index holds none of its script.
_GUESSES = 3
# How much likelier the reader's own language is than any other.
_READERS = 4.0
# The share of a language's pages that are taken to have a word that none is known to have.
_UNSEEN = 3e-4
# The odds of a language that detection cannot find, for words that another language has.
_UNPROFILED = 0.01


def run(state: State, context: Context) -> Mapping[str, float]:
    if state.request.lang:
        return {state.request.lang: 1.0}
    text = state.parsed.text
    odds = context.detector.odds(text)
    is_short = len(text.split()) <= _SHORT_WORDS
    if read := state.parsed.respelt_lang:
        return _beside_the_reading(read, context)
    held = dict.fromkeys([*state.request.to, *context.pages_by_language])
    if unprofiled := context.detector.unprofiled(text, held):
        share = _UNPROFILED if context.detector.is_familiar(text) else 1.0
        odds = {**odds, **dict.fromkeys(unprofiled, share)}
    wanted = odds.keys() & held or list(odds)[:_GUESSES]
    weights = {
        lang: _weight(lang, probability, state, context, is_short=is_short)
        for lang, probability in odds.items()
        if lang in wanted or (probability > _SURE and not is_short)
    } or {UNDETERMINED: 1.0}
    total = sum(weights.values())
    floor = 0 if is_short else _NEGLIGIBLE
    ranked = sorted(weights, key=lambda lang: -weights[lang])
    return {lang: weights[lang] / total for lang in ranked if weights[lang] / total >= floor}


def _beside_the_reading(read: str, context: Context) -> Mapping[str, float]:
    """The reading of Latin letters has weighed the languages already. Its own may have no pages."""
    script = context.packs[read].scripts[0]
    held = (lang for lang in context.pages_by_language if lang in context.packs and lang != read)
    others = [lang for lang in held if script in context.packs[lang].scripts]
    return {read: _SURE if others else 1.0} | {lang: (1 - _SURE) / len(others) for lang in others}


def _weight(lang: str, odds: float, state: State, context: Context, *, is_short: bool) -> float:
    """A short query is likelier to be in the language whose pages have its words."""
    pages = context.pages_by_language.get(lang, 1)
    weight = max(odds, 1e-9) * math.sqrt(pages) * (_READERS if lang == state.request.ui else 1)
    if not is_short or len(context.pages_by_language) < 2:
        return weight
    pack = context.packs.get(lang)
    stems = context.vocabularies.stems(lang).pages if lang in context.pages_by_language else {}
    unaccented = (
        context.vocabularies.loose(lang) if stems and pack and pack.loose == "accents" else {}
    )
    for token in context.analyser.tokens(state.parsed.text, lang):
        count = max(stems.get(token.stem, 0), unaccented.get(token.normal, 0) / 2)
        # That it is there at all says more than on how many pages.
        weight *= math.sqrt(count / pages) if count else math.sqrt(_UNSEEN) / 4
    return weight
