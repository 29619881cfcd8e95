"""Searches for a query whose last word may be only half typed."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

import regex

from anvesh.languages.scripts import LATIN, UNSPACED
from anvesh.languages.text import clean, words
from anvesh.weights import Weights
from query.context import Context
from query.pipeline import Trace, run_pipeline
from query.request import MAX_CHARACTERS, Request
from query.state import State
from query.suggestions.completion import complete
from query.suggestions.spelling import lacks_words

_MOST_COMPLETIONS = 3
_LATIN_END = regex.compile(r"(?<!\S)[A-Za-z]{3,40}$")
# A word in the script of the reader's language counts so many times.
_READERS = 10


def search_half_typed(request: Request, context: Context) -> Trace:
    """Search with the last word completed, unless it stands by itself or no completion is found."""
    typed = run_pipeline(request, context)
    if request.as_typed or len(request.text) > MAX_CHARACTERS or _stands(typed.state, context):
        return typed
    for text in islice(_completions(typed.state, context), _MOST_COMPLETIONS):
        found = run_pipeline(replace(request, text=text), context)
        results = found.state.results
        if results.total and not (results.unmatched and typed.state.results.with_all_words):
            return found
    return typed


def _stands(state: State, context: Context) -> bool:
    """Whether the word is found as typed, in the reader's language, or by a pin or synonym."""
    last = "".join(words(clean(state.request.text))[-1:]).lower()
    if not state.results.total:
        return False
    if state.pinned or last in context.words_with_synonyms(state.written.text):
        return True
    is_respelt = any(found.typed == last for found in state.parsed.respellings)
    is_readers = state.parsed.respelt_lang in (state.request.ui, *state.request.to)
    is_known = last in context.vocabularies.words()
    return is_known or (is_respelt and is_readers and not lacks_words(state))


def _completions(state: State, context: Context) -> Iterator[str]:
    request = state.request
    lang = next(iter(request.to), request.ui) or ""
    yield from complete(request.text, context, lang or None)
    if lacks_words(state) and (last := _LATIN_END.search(request.text)):
        meant, own = Weights[str](), context.packs[lang].scripts if lang in context.packs else ()
        for script, index in context.vocabularies.spellings().items():
            if script not in {LATIN, *UNSPACED}:
                for word, weight in index.begun_by(last[0].lower()).items():
                    meant[word] = weight * (_READERS if script in own else 1)
        yield from (request.text[: last.start()] + word for word in meant.best())
