"""Lays out the bar charts of the insights page."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count

from tracker.insights.counts import TIME_BOUNDS_MILLISECONDS
from tracker.insights.figures import Insights, ResponseTime

_MOST_LABELS = 4


@dataclass(frozen=True, slots=True)
class Bar:
    name: str
    # What the axis says under it, if anything.
    label: str
    # One for each series, from the bottom.
    values: tuple[int, ...]


@dataclass(frozen=True, slots=True)
class Plot:
    heading: str
    # The name of each series, and its class in the stylesheet.
    series: Sequence[tuple[str, str]]
    bars: Sequence[Bar]

    @property
    def ticks(self) -> range:
        """Round values for the grid, of which the last is the top."""
        highest = max(1, *(sum(bar.values) for bar in self.bars))
        steps = (factor * 10**power for power in count() for factor in (1, 2, 5))
        step = next(step for step in steps if 4 * step >= highest)
        return range(0, highest + step, step)


def by_day(insights: Insights) -> Plot:
    days = insights.days
    step = -(-len(days) // _MOST_LABELS)
    bars = [
        Bar(
            f"{day.day:%-d %b %Y}",
            f"{day.day:%-d %b}" if number % step == step // 2 else "",
            (day.clicked, day.no_click, day.no_result),
        )
        for number, day in enumerate(days)
    ]
    series = ("Clicked", "by-text"), ("No click", "by-letters"), ("No result", "by-title")
    return Plot("Day", series, bars)


def by_position(insights: Insights) -> Plot:
    bars = [
        Bar(str(place.position or "11 or later"), str(place.position or "11+"), (place.clicks,))
        for place in insights.click_positions
    ]
    return Plot("Position", [("Clicks", "by-text")], bars)


def by_time(insights: Insights) -> Plot:
    bars = [
        Bar(time_name(bar), _time_label(bar.up_to_milliseconds), (bar.searches,))
        for bar in insights.response_times
    ]
    return Plot("Time", [("Searches", "by-address")], bars)


def _time_label(milliseconds: int | None) -> str:
    if milliseconds is None:
        return "more"
    return f"{milliseconds // 1000} s" if milliseconds >= 1000 else str(milliseconds)


def time_name(bar: ResponseTime) -> str:
    bound = bar.up_to_milliseconds
    return f"≤ {bound:,} ms" if bound else f"> {TIME_BOUNDS_MILLISECONDS[-1]:,} ms"
