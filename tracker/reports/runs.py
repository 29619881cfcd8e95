"""Runs: a ranking for each query of a set, kept under a name so that two can be compared."""

import time
from collections.abc import Callable, Collection, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import sqlalchemy as sa

from anvesh.errors import AnveshError
from query.context import Context
from query.pipeline import Corrections, run_pipeline
from query.searcher import Searcher
from tracker.corrections.editors import as_corrections
from tracker.corrections.revisions import revisions_of
from tracker.metrics import Ranking
from tracker.queries.query_sets import Query
from tracker.tables import runs

# The two live runs, which are searched on demand.
PUBLIC, CORRECTED = "Public search", "My corrections"

# Rankings by query key.
Run = Mapping[str, Ranking]


@dataclass(frozen=True, slots=True)
class SavedRun:
    name: str
    queries: int
    made_at: float


def search_run(
    context: Context,
    queries: Collection[Query],
    corrections: Callable[[Query], Corrections] = lambda _: {},
) -> Run:
    def ranking(query: Query) -> Ranking:
        state = run_pipeline(query.request(), context, corrections(query)).state
        return [hit.id for hit in state.results.hits]

    with ThreadPoolExecutor(2) as pool:  # Leave capacity for public search.
        return dict(zip((query.key for query in queries), pool.map(ranking, queries), strict=True))


def load_run(searcher: Searcher, name: str, queries: Collection[Query], assessor: str) -> Run:
    """Return a saved or a live run, for those of these queries that it covers."""
    keys = {query.key for query in queries}
    with searcher.index.database.read() as connection:
        if name not in (PUBLIC, CORRECTED):
            saved = dict(
                connection.execute(
                    sa.select(runs.c.query, runs.c.ranking).filter_by(name=name)
                ).all()
            )
            if not saved:
                raise AnveshError(f'There is no run called "{name}".')
            return {key: ranking for key, ranking in saved.items() if key in keys}
        history = revisions_of(connection, keys, assessor) if name == CORRECTED else []
    latest = {revision.query: revision.corrections for revision in history}
    return search_run(
        searcher.context(sees_private=True),
        queries,
        lambda query: as_corrections(latest.get(query.key, {})),
    )


def save_run(connection: sa.Connection, name: str, run: Run) -> None:
    if name in (PUBLIC, CORRECTED, *(saved.name for saved in saved_runs(connection))):
        raise AnveshError(f'There is a run called "{name}" already. Choose another name.')
    if not run:
        raise AnveshError("There are no queries to run.")
    now = time.time()
    connection.execute(
        runs.insert(),
        [{"name": name, "query": k, "made_at": now, "ranking": r} for k, r in run.items()],
    )


def saved_runs(connection: sa.Connection) -> list[SavedRun]:
    newest = sa.func.max(runs.c.made_at)
    listed = (
        sa.select(runs.c.name, sa.func.count(), newest).group_by("name").order_by(newest.desc())
    )
    return [SavedRun(*row) for row in connection.execute(listed)]


def delete_run(connection: sa.Connection, name: str) -> None:
    if not connection.execute(runs.delete().filter_by(name=name)).rowcount:
        raise AnveshError(f'There is no saved run called "{name}".')
