"""Query sets, judgements and runs, in and out of files."""

from enum import StrEnum


class Content(StrEnum):
    QUERIES = "queries"
    JUDGEMENTS = "judgements"
    RUN = "run"


class Format(StrEnum):
    CSV = "csv"
    JSONL = "jsonl"
    TREC = "trec"
