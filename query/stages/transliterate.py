"""Reads romanised words as those of another script, if that is the likeliest reading."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import regex

from anvesh.languages.glossary import ENGLISH
from anvesh.languages.scripts import LATIN, UNSPACED, letters_by_script
from anvesh.weights import Weights
from query.context import Context
from query.spelling import readings
from query.spelling.vocabulary import held_languages
from query.state import Parsed, Respelling, State

_LATIN_WORD = regex.compile(r"(?<![^\s(])[A-Za-z]{2,40}(?=[,.?!)]*(?:\s|$))")
_MOST_WORDS, _ALTERNATIVES, _LEAST_SHARE = 16, 3, 0.1
_NEVER_ROMANISED = UNSPACED | {"Cyrl"}


def run(state: State, context: Context) -> Parsed:
    written, request = state.written, state.request
    # A word in capitals among others is an acronym.
    words = [
        w for w in _LATIN_WORD.findall(written.text) if written.text.isupper() or not w.isupper()
    ]
    typed = list(dict.fromkeys(word.lower() for word in words))
    if request.as_typed or not 0 < len(typed) <= _MOST_WORDS:
        return written
    if not (langs := _languages(typed, state, context)):
        return written
    meant = context.words_with_synonyms(written.text)
    if not (typed := [word for word in typed if word not in meant]):
        return written
    best = readings.best_reading(typed, langs, request.ui, context)
    if best.meant:
        found = (_respelling(word, words) for word, words in best.meant.items())
        return replace(respelt(written, found), respelt_lang=best.lang)
    is_unaccented = best.lang in readings.accented_languages(context)
    return replace(written, respelt_lang=best.lang) if is_unaccented else written


def respelt(written: Parsed, respellings: Iterable[Respelling]) -> Parsed:
    by_typed = {found.typed: found for found in respellings}

    def rewrite(text: str) -> str:
        return _LATIN_WORD.sub(
            lambda m: found.words[0] if (found := by_typed.get(m[0].lower())) else m[0], text
        )

    return replace(
        written,
        text=rewrite(written.text),
        phrases=tuple(map(rewrite, written.phrases)),
        respellings=tuple(by_typed.values()),
    )


def _languages(typed: Sequence[str], state: State, context: Context) -> list[str]:
    """Return the languages, beside English, that are worth weighing. Most queries have none."""
    request, text, packs = state.request, state.written.text, context.packs
    others = set() if text.isascii() else letters_by_script(text).keys() - {LATIN}
    if not text.isascii() and not others:  # Whoever types accents does not romanise.
        return []
    if all(readings.is_plain(word, context) for word in typed):
        is_bare = not others and any(readings.may_lack_accents(w, context) for w in typed)
        return held_languages(typed[0], context) if is_bare and not request.lang else []
    if _has_english_grammar(typed, context):
        return []
    if request.lang:
        langs = [request.lang] if request.lang in packs else []
    else:
        wanted = [lang for lang in request.to or context.pages_by_language if lang in packs]
        scripts = others or {LATIN, *(script for lang in wanted for script in packs[lang].scripts)}
        langs = [
            lang
            for lang, pack in packs.items()
            if pack.scripts[0] in scripts and (pack.is_presumed or lang in wanted)
        ]
        langs += [request.ui] if request.ui and request.ui in packs and not others else []
    return [
        lang
        for lang in dict.fromkeys(langs)
        if lang != ENGLISH and _NEVER_ROMANISED.isdisjoint(packs[lang].scripts)
    ]


def _has_english_grammar(typed: Sequence[str], context: Context) -> bool:
    """The shortest stop words are no sign: me, is and to are Hindi as well."""
    return sum(len(word) > 2 and word in context.packs[ENGLISH].stop_words for word in typed) > 1


def _respelling(typed: str, meant: Weights[str]) -> Respelling:
    top = max(meant.values())
    kept = {w: n / top for w, n in meant.best(_ALTERNATIVES).items() if n / top >= _LEAST_SHARE}
    return Respelling(typed, tuple(kept), tuple(round(share, 2) for share in kept.values()))
