"""Weighs the readings of a query's Latin letters against each other, each as a whole.

A reading takes all the words to be of one language, but for English ones among them. Its score is
the log probability of the language, of its words, and of their being typed as they were.
"""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

from anvesh.languages.glossary import ENGLISH
from anvesh.languages.scripts import LATIN, UNSPACED
from anvesh.languages.sounds.matching import SoundIndex, spoken
from anvesh.languages.sounds.romanising import romanising_of
from anvesh.weights import Weights
from indexer.solr.client.query_syntax import all_of
from query.context import Context
from query.spelling import frequencies, vocabulary
from query.spelling.known_words import known_words
from query.spelling.slips import USUAL, allowance, slip_cost

# Costs, in nats. A query is romanised; it is in a language that no page is in; it has an English
# word among others; it has a slip, and each unit of `slip_cost`.
_ROMANISED, _NOT_HELD, _MIXED, _SLIP, _SLIP_UNIT = 2.0, 1.5, 1.0, 2.0, 4.0
# More, for a language without pages that is not the main one of its script.
_MINOR = 2.0
# The rate of a name that English has, and the most that a spelling and each letter of it may cost.
_NAME_RATE, _SPELLING, _SPELLING_A_LETTER = 3e-7, 2.5, 1.0
# Gains: the language is the reader's; some page has all the reading's words.
_READERS, _TOGETHER = 1.5, 2.5
# What a word of the pages counts for in another language of their script.
_BORROWED = 0.1
# An English word this short may also be a stop word of another language, as `me` and `yet` are.
_SHORT = 4
# The least kinship with a word that has a suffix more or less than what was typed.
_KINSHIP = 6.0
# How many letters longer than what was typed that word may be.
_LONGER = 2
_CANDIDATES, _RIVALS, _LONG = 6, 4, 7


@dataclass(frozen=True, slots=True)
class Reading:
    lang: str
    score: float
    # For each word that is read by its sound: the probability of each word that it may be.
    meant: Mapping[str, Weights[str]] = field(default_factory=dict)


def warm_up(context: Context) -> None:
    """Read the lists of the index's languages now, so that no reader's query waits for them."""
    known, packs = known_words(context.packs), context.packs
    held = [lang for lang in context.pages_by_language if lang in packs]
    for lang in (ENGLISH, *held):
        frequencies.listed_rate("", lang, context)
    for script in {packs[lang].scripts[0] for lang in held} - {LATIN, *UNSPACED}:
        langs, _ = known.held_and_presumed(script, held)
        for is_short in (True, False):
            known.by_sound(script, langs, function_words_only=is_short).warm_up()


def is_plain(word: str, context: Context) -> bool:
    """Whether a word needs no explaining: pages have it in these letters, or it is English."""
    latin = context.vocabularies.spellings().get(LATIN)
    if latin and word in latin.pages:
        return True
    return _is_unaccented(word, context) or known_words(context.packs).is_english(word)


def _is_unaccented(word: str, context: Context) -> bool:
    return any(word in context.vocabularies.loose(lang) for lang in accented_languages(context))


def may_lack_accents(word: str, context: Context) -> bool:
    """Whether it is a word of such a language, and not just on its pages as `file` may be."""
    return any(frequencies.listed_rate(word, lang, context) for lang in accented_languages(context))


def accented_languages(context: Context) -> list[str]:
    """Return the index's languages that are often typed without their accents."""
    packs = context.packs
    return [t for t in context.pages_by_language if t in packs and packs[t].loose == "accents"]


def best_reading(
    typed: Sequence[str], langs: Collection[str], reader: str | None, context: Context
) -> Reading:
    """`langs` are the languages that the words may be in, beside English.

    Those without pages are weighed, and their lists read, unless a page bears out the best reading
    in the others.
    """
    english = {word: _english_score(word, context) for word in typed}
    slips = {word: _slips(word, context) for word in typed if not is_plain(word, context)}
    near = [lang for lang in langs if lang in context.pages_by_language or lang == reader]
    ranked = _ranked([ENGLISH, *near], english, slips, reader, context)
    far = [lang for lang in langs if lang not in near]
    if far and not _is_borne_out(ranked[0], typed, context):
        ranked += _ranked(far, english, slips, reader, context)
        ranked.sort(key=lambda found: -found.score)
    return _with_other_endings(_best_by_pages(ranked, typed, context), typed, context)


