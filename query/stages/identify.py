"""Identifies the language of the query.

A few words rarely settle whether a query is Hindi or Marathi, so every language that it could be
in, and that the index holds, is searched.
"""

import math
from collections.abc import Collection, Mapping

from anvesh.languages.scripts import main_script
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
# The odds of a language that detection cannot find, and its odds if its pages have more of the
# query's words than any other's.
_UNPROFILED, _UNPROFILED_WITH_WORDS = 1e-4, 10.0


def run(state: State, context: Context) -> Mapping[str, float]:
    if state.request.lang:
        return {state.request.lang: 1.0}
    text = state.parsed.text
    is_short = len(text.split()) <= _SHORT_WORDS
    if read := state.parsed.respelt_lang:
        return _beside_the_reading(read, context)
    held = dict.fromkeys([*state.request.to, *context.pages_by_language])
    if only := _without_rival(text, held, context, is_short=is_short):
        return {only: 1.0}
    odds = context.detector.odds(text)
    for lang in context.detector.unprofiled(text, held):
        rivals = (_share_held(text, other, context) for other in held if other in odds)
        has_most = _share_held(text, lang, context) > max([0.5, *rivals])
        odds = {**odds, lang: _UNPROFILED_WITH_WORDS if has_most else _UNPROFILED}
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


def _without_rival(
    text: str, held: Collection[str], context: Context, *, is_short: bool
) -> str | None:
    """Return the one language of the query's script in the index, unless it may be in another.

    Detection, which reads the profile of every language of the script, then has nothing to add.
    """
    script, packs = main_script(text), context.packs
    own = [lang for lang in held if lang in packs and script in packs[lang].scripts]
    if len(own) != 1:
        return None
    if is_short and all(lang in packs or lang == UNDETERMINED for lang in held):
        return own[0]
    return own[0] if _share_held(text, own[0], context) == 1 else None


def _beside_the_reading(read: str, context: Context) -> Mapping[str, float]:
    """The reading of Latin letters has weighed the languages already. Its own may have no pages."""
    script = context.packs[read].scripts[0]
    held = (lang for lang in context.pages_by_language if lang in context.packs and lang != read)
    others = [lang for lang in held if script in context.packs[lang].scripts]
    return {read: _SURE if others else 1.0} | {lang: (1 - _SURE) / len(others) for lang in others}


def _share_held(text: str, lang: str, context: Context) -> float:
    """Return the share of the words that some page in `lang` has."""
    stems = context.vocabularies.stems(lang).pages if lang in context.pages_by_language else {}
    tokens = context.analyser.tokens(text, lang)
    return sum(token.stem in stems for token in tokens) / max(len(tokens), 1)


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
