"""The commands that search: `search`, `run` and `eval`."""

import json
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer
from rich.console import Console
from rich.text import Text

from anvesh.errors import AnveshError
from anvesh.progress import say
from app.commands import AsJson, current_index, home_of
from query.hits import Highlighted
from query.request import (
    MAX_PAGE_SIZE,
    Order,
    Request,
    optional_day,
    optional_path,
    optional_tag,
    tag_list,
    topic_list,
    type_list,
)

if TYPE_CHECKING:
    from query.searcher import Searcher

To = Annotated[str, typer.Option(help="Only pages in these languages, as in mr,hi.")]
Count = Annotated[int, typer.Option("-n", min=1, max=MAX_PAGE_SIZE, help="How many results.")]
Queries = Annotated[Path, typer.Argument(help="JSON Lines or CSV with _id, text and maybe lang.")]


def search(
    context: typer.Context,
    text: Annotated[list[str], typer.Argument(help="The query.")],
    lang: Annotated[str, typer.Option(help="The query's language. Detected if left out.")] = "",
    to: To = "",
    path: Annotated[str, typer.Option(help="Only pages whose path begins so, as in /mr/.")] = "",
    types: Annotated[
        str, typer.Option("--type", help="Only these types or extensions, as in pdf,slides,docx.")
    ] = "",
    topic: Annotated[str, typer.Option(help="Only these topics, as in sport,health.")] = "",
    count: Count = 10,
    page: Annotated[int, typer.Option(min=1, help="Which page of results.")] = 1,
    since: Annotated[
        str,
        typer.Option(
            help="Only pages dated from this day, or in the past day, week, month or year."
        ),
    ] = "",
    until: Annotated[str, typer.Option(help="Only pages dated up to this day.")] = "",
    sort: Annotated[Order, typer.Option(help="Pages with no date come last.")] = Order.RELEVANCE,
    copies: Annotated[
        bool, typer.Option("--copies", help="List near-duplicates separately.")
    ] = False,
    literal: Annotated[
        bool, typer.Option("--literal", help="Neither respell Latin letters nor correct slips.")
    ] = False,
    as_json: AsJson = False,
    trace: Annotated[bool, typer.Option("--trace", help="Show every stage's output.")] = False,
) -> None:
    """Search the index."""
    from query.web.response import Answer

    request = Request(
        " ".join(text),
        optional_tag(lang),
        tag_list([to]),
        page=page,
        size=count,
        path=optional_path(path),
        types=type_list([types]),
        topics=topic_list([topic]),
        since=optional_day(since),
        until=optional_day(until),
        order=sort,
        with_copies=copies,
        as_typed=literal,
        sees_private=True,
    )
    with _searcher(context) as searcher:
        traced = searcher.search(request)
        answer = Answer.of(traced, searcher.suggest(traced.state), with_trace=trace)
    if as_json:
        print(answer.model_dump_json(indent=2))
        return
    out = Console(highlight=False, markup=False, emoji=False, soft_wrap=True)
    for step in answer.trace or ():
        shown = "" if step.stage == "retrieve" else json.dumps(step.output, ensure_ascii=False)
        out.print(f"{step.stage} ({step.milliseconds:.1f} ms) {shown}")
    if searched := answer.read_as or answer.corrected:
        say(f"Showing results for {searched}. To search for what you typed, add --literal.")
    if found := traced.state.answer:
        out.print(found.text, style="bold")
        out.print("  ", _styled(found.sentence))
        out.print(f"   {found.url or found.id}", style="dim", end="\n\n")
    for rank, hit in enumerate(traced.state.results.hits, request.start + 1):
        out.print(
            f"{rank}.",
            _styled(hit.title) or hit.id,
            f"[{hit.lang}]" + " (pinned)" * hit.pinned,
            style="bold",
        )
        out.print(f"   {hit.url or hit.id}  {(hit.date or '')[:10]}".rstrip(), style="dim")
        out.print("  ", _styled(hit.snippet), end="\n\n")
    say(f"Pages found: {answer.total:,}")
    for name, counts in (
        ("Types", answer.types),
        ("Folders", answer.folders),
        ("Topics", answer.topics),
    ):
        if len(counts) > 1:
            say(f"{name}: " + ", ".join(f"{value} {n:,}" for value, n in list(counts.items())[:10]))
    if answer.relaxed:
        say("No page has the quoted words together, so they were searched for apart.")
    if answer.with_all_words is not None and answer.with_all_words < answer.total:
        say(f"With all the words: {answer.with_all_words:,}")
    if answer.suggestion and not answer.corrected:
        say(f"Did you mean: {answer.suggestion}")


def run(context: typer.Context, queries: Queries, to: To = "", count: Count = 100) -> None:
    """Search a batch of queries, and print a TREC run."""
    from tracker.exchange.batch_search import search_all
    from tracker.exchange.topics import read_topics
    from tracker.exchange.trec import run_lines

    topics, wanted = read_topics(queries), tag_list([to])
    with _searcher(context) as searcher:
        for topic, hits in search_all(searcher, topics, wanted, count):
            for line in run_lines(topic.id, ((hit.id, hit.score) for hit in hits)):
                print(line)


def evaluate(
    context: typer.Context,
    queries: Queries,
    qrels: Annotated[Path, typer.Argument(help="Judgements: query, 0, document, grade.")],
    to: To = "",
    as_json: AsJson = False,
) -> None:
    """Search a batch of queries, and print how well the results match the judgements."""
    from tracker import metrics
    from tracker.exchange import trec
    from tracker.exchange.batch_search import search_all
    from tracker.exchange.topics import read_topics

    topics, judgements, wanted = read_topics(queries), trec.read_qrels(qrels), tag_list([to])
    judged = [topic for topic in topics if trec.trec_id(topic.id) in judgements]
    if not judged:
        raise AnveshError(f"No query in {queries} has a judgement in {qrels}. Do their ids agree?")
    with _searcher(context) as searcher:
        found = search_all(searcher, judged, wanted, depth=metrics.DEPTH)
        rankings = {trec.trec_id(t.id): [trec.trec_id(hit.id) for hit in hits] for t, hits in found}
    figures = metrics.evaluate(judgements, rankings)
    say(f"Averaged over the {len(judged):,} of {len(topics):,} queries that are judged.")
    lines = (f"{name}\t{value:.4f}" for name, value in figures.items())
    print(json.dumps(figures) if as_json else "\n".join(lines))


def _styled(marked: Highlighted) -> Text:
    return Text.assemble(*((piece, "yellow" if hit else "") for piece, hit in marked.pieces()))


@contextmanager
def _searcher(context: typer.Context) -> Iterator["Searcher"]:
    from query.searcher import Searcher

    with current_index(home_of(context)) as index, closing(Searcher(index)) as searcher:
        yield searcher
