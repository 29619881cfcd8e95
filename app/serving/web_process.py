"""Answers requests: in the process of `up`, or in one of several that it starts."""

import socket
import threading
import time
from collections.abc import Callable
from contextlib import closing, suppress
from functools import partial
from multiprocessing.connection import Connection

from anvesh.errors import AnveshError
from anvesh.logs import set_up_logs
from anvesh.store.home import Home
from app.server import web_app
from app.serving.http_server import HttpServer
from app.serving.log_relay import RelayedLog
from app.serving.model_relay import RelayedModel
from app.serving.warm_up import warm_up
from app.shared_state import SharedState
from indexer.index import Index, open_index
from indexer.semantic.models import Model, model_key
from indexer.solr.server.external import ExternalSolr
from query.context import Context
from query.embedder import READER_SECONDS, QueryEmbedder
from query.searcher import Searcher

_FOLLOW_SECONDS = 3


class _SharingSearcher(Searcher):
    """A change that one process is told of counts in the next search of every process."""

    def __init__(self, index: Index, shared: SharedState, model: Model) -> None:
        super().__init__(index)
        self.embedder = QueryEmbedder(index.home, READER_SECONDS, model)
        self._changed_at, self._noticed = shared.changed_at, 0.0
        self._noticing = threading.Lock()

    def notice_changes(self) -> None:
        self._changed_at[0] = time.monotonic()

    def context(self, *, sees_private: bool = False) -> Context:
        if self._changed_at[0] != self._noticed:
            with self._noticing:
                if (changed_at := self._changed_at[0]) != self._noticed:
                    super().notice_changes()
                    super().context(sees_private=sees_private)
                    self._noticed = changed_at
        return super().context(sees_private=sees_private)


def serve_alone(index: Index, listener: socket.socket, on_ready: Callable[[], None]) -> None:
    with closing(Searcher(index, READER_SECONDS)) as searcher:
        _serve(searcher, listener, SharedState.allocate(), on_ready)


def serve_among_others(
    home: Home,
    listener: socket.socket,
    shared: SharedState,
    status: Connection,
    models: Connection,
    events: Connection,
) -> None:
    """Wait for the supervisor's word on `status`. Answer None when ready, or with a failure."""
    set_up_logs(as_json=home.settings.log_format == "json")
    status.recv()
    try:
        with open_index(home) as index:
            searcher = _SharingSearcher(
                index, shared, RelayedModel(models, model_key(home.settings))
            )
            held = set(searcher.context().pages_by_language)
            threading.Thread(target=_follow_index, args=[searcher, held], daemon=True).start()
            _serve(searcher, listener, shared, partial(status.send, None), RelayedLog(events))
    except AnveshError as error:
        status.send(str(error))


def _serve(
    searcher: Searcher,
    listener: socket.socket,
    shared: SharedState,
    on_ready: Callable[[], None],
    query_log: RelayedLog | None = None,
) -> None:
    searcher.embedder.warm_up()
    searcher.warm_up()
    app, settings = web_app(searcher, shared, query_log), searcher.index.home.settings
    prepare = partial(warm_up, app, searcher)
    HttpServer(app, settings, listener, shared, prepare=prepare, on_ready=on_ready).run()


def _follow_index(searcher: Searcher, loaded: set[str]) -> None:
    """Notice new packs and schemas, which a process that gets no searches otherwise would not.

    A language's tables are loaded when its first pages come, so that no reader waits for them.
    """
    while True:
        time.sleep(_FOLLOW_SECONDS)
        with suppress(Exception):  # The supervisor's jobs report such faults.
            if isinstance(searcher.index.solr, ExternalSolr):
                searcher.index.solr.ensure_running()
            if (held := set(searcher.context().pages_by_language)) - loaded:
                searcher.warm_up()
                loaded |= held
