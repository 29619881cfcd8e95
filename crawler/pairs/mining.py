"""Looks for the translations of each page that is new or has changed."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import sqlalchemy as sa

from anvesh.progress import Progress
from anvesh.store.database import Database, upsert
from crawler.pairs import candidates
from crawler.pairs.checking import Signs, could_be_pair, log_odds, signs_of
from crawler.pairs.reading import Reader
from crawler.pairs.register import POSSIBLE, Candidate, Hint, replace_candidates
from crawler.pairs.wording import Wording
from crawler.tables import patterns
from indexer.collection import document_of
from indexer.document import Document
from indexer.tables import documents, index_entries

# A page with a hinted partner this sure is on a site that names its translations: no search.
_SETTLED = 2.0
_MOST_LANGUAGES = 8
_BATCH = 100
# Pages that Solr has, since their partners must be able to find them.
_WAITING = (
    sa.select(documents)
    .join(index_entries, index_entries.c.key == documents.c.key)
    .where(documents.c.is_mined.is_(None), index_entries.c.core.is_not(None))
)


def count_waiting(database: Database) -> int:
    with database.read() as connection:
        return connection.scalar(_WAITING.with_only_columns(sa.func.count())) or 0


@dataclass(frozen=True, slots=True)
class _Page:
    key: str
    document: Document
    wording: Wording


class Miner:
    def __init__(self, reader: Reader) -> None:
        self._reader, self._database = reader, reader.index.database
        self._packs = reader.store.packs
        self._page = lru_cache(maxsize=2000)(self._read_page)
        self._signs = lru_cache(maxsize=100_000)(self._read_signs)

    def mine(self) -> int:
        """Return how many pages were looked at. What is done is kept, even if this is cut short."""
        with self._database.read() as connection:
            keys = connection.scalars(_WAITING.with_only_columns(documents.c.key)).all()
        batches = [keys[start : start + _BATCH] for start in range(0, len(keys), _BATCH)]
        for batch in batches:
            self._file_patterns(self._rows(batch))
        with Progress("Looking for translations", len(keys)) as progress:
            for batch in batches:
                rows = self._rows(batch)
                found = [candidate for row in rows for candidate in self._candidates(row.key)]
                with self._database.write() as connection:
                    replace_candidates(connection, {row.key for row in rows}, found)
                    for row in rows:  # One that has changed meanwhile goes on waiting.
                        same = documents.update().filter_by(key=row.key, digest=row.digest)
                        connection.execute(same.values(is_mined=True))
                progress.advance(len(batch))
        return len(keys)

    def _rows(self, keys: Iterable[str]) -> list[sa.Row[Any]]:
        with self._database.read() as connection:
            return list(connection.execute(documents.select().where(documents.c.key.in_(keys))))

    def _file_patterns(self, rows: Iterable[sa.Row[Any]]) -> None:
        keyed = ((row.key, candidates.pattern_key(document_of(row), self._packs)) for row in rows)
        if filed := [{"key": key, "pattern": pattern} for key, pattern in keyed if pattern]:
            with self._database.write() as connection:
                insert = upsert(connection, patterns)
                again = {"pattern": insert.excluded.pattern}
                connection.execute(
                    insert.on_conflict_do_update(index_elements=["key"], set_=again), filed
                )

    def _read_page(self, key: str) -> _Page | None:
        for document in map(document_of, self._rows([key])):
            if not candidates.is_untranslated(document, self._packs):
                return _Page(key, document, self._reader.wording(document.content))
        return None

    def _candidates(self, key: str) -> Iterator[Candidate]:
        reader, holdings = self._reader, self._reader.holdings
        if len(holdings) < 2 or not (page := self._page(key)):
            return
        with self._database.read() as connection:
            hinted = candidates.hinted(connection, page.document, self._packs)
        found = list(self._checked(page, hinted.items()))
        yield from found
        if any(candidate.odds >= _SETTLED for candidate in found):
            return
        for lang in list(holdings)[:_MOST_LANGUAGES]:
            if lang != page.wording.lang:
                keys = candidates.searched(
                    reader.core, reader.translator, page.wording, lang, holdings
                )
                yield from self._checked(page, ((k, Hint.SEARCH) for k in keys if k not in hinted))

    def _checked(self, page: _Page, others: Iterable[tuple[str, Hint]]) -> Iterator[Candidate]:
        for key, hint in others:
            if (other := self._page(key)) and (signs := self._signs(*sorted((page.key, key)))):
                odds = log_odds(signs, is_hinted=hint is not Hint.SEARCH)
                if odds >= POSSIBLE:
                    sides = (page.wording.lang, page.key), (other.wording.lang, key)
                    yield Candidate(sides, odds, hint)

    def _read_signs(self, *keys: str) -> Signs | None:
        first, second = map(self._page, keys)
        if not (
            first and second and could_be_pair(first.document.content, second.document.content)
        ):
            return None
        pages = first.document.content, second.document.content
        sides = first.wording, second.wording
        return signs_of(pages, sides, self._reader.linker.links(*sides))
