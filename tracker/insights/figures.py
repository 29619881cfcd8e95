"""Sums the daily counts over a period, for one language or for all."""

from bisect import bisect_left
from collections import Counter, defaultdict
from datetime import date, timedelta
from itertools import accumulate
from math import inf

import sqlalchemy as sa
from pydantic import BaseModel, Field

from anvesh.store.settings import Settings
from query.request import MAX_RANK
from tracker.insights import counts, store
from tracker.insights.retypings import SuggestedSynonym, suggested_synonyms
from tracker.tables import daily_queries, daily_totals


class Outcomes(BaseModel):
    searches: int
    no_result: int
    no_click: int = Field(description="Searches that had results, none of which was opened.")
    clicked: int


class DayFigures(Outcomes):
    day: date


class LanguageFigures(Outcomes):
    lang: str


class QueryFigures(Outcomes):
    query: str
    lang: str


class Position(BaseModel):
    position: int | None = Field(description="Of a search's first click. Null is past the tenth.")
    clicks: int


class ResponseTime(BaseModel):
    up_to_milliseconds: int | None = Field(description="Null for all that were slower.")
    searches: int


class Insights(BaseModel):
    is_on: bool
    kept_days: int
    since: date
    until: date
    lang: str | None
    totals: Outcomes
    days: list[DayFigures]
    languages: list[LanguageFigures] = Field(description="All of them, whatever `lang` is.")
    top_queries: list[QueryFigures]
    no_result_queries: list[QueryFigures]
    no_click_queries: list[QueryFigures] = Field(description="Most of their searches had no click.")
    click_positions: list[Position]
    response_times: list[ResponseTime]
    suggested_synonyms: list[SuggestedSynonym]

    def time_within(self, share: float) -> ResponseTime:
        """Return the first bar of the histogram by which this share of searches is answered."""
        reached = list(accumulate(bar.searches for bar in self.response_times))
        return self.response_times[bisect_left(reached, share * reached[-1])]


def read_insights(
    connection: sa.Connection, settings: Settings, days: int, lang: str | None, most: int
) -> Insights:
    """Each list has its `most` commonest entries."""
    days = min(days, settings.query_log_days)
    since = store.first_day(days)
    whole: Counter[str] = Counter()
    by_day: dict[date, Counter[str]] = {since + timedelta(n): Counter() for n in range(days)}
    by_language: dict[str, Counter[str]] = defaultdict(Counter)
    for row in connection.execute(daily_totals.select().where(daily_totals.c.day >= since)):
        by_language[row.lang][row.measure] += row.searches
        if lang in (None, row.lang):
            whole[row.measure] += row.searches
            by_day.get(row.day, Counter())[row.measure] += row.searches
    languages = [LanguageFigures(lang=tag, **_outcomes(c)) for tag, c in by_language.items()]
    top, no_result, no_click = _queries(connection, since, lang, most)
    return Insights(
        is_on=store.read_switch(connection, settings).is_on,
        kept_days=settings.query_log_days,
        since=since,
        until=max(by_day),
        lang=lang,
        totals=Outcomes(**_outcomes(whole)),
        days=[DayFigures(day=day, **_outcomes(counted)) for day, counted in by_day.items()],
        languages=sorted(languages, key=lambda figures: (-figures.searches, figures.lang)),
        top_queries=top,
        no_result_queries=no_result,
        no_click_queries=no_click,
        click_positions=[
            Position(position=place, clicks=whole[counts.position_measure(place or MAX_RANK)])
            for place in (*range(1, counts.LAST_POSITION + 1), None)
        ],
        response_times=[
            ResponseTime(
                up_to_milliseconds=bound, searches=whole[counts.time_measure(bound or inf)]
            )
            for bound in (*counts.TIME_BOUNDS_MILLISECONDS, None)
        ],
        suggested_synonyms=suggested_synonyms(connection, since, lang, most),
    )


def _outcomes(counted: Counter[str]) -> dict[str, int]:
    searches, no_result, clicked = (
        counted[name] for name in (counts.SEARCHES, counts.NO_RESULT, counts.CLICKED)
    )
    no_click = searches - no_result - clicked
    return {"searches": searches, "no_result": no_result, "no_click": no_click, "clicked": clicked}


def _queries(
    connection: sa.Connection, since: date, lang: str | None, most: int
) -> list[list[QueryFigures]]:
    """Return the commonest queries, those with no result, and those with no click."""
    row = daily_queries.c
    sums = (
        sa.select(
            row.query,
            row.lang,
            *(sa.func.sum(row[n]).label(n) for n in ("searches", "no_result", "clicked")),
            sa.func.sum(row.searches - row.no_result - row.clicked).label("no_click"),
        )
        .where(row.day >= since, row.lang == lang if lang else sa.true())
        .group_by(row.query, row.lang)
        .subquery()
    )
    lists = []
    for count, least in (
        (sums.c.searches, 0),
        (sums.c.no_result, 0),
        (sums.c.no_click, sums.c.clicked),
    ):
        chosen = sums.select().where(count > least).order_by(count.desc(), sums.c.query).limit(most)
        lists.append([QueryFigures(**found) for found in connection.execute(chosen).mappings()])
    return lists
