"""Measures the CPU time that the query log adds to `/api/search`, with it on and off in one run.

Requests go straight to the application. The time of Solr and of the network is left out, so the
share is larger than the one that a reader meets.
"""

import asyncio
import time
from collections import defaultdict
from itertools import islice
from pathlib import Path
from urllib.parse import urlencode

import typer
from fastapi import FastAPI
from starlette.types import Message

from app.server import web_app
from benchmarks.report import print_table
from benchmarks.sandbox import scratch_home
from benchmarks.speed.corpus import Corpus
from benchmarks.speed.indexing import RECORDS, by_anvesh, write_records
from indexer.index import open_index
from query.log_events import Event
from query.searcher import Searcher
from tracker.insights.recorder import Recorder

# The log is written once a turn, as it is once a second at this many searches a second.
_TURN = 20


async def _search(app: FastAPI, text: str) -> None:
    async def receive() -> Message:
        return {"type": "http.request"}

    async def check(message: Message) -> None:
        assert message.get("status", 200) == 200

    scope = {"type": "http", "method": "GET", "path": "/api/search", "client": ("127.0.0.1", 1)}
    query = urlencode({"q": text}).encode()
    await app(scope | {"query_string": query, "headers": [(b"host", b"localhost")]}, receive, check)


async def _measure(searcher: Searcher, texts: list[str]) -> dict[str, float]:
    """Each text is searched once to fill the caches, and then both ways, in alternating order."""
    app, recorder = (
        web_app(searcher),
        Recorder(searcher.index.database, searcher.index.home.settings),
    )
    seconds: dict[str, float] = defaultdict(float)
    events: list[Event] = []
    for number, text in enumerate(texts, 1):
        for mode in ("warm-up", *(("on", "off") if number % 2 else ("off", "on"))):
            app.state.log_event = events.append if mode == "on" else None
            started = time.process_time()
            await _search(app, text)
            seconds[mode] += time.process_time() - started
        if number % _TURN == 0:
            started = time.process_time()
            recorder.deliver(events, is_last=True)
            seconds["writing"] += time.process_time() - started
            events.clear()
    return seconds


def main(data: Path, documents: int = 300, searches: int = 200) -> None:
    with scratch_home() as home, open_index(home) as index:
        write_records(data, documents, path := home.path / RECORDS)
        by_anvesh(index, path)
        texts = [text for text, _ in islice(Corpus(path, home.packs()).queries(0), searches)]
        seconds = asyncio.run(_measure(Searcher(index), texts))
    off, on = seconds["off"], seconds["on"]
    rows = (("Off", off), ("On", on), ("On, with the writer's thread", on + seconds["writing"]))
    print_table(
        ["Log", "CPU ms a search", "Added"],
        ([name, f"{1000 * s / searches:.2f}", f"{s / off - 1:.1%}"] for name, s in rows),
    )


if __name__ == "__main__":
    typer.run(main)
