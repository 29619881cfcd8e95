"""Writes the Solr query. Which pages match is kept apart from how they rank.

Only whole words decide the first, so the count of results is of pages that have one. Shared runs
of letters and the like help with the second.
"""

from query.context import Context
from query.lucene import EVERYTHING, any_of, any_term, none_of
from query.matching import SHORT_QUERY_WORDS, excluded_clause, matches_by_chunk, quoted_clause
from query.ranking import language_factor, rank_clause
from query.state import SolrQuery, State

# With this many words outside its quotation marks, a query is a sentence that quotes something.
_SENTENCE_WORDS = 4


def run(state: State, context: Context) -> SolrQuery | None:
    parsed, chunks = state.parsed, matches_by_chunk(state, context)
    if not chunks and not parsed.sites:
        return None
    filters = [
        any_term("domains", parsed.sites),
        none_of(any_term("domains", parsed.excluded_sites)),
        *(none_of(excluded_clause(text, state, context)) for text in parsed.excluded),
    ]
    lang = next(iter(state.languages))
    count, quoted = (
        len(context.analyser.tokens(t, lang)) for t in (parsed.text, " ".join(parsed.phrases))
    )
    phrases = tuple(filter(None, (quoted_clause(text, state, context) for text in parsed.phrases)))
    may_relax = bool(phrases) and count - quoted >= _SENTENCE_WORDS
    return SolrQuery(
        match=any_of([*chunks.values(), *phrases]) or EVERYTHING,
        rank=rank_clause(state, context.boosts),
        factor=language_factor(state.languages, context.boosts),
        filters=tuple(filter(None, filters)),
        phrases=phrases,
        may_relax=may_relax,
        chunks=chunks if count <= SHORT_QUERY_WORDS else {},
    )
