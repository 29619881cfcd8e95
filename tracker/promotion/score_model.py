"""Works out the scores of queries' top results under any boosts, without searching again.

Solr gives each clause's score with every boost at 1. The rest is done here as a search does it: a
dismax for each keyword, plus the evidence, times the page's factor, times the reranker's lifts.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import regex
from numpy.typing import NDArray

from anvesh.boosts import Boosts
from indexer.solr.client.query_syntax import any_of
from query.context import Context
from query.hits import Hit
from query.keywords import Form, Keyword, Source, Variant
from query.scoring.keyword_clauses import TIE, field_clauses
from query.scoring.ranking import evidence
from query.scoring.reranking import WINDOW, rerank
from query.state import State
from tracker.scored_pages import scored_pages

NAMES = tuple(Boosts.model_fields)

_ONES = Boosts().but(dict.fromkeys(NAMES, 1.0))
_RERANKING = ("title", "whole_title", "whole_address", "negation", "feedback")
_BOOST = regex.compile(r"\^=?([\d.]+)$")
# Keeps the pages that were raised for having all the words first, and empty rows last.
_TIER = 1e9

Floats = NDArray[np.float64]
# Variants with one form and source, and one term or several, have the same fields and boosts.
_Kind = tuple[Form, Source, bool]


@dataclass(frozen=True, slots=True)
class _Candidates:
    """One query's top results. Each array has a row for each of them."""

    # For each keyword: the scores of its clauses, by their kind and their place among its fields.
    keywords: list[dict[tuple[_Kind, int], list[Floats]]]
    # With a column for each boost.
    evidence: Floats
    lifts: Floats
    factors: Floats
    tiers: Floats


class ScoreModel:
    def __init__(self, states: Sequence[State], context: Context) -> None:
        """Each state holds a query's first `WINDOW` hits."""
        queries = [_candidates(state, context) for state in states]
        keywords = [keyword for query in queries for keyword in query.keywords]
        self._columns = sorted({column for keyword in keywords for column in keyword})
        self._units = self._weights(_ONES)
        self._query_of = np.repeat(np.arange(len(queries)), [len(q.keywords) for q in queries])
        # Clauses in one column share their boost, so their best and their sum are all that count.
        self._best, self._sum = np.zeros((2, len(keywords), WINDOW, len(self._columns)))
        for row, keyword in enumerate(keywords):
            for column, scores in keyword.items():
                self._best[row, :, self._columns.index(column)] = np.max(scores, axis=0)
                self._sum[row, :, self._columns.index(column)] = np.sum(scores, axis=0)
        self._evidence = np.stack([query.evidence for query in queries])
        self._lifts = np.stack([query.lifts for query in queries])
        self._factors = np.stack([query.factors for query in queries])
        self._tiers = np.stack([query.tiers for query in queries])

    def scores(self, boosts: Boosts) -> Floats:
        """Return a row for each query, with a column for each of its hits."""
        values = np.array([getattr(boosts, name) for name in NAMES])
        weights = self._weights(boosts) / self._units
        best = (self._best * weights).max(axis=2, initial=0)
        total = self._evidence @ values
        np.add.at(total, self._query_of, best + TIE * (self._sum @ weights - best))
        scores: Floats = total * self._factors * (1 + self._lifts @ _lift_weights(boosts))
        return scores

    def rankings(self, boosts: Boosts) -> NDArray[np.intp]:
        """Return, for each query, the places of its hits in their new order."""
        return np.argsort(_TIER * self._tiers - self.scores(boosts), axis=1, kind="stable")

    def _weights(self, boosts: Boosts) -> Floats:
        by_kind = {kind: _boosts_of(kind, boosts) for kind in {kind for kind, _ in self._columns}}
        return np.array([by_kind[kind][place] for kind, place in self._columns])


