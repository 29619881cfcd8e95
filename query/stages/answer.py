"""Looks in the first pages for a short answer to a question."""

from dataclasses import replace

from indexer.documents.store import find_document
from query.answers.choice import choose
from query.answers.inquiry import read_inquiry
from query.context import Context
from query.hits import Highlighted, Hit, ShortAnswer
from query.request import Order
from query.results.snippets import window
from query.stages import retrieve
from query.state import State

# An answer is from one of the first pages. The rest, and their near duplicates, may contradict it.
OFFERING, _CONSULTED, _MOST_COPIES = 3, 10, 10
_SENTENCE_CHARACTERS = 330


def run(state: State, context: Context) -> ShortAnswer | None:
    request, results = state.request, state.results
    if not (state.question and context.short_answers and results.hits):
        return None
    if request.page > 1 or request.ranking_only or results.partial:
        return None
    wording = next(filter(None, map(context.wording, state.languages)), None)
    inquiry = wording and read_inquiry(state, wording, context.analyser)
    if not (wording and inquiry):
        return None
    hits = _consulted(state, context)
    copies = [copy for hit in hits[:OFFERING] for copy in hit.copies][:_MOST_COPIES]
    with context.store.database.read() as connection:
        found = [find_document(connection, key) for key in (*(hit.id for hit in hits), *copies)]
    pages = [page for page in found if page and (context.sees_private or not page.is_private)]
    contents = [page.content for page in pages]
    if not (chosen := choose(inquiry, contents, OFFERING, wording, context.analyser)):
        return None
    page, evidence = pages[chosen[0]], chosen[1]
    span = evidence.candidate.start, evidence.candidate.end
    return ShortAnswer(
        evidence.text,
        window(Highlighted(evidence.sentence, (span,)), _SENTENCE_CHARACTERS),
        page.id,
        page.url,
        page.content.title.text,
        wording.pack.tag,
    )


def _consulted(state: State, context: Context) -> tuple[Hit, ...]:
    """The same pages are consulted however many results are asked for, and in whatever order."""
    request, results = state.request, state.results
    if request.order is not Order.RELEVANCE or request.size < min(_CONSULTED, results.total):
        request = replace(request, order=Order.RELEVANCE, size=_CONSULTED, ranking_only=True)
        results = retrieve.run(replace(state, request=request), context)
    return results.hits[:_CONSULTED]
