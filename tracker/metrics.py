"""Retrieval metrics, as ir-measures computes them."""

from collections.abc import Mapping, Sequence
from statistics import fmean

import ir_measures

MEASURES = ("P@5", "P@10", "P@25", "nDCG@10", "RR", "AP")
# The one that comparisons and tuning go by.
MAIN = "nDCG@10"
# Rankings are kept, and measured, to this depth.
DEPTH = 100

# Document ids, best first; and gains by document id.
Ranking = Sequence[str]
Gains = Mapping[str, int]


def measure(
    cases: Sequence[tuple[Ranking, Gains]], names: Sequence[str] = MEASURES
) -> list[dict[str, float]]:
    """Return the figures of each ranking. With no results or no judgements they are 0."""
    figures = [dict.fromkeys(names, 0.0) for _ in cases]
    usable = {str(number): case for number, case in enumerate(cases) if all(case)}
    qrels = {number: dict(gains) for number, (_, gains) in usable.items()}
    run = {
        number: {name: -float(rank) for rank, name in enumerate(ranking)}
        for number, (ranking, _) in usable.items()
    }
    measures = [ir_measures.parse_measure(name) for name in names]
    for metric in ir_measures.iter_calc(measures, qrels, run) if usable else ():
        figures[int(metric.query_id)][str(metric.measure)] = metric.value
    return figures


def main_figures(cases: Sequence[tuple[Ranking, Gains]]) -> list[float]:
    return [figures[MAIN] for figures in measure(cases, [MAIN])]


def evaluate(qrels: Mapping[str, Gains], run: Mapping[str, Ranking]) -> dict[str, float]:
    """Average over the run's queries that have judgements."""
    names = (*MEASURES, f"R@{DEPTH}")
    figures = measure([(run[query], qrels[query]) for query in run if query in qrels], names)
    return {name: fmean([found[name] for found in figures] or [0]) for name in names}
