"""Writes one list of the figures as CSV for a spreadsheet."""

from enum import StrEnum

from anvesh.files.cells import as_text, spreadsheet_csv
from tracker.insights.figures import Insights

_OUTCOMES = "searches", "no_result", "no_click", "clicked"


class Listing(StrEnum):
    DAYS = "days"
    LANGUAGES = "languages"
    TOP_QUERIES = "top_queries"
    NO_RESULT_QUERIES = "no_result_queries"
    NO_CLICK_QUERIES = "no_click_queries"
    CLICK_POSITIONS = "click_positions"
    RESPONSE_TIMES = "response_times"
    SUGGESTED_SYNONYMS = "suggested_synonyms"


_COLUMNS = {
    Listing.DAYS: ("day", *_OUTCOMES),
    Listing.LANGUAGES: ("lang", *_OUTCOMES),
    Listing.CLICK_POSITIONS: ("position", "clicks"),
    Listing.RESPONSE_TIMES: ("up_to_milliseconds", "searches"),
    Listing.SUGGESTED_SYNONYMS: ("query", "retyped", "lang", "searches"),
}


def export(insights: Insights, listing: Listing) -> str:
    header = _COLUMNS.get(listing, ("query", "lang", *_OUTCOMES))
    rows = ([_cell(getattr(row, name)) for name in header] for row in getattr(insights, listing))
    return spreadsheet_csv([header, *rows])


def _cell(value: object) -> str:
    if isinstance(value, str):
        return as_text(value)
    return "more" if value is None else str(value)
