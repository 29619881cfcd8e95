"""Answers queries from a home's index, keeping what one query can reuse from another."""

import time
from collections.abc import Mapping

from anvesh.languages.detection import Detector
from indexer.index import Index
from query.analysis import Analyser
from query.context import Context
from query.pipeline import Trace, run_pipeline
from query.request import Request

# As often as Solr shows new documents.
_HOLDINGS_SECONDS = 2.0


class Searcher:
    def __init__(self, index: Index) -> None:
        self.index = index
        self.packs = index.home.packs()
        self._detector = Detector(self.packs)
        self._context: Context | None = None
        self._expires = 0.0

    def search(self, request: Request, corrections: Mapping[str, object] | None = None) -> Trace:
        return run_pipeline(request, self.context(), corrections)

    def context(self) -> Context:
        core, known = self.index.solr.live(), self._context
        if known and (known.core.name, known.core.url) != (core.name, core.url):
            known = None
        if known is None or not known.holdings or time.monotonic() > self._expires:
            found = core.ask("terms", {"terms.fl": "langs", "terms.limit": -1})["terms"]["langs"]
            holdings = dict(zip(found[::2], found[1::2], strict=True))
            analyser = known.analyser if known else Analyser(core)
            self._context = known = Context(core, analyser, self.packs, self._detector, holdings)
            self._expires = time.monotonic() + _HOLDINGS_SECONDS
        return known
