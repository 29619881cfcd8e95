"""All that an assessor sees of one query: its stages, hits, metrics and history."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from anvesh.errors import AnveshError
from anvesh.wordnet import Synset
from anvesh.wordnet.lookup.synsets import synsets_of
from query.context import Context
from query.hits import Hit
from query.pipeline import Trace
from query.state import SolrQuery, State, Translation
from tracker.corrections.assessment import Assessment
from tracker.corrections.editors import EDITORS
from tracker.corrections.editors.editor import Control, assignments
from tracker.diagnosis.score_explanation import Explanation, ScorePart, explain
from tracker.judging.editions import Folds, judged_as, judged_folds, with_gains
from tracker.judging.grades import Grade
from tracker.judging.judgements import grades_by, grades_by_assessor
from tracker.metrics import Ranking, measure
from tracker.queries.query_sets import Query

SHOWN = 25
CUTOFFS = (5, 10, 25)


@dataclass(frozen=True, slots=True)
class StageRow:
    stage: str
    title: str
    # As a correction would be written. `hint` is None for a stage that takes none.
    output: str
    hint: str | None
    milliseconds: float
    correction: str | None
    is_right: bool | None
    explanation: str = ""
    # The page's fields for it. None if it has the line instead.
    controls: list[Control] | None = None
    # Why the stored correction cannot be applied now.
    fault: str | None = None


@dataclass(frozen=True, slots=True)
class SenseRow:
    word: str
    concept: str | None
    # Each of the word's concepts, with its words and its gloss.
    options: dict[str, str]


@dataclass(frozen=True, slots=True)
class CarriedGrade:
    """The grade of another edition or a near duplicate, which counts until a hit has its own."""

    document: str
    grade: Grade


@dataclass(frozen=True, slots=True)
class HitRow:
    rank: int
    hit: Hit
    grade: Grade | None
    # Its rank in the baseline revision, if it was in that one's top 100.
    rank_before: int | None
    shares: list[ScorePart]
    # The document that earned the score: the hit, or another edition or near duplicate of it.
    scored_as: str = ""
    carried: CarriedGrade | None = None


@dataclass(frozen=True, slots=True)
class RevisionRow:
    number: int
    made_at: float
    change: str
    corrections: Mapping[str, str]
    metrics: dict[str, float]


@dataclass(frozen=True, slots=True)
class Metrics:
    """By this assessor's own judgements. An unjudged page counts as irrelevant."""

    metrics: dict[str, float]
    # By cut-off: how many of the first 5, 10 and 25 results have no judgement.
    unjudged: dict[int, int]
    history: list[RevisionRow]
    # Each metric's gain over the revision before this one, and over revision 0.
    since_previous: dict[str, float] = field(default_factory=dict)
    since_first: dict[str, float] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Worksheet:
    query: Query
    languages: Mapping[str, float]
    stages: list[StageRow]
    senses: list[SenseRow]
    translations: tuple[Translation, ...]
    solr_query: SolrQuery | None
    total: int
    hits: list[HitRow]
    compared_with: int | None
    # The baseline revision's top ten, each with its current rank.
    before: list[tuple[Hit, int | None]]
    figures: Metrics


def metrics_of(assessment: Assessment, ranking: Ranking | None = None) -> Metrics:
    ranking = assessment.ranking(assessment.corrections()) if ranking is None else ranking
    (grades, folds), history = _grades(assessment), assessment.history()
    gains = {name: grade.gain for name, grade in grades.items()}
    cases = [with_gains(r, gains, folds) for r in (ranking, *(r.ranking for r in history))]
    now, *then = measure(cases)

    def since(number: int) -> dict[str, float]:
        return {name: now[name] - then[number][name] for name in now} if len(then) > 1 else {}

    return Metrics(
        metrics=now,
        unjudged={
            cutoff: sum(name not in cases[0][1] for name in ranking[:cutoff]) for cutoff in CUTOFFS
        },
        since_previous=since(-2),
        since_first=since(0),
        history=[
            RevisionRow(r.number, r.made_at, r.change, r.corrections, metrics)
            for r, metrics in zip(history, then, strict=True)
        ],
    )


