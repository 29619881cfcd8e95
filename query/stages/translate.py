"""Translates the query's words and phrases into the other languages that results may be in."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from anvesh.languages.glossary import ENGLISH
from anvesh.languages.scripts import LATIN, main_script
from anvesh.weights import Weights
from indexer.translation.dictionaries import Entry, Senses
from indexer.translation.translator import Original, TranslatedTerm
from query.context import Context
from query.scoring.matching import is_sentence
from query.state import State, Term, Translation, Word
from query.target_languages import useful_targets

# A word that the likeliest language's dictionaries lack is tried in any other that is this likely.
_POSSIBLE = 0.1
# From this many keywords on, one may stay untranslated.
_SEVERAL = 3


@dataclass(frozen=True, slots=True)
class _Unit:
    """A word or a phrase, and the positions of the keywords in it."""

    word: Word
    original: Original
    positions: frozenset[int]


def run(state: State, context: Context) -> tuple[Translation, ...]:
    if not state.boosts.translation:
        return ()
    sentence = is_sentence(state, context)
    to = useful_targets(state, context, is_sentence=sentence)
    terms = [term for term in state.terms[state.lang] if term.word.weight == 1]
    if not to or (to == [state.lang] and not _may_be_mixed(terms, state, context)):
        return ()
    units = _units(terms, to, state, context)
    found: dict[Word, list[TranslatedTerm]] = {unit.word: [] for unit in units}
    for lang in to:
        made = _each(units, lang, context) if sentence else _whole(units, lang, state, context)
        for word, renderings in made:
            found[word] += renderings
    ordered = sorted(found, key=lambda word: word.position)
    return tuple(Translation(word, tuple(found[word])) for word in ordered if found[word])


def _each(
    units: Sequence[_Unit], to: str, context: Context
) -> list[tuple[Word, list[TranslatedTerm]]]:
    translate = context.translator.translate_in_sentence
    return [(u.word, translate(u.original, to)) for u in units if u.original.entry.lang != to]


def _whole(
    units: Sequence[_Unit], to: str, state: State, context: Context
) -> list[tuple[Word, list[TranslatedTerm]]]:
    """Return nothing if the language cannot say the query as a whole, or nearly."""
    made, rendered, missing = [], set[int](), 0
    for unit in units:
        entry = unit.original.entry
        if entry.lang == to:
            continue
        if renderings := context.translator.translate_keyword(unit.original, to):
            made.append((unit.word, renderings))
            rendered |= unit.positions
        elif to != state.lang and not _is_covered(unit, units, rendered):
            missing += 1
            if missing > 1 or not _may_be_missing(unit, units, context):
                return []
    return made


def _is_covered(unit: _Unit, units: Sequence[_Unit], rendered: set[int]) -> bool:
    """Whether its phrase was translated, or its words still may be."""
    later = units[units.index(unit) + 1 :]
    return unit.positions <= rendered.union(*(other.positions for other in later))


def _may_be_missing(unit: _Unit, units: Sequence[_Unit], context: Context) -> bool:
    """A word that pages use and no dictionary knows says nothing against the language."""
    entry = unit.original.entry
    smallest = [u for u in units if not any(other.positions < u.positions for other in units)]
    if len(smallest) >= _SEVERAL:
        return True
    return (
        not entry.is_known
        and entry.lang != ENGLISH
        and entry.lang in context.pages_by_language
        and unit.original.stem in context.vocabularies.stems(entry.lang).pages
    )


def _may_be_mixed(terms: Sequence[Term], state: State, context: Context) -> bool:
    return any(_is_english(term, state, context) for term in terms) or bool(_others(state))


def _is_english(term: Term, state: State, context: Context) -> bool:
    """Among the words of another script, those in Latin letters are taken for English."""
    pack = context.packs.get(state.lang)
    return bool(pack and LATIN not in pack.scripts and main_script(term.word.text) == LATIN)


def _others(state: State) -> list[str]:
    return [lang for lang, p in state.languages.items() if lang != state.lang and p >= _POSSIBLE]


def _units(terms: Sequence[Term], to: Sequence[str], state: State, context: Context) -> list[_Unit]:
    """Return the phrases, then the words. A syllable of a Vietnamese word is no word."""
    pack = context.packs.get(state.lang)
    phrases = list(_phrases(terms, to, state, context))
    if pack and pack.syllabic:
        terms = [t for t in terms if not any(t.word.position in p.positions for p in phrases)]
    entries = _entries(terms, to, state, context)
    for term in terms:
        # A word of a listed phrase is a known one, and so no loan.
        if any(term.word.position in phrase.positions for phrase in phrases):
            entries[term.word.text] = replace(entries[term.word.text], is_known=True)
    typed = {r.words[0]: (r.typed,) for r in state.parsed.respellings}
    words = [
        _Unit(
            term.word,
            Original(entries[term.word.text], term.stem, typed.get(term.word.text, ())),
            frozenset([term.word.position]),
        )
        for term in terms
    ]
    return [*phrases, *words]


def _phrases(
    terms: Sequence[Term], to: Sequence[str], state: State, context: Context
) -> Iterator[_Unit]:
    """Find those of the everyday list, and the pairs of syllables that a dictionary has."""
    lang, by_position = state.lang, {term.word.position: term for term in terms}
    tokens = context.analyser.tokens(state.parsed.text, lang)
    spans = list(context.translator.word_lists.phrases(tokens, lang))
    if lang in context.packs and context.packs[lang].syllabic:
        spans += [range(a, b + 1) for a, b in pairwise(by_position) if b == a + 1]
    texts = {
        span: " ".join(tokens[n].text for n in span) for span in spans if span.stop <= len(tokens)
    }
    entries = context.translator.dictionaries.look_up(list(texts.values()), lang, to)
    taken: set[int] = set()
    for span, text in texts.items():
        positions = frozenset(by_position.keys() & span)
        if positions and entries[text].is_known and taken.isdisjoint(span):
            taken.update(span)
            word = Word(text, span.start, by_position[min(positions)].word.chunk)
            yield _Unit(word, Original(entries[text], text), positions)


def _entries(
    terms: Sequence[Term], to: Sequence[str], state: State, context: Context
) -> dict[str, Entry]:
    """Look each word up in the likeliest language that knows it."""
    english = [term.word.text for term in terms if _is_english(term, state, context)]
    words = [term.word.text for term in terms if term.word.text not in english]
    found = _look_up(english, ENGLISH, to, state, context)
    if to == [state.lang] and not _others(state):  # Its own words need no translation.
        return found | {word: Entry(word, state.lang, Weights(), {}, False) for word in words}
    found |= _look_up(words, state.lang, to, state, context)
    for lang in _others(state):
        unknown = [word for word in words if not found[word].is_known]
        entries = _look_up(unknown, lang, to, state, context)
        found |= {word: entry for word, entry in entries.items() if entry.is_known}
    return found


def _look_up(
    words: Sequence[str], lang: str, to: Sequence[str], state: State, context: Context
) -> dict[str, Entry]:
    others = [other for other in to if other != lang]
    if not words:
        return {}
    senses = _settled_senses(words, lang, state, context) if others else {}
    return context.translator.dictionaries.look_up(words, lang, others, senses)


def _settled_senses(words: Sequence[str], lang: str, state: State, context: Context) -> Senses:
    """A meaning that is certain, as an assessor's choice is, shuts out the word's others."""
    if not context.translator.dictionaries.inventory.has_wordnet(lang):
        return {}
    certain = {m.word: m.concept for m in state.meanings.get(lang, ()) if m.probability == 1}
    return {
        word: [s for s in senses if s.synset.concept == certain.get(word, s.synset.concept)]
        for word, senses in context.senses(words, lang).items()
    }
