"""Has Solr count the results by language, site, type, topic and folder.

Each count is the total that choosing its value would give.
"""

import json
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from anvesh.languages.topics import TOPICS
from indexer.solr.client.query_syntax import EVERYTHING
from indexer.solr.client.session import Parameters
from indexer.solr.schema.fields import folder_term
from query.context import Context
from query.hits import Counts, Results
from query.results.editions import is_collapsed
from query.scoring.filters import chosen_clauses, language_field
from query.state import State

_MOST_VALUES, _NO_LIMIT = 40, -1
_NEARLY_ALL = 0.9
# The share of the results that must have a topic; the share of an index's topics that makes one of
# them its subject; and the share of the results that must then have other topics.
_WITH_TOPICS, _ONE_SUBJECT, _OFF_SUBJECT = 0.25, 0.7, 0.6
_DATED = "date:[* TO *]"


@dataclass(frozen=True, slots=True)
class Facet:
    """`name` is that of a field of `Results`, and the tag of the filter that is left out."""

    name: str
    field: str
    # Only the terms that begin so are counted, and they lose their first `hidden` characters.
    prefix: str = ""
    hidden: int = 0
    # Without a limit Solr counts folds in one pass, but keeps a set of them for each value.
    limit: int = _MOST_VALUES


def top_folder(context: Context) -> str:
    """Return the deepest folder that has nearly all pages, and has folders in it."""
    top, above = "", "/"
    pages = max(context.pages_by_language.values(), default=0)
    while context.has_field("folders"):
        level = {"facet.prefix": folder_term(above, levels_below=1), "facet.sort": "index"}
        below = context.core.live_counts("folders", {**level, "facet.limit": 2})
        top = above if below else top
        if len(below) != 1 or sum(below.values()) < _NEARLY_ALL * pages:
            break
        above = "/" + next(iter(below)).partition("/")[2]
    return top


def facets_of(state: State, context: Context) -> list[Facet]:
    facets = [
        Facet("languages", language_field(context), limit=_NO_LIMIT),
        Facet("sites", "site"),
        Facet("types", "type", limit=_NO_LIMIT),
    ]
    if context.pages_by_topic:
        facets.append(Facet("topics", "topic", limit=_NO_LIMIT))
    if above := next(iter(state.paths), context.top_folder):
        depth = folder_term(above, levels_below=1)
        facets.append(Facet("folders", "folders", depth, len(depth) - len(above)))
    return [facet for facet in facets if context.has_field(facet.field)]


def facet_parameters(state: State, context: Context) -> Parameters:
    facets = facets_of(state, context)
    if not is_collapsed(state.request, context):
        return {
            "facet": "true",
            "facet.field": [f"{{!ex={f.name} key={f.name}}}{f.field}" for f in facets],
            "facet.query": "{!key=dated}" + _DATED,
            "facet.mincount": 1,
            "facet.limit": _MOST_VALUES,
            **{f"f.{f.field}.facet.prefix": f.prefix for f in facets if f.prefix},
        }
    # Solr finds the matches anew for each set of filters that is left out, so facets share one.
    chosen = chosen_clauses(state.request, context)
    shared = {facet.name: _by_fold(facet) for facet in facets if facet.name not in chosen}
    asked = {
        "unfolded": {"type": "query", "q": EVERYTHING, "facet": shared, **_without("fold")},
        "dated": {"type": "query", "q": _DATED},
        **{f.name: _by_fold(f) | _without("fold", f.name) for f in facets if f.name in chosen},
    }
    return {"json.facet": json.dumps(asked)}


def _by_fold(facet: Facet) -> dict[str, object]:
    """A fold counts for each value that a matching member has.

    No fold is on two shards, so `unique` is exact on SolrCloud too.
    """
    return {
        "type": "terms",
        "field": facet.field,
        "limit": facet.limit,
        "facet": {"folds": "unique(fold)"},
        **({"prefix": facet.prefix} if facet.prefix else {}),
    }


def _without(*tags: str) -> dict[str, object]:
    return {"domain": {"excludeTags": tags}}


def with_facets(
    results: Results, answer: Mapping[str, Any], state: State, context: Context
) -> Results:
    counts: dict[str, Any] = {
        facet.name: _counts(facet, answer) for facet in facets_of(state, context)
    }
    if folded := answer.get("facets"):
        dated = folded.get("dated", {}).get("count")
    else:
        dated = answer.get("facet_counts", {}).get("facet_queries", {}).get("dated")
    is_telling = are_telling(dict(counts.get("topics", ())), results.total, context.pages_by_topic)
    return replace(results, has_dates=bool(dated), has_telling_topics=is_telling, **counts)


def are_telling(topics: Mapping[str, int], total: int, in_index: Mapping[str, int]) -> bool:
    """Tell whether a choice among these topics of `total` results would help a reader."""
    if any(name not in TOPICS and count < total for name, count in topics.items()):
        return True
    least = _WITH_TOPICS
    main = max(in_index, key=in_index.__getitem__, default="")
    if in_index.get(main, 0) > _ONE_SUBJECT * sum(in_index.values()):
        # On a site with one subject, the few pages with another topic are mostly mistakes.
        topics, least = {name: n for name, n in topics.items() if name != main}, _OFF_SUBJECT
    labelled = sum(topics.values())
    return labelled >= least * total and max(topics.values(), default=0) < _NEARLY_ALL * labelled


def _counts(facet: Facet, answer: Mapping[str, Any]) -> Counts:
    if folded := answer.get("facets"):
        own = folded.get(facet.name) or folded.get("unfolded", {}).get(facet.name, {})
        found = [(bucket["val"], bucket["folds"]) for bucket in own.get("buckets", ())]
    else:
        flat = answer.get("facet_counts", {}).get("facet_fields", {}).get(facet.name, ())
        found = list(zip(flat[::2], flat[1::2], strict=True))
    found.sort(key=lambda pair: (-pair[1], pair[0]))
    return tuple((value[facet.hidden :], count) for value, count in found[:_MOST_VALUES])
