"""The stored keywords of each language, and the labelling of documents by them."""

import hashlib
import json
from collections.abc import Collection, Mapping
from typing import Any

import sqlalchemy as sa

from anvesh.languages.packs import Packs
from anvesh.store.database import Database, key_of, upsert
from indexer.tables import topic_keywords
from indexer.topics.classifier import Classifier, Keywords
from indexer.topics.seeds import seed_keywords, sources, topic_names, with_own_topics
from indexer.topics.terms import Opening

_REMEMBERED_SEEDS = 64
_seeds: dict[str, Keywords] = {}


def stamp_of(lang: str, packs: Packs, *others: object) -> str:
    """Return a digest of the lists that a language's keywords come from, and of `others`."""
    digest = hashlib.sha256(repr((lang, *filter(None, others))).encode())
    for source in sources(lang, packs):
        digest.update(source)
    return digest.hexdigest()[:32]


def examples_of(packs: Packs) -> dict[str, str]:
    """Return the topic of each example page, by its id."""
    names = topic_names(packs)
    listed = (pair for pack in with_own_topics(packs) for pair in pack.topics.examples.items())
    return {name: topic for name, topic in listed if topic in names}


def row_of(lang: str, packs: Packs, stamp: str, keywords: Keywords) -> dict[str, Any]:
    """`digest` changes whenever some document's topic may."""
    digest = key_of(json.dumps([keywords, examples_of(packs)], sort_keys=True))
    return {"lang": lang, "stamp": stamp, "digest": digest, "keywords": keywords}


class Labeller:
    """Labels documents as the stored keywords say."""

    def __init__(self, packs: Packs) -> None:
        self.packs = packs
        self._examples = examples_of(packs)
        self._classifiers: dict[str, Classifier] = {}
        self._digests: dict[str, str] = {}

    def follow(self, database: Database, langs: Collection[str]) -> None:
        """Read these languages' keywords if they have changed. A new language gets its seeds."""
        with database.read() as connection:
            digests: Mapping[str, str] = dict(
                connection.execute(sa.select(*topic_keywords.c["lang", "digest"])).all()
            )
        for lang in langs:
            if lang not in digests:
                self._store_seeds(database, lang)
            elif digests[lang] == self._digests.get(lang):
                continue
            with database.read() as connection:
                row = connection.execute(topic_keywords.select().filter_by(lang=lang)).one()
            self._classifiers[lang] = Classifier(row.keywords, self.packs.get(lang))
            self._digests[lang] = row.digest

    def topic(self, document_id: str, lang: str, opening: Opening) -> str | None:
        return self._examples.get(document_id) or self._classifiers[lang].topic(*opening)

    def _store_seeds(self, database: Database, lang: str) -> None:
        stamp = stamp_of(lang, self.packs)
        if (seeds := _seeds.get(stamp)) is None:
            if len(_seeds) > _REMEMBERED_SEEDS:
                _seeds.clear()
            seeds = _seeds[stamp] = seed_keywords(lang, self.packs)
        row = row_of(lang, self.packs, stamp, seeds) | {"pages": 0, "is_applied": True}
        with database.write() as connection:
            connection.execute(upsert(connection, topic_keywords).on_conflict_do_nothing(), row)
