"""Proposes names: what is capitalised inside sentences, or, in a script without capitals, what
makes up a whole title or link and is also spoken of in the text.
"""

from collections import Counter
from collections.abc import Iterator
from itertools import groupby

from anvesh.languages.pack import Pack
from query.proposals.multiwords import count_sequences, is_meaningful
from query.proposals.sample import Proposal, Run, Sample, joined

_MAX_WORDS = 4
_MIN_COUNT = 2
# A name has its capitals at least this often; a common word in a heading does not.
_CAPITALISED_SHARE = 0.6


def propose(sample: Sample, pack: Pack) -> list[Proposal]:
    in_text = count_sequences(sample.text, _MAX_WORDS)
    labels = Counter(run for run in sample.labels if len(run) <= _MAX_WORDS)
    capitalised = Counter(name for run in sample.text for name in _capitalised(run))
    scores: dict[Run, int] = {}
    for name in {*labels, *capitalised}:
        count = in_text[_lower(name)]
        has_case = name[0].lower() != name[0].upper()
        is_name = capitalised[name] >= _CAPITALISED_SHARE * count if has_case else labels[name]
        if count >= _MIN_COUNT and is_name and len(name[0]) > 1 and is_meaningful(name, pack):
            scores[name] = count * len(name) * (1 + labels[name])
    return [
        Proposal(
            joined(name), f"{in_text[_lower(name)]} in the text, {labels[name]} as a title or link"
        )
        for name in sorted(scores, key=lambda name: (-scores[name], name))
    ]


def _capitalised(run: Run) -> Iterator[Run]:
    """Yield each stretch of capitalised words, except a lone one that may just open a sentence."""
    for number, (is_capital, group) in enumerate(groupby(run, key=lambda word: word[0].isupper())):
        if is_capital and (len(name := tuple(group)) > 1 or number):
            yield name


def _lower(run: Run) -> Run:
    return tuple(word.lower() for word in run)
