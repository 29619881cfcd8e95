"""Times `/api/search` on the homes that `benchmarks.speed.indexing --keep` has left."""

from pathlib import Path

import typer

from anvesh.store.home import Home
from benchmarks.report import print_table
from benchmarks.speed.corpus import Corpus
from benchmarks.speed.indexing import RECORDS
from benchmarks.speed.search import api, running, side_by_side
from indexer.index import open_index

# Every home of 100,000 documents or more begins with the same records, so gets the same queries.
_QUERIED_RECORDS = 50_000


def main(homes: list[Path]) -> None:
    if lacking := [path for path in homes if not (path / RECORDS).is_file()]:
        raise typer.BadParameter(f"{lacking[0]} has no {RECORDS}.")
    rows: list[list[str]] = []
    for home in map(Home.open, homes):
        corpus = Corpus(home.path / RECORDS, home.packs(), _QUERIED_RECORDS)
        # The locks keep `up` from mining pairs and growing topics meanwhile.
        with (
            open_index(home) as index,
            index.database.locks.hold("pairs"),
            index.database.locks.hold("topics"),
            running(home) as url,
        ):
            rows += side_by_side({home.path.name: api(url)}, corpus)
    print_table(["Home", "p50 ms", "p95 ms"], rows)


if __name__ == "__main__":
    typer.run(main)
