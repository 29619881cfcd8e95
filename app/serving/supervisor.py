"""Starts the web processes, replaces any that dies, and stops them.

They are spawned: a fork is unsafe on macOS, and anywhere once the background jobs have threads.
"""

import logging
import signal
import socket
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from queue import SimpleQueue

from anvesh.errors import AnveshError
from anvesh.store.home import Home
from app.serving.log_relay import relay_events
from app.serving.model_relay import relay
from app.shared_state import SharedState
from indexer.extraction.workers import SPAWN, exit_with_parent
from query.embedder import READER_SECONDS, QueryEmbedder
from query.log_events import Event

_STOP_SECONDS = 8  # Longer than a process waits for its last requests.
_AFTER_FAILURE_SECONDS = 5
_WAKE_SECONDS = 0.5

log = logging.getLogger(__name__)


class Supervisor:
    """The processes start at once, so that they import their code while Solr starts."""

    def __init__(self, home: Home, listener: socket.socket) -> None:
        self._home, self._listener = home, listener
        self._shared = SharedState.allocate(home.settings.web_processes)
        self._embedder = QueryEmbedder(home, READER_SECONDS)
        self._may_open, self._stop = threading.Event(), threading.Event()
        # How each first start went: None, or the cause of its failure.
        self._starts: SimpleQueue[str | None] = SimpleQueue()
        self._running: dict[int, BaseProcess] = {}
        self._starting = threading.Lock()
        resource_tracker.ensure_running()  # Its start would unblock what `_keep` blocks.
        self._keepers = [
            threading.Thread(target=self._keep, args=[place], daemon=True)
            for place in range(home.settings.web_processes)
        ]
        for keeper in self._keepers:
            keeper.start()

    def serve(self, on_ready: Callable[[], None], log_event: Callable[[Event], None]) -> None:
        """Call it once the index is open. Only a signal ends it."""
        # As uvicorn does for one process. A script's `up &` starts with this signal ignored.
        signal.signal(signal.SIGINT, signal.default_int_handler)
        self._log_event = log_event
        self._may_open.set()
        for _ in self._keepers:
            if failure := self._starts.get():
                raise AnveshError(failure)
        on_ready()
        # A signal that another thread receives is handled only when this one next wakes.
        while not self._stop.wait(_WAKE_SECONDS):
            pass

    def close(self) -> None:
        with self._starting:
            self._stop.set()
        self._may_open.set()
        for end in (BaseProcess.terminate, BaseProcess.kill):
            for process in list(self._running.values()):
                end(process)
            deadline = time.monotonic() + _STOP_SECONDS
            for keeper in self._keepers:
                keeper.join(max(0, deadline - time.monotonic()))
        self._embedder.close()

    def _keep(self, place: int) -> None:
        # A terminal sends these to the whole group. Our processes inherit the block.
        signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT, signal.SIGHUP])
        is_first = True
        while not self._stop.is_set():
            try:
                self._run(place, is_first=is_first)
            except (AnveshError, OSError) as error:
                failure = f"A web process could not start: {error}"
                if is_first:
                    self._starts.put(failure)
                    return
                if not self._stop.is_set():
                    log.error("%s", failure)
                self._stop.wait(_AFTER_FAILURE_SECONDS)
            is_first = False

    def _run(self, place: int, *, is_first: bool) -> None:
        """Return when a process that had become ready has ended."""
        (status, its_status), (models, its_models) = SPAWN.Pipe(), SPAWN.Pipe()
        events, its_events = SPAWN.Pipe(duplex=False)
        shared = replace(self._shared, place=place)
        arguments = self._home, self._listener, shared, its_status, its_models, its_events
        process = SPAWN.Process(target=_main, args=arguments)
        with self._starting, its_status, its_models, its_events:
            if self._stop.is_set():
                return
            process.start()
            self._running[place] = process
        threading.Thread(target=relay, args=[models, self._embedder], daemon=True).start()
        try:
            self._may_open.wait()
            if not self._stop.is_set():
                _wait_until_ready(status)
                if is_first:
                    self._starts.put(None)
                relay_events(events, self._log_event)
        finally:
            process.join()
            del self._running[place]
            self._shared.processes[place].pid = 0
        if not self._stop.is_set():
            log.error("A web process ended with status %s. Starting another.", process.exitcode)


def _wait_until_ready(status: Connection) -> None:
    failure = "it ended early. If memory is short, lower web_processes."
    with suppress(EOFError, OSError):
        status.send(None)
        failure = status.recv()
    if failure:
        raise AnveshError(failure)


def _main(
    home: Home,
    listener: socket.socket,
    shared: SharedState,
    status: Connection,
    models: Connection,
    events: Connection,
) -> None:
    exit_with_parent()
    from app.serving.web_process import serve_among_others  # The supervisor does without it.

    serve_among_others(home, listener, shared, status, models, events)
