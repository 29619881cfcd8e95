"""Asks Solr for the ranking and the counts, reranks the top, and fills in the hits that are shown.

Pages with all the keywords are asked for first. Only if they are few is the query relaxed.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from indexer.solr.client.session import Parameters
from query.context import Context
from query.hits import Results
from query.request import Order, Request
from query.results import folding
from query.results.editions import editions_shown
from query.results.facets import facet_parameters, with_facets
from query.results.highlighting import with_texts
from query.results.missing_words import unmatched_chunks
from query.results.pinned import with_pinned
from query.scoring import relaxing
from query.scoring.filters import chosen_filters
from query.scoring.reranking import WINDOW, rerank
from query.state import SolrQuery, State
from query.time_limit import is_partial, select

# Any other order makes Solr score twice.
BY_SCORE_ALONE: Parameters = {"sort": "score desc"}
# Extra rows, so that a tie at the last row that is needed can mostly be broken without Solr.
_SPARE = 10


def run(state: State, context: Context) -> Results:
    query, request = state.solr_query, state.request
    if query is None:
        return Results()
    results = _ranked(query, state, context)
    if not results.total and query.may_relax:
        query = replace(query, phrases=())
        results = replace(_ranked(query, state, context), relaxed=True)
    has_matches = bool(results.total)
    if state.pinned:
        filters = [*query.filters, *chosen_filters(request, context)]
        results = with_pinned(results, query, filters, state, context)
    if query.neighbours:  # Pages that are only near in meaning were counted with the others.
        results = replace(results, with_all_words=None)
    hits = editions_shown(results.hits[request.start :][: request.size], state, context)
    if request.ranking_only:
        return replace(results, hits=tuple(hits))
    hits = with_texts(hits, state, context)
    chunks = {} if results.with_all_words or (results.total and not has_matches) else query.chunks
    unmatched = unmatched_chunks(chunks, hits, _filters(query, request, context), context.core)
    return replace(results, hits=tuple(hits), unmatched=unmatched)


def scoring_parameters(query: SolrQuery, order: Order = Order.RELEVANCE) -> Parameters:
    by_date = "dated_at desc, " if order is Order.NEWEST else ""
    return {
        "q": "{!boost b=$factor v=$scored}",
        "scored": f"+({query.match}) {query.rank}",
        "factor": query.factor,
        # By id last, so that ties fall the same way on every page and machine.
        "sort": f"{by_date}score desc, id asc",
    }


def _ranked(query: SolrQuery, state: State, context: Context) -> Results:
    """Return the hits from the first to at least the end of the page that is asked for."""
    if not query.strict:
        found = _search(query, state, context)
        is_exact = any(keyword.is_required for keyword in state.keywords)
        return replace(found, with_all_words=found.total if is_exact else None)
    strict = _search(replace(query, match=query.strict), state, context)
    strict = replace(strict, with_all_words=strict.total)
    if relaxing.is_enough(strict, state) or relaxing.is_off_the_subject(state, context):
        return strict
    relaxed = _search(query, state, context)
    rankings = _by_relevance(relaxed, query, state, context)
    if relaxed.total > strict.total and (
        strict.total or relaxing.is_on_the_subject(rankings, state, context)
    ):
        return relaxing.merged(strict, relaxed, state)
    return strict


def _by_relevance(
    relaxed: Results, query: SolrQuery, state: State, context: Context
) -> Iterator[Results]:
    """Yield the rankings that show whether the index has the subject, searching only if need be.

    The order must not change the total, and a facet's link must not lead to an empty page.
    """
    request = replace(state.request, order=Order.RELEVANCE, page=1, size=1, ranking_only=True)
    is_by_relevance = state.request.order is Order.RELEVANCE
    yield relaxed if is_by_relevance else _search(query, replace(state, request=request), context)
    if (wider := replace(request, to=(), site=None, path="", types=(), topics=())) != request:
        yield _search(query, replace(state, request=wider), context)


def _search(query: SolrQuery, state: State, context: Context) -> Results:
    request = state.request
    parameters: Parameters = {
        **scoring_parameters(query, request.order),
        "fq": [*_filters(query, request, context), *folding.collapse_filters(request, context)],
        "fl": folding.hit_fields(request, context),
        **({} if request.ranking_only else facet_parameters(state, context)),
    }
    needed = max(request.start + request.size, WINDOW)
    answer, rows = _top(parameters, needed, request.order, context)
    hits = list(map(folding.hit_of, rows))
    if request.order is Order.RELEVANCE:
        hits = rerank(hits, state, context)
    results = Results(answer["response"]["numFound"], tuple(hits), partial=is_partial(answer))
    return results if request.ranking_only else with_facets(results, answer, state, context)


def _top(
    parameters: Parameters, count: int, order: Order, context: Context
) -> tuple[dict[str, Any], list[dict[str, Any]]]:
    """Return Solr's answer and its first rows, with ties in the order of their ids."""
    if order is Order.RELEVANCE:
        answer = select(context.core, {**parameters, **BY_SCORE_ALONE, "rows": count + _SPARE})
        rows = answer["response"]["docs"]
        if len(rows) < count + _SPARE or rows[count - 1]["score"] > rows[-1]["score"]:
            return answer, sorted(rows, key=lambda row: (-row["score"], row["id"]))[:count]
    answer = select(context.core, {**parameters, "rows": count})
    return answer, answer["response"]["docs"]


def _filters(query: SolrQuery, request: Request, context: Context) -> list[str]:
    return [*query.filters, *query.phrases, *chosen_filters(request, context)]
