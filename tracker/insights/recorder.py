"""Writes the query log. One recorder serves all the web processes of an `up`."""

import time
from collections import Counter
from math import inf
from operator import attrgetter

from anvesh.store.database import Database
from anvesh.store.settings import Settings
from indexer.documents.privacy import last_change
from query.log_events import Event
from tracker.insights import store
from tracker.insights.counts import Count, Retyping, Total
from tracker.insights.inbox import MOST_WAITING, Inbox
from tracker.insights.recent import RecentSearches

_PAUSE_SECONDS = 1.0
# How long an event waits for earlier ones from other processes.
_SORTING_SECONDS = 0.6
_PRUNE_SECONDS, _PRUNE_COUNTS = 600, 10_000


class Recorder(Inbox):
    def __init__(self, database: Database, settings: Settings) -> None:
        super().__init__(_PAUSE_SECONDS)
        self._database, self._settings = database, settings
        self._switch: store.Switch | None = None
        self._waiting: list[Event] = []
        self._recent = RecentSearches()
        self._unwritten: Counter[Count] = Counter()
        self._pruned_at, self._unpruned = -inf, 0

    def deliver(self, events: list[Event], *, is_last: bool) -> None:
        now = inf if is_last else time.time()
        self._waiting = sorted(self._waiting + events, key=attrgetter("at"))[-MOST_WAITING:]
        if self._waiting:
            self._take_due(now - _SORTING_SECONDS)
        self._unwritten.update(self._recent.settle(now))
        self._write()
        if self._unpruned > _PRUNE_COUNTS or time.monotonic() > self._pruned_at + _PRUNE_SECONDS:
            store.prune(self._database, self._settings.query_log_days)
            self._pruned_at, self._unpruned = time.monotonic(), 0

    def _take_due(self, until: float) -> None:
        with self._database.read() as connection:
            switch = self._follow(store.read_switch(connection, self._settings))
        due = [event for event in self._waiting if event.at <= until]
        del self._waiting[: len(due)]
        for event in due:
            if switch.is_on and event.at >= switch.since:
                self._recent.add(event)

    def _follow(self, switch: store.Switch) -> store.Switch:
        """Forget all that is in memory if the log has been switched or erased."""
        if switch != self._switch:
            self._switch, self._recent, self._unwritten = switch, RecentSearches(), Counter()
        return switch

    def _write(self) -> None:
        """What cannot be written stays for the next try. Past a bound, only its totals do."""
        if len(self._unwritten) > MOST_WAITING:
            totals = {c: change for c, change in self._unwritten.items() if isinstance(c, Total)}
            self._unwritten = Counter(totals)
        if any(self._unwritten.values()):
            with self._database.write() as connection:
                self._follow(store.read_switch(connection, self._settings))
                # A synonym is public, so no word from a private page may be suggested as one.
                has_secrets = last_change(connection) > 0 and not self._settings.private_search
                changes = {
                    count: change
                    for count, change in self._unwritten.items()
                    if change
                    and not (has_secrets and isinstance(count, Retyping) and count.is_signed_in)
                }
                store.add_counts(connection, changes)
            self._unpruned += len(changes)
        self._unwritten.clear()
