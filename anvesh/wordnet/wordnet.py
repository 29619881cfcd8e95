"""The one object through which programs read the wordnet."""

import os
from collections.abc import Iterable
from pathlib import Path
from types import TracebackType
from typing import Self

import sqlalchemy as sa

from anvesh.languages.tags import require_tag
from anvesh.languages.text import clean
from anvesh.store.database import Database
from anvesh.store.home import Home
from anvesh.weights import Weights
from anvesh.wordnet.editing.editor import Editor
from anvesh.wordnet.editing.journal import edit_of
from anvesh.wordnet.lookup import relations, synsets, translation
from anvesh.wordnet.model import (
    Concept,
    Edit,
    Format,
    ImportReport,
    OntologyNode,
    Pos,
    Relation,
    RelationKind,
    Source,
    Status,
    Synset,
    Translation,
)
from anvesh.wordnet.storage import tables
from anvesh.wordnet.storage.store import Store

_MOST_TRANSLATIONS = 12


class Wordnet:
    """All the wordnets and dictionaries of one home. It needs no Solr, and threads may share it."""

    def __init__(self, store: Store) -> None:
        """Use `Wordnet.open`."""
        self._store = store

    @classmethod
    def open(cls, home: Path | str | None = None) -> Self:
        """Open a home's wordnet: by default that of `ANVESH_HOME`, or the user's own."""
        given = home or os.environ.get("ANVESH_HOME")
        opened = Home.open(Path(given) if given else None)
        return cls(Store(opened, Database(opened)))

    def close(self) -> None:
        self._store.database.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        traceback: TracebackType | None,
    ) -> None:
        self.close()

    def lookup(self, word: str, lang: str, pos: Pos | str | None = None) -> list[Synset]:
        """Return the senses of a word or a phrase, in any spelling or inflected form."""
        store, lang, word = self._store, require_tag(lang), clean(word)
        store.sync_with_packs()
        with store.database.read() as connection:
            senses = synsets.senses_of(connection, [word], lang, store.forms(lang))[word]
        return [sense.synset for sense in senses if pos in (None, sense.synset.pos)]

    def concept(self, concept: str) -> Concept | None:
        with self._store.database.read() as connection:
            return synsets.find_concepts(connection, [clean(concept)]).get(concept)

    def synset(self, concept: str, lang: str) -> Synset | None:
        with self._store.database.read() as connection:
            return next(
                iter(
                    synsets.synsets_of(connection, [clean(concept)], [require_tag(lang)]).values()
                ),
                None,
            )

    def synsets(self, concept: str) -> dict[str, Synset]:
        """Return a concept's synset in each language that has one."""
        with self._store.database.read() as connection:
            return {
                lang: s
                for (_, lang), s in sorted(synsets.synsets_of(connection, [clean(concept)]).items())
            }

    def relations(
        self, concept: str, lang: str | None = None, kind: str | None = None
    ) -> list[Relation]:
        """Return a concept's relations; with `lang`, also those between that language's words."""
        names = [self._store.kinds.require(kind).name] if kind else None
        with self._store.database.read() as connection:
            return relations.relations_of(
                connection, self._store.kinds, [clean(concept)], lang and require_tag(lang), names
            )

    def closure(self, concept: str, kind: str) -> list[str]:
        """Return every concept that one kind of relation leads to, the nearest first."""
        with self._store.database.read() as connection:
            return list(relations.closure(connection, self._store.kinds, clean(concept), [kind]))[
                1:
            ]

    def hypernym_paths(self, concept: str) -> list[tuple[str, ...]]:
        """Return each path to a root, the nearest hypernym first."""
        with self._store.database.read() as connection:
            return relations.hypernym_paths(connection, self._store.kinds, clean(concept))

    def relation_kinds(self) -> list[RelationKind]:
        return list(self._store.kinds.by_name.values())

    def ontology(self) -> dict[str, OntologyNode]:
        columns = tables.ontology.c["id", "parent", "label", "description"]
        with self._store.database.read() as connection:
            return {
                row[0]: OntologyNode(*row)
                for row in connection.execute(sa.select(*columns).order_by("id"))
            }

    def translate(self, word: str, lang: str, to: str) -> list[Translation]:
        """Return a word's translations by wordnets and dictionaries, the likeliest first."""
        word, to = clean(word), require_tag(to)
        self._store.sync_with_packs()
        with self._store.database.read() as connection:
            found = translation.translate(connection, self._store, [word], require_tag(lang), [to])
        weights = found[word].get(to, Weights()).shares().best()
        return [Translation(text, to, weight) for text, weight in weights.items()]

    def in_dictionaries(self, word: str, lang: str) -> dict[str, list[str]]:
        """Return what the dictionaries alone give for a word, by language, the likeliest first."""
        word = clean(word)
        self._store.sync_with_packs()
        with self._store.database.read() as connection:
            held = translation.dictionary_languages(connection)
            found = translation.by_dictionaries(
                connection, self._store, [word], require_tag(lang), held
            )
        return {to: list(found[word][to].best(_MOST_TRANSLATIONS)) for to in sorted(found[word])}

    def counts(self, pos: Pos | str | None = None, status: Status | None = None) -> dict[str, int]:
        """Return the number of synsets in each language, the largest first."""
        with self._store.database.read() as connection:
            return synsets.count_synsets(connection, pos, status)

    def count(self, lang: str, pos: Pos | str | None = None, status: Status | None = None) -> int:
        with self._store.database.read() as connection:
            return sum(synsets.count_synsets(connection, pos, status, require_tag(lang)).values())

    def sources(self) -> list[Source]:
        with self._store.database.read() as connection:
            return [
                Source(*row) for row in connection.execute(tables.sources.select().order_by("name"))
            ]

    def history(self, concept: str | None = None, limit: int = 50) -> list[Edit]:
        """Return the latest edits, of one concept or of all."""
        chosen = tables.edits.select().filter_by(**({"concept": clean(concept)} if concept else {}))
        with self._store.database.read() as connection:
            return list(
                map(edit_of, connection.execute(chosen.order_by(sa.desc("id")).limit(limit)))
            )

    def overlaps(
        self, words: Iterable[str], lang: str, pos: Pos | str, but: str = ""
    ) -> list[Synset]:
        """Return other concepts' synsets that share two words, or all the words of either."""
        forms = self._store.forms(lang := require_tag(lang))
        keys = set(map(forms.key, given := list(map(clean, words))))
        with self._store.database.read() as connection:
            found = synsets.senses_of(connection, given, lang, forms)
        others = {
            s.synset.concept: s.synset for own in found.values() for s in own if s.synset.pos == pos
        }
        return [
            synset
            for concept, synset in others.items()
            if concept != but
            and len(keys.intersection(map(forms.key, synset.words)))
            >= min(2, len(keys), len(synset.words))
        ]

    def editor(self, author: str) -> Editor:
        return Editor(self._store, author)

    def import_files(
        self, paths: Iterable[Path | str], lang: str | None = None, licence: str | None = None
    ) -> ImportReport:
        """Import files and folders in one transaction: any fault imports nothing.

        `lang` is for files that name no language.
        """
        from anvesh.wordnet.importing import import_paths

        return import_paths(
            self._store, [Path(path) for path in paths], lang and require_tag(lang), licence
        )

    def remove_source(self, name: str) -> None:
        """Remove all that one source imported. Edits stay."""
        from anvesh.wordnet.importing import remove_source

        remove_source(self._store, name)

    def export(self, lang: str, format: Format | str, out: Path | str) -> int:
        """Write one language's wordnet, and return the number of synsets.

        `wndb` and `indic` fill a folder.
        """
        from anvesh.wordnet.exporting import export

        return export(self._store, require_tag(lang), format, Path(out))
