"""Gathers each word's variants into a keyword, and decides which keywords a page must have."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise

from anvesh.addresses import bare_address
from anvesh.languages.pack import Pack
from anvesh.languages.scripts import UNSPACED, main_script
from query.context import Context
from query.keywords import Form, Keyword, Source, Variant
from query.scoring.keyword_clauses import idf, pooled_idf
from query.scoring.matching import is_loose, is_sentence
from query.state import State, Term

# In a query of keywords, a translation with less weight than this is left out.
_SURE_TRANSLATION = 0.4
# What another language's stem counts for, and a word that is joined or split otherwise than typed.
_OTHER_STEM, _RESPACED = 0.8, 0.9
_MOST_SPLITS, _LEAST_PART = 2, 2
_TRANSLATION_GAPS = 2

_Placed = Iterator[tuple[Sequence[int], Variant]]


def run(state: State, context: Context) -> tuple[Keyword, ...]:
    if address := _address(state, context):
        return (address,)
    terms, sentence = state.terms[state.lang], is_sentence(state, context)
    variants: dict[int, dict[object, Variant]] = {term.word.position: {} for term in terms}
    for positions, variant in (
        *(list(_as_one_word(state, context)) or _typed(state, context)),
        *_respaced(state, context),
        *_expanded(state, context),
        *_translated(state, sentence=sentence),
    ):
        for own in (variants[position] for position in positions if position in variants):
            known = own.setdefault(key := (variant.form, variant.lang, variant.terms), variant)
            if variant.strength(state.boosts) > known.strength(state.boosts):
                own[key] = variant
    keywords = [
        _keyword(term, tuple(variants[term.word.position].values()), context, sentence=sentence)
        for term in terms
    ]
    if sentence:
        return tuple(_distinct(keywords))
    keywords = [*_with_identifiers(keywords, state, context), *_acronym_phrases(state, context)]
    return tuple(_distinct(keywords))


def _keyword(
    term: Term, variants: tuple[Variant, ...], context: Context, *, sentence: bool
) -> Keyword:
    word = term.word
    rarity = pooled_idf(variants, context.pages_by_language)
    is_required = word.weight == 1 and not sentence
    return Keyword(word.text, word.position, word.chunk, variants, rarity, word.weight, is_required)


def _distinct(keywords: Sequence[Keyword]) -> Iterator[Keyword]:
    """A word that the query repeats counts once."""
    seen = set()
    for keyword in keywords:
        if (first := keyword.variants[0]) not in seen:
            seen.add(first)
            yield keyword


def _address(state: State, context: Context) -> Keyword | None:
    """A pasted address finds its page, and then the pages that mention it."""
    text = state.parsed.text
    if " " in text or not (address := bare_address(text)):
        return None
    words = tuple(token.plain for token in context.analyser.tokens(address, state.lang))
    variants = [Variant(Form.PLAIN, "", words, (0,) * len(words))] if words else []
    if context.has_field("address"):
        variants.append(Variant(Form.ADDRESS, "", (address,), (0,)))
    rarity = idf(1, sum(context.pages_by_language.values()))
    return Keyword(text, 0, text, tuple(variants), rarity) if variants else None


def _stems(lang: str, stems: Sequence[str], context: Context, weight: float = 1.0) -> Variant:
    pages = context.vocabularies.stems(lang).pages
    return Variant(Form.STEMS, lang, tuple(stems), tuple(pages.get(s, 0) for s in stems), weight)


def _typed(state: State, context: Context) -> _Placed:
    """The likeliest reading is always searched. The others only for terms that are known."""
    for lang, terms in state.terms.items():
        pack, is_likeliest = context.packs.get(lang), lang == state.lang
        # A reader who gave most syllables their accents meant the others to have none.
        accented = sum(term.loose != (term.normal,) for term in terms)
        is_exact = pack and pack.loose == "accents" and 2 * accented >= len(terms)
        for term in terms:
            place = [term.word.position]
            weight = 1.0 if is_likeliest or term.stem == term.normal else _OTHER_STEM
            stem = _stems(lang, [term.stem], context, weight)
            if is_likeliest or all(stem.pages):
                yield place, stem
            # A stemmer takes the end off some words that have no suffix, so the word may be
            # another form's stem, and its stem may be a whole word.
            if all((whole := _stems(lang, [term.normal], context)).pages):
                yield place, whole
            if is_likeliest:
                yield place, Variant(Form.PLAIN, "", (term.plain,), stem.pages)
                if pack and pack.suffix_steps and len(term.stem) > 2 and term.stem != term.plain:
                    yield place, Variant(Form.PLAIN, "", (term.stem,), (0,), _OTHER_STEM)
            if pack and term.loose and not is_exact and is_loose(term, pack):
                known = context.vocabularies.loose(lang)
                pages = tuple(known.get(piece, 0) for piece in term.loose)
                if is_likeliest or all(pages):
                    yield place, Variant(Form.LOOSE, lang, term.loose, pages)


def _as_one_word(state: State, context: Context) -> _Placed:
    """Two Vietnamese syllables that are a listed word count only side by side."""
    lang, pack, terms = state.lang, context.packs.get(state.lang), state.terms[state.lang]
    if not (pack and pack.syllabic and len(terms) == 2):
        return
    places = [term.word.position for term in terms]
    text = " ".join(term.word.text for term in terms)
    if places[1] == places[0] + 1 and context.translator.word_lists.concepts(text, lang):
        stems = _stems(lang, [term.stem for term in terms], context)
        yield places, stems
        yield places, Variant(Form.PLAIN, "", tuple(term.plain for term in terms), stems.pages)


def _respaced(state: State, context: Context) -> _Placed:
    """`wifi`, `wi-fi` and `wi fi` are one word, and so are `shutdown` and `shut down`."""
    lang, pack = state.lang, context.packs.get(state.lang)
    if pack and pack.loose == "clusters":  # Its loose terms know no spaces.
        return
    tokens = context.analyser.tokens(state.parsed.text, lang)
    for place, (first, second) in enumerate(pairwise(tokens)):
        for variant in _joined(first.text + second.text, lang, context):
            if all(variant.pages) or f"{first.normal}{second.normal}".isdecimal():
                yield (place, place + 1), variant
    for term in state.terms[lang]:
        place = term.word.position
        if context.has_field("joined") and term.word.weight == 1:
            yield [place], Variant(Form.JOINED, "", (term.plain,), (0,), _RESPACED)
        for variant in _splits(term, state, context):
            yield [place], variant


def _joined(text: str, lang: str, context: Context) -> Iterator[Variant]:
    if len(tokens := context.analyser.tokens(text, lang)) == 1:
        yield _stems(lang, [tokens[0].stem], context, _RESPACED)
        if context.has_field("joined"):
            yield Variant(Form.JOINED, "", (tokens[0].plain,), (0,), _RESPACED)


def _splits(term: Term, state: State, context: Context) -> list[Variant]:
    """Only a pair of words that some page has in that order will match."""
    text, pack = term.word.text.lower(), context.packs.get(state.lang)
    spelt = context.vocabularies.words()
    found = []
    for cut in range(_LEAST_PART, len(text) - _LEAST_PART + 1):
        if text[:cut] in spelt and text[cut:] in spelt:
            parts = context.analyser.tokens(f"{text[:cut]} {text[cut:]}", state.lang)
            if len(parts) == 2 and not (pack and parts[0].normal in pack.stop_words):
                pages = (spelt[text[:cut]], spelt[text[cut:]])
                plain = tuple(part.plain for part in parts)
                found.append(Variant(Form.PLAIN, "", plain, pages, _RESPACED))
    return sorted(found, key=lambda variant: -min(map(len, variant.terms)))[:_MOST_SPLITS]


def _expanded(state: State, context: Context) -> _Placed:
    for lang, expansions in state.expansions.items():
        for found in expansions:
            variant = _stems(lang, found.phrase.stems, context, found.weight)
            source = Source.WORDNET if found.concept else Source.SYNONYM
            yield found.positions, replace(variant, source=source, slop=found.phrase.gaps)


def _translated(state: State, *, sentence: bool) -> _Placed:
    for found in state.translations:
        first = found.word.position  # Of the syllables of a Vietnamese word.
        positions = range(first, first + len(found.word.text.split()))
        for r in found.renderings:
            if sentence or r.weight >= _SURE_TRANSLATION:
                way = Source.TRANSLATION
                yield (
                    positions,
                    Variant(Form.STEMS, r.lang, r.stems, r.pages, r.weight, way, _TRANSLATION_GAPS),
                )


def _with_identifiers(
    keywords: Sequence[Keyword], state: State, context: Context
) -> Iterator[Keyword]:
    """`12/2023-GST` and `B.Ed.` are one keyword each: their parts count only in that order."""
    lang, pack = state.lang, context.packs.get(state.lang)
    for chunk, grouped in groupby(keywords, key=lambda keyword: keyword.chunk):
        parts, tokens = list(grouped), context.analyser.tokens(chunk, lang)
        if not _is_identifier(chunk, [token.text for token in tokens], pack):
            yield from parts
            continue
        unknown = (0,) * len(tokens)
        stems = _stems(lang, [token.stem for token in tokens], context)
        variants = [
            stems,
            Variant(Form.PLAIN, "", tuple(token.plain for token in tokens), stems.pages),
            *_joined("".join(token.text for token in tokens), lang, context),
            *_shared_synonyms(parts),
        ]
        for other in (o for o in state.languages if o in context.packs):
            if context.packs[other].loose == "accents" and chunk.isascii():
                loose = tuple(p for t in context.analyser.tokens(chunk, other) for p in t.loose)
                variants.append(Variant(Form.LOOSE, other, loose, unknown))
        rarity = min(
            sum(part.idf for part in parts), idf(1, sum(context.pages_by_language.values()))
        )
        yield Keyword(chunk, parts[0].position, chunk, tuple(variants), rarity)


def _shared_synonyms(parts: Sequence[Keyword]) -> Iterator[Variant]:
    """Yield the synonyms of the whole, and none that is for only a part."""
    for variant in parts[0].variants:
        if variant.source is Source.SYNONYM and all(variant in part.variants for part in parts):
            yield variant


def _is_identifier(chunk: str, parts: Sequence[str], pack: Pack | None) -> bool:
    if len(parts) < 2 or main_script(chunk) in UNSPACED:
        return False
    is_abbreviation = "." in chunk.strip(".") and max(map(len, parts)) <= 4
    return is_abbreviation or any(part.isdecimal() or len(part) == 1 for part in parts)


def _acronym_phrases(state: State, context: Context) -> Iterator[Keyword]:
    """The index knows no capitals, so the IT of "IT Act" is told from "it" by its neighbour."""
    pack = context.packs.get(state.lang)
    for two in pairwise(state.terms[state.lang]) if pack else ():
        if pack and any(t.word.text.isupper() and t.normal in pack.stop_words for t in two):
            text, first = " ".join(t.word.text for t in two), two[0].word
            # It counts for both of its words, since either alone may be the stop word's match.
            variant = Variant(Form.STEMS, state.lang, tuple(t.stem for t in two), (1, 1), len(two))
            rarity = pooled_idf((variant,), context.pages_by_language)
            yield Keyword(text, first.position, text, (variant,), rarity, is_required=False)
