"""Looks for the translations of each page that is new or has changed."""

import logging
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property, lru_cache

import sqlalchemy as sa

from anvesh.progress import Progress
from anvesh.store.database import Database, chunks, upsert
from anvesh.wordnet.storage.store import Store
from crawler.pairs.matching import hints
from crawler.pairs.matching.classifier import Features, features_of, log_odds
from crawler.pairs.matching.neighbours import (
    FILE_NAME,
    Neighbours,
    load_vectors,
    save_vectors,
    vector_of,
)
from crawler.pairs.matching.terms import PageTerms, TermReader
from crawler.pairs.pair_store import (
    MIN_CANDIDATE_ODDS,
    Candidate,
    Hint,
    known_candidates,
    replace_candidates,
)
from crawler.tables import patterns
from indexer.document import Document
from indexer.documents.store import document_of
from indexer.index import Index
from indexer.tables import documents, index_entries

# With a hinted partner at these log odds, the site links its translations: search is skipped.
_SKIP_SEARCH_ODDS = 2.0
_CACHED_PAGES = 5000
# `is_mined` is null while a page waits, and false if mining failed on it.
_WAITING = (
    sa.select(documents.c.key, documents.c.digest)
    .join(index_entries, index_entries.c.key == documents.c.key)
    .where(documents.c.is_mined.is_(None), index_entries.c.core.is_not(None))
)
# Errors of the machine or the database, which are not the current page's fault.
OUTAGES = (OSError, sa.exc.OperationalError, sa.exc.InterfaceError)

log = logging.getLogger(__name__)


def count_waiting(database: Database) -> int:
    with database.read() as connection:
        return connection.scalar(_WAITING.with_only_columns(sa.func.count())) or 0


def list_failed(database: Database) -> Sequence[str]:
    """Return the ids of the pages that mining failed on. Each is tried again when it changes."""
    failed = sa.select(documents.c.id).where(documents.c.is_mined.is_(False))
    with database.read() as connection:
        return connection.scalars(failed.order_by(documents.c.id)).all()


@dataclass(frozen=True, slots=True)
class _Page:
    digest: str
    lang: str
    terms: PageTerms


