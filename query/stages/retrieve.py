"""Sends the query to Solr, and reads the hits and the counts."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from indexer.solr.core import Parameters
from query.context import Context
from query.highlighting import highlight_parameters, title_and_snippet
from query.lucene import any_term, term
from query.request import Request
from query.results import Hit, Results
from query.state import SolrQuery, State

_FACET_VALUES = 40


def run(state: State, context: Context) -> Results:
    query = state.solr_query
    if query is None:
        return Results()
    results = _search(query, state, context)
    if not results.total and query.may_relax:
        return replace(_search(replace(query, phrases=()), state, context), relaxed=True)
    return results


def scoring_parameters(query: SolrQuery) -> Parameters:
    return {
        "q": "{!boost b=$factor v=$scored}",
        "scored": f"+({query.match})^=0 {query.rank}",
        "factor": query.factor,
        "sort": "score desc, id asc",  # So that ties fall the same way on every page and machine.
    }


def _search(query: SolrQuery, state: State, context: Context) -> Results:
    request = state.request
    parameters: Parameters = {
        **scoring_parameters(query),
        "fq": [*query.filters, *query.phrases, *_chosen(request)],
        "fl": "id,url,lang,score,title",
        "start": request.start,
        "rows": request.size,
    }
    if not request.ranking_only:
        parameters = {
            **parameters,
            **highlight_parameters(query.match, state.languages),
            "facet": "true",
            "facet.field": ["{!ex=lang}lang", "{!ex=site}site"],
            "facet.query": [
                f"{{!key={n} cache=false}}{c}" for n, c in enumerate(query.chunks.values())
            ],
            "facet.mincount": 1,
            "facet.limit": _FACET_VALUES,
        }
    answer = context.core.ask("select", parameters)
    counts = answer.get("facet_counts", {})
    facets, by_chunk = counts.get("facet_fields", {}), counts.get("facet_queries", {})
    return Results(
        total=answer["response"]["numFound"],
        hits=tuple(_hit(found, answer.get("highlighting")) for found in answer["response"]["docs"]),
        languages=_counts(facets.get("lang", ())),
        sites=_counts(facets.get("site", ())),
        unmatched=_unmatched(
            {c: by_chunk[str(n)] for n, c in enumerate(query.chunks) if str(n) in by_chunk}
        ),
    )


def _chosen(request: Request) -> Iterator[str]:
    if request.to:
        yield "{!tag=lang}" + any_term("lang", request.to)
    if request.site:
        yield "{!tag=site}" + term("site", request.site)


def _hit(found: dict[str, Any], highlighting: dict[str, Any] | None) -> Hit:
    hit = Hit(found["id"], found.get("url"), found["lang"], found["score"])
    if highlighting is None:
        return hit
    title, snippet = title_and_snippet(found.get("title", ""), highlighting.get(hit.id, {}))
    return replace(hit, title=title, snippet=snippet)


def _unmatched(counts: Mapping[str, int]) -> tuple[str, ...]:
    """The Vietnamese reading has one chunk where others have several, so chunks can overlap."""
    covered = {word for chunk, count in counts.items() if count for word in chunk.split()}
    unmatched = []
    for chunk in counts:
        if covered.isdisjoint(chunk.split()):
            unmatched.append(chunk)
            covered.update(chunk.split())
    return tuple(unmatched)


def _counts(flat: Sequence[Any]) -> tuple[tuple[str, int], ...]:
    return tuple(zip(flat[::2], flat[1::2], strict=True))
