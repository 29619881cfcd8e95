"""Retrieval metrics, as ir-measures computes them."""

from collections.abc import Mapping

import ir_measures

from tracker.trec import Qrels

MEASURES = ("nDCG@10", "P@5", "P@10", "P@25", "RR", "AP", "R@100")

# Scores by query id, then by document id.
Run = Mapping[str, Mapping[str, float]]


def evaluate(qrels: Qrels, run: Run) -> dict[str, float]:
    """Average over the run's queries that have judgements. One with no results scores 0."""
    judged = {query: dict(qrels[query]) for query in run if query in qrels}
    answered = {query: dict(run[query]) for query in judged if run[query]}
    measures = [ir_measures.parse_measure(name) for name in MEASURES]
    totals = dict.fromkeys(MEASURES, 0.0)
    for metric in ir_measures.iter_calc(measures, judged, answered) if answered else ():
        totals[str(metric.measure)] += metric.value
    return {name: total / max(len(judged), 1) for name, total in totals.items()}
