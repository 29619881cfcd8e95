"""Finds the pages that are nearest in meaning, and lifts them in the Solr query.

The two kinds of score have no common unit, so each is measured against the best of its own kind.
"""

from dataclasses import replace

from anvesh.errors import UnavailableError
from indexer.semantic.vectors import field_names
from indexer.solr.client.query_syntax import any_of, any_term, constant, term
from indexer.solr.client.session import Parameters
from query.context import Context
from query.scoring.filters import chosen_filters
from query.stages.retrieve import BY_SCORE_ALONE, scoring_parameters
from query.state import Neighbour, SolrQuery, State
from query.time_limit import select

_NEAREST = 40
# So many of them are results even without a word of the query, if they are this near to the best.
_BY_MEANING_ALONE, _NEAR_ENOUGH = 10, 0.4


def run(state: State, context: Context) -> SolrQuery | None:
    query, model = state.lexical_query, context.embedder.model()
    if not (query and model and state.parsed.text and state.boosts.semantic):
        return query
    try:
        vector = context.embedder.vector(model, state.parsed.text)
    except UnavailableError as error:
        return replace(query, meaning_failure=str(error))
    filters = [
        *query.filters,
        *(() if query.may_relax else query.phrases),
        *chosen_filters(state.request, context),
    ]
    nearest = _nearest(vector, [*filters, term("embedded_by", model.key)], context)
    if not nearest:
        return query
    by_words: Parameters = {
        **scoring_parameters(replace(query, factor="1")),
        **BY_SCORE_ALONE,
        "fq": filters,
        "rows": 1,
        "fl": "score",
    }
    best = select(context.core, by_words)["response"].get("maxScore") or 1.0
    top, floor = max(nearest.values()), min(nearest.values())
    shares = {
        name: (n - floor) / (top - floor) if top > floor else 1.0 for name, n in nearest.items()
    }
    neighbours = tuple(
        Neighbour(name, round(nearest[name], 4), round(state.boosts.semantic * best * share, 4))
        for name, share in shares.items()
    )
    alone = [name for name, share in shares.items() if share >= _NEAR_ENOUGH][:_BY_MEANING_ALONE]
    by_meaning = constant(any_term("id", alone), 0)
    return replace(
        query,
        match=any_of([query.match, by_meaning]),
        strict=query.strict and any_of([query.strict, by_meaning]),
        rank=any_of([query.rank, *(f"{term('id', n.id)}^={n.lift:.4f}" for n in neighbours)]),
        neighbours=neighbours,
    )


def _nearest(vector: list[float], filters: list[str], context: Context) -> dict[str, float]:
    """Return the cosine of each page's nearest passage, the nearest first."""
    searches = (
        term("_query_", f"{{!knn f={name} topK={_NEAREST} preFilter=$among v=$vector}}")
        for name in field_names(len(vector))
    )
    asked: Parameters = {
        "q": "{!maxscore v=$searches}",
        "searches": " ".join(searches),
        "vector": f"[{','.join(f'{number:.5f}' for number in vector)}]",
        "among": [*filters, *context.core.filters],  # Or hidden pages would take the places.
        "fl": "id,score",
        "sort": "score desc, id asc",
        "rows": _NEAREST,
    }
    found = select(context.core, asked)["response"]["docs"]
    return {page["id"]: 2 * page["score"] - 1 for page in found}
