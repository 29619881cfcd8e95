"""Answers queries from a home's index, keeping what one query can reuse from another."""

import threading
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from typing import TypeVar

import sqlalchemy as sa

from anvesh.errors import AnveshError
from anvesh.languages.detection import Detector
from anvesh.wordnet.storage.store import Store
from indexer.document import Document
from indexer.documents.privacy import LAST_CHANGE, turned_private
from indexer.documents.store import collection_stats, find_document, public_languages
from indexer.documents.translations import has_folds
from indexer.index import Index
from indexer.solr.analysis import Analyser
from indexer.solr.client.core import Core
from indexer.solr.client.public_core import PublicCore
from indexer.solr.client.session import SolrRefusedError, SolrUnavailableError
from indexer.translation.translator import Translator
from query.context import Context
from query.embedder import BATCH_SECONDS, QueryEmbedder
from query.half_typed import search_half_typed
from query.pins.matching import PinIndex
from query.pins.store import PIN_CHANGES, all_pins
from query.pipeline import Corrections, Trace, run_pipeline
from query.request import Request
from query.results.facets import top_folder
from query.spelling import readings
from query.state import State
from query.suggestions.completion import complete
from query.suggestions.spelling import did_you_mean, lacks_words

_Found = TypeVar("_Found")

# How soon new languages and edited lists are noticed: as often as Solr shows new documents.
_FRESH_SECONDS = 2.0
# Searches use these if they are there. The core of release 0.1.0 has none of them.
_NEWER_FIELDS = ("address", "fold", "folders", "for_langs", "joined", "path", "topic", "type")
# Every search asks this, so it is one statement.
_CHANGES = sa.select(LAST_CHANGE.scalar_subquery(), PIN_CHANGES.scalar_subquery())


@dataclass(frozen=True, slots=True)
class _View:
    context: Context
    looked_at: float
    # The last change of privacy that it knows of.
    change: int

    def is_fresh(self, since: float, change: int) -> bool:
        return self.looked_at > since and self.change >= change


