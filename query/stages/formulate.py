"""Writes the Solr query.

The keywords decide which pages are results, and give most of the score. Nearness, shared runs of
letters and the like only add to it.
"""

from dataclasses import replace
from functools import cache
from itertools import chain

from indexer.solr.client.query_syntax import (
    EVERYTHING,
    any_of,
    constant,
    count_clauses,
    none_of,
)
from query.context import Context
from query.keywords import Keyword
from query.scoring import matching
from query.scoring.clause_budget import MAX_CLAUSES, leaner_states
from query.scoring.filters import language_field, operator_filters
from query.scoring.keyword_clauses import keyword_clause
from query.scoring.ranking import language_factor, link_factor, rank_clause
from query.state import SolrQuery, State

# A query with this many words outside its quotation marks quotes; it does not ask for a phrase.
_WORDS_ROUND_A_QUOTATION = 3
_MAX_CHECKED_CHUNKS = 6


def run(state: State, context: Context) -> SolrQuery | None:
    parsed = state.parsed
    if not (state.keywords or parsed.sites or parsed.types):
        return None
    for kept in chain([state], leaner_states(state)):
        query = _scoring(kept, context)
        if count_clauses(query.match + query.rank) <= MAX_CLAUSES:
            break
    filters = [
        *operator_filters(parsed, context),
        *(none_of(matching.excluded_clause(text, state, context)) for text in parsed.excluded),
    ]
    quoted = (matching.quoted_clause(text, state, context) for text in parsed.phrases)
    phrases = tuple(filter(None, quoted))
    language = language_factor(state.languages, state.boosts, language_field(context))
    return replace(
        query,
        factor=f"mul({language},{link_factor(state.boosts)})",
        filters=tuple(filter(None, filters)),
        phrases=phrases,
        may_relax=bool(phrases) and _only_quotes(state, context),
    )


def _scoring(state: State, context: Context) -> SolrQuery:
    @cache
    def clause(keyword: Keyword) -> str:
        return keyword_clause(keyword, state.boosts, context.pages_by_language)

    keywords, rank = state.keywords, rank_clause(state, state.boosts)
    units = matching.units(keywords, context.packs.get(state.lang))
    if units:
        match, strict = matching.with_some(units, clause), matching.with_all(keywords, clause)
        optional = [keyword for keyword in keywords if not keyword.is_required]
        chunks = {
            " ".join(dict.fromkeys(k.chunk for k in unit)): matching.nearly_all(unit, clause)
            for unit in units
        }
    else:
        match, strict = matching.with_any(state, clause) or constant(EVERYTHING, 0), ""
        optional = [keyword for keyword in keywords if keyword.weight < 1]
        chunks = {k.chunk: clause(k) for k in keywords if k.weight == 1 and k.text == k.chunk}
    return SolrQuery(
        match=match,
        strict="" if strict == match else strict,
        rank=any_of([*map(clause, optional), rank]),
        chunks=chunks if len(chunks) <= _MAX_CHECKED_CHUNKS else {},
    )


def _only_quotes(state: State, context: Context) -> bool:
    lang, text = state.lang, state.parsed.text
    whole, quoted = (
        len(context.analyser.tokens(t, lang)) for t in (text, " ".join(state.parsed.phrases))
    )
    return whole - quoted >= _WORDS_ROUND_A_QUOTATION or matching.is_question(text)
