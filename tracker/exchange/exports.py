"""Writes a set's queries, its judgements or a run, in forms that the imports read back."""

import html
import json
from collections.abc import Iterable, Iterator, Mapping, Sequence

from anvesh.errors import AnveshError
from anvesh.files.cells import guarded, spreadsheet_csv
from query.searcher import Searcher
from tracker.exchange import Content, Format
from tracker.exchange.trec import run_lines, trec_id
from tracker.judging.judgements import Opinions, grades_by_assessor, team_gains
from tracker.queries.query_sets import Query, members
from tracker.reports.runs import load_run


def export(
    searcher: Searcher, set_name: str, content: Content, form: Format, run: str, assessor: str
) -> str:
    with searcher.index.database.read() as connection:
        queries = members(connection, set_name)
        opinions = grades_by_assessor(connection, (query.key for query in queries.values()))
    if content is Content.QUERIES:
        rows = ((name, query.text, _stated(query)) for name, query in queries.items())
        return (
            _lines(_topics(queries))
            if form is Format.TREC
            else _records(form, ("id", "text", "lang"), rows)
        )
    if content is Content.JUDGEMENTS:
        header = ("query_id", "query", "lang", "document", "grade", "assessor")
        return (
            _lines(_qrels(queries, opinions))
            if form is Format.TREC
            else _records(form, header, _judgements(queries, opinions))
        )
    if form is not Format.TREC:
        raise AnveshError("A run is exported in TREC's format.")
    rankings = load_run(searcher, run, set(queries.values()), assessor)
    scored = (
        (name, [(i, -float(n)) for n, i in enumerate(rankings.get(q.key, ()), 1)])
        for name, q in queries.items()
    )
    return _lines(line for name, found in scored for line in run_lines(name, found))


def _topics(queries: Mapping[str, Query]) -> Iterator[str]:
    for name, query in queries.items():
        lang = f' lang="{query.lang}"' if query.lang_given else ""
        number, title = (html.escape(text, quote=False) for text in (trec_id(name), query.text))
        yield f"<top{lang}>\n<num>{number}</num>\n<title>{title}</title>\n</top>"


def _qrels(queries: Mapping[str, Query], opinions: Opinions) -> Iterator[str]:
    """Qrels hold one grade for each document, so they get the team's consensus."""
    gains = team_gains(opinions)
    for name, query in queries.items():
        yield from (
            f"{trec_id(name)} 0 {trec_id(i)} {gain}" for i, gain in gains.get(query.key, {}).items()
        )


def _judgements(queries: Mapping[str, Query], opinions: Opinions) -> Iterator[Sequence[str]]:
    for name, query in queries.items():
        for document, grades in opinions.get(query.key, {}).items():
            yield from (
                (name, query.text, _stated(query), document, grade, by)
                for by, grade in grades.items()
            )


def _records(form: Format, header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    if form is Format.JSONL:
        return _lines(
            json.dumps(dict(zip(header, row, strict=True)), ensure_ascii=False) for row in rows
        )
    return spreadsheet_csv([header, *(map(guarded, row) for row in rows)])


def _stated(query: Query) -> str:
    return query.lang if query.lang_given else ""


def _lines(lines: Iterable[str]) -> str:
    return "".join(f"{line}\n" for line in lines)
