"""Proposes multi-word expressions: words that stand together far more often than chance allows."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator

from anvesh.languages.pack import Pack
from query.proposals.sample import Proposal, Run, Sample, joined

MIN_COUNT = 3
# Dunning's log-likelihood ratio at p = 0.001.
_SIGNIFICANT = 10.83
_IN_LABEL_FACTOR = 2
# A pair that is this often part of one triple is no expression by itself.
_SWALLOWED_SHARE = 0.8


def propose(sample: Sample, pack: Pack) -> list[Proposal]:
    counts, labelled = count_sequences(sample.text, 3), count_sequences(sample.labels, 3)
    total = sum(map(len, sample.text))
    scores: dict[Run, float] = {}
    for run, count in counts.items():
        if len(run) > 1 and count >= MIN_COUNT and is_meaningful(run, pack):
            # A triple is as strong as its weaker seam.
            seams = ((counts[run[:cut]], counts[run[cut:]]) for cut in range(1, len(run)))
            score = min(_likelihood_ratio(count, first, second, total) for first, second in seams)
            if score > _SIGNIFICANT:
                scores[run] = score * (_IN_LABEL_FACTOR if run in labelled else 1)
    for triple in [run for run in scores if len(run) == 3]:
        for pair in (triple[:2], triple[1:]):
            if counts[triple] >= _SWALLOWED_SHARE * counts[pair]:
                scores.pop(pair, None)
    return [
        Proposal(joined(run), f"{counts[run]} in the text, {labelled[run]} in titles and links")
        for run in sorted(scores, key=lambda run: (-scores[run], run))
    ]


def count_sequences(runs: Iterable[Run], longest: int) -> Counter[Run]:
    """Count every sequence of up to `longest` words, in lower case."""
    return Counter(sequence for run in runs for sequence in _sequences(run, longest))


def is_meaningful(run: Run, pack: Pack) -> bool:
    """A stop word may stand inside an expression, but not at either end."""
    return not any(pack.spelling.normalise(word) in pack.stop_words for word in (run[0], run[-1]))


def _sequences(run: Run, longest: int) -> Iterator[Run]:
    lower = tuple(word.lower() for word in run)
    for size in range(1, longest + 1):
        yield from (lower[start : start + size] for start in range(len(lower) - size + 1))


def _likelihood_ratio(both: int, first: int, second: int, total: int) -> float:
    if both * total <= first * second:
        return 0.0
    cells = (both, first - both, second - both, total - first - second + both)
    margins = (first, total - first, second, total - second)
    return 2 * (sum(map(_n_log_n, cells)) - sum(map(_n_log_n, margins)) + _n_log_n(total))


def _n_log_n(count: int) -> float:
    return count * math.log(count) if count > 0 else 0.0
