"""A home's database and its Solr, opened together and kept in sync."""

import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from functools import cached_property

from filelock import Timeout

from anvesh.progress import Progress
from anvesh.store.database import Database
from anvesh.store.home import Home
from indexer import feed
from indexer.documents.folds import backfill_folds
from indexer.mapper import Mapper
from indexer.semantic.embedding import migrate_vector_keys
from indexer.solr.server.cloud import CloudSolr
from indexer.solr.server.external import ExternalSolr
from indexer.solr.server.managed import ManagedSolr

_BULK_DOCUMENTS = 1000


@dataclass(eq=False)
class Index:
    home: Home
    database: Database
    solr: ManagedSolr | ExternalSolr | CloudSolr
    # By `time.monotonic`. What a searcher learned of the index before this is out of date.
    flushed_at: float = 0.0

    @cached_property
    def mapper(self) -> Mapper:
        return Mapper(self.home.packs)

    def connect(self) -> None:
        """Make sure that Solr answers, and queue whatever its live core turns out to lack."""
        with self.database.locks.hold("revival"):  # Or two machines would each make a collection.
            self.solr.ensure_running()
        migrate_vector_keys(self.database, self.home.settings)
        backfill_folds(self.database)
        # A rebuild that is under way has entries in another core, which is expected.
        with suppress(Timeout), self.database.locks.hold("rebuild", wait=False):
            live = self.solr.live()
            lacking = feed.in_other_core(live)
            if not live.count():
                lacking |= ~feed.WAITING & ~feed.REFUSED
            if feed.count_entries(self.database, lacking):
                feed.requeue(self.database, lacking)

    def send_batch(self, *, in_bulk: bool = False) -> int:
        """Send some of what is waiting. It is searchable two seconds after the last of it.

        `in_bulk`, it is searchable within a minute, or after `flush`.
        """
        # One sender at a time, or an older revision could overtake a newer one.
        with self.database.locks.hold("feed"):
            core = self.solr.live()
            sent = feed.send_batch(self.database, core, feed.WAITING, self.mapper, in_bulk=in_bulk)
            # During a rebuild, new scores wait for the new core.
            if sent or self.database.locks.is_held("rebuild"):
                return sent
            return feed.send_scores(self.database, core)

    def flush(self) -> None:
        """Return once everything that was waiting is searchable."""
        self._send_waiting()
        scores = 0
        with self.database.locks.hold("feed"):
            while not self.database.locks.is_held("rebuild") and (
                sent := feed.send_scores(self.database, self.solr.live())
            ):
                scores += sent
        if scores:  # A refused score has queued its document.
            self._send_waiting()
        self.solr.live().commit()
        self.flushed_at = time.monotonic()

    def _send_waiting(self) -> None:
        waiting = feed.count_entries(self.database, feed.WAITING)
        in_bulk = waiting >= _BULK_DOCUMENTS
        with Progress("Indexing", waiting) as progress:
            while waiting > 0 and (sent := self.send_batch(in_bulk=in_bulk)):
                progress.advance(sent)
                waiting -= sent


def _solr_of(home: Home) -> ManagedSolr | ExternalSolr | CloudSolr:
    if home.settings.solr_nodes:
        return CloudSolr(home)
    return ExternalSolr(home.settings) if home.settings.solr_url else ManagedSolr(home)


@contextmanager
def open_index(home: Home) -> Iterator[Index]:
    """Open the database and Solr, starting Solr if it is ours and not yet running."""
    solr = _solr_of(home)
    with closing(Database(home)) as database, closing(solr):
        solr.open()
        index = Index(home, database, solr)
        index.connect()
        yield index
