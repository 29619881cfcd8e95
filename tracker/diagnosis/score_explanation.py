"""Splits each hit's score by term and field, from Solr's `explain` output and the reranking."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import regex

from anvesh.boosts import Boosts
from anvesh.weights import Weights
from indexer.solr.schema.fields import SCORE_FIELDS
from query.context import Context
from query.hits import Hit
from query.state import State
from tracker.scored_pages import scored_pages

_LEAF = regex.compile(
    r"""weight\((?P<field>\w+):(?P<term>.*)\ in\ \d+\)
      | ConstantScore\((?P<field>\w+):(?P<term>.*)\)(?:\^[\d.E-]+)?$""",
    regex.VERBOSE,
)
# By field name prefix. A field with a label is summed: it has too many small terms to list.
_SOURCES = {
    "title": ("title", None),
    "anchor": ("links", None),
    "address": ("address", None),
    "url": ("address", None),
    "host": ("address", None),
    "domain": ("address", None),
    "loose": ("letters", None),
    "grams": ("letters", "4-grams"),
    "pairs": ("letters", "syllable pairs"),
    "id": ("meaning", "nearest passage"),
}
_LINK_SCORES = dict(zip(SCORE_FIELDS, ("PageRank", "in-link ratio", "hub page"), strict=True))
# Solr's scores have seven digits.
_ROUNDING = 1e-4


@dataclass(frozen=True, slots=True)
class ScorePart:
    """`source` is text, title, nearness, letters, links, address, meaning or reranking."""

    source: str
    term: str
    score: float


@dataclass(frozen=True, slots=True)
class Explanation:
    # The edition or near duplicate that earned the score.
    document: str
    # They add up to the hit's score, the largest first.
    shares: list[ScorePart]


def explain(state: State, context: Context) -> dict[str, Explanation]:
    """Return the explanation of each hit, by its id."""
    hits = state.results.hits
    rows = scored_pages(hits, state, context, [*SCORE_FIELDS, "why:[explain style=nl]"])
    return {
        hit.id: Explanation(row["id"], _score_parts(hit, row, state.boosts))
        for hit in hits
        if (row := rows.get(hit.id))
    }


def _score_parts(hit: Hit, row: dict[str, Any], boosts: Boosts) -> list[ScorePart]:
    earned = Weights[tuple[str, str]]()
    for source, term, value in _leaves(row["why"], is_keyword=False):
        earned[source, term] += value
    from_words = earned.total()
    for name, label in _LINK_SCORES.items():
        earned["links", label] = from_words * getattr(boosts, name) * row.get(name, 0)
    # The boost for the query's own language multiplies every part alike.
    in_solr = min(row["score"], hit.score / (1 + sum(hit.lifts.values())))
    scale = in_solr / (earned.total() or 1)
    shares = Weights((part, value * scale) for part, value in earned.items())
    for name, lift in hit.lifts.items():
        shares["reranking", name.replace("_", " ")] = in_solr * lift
    # In a relaxed search, the pages with all the words are raised above the best of the others.
    if (raised := hit.score - shares.total()) > _ROUNDING * hit.score:
        shares["reranking", "pinned" if hit.pinned else "all the words"] = raised
    return [ScorePart(*part, value) for part, value in shares.best().items() if value]


def _leaves(node: dict[str, Any], *, is_keyword: bool) -> Iterator[tuple[str, str, Any]]:
    """Yield the source, the term and the score of each clause that matched."""
    if not node["value"]:
        return
    details = node.get("details", ())
    if leaf := _LEAF.match(node["description"]):
        yield *_labelled(leaf["field"], leaf["term"], is_keyword=is_keyword), node["value"]
    elif node["description"].startswith(("max plus", "max of")):
        # A keyword's best match counts in full, and the others share what is left of its score.
        best, *others = sorted(details, key=lambda detail: -detail["value"])
        tie = (node["value"] - best["value"]) / (sum(other["value"] for other in others) or 1)
        yield from _leaves(best, is_keyword=True)
        for other in others:
            yield from ((s, t, v * tie) for s, t, v in _leaves(other, is_keyword=True))
    else:
        for detail in details:
            yield from _leaves(detail, is_keyword=is_keyword)


def _labelled(field: str, term: str, *, is_keyword: bool) -> tuple[str, str]:
    source, summary = _SOURCES.get(field.partition("_")[0], ("text", None))
    if summary or not term.startswith('"'):
        return source, summary or term
    words = term.rpartition('"')[0][1:]
    if source == "letters":
        return source, words.replace(" ", "")
    return source if is_keyword else "nearness", words
