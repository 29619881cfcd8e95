"""Turns the rows of stored documents into the fields that Solr takes."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import sqlalchemy as sa

from anvesh.errors import AnveshError
from anvesh.languages.packs import Packs, load_packs
from anvesh.store.database import Database
from indexer.document import Content, Document, Passage
from indexer.document_types import type_of
from indexer.documents.store import document_of, stored_format
from indexer.documents.translations import reader_languages
from indexer.semantic.vectors import vector_fields
from indexer.solr.client.core import Core
from indexer.solr.empty_fields import EmptyFields
from indexer.solr.schema.fields import READY_TYPE, SCORE_FIELDS, solr_fields
from indexer.solr.secondary_fields import SecondaryFields, unanalysed_fields
from indexer.topics.stored import Labeller
from indexer.topics.terms import opening_of

# A batch goes in parts, so that Solr indexes one while Python prepares the next.
PART_DOCUMENTS = 200


class Mapper:
    """Makes the fields that a core takes, and keeps what one batch can reuse from another."""

    def __init__(self, packs: Callable[[], Packs]) -> None:
        self._packs = packs
        self._secondary: SecondaryFields | None = None
        self._labeller: Labeller | None = None
        self.empty_fields = EmptyFields()
        self._takes_terms: dict[str, bool] = {}

    def parts(
        self,
        database: Database,
        core: Core,
        rows: Sequence[sa.Row[Any]],
        anchors: Mapping[str, Sequence[Passage]],
    ) -> Iterator[list[dict[str, object]]]:
        count = math.ceil(len(rows) / PART_DOCUMENTS)  # Of equal size, so that they end together.
        for number in range(count):
            part = rows[len(rows) * number // count : len(rows) * (number + 1) // count]
            given = [document_of(row) for row in part]
            secondary = self._secondary_fields(core, [document.content for document in given])
            empty = self.empty_fields.values(self._secondary.packs) if self._secondary else {}
            topics = self._topic_fields(database, core, given, secondary)
            yield [
                empty | solr_fields(document, anchors[row.key], own) | _other_fields(row) | topic
                for row, document, own, topic in zip(part, given, secondary, topics, strict=True)
            ]

    def release_memory(self) -> None:
        if self._secondary:
            self._secondary.release_memory()

    def _topic_fields(
        self, database: Database, core: Core, given: list[Document], secondary: list[dict[str, Any]]
    ) -> list[dict[str, object]]:
        """The text is not analysed again: its terms are in the `secondary` fields."""
        if not (self._takes_terms[core.name] and (analysis := self._secondary)):
            return [{} for _ in given]
        labeller = self._labeller
        if labeller is None or labeller.packs is not analysis.packs:
            labeller = self._labeller = Labeller(analysis.packs)
        labeller.follow(database, {document.content.lang for document in given})
        fields: list[dict[str, object]] = []
        for document, own in zip(given, secondary, strict=True):
            content = document.content
            opening = opening_of(analysis.plain_terms(content.title), own.get("words", ()))
            topic = labeller.topic(document.id, content.lang, opening)
            fields.append({"topic": topic} if topic else {})
        return fields

    def _secondary_fields(self, core: Core, contents: list[Content]) -> list[dict[str, object]]:
        if core.name not in self._takes_terms:
            self._takes_terms[core.name] = core.field_type("words") == READY_TYPE
        if not self._takes_terms[core.name]:
            return list(map(unanalysed_fields, contents))
        try:
            packs = self._packs()
        except AnveshError:  # A pack is half edited. The watch over the packs reports it.
            packs = self._secondary.packs if self._secondary else load_packs()
        if self._secondary is None or self._secondary.packs is not packs:
            self._secondary = SecondaryFields(packs)
        return self._secondary.of_each(contents)


def _other_fields(row: sa.Row[Any]) -> dict[str, object]:
    text_langs = [row.lang, *(lang for lang, _ in row.passages)]
    group = {"fold": row.fold, "for_langs": reader_languages(text_langs, row.edition_lang)}
    embeddings = (
        vector_fields(row.packed, row.embedded_by) if row.packed and row.embedded_by else {}
    )
    file_format = stored_format(row)
    kind = {"type": type_of(file_format)} | ({"format": file_format} if file_format else {})
    return {**score_fields(row), **group, **kind, **embeddings}


def score_fields(row: sa.Row[Any]) -> dict[str, float]:
    return {name: getattr(row, name) or 0.0 for name in SCORE_FIELDS}
