"""Rebuilds the `profile.tsv` of each built-in pack whose script other languages use too."""

from pathlib import Path
from typing import Annotated

import typer

from anvesh.languages import lists, profile
from anvesh.languages.pack import Pack
from anvesh.languages.packs import load_packs
from anvesh.languages.scripts import script_of
from query.spelling.known_words import english_words
from training.parallel_text import more_files, more_sentences, sentences

SHARED_SCRIPTS = {"Arab", "Beng", "Cyrl", "Deva", "Latn"}
CREDIT = (
    "Word counts from FLORES (Meta AI; Konkani by IndicGenBench) and NTREX (Microsoft), "
    "CC BY-SA 4.0. Rebuilt by training/learn_profiles.py."
)
_AND_LISTS = " With the words of the pack's model-written lists."
_LISTS = ("stopwords.txt", "questionwords.txt", "lightwords.txt", "negations.txt")


def _listed(pack: Pack) -> list[str]:
    """A small profile lacks words that are common in other kinds of text."""
    return [word for word in lists.read_words(pack.files(*_LISTS)) if not word.startswith("*")]


def _loans(pack: Pack) -> frozenset[str]:
    """Filipino quotes English words that our English profile lacks. They are no sign of it."""
    return frozenset() if pack.is_presumed else english_words()[0].difference(_listed(pack))


def main(data: Path, tags: Annotated[list[str] | None, typer.Argument()] = None) -> None:
    for tag, pack in load_packs().items():
        if pack.scripts[0] not in SHARED_SCRIPTS or (tags and tag not in tags):
            continue
        taught = list(sentences(data, tag, held_out=False))
        for path in more_files(data, tag):
            taught += more_sentences(path, held_out=False)
        if taught:
            counts = profile.count_words(taught if pack.is_presumed else taught + _listed(pack))
            own = {
                word: counts[word]
                for word in sorted(counts.keys() - _loans(pack))
                if script_of(word[0]) in pack.scripts
            }
            credit = CREDIT if pack.is_presumed else CREDIT + _AND_LISTS
            profile.write_profile(pack.folders[0] / profile.FILE_NAME, own, credit)
            print(f"{tag}: {len(own):,} words")


if __name__ == "__main__":
    typer.run(main)
