"""Asks Solr for words as their writers spelt them, and for the pages that have them."""

from collections.abc import Iterable, Sequence

from anvesh.languages.scripts import main_script
from indexer.solr.client.core import Core
from indexer.solr.client.query_syntax import (
    EVERYTHING,
    NOTHING,
    all_of,
    any_of,
    any_token,
    phrase,
)
from query.context import Context
from query.time_limit import select

_FIELD = "vocabulary"
_CANDIDATES = 40


def beginning_with(core: Core, prefix: str, pattern: str | None = None) -> list[str]:
    """Return the commonest words that begin with `prefix` and match a Java `pattern`."""
    return list(core.terms(_FIELD, _CANDIDATES, prefix, pattern))


def spelt_like(core: Core, word: str) -> list[str]:
    """Return words that are at most two letters or signs away from `word`."""
    return core.spelt_like(word, _CANDIDATES)


def page_counts(core: Core, clauses: Iterable[str]) -> dict[str, int]:
    """Count the pages that match each clause, in one request. An empty clause matches none."""
    listed = list(dict.fromkeys(filter(None, clauses)))
    if not listed:
        return {"": 0}
    queries = [f"{{!key={n} cache=false}}{clause}" for n, clause in enumerate(listed)]
    answer = select(core, {"q": EVERYTHING, "rows": 0, "facet": "true", "facet.query": queries})
    counts = answer.get("facet_counts", {}).get("facet_queries", {})
    return {"": 0} | {clause: counts.get(str(n), 0) for n, clause in enumerate(listed)}


def as_spelt(*words: str) -> str:
    return any_token(_FIELD, words) or NOTHING


def in_order(text: str, lang: str, context: Context) -> str:
    """Match the pages that have these words side by side, accents and all."""
    return phrase("words", [token.plain for token in context.analyser.tokens(text, lang)])


def in_any_form(word: str, context: Context) -> str:
    """Match the pages that a search for one word finds without translating it."""
    clauses = [as_spelt(word)]
    for lang in held_languages(word, context):
        tokens, loose = context.analyser.tokens(word, lang), context.packs[lang].loose
        stems = [token.stem for token in tokens]
        clauses += [phrase(f"{part}_{lang}", stems) for part in ("content", "title")]
        clauses.append(phrase("words", [token.plain for token in tokens]))
        if loose == "clusters" or (loose and word.isascii()):
            clauses.append(phrase(f"loose_{lang}", [p for token in tokens for p in token.loose]))
        if context.has_field("joined") and len(tokens) == 1:
            clauses.append(any_token("joined", [tokens[0].plain]))
    return any_of(clauses)


def with_all(words: Iterable[str], context: Context) -> str:
    return all_of(in_any_form(word, context) for word in words)


def held_languages(word: str, context: Context) -> list[str]:
    """Return the index's languages that are written in the script of `word`."""
    script, packs = main_script(word), context.packs
    return [
        tag for tag in context.pages_by_language if tag in packs and script in packs[tag].scripts
    ]


def content_words(words: Sequence[str], context: Context) -> list[str]:
    """Leave out what is a stop word, a light word or a negation in a language of the index."""

    def is_content(word: str) -> bool:
        packs = (context.packs[lang] for lang in held_languages(word, context))
        return all(pack.is_content_word(pack.spelling.normalise(word)) for pack in packs)

    return list(filter(is_content, words))
