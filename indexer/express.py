"""Sends a few changes to Solr ahead of the queue, and makes them searchable at once."""

import logging
import time
from collections.abc import Collection
from concurrent.futures import ThreadPoolExecutor

from filelock import Timeout

from anvesh.errors import AnveshError
from indexer import feed
from indexer.index import Index
from indexer.mapper import Mapper

WAIT_SECONDS = 10

log = logging.getLogger(__name__)


class Express:
    """One thread sends, so a Solr that hangs holds up a caller for `WAIT_SECONDS` only."""

    def __init__(self, index: Index) -> None:
        self._index, self._mapper = index, Mapper(index.home.packs)
        self._sender = ThreadPoolExecutor(1)

    def send(self, ids: Collection[str]) -> bool:
        """Return whether searches now show these changes. If not, the feed will bring them."""
        if not ids:
            return True
        sending = self._sender.submit(self._send, ids)
        try:
            return sending.result(WAIT_SECONDS)
        except TimeoutError:
            sending.cancel()
        except AnveshError as error:
            log.warning("%s The changes are stored, and will be sent later.", error)
        return False

    def _send(self, ids: Collection[str]) -> bool:
        index = self._index
        try:
            with index.database.locks.hold("feed", wait=False):
                core = index.solr.live()
                is_taken = feed.send_in_turn(index.database, core, ids, self._mapper)
            core.soft_commit()
        except Timeout:  # The feed is busy, perhaps for many seconds.
            is_taken = self._send_ahead(ids)
        index.flushed_at = time.monotonic()
        return is_taken

    def _send_ahead(self, ids: Collection[str]) -> bool:
        index, sent_to, is_taken = self._index, "", False
        while (core := index.solr.live()).name != sent_to:  # A rebuild may switch meanwhile.
            is_taken, sent_to = feed.send_ahead(index.database, core, ids, self._mapper), core.name
            core.soft_commit()
        return is_taken
