"""Proposes suffixes: the endings that Morfessor finds on many different stems."""

import random
from collections import Counter, defaultdict

import morfessor

from anvesh.languages.pack import Pack
from anvesh.languages.scripts import main_script
from anvesh.progress import say
from query.proposals.sample import Proposal, Sample

# Training takes about a minute on this many.
MAX_WORDS = 20_000
_MIN_STEMS = 4
_MAX_SUFFIX_CHARACTERS = 10
# Under 1, so that even a small vocabulary is cut into parts.
_CORPUS_WEIGHT = 0.8


def propose(sample: Sample, pack: Pack) -> list[Proposal]:
    counts = Counter(word.lower() for run in sample.text for word in run)
    words = [word for word, _ in counts.most_common(MAX_WORDS) if main_script(word) in pack.scripts]
    say(f"Learning how {len(words):,} words are built")
    morfessor.utils.show_progress_bar = False
    random.seed(0)  # Morfessor shuffles with the global generator.
    model = morfessor.BaselineModel(corpusweight=_CORPUS_WEIGHT)
    model.load_data((1, word) for word in words)  # Each word once: common ones would stay whole.
    model.train_batch(max_epochs=5)

    users: dict[str, list[str]] = defaultdict(list)
    for word in words:
        suffix = model.segment(word)[-1]
        if len(word) - len(suffix) >= pack.min_stem and len(suffix) <= _MAX_SUFFIX_CHARACTERS:
            users[suffix].append(word)
    return [
        Proposal(suffix, f"{len(found)} words, such as {', '.join(found[:3])}")
        for suffix, found in sorted(users.items(), key=lambda item: (-len(item[1]), item[0]))
        if len(found) >= _MIN_STEMS
    ]
