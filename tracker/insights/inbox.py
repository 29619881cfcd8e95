"""Takes events from the threads that answer searches, and hands them on from its own."""

import logging
import threading
from abc import ABC, abstractmethod
from collections import deque

from anvesh.errors import AnveshError
from query.log_events import Event

MOST_WAITING = 50_000
_STOP_SECONDS = 10

log = logging.getLogger(__name__)


class Inbox(ABC):
    def __init__(self, pause_seconds: float) -> None:
        self._events: deque[Event] = deque(maxlen=MOST_WAITING)
        # All that a search does. It neither waits nor fails.
        self.add = self._events.append
        self._pause_seconds, self._stop = pause_seconds, threading.Event()
        self._thread = threading.Thread(target=self._run, daemon=True)

    def start(self) -> None:
        self._thread.start()

    def close(self) -> None:
        """Hand on all that is waiting."""
        self._stop.set()
        self._thread.join(_STOP_SECONDS)
        if self._thread.is_alive():
            log.error("The query log lost its last searches: the database stayed locked.")

    @abstractmethod
    def deliver(self, events: list[Event], *, is_last: bool) -> None:
        """It is called after each pause, even with no events."""

    def _run(self) -> None:
        is_last, last_failure = False, ""
        while not is_last:
            is_last = self._stop.wait(self._pause_seconds)
            events = [self._events.popleft() for _ in range(len(self._events))]
            try:
                self.deliver(events, is_last=is_last)
                last_failure = ""
            except Exception as error:
                # SQLAlchemy's own message would quote the queries.
                cause = error if isinstance(error, AnveshError) else type(error).__name__
                if str(cause) != last_failure:
                    log.error("The query log was not written, and searches go on: %s", cause)
                last_failure = str(cause)
