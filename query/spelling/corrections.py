"""Finds the words that a word in no page may be a slip for, given the rest of the query."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from anvesh.languages.scripts import LATIN, main_script
from indexer.solr.client.query_syntax import all_of, any_of, term
from query.context import Context
from query.spelling import frequencies, vocabulary
from query.spelling.known_words import known_words
from query.spelling.slips import USUAL, allowance, slip_cost

# In nats: a unit of `slip_cost`; sharing a page with the other words; being in their language.
_SLIP_UNIT, _TOGETHER, _IN_LANGUAGE = 6.0, 3.0, 2.0
# The exponent of a word's document frequency in its weight.
_FAMILIARITY = 0.6
# How far the best candidate must be ahead of any other word, in nats.
_MARGIN = 1.0
_CANDIDATES, _COMPANIONS, _LEAST_PART, _LEAST_ENGLISH_PART = 12, 4, 2, 4


@dataclass(frozen=True, slots=True)
class Candidate:
    word: str
    cost: float
    score: float
    # Whether a page has it with the query's other words. None if there are no others.
    is_together: bool | None


def is_indexed(word: str, context: Context) -> bool:
    """Whether the vocabulary in memory has a form of the word. If not, Solr still may."""
    spelt = context.vocabularies.spellings().get(main_script(word) or "")
    if spelt and word in spelt.pages:
        return True
    langs = vocabulary.held_languages(word, context)
    return any(frequencies.pages_with(word, lang, context) for lang in langs)


def is_known(word: str, context: Context) -> bool:
    """Whether a word list of a language of its script has the word, or the word it is a form of."""
    known, script = known_words(context.packs), main_script(word) or ""
    if script == LATIN and (known.is_name(word) or _is_english_compound(word, context)):
        return True
    listed = known.languages(script, context.pages_by_language)
    if any(frequencies.listed_rate(word, lang, context) for lang in listed):
        return True
    langs = vocabulary.held_languages(word, context)
    return any(context.senses([word], lang)[word] for lang in langs)


def candidates(
    typed: str, near: Sequence[str], others: Sequence[str], lang: str | None, context: Context
) -> list[Candidate]:
    """Rank the words `near` the typed one. There are none if Solr finds it after all.

    `others` are the query's other words, and `lang` is its language if that is known.
    """
    fresh = sorted({*near} - {*others})
    near = sorted(fresh, key=lambda word: slip_cost(typed, word))[:_CANDIDATES]
    if not near:
        return []
    content = vocabulary.content_words(others, context)
    companions = [word for word in content if is_indexed(word, context)][:_COMPANIONS]
    company = vocabulary.with_all(companions, context)
    lang = lang or frequencies.language_beside(typed, others, context)
    itself = any_of([vocabulary.in_any_form(typed, context), *_splits(typed, context)])
    alone = {word: vocabulary.as_spelt(word) for word in near}
    beside = {word: company and all_of([alone[word], company]) for word in near}
    spoken = {word: all_of([alone[word], term("langs", lang)]) if lang else "" for word in near}
    counts = vocabulary.page_counts(
        context.core, [itself, *alone.values(), *beside.values(), *spoken.values()]
    )
    found = []
    for word in near:
        if (pages := counts[alone[word]]) and not counts[itself]:
            cost, is_together = slip_cost(typed, word), bool(counts[beside[word]])
            score = _FAMILIARITY * math.log(counts[beside[word]] or pages) - _SLIP_UNIT * cost
            score += _TOGETHER * is_together + _IN_LANGUAGE * bool(counts[spoken[word]])
            found.append(Candidate(word, cost, score, is_together if content else None))
    return sorted(found, key=lambda candidate: -candidate.score)


def clearly_best(typed: str, ranked: Sequence[Candidate], context: Context) -> str | None:
    """Return the first candidate if its slip is likely, and no other word comes close to it."""
    if not ranked:
        return None
    best = ranked[0]
    evidence = {True: USUAL, None: 0.0, False: -USUAL / 2}[best.is_together]
    if best.cost > allowance(typed) + evidence:
        return None
    rivals = (other for other in ranked[1:] if other.score > best.score - _MARGIN)
    return best.word if all(_are_forms(best.word, r.word, context) for r in rivals) else None


def _are_forms(one: str, other: str, context: Context) -> bool:
    def stems(word: str, lang: str) -> list[str]:
        return [token.stem for token in context.analyser.tokens(word, lang)]

    langs = vocabulary.held_languages(one, context)
    return any(stems(one, lang) == stems(other, lang) for lang in langs)


def _splits(word: str, context: Context) -> Iterator[str]:
    """Match the pages that write the word as two."""
    spelt = context.vocabularies.words()
    for lang in vocabulary.held_languages(word, context)[:1]:
        for cut in range(_LEAST_PART, len(word) - _LEAST_PART + 1):
            if word[:cut] in spelt and word[cut:] in spelt:
                yield vocabulary.in_order(f"{word[:cut]} {word[cut:]}", lang, context)


def _is_english_compound(word: str, context: Context) -> bool:
    is_english = known_words(context.packs).is_english
    cuts = range(_LEAST_ENGLISH_PART, len(word) - _LEAST_ENGLISH_PART + 1)
    return any(is_english(word[:cut]) and is_english(word[cut:]) for cut in cuts)
