"""Chooses the short answer from the first pages, or none if it is not sure."""

from collections.abc import Sequence

from indexer.document import Content
from indexer.solr.analysis import Analyser
from query.answers.candidates import NOTHING
from query.answers.inquiry import Inquiry
from query.answers.support import Evidence, Reader
from query.answers.wording import Wording

MAX_CHARACTERS = 60
# A sentence has fewer dates than numbers, and a name's bounds are the least sure.
_LEAST_SUPPORT, _LEAST_SUPPORT_OF = 0.62, {"date": 0.39, "period": 0.39, "name": 0.78}
_LEAST_COVERAGE = 0.6
# A name seldom answers a question of more clues than a template and its subject have.
_TEMPLATE_CLUES, _LEAST_SUPPORT_BEYOND = 3, 0.9
# How far it must lead another value in its own paragraph, and one that is said elsewhere.
_LEAD, _LEAD_OF_DATE, _LEAD_ELSEWHERE = 0.08, 0.02, 0.12


def choose(
    inquiry: Inquiry, pages: Sequence[Content], offered: int, wording: Wording, analyser: Analyser
) -> tuple[int, Evidence] | None:
    """Return the page's place and what it says. Pages past the first `offered` can only object."""
    reader = Reader(inquiry, wording, analyser)

    def read(places: range) -> list[tuple[int, Evidence]]:
        return [(n, e) for n in places for e in reader.evidence(pages[n])]

    found = read(range(min(offered, len(pages))))
    stated = [pair for pair in found if not (pair[1].is_denied or pair[1].is_other)]
    if not stated:
        return None
    page, best = max(stated, key=lambda pair: pair[1].support)
    if not _may_be_offered(best, inquiry):
        return None
    lead = _LEAD_OF_DATE if best.candidate.kind == "date" else _LEAD
    for place, other in [*found, *read(range(offered, len(pages)))]:
        is_beside = place == page and other.paragraph == best.paragraph
        is_second = is_beside and other.sentence == best.sentence and inquiry.is_alone
        if other.is_other:
            # If the likeliest sentence is about something else, the next is no better.
            if other.support > best.support and not best.candidate.agrees_with(other.candidate):
                return None
        elif other.is_denied == best.candidate.agrees_with(other.candidate) and (
            is_second
            or other.support > best.support - (lead if is_beside else _LEAD_ELSEWHERE)
            or (
                (place != page or (inquiry.is_alone and not is_beside))
                and other.coverage >= best.coverage
                and _is_enough(other)
            )
        ):
            return None
    return page, best


def _may_be_offered(evidence: Evidence, inquiry: Inquiry) -> bool:
    candidate = evidence.candidate
    if candidate.kind == "money" and candidate.value == NOTHING:
        return False  # What is free is mostly so on some condition.
    is_beyond = candidate.kind == "name" and len(inquiry.clues) > _TEMPLATE_CLUES
    if is_beyond and evidence.support < _LEAST_SUPPORT_BEYOND:
        return False
    return _is_enough(evidence) and len(evidence.text) <= MAX_CHARACTERS


def _is_enough(evidence: Evidence) -> bool:
    least = _LEAST_SUPPORT_OF.get(evidence.candidate.kind, _LEAST_SUPPORT)
    return evidence.support >= least and evidence.coverage >= _LEAST_COVERAGE
