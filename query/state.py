"""A query as it passes through the pipeline. Each stage fills in one field."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from query.request import Request
from query.results import Results


@dataclass(frozen=True, slots=True)
class Parsed:
    text: str = ""
    # Whether the query was over a limit, and lost its end.
    shortened: bool = False


@dataclass(frozen=True, slots=True)
class Word:
    """One word of the query, as Solr analyses it in one language."""

    typed: str
    normal: str
    stem: str


@dataclass(frozen=True, slots=True)
class SolrQuery:
    query: str
    filters: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class State:
    request: Request
    parsed: Parsed = field(default_factory=Parsed)
    # The languages to read the query in, with their probabilities, the likeliest first.
    languages: Mapping[str, float] = field(default_factory=dict)
    stems: Mapping[str, tuple[Word, ...]] = field(default_factory=dict)
    solr_query: SolrQuery | None = None
    results: Results = field(default_factory=Results)
