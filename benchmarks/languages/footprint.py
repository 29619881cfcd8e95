"""What a home in one language pays for the others: beside a copy of Anvesh without their packs."""

import asyncio
import html
import json
import math
import multiprocessing
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack, closing, redirect_stdout, suppress
from pathlib import Path
from typing import Annotated

import psutil
import typer

from anvesh.languages.detection import Detector
from anvesh.store.home import Home
from app.cli import execute
from app.server import web_app
from app.serving.warm_up import warm_up
from benchmarks.report import print_table
from benchmarks.sandbox import scratch_home
from indexer.extraction.formats import Download, read_page, to_document
from indexer.index import open_index
from indexer.rebuild import catch_up
from indexer.solr.schema.configset import SHIPPED, Configset
from indexer.solr.server.managed import ManagedSolr
from indexer.solr.server.process import find_process
from query.searcher import Searcher

_PARTS = ("anvesh", "app", "benchmarks", "crawler", "indexer", "query", "tracker", "solr-config")
# Two words that the pages have, and a date as a page shows it.
_SAMPLES = {
    "en": ("university students", "5 March 2024"),
    "hi": ("विश्वविद्यालय छात्र", "5 मार्च 2024"),
}
_PAGES = 120

_held = ExitStack()

Job = Callable[[Home, str, list[str]], object]
# CPU milliseconds and megabytes.
Cost = tuple[float, float]


def _command(home: Home, *arguments: str) -> None:
    with suppress(SystemExit), redirect_stdout(None):
        execute(["--home", str(home.path), *arguments])


def add(home: Home, lang: str, texts: list[str]) -> None:
    # A new title each time, or the records would be skipped as unchanged.
    alike = {"title": str(time.time_ns()), "lang": lang}
    records = (json.dumps({"id": n, "text": text, **alike}) for n, text in enumerate(texts))
    (path := home.path / "records.jsonl").write_text("\n".join(records))
    _command(home, "add", str(path))


def search(home: Home, lang: str, _: list[str]) -> None:
    _command(home, "search", _SAMPLES[lang][0])


def start_web_process(home: Home, *_: object) -> None:
    searcher = _held.enter_context(closing(Searcher(_held.enter_context(open_index(home)))))
    searcher.warm_up()
    asyncio.run(warm_up(web_app(searcher), searcher))


def read_pages(home: Home, lang: str, texts: list[str]) -> object:
    """Do the work of a crawl's worker, which detects each paragraph's language."""
    detector = Detector(home.packs())
    for text in texts:
        page = f"<h1>{html.escape(text[:40])}</h1><p>{_SAMPLES[lang][1]}<p>{html.escape(text)}"
        download = Download("https://example.org/", page.encode(), "text/html", ["utf-8"])
        to_document(read_page(download), download, detector)
    return detector


_JOBS: dict[str, Job] = {
    "`add`": add,
    "`search`": search,
    "A web process": start_web_process,
    "A crawl's worker": read_pages,
}


def _cost(job: Job, home: Home, lang: str, texts: list[str]) -> Cost:
    process, started = psutil.Process(), time.process_time()
    before, _kept = process.memory_info().rss, job(home, lang, texts)
    return 1000 * (time.process_time() - started), (process.memory_info().rss - before) / 1e6


def _hold_solr(home: Home) -> Cost:
    """Start Solr and leave it running. Return the time and the heap that a new core takes."""
    catch_up(index := _held.enter_context(open_index(home)))
    assert isinstance(index.solr, ManagedSolr)
    configset, times = Configset.of(home.packs()), []
    for _ in range(4):
        started = time.perf_counter()
        index.solr.create(configset)
        times.append(1000 * (time.perf_counter() - started))
        index.solr.drop_other_cores()
    before = _solr_heap(home)
    index.solr.create(configset)
    return min(times), _solr_heap(home) - before


def _solr_heap(home: Home) -> float:
    """Return the megabytes of live objects. `jcmd` comes with a JDK."""
    solr = find_process(home.path / "solr")
    if not (solr and shutil.which("jcmd")):
        return math.nan
    histogram = subprocess.check_output(["jcmd", str(solr.pid), "GC.class_histogram"])
    return int(histogram.split()[-1]) / 1e6


def _release_solr() -> None:
    _held.close()


def _forked() -> ProcessPoolExecutor:
    """A fork has Anvesh's modules and has read no pack, so imports are left out of the figures."""
    return ProcessPoolExecutor(1, multiprocessing.get_context("fork"))


def _measure(data: Path, runs: int) -> dict[str, Cost]:
    costs = {}
    with scratch_home() as home, _forked() as holder:
        try:
            costs["A Solr core"] = holder.submit(_hold_solr, home).result()
            for lang in _SAMPLES:  # The records of one take the place of the other's.
                lines = (data / f"retrieval/xquad/corpus.{lang}.jsonl").read_text().splitlines()
                texts = [json.loads(line)["text"] for line in lines[:_PAGES]]
                for name, job in _JOBS.items():
                    measured = []
                    for _ in range(runs):
                        with _forked() as process:
                            measured.append(process.submit(_cost, job, home, lang, texts).result())
                    costs[f"{name}, {lang}"] = min(measured)
        finally:
            holder.submit(_release_solr).result()
    return costs


def _measure_in(root: Path, data: Path, runs: int) -> dict[str, Cost]:
    command = ["-m", __spec__.name, str(data.resolve()), "--runs", str(runs), "--alone"]
    costs: dict[str, Cost] = json.loads(
        subprocess.check_output([sys.executable, *command], cwd=root)
    )
    return costs


def main(
    data: Path,
    runs: int = 3,
    alone: Annotated[bool, typer.Option(help="Measure only this copy, and print JSON.")] = False,
) -> None:
    if alone:
        print(json.dumps(_measure(data, runs)))
        return
    with tempfile.TemporaryDirectory() as folder:
        for part in _PARTS:
            shutil.copytree(SHIPPED.parent / part, Path(folder, part))
        for pack in Path(folder).glob("anvesh/languages/packs/[!_]*/"):
            if pack.name not in _SAMPLES:
                shutil.rmtree(pack)
        every, two = (_measure_in(root, data, runs) for root in (SHIPPED.parent, Path(folder)))
    rows = [[name, *(f"{n:.0f}" for n in (*two[name], *every[name]))] for name in every]
    print_table(["Process", "Two packs: ms", "MB", "All packs: ms", "MB"], rows)


if __name__ == "__main__":
    typer.run(main)
