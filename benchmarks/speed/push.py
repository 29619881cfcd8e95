"""Seconds from pushing or withdrawing a record until searches show it, beside stock Solr."""

import subprocess
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import nullcontext
from itertools import islice
from pathlib import Path
from statistics import median
from typing import Annotated
from urllib.parse import urlsplit

import requests
import typer

from anvesh.accounts.credentials import Kind, issue
from anvesh.accounts.roles import Role
from anvesh.accounts.users import add_user
from benchmarks.report import print_table
from benchmarks.sandbox import anvesh, scratch_home, served
from benchmarks.speed.corpus import Corpus
from benchmarks.speed.indexing import RECORDS, by_anvesh, write_records
from benchmarks.speed.search import running
from benchmarks.stock_solr import StockSolr
from indexer.index import open_index
from indexer.solr.server.managed import ManagedSolr

_TIMES = 20
_BATCH = 1000
_CRAWL_START_SECONDS = 10

Record = dict[str, str]


class _Publisher:
    def __init__(self, address: str, token: str) -> None:
        self._address, self._authorization = address, {"Authorization": f"Bearer {token}"}

    def push(self, records: Sequence[Record]) -> None:
        url = f"{self._address}api/documents"
        requests.post(url, json=records, headers=self._authorization).raise_for_status()
        self._await(records[-1], total=1)

    def withdraw(self, records: Sequence[Record]) -> None:
        url, named = f"{self._address}api/documents", {"id": records[-1]["url"]}
        requests.delete(url, params=named, headers=self._authorization).raise_for_status()
        self._await(records[-1], total=0)

    def _await(self, record: Record, total: int) -> None:
        """Ask on a new connection each time, until two answers in a row agree."""
        url, asked = f"{self._address}api/search", {"q": f"site:{urlsplit(record['url']).netloc}"}
        while any(requests.get(url, asked).json()["total"] != total for _ in range(2)):
            time.sleep(0.03)


def _new_records(corpus: Corpus) -> Iterator[Record]:
    """Each is on a site of its own, by which a search finds it alone."""
    for number, record in enumerate(corpus.records()):
        yield record | {"url": f"https://pushed{number}.example/"}


def _row(
    name: str, change: Callable[[Sequence[Record]], None], batches: Sequence[Sequence[Record]]
) -> list[str]:
    seconds = []
    for batch in batches:
        started = time.perf_counter()
        change(batch)
        seconds.append(time.perf_counter() - started)
    return [name, f"{median(seconds):.2f}", f"{max(seconds):.2f}"]


def _singly(
    publisher: _Publisher, stock: StockSolr, records: Iterator[Record]
) -> Iterator[list[str]]:
    batches = [[record] for record in islice(records, _TIMES)]
    yield _row("Stock Solr: add and commit", stock.fill, batches)
    yield _row("Push", publisher.push, batches)
    yield _row("Withdraw", publisher.withdraw, batches)


def main(
    data: Path,
    site: Annotated[Path | None, typer.Option(help="Measure again while this is crawled.")] = None,
    documents: int = 5000,
) -> None:
    with scratch_home() as home, open_index(home) as index:
        assert isinstance(index.solr, ManagedSolr)
        write_records(data, documents, path := home.path / RECORDS)
        by_anvesh(index, path)
        corpus = Corpus(path, home.packs())
        stock, records = StockSolr(index.solr, corpus.langs), _new_records(corpus)
        stock.fill(corpus.records())
        with index.database.write() as connection:
            add_user(connection, "cms", Role.PUBLISHER, "a benchmark's password")
            token = issue(connection, Kind.TOKEN, "cms", "Benchmark")
        with (
            index.database.locks.hold("pairs"),  # Mining would run once, during the timing.
            running(home) as address,
            served(site) if site else nullcontext() as source,
        ):
            publisher = _Publisher(address, token)
            rows = list(_singly(publisher, stock, records))
            many = [list(islice(records, _BATCH))]
            rows.append(_row(f"Stock Solr: {_BATCH:,} at once", stock.fill, many))
            rows.append(_row(f"Push {_BATCH:,} at once", publisher.push, many))
            print_table(["Seconds, idle", "Median", "Longest"], rows)
            if source:
                with subprocess.Popen(anvesh(home, "crawl", source, "--delay", "0")) as crawl:
                    try:
                        time.sleep(_CRAWL_START_SECONDS)
                        rows = list(_singly(publisher, stock, records))
                        assert crawl.poll() is None, "The crawl ended too soon. Use a larger site."
                    finally:
                        crawl.terminate()
                print_table(["Seconds, during a crawl", "Median", "Longest"], rows)


if __name__ == "__main__":
    typer.run(main)
