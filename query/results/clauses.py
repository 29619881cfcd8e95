"""Chooses the clauses of some passages that most likely hold the answer to a question.

A clause is worth what its sentence has of the question, what stands near it, and whether it has
something of the kind that is wanted. The best are taken until the room is used up.
"""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from anvesh.languages.questions import AnswerKind
from anvesh.languages.scripts import UNSPACED, script_of
from anvesh.languages.text import shorten, syllables
from indexer.document import Passage
from query.hits import Span
from query.results.passages import PassageFinder, Shares, folded, sentence_spans
from query.state import State

# Ellipses included.
PASSAGE_CHARACTERS = 330
# A shorter paragraph may be a heading, or a question that the next one answers.
HEADING_CHARACTERS = 120
# A clause ends at a comma or the like, or else at a space once it is too long.
_SHORTEST_CLAUSE, _LONGEST_CLAUSE = 20, 60
_PAUSE = re.compile(r"[,;:،)] ")
# A snippet has up to so many separate stretches, and none begins with less room than this.
_STRETCHES, _LEAST_STRETCH = 3, 45
# In so many characters, what a keyword adds to a clause falls to 1/e.
_REACH = 100
# A sentence scores the weight of its keywords, and so much more for two neighbours of the question
# in one clause, for the keywords that the best sentence lacks, and for coming first.
_PAIR, _REST, _LEAD = 0.5, 0.5, 0.1
# What it passes on to the next, which may say only "he" or "it", and a heading to what follows.
_AFTER, _UNDER_HEADING = 0.15, 1.0
# For a value of the wanted kind in the sentence, and again in the clause. For leaving no gap.
_KIND, _JOINED = 0.25, 0.05
_NUMBER = re.compile(r"\d+")
_NAME = re.compile(r"(?<= )[A-Z]\w+")
_VALUES = {
    AnswerKind.TIME: _NUMBER,
    AnswerKind.NUMBER: _NUMBER,
    AnswerKind.PERSON: _NAME,
    AnswerKind.ORGANISATION: _NAME,
    AnswerKind.PLACE: _NAME,
}


@dataclass(slots=True)
class _Clause:
    # The numbers of its passage and of its sentence, and its place in the passage.
    passage: int
    sentence: int
    start: int
    end: int
    shares: Shares
    worth: float = 0.0


def answering_stretches(
    passages: Sequence[Passage], finder: PassageFinder, state: State
) -> list[tuple[int, Span]]:
    """Return stretches of the passages in the page's order, leaving room for what joins them."""
    if not (clauses := list(_clauses(passages, finder))):
        return []
    _weigh(clauses, passages, finder, state)
    taken = _take(clauses, passages)
    stretches: list[tuple[int, Span]] = []
    for n in sorted(taken):
        passage, (start, end) = clauses[n].passage, taken[n]
        if n - 1 in taken and clauses[n - 1].passage == passage:
            start = stretches.pop()[1][0]
        stretches.append((passage, (start, end)))
    return stretches


def _clauses(passages: Sequence[Passage], finder: PassageFinder) -> Iterator[_Clause]:
    counted = 0
    for number, passage in enumerate(passages):
        text, spans = passage.text, []
        for sentence in sentence_spans(text):
            spans += [(counted, start, end) for start, end in _clause_spans(text, *sentence)]
            counted += 1
        shares = finder.shares([folded(text[start:end]) for _, start, end in spans], passage.lang)
        for span, own in zip(spans, shares, strict=True):
            yield _Clause(number, *span, own)


