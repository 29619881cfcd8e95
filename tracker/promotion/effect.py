"""What a proposal would do to every judged query of its language."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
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
    with trial_context(searcher, lang, proposal.resources) as trial:
        return effect_in(searcher, trial, lang, proposal.resources, typed)


@contextmanager
def trial_context(searcher: Searcher, lang: str, added: Sequence[Resource]) -> Iterator[Context]:
    """Yield the context that searches would have if these were accepted."""
    context = searcher.context(sees_private=True)
    with searcher.index.database.read() as connection:
        resources = [*accepted_resources(connection).get(lang, ()), *added]
    kept = [
        folder
        for folder in context.packs[lang].folders
        if folder.parent != searcher.index.home.promoted
    ]
    with tempfile.TemporaryDirectory() as scratch:
        write_pack(Path(scratch, lang), resources)
        yield context.with_packs({**context.packs, lang: read_pack([*kept, Path(scratch, lang)])})


def effect_in(
    searcher: Searcher, trial: Context, lang: str, added: Sequence[Resource], words: Sequence[str]
) -> Comparison:
    """Compare on the judged queries of the language, and on any others with one of `words`."""
    with searcher.index.database.read() as connection:
        queries, gains = judged_queries(connection, lang, words)
        folds = judged_folds(connection, gains)
    before = search_run(searcher.context(sees_private=True), queries)
    after = search_run(trial, queries, lambda _: {"stem": partial(_restemmed, lang, added)})
    return compare(queries, gains, before, after, folds)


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
