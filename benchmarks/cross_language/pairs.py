"""Precision and recall of mining, and F1 of sentence alignment.

Documents go through `add` and `pairs mine` as records with opaque ids, and a third of each
language's are left out. The packs' glossaries were learned from these very sentences, so they are
switched off here. The score's weights were fitted on the documents with even numbers.
"""

import json
import random
import shutil
import time
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from enum import StrEnum
from itertools import accumulate, combinations, groupby
from pathlib import Path
from statistics import mean
from typing import Annotated
from unittest.mock import patch

import typer

from anvesh.languages.glossary import ENGLISH
from anvesh.languages.pack import Pack
from anvesh.store.database import FILE_NAME, Database, key_of
from anvesh.store.home import Home
from anvesh.wordnet.importing import import_paths
from anvesh.wordnet.storage.store import Store
from app.cli import cli
from benchmarks.report import print_table
from benchmarks.sandbox import indexed, scratch_home
from crawler.pairs.alignment.aligner import Aligner
from crawler.pairs.pair_store import list_pairs
from indexer.document import Content, Document, Passage
from indexer.index import Index, open_index
from training.parallel_text import CORPORA, lines

Texts = dict[int, list[str]]
# A document's number and its language.
Version = tuple[int, str]

commands = typer.Typer()


class Arrival(StrEnum):
    """`pairs mine` runs after each `add`."""

    TOGETHER = "together"
    BY_LANGUAGE = "by-language"
    IN_THIRDS = "in-thirds"


def texts_of(data: Path, corpus: str, lang: str) -> Texts:
    texts = defaultdict(list)
    for number, line in lines(data, corpus, lang):
        texts[number].append(line)
    return texts


@contextmanager
def prepared_home(data: Path, *, lexicons: bool) -> Iterator[Home]:
    with scratch_home() as home, patch.object(Pack, "glossary", ()):
        database = Database(home)
        if lexicons:
            import_paths(Store(home, database), [data / "lexicons"], None, None)
        database.engine.dispose()
        yield home


def arrival_batches(versions: list[Version], arrival: Arrival) -> list[list[Version]]:
    if arrival is Arrival.BY_LANGUAGE:
        langs = dict.fromkeys(lang for _, lang in versions)
        return [[version for version in versions if version[1] == lang] for lang in langs]
    parts = 3 if arrival is Arrival.IN_THIRDS else 1
    return [versions[start::parts] for start in range(parts)]


def mined(
    index: Index, texts: Mapping[Version, str], arriving: list[list[Version]]
) -> tuple[set[frozenset[Version]], float]:
    """Return the pairs, and the seconds that `pairs mine` took."""
    ids, seconds = {version: key_of(repr(version)) for version in texts}, 0.0
    home, path = ["--home", str(index.home.path)], index.home.path / "records.jsonl"
    for some in arriving:
        records = ({"id": ids[one], "lang": one[1], "text": texts[one]} for one in some)
        path.write_text("\n".join(map(json.dumps, records)), "utf-8")
        cli([*home, "add", str(path)], standalone_mode=False)
        started = time.monotonic()
        cli([*home, "pairs", "mine"], standalone_mode=False)
        seconds += time.monotonic() - started
    versions = {name: version for version, name in ids.items()}
    with index.database.read() as connection:
        return {frozenset(versions[n] for n in p.ids) for p in list_pairs(connection)}, seconds


def precision_and_recall(
    found: set[frozenset[Version]], versions: Sequence[Version]
) -> list[float]:
    groups = (list(group) for _, group in groupby(sorted(versions), key=lambda one: one[0]))
    right = {frozenset(two) for group in groups for two in combinations(group, 2)}
    made = {pair for pair in found if not pair.isdisjoint(versions)}
    return [len(made & right) / (len(made) or 1), len(made & right) / len(right)]


