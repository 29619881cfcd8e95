"""Measures topics on labelled news, before and after the keywords grow from that same news."""

import json
import time
from collections.abc import Sequence
from enum import StrEnum
from pathlib import Path
from statistics import mean
from typing import Annotated

import typer

from anvesh.languages.detection import Detector
from anvesh.languages.packs import Packs, load_packs
from anvesh.languages.text import clean
from benchmarks.report import print_table
from indexer.tagging import tag_as
from indexer.topics.classifier import Classifier, merged
from indexer.topics.growth import grown_keywords
from indexer.topics.seeds import seed_keywords
from indexer.topics.terms import openings


class Lines(StrEnum):
    """They count from 1. Thresholds were chosen on the even ones."""

    ODD = "odd"
    EVEN = "even"


def main(
    folder: Annotated[Path, typer.Argument(help="Has KIND.LANG.jsonl, with text, lang and topic.")],
    lines: Lines = Lines.ODD,
    only: Annotated[str, typer.Option(help="A pattern for the files' names.")] = "*",
) -> None:
    packs = load_packs()
    detector, seeds = Detector(packs), dict[str, Classifier]()
    rows = []
    for path in sorted(folder.glob(f"{only}.jsonl")):
        records = [json.loads(line) for line in path.read_text("utf-8").splitlines()]
        records = records[lines is Lines.EVEN :: 2]
        texts, truth = [clean(r["text"]) for r in records], [r["topic"] for r in records]
        found = []
        for text in texts:  # As `detect --topics` does in a new home.
            if (lang := detector.detect(text)) not in seeds:
                seeds[lang] = Classifier(seed_keywords(lang, packs), packs.get(lang))
            [page] = openings([tag_as(lang, "", [text])], packs.get(lang))
            found.append(seeds[lang].topic(*page))
        right = _accuracy(found, truth)
        labelled = mean(float(topic is not None) for topic in found)
        grown = _with_growth(texts, truth, records[0]["lang"], packs)
        rows.append([path.stem, len(texts), right, labelled, right / labelled, *grown])
    header = ["Set", "Texts", "Accuracy", "Labelled", "Right if labelled"]
    print_table([*header, "Language known", "After growth", "µs a text"], rows)


def _with_growth(
    texts: list[str], truth: list[str], lang: str, packs: Packs
) -> tuple[float, float, int]:
    """Growth sees the texts, and not their labels."""
    pack, keywords = packs.get(lang), seed_keywords(lang, packs)
    pages = openings([tag_as(lang, "", [text]) for text in texts], pack)
    seeds = Classifier(keywords, pack)
    before = _accuracy([seeds.topic(*page) for page in pages], truth)
    grown = Classifier(merged([keywords, grown_keywords(pages, seeds, pack)]), pack)
    started = time.process_time()
    found = [grown.topic(*page) for page in pages]
    seconds = time.process_time() - started
    return before, _accuracy(found, truth), round(1e6 * seconds / len(pages))


def _accuracy(found: Sequence[str | None], truth: Sequence[str]) -> float:
    """No label counts as wrong."""
    return mean(float(topic == true) for topic, true in zip(found, truth, strict=True))


if __name__ == "__main__":
    typer.run(main)
