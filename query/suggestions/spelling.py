"""Offers other spellings for a query that found little: "did you mean"."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import regex

from anvesh.languages.scripts import UNSPACED, main_script
from anvesh.languages.text import clean
from indexer.translation.renderings import Way
from query.context import Context
from query.keywords import Source
from query.request import Request
from query.spelling.query_slips import Slip, find_slips
from query.state import State

_MOST_SEARCHES = 3
# A word in a path is no slip.
_SKIP_FILTERS = r"(?<!\S)-?(?i:site|filetype):\S+(*SKIP)(*FAIL)|"


def did_you_mean(state: State, context: Context, search: Callable[[Request], State]) -> str | None:
    """Return the query respelt, if under the same filters some page then has all of its words."""
    lang = state.request.lang or state.parsed.respelt_lang
    slips = find_slips(state.parsed, lang, context, sure=False)
    for text in list(dict.fromkeys(_respellings(state, slips)))[:_MOST_SEARCHES]:
        found = search(replace(state.request, text=text, page=1, ranking_only=True))
        if found.results.total and not lacks_words(found):
            return text
    return None


def lacks_words(state: State) -> bool:
    results = state.results
    lacks = not results.total or bool(results.unmatched) or results.with_all_words == 0
    return lacks or _has_a_word_by_sound_alone(state)


def _has_a_word_by_sound_alone(state: State) -> bool:
    """A slip may sound like the right word in another language of its script."""
    typed = {
        keyword.position
        for keyword in state.keywords
        if any(v.source is Source.TYPED and all(v.pages) for v in keyword.variants)
    }
    return any(
        r.way is Way.SOUND and main_script(r.text) == main_script(found.word.text)
        for found in state.translations
        if found.word.position not in typed
        for r in found.renderings[:1]
    )


def _respellings(state: State, slips: Sequence[Slip]) -> Iterator[str]:
    """Yield the likeliest words together, and then with the others of one slip at a time."""
    if not slips:
        return
    best = {found.typed: found.words[0] for found in state.parsed.corrections}
    best |= {slip.typed: slip.words[0] for slip in slips}
    for change in ({}, *({slip.typed: word} for slip in slips for word in slip.words[1:])):
        text = clean(state.request.text)
        for typed, word in (best | change).items():
            found = regex.escape(typed)
            whole = found if main_script(typed) in UNSPACED else rf"(?<![\w:-]){found}(?!\w)"
            text = regex.sub(_SKIP_FILTERS + whole, word.replace("\\", r"\\"), text)
        yield text