def _is_borne_out(reading: Reading, typed: Sequence[str], context: Context) -> bool:
    """A page need not have function words, so it says nothing for a reading with those."""
    function_words = known_words(context.packs).function_words(reading.lang)
    native = {next(iter(words)) for words in reading.meant.values()}
    if not native or not native.isdisjoint(function_words):
        return False
    return bool(_first_in_a_page([reading], typed, context))


def _ranked(
    langs: Sequence[str],
    english: Mapping[str, float],
    slips: Mapping[str, Mapping[str, float]],
    reader: str | None,
    context: Context,
) -> list[Reading]:
    packs = context.packs
    plain = [lang for lang in dict.fromkeys(langs) if LATIN in packs[lang].scripts]
    readings = [_plain(lang, english, slips, context) for lang in plain]
    readings += (
        _romanised(lang, script, english, context)
        for lang in langs
        if lang not in plain and not all(_is_usual_slip(w, near) for w, near in slips.items())
        for script in packs[lang].scripts
    )
    scored = [
        replace(found, score=found.score + _prior(found.lang, reader, context))
        for found in readings
        if found.meant or found.lang in plain
    ]
    return sorted(scored, key=lambda found: -found.score)


def _prior(lang: str, reader: str | None, context: Context) -> float:
    is_held = lang in context.pages_by_language or lang == ENGLISH
    is_minor = not (is_held or lang == reader or known_words(context.packs).is_main_language(lang))
    return _READERS * (lang == reader) - _NOT_HELD * (not is_held) - _MINOR * is_minor


def _log(probability: float) -> float:
    return math.log(probability) if probability else -math.inf


def _english_score(word: str, context: Context) -> float:
    """Pages in any language have English words and names in Latin letters."""
    pages = context.vocabularies.spellings().get(LATIN, SoundIndex({})).pages.get(word, 0)
    others = (lang for lang in vocabulary.held_languages(word, context) if lang != ENGLISH)
    is_english = known_words(context.packs).is_english(word)
    if not is_english and any(frequencies.listed_rate(word, lang, context) for lang in others):
        return _log(frequencies.listed_rate(word, ENGLISH, context))
    anywhere = frequencies.rate_of_pages(pages, sum(context.pages_by_language.values()))
    as_name = _NAME_RATE * (len(word) > _SHORT and known_words(context.packs).is_name(word))
    return _log(frequencies.rate(word, ENGLISH, context) + _BORROWED * anywhere + as_name)


def _slips(word: str, context: Context) -> dict[str, float]:
    """Return the words of the index that this may be a slip for, each with its cost in nats."""
    if allowance(word) <= 0 or known_words(context.packs).is_name(word):
        return {}
    costs = {near: slip_cost(word, near) for near in vocabulary.spelt_like(context.core, word)}
    most = allowance(word) + USUAL
    return {near: _SLIP + _SLIP_UNIT * cost for near, cost in costs.items() if cost <= most}


def _is_usual_slip(word: str, near: Mapping[str, float]) -> bool:
    """A long word is not that close to one in Latin letters by chance."""
    return len(word) >= _LONG and any(slip_cost(word, other) <= USUAL for other in near)


def _plain(
    lang: str,
    english: Mapping[str, float],
    slips: Mapping[str, Mapping[str, float]],
    context: Context,
) -> Reading:
    def scores(word: str) -> Iterator[float]:
        yield frequencies.unknown_word_score(word)
        yield english[word] - _MIXED * (lang != ENGLISH)
        if lang != ENGLISH and not _is_borrowed(word, lang, context):
            yield _log(frequencies.rate(word, lang, context))
        for near, cost in slips.get(word, {}).items():
            yield _log(frequencies.rate(near, lang, context)) - cost

    return Reading(lang, sum(max(scores(word)) for word in english))


def _is_borrowed(word: str, lang: str, context: Context) -> bool:
    """That a language's pages have an English word does not make it theirs."""
    is_english = known_words(context.packs).is_english(word)
    return is_english and not frequencies.listed_rate(word, lang, context)


