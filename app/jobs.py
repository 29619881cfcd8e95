"""The background jobs: indexing, supervising Solr, crawling, OCR, pair mining and embedding."""

import io
import logging
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager, redirect_stderr, suppress
from functools import partial

from filelock import Timeout

from anvesh.errors import AnveshError, UnavailableError
from anvesh.logs import set_up_logs
from anvesh.progress import say
from anvesh.store.database import Database
from anvesh.store.home import Home
from crawler.crawl import crawl
from crawler.fetch.dispatcher import CrawlPlan
from crawler.frontier.ocr_queue import progress_of
from crawler.ocr import read_queue
from crawler.pairs.job import mine_pairs
from crawler.pairs.matching.miner import count_waiting
from crawler.recording.upgrade import refetch_misread
from indexer.extraction.workers import SPAWN, exit_with_parent
from indexer.feed import WAITING, count_entries
from indexer.index import Index, open_index
from indexer.intake.files import add_flagged
from indexer.intake.flagged_files import files_to_retry
from indexer.rebuild import refresh
from indexer.semantic import switch
from indexer.semantic.embedding import backlog, count_unembedded, embed_refused, embed_waiting
from indexer.semantic.models import model_key, open_model
from indexer.solr.client.session import SolrUnavailableError
from indexer.topics.learning import Learner
from indexer.topics.upkeep import due_languages, update_topics

# A job does the pending work and returns, or returns early once the event is set.
Job = Callable[[threading.Event], None]

_AFTER_FAILURE_SECONDS = 5
# Starting a crawl takes seconds and reads robots.txt again, so it waits for fetches due this soon.
_LINGER_SECONDS = 300
# An anchor text with a new word reindexes its page. Many come from the pages fetched just after it.
_BATCH_DELAY_SECONDS = 4
# Fewer pages are labelled sooner than a process starts.
_LABELLED_APART = 5000

log = logging.getLogger(__name__)


@contextmanager
def repeating(job: Job, pause_seconds: float) -> Iterator[None]:
    """Run `job` again and again in a thread. A failure that recurs is reported once."""
    stop = threading.Event()

    def loop() -> None:
        last_failure = ""
        while not stop.is_set():
            try:
                job(stop)
            except Exception as error:
                if str(error) != last_failure:
                    log.error("%s", error, exc_info=not isinstance(error, AnveshError))
                last_failure = str(error)
                stop.wait(_AFTER_FAILURE_SECONDS)
            else:
                last_failure = ""
                stop.wait(pause_seconds)

    thread = threading.Thread(target=loop, daemon=True)
    thread.start()
    try:
        yield
    finally:
        stop.set()
        thread.join()


@contextmanager
def indexing(
    index: Index, pause_seconds: float = _BATCH_DELAY_SECONDS, *, in_bulk: bool = False
) -> Iterator[None]:
    """Send documents to Solr as the block stores them, and end once all are searchable."""
    with repeating(partial(feed, index, in_bulk=in_bulk), pause_seconds):
        yield
    try:
        index.flush()
    except SolrUnavailableError as error:
        raise AnveshError(f"{error} The documents are stored, and will be sent later.") from None


def feed(index: Index, stop: threading.Event, *, in_bulk: bool = False) -> None:
    while not stop.is_set() and index.send_batch(in_bulk=in_bulk):
        pass


def watch_solr(index: Index, stop: threading.Event) -> None:
    """Restart Solr if it died, and rebuild the index if its schema is out of date."""
    index.connect()
    refresh(index, stop)


def follow_topics(index: Index, stop: threading.Event) -> None:
    """Let topics follow their lists, and grow from the pages once the feed has caught up."""
    home, database = index.home, index.database
    if database.locks.is_held("rebuild"):
        return
    may_grow = not count_entries(database, WAITING)
    due = due_languages(Learner(home, database), database, may_grow=may_grow)
    if sum(due.values()) >= _LABELLED_APART:
        _run_apart(
            _update_topics, home, stop, "Updating topics failed. `anvesh reindex` shows why."
        )
    elif due:
        update_topics(home, database, stop, may_grow=may_grow)


