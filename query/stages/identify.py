"""Chooses the languages to read the query in.

A few words rarely settle whether a query is Hindi or Marathi, so every language that it could be
in, and that the index holds, is searched.
"""

from collections.abc import Mapping

from anvesh.languages.tags import UNDETERMINED
from query.context import Context
from query.state import State

# Queries of up to this many words are searched in every language of their script.
_SHORT_WORDS = 3
_NEGLIGIBLE = 0.002


def run(state: State, context: Context) -> Mapping[str, float]:
    if state.request.lang:
        return {state.request.lang: 1.0}
    text = state.parsed.text
    odds = context.detector.odds(text)
    wanted = state.request.to or context.holdings
    weights = {
        lang: max(probability, 1e-9) * context.holdings.get(lang, 1) ** 0.5
        for lang, probability in odds.items()
        if lang in wanted
    } or {next(iter(odds), UNDETERMINED): 1.0}
    total = sum(weights.values())
    floor = 0 if len(text.split()) <= _SHORT_WORDS else _NEGLIGIBLE
    ranked = sorted(weights, key=lambda lang: -weights[lang])
    return {lang: weights[lang] / total for lang in ranked if weights[lang] / total >= floor}
