"""Corrections of the query's text, its language, its words and their stems."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import count

from anvesh.errors import AnveshError
from indexer.solr.client.query_syntax import term
from query.context import Context
from query.request import MAX_WORDS, tag_list
from query.stages.normalise import parse
from query.stages.stopwords import LIGHT_WEIGHT, NEGATION_WEIGHT
from query.state import ByLanguage, Parsed, State, Term, Word
from tracker.corrections.editors.editor import Control, assignments, joined, require_words

_MAX_LANGUAGES = 6
FULL, LIGHT, NEGATION, _DROPPED = "full", "light", "negation", "dropped"
# As the stop word stage weighs them.
_WEIGHTS = {FULL: 1.0, LIGHT: LIGHT_WEIGHT, NEGATION: NEGATION_WEIGHT}
_ROLES = {FULL: "Kept", LIGHT: "Light word", NEGATION: "Negation", _DROPPED: "Stop word: dropped"}


def show_parsed(state: State) -> str:
    parsed, text = state.written, state.written.text
    for phrase in parsed.phrases:
        text = text.replace(phrase, f'"{phrase}"', 1)
    return " ".join([text, *parsed.operators()]).strip()


def read_parsed(text: str, state: State, context: Context) -> Parsed:
    return parse(text)


def read_languages(text: str, state: State, context: Context) -> Mapping[str, float]:
    tags = tag_list(text.split())
    if not 0 < len(tags) <= _MAX_LANGUAGES:
        raise AnveshError(f"Name from 1 to {_MAX_LANGUAGES} languages, as in: mr hi")
    return dict.fromkeys(tags, 1 / len(tags))


def role_of(word: Word) -> str:
    return FULL if word.weight == 1 else NEGATION if word.is_negation else LIGHT


def show_words(state: State) -> str:
    return " ".join(word.text for word in state.words[state.lang])


def word_controls(state: State, context: Context) -> list[Control]:
    kept = {word.text: role_of(word) for word in state.words[state.lang]}
    typed = (token.text for token in context.analyser.tokens(state.parsed.text, state.lang))
    words = dict.fromkeys([*list(typed)[:MAX_WORDS], *kept])
    return [Control(word, kept.get(word, _DROPPED), options=_ROLES) for word in words]


def compose_words(fields: Mapping[str, str]) -> str:
    return joined({word: role for word, role in fields.items() if role != _DROPPED})


def reduce_words(text: str, state: State) -> str:
    """Keep a word's role only if the stage gave it another."""
    own = {word.text: role_of(word) for word in state.words[state.lang]}
    kept = [
        word if role in ("", own.get(word, FULL)) else f"{word}={role}"
        for word, role in _with_roles(text)
    ]
    return show_words(state) if set(kept) == set(own) else " ".join(kept)


def _with_roles(text: str) -> Iterator[tuple[str, str]]:
    for chunk in text.split():
        word, _, role = chunk.rpartition("=")
        yield (word, role) if word and role in _WEIGHTS else (chunk, "")


def read_words(text: str, state: State, context: Context) -> ByLanguage[Word]:
    return {lang: tuple(_words(text, lang, state, context))[:MAX_WORDS] for lang in state.languages}


def _words(text: str, lang: str, state: State, context: Context) -> Iterator[Word]:
    """A word of the query keeps its place; a new one goes at the end."""
    chunks = state.parsed.text.split()
    found = context.analyser.chunks(chunks, lang)
    typed = ((chunk, token) for chunk in chunks for token in found[chunk])
    places = [Word(token.text, number, chunk) for number, (chunk, token) in enumerate(typed)]
    known = {word.text: word for word in reversed((*state.words[lang], *places))}
    free = count(len(places))
    for chunk, role in _with_roles(text):
        new = (Word(t.text, next(free), chunk) for t in context.analyser.tokens(chunk, lang))
        for word in [known[chunk]] if chunk in known else new:
            with_role = replace(word, weight=_WEIGHTS.get(role, 1), is_negation=role == NEGATION)
            yield with_role if role else word


def explain_stems(state: State) -> str:
    pairs = ", ".join(f"{t.word.text} → {t.stem}" for t in state.terms[state.lang][:2])
    return pairs and f"One for each kept word, in order: {pairs}. A dictionary word will do."


def reduce_stems(text: str, state: State) -> str:
    terms = state.terms[state.lang]
    own = {found.word.text: found.stem for found in terms}
    if "=" in text:
        pairs = list(assignments(text).items())
    elif len(text.split()) == len(terms):
        pairs = [(found.word.text, stem) for found, stem in zip(terms, text.split(), strict=True)]
    else:
        raise AnveshError(f"Give one stem for each of the {len(terms)} words, or write word=stem.")
    require_words([word for word, _ in pairs], own)
    return joined({word: stem for word, stem in pairs if stem != own[word]})


def read_stems(text: str, state: State, context: Context) -> ByLanguage[Term]:
    given = assignments(text)
    terms = (
        replace(found, stem=_stem(given[found.word.text], found, state.lang, context))
        if found.word.text in given
        else found
        for found in state.terms[state.lang]
    )
    return {**state.terms, state.lang: tuple(terms)}


def _stem(typed: str, found: Term, lang: str, context: Context) -> str:
    """Assessors type dictionary words, such as शाळा (school), which the index holds as शाळ."""
    tokens = context.analyser.tokens(typed, lang)
    if len(tokens) != 1:
        raise AnveshError(f'A stem is one word, and "{typed}" is not.')
    pack = context.packs.get(lang)
    literal = pack.stem_spelling(tokens[0].text) if pack else tokens[0].normal
    asked = {
        "q": f"{term(f'content_{lang}', literal)} {term(f'title_{lang}', literal)}",
        "rows": "0",
    }
    is_indexed = context.core.ask("select", asked)["response"]["numFound"]
    return literal if is_indexed or tokens[0].stem == found.stem else tokens[0].stem
