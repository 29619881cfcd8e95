"""Puts the pinned pages before the other results, and counts them with those."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from indexer.documents.translations import fold_members
from indexer.solr.client.query_syntax import all_of, any_of, any_term
from indexer.solr.client.session import Parameters
from query.context import Context
from query.hits import Hit, Results
from query.results import folding
from query.results.editions import is_collapsed
from query.results.facets import facet_parameters, with_facets
from query.state import SolrQuery, State
from query.time_limit import is_partial, select

_MOST_EDITIONS = 50


def with_pinned(
    results: Results, query: SolrQuery, filters: Sequence[str], state: State, context: Context
) -> Results:
    """`results` are from the first hit on. A pinned page must pass `filters`, but needs no word."""
    request, stand_ins = state.request, _stand_ins(state, context)
    ids = any_term("id", (name for names in stand_ins.values() for name in names))
    first = _passing(stand_ins, ids, filters, state, context)
    # Only Solr can tell whether they are among the results that were not fetched.
    was_strict = query.strict and results.total == results.with_all_words
    found = all_of([query.strict if was_strict else query.match, *query.phrases])
    counted: Parameters = {
        "q": "{!lucene v=$counted}",
        "counted": any_of([found, ids]),
        "fq": [*filters, *folding.collapse_filters(request, context)],
        "rows": 0,
        **({} if request.ranking_only else facet_parameters(state, context)),
    }
    answer = select(context.core, counted)
    if first and not results.total:  # Nothing is to be said of words that nobody looked for.
        results = replace(results, with_all_words=None, relaxed=False)
    rest = [hit for hit in results.hits if hit.fold not in first]
    # Scores fall down the list, for programs that sort by them.
    best = max((hit.score for hit in results.hits), default=0.0)
    pinned = (hit.but(score=best + len(first) - n) for n, hit in enumerate(first.values()))
    results = replace(
        results,
        hits=(*pinned, *rest),
        total=answer["response"]["numFound"],
        partial=results.partial or is_partial(answer),
    )
    return results if request.ranking_only else with_facets(results, answer, state, context)


def _stand_ins(state: State, context: Context) -> dict[str, list[str]]:
    """Return each pinned page, followed by the editions to show if a filter rules it out."""
    folds = {}
    if is_collapsed(state.request, context):
        with context.store.database.read() as connection:
            folds = fold_members(connection, state.pinned)
    return {
        name: [name, *(member.id for member in folds.get(name, ())[:_MOST_EDITIONS])]
        for name in state.pinned
    }


def _passing(
    stand_ins: Mapping[str, Sequence[str]],
    ids: str,
    filters: Sequence[str],
    state: State,
    context: Context,
) -> dict[str, Hit]:
    """Return a hit for each pinned page that has a stand-in which passes, by its fold."""
    asked: Parameters = {
        "q": ids,
        "fq": filters,
        "fl": folding.hit_fields(state.request, context),
        "rows": sum(map(len, stand_ins.values())),
    }
    rows = {row["id"]: row for row in select(context.core, asked)["response"]["docs"]}
    hits: dict[str, Hit] = {}
    for names in stand_ins.values():
        if row := next((rows[name] for name in names if name in rows), None):
            hit = folding.hit_of(row).but(pinned=True)
            hits.setdefault(hit.fold, hit)
    return hits