@commands.command()
def pages(
    data: Path,
    languages: Annotated[list[int] | None, typer.Option(help="How many. 3, 9 and 21.")] = None,
    arrival: Annotated[list[Arrival] | None, typer.Option(help="All three.")] = None,
    seed: int = 1,
    lexicons: bool = True,
) -> None:
    """Pair the NTREX documents, each one block of text, in English and randomly chosen others."""
    others = sorted({p.stem for p in (data / "parallel/ntrex").glob("??.txt")} - {ENGLISH})
    rows = []
    with prepared_home(data, lexicons=lexicons) as prepared:
        for count in languages or (3, 9, 21):
            rng, texts = random.Random(f"{seed} {count}"), {}
            langs = [ENGLISH, *rng.sample(others, count - 1)]
            for lang in langs:
                own = texts_of(data, "ntrex", lang)
                for number in rng.sample(sorted(own), len(own) * 2 // 3):
                    texts[number, lang] = " ".join(own[number])
            versions = rng.sample(sorted(texts), len(texts))
            held_out = [version for version in versions if version[0] % 2]
            for way in arrival or Arrival:
                with scratch_home() as home:
                    shutil.copy(prepared.path / FILE_NAME, home.path)
                    with open_index(home) as index:
                        found, seconds = mined(index, texts, arrival_batches(versions, way))
                figures = (x for v in (versions, held_out) for x in precision_and_recall(found, v))
                rows.append([" ".join(langs) if count < 10 else count, way, *figures, seconds])
    odd = ["Precision, odd", "Recall, odd"]
    print_table(["Languages", "Arrival", "Precision", "Recall", *odd, "Seconds"], rows)


def alignment_f1(reader: Aligner, texts: Sequence[tuple[list[str], list[str]]], lang: str) -> float:
    """A bead is right only if it has exactly the right sentences on both sides."""
    rng, hits, total = random.Random(lang), 0, 0
    for english, own in texts:
        beads = list(_perturbed(english, own, rng))
        first, second = ([text for bead in beads for text in bead[n]] for n in (0, 1))
        ends = [list(accumulate((len(bead[n]) for bead in beads), initial=0)) for n in (0, 1)]
        right = {
            (range(*ends[0][n : n + 2]), range(*ends[1][n : n + 2]))
            for n, bead in enumerate(beads)
            if all(bead)
        }
        made = reader.beads(([first], [second]), (ENGLISH, lang))
        found = {(bead.first, bead.second) for bead in made if bead.first and bead.second}
        hits, total = hits + len(found & right), total + len(found) + len(right)
    return 2 * hits / total


def _perturbed(
    first: list[str], second: list[str], rng: random.Random
) -> Iterator[list[list[str]]]:
    """Drop one sentence in twenty from either side, and merge one in twenty with the next."""
    place = 0
    while place < len(first):
        draw, side = rng.random(), rng.randrange(2)
        size = 2 if 0.05 <= draw < 0.1 else 1
        bead = [first[place : place + size], second[place : place + size]]
        if draw < 0.1:
            bead[side] = [" ".join(bead[side])] if size == 2 else []
        place += size
        yield bead


@commands.command()
def sentences(data: Path, lang: Annotated[list[str] | None, typer.Option()] = None) -> None:
    """Align the FLORES and NTREX documents of each language with the English ones."""
    figures = {}
    with prepared_home(data, lexicons=True) as home, open_index(home) as index:
        for tag in lang or [tag for tag in home.packs() if tag != ENGLISH]:
            texts = [
                (english[number], own)
                for corpus in CORPORA
                for english in [texts_of(data, corpus, ENGLISH)]
                for number, own in texts_of(data, corpus, tag).items()
            ]
            if not texts:
                continue
            corpus = [
                Document(
                    f"{n} {t}", None, Content(t, Passage(t, ""), (Passage(t, " ".join(text)),))
                )
                for n, both in enumerate(texts)
                for t, text in zip((ENGLISH, tag), both, strict=True)
            ]
            with indexed(index, corpus):
                figures[tag] = alignment_f1(Aligner(index, Store(home, index.database)), texts, tag)
    print_table(["Language", "F1"], [*map(list, figures.items()), ["mean", mean(figures.values())]])


if __name__ == "__main__":
    commands()
