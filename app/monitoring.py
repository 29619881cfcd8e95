"""What an operator's tools read: /healthz, Prometheus metrics, and a log line for each request."""

import logging
import os
import time
from collections.abc import Iterable, Iterator
from contextlib import suppress

import sqlalchemy as sa
from fastapi import APIRouter, FastAPI, HTTPException, Request, Response
from fastapi.responses import JSONResponse, PlainTextResponse
from prometheus_client import (
    CollectorRegistry,
    Metric,
    ProcessCollector,
    generate_latest,
)
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from anvesh.errors import UnavailableError
from anvesh.web.guards import UNCOUNTED, is_within
from app.request_times import RequestTimes
from app.shared_state import SharedState
from crawler.reports.status import site_statuses
from crawler.tables import frontier
from crawler.tables import sites as site_table
from indexer.documents.store import collection_stats
from indexer.semantic import switch
from indexer.semantic.embedding import Backlog, backlog
from indexer.tables import documents
from query.searcher import Searcher
from query.web.parameters import SignedIn

_METHODS = ("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE")
_UNCACHED = {"Cache-Control": "no-store"}

log = logging.getLogger("app.requests")


class _RequestTimingMiddleware:
    """Records the route and never the query, to keep searches private."""

    def __init__(self, app: ASGIApp, times: RequestTimes) -> None:
        self._app, self._times = app, times

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        started, status = time.perf_counter(), 500

        async def send_and_record(message: Message) -> None:
            nonlocal status
            status = message.get("status", status)
            await send(message)

        try:
            await self._app(scope, receive, send_and_record)
        finally:
            if scope["type"] == "http" and UNCOUNTED not in scope:
                self._record(scope, status, time.perf_counter() - started)

    def _record(self, scope: Scope, status: int, seconds: float) -> None:
        # To limit label cardinality, a path parameter's name replaces its value.
        route = (
            scope["path"].removeprefix(scope.get("root_path", "")) if "route" in scope else "other"
        )
        if scope.get("path_params"):
            route = getattr(scope.get("route"), "path", "other")
        method = scope["method"] if scope["method"] in _METHODS else "other"
        self._times.observe(method, route, status, seconds)
        fields = {"method": method, "route": route, "status": status, "seconds": round(seconds, 4)}
        log.debug("request", extra={"fields": fields})


class _ProcessesCollector(Collector):
    """The process of `up` itself has no label. Any web processes beside it have their numbers."""

    def __init__(self, shared: SharedState) -> None:
        self._web = shared.processes if len(shared.processes) > 1 else ()

    def collect(self) -> Iterator[Metric]:
        main = os.getppid() if self._web else os.getpid()
        families = {family.name: family for family in _usage_of(main)}
        for number, process in enumerate(self._web, 1):
            for family in _usage_of(process.pid):
                if shown := families.get(family.name):
                    labels = {"web_process": str(number)}
                    shown.samples += [sample._replace(labels=labels) for sample in family.samples]
        yield from families.values()


def _usage_of(pid: int) -> Iterable[Metric]:
    return ProcessCollector(pid=lambda: pid, registry=None).collect()


class _IndexCollector(Collector):
    def __init__(self, searcher: Searcher, *, sees_private: bool) -> None:
        self._searcher, self._index, self._sees_private = searcher, searcher.index, sees_private

    def collect(self) -> Iterator[Metric]:
        with self._index.database.read() as connection:
            stats, sites = collection_stats(connection), site_statuses(connection, time.time())
            if not self._sees_private:
                hidden = _private_sites(connection)
                sites = [site for site in sites if site.name not in hidden]
            home = self._index.home
            vectors = backlog(connection, home.settings) if switch.is_on(home) else Backlog(0, 0, 0)
        by_language = GaugeMetricFamily("anvesh_documents", "Stored documents.", labels=["lang"])
        for lang, count in self._searcher.languages(sees_private=self._sees_private).items():
            by_language.add_metric([lang], count)
        outcomes = GaugeMetricFamily(
            "anvesh_addresses", "By their last visit.", labels=["site", "outcome"]
        )
        for site in sites:
            for outcome, count in site.outcomes.items():
                outcomes.add_metric([site.name, outcome], count)
        yield from (by_language, outcomes)
        for name, text, value in (
            ("solr_up", "Whether Solr answers.", _searchable_count(self._searcher) is not None),
            ("documents_waiting", "Changes that have yet to reach Solr.", stats.waiting),
            ("documents_refused", "Documents that Solr would not take.", stats.refused),
            ("embeddings_waiting", "Documents that have yet to be embedded.", vectors.waiting),
            ("embeddings_refused", "Documents that the model would not embed.", vectors.refused),
            ("addresses_due", "Pages that are due for a visit.", sum(site.due for site in sites)),
        ):
            yield GaugeMetricFamily(f"anvesh_{name}", text, value)


def _private_sites(connection: sa.Connection) -> set[str]:
    """Return the sites that have a login, or pages from when they had one."""
    logins = connection.execute(sa.select(*site_table.c["name", "login"]))
    of_pages = sa.select(frontier.c.site).join(documents, documents.c.key == frontier.c.key)
    of_pages = of_pages.where(documents.c.is_private == sa.true()).distinct()
    return {*(row.name for row in logins if row.login), *connection.scalars(of_pages)}


def _searchable_count(searcher: Searcher, *, sees_private: bool = False) -> int | None:
    with suppress(UnavailableError):
        return searcher.context(sees_private=sees_private).core.count()
    return None


def monitor(app: FastAPI, searcher: Searcher, shared: SharedState) -> None:
    settings, router = searcher.index.home.settings, APIRouter(tags=["operations"])
    times = RequestTimes(shared.request_times, shared.place)
    registries = {sees_private: CollectorRegistry() for sees_private in (False, True)}
    for sees_private, registry in registries.items():
        of_index = _IndexCollector(searcher, sees_private=sees_private)
        for collector in (_ProcessesCollector(shared), of_index, times):
            registry.register(collector)
    app.add_middleware(_RequestTimingMiddleware, times)

    @router.get("/healthz", responses={503: {"description": "Solr is down."}})
    def health(signed_in: SignedIn) -> JSONResponse:
        """Tell whether searches can be answered, and how many documents they cover."""
        if (count := _searchable_count(searcher, sees_private=signed_in)) is None:
            return JSONResponse({"status": "unavailable"}, 503)
        if settings.private_search and not signed_in:
            return JSONResponse({"status": "ok"})
        return JSONResponse({"status": "ok", "documents": count}, headers=_UNCACHED)

    @router.get(
        "/metrics",
        response_class=PlainTextResponse,
        responses={403: {"description": "Not from a trusted network."}},
    )
    def metrics(http: Request, signed_in: SignedIn) -> Response:
        """For Prometheus."""
        if not is_within(http.scope, settings.trusted_networks):
            raise HTTPException(403, "Metrics are for the addresses in trusted_networks.")
        text = generate_latest(registries[signed_in])
        return PlainTextResponse(text, headers=_UNCACHED, media_type="text/plain; version=0.0.4")

    app.include_router(router)
