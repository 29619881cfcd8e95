"""One assessor's work on one query: their judgements, corrections and stage verdicts."""

from collections.abc import Mapping, MutableMapping
from dataclasses import dataclass, replace
from typing import Any, Self

import sqlalchemy as sa

from anvesh.errors import AnveshError
from anvesh.languages.text import clean
from anvesh.store.database import key_of, upsert
from query.pipeline import Trace
from query.request import MAX_CHARACTERS, Request
from query.searcher import Searcher
from query.stages import STAGES
from query.state import State
from tracker.corrections.editors import EDITORS, as_corrections
from tracker.corrections.revisions import Revision, add_revision, revisions_of
from tracker.judging import judgements
from tracker.judging.document_ids import document_ids
from tracker.judging.grades import Grade
from tracker.metrics import DEPTH, Ranking
from tracker.queries.query_sets import Query, find_queries, query_text, store_queries
from tracker.tables import verdicts


@dataclass(frozen=True)
class Assessment:
    searcher: Searcher
    assessor: str
    query: Query

    @classmethod
    def open(cls, searcher: Searcher, assessor: str, text: str, lang: str | None = None) -> Self:
        text = query_text(text)
        with searcher.index.database.read() as connection:
            known = find_queries(connection, [key_of(text)]).get(key_of(text))
        is_settled = known and (known.lang_given or not lang)
        return cls(
            searcher, assessor, known if known and is_settled else new_query(searcher, text, lang)
        )

    def history(self) -> list[Revision]:
        with self.searcher.index.database.read() as connection:
            return revisions_of(connection, [self.query.key], self.assessor)

    def corrections(self) -> Mapping[str, str]:
        return next((revision.corrections for revision in reversed(self.history())), {})

    def trace(
        self,
        corrections: Mapping[str, str],
        size: int = DEPTH,
        *,
        in_full: bool = False,
        faults: MutableMapping[str, str] | None = None,
    ) -> Trace:
        return self.searcher.search(
            self.query.request(size, ranking_only=not in_full), as_corrections(corrections, faults)
        )

    def ranking(self, corrections: Mapping[str, str]) -> Ranking:
        return [hit.id for hit in self.trace(corrections).state.results.hits]

    def judge(self, document: str, grade: Grade | None) -> None:
        """None withdraws the judgement."""
        with self.searcher.index.database.write() as connection:
            store_queries(connection, self.query)
            document = document_ids(connection, [document])[document]
            if grade:
                judged = judgements.Judgement(self.assessor, self.query.key, document, grade)
                judgements.store_judgements(connection, [judged])
            else:
                judgements.withdraw(connection, self.assessor, self.query.key, document)
        self._begin_history()  # After the judgement is stored, because this needs Solr.

    def correct(self, stage: str, text: str | None) -> None:
        """Replace one stage's output; None clears its correction. Other corrections stay."""
        if stage not in EDITORS:
            raise AnveshError(f"The stages that can be corrected are {', '.join(EDITORS)}.")
        if text and len(text) > MAX_CHARACTERS:
            raise AnveshError(f"A correction has at most {MAX_CHARACTERS:,} characters.")
        editor, present = EDITORS[stage], self.corrections()
        others = {name: value for name, value in present.items() if name != stage}
        uncorrected = self.trace(others).state
        reduced = (
            None
            if text is None
            else editor.correction(clean(text), present.get(stage, ""), uncorrected)
        )
        if reduced is None:
            if stage in present:
                self._revise(f"{editor.title}: cleared", others)
        elif reduced != present.get(stage):
            without = [hit.id for hit in uncorrected.results.hits]
            change = f"{editor.title}: {reduced or 'nothing'}"
            self._revise(change, others | {stage: reduced}, stage, without)

    def return_to(self, number: int) -> None:
        """Restore an earlier revision's corrections, as a new revision. The first has none."""
        history = self.history()
        if not 0 <= number < max(len(history), 1):
            raise AnveshError(f"This query has no revision {number}.")
        if history and history[number].corrections != history[-1].corrections:
            self._revise(f"Back to revision {number}", history[number].corrections)

    def mark(self, stage: str, is_right: bool | None) -> None:
        """Record whether a stage's own output was right. None withdraws the verdict."""
        if stage not in (known.name for known in STAGES):
            raise AnveshError(f"There is no stage called {clean(stage)}.")
        key = {"query": self.query.key, "assessor": self.assessor, "stage": stage}
        with self.searcher.index.database.write() as connection:
            store_queries(connection, self.query)
            connection.execute(verdicts.delete().filter_by(**key))
            if is_right is not None:
                insert = upsert(connection, verdicts).values(**key, is_right=is_right)
                connection.execute(insert.on_conflict_do_nothing())

    def verdicts(self) -> dict[str, bool]:
        mine = sa.select(verdicts.c.stage, verdicts.c.is_right).filter_by(
            query=self.query.key, assessor=self.assessor
        )
        with self.searcher.index.database.read() as connection:
            return dict(connection.execute(mine).all())

    def _begin_history(self) -> None:
        if not self.history():
            self._record(
                Revision(self.query.key, self.assessor, "No corrections", {}, self.ranking({})), 0
            )

    def _revise(
        self,
        change: str,
        corrections: Mapping[str, str],
        stage: str | None = None,
        without: Ranking | None = None,
    ) -> None:
        faults: dict[str, str] = {}
        ranking = [hit.id for hit in self.trace(corrections, faults=faults).state.results.hits]
        if stage and stage in faults:
            raise AnveshError(faults[stage])
        self._begin_history()
        self._record(
            Revision(self.query.key, self.assessor, change, corrections, ranking, stage, without),
            None,
        )

    def _record(self, revision: Revision, number: int | None) -> None:
        with self.searcher.index.database.write() as connection:
            store_queries(connection, self.query)
            add_revision(connection, revision, number)


def new_query(searcher: Searcher, text: str, lang: str | None) -> Query:
    """If no language is given, store the one that the pipeline detects now."""
    if lang:
        return Query(text, lang, lang_given=True)
    return Query(text, read_query(searcher, Request(text, sees_private=True)).lang)


def read_query(searcher: Searcher, request: Request) -> State:
    """Run the stages up to the one that identifies the language."""
    context, state = searcher.context(sees_private=request.sees_private), State(request)
    for stage in STAGES:
        output: Any = stage.run(state, context)
        if (state := replace(state, **{stage.writes: output})).languages:
            break
    return state
