"""Answers "why not this page?" for one query."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

import sqlalchemy as sa

from anvesh.addresses import canonical_url
from anvesh.store.database import key_of
from crawler.frontier.queue import last_visit
from crawler.scope.url_filters import NamedSites
from crawler.visit import Outcome
from indexer.document import Document
from indexer.documents.store import find_document
from indexer.documents.translations import Member, fold_members
from indexer.documents.withdrawals import pushed_at
from indexer.solr.client.query_syntax import term
from indexer.solr.client.session import Parameters
from indexer.tables import index_entries
from query.context import Context
from query.request import MAX_PAGE_SIZE
from query.scoring.keyword_clauses import keyword_clause
from query.state import State
from tracker.corrections.assessment import Assessment
from tracker.judging.document_ids import document_ids


class Reason(StrEnum):
    NEVER_CRAWLED = "never crawled"
    BLOCKED = "blocked"
    NOT_INDEXED = "not indexed"
    OTHER_LANGUAGE = "other language"
    NO_MATCH = "no term matched"
    LACKS_WORD = "lacks a word"
    OTHER_EDITION = "other edition"
    FILTERED = "filtered out"
    RANKED = "ranked"


@dataclass(frozen=True, slots=True)
class Finding:
    reason: Reason
    detail: str
    document: str | None = None
    rank: int | None = None


def why_not(assessment: Assessment, written: str) -> Finding:
    """`written` is a URL or a document id."""
    with assessment.searcher.index.database.read() as connection:
        found = _look_up(connection, written)
        if isinstance(found, Finding):
            return found
        fold = fold_members(connection, [found.id]).get(found.id, [])
    state = assessment.trace(assessment.corrections(), MAX_PAGE_SIZE).state
    finding = replace(
        _place(found, fold, state, assessment.searcher.context(sees_private=True)),
        document=found.id,
    )
    if canonical_url(written) not in (None, canonical_url(found.url or found.id)):
        return replace(finding, detail=f"It redirects to {found.id}. {finding.detail}")
    return finding


def _look_up(connection: sa.Connection, written: str) -> Document | Finding:
    url = canonical_url(written) or canonical_url(f"http://{written}") or written
    visit = last_visit(connection, url)
    document = find_document(connection, document_ids(connection, [written])[written])
    document = document or find_document(connection, visit.url if visit else url)
    if not document and (pushed := pushed_at(connection, [url])):
        document = find_document(connection, pushed[0])
    if document:
        entry = connection.execute(index_entries.select().filter_by(key=key_of(document.id))).one()
        return (
            Finding(Reason.NOT_INDEXED, f"Solr refused it: {entry.refusal}")
            if entry.refusal
            else document
        )
    if visit is None:
        is_named = canonical_url(url) and NamedSites.read(connection).of(url)
        cause = (
            "No crawled page links to it."
            if is_named
            else "It is on no named site, and no added document has that id."
        )
        return Finding(Reason.NEVER_CRAWLED, cause)
    if visit.outcome in (None, Outcome.TOO_DEEP):
        return Finding(
            Reason.NEVER_CRAWLED,
            f"It is known, {visit.depth} links from a source, but not yet visited.",
        )
    is_blocked = visit.outcome in (
        Outcome.ROBOTS,
        Outcome.NOINDEX,
        Outcome.PRIVATE,
        Outcome.EXCLUDED,
        Outcome.WITHDRAWN,
    )
    outcome = ": ".join(filter(None, (visit.outcome, visit.detail)))
    return Finding(
        Reason.BLOCKED if is_blocked else Reason.NOT_INDEXED, f"Its last visit ended as: {outcome}."
    )


def _place(document: Document, fold: Sequence[Member], state: State, context: Context) -> Finding:
    def passes(*clauses: str) -> bool:
        asked = {"q": term("id", document.id), "fq": clauses, "rows": "0"}
        return bool(context.core.ask("select", asked)["response"]["numFound"])

    query, lang, results = state.solr_query, document.content.lang, state.results
    tagged = f"It is tagged {lang}, and the query was read as {', '.join(state.languages)}."
    aside = "" if lang in state.languages else f" {tagged}"
    ranks = {hit.id: rank for rank, hit in enumerate(results.hits, 1)}
    lacking, has_some = _lacking(document.id, state, context)
    lacks = f"It lacks the required word{'s' * (len(lacking) > 1)} {', '.join(lacking)}."
    if rank := ranks.get(document.id):
        is_relaxed = lacking and (results.with_all_words or 0) < results.total
        detail = f"It is at {rank:,} of {results.total:,}.{f' {lacks}' if is_relaxed else aside}"
        return Finding(Reason.RANKED, detail, rank=rank)
    if shown := next((member for member in fold if member.id in ranks), None):
        return _folded(next(m for m in fold if m.id == document.id), shown, ranks[shown.id])
    if not passes():
        return Finding(Reason.NOT_INDEXED, "It is stored, and is on its way to Solr.")
    is_match = query is not None and passes(query.match)
    is_cut_off = is_match and results.total > max(len(ranks), results.with_all_words or 0)
    if lacking and has_some and not is_cut_off:
        return Finding(Reason.LACKS_WORD, f"{lacks} {_why_required(state)}{aside}")
    if query is None or not is_match:
        if {passage.lang for passage in document.content.paragraphs}.isdisjoint(state.languages):
            return Finding(
                Reason.OTHER_LANGUAGE, f"{tagged} None of the query's words is in it as typed."
            )
        stems = ", ".join(found.stem for found in state.terms[state.lang])
        detail = f"Its title, text and anchors do not match the stems {stems}."
        return Finding(Reason.NO_MATCH, f"{lacks} {detail}" if lacking else detail)
    if not passes(*query.filters_behind(results)):
        return Finding(
            Reason.FILTERED,
            "It matches, but a quoted phrase, an exclusion or a filter rules it out.",
        )
    return Finding(
        Reason.RANKED, f"It is below the first {len(ranks):,} of {results.total:,}.{aside}"
    )


def _lacking(document: str, state: State, context: Context) -> tuple[list[str], bool]:
    """Return the required keywords that it has under no variant, and whether it has any other."""
    required = [keyword for keyword in state.keywords if keyword.is_required]
    clauses = [keyword_clause(k, state.boosts, context.pages_by_language) for k in required]
    asked: Parameters = {
        "q": term("id", document),
        "rows": 0,
        "facet": "true",
        "facet.query": clauses,
    }
    counts = context.core.ask("select", asked)["facet_counts"]["facet_queries"]
    lacking = [f"“{k.text}”" for k, c in zip(required, clauses, strict=True) if not counts[c]]
    return lacking, len(lacking) < len(required)


def _why_required(state: State) -> str:
    results = state.results
    if results.total > (results.with_all_words or 0):
        return "The query was relaxed, but not so far."
    return f"Only the pages with every required word are shown: {results.total:,}."


def _folded(own: Member, shown: Member, rank: int) -> Finding:
    if own.page and shown.page and own.lang != shown.lang:
        detail = f"Its {shown.lang} edition, {shown.id}, stands for it at {rank:,}."
        return Finding(Reason.OTHER_EDITION, detail)
    return Finding(
        Reason.FILTERED, f"It is a near copy of {shown.id}, which has its place at {rank:,}."
    )
