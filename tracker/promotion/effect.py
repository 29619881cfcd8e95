"""What a proposal would do to every judged query of its language."""

import tempfile
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

import sqlalchemy as sa

from anvesh.errors import AnveshError
from anvesh.languages.pack import read_pack
from query.context import Context
from query.request import tag_list
from query.searcher import Searcher
from query.state import ByLanguage, State, Term
from tracker.corrections.revisions import revisions_of
from tracker.judging.editions import judged_folds
from tracker.judging.judgements import grades_by_assessor, team_gains
from tracker.metrics import Gains
from tracker.promotion.proposals import Proposal, Status, accepted_resources, write_pack
from tracker.promotion.resources import Kind, Resource
from tracker.queries.query_sets import Query, members
from tracker.reports.comparison import Comparison, compare
from tracker.reports.runs import search_run


def judged_queries(
    connection: sa.Connection, lang: str, words: Sequence[str] = ()
) -> tuple[list[Query], dict[str, Gains]]:
    """Return those in the language, corrected to it or with one of `words`, and their gains."""
    known = members(connection)
    stated = {
        (r.query, r.assessor): r.corrections.get("identify", "")
        for r in revisions_of(connection, known)
    }
    corrected = {key for (key, _), text in stated.items() if tag_list(text.split())[:1] == (lang,)}
    queries = [
        query
        for key, query in known.items()
        if query.lang == lang
        or key in corrected
        or any(word in query.text.lower() for word in words)
    ]
    gains = team_gains(grades_by_assessor(connection, (query.key for query in queries)))
    return [query for query in queries if query.key in gains], gains


def effect_of(searcher: Searcher, proposal: Proposal) -> Comparison:
    """Compare public search with what it would be. New stems are tried on the queries alone:
    pages get theirs only when the index is rebuilt.
    """
    context, lang = searcher.context(sees_private=True), proposal.lang
    if proposal.status is Status.ACCEPTED or lang not in context.packs:
        raise AnveshError("That proposal is live already, or its language has no pack.")
    # These apply before a query's language is known, and may change it.
    typed = [r.entry for r in proposal.resources if r.kind in (Kind.READING, Kind.MISSPELLING)]
    with searcher.index.database.read() as connection:
        queries, gains = judged_queries(connection, lang, typed)
        folds = judged_folds(connection, gains)
        resources = [*accepted_resources(connection).get(lang, ()), *proposal.resources]
    kept = [
        folder
        for folder in context.packs[lang].folders
        if folder.parent != searcher.index.home.promoted
    ]
    with tempfile.TemporaryDirectory() as scratch:
        write_pack(Path(scratch, lang), resources)
        packs = {**context.packs, lang: read_pack([*kept, Path(scratch, lang)])}
        trial = context.with_packs(packs)
        restem = partial(_restemmed, lang, proposal.resources)
        after = search_run(trial, queries, lambda _: {"stem": restem})
    return compare(queries, gains, search_run(context, queries), after, folds)


def _restemmed(
    lang: str, resources: Sequence[Resource], state: State, context: Context
) -> ByLanguage[Term]:
    pack = context.packs[lang]
    normal = pack.spelling.normalise
    stems = {normal(r.entry): pack.stem_spelling(r.value) for r in resources if r.kind is Kind.STEM}
    return {
        tag: tuple(replace(t, stem=stems.get(t.normal, t.stem)) for t in terms)
        if tag == lang
        else terms
        for tag, terms in state.terms.items()
    }
