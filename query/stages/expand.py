"""Expands the query with synonyms, and with the other readings of a romanised word."""

from collections.abc import Iterator, Sequence
from itertools import product

from anvesh.languages.pack import Pack
from indexer.translation.renderings import Way
from query.context import Context
from query.gazetteer import phrase_of
from query.scoring.matching import is_sentence
from query.state import ByLanguage, Expansion, Meaning, Phrase, State, Term

_MOST_SYNONYMS, _MOST_EVERYDAY = 4, 3
# Under this probability a meaning is a guess, and its synonyms would bring in other subjects.
_LIKELY = 0.5


def run(state: State, context: Context) -> ByLanguage[Expansion]:
    found: dict[str, tuple[Expansion, ...]] = {}
    elsewhere: list[tuple[str, Expansion]] = []
    for lang, terms in state.terms.items():
        if pack := context.packs.get(lang):
            listed = tuple(_listed(terms, pack, context))
            elsewhere += _in_other_languages(listed, lang, context)
            listed += tuple(_other_spellings(terms, state, pack, context))
            taken = {(term.stem,) for term in terms} | {e.phrase.stems for e in listed}
            if lang == state.lang and not is_sentence(state, context):
                listed += tuple(_everyday(terms, taken, state, pack, context))
            found[lang] = (
                *listed,
                *_of_meanings(state.meanings.get(lang, ()), taken, pack, context),
            )
    for lang, expansion in elsewhere:
        if expansion not in found.get(lang, ()):
            found[lang] = (*found.get(lang, ()), expansion)
    return found


def _listed(terms: Sequence[Term], pack: Pack, context: Context) -> Iterator[Expansion]:
    for matched, others in context.synonyms(pack.tag).find(terms):
        for other in others:
            yield Expansion(
                tuple(t.word.position for t in matched), phrase_of(other, pack, context.analyser)
            )


def _in_other_languages(
    listed: Sequence[Expansion], lang: str, context: Context
) -> Iterator[tuple[str, Expansion]]:
    """Look for a synonym that no page has in the query's language in those that do have it."""

    def is_held(phrase: Phrase, tag: str) -> bool:
        pages = context.vocabularies.stems(tag).pages if tag in context.pages_by_language else {}
        return bool(phrase.stems) and all(stem in pages for stem in phrase.stems)

    if not (listed and any(pack.has_own_synonyms for pack in context.packs.values())):
        return
    for expansion in (found for found in listed if not is_held(found.phrase, lang)):
        for tag in (tag for tag in context.pages_by_language if tag in context.packs):
            phrase = phrase_of(expansion.phrase.text, context.packs[tag], context.analyser)
            if is_held(phrase, tag):
                yield tag, Expansion(expansion.positions, phrase)


def _everyday(
    terms: Sequence[Term], taken: set[tuple[str, ...]], state: State, pack: Pack, context: Context
) -> Iterator[Expansion]:
    """Offer the synonyms that pages have. A word of a phrase is not taken by itself."""
    lang, word_lists = pack.tag, context.translator.word_lists
    if lang not in context.pages_by_language:
        return
    tokens = context.analyser.tokens(state.parsed.text, lang)
    content = {term.word.position: term for term in terms if term.word.weight == 1}
    texts = {
        tuple(n for n in span if n in content): " ".join(tokens[n].text for n in span)
        for span in word_lists.phrases(tokens, lang)
    }
    in_phrases = {position for positions in texts for position in positions}
    texts |= {(n,): term.word.text for n, term in content.items() if n not in in_phrases}
    for positions, text in texts.items():
        synonyms = word_lists.words(word_lists.concepts(text, lang), lang) if positions else {}
        own, offered = context.translator.rendering(text, lang, 1.0, Way.SAME), 0
        for synonym, weight in synonyms.items():
            found = context.translator.rendering(synonym, lang, weight, Way.DICTIONARY)
            if found and found.stems not in taken and not (own and own.stems == found.stems):
                taken.add(found.stems)
                gaps = len(context.analyser.tokens(synonym, lang)) - len(found.stems)
                yield Expansion(positions, Phrase(synonym, found.stems, gaps), weight=weight)
                if (offered := offered + 1) == _MOST_EVERYDAY:
                    break


def _other_spellings(
    terms: Sequence[Term], state: State, pack: Pack, context: Context
) -> Iterator[Expansion]:
    for found, term in product(state.parsed.respellings, terms):
        if term.word.text == found.words[0]:
            for word, weight in zip(found.words[1:], found.weights[1:], strict=True):
                phrase = phrase_of(word, pack, context.analyser)
                if phrase.stems not in ((), (term.stem,)):
                    yield Expansion((term.word.position,), phrase, weight=weight)


def _of_meanings(
    meanings: Sequence[Meaning], taken: set[tuple[str, ...]], pack: Pack, context: Context
) -> Iterator[Expansion]:
    offered = [
        (m, word)
        for m in meanings
        if m.probability >= _LIKELY
        for word in m.synonyms[:_MOST_SYNONYMS]
    ]
    for meaning, word in offered:
        phrase = phrase_of(word, pack, context.analyser)
        # A phrase that has a word of the query in it would find nothing new.
        if (
            phrase.stems
            and phrase.stems not in taken
            and not any((stem,) in taken for stem in phrase.stems)
        ):
            taken.add(phrase.stems)
            yield Expansion((meaning.position,), phrase, meaning.concept, meaning.probability)