def _clause_spans(text: str, start: int, end: int) -> Iterator[Span]:
    while start < end:
        least, most = start + _SHORTEST_CLAUSE, start + _LONGEST_CLAUSE
        if pause := _PAUSE.search(text, least, min(most, end - _SHORTEST_CLAUSE // 2)):
            stop = pause.start() + 1
        elif end <= most + _SHORTEST_CLAUSE:
            stop = end
        elif (stop := text.rfind(" ", least, most)) < 0 and (
            stop := text.find(" ", most, min(most + _LONGEST_CLAUSE, end))
        ) < 0:
            stop = start + (len(_head(text[start:end], _LONGEST_CLAUSE)) or _LONGEST_CLAUSE)
        yield start, stop
        start = stop + text.startswith(" ", stop)


def _weigh(
    clauses: Sequence[_Clause], passages: Sequence[Passage], finder: PassageFinder, state: State
) -> None:
    sentences = [list(own) for _, own in groupby(clauses, key=lambda clause: clause.sentence)]
    # Sorted, so that the largest share of each keyword stays.
    shares = [dict(sorted(pair for c in own for pair in c.shares.items())) for own in sentences]
    weights = _weights_in_page(finder.weights, shares)
    scores = _sentence_scores(sentences, shares, weights)
    for clause, nearness in zip(clauses, _nearness(clauses, weights), strict=True):
        clause.worth = scores[clause.sentence] + nearness
    for own, before, score in zip(sentences[1:], sentences, scores, strict=False):
        is_heading = len(passages[before[0].passage].text) < HEADING_CHARACTERS
        is_under = is_heading and own[0].passage != before[0].passage
        for clause in own:
            clause.worth += score * (_UNDER_HEADING if is_under else _AFTER)
    if state.question and (values := _VALUES.get(state.question.kind)):
        asked = folded(state.parsed.text)
        for own in sentences:
            text = passages[own[0].passage].text
            # From the space before a clause, but a capital that opens a sentence is no sign.
            found = [values.findall(text, max(c.start - 1, own[0].start), c.end) for c in own]
            has_new = [any(folded(value) not in asked for value in some) for some in found]
            for clause, has_it in zip(own, has_new, strict=True):
                clause.worth *= 1 + _KIND * (has_it + any(has_new))


def _weights_in_page(weights: Sequence[float], sentences: Sequence[Shares]) -> list[float]:
    """A word that is all over the page tells little, however rare in the index. They sum to 1."""
    spread = [sum(shares.get(n, 0.0) for shares in sentences) for n in range(len(weights))]
    own = [
        math.sqrt(max(weight, 0.0)) / max(count, 1) if count else 0.0
        for weight, count in zip(weights, spread, strict=True)
    ]
    total = sum(own) or 1.0
    return [weight / total for weight in own]


def _sentence_scores(
    sentences: Sequence[Sequence[_Clause]], shares: Sequence[Shares], weights: Sequence[float]
) -> list[float]:
    scores = []
    for clauses, own in zip(sentences, shares, strict=True):
        paired = {n for clause in clauses for n in clause.shares if n + 1 in clause.shares}
        pairs = sum(min(weights[n], weights[n + 1]) for n in paired)
        scores.append(sum(weights[n] * share for n, share in own.items()) + _PAIR * pairs)
    top = max(scores)
    best = shares[scores.index(top)]
    for place, own in enumerate(shares):
        rest = sum(weights[n] * max(share - best.get(n, 0.0), 0.0) for n, share in own.items())
        scores[place] = min(scores[place] + _REST * rest, top)
    scores[0] += _LEAD
    return scores


def _nearness(clauses: Sequence[_Clause], weights: Sequence[float]) -> list[float]:
    """Sum the keywords' weights, each as it has faded from the nearest clause that has it."""
    sizes = [clause.end - clause.start for clause in clauses]
    fading = [math.exp(-(a + b) / 2 / _REACH) for a, b in pairwise(sizes)]
    near = [0.0] * len(clauses)
    for number, weight in enumerate(weights):
        if weight:
            felt = [clause.shares.get(number, 0.0) for clause in clauses]
            for n, left in enumerate(fading):
                felt[n + 1] = max(felt[n + 1], felt[n] * left)
            for n in reversed(range(len(fading))):
                felt[n] = max(felt[n], felt[n + 1] * fading[n])
            near = [so_far + weight * share for so_far, share in zip(near, felt, strict=True)]
    return near


def _take(clauses: Sequence[_Clause], passages: Sequence[Passage]) -> dict[int, Span]:
    """Within a sentence no clause is skipped, since that could change what it says."""
    taken: dict[int, Span] = {}
    begun: set[int] = set()
    # An ellipsis at either end. Each further stretch costs " … " more.
    room, stretches = PASSAGE_CHARACTERS - 2, 0

    def joins(n: int) -> list[int]:
        return [
            m for m in (n - 1, n + 1) if m in taken and clauses[m].passage == clauses[n].passage
        ]

    while True:
        may_begin = stretches < _STRETCHES and room >= _LEAST_STRETCH
        beside = {m for n in taken for m in (n - 1, n + 1) if 0 <= m < len(clauses) and joins(m)}
        worths = {n: clauses[n].worth + _JOINED for n in beside - taken.keys()}
        if may_begin:
            apart = (n for n, clause in enumerate(clauses) if clause.sentence not in begun)
            worths = {n: clauses[n].worth for n in apart} | worths
        if not worths:
            return taken
        best = max(sorted(worths), key=worths.__getitem__)
        clause, joined = clauses[best], joins(best)
        room -= (3 if taken else 0, 1, -1)[len(joined)]
        stretches += 1 - len(joined)
        text = passages[clause.passage].text[clause.start : clause.end]
        if len(text) > room:
            room -= 2 * (len(joined) == 2)  # The gap stays after all.
            if joined == [best + 1] and (part := _tail(text, room)):
                taken[best] = clause.end - len(part), clause.end
            elif len(joined) < 2 and joined != [best + 1] and (part := _head(text, room)):
                taken[best] = clause.start, clause.start + len(part)
            return taken
        taken[best] = clause.start, clause.end
        begun.add(clause.sentence)
        room -= len(text)


def _head(text: str, limit: int) -> str:
    """Return as many whole words as fit, or syllables where there are no spaces."""
    if limit <= 0:
        return ""
    if script_of(text[limit - 1]) not in UNSPACED:
        return text[: limit + 1].rpartition(" ")[0]
    return shorten(text, limit).removesuffix("…")


def _tail(text: str, limit: int) -> str:
    if limit <= 0:
        return ""
    if script_of(text[-limit]) not in UNSPACED:
        return text[-limit - 1 :].partition(" ")[2]
    kept = ""
    for syllable in reversed(syllables(text)):
        if len(kept) + len(syllable) > limit:
            break
        kept = syllable + kept
    return kept.lstrip()
