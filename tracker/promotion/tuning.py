"""Tunes one language's boosts to the judgements, by coordinate ascent on nDCG@10."""

import random
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np

from anvesh.boosts import Boosts
from anvesh.errors import AnveshError
from query.pipeline import run_pipeline
from query.scoring.reranking import WINDOW
from query.searcher import Searcher
from tracker.judging.editions import judged_folds, with_gains
from tracker.metrics import MAIN, Gains, Ranking
from tracker.promotion.effect import judged_queries
from tracker.promotion.score_model import NAMES, Floats, ScoreModel
from tracker.reports.comparison import Difference, difference

MIN_QUERIES, FOLDS = 10, 5

_VALUES = (0, 0.1, 0.2, 0.3, 0.5, 0.8, 1.2, 2, 3, 5)
# The least gain for a change, so that boosts which hardly matter stay where they are.
_MIN_GAIN = 0.002
# `content` is the unit that the others are measured in; `own_language` is not a part of the sum.
_FIXED = ("content", "own_language")
_DISCOUNTS = 1 / np.log2(np.arange(2, 12))


@dataclass(frozen=True, slots=True)
class Tuning:
    queries: int
    # Each boost that would change, with its present and its tuned value.
    changes: dict[str, tuple[float, float]]
    # Each query scored with boosts that were tuned without it: the gain to expect on new queries.
    cross_validated: Difference


def tune(searcher: Searcher, lang: str) -> Tuning:
    context = searcher.context(sees_private=True)
    with searcher.index.database.read() as connection:
        queries, gains = judged_queries(connection, lang)
        folds = judged_folds(connection, gains)
    queries = [query for query in queries if any(gains[query.key].values())]
    if len(queries) < MIN_QUERIES or lang not in context.packs:
        raise AnveshError(
            f"Tuning needs a language with a pack, and {MIN_QUERIES} queries in it that have "
            f'a page judged relevant. "{lang}" has {len(queries)}.'
        )
    random.Random(0).shuffle(queries)
    present = context.boosts.but(context.packs[lang].boosts)
    states = [run_pipeline(query.request(WINDOW), context).state for query in queries]
    model = ScoreModel(states, context)
    shares = np.stack(
        [
            _shares(*with_gains([hit.id for hit in state.results.hits], gains[query.key], folds))
            for query, state in zip(queries, states, strict=True)
        ]
    )

    @cache
    def ndcg(boosts: Boosts) -> Floats:
        return np.take_along_axis(shares, model.rankings(boosts)[:, :10], axis=1) @ _DISCOUNTS

    fold_of = np.arange(len(queries)) % FOLDS
    by_fold = [
        _coordinate_ascent(lambda b, own=fold_of != fold: ndcg(b)[own].mean(), present)
        for fold in range(FOLDS)
    ]
    after = [float(ndcg(by_fold[fold])[row]) for row, fold in enumerate(fold_of)]
    tuned = _coordinate_ascent(lambda boosts: ndcg(boosts).mean(), present)
    changes = {
        name: (old, getattr(tuned, name)) for name, old in present if getattr(tuned, name) != old
    }
    return Tuning(len(queries), changes, difference(MAIN, ndcg(present).tolist(), after))


def _shares(ranking: Ranking, gains: Gains) -> Floats:
    """Return each hit's gain, divided by the query's ideal DCG."""
    best = sorted(gains.values(), reverse=True)[:10]
    shares = np.zeros(WINDOW)
    shares[: len(ranking)] = [gains.get(name, 0) for name in ranking]
    return shares / float(np.dot(best, _DISCOUNTS[: len(best)]))


def _coordinate_ascent(merit: Callable[..., float], start: Boosts) -> Boosts:
    def distance(trial: Boosts) -> float:
        return float(sum(abs(value - getattr(start, name)) for name, value in trial))

    boosts, free = start, [name for name in NAMES if name not in _FIXED]
    while True:
        trials = [boosts.but({name: value}) for name in free for value in _VALUES]
        # Of equally good steps, the smallest.
        step = max(trials, key=lambda trial: (round(merit(trial), 6), -distance(trial)))
        if merit(step) < merit(boosts) + _MIN_GAIN:
            return boosts
        boosts = step
