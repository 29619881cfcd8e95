"""Makes a language's keywords from all that a home has: its lists, lexicons and public pages."""

import logging
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, cached_property, partial
from typing import Any

import sqlalchemy as sa

from anvesh.languages.detection import Detector
from anvesh.languages.text import clean
from anvesh.store.database import Database, chunks, key_of
from anvesh.store.home import Home
from anvesh.wordnet.lookup.translation import translate
from anvesh.wordnet.storage.store import Store
from anvesh.wordnet.storage.tables import entries, forms
from indexer.documents.store import document_of
from indexer.tables import documents, privacy_changes, topic_keywords
from indexer.tagging import tag_as
from indexer.topics.classifier import READ_CHARACTERS, Classifier, Keywords, merged
from indexer.topics.growth import example_keywords, grown_keywords
from indexer.topics.seeds import seed_keywords
from indexer.topics.stored import examples_of, stamp_of
from indexer.topics.terms import Opening, openings

# Keywords grow from at least and at most this many pages of a language.
LEAST_PAGES, _MOST_PAGES = 200, 2000
_READ_AT_ONCE = 100
_TRANSLATIONS, _LEAST_VOTE = 2, 0.3
_IS_PUBLIC = documents.c.is_private == sa.false()

log = logging.getLogger(__name__)


class Learner:
    """Sees the packs and the example pages as they are when it is first used."""

    def __init__(self, home: Home, database: Database) -> None:
        self._home, self._database = home, database
        self.packs = home.packs()
        self._examples = examples_of(self.packs)

    def stamp(self, lang: str, *, has_grown: bool) -> str:
        """Return what changes when the keywords must be made again, whatever pages were added."""
        examples = sorted((row.key, row.digest) for row in self._example_rows if row.lang == lang)
        hidden = sa.select(sa.func.max(privacy_changes.c.number)).filter_by(was_public=True)
        with self._database.read() as connection:
            sizes = [_count(connection, table, lang) for table in (entries, forms)]
            last_hidden = connection.scalar(hidden) if has_grown or examples else None
        return stamp_of(lang, self.packs, examples, any(sizes) and sizes, last_hidden)

    def classifier(self, lang: str) -> Classifier:
        """Return one for the keywords that are stored, or would be. Nothing is written."""
        with self._database.read() as connection:
            row = connection.execute(topic_keywords.select().filter_by(lang=lang)).first()
        grows = bool(row and row.pages)
        if row and row.stamp == self.stamp(lang, has_grown=grows):
            return Classifier(row.keywords, self.packs.get(lang))
        return Classifier(self.keywords(lang, grows=grows), self.packs.get(lang))

    def keywords(self, lang: str, *, grows: bool) -> Keywords:
        pack = self.packs.get(lang)
        found = seed_keywords(lang, self.packs, partial(self._translations, to=lang))
        rows = [row for row in self._example_rows if row.lang == lang]
        sample = self._sample(lang) if grows or rows else []
        if rows:
            by_topic = defaultdict(list)
            for row, page in zip(rows, self._openings([r.key for r in rows], lang), strict=True):
                by_topic[self._examples[row.id]].append(page)
            for word, topics in example_keywords(by_topic, sample, pack).items():
                found[word] = topics | found.get(word, {})
        if grows:
            found = merged([found, grown_keywords(sample, Classifier(found, pack), pack)])
        return found

    def warn_of_examples(self) -> None:
        for name in sorted(self._examples.keys() - {row.id for row in self._example_rows}):
            log.warning(
                "The example page %.200s teaches nothing: no public page has that id.", name
            )

    @cached_property
    def _example_rows(self) -> list[sa.Row[Any]]:
        select = sa.select(*documents.c["key", "id", "lang", "digest"]).where(_IS_PUBLIC)
        with self._database.read() as connection:
            return [
                row
                for keys in chunks(map(key_of, self._examples))
                for row in connection.execute(select.where(documents.c.key.in_(keys)))
            ]

    def _sample(self, lang: str) -> list[Opening]:
        """A key is a hash, so the first ones are a fair sample, and the same one each time."""
        select = sa.select(documents.c.key).where(documents.c.lang == lang, _IS_PUBLIC)
        with self._database.read() as connection:
            keys = connection.scalars(select.order_by(documents.c.key).limit(_MOST_PAGES)).all()
        examples = {row.key for row in self._example_rows}
        return self._openings([key for key in keys if key not in examples], lang)

    def _openings(self, keys: Sequence[str], lang: str) -> list[Opening]:
        """A page that has just been removed or made private is empty."""
        found: dict[str, Opening] = {}
        for start in range(0, len(keys), _READ_AT_ONCE):
            some = documents.c.key.in_(keys[start : start + _READ_AT_ONCE])
            with self._database.read() as connection:
                rows = connection.execute(documents.select().where(some, _IS_PUBLIC)).all()
            pages = openings([document_of(row).content for row in rows], self.packs.get(lang))
            found.update(zip((row.key for row in rows), pages, strict=True))
        return [found.get(key, ([], [])) for key in keys]

    def _translations(self, words: Sequence[str], lang: str, to: str) -> Mapping[str, list[str]]:
        with self._database.read() as connection:
            has_wordnet = _count(connection, forms, to)
            if not (has_wordnet or _count(connection, entries, to)):
                return {}
            store = Store(self._home, self._database)
            found = translate(connection, store, words, lang, [to], None if has_wordnet else {})
        return {
            word: [t for t, vote in own[to].best(_TRANSLATIONS).items() if vote >= _LEAST_VOTE]
            for word, own in found.items()
            if to in own
        }


def topics_of_lines(
    lines: Iterable[str], detector: Detector, learner: Learner
) -> Iterator[str | None]:
    classifier = cache(learner.classifier)
    for line in lines:
        text = clean(line[: 2 * READ_CHARACTERS])
        lang = detector.detect(text)
        [opening] = openings([tag_as(lang, "", [text])], learner.packs.get(lang))
        yield classifier(lang).topic(*opening)


def _count(connection: sa.Connection, table: sa.Table, lang: str) -> int:
    return connection.scalar(sa.select(sa.func.count()).where(table.c.lang == lang)) or 0
