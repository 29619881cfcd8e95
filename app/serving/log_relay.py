"""Carries searches from the web processes to the one recorder, in the process of `up`.

The keystrokes of one query may reach different processes, and only together show as typing.
"""

from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection

from query.log_events import Event
from tracker.insights.inbox import Inbox

_PAUSE_SECONDS = 0.25


class RelayedLog(Inbox):
    def __init__(self, connection: Connection) -> None:
        super().__init__(_PAUSE_SECONDS)
        self._connection = connection

    def deliver(self, events: list[Event], *, is_last: bool) -> None:
        if events:
            self._connection.send(events)


def relay_events(connection: Connection, add: Callable[[Event], None]) -> None:
    """Return when the web process has ended."""
    with connection, suppress(EOFError, OSError):
        while True:
            for event in connection.recv():
                add(event)
