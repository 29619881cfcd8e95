"""Chooses the languages to translate a query into: those that could change the first page."""

import math

from indexer.tagging import language_hints
from query.context import Context
from query.state import State

# Unless the reader names languages, those with the most pages.
MOST_LANGUAGES = 6

# A page of results.
_PLENTY = 10
# A sentence finds plenty in its own language if pages there have this share of its words.
_KNOWN_WORDS = 0.75
# A language with less than this share of the main language's pages is a minority.
_MINORITY = 0.8
# A language adds nothing if this share of its pages have an edition in the main language.
_COVERED = 0.9


def possible_targets(state: State, context: Context) -> list[str]:
    held, named = list(context.pages_by_language), state.request.to
    if named:
        return [lang for lang in named if lang in held]
    # A folder such as /te/ may be that of a small language.
    hinted = {lang for path in state.paths for lang in language_hints([], f"//-{path}")}
    return [lang for rank, lang in enumerate(held) if rank < MOST_LANGUAGES or lang in hinted]


def useful_targets(state: State, context: Context, *, is_sentence: bool) -> list[str]:
    """The query's own language is among them, for the words of another language in it."""
    possible, pages = possible_targets(state, context), context.pages_by_language
    # What the whole index has in a language says nothing of one folder, or of its files.
    is_narrowed = state.paths or state.request.types or state.parsed.types or state.request.topics
    if state.request.to or is_narrowed or len(possible) < 2:
        return possible
    main, useful = possible[0], {state.lang, state.request.ui}
    # On a half-translated site, the best page is often in the main language alone.
    if pages.get(state.lang, 0) < _MINORITY * pages[main]:
        useful.add(main)
    if not _has_plenty(state, context, is_sentence=is_sentence):
        folded = context.vocabularies.with_edition_in(main) if context.has_field("fold") else {}
        useful |= {main, *(o for o in possible if folded.get(o, 0) < _COVERED * pages[o])}
    return [lang for lang in pages if lang in useful]


def _has_plenty(state: State, context: Context, *, is_sentence: bool) -> bool:
    if not (total := context.pages_by_language.get(state.lang)):
        return False
    pages = context.vocabularies.stems(state.lang).pages
    counts = sorted(pages.get(t.stem, 0) for t in state.terms[state.lang] if t.word.weight == 1)
    if is_sentence:
        return total >= _PLENTY and sum(map(bool, counts)) >= _KNOWN_WORDS * len(counts)
    # The words of a query are on the same pages far more often than chance would have it.
    shares = (math.sqrt(count / total) for count in counts[1:])
    return not counts or counts[0] * math.prod(shares) >= _PLENTY
