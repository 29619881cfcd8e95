"""Rebuilds each pack's `glossary.tsv` from the FLORES and NTREX sentences."""

from pathlib import Path
from typing import Annotated

import typer

from anvesh.languages.forms import Forms
from anvesh.languages.glossary import ENGLISH
from anvesh.languages.packs import load_packs
from anvesh.languages.word_pairs import learn_word_pairs
from training.parallel_text import CORPORA, lines, more_files, more_lines

_CREDIT = (
    "# A word, an English word, and how surely they translate each other. Learned from FLORES-200\n"
    "# (Meta AI; Konkani from IndicGenBench) and NTREX-128 (Microsoft), CC BY-SA 4.0.\n"
)


def main(data: Path, tags: Annotated[list[str] | None, typer.Argument()] = None) -> None:
    packs = load_packs()
    for tag, pack in packs.items():
        if tag == ENGLISH or (tags and tag not in tags):
            continue
        sentences = [
            (own, english)
            for corpus in CORPORA
            for (_, own), (_, english) in zip(
                lines(data, corpus, tag), lines(data, corpus, ENGLISH), strict=False
            )
        ]
        sentences += [
            (own, english)
            for path in more_files(data, tag)
            for (_, own), (_, english) in zip(
                more_lines(path), more_lines(path.with_stem(ENGLISH)), strict=True
            )
        ]
        if not sentences:
            continue
        learned = learn_word_pairs(sentences, (Forms(pack), Forms(packs[ENGLISH])))
        rows = (
            f"{own}\t{english}\t{weight:g}\n"
            for own, english, weight in sorted(learned)
            if own != english
            and own[0].isalpha()
            and english[0].isalpha()
            and pack.spelling.normalise(own) not in pack.stop_words
            and english not in packs[ENGLISH].stop_words
        )
        (pack.folders[0] / "glossary.tsv").write_text(_CREDIT + "".join(rows), "utf-8")


if __name__ == "__main__":
    typer.run(main)