def _romanised(lang: str, script: str, english: Mapping[str, float], context: Context) -> Reading:
    score, meant = -_ROMANISED, {}
    for word, as_english in english.items():
        unknown = frequencies.unknown_word_score(word)
        kept = max(as_english - _MIXED, unknown)
        found = _meant_by(word, lang, script, context)
        # A name is put in the script of the words beside it, even if some pages have it as typed.
        may_be_name = len(word) > _SHORT and kept > unknown
        if (by_sound := _log(found.total())) > kept - _MIXED * may_be_name:
            meant[word] = found
        score += max(kept, by_sound)
    return Reading(lang, score, meant)


def _meant_by(word: str, lang: str, script: str, context: Context) -> Weights[str]:
    known, indexed = known_words(context.packs), context.vocabularies.spellings().get(script)
    is_english = known.is_english(word)
    if is_english and len(word) > _SHORT:
        return Weights()
    held, others = known.held_and_presumed(script, context.pages_by_language)
    langs = held if lang in held else others
    sources = [known.by_sound(script, langs, function_words_only=True)]
    is_initials = len(word) == 2 and frequencies.pages_with(word, ENGLISH, context) > 1
    if indexed and not is_english and not is_initials:
        sources += [indexed, known.by_sound(script, langs, function_words_only=False)]
    among = sum(context.pages_by_language[other] for other in held)
    found, share = Weights[str](), frequencies.listed_share(lang, context)
    for native, chance in (pair for source in sources for pair in spellings(source, word)):
        pages = indexed.pages.get(native, 0) if indexed else 0
        is_own = lang in held and (len(held) == 1 or frequencies.pages_with(native, lang, context))
        in_pages = frequencies.rate_of_pages(pages, among) * (1 if is_own else _BORROWED)
        found[native] = chance * (in_pages + share * frequencies.listed_rate(native, lang, context))
    return Weights((native, weight) for native, weight in found.best().items() if weight)


@lru_cache(maxsize=256)
def spellings(source: SoundIndex, typed: str) -> list[tuple[str, float]]:
    """Return the likeliest words, each with the probability that it would be typed so."""
    near = list(source.meant_by(typed))[:_CANDIDATES]
    if not spoken(typed).key and len(typed) == 2:  # `aa` has no sound key to look up.
        near = [word for word in source.pages if len(word) == 1]
    costs = {w: romanising_of(spoken(w).script).cost(spoken(w).sounds, typed) for w in near}
    most = _SPELLING + _SPELLING_A_LETTER * len(typed)
    return [(word, math.exp(-cost)) for word, cost in costs.items() if cost <= most]


def _with_other_endings(reading: Reading, typed: Sequence[str], context: Context) -> Reading:
    """Read a word that is left over as another form of one that pages have beside the rest."""
    indexed = context.vocabularies.spellings().get(context.packs[reading.lang].scripts[0])
    if not (indexed and reading.meant):
        return reading
    for word in (w for w in typed if w not in reading.meant and not is_plain(w, context)):
        tried = [
            replace(reading, meant={**reading.meant, word: Weights({native: 1.0})})
            for native, kinship in indexed.akin_to((word,)).items()
            if kinship > _KINSHIP and len(spoken(native).latin) <= len(word) + _LONGER
        ]
        reading = _first_in_a_page(tried, typed, context) or reading
    return reading


def _best_by_pages(ranked: Sequence[Reading], typed: Sequence[str], context: Context) -> Reading:
    """Among close readings, prefer one whose words stand together in a page."""
    close = [found for found in ranked[:_RIVALS] if found.score > ranked[0].score - _TOGETHER]
    if len(typed) < 2 or len(close) < 2 or not any(found.meant for found in close):
        return ranked[0]
    return _first_in_a_page(close, typed, context) or ranked[0]


def _first_in_a_page(
    tried: Sequence[Reading], typed: Sequence[str], context: Context
) -> Reading | None:
    clauses = [_together(found, typed, context) for found in tried]
    counts = vocabulary.page_counts(context.core, clauses)
    return next((r for r, clause in zip(tried, clauses, strict=True) if counts[clause]), None)


def _together(reading: Reading, typed: Sequence[str], context: Context) -> str:
    words = [next(iter(reading.meant.get(word, [word]))) for word in typed]
    function_words = known_words(context.packs).function_words(reading.lang)
    content = [word for word in words if word not in function_words]
    return all_of(vocabulary.in_any_form(word, context) for word in content if len(content) > 1)
