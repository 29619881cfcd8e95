"""Asks Solr about the documents that earned the hits' scores.

Where editions are folded, the best of them is scored and another may be shown.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from indexer.solr.client.query_syntax import any_of, any_term
from indexer.solr.client.session import Parameters
from query.context import Context
from query.hits import Hit
from query.results import folding
from query.scoring.filters import chosen_filters
from query.stages.retrieve import scoring_parameters
from query.state import State


def scored_pages(
    hits: Sequence[Hit],
    state: State,
    context: Context,
    fields: Sequence[str],
    references: Mapping[str, str] | None = None,
) -> dict[str, dict[str, Any]]:
    """Return Solr's row for each hit, by the hit's id. `fields` may use `references` as `$name`."""
    query, request = state.solr_query, state.request
    if query is None or not hits:
        return {}
    fold_field = folding.fields(request, context)

    def rows(match: str, wanted: Sequence[Hit]) -> dict[str, dict[str, Any]]:
        ids = {hit.fold: hit.id for hit in wanted}
        asked: Parameters = {
            **scoring_parameters(replace(query, match=match)),
            **(references or {}),
            "fq": [
                "{!cache=false}" + any_of(any_term(name, ids) for name in ("id", *fold_field)),
                *query.filters_behind(state.results),
                *chosen_filters(request, context),
                *folding.collapse_filters(request, context),
            ],
            "fl": ",".join(["id", "score", *fold_field, *fields]),
            "rows": len(ids),
        }
        found = context.core.ask("select", asked)["response"]["docs"]
        return {ids[fold]: row for row in found if (fold := row.get("fold", row["id"])) in ids}

    complete = [hit for hit in hits if not hit.lacks_words]
    found = rows(query.strict, complete) if query.strict and complete else {}
    rest = [hit for hit in hits if hit.id not in found]
    return found | (rows(query.match, rest) if rest else {})