class Searcher:
    def __init__(self, index: Index, model_seconds: float = BATCH_SECONDS) -> None:
        """`model_seconds` is how long a search may wait for the embedding of its query."""
        self.embedder = QueryEmbedder(index.home, model_seconds)
        self.index = index
        self.packs = index.home.packs()
        self.store = Store(index.home, index.database)
        # By whether private pages are hidden. The two share nothing that was read from the index.
        self._views: dict[bool, _View] = {}
        self._following = threading.Lock()
        # With the number of changes that they were read after.
        self._pins: tuple[int, PinIndex] | None = None

    def search(self, request: Request, corrections: Corrections | None = None) -> Trace:
        return self._ask(
            partial(run_pipeline, request, corrections=corrections),
            sees_private=request.sees_private,
        )

    def search_half_typed(self, request: Request) -> Trace:
        return self._ask(partial(search_half_typed, request), sees_private=request.sees_private)

    def suggest(self, state: State) -> str | None:
        """Return a likelier spelling of a query that has been searched, if it has one."""
        if not lacks_words(state):
            return None

        def respell(context: Context) -> str | None:
            return did_you_mean(state, context, lambda asked: run_pipeline(asked, context).state)

        return self._ask(respell, sees_private=state.request.sees_private)

    def complete(self, typed: str, ui: str | None, *, sees_private: bool = False) -> list[str]:
        return self._ask(lambda context: complete(typed, context, ui), sees_private=sees_private)

    def warm_up(self) -> None:
        """Load now what the first search would."""
        for sees_private in (False, True) if self._changes()[0] else (False,):
            context = self.context(sees_private=sees_private)
            context.translator.warm_up(context.pages_by_language)
            readings.warm_up(context)

    def close(self) -> None:
        self.embedder.close()

    def notice_changes(self) -> None:
        """Have the next search look at the packs, without the usual wait."""
        self._views = {key: replace(view, looked_at=0.0) for key, view in self._views.items()}

    def document(self, document_id: str, *, sees_private: bool = False) -> Document | None:
        with self.index.database.read() as connection:
            found = find_document(connection, document_id)
        return found if found and (sees_private or not found.is_private) else None

    def languages(self, *, sees_private: bool = False) -> dict[str, int]:
        """Count the stored documents in each language, the largest first."""
        with self.index.database.read() as connection:
            if sees_private:
                return collection_stats(connection).languages
            return public_languages(connection)

    def context(self, *, sees_private: bool = False) -> Context:
        """Unless `sees_private`, its core and all that is read from it have no private page."""
        of_privacy, of_pins = self._changes()
        lasting = self._lasting_context(0 if sees_private else of_privacy)
        pins = self._pins_after(of_pins, lasting) if of_pins else None
        return lasting.for_one_request(sees_private=sees_private, pins=pins)

    def _ask(self, work: Callable[[Context], _Found], *, sees_private: bool) -> _Found:
        """Do some work on the live core, and again if a rebuild drops that core meanwhile."""
        context = self.context(sees_private=sees_private)
        try:
            return work(context)
        except SolrRefusedError as refusal:  # Solr is up, so asking again later would not help.
            raise AnveshError(
                "The index could not run this query. Try fewer or other words. "
                "The cause is in the server's log."
            ) from refusal
        except SolrUnavailableError:
            if self.index.solr.live().name == context.core.name:
                raise
            return self._ask(work, sees_private=sees_private)

    def _changes(self) -> tuple[int, int]:
        """Return the numbers of the last changes of privacy and of pins."""
        with self.index.database.read() as connection:
            of_privacy, of_pins = connection.execute(_CHANGES).one()
        return of_privacy or 0, of_pins or 0

    def _pins_after(self, change: int, context: Context) -> PinIndex | None:
        known = self._pins
        if not known or known[0] != change or known[1].packs is not context.packs:
            with self.index.database.read() as connection:
                pins = PinIndex(all_pins(connection), context.packs, context.analyser)
            known = self._pins = change, pins
        return known[1] if known[1].pins else None

    def _lasting_context(self, change: int) -> Context:
        """Return the public view as of a change of privacy, or the whole index if that is 0."""
        core, is_public = self.index.solr.live(), change > 0
        view = self._views.get(is_public)
        if view and (view.context.core.name, view.context.core.url) != (core.name, core.url):
            view = None
        now = time.monotonic()
        since = max(now - _FRESH_SECONDS, self.index.flushed_at)
        if view and view.context.pages_by_language and view.is_fresh(since, change):
            return view.context
        # A pack that is half edited must not stop searches. The watch over the packs reports it.
        with suppress(AnveshError):
            self.packs = self.index.home.packs()
        self.store.sync_with_packs()
        if view:
            core = view.context.core
        elif is_public:
            core = PublicCore(core)
        if isinstance(core, PublicCore):
            with self._following:
                with self.index.database.read() as connection:
                    hidden = turned_private(connection, view.change if view else 0, core.hidden_ids)
                core.follow(hidden)
        known = view.context if view and view.context.packs is self.packs else self._new(core)
        known.translator.vocabularies.follow()
        with self.index.database.read() as connection:
            is_folded = has_folds(connection)
        known = replace(known, pages_by_language=core.live_counts("langs"), has_folds=is_folded)
        by_topic = core.live_counts("topic") if known.has_field("topic") else {}
        known = replace(known, top_folder=top_folder(known), pages_by_topic=by_topic)
        self._views = self._views | {is_public: _View(known, now, change)}
        return known

    def _new(self, core: Core) -> Context:
        return Context(
            core,
            Analyser(core, self.packs),
            self.packs,
            Detector(self.packs),
            self.index.home.settings.boosts,
            self.store,
            Translator(core, self.store, self.packs),
            self.embedder,
            missing_fields=frozenset(core.unknown_fields(_NEWER_FIELDS)),
            short_answers=self.index.home.settings.short_answers,
        )
