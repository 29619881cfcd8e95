"""Imports files into the store.

One command is one transaction, and each source replaces its own layer.
"""

import time
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from graphlib import CycleError, TopologicalSorter
from itertools import islice
from pathlib import Path
from typing import Any

import sqlalchemy as sa

from anvesh.progress import Progress
from anvesh.store.database import insert_rows, upsert
from anvesh.wordnet.formats import find_inputs
from anvesh.wordnet.formats.readers.batch import Batch, ReadContext
from anvesh.wordnet.lookup.relations import effective_relations
from anvesh.wordnet.model import ImportReport, Source, WordnetError
from anvesh.wordnet.storage import tables
from anvesh.wordnet.storage.dictionaries import index_entries
from anvesh.wordnet.storage.layers import form_rows
from anvesh.wordnet.storage.relation_kinds import HIERARCHY
from anvesh.wordnet.storage.store import Store

_MOST_FAULTS = 20
_LAYERED = (tables.synsets, tables.forms, tables.relations, tables.entries, tables.ontology)


def import_paths(
    store: Store, paths: Sequence[Path], lang: str | None, licence: str | None
) -> ImportReport:
    store.sync_with_packs()
    inputs, notes = find_inputs(paths)
    faults: list[str] = []
    imported: dict[str, Source] = {}
    with store.database.write() as connection, Progress("Importing", len(inputs)) as progress:
        reading, has_hierarchy = ReadContext(store, connection, lang), False
        for path, reader in inputs:
            for batch in reader(path, reading):
                if batch.source in imported:
                    batch.fault(path, None, f"another of these files is also called {batch.source}")
                faults += map(str, batch.faults)
                notes += batch.notes
                if not faults:
                    imported[batch.source] = store_batch(store, connection, batch, licence)
                    has_hierarchy |= any(row[1] in HIERARCHY for row in batch.relations)
            progress.advance()
        if faults:
            more = [f"…and {len(faults) - _MOST_FAULTS:,} more."] if faults[_MOST_FAULTS:] else []
            raise WordnetError("\n".join(["Nothing was imported.", *faults[:_MOST_FAULTS], *more]))
        if has_hierarchy:
            _refuse_cycles(connection)
    return ImportReport(tuple(imported.values()), tuple(notes))


def remove_source(store: Store, name: str) -> None:
    with store.database.write() as connection:
        if not clear_source(connection, name):
            raise WordnetError(f'There is no source "{name[:200]}". `wordnet sources` lists them.')


def store_batch(
    store: Store, connection: sa.Connection, batch: Batch, licence: str | None = None
) -> Source:
    kept = clear_source(connection, batch.source)
    _store_concepts(connection, batch)
    layers = [layer._replace(source=batch.source) for _, layer in sorted(batch.layers.items())]
    insert_rows(connection, tables.synsets, layers)
    filed = (row for layer in layers for row in form_rows(layer, store.forms(layer.lang)))
    insert_rows(connection, tables.forms, sorted(filed))
    related = ((*key, batch.source, *rest, False) for key, rest in sorted(batch.relations.items()))
    insert_rows(connection, tables.relations, related)
    for lang, entries in batch.entries.items():
        index_entries(
            connection,
            lang,
            store.forms(lang),
            ((w, to, text, batch.source, weight) for w, to, text, weight in entries),
        )
    for node in batch.nodes:
        connection.execute(tables.ontology.delete().filter_by(id=node.id))
    insert_rows(
        connection,
        tables.ontology,
        ((n.id, n.parent, n.label, n.description, batch.source) for n in batch.nodes),
    )
    for lang in {*batch.entries, *(layer.lang for layer in layers)}:
        store.record_rules_version(connection, lang)
    size = len(layers) + sum(map(len, batch.entries.values())) // 2 or len(batch.nodes)
    stated = licence or batch.licence or (kept.licence if kept else "")
    source = Source(batch.source, stated, batch.url, time.time(), size)
    connection.execute(tables.sources.insert().values(asdict(source)))
    return source


def clear_source(connection: sa.Connection, name: str) -> sa.Row[Any] | None:
    """Concepts stay, since other layers may have words for them, but as placeholders again."""
    known = connection.execute(
        tables.sources.delete().filter_by(name=name).returning(tables.sources)
    ).first()
    if known:
        for table in _LAYERED:
            connection.execute(table.delete().filter_by(source=name))
        connection.execute(tables.concepts.update().filter_by(source=name).values(source=None))
    return known


def _store_concepts(connection: sa.Connection, batch: Batch) -> None:
    def rows(*, defined: bool) -> Iterator[dict[str, Any]]:
        for name, found in sorted(batch.concepts.items()):
            if found.is_defined == defined:
                yield {
                    "id": name,
                    "pos": found.pos,
                    "category": found.category,
                    "is_satellite": found.is_satellite,
                    "frequency": found.frequency,
                    "ontology": " ".join(found.ontology),
                    "languages": " ".join(found.languages),
                    "source": batch.source if defined else None,
                    "is_deleted": False,
                }

    insert = upsert(connection, tables.concepts)
    defining = ("pos", "category", "is_satellite", "frequency", "ontology", "source")
    complete = insert.on_conflict_do_update(
        index_elements=["id"],
        set_={name: insert.excluded[name] for name in defining},
        where=tables.concepts.c.source.is_(None),
    )
    for statement, defined in ((complete, True), (insert.on_conflict_do_nothing(), False)):
        pending = rows(defined=defined)
        while some := list(islice(pending, 5000)):
            connection.execute(statement, some)


def _refuse_cycles(connection: sa.Connection) -> None:
    sorter: TopologicalSorter[str] = TopologicalSorter()
    for relation in effective_relations(
        connection.execute(tables.relations.select().where(tables.relations.c.kind.in_(HIERARCHY)))
    ):
        sorter.add(relation.concept, relation.target)
    try:
        sorter.prepare()
    except CycleError as error:
        cycle = " → ".join(reversed(error.args[1]))
        raise WordnetError(
            f"Nothing was imported. The hypernyms go round in a cycle: {cycle}"
        ) from None