def _boosts_of(kind: _Kind, boosts: Boosts) -> list[float]:
    """Read the boost of each field from the clauses that a search would write for such a word."""
    form, source, is_phrase = kind
    size = 1 + is_phrase
    variant = Variant(form, "und", ("word",) * size, (1,) * size, source=source)
    clauses = field_clauses(Keyword("word", 0, "word", (variant,), 5.0), boosts, {"und": 100})
    return [float(found[1]) if (found := _BOOST.search(text)) else 1.0 for *_, text in clauses]


def _candidates(state: State, context: Context) -> _Candidates:
    hits, query = state.results.hits[:WINDOW], state.solr_query
    by_keyword = [_clauses(keyword, context) for keyword in state.keywords]
    found = list(evidence(state))
    by_boost = {name: any_of(clause for by, clause in found if by == name) for name in NAMES}
    clauses = [*(clause for own in by_keyword for clause in own), *by_boost.values()]
    keys = {clause: f"clause{n}" for n, clause in enumerate(filter(None, clauses))}
    fields = [f"{key}:query(${key})" for key in keys.values()]
    fields.append(f"times:{query.factor if query else 1}")
    rows = scored_pages(hits, state, context, fields, {key: text for text, key in keys.items()})
    pages = [rows.get(hit.id, {}) for hit in hits]

    def column(values: Sequence[float], empty: float = 0.0) -> Floats:
        return np.array([*values, *[empty] * (WINDOW - len(values))], dtype=float)

    def scores(clause: str) -> Floats:
        return column([page.get(keys.get(clause, ""), 0) for page in pages])

    keywords: list[dict[tuple[_Kind, int], list[Floats]]] = [{} for _ in by_keyword]
    for own, keyword in zip(by_keyword, keywords, strict=True):
        for clause, place in own.items():
            keyword.setdefault(place, []).append(scores(clause))
    added = {name: scores(clause) for name, clause in by_boost.items()}
    near = {n.id: n.lift / state.boosts.semantic for n in query.neighbours} if query else {}
    added["semantic"] = column([near.get(page.get("id", ""), 0) for page in pages])
    unlifted = [replace(h, score=page.get("score", 0)) for h, page in zip(hits, pages, strict=True)]
    lifts = _unit_lifts(unlifted, state, context)
    return _Candidates(
        keywords,
        np.column_stack([added[name] for name in NAMES]),
        np.column_stack([column([lifts[hit.id].get(name, 0) for hit in hits]) for name in NAMES]),
        column([page.get("times", 1) for page in pages]),
        column([_tier(*pair) for pair in zip(hits, unlifted, strict=True)], empty=2),
    )


def _tier(hit: Hit, unlifted: Hit) -> int:
    """Pinned pages come first, then those that a relaxed search raised for having all the words."""
    is_raised = hit.score > 1.001 * unlifted.score * (1 + sum(hit.lifts.values()))
    return -1 if hit.pinned else 0 if is_raised else 1


def _unit_lifts(hits: Sequence[Hit], state: State, context: Context) -> dict[str, dict[str, float]]:
    """Return each hit's lifts before their boosts. Feedback is from the present best results."""
    boosts = state.boosts.but({n: 1 for n in _RERANKING if not getattr(state.boosts, n)})
    values = dict(zip(NAMES, _lift_weights(boosts), strict=True))
    return {
        hit.id: {name: lift / values[name] for name, lift in hit.lifts.items()}
        for hit in rerank(hits, replace(state, boosts=boosts), context)
    }


def _lift_weights(boosts: Boosts) -> Floats:
    return np.array([v * boosts.title if name == "whole_title" else v for name, v in boosts])


def _clauses(keyword: Keyword, context: Context) -> dict[str, tuple[_Kind, int]]:
    found: dict[str, tuple[_Kind, int]] = {}
    places: dict[Variant, int] = {}
    for variant, _, clause in field_clauses(keyword, _ONES, context.pages_by_language):
        places[variant] = places.get(variant, -1) + 1
        kind = variant.form, variant.source, len(variant.terms) > 1
        found.setdefault(clause, (kind, places[variant]))
    return found
