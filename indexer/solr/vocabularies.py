"""The index's commonest words, with their document frequencies and their phonetic keys.

A table is loaded when it is first wanted. When the index changes, a small one is read again at
once. A large one is renewed in the background, by one process for all.
"""

import json
import logging
import math
import threading
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path

from anvesh.errors import AnveshError
from anvesh.languages.scripts import script_of
from anvesh.languages.sounds.matching import SoundIndex, sound_keys
from indexer.solr.client.core import Core
from indexer.solr.client.query_syntax import term
from indexer.solr.client.session import Parameters
from indexer.solr.vocabulary_files import Table, VocabularyFiles

MOST_SPELLINGS, MOST_STEMS = 200_000, 80_000

_SPELT = "vocabulary"
# A table with more words than this is large. Between its renewals are rests that are this many
# times as long as the work.
_FEW_WORDS, _REST = 5000, 30
# From this many documents on, every table counts as large: Solr is slow to count them.
_MANY_DOCUMENTS = 20_000

log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class _Source:
    name: str
    read: Callable[[], dict[str, int]]
    has_sounds: bool = False


class _Loaded:
    def __init__(self, table: Table) -> None:
        self.table = table
        self.rested_at = table.built_at + _REST * table.seconds

    @cached_property
    def index(self) -> SoundIndex:
        return SoundIndex(self.table.pages, self.table.keys)

    @cached_property
    def by_script(self) -> Mapping[str, SoundIndex]:
        pages: dict[str | None, dict[str, int]] = defaultdict(dict)
        keys: dict[str | None, list[str]] = defaultdict(list)
        scripts = {letter: script_of(letter) for letter in {word[0] for word in self.table.pages}}
        for word, count in self.table.pages.items():
            pages[scripts[word[0]]][word] = count
        for word, filed in zip(self.table.pages, self.table.keys, strict=False):
            keys[scripts[word[0]]].append(filed)
        return {script: SoundIndex(pages[script], keys[script]) for script in pages if script}

    def warm_up(self, source: _Source) -> None:
        if source.has_sounds:
            for index in self.by_script.values() if source.name == _SPELT else [self.index]:
                index.warm_up()


class Vocabularies:
    def __init__(self, core: Core, folder: Path | None = None) -> None:
        """Large tables are stored under `folder`, if there is one."""
        self._core = core
        self._files = VocabularyFiles(folder, core.name, core.audience) if folder else None
        self._loaded: dict[str, _Loaded] = {}
        self._first_reading = threading.Lock()
        self._version, self._documents = "", 0
        self._spelt = _Source(_SPELT, partial(core.terms, _SPELT, MOST_SPELLINGS), has_sounds=True)

    def follow(self) -> None:
        """Notice whether the index has changed."""
        newest = {"q": "*:*", "rows": "1", "sort": "sent_at desc", "fl": "sent_at"}
        found = self._core.ask("select", newest)["response"]
        self._documents = found["numFound"]
        self._version = json.dumps([found["numFound"], found["docs"]])

    def warm_up(self, langs: Iterable[str], loose: Iterable[str] = ()) -> None:
        """Load now what the first searches in these languages would."""
        for source in (self._spelt, *map(self._stems, langs), *map(self._loose, loose)):
            self._current(source).warm_up(source)

    def spellings(self) -> Mapping[str, SoundIndex]:
        """Return the words in their surface form, by script."""
        return self._current(self._spelt).by_script

    def words(self) -> Mapping[str, int]:
        """Return the number of pages that have each word, as it was spelt, in lower case."""
        return self._current(self._spelt).table.pages

    def stems(self, lang: str) -> SoundIndex:
        return (self._if_current(f"stems_{lang}") or self._current(self._stems(lang))).index

    def loose(self, lang: str) -> Mapping[str, int]:
        """Return the number of pages that have each syllable without accents, or each cluster."""
        return self._current(self._loose(lang)).table.pages

    def with_edition_in(self, lang: str) -> Mapping[str, int]:
        """Return how many pages of each language are folded with a page in `lang`."""
        source = _Source(f"editions_{lang}", partial(self._count_editions, lang))
        return self._current(source).table.pages

    def _stems(self, lang: str) -> _Source:
        return _Source(f"stems_{lang}", partial(self._read_stems, lang), has_sounds=True)

    def _loose(self, lang: str) -> _Source:
        return _Source(f"loose_{lang}", partial(self._core.terms, f"loose_{lang}", MOST_STEMS))

    def _if_current(self, name: str) -> _Loaded | None:
        loaded = self._loaded.get(name)
        return loaded if loaded and loaded.table.version == self._version else None

    def _current(self, source: _Source) -> _Loaded:
        name = source.name
        if name not in self._loaded:
            with self._first_reading:
                if name not in self._loaded:
                    if not self._version:
                        self.follow()
                    self._loaded[name] = _Loaded(self._table(source))
        elif (loaded := self._loaded[name]).table.version != self._version:
            if not self._is_large(loaded.table):
                self._loaded[name] = _Loaded(self._table(source))
            elif time.time() > loaded.rested_at:
                loaded.rested_at = math.inf  # One renewal at a time.
                threading.Thread(target=self._renew, args=(source, loaded), daemon=True).start()
        return self._loaded[name]

    def _is_large(self, table: Table) -> bool:
        return len(table.pages) > _FEW_WORDS or self._documents >= _MANY_DOCUMENTS

    def _renew(self, source: _Source, old: _Loaded) -> None:
        try:
            new = _Loaded(self._table(source, old.table))
            new.warm_up(source)
            self._loaded[source.name] = new
        except AnveshError as error:
            log.warning("The vocabulary stays as it was for now. %s", error)
        finally:
            old.rested_at = time.time() + _REST * old.table.seconds

    def _table(self, source: _Source, old: Table | None = None) -> Table:
        """In place of `old`, any table will do that another process has built since."""
        if not self._files:
            return self._build(source, old)
        with self._files.lock(source.name):
            stored = self._files.read(source.name)
            if stored and (
                stored.version == self._version or (old and stored.built_at > old.built_at)
            ):
                return stored
            table = self._build(source, stored or old)
            if self._is_large(table):
                self._files.write(source.name, table)
            return table

    def _build(self, source: _Source, old: Table | None) -> Table:
        """Only the words that `old` lacks are given keys. A small table's wait for their use."""
        version, started = self._version, time.monotonic()
        pages, keys = source.read(), []
        if source.has_sounds and len(pages) > _FEW_WORDS:
            known = dict(zip(old.pages, old.keys, strict=False)) if old else {}
            keys = [known.get(word) or sound_keys(word) for word in pages]
        return Table(version, pages, keys, time.time(), time.monotonic() - started)

    def _read_stems(self, lang: str) -> dict[str, int]:
        titles, texts = (
            Counter(self._core.terms(f"{part}_{lang}", MOST_STEMS)) for part in ("title", "content")
        )
        return dict((titles | texts).most_common(MOST_STEMS))

    def _count_editions(self, lang: str) -> dict[str, int]:
        clauses = {other: term("langs", other) for other in self._core.terms("langs")}
        parameters: Parameters = {
            "q": "*:*",
            # As a filter: SolrCloud gathers term statistics for a query, and cannot for a join.
            "fq": "{!join method=topLevelDV from=fold to=fold v=$own}",
            "own": term("langs", lang),
            "rows": "0",
            "facet": "true",
            "facet.query": list(clauses.values()),
        }
        found = self._core.ask("select", parameters)["facet_counts"]["facet_queries"]
        return {other: found.get(clause, 0) for other, clause in clauses.items()}
