"""One pass of the crawler, watched from the process that asked for it."""

import threading
import time
from dataclasses import dataclass
from multiprocessing.connection import Connection

from anvesh.errors import AnveshError
from anvesh.progress import Progress
from anvesh.store.database import Database
from anvesh.store.home import Home
from crawler import frontier
from crawler.ledger import Pass
from crawler.sites import troubled_seeds
from indexer.workers import SPAWN, Workers, live_with_parent

_WATCH_SECONDS = 0.5
_STOP_SECONDS = 10


@dataclass(frozen=True, slots=True)
class Report:
    standing: frontier.Standing
    troubled_seeds: list[str]
    seconds: float

    def __str__(self) -> str:
        counts = ", ".join(f"{n:,} {outcome}" for outcome, n in self.standing.outcomes.items())
        rest = f" {self.standing.due:,} more are due." if self.standing.due else ""
        summary = f"Crawled for {self.seconds:.0f} s: {counts or 'nothing visited'}.{rest}"
        return "\n".join([*self.troubled_seeds, summary])


def crawl(
    home: Home, database: Database, plan: Pass, stop: threading.Event | None = None
) -> Report | None:
    """Fetch what is due on the pass's sites into the database. Return None if nothing was."""
    with database.read() as connection:
        if not frontier.sites_with_work(connection, plan.sites):
            return None
    home.packs()  # A faulty pack is reported here, and not by every worker.
    started = time.time()

    def standing() -> frontier.Standing:
        with database.read() as connection:
            return frontier.standing(connection, plan.sites, since=started)

    # Closing a pipe asks the crawl to stop. Unlike a shared event, it leaves nothing behind.
    listening, asking = SPAWN.Pipe(duplex=False)
    process = SPAWN.Process(target=_main, args=(home, plan, listening), name="crawl")
    process.start()
    try:
        with Progress("Crawling") as progress:
            while process.is_alive() and not (stop and stop.is_set()):
                process.join(_WATCH_SECONDS)
                now = standing()
                progress.show(now.visited, min(now.visited + now.due, plan.limit or 10**12))
        failed = bool(process.exitcode)
    finally:
        asking.close()
        process.join(_STOP_SECONDS)
        process.kill()
    if failed:
        raise AnveshError("The crawl ended early. What it fetched is kept; run it again to resume.")
    with database.read() as connection:
        troubled = troubled_seeds(connection, plan.sites, plan.sources, started)
    return Report(standing(), troubled, time.time() - started)


def _main(home: Home, plan: Pass, listening: Connection) -> None:
    live_with_parent()
    workers = Workers(home)
    from crawler.engine import run_engine  # Scrapy is slow to import, and only needed here.

    run_engine(home, plan, workers, should_stop=listening.poll)
