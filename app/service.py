"""Runs everything until it is told to stop: what `up` and `work` do."""

import socket
import time
from collections.abc import Sequence
from contextlib import ExitStack, closing, suppress
from functools import partial

from filelock import Timeout

from anvesh.accounts.credentials import new_setup_secret
from anvesh.errors import AnveshError
from anvesh.progress import say
from anvesh.store.home import Home
from app import jobs
from app.demo import SAMPLE_QUERIES, serve_demo
from app.serving.supervisor import Supervisor
from crawler.sites import registry
from indexer.index import Index, open_index
from tracker.insights.recorder import Recorder
from tracker.promotion.proposals import write_accepted

_DEFAULT_PORTS = range(8700, 8750)
_WAKE_SECONDS = 0.5


def serve(
    home: Home, seeds: Sequence[str], *, demo: bool, port: int | None, delay_seconds: float | None
) -> None:
    with ExitStack() as stack:
        try:
            stack.enter_context(home.lock("up").acquire(timeout=1))
        except Timeout:
            raise AnveshError(
                f"`up` is already running on {home.path}. Add sites to it with `crawl`, "
                "or start a second one with another --home."
            ) from None
        host = home.settings.host
        listener = stack.enter_context(_listen(host, home.settings.port if port is None else port))
        supervisor = None
        if home.settings.web_processes > 1:
            supervisor = stack.enter_context(closing(Supervisor(home, listener)))
        index = stack.enter_context(open_index(home))

        write_accepted(index)
        registry.forget_temporary(index.database)
        registry.lift_limits(index.database)
        given = {} if delay_seconds is None else {"delay_seconds": delay_seconds}
        registry.register(index.database, seeds, registry.SiteOptions.given(**given))
        if demo:
            served, options = (
                stack.enter_context(serve_demo()),
                registry.SiteOptions(delay_seconds=0),
            )
            registry.register(index.database, [served], options, temporary=True)
        for job, pause_seconds in (
            (partial(jobs.feed, index), 0.3),
            (partial(jobs.watch_solr, index), 3),
            (partial(jobs.follow_topics, index), 5),
            (partial(jobs.crawl_due, index, None if seeds else delay_seconds), 2),
            (partial(jobs.read_scans, index), 3),
            (partial(jobs.read_flagged_files, home, index.database), 30),
            (partial(jobs.check_old_readings, index), 3600),
            (partial(jobs.embed_waiting_documents, index), 3),
            (partial(jobs.mine_new_pages, index), 30),
        ):
            stack.enter_context(jobs.repeating(job, pause_seconds))

        announce = partial(_announce, index, listener, demo=demo)
        with suppress(KeyboardInterrupt, SystemExit):  # A stop signal is a normal exit.
            if supervisor:
                recorder = Recorder(index.database, home.settings)
                recorder.start()
                with closing(recorder), closing(supervisor):  # First: the jobs may be slow to stop.
                    supervisor.serve(announce, recorder.add)
            else:
                from app.serving.web_process import serve_alone

                serve_alone(index, listener, announce)


def _announce(index: Index, listener: socket.socket, *, demo: bool) -> None:
    host = index.home.settings.host
    shown = "localhost" if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
    address = f"http://{shown}:{listener.getsockname()[1]}/"
    with index.database.write() as connection:
        secret = new_setup_secret(connection)
    print(f"Search at {address}", flush=True)
    if secret:
        print(f"Make the administrator at {address}setup?secret={secret}", flush=True)
    if demo:
        say(f"Try {', '.join(SAMPLE_QUERIES)}")
    say("Press Ctrl+C to stop.")


def run_worker(home: Home) -> None:
    with (
        open_index(home) as index,
        jobs.repeating(partial(jobs.feed, index), 0.3),
        jobs.repeating(partial(jobs.crawl_due, index, None), 2),
        jobs.repeating(partial(jobs.read_scans, index), 3),
        jobs.repeating(partial(jobs.check_old_readings, index), 3600),
        suppress(KeyboardInterrupt, SystemExit),
    ):
        registry.lift_limits(index.database)
        say("Working. Press Ctrl+C to stop.")
        # A signal that another thread receives is handled only when this one next wakes.
        while True:
            time.sleep(_WAKE_SECONDS)


def _listen(host: str, port: int | None) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    for candidate in _DEFAULT_PORTS if port is None else [port]:
        try:
            listener = socket.create_server((host, candidate), family=family, backlog=1024)
        except OSError as error:
            cause = (error.strerror or "").partition(" (")[0]
        else:
            # Connections inherit this. Without it each kept-alive request waits 40 ms for an ACK.
            listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            return listener
    raise AnveshError(f"Cannot listen on {host} port {candidate}: {cause}. Choose another --port.")