class Miner:
    """Lasts one round: it caches pages and dictionaries as it first reads them."""

    def __init__(self, index: Index, store: Store) -> None:
        self._home, self._database = index.home, index.database
        self._packs, self._terms = store.packs, TermReader(store)
        self._page = lru_cache(maxsize=_CACHED_PAGES)(self._read_page)
        self._features = lru_cache(maxsize=200_000)(self._read_features)
        self._waiting: dict[str, str] = {}
        self._failed: set[str] = set()

    def mine(self) -> int:
        """Return how many pages were looked at. What is done is kept, even if this is cut short."""
        with self._database.read() as connection:
            self._waiting = {row.key: row.digest for row in connection.execute(_WAITING)}
            langs = connection.scalar(sa.select(sa.func.count(documents.c.lang.distinct()))) or 0
        batches = chunks(self._waiting)
        for batch in batches:
            self._store_patterns(batch)
        with Progress("Looking for translations", len(self._waiting)) as progress:
            for batch in batches:
                self._store_batch(batch, self._candidates(batch) if langs > 1 else [])
                progress.advance(len(batch))
        return len(self._waiting)

    @contextmanager
    def _skip_on_error(self, key: str) -> Iterator[None]:
        """If the block raises, the page is marked as failed and mining goes on."""
        try:
            yield
        except OUTAGES:
            raise
        except Exception as error:
            self._failed.add(key)
            with self._database.write() as connection:
                name = connection.scalar(sa.select(documents.c.id).filter_by(key=key))
                connection.execute(documents.update().filter_by(key=key).values(is_mined=False))
            log.warning("Translations of %s cannot be looked for: %r", name, error)

    def _store_batch(self, keys: Sequence[str], found: Sequence[Candidate]) -> None:
        """Store a batch. If that fails, store it page by page to find the one at fault."""
        try:
            self._store(keys, found)
        except OUTAGES:
            raise
        except Exception:
            for key in keys:
                with self._skip_on_error(key):
                    self._store([key], [one for one in found if key in dict(one.sides).values()])

    def _store(self, keys: Sequence[str], found: Sequence[Candidate]) -> None:
        valid = [one for one in found if self._failed.isdisjoint(key for _, key in one.sides)]
        # A page that has changed meanwhile stays waiting.
        same = documents.update().filter_by(key=sa.bindparam("page"), digest=sa.bindparam("was"))
        done = [
            {"page": key, "was": self._waiting[key], "is_mined": key not in self._failed}
            for key in keys
        ]
        with self._database.write() as connection:
            replace_candidates(connection, keys, valid)
            connection.execute(same, done)

    def _read(self, key: str) -> tuple[Document, str] | None:
        """Return a document with its digest, unless it is private, was deleted or has failed."""
        if key in self._failed:
            return None
        select = documents.select().filter_by(key=key, is_private=False)
        select = select.where(documents.c.is_mined.is_not(False))
        with self._database.read() as connection:
            row = connection.execute(select).first()
        return (document_of(row), row.digest) if row else None

    def _store_patterns(self, keys: Sequence[str]) -> None:
        with self._database.read() as connection:
            urls = sa.select(documents.c.key, documents.c.url).where(documents.c.key.in_(keys))
            rows = connection.execute(urls.where(documents.c.url != "")).all()
        pattern_rows = []
        for key, url in rows:
            with self._skip_on_error(key):
                pattern_rows.append({"key": key, "pattern": hints.pattern_key(url, self._packs)})
        with self._database.write() as connection:
            present = set(connection.scalars(urls))
            if pattern_rows := [row for row in pattern_rows if row["key"] in present]:
                insert = upsert(connection, patterns)
                again = {"pattern": insert.excluded.pattern}
                connection.execute(
                    insert.on_conflict_do_update(index_elements=["key"], set_=again), pattern_rows
                )

    def _read_page(self, key: str) -> _Page | None:
        with self._skip_on_error(key):
            if (found := self._read(key)) and not hints.is_untranslated(found[0], self._packs):
                content = found[0].content
                return _Page(found[1], content.lang, self._terms.read(content))
        return None

    @cached_property
    def _neighbours(self) -> Neighbours:
        """Bring the stored vectors up to date: those of the waiting pages are made anew."""
        path = self._home.path / FILE_NAME
        stored, vectors = load_vectors(path), {}
        with self._database.read() as connection:
            rows = connection.execute(sa.select(documents.c.key, documents.c.digest)).all()
        for key, digest in rows:
            if key in stored and stored[key].digest == digest and key not in self._waiting:
                vectors[key] = stored[key]
            elif page := self._page(key):
                vectors[key] = vector_of(page.terms, page.digest, page.lang)
        save_vectors(path, vectors)
        return Neighbours(vectors)

    def _candidates(self, keys: Sequence[str]) -> list[Candidate]:
        offered: dict[tuple[str, str], Hint] = {}
        unsettled = []
        for key in keys:
            with self._skip_on_error(key):
                own = self._hinted(key)
                offered |= own
                if self._page(key) and not any(
                    c.odds >= _SKIP_SEARCH_ODDS for c in self._checked(own)
                ):
                    unsettled.append(key)
        # A pair that was found from its other side is checked again, and stays if it still holds.
        with self._database.read() as connection:
            others = known_candidates(connection, keys)
        others += self._neighbours.nearest(unsettled) if unsettled else ()
        return list(self._checked({_both(*two): Hint.SEARCH for two in others} | offered))

    def _hinted(self, key: str) -> dict[tuple[str, str], Hint]:
        with self._database.read() as connection:
            found = hints.hinted(connection, key, self._packs)
        return {_both(key, other): hint for other, hint in found.items()}

    def _checked(self, offered: dict[tuple[str, str], Hint]) -> Iterator[Candidate]:
        for (one, other), hint in offered.items():
            if found := self._features(one, other):
                odds = log_odds(found[2], is_hinted=hint is not Hint.SEARCH)
                if odds >= MIN_CANDIDATE_ODDS:
                    yield Candidate(((found[0], one), (found[1], other)), odds, hint)

    def _read_features(self, one: str, other: str) -> tuple[str, str, Features] | None:
        """Return the two pages' languages too."""
        first, second = self._page(one), self._page(other)
        if first and second and first.lang != second.lang:
            with self._skip_on_error(one if one in self._waiting else other):
                if features := features_of(first.terms, second.terms):
                    return first.lang, second.lang, features
        return None


def _both(one: str, other: str) -> tuple[str, str]:
    return (one, other) if one < other else (other, one)