def _update_topics(home: Home) -> None:
    exit_with_parent(in_background=True)
    set_up_logs(as_json=home.settings.log_format == "json")
    with closing(Database(home)) as database:
        update_topics(home, database, may_grow=True)


def embed_waiting_documents(index: Index, stop: threading.Event) -> None:
    home = index.home
    if not switch.is_on(home):
        return
    with index.database.read() as connection:
        if not count_unembedded(connection, model_key(home.settings)):
            return
    with (
        _lock_unless_stopped(index, "embedding", stop),
        closing(open_model(home, in_background=True)) as model,
    ):
        embed_waiting(index.database, model, stop)


def embed_refused_documents(index: Index) -> None:
    """Retry the documents that the model rejected. If it is down, they stay as they are."""
    with index.database.read() as connection:
        if not (switch.is_on(index.home) and backlog(connection, index.home.settings).refused):
            return
    try:
        with closing(open_model(index.home)) as model:
            embed_refused(index.database, model)
    except UnavailableError as error:
        log.warning("%s The texts that it refused before stay without vectors.", error)


def mine_new_pages(index: Index, stop: threading.Event) -> None:
    """Mine translation pairs in a separate, low-priority process, so as not to slow searches."""
    if count_waiting(index.database):
        failure = "Looking for translations failed. `anvesh pairs mine` shows why."
        _run_apart(_mine, index.home, stop, failure)


def read_flagged_files(home: Home, database: Database, stop: threading.Event) -> None:
    """Read the added files that lacked OCR, in low-priority processes."""
    if files_to_retry(home, database):
        failure = "Reading the added files that lacked OCR failed. `anvesh add` shows why."
        _run_apart(_add_flagged, home, stop, failure)


def _run_apart(
    task: Callable[[Home], None], home: Home, stop: threading.Event, failure: str
) -> None:
    process = SPAWN.Process(target=task, args=(home,))
    process.start()
    while process.is_alive() and not stop.wait(0.3):
        pass
    process.kill()
    process.join()
    if process.exitcode and not stop.is_set():
        raise AnveshError(failure)


def _add_flagged(home: Home) -> None:
    exit_with_parent(in_background=True)
    set_up_logs(as_json=home.settings.log_format == "json")
    remarks: list[object] = []
    with redirect_stderr(io.StringIO()), closing(Database(home)) as database:
        summary = add_flagged(home, database, remarks.append)
    for remark in (*remarks, f"Read the added files that lacked OCR. {summary}"):
        log.info("%s", remark)


def _mine(home: Home) -> None:
    exit_with_parent(in_background=True)
    with redirect_stderr(io.StringIO()), open_index(home) as index:
        mine_pairs(index)


@contextmanager
def _lock_unless_stopped(index: Index, name: str, stop: threading.Event) -> Iterator[None]:
    """Hold a lock, but give up the wait for it when told to stop."""
    with ExitStack() as stack:
        while not stop.is_set():
            with suppress(Timeout):
                stack.enter_context(index.database.locks.hold(name, wait=False))
                break
            stop.wait(0.5)
        yield


def read_scans(index: Index, stop: threading.Event) -> None:
    """Work through the queue for OCR, in low-priority processes."""
    summary = read_queue(index.home, index.database, stop, in_background=True)
    if summary and summary.pages:
        log.info("%s", summary)


def finish_scans(index: Index, only: str | None = None) -> bool:
    """Wait for OCR, unless `up` or `work` does it. Return whether more fetches are now due."""
    summary = None
    if only or not index.home.is_locked("up"):
        summary = read_queue(index.home, index.database, threading.Event(), only=only)
    if summary and (summary.pages or summary.outcomes):
        say(summary)
    with index.database.read() as connection:
        left = None if only else progress_of(connection)
    for line in left.lines() if left else ():
        say(line)
    return bool(summary and summary.made_due)


def check_old_readings(index: Index, stop: threading.Event) -> None:
    refetch_misread(index.database, time.time(), stop)


def crawl_due(index: Index, delay_seconds: float | None, stop: threading.Event) -> None:
    plan = CrawlPlan(
        delay_seconds=delay_seconds, linger_seconds=_LINGER_SECONDS, in_background=True
    )
    if report := crawl(index.home, index.database, plan, stop):
        log.info("%s", report)
