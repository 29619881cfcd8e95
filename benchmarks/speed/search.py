"""Times `/api/search` on real articles beside stock Solr: one client, then eight."""

import subprocess
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, nullcontext
from itertools import islice, product, takewhile
from pathlib import Path
from typing import Annotated

import numpy as np
import requests
import typer

from anvesh.store.home import Home
from benchmarks.cross_language.lexicons import import_lexicons
from benchmarks.report import print_table
from benchmarks.sandbox import anvesh, scratch_home
from benchmarks.speed.corpus import Corpus
from benchmarks.speed.indexing import RECORDS, by_anvesh, write_records
from benchmarks.stock_solr import StockSolr
from indexer.index import Index, open_index
from indexer.solr.server.managed import ManagedSolr

_WARM_UP, _QUERIES, _QUERIES_PER_TURN, _CLIENTS = 600, 300, 10, 8

Ask = Callable[[str, str], object]


def timed(ask: Ask, queries: Iterable[tuple[str, str]]) -> list[float]:
    times = []
    for text, lang in queries:
        started = time.perf_counter()
        ask(text, lang)
        times.append(1000 * (time.perf_counter() - started))
    return times


def percentiles(times: list[float]) -> list[str]:
    return [f"{value:.1f}" for value in np.percentile(times, [50, 95])]


def api(address: str) -> Ask:
    session = requests.Session()
    session.trust_env = False

    def ask(text: str, lang: str) -> None:
        session.get(f"{address}api/search", params={"q": text}).raise_for_status()

    return ask


def side_by_side(asks: dict[str, Ask], corpus: Corpus) -> Iterator[list[str]]:
    """Interleave the systems, so that machine noise hits all alike. Each has its own queries."""
    for kind, count in (
        ("warm-up", _WARM_UP),
        ("keywords", _QUERIES),
        ("questions", _QUERIES // 3),
    ):
        queries = corpus.queries(count, whole=kind == "questions")
        times: dict[str, list[float]] = {name: [] for name in asks}
        for _, (name, ask) in product(range(count // _QUERIES_PER_TURN), asks.items()):
            times[name] += timed(ask, islice(queries, _QUERIES_PER_TURN))
        if kind != "warm-up":
            yield from ([f"{name}, {kind}", *percentiles(times[name])] for name in asks)


def under_load(
    new_client: Callable[[], Ask], corpus: Corpus, seconds: float, seed: int
) -> list[str]:
    """An error ends the benchmark."""
    end = time.monotonic() + seconds

    def client(number: int) -> list[float]:
        return timed(
            new_client(), takewhile(lambda _: time.monotonic() < end, corpus.queries(seed + number))
        )

    with ThreadPoolExecutor(_CLIENTS) as pool:
        times = [took for some in pool.map(client, range(_CLIENTS)) for took in some]
    return [f"{len(times) / seconds:.0f}", *percentiles(times)]


@contextmanager
def running(home: Home) -> Iterator[str]:
    with subprocess.Popen(
        anvesh(home, "up", "--port", "0"), stdout=subprocess.PIPE, text=True
    ) as up:
        try:
            assert up.stdout
            yield up.stdout.readline().split()[-1]
        finally:
            up.terminate()


def searching(index: Index, corpus: Corpus, stock: StockSolr, seconds: float) -> None:
    with running(index.home) as address:
        first = timed(api(address), islice(corpus.queries(0), 1))
        print(f"The first search after `up` took {first[0]:.0f} ms.\n")
        clients: dict[str, Callable[[], Ask]] = {
            "Solr": lambda: stock.search_page,
            "Anvesh": lambda: api(address),
        }
        asks = {name: new_client() for name, new_client in clients.items()}
        print_table(["Search", "p50 ms", "p95 ms"], side_by_side(asks, corpus))
        loads = ([name, *under_load(new, corpus, seconds, 10**6)] for name, new in clients.items())
        print_table(["Eight clients", "Searches/s", "p50 ms", "p95 ms"], loads)


def main(
    data: Path,
    documents: int = 100_000,
    seconds: float = 20,
    lexicons: bool = False,
    home: Annotated[
        Path | None, typer.Option(help="Use a home that the indexing benchmark kept.")
    ] = None,
) -> None:
    """With --lexicons, the searches are timed again after the lexicons are imported."""
    with (
        nullcontext(Home.open(home)) if home else scratch_home() as used,
        open_index(used) as index,
        # Mining and the growth of topics would run once in the background, during the timing.
        index.database.locks.hold("pairs"),
        index.database.locks.hold("topics"),
    ):
        assert isinstance(index.solr, ManagedSolr)
        if not (path := used.path / RECORDS).exists():
            write_records(data, documents, path)
            by_anvesh(index, path)
        corpus = Corpus(path, used.packs())
        stock = StockSolr(index.solr, corpus.langs)
        stock.fill(corpus.records())
        searching(index, corpus, stock, seconds)
        if lexicons:
            import_lexicons(index, data)
            searching(index, corpus, stock, seconds)


if __name__ == "__main__":
    typer.run(main)