def worksheet_of(
    assessment: Assessment, shown: int = SHOWN, against: int | None = None
) -> Worksheet:
    """Compare with the revision `against`, or else with the one before the last change."""
    history, corrections, (grades, folds) = (
        assessment.history(),
        assessment.corrections(),
        _grades(assessment),
    )
    if against is None and len(history) > 1:
        against = len(history) - 2
    if against is not None and not 0 <= against < len(history):
        raise AnveshError(f"This query has no revision {against}.")
    faults: dict[str, str] = {}
    trace = assessment.trace(corrections, shown, in_full=True, faults=faults)
    state, hits = trace.state, trace.state.results.hits
    ranked = assessment.trace(corrections).state.results.hits
    context = assessment.searcher.context(sees_private=True)
    explanations = explain(state, context)
    # Search again now, so that a rank change comes from the correction and not the crawl.
    earlier = (
        {}
        if against is None
        else _ranks(assessment.trace(history[against].corrections).state.results.hits)
    )
    before = (
        ()
        if against is None
        else assessment.trace(history[against].corrections, 10, in_full=True).state.results.hits
    )
    ranks, ranking = _ranks(ranked), [hit.id for hit in ranked]
    judged = judged_as(ranking, {name: grade.gain for name, grade in grades.items()}, folds)

    def hit_row(rank: int, hit: Hit) -> HitRow:
        why, by = explanations.get(hit.id, Explanation(hit.id, [])), judged.get(hit.id, hit.id)
        carried = None if by == hit.id else CarriedGrade(by, grades[by])
        was = earlier.get(hit.fold)
        return HitRow(rank, hit, grades.get(hit.id), was, why.shares, why.document, carried)

    return Worksheet(
        query=assessment.query,
        languages=state.languages,
        stages=_stage_rows(trace, corrections, assessment.verdicts(), faults, context),
        senses=_sense_rows(state, context),
        translations=state.translations,
        solr_query=state.solr_query,
        total=state.results.total,
        hits=[hit_row(rank, hit) for rank, hit in enumerate(hits, 1)],
        compared_with=against,
        before=[(hit, ranks.get(hit.fold)) for hit in before],
        figures=metrics_of(assessment, ranking),
    )


def _stage_rows(
    trace: Trace,
    corrections: Mapping[str, str],
    verdicts: Mapping[str, bool],
    faults: Mapping[str, str],
    context: Context,
) -> list[StageRow]:
    rows = []
    for step in trace.steps:
        editor = EDITORS.get(step.stage)
        controls = editor.controls(trace.state, context) if editor and editor.controls else None
        if controls and step.stage == "retrieve":  # The results do not tell what was chosen.
            chosen = assignments(corrections.get(step.stage, ""))
            controls = [replace(c, value=chosen.get(c.name, c.value)) for c in controls]
        rows.append(
            StageRow(
                stage=step.stage,
                title=editor.title if editor else step.stage.title(),
                output=editor.show(trace.state) if editor else _summary(step.stage, trace.state),
                hint=editor.hint if editor else None,
                milliseconds=step.seconds * 1000,
                correction=corrections.get(step.stage),
                is_right=verdicts.get(step.stage),
                explanation=editor.explain(trace.state) if editor else "",
                controls=controls,
                fault=faults.get(step.stage),
            )
        )
    return rows


def _sense_rows(state: State, context: Context) -> list[SenseRow]:
    chosen = {found.word: found.concept for found in state.meanings.get(state.lang, ())}
    senses = context.senses((w.text for w in state.words[state.lang] if w.weight == 1), state.lang)
    with context.store.database.read() as connection:
        english = synsets_of(
            connection, {s.synset.concept for own in senses.values() for s in own}, ["en"]
        )

    def told(synset: Synset) -> str:
        gloss = synset.gloss or english.get((synset.concept, "en"), synset).gloss
        return ": ".join(filter(None, (", ".join(synset.words[:4]), gloss)))

    return [
        SenseRow(word, chosen.get(word), {s.synset.concept: told(s.synset) for s in own})
        for word, own in senses.items()
        if own
    ]


def _summary(stage: str, state: State) -> str:
    if stage == "answer":
        found = state.answer
        return f"{found.text}, from {found.id}: {found.sentence.text}" if found else "None is sure."
    if stage == "pin":
        return f"Pinned: {', '.join(state.pinned)}" if state.pinned else "No page is pinned."
    if stage == "semantic":
        query = state.solr_query
        if query and query.neighbours:
            nearest = query.neighbours[0]
            return (
                f"{len(query.neighbours)} pages are near in meaning. The nearest has a cosine of "
                f"{nearest.similarity:.2f}, which adds {nearest.lift:.1f} to its score."
            )
        return (query and query.meaning_failure) or "Meaning plays no part in this search."
    return "The Solr query" if state.solr_query else "Nothing to search for"


def _grades(assessment: Assessment) -> tuple[dict[str, Grade], Folds]:
    key = assessment.query.key
    with assessment.searcher.index.database.read() as connection:
        opinions = grades_by_assessor(connection, [key])
        return grades_by(assessment.assessor, opinions, key), judged_folds(connection, opinions)


def _ranks(hits: Sequence[Hit]) -> dict[str, int]:
    """By fold, so that a page has not moved if only its edition has changed."""
    return {hit.fold: rank for rank, hit in enumerate(hits, 1)}
