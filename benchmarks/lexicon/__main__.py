"""An entry is right if it has one of its word's labelled concepts, and one of its attributes."""

from collections import Counter
from pathlib import Path

import typer

from anvesh.files.lines import read_entries
from anvesh.store.database import Database
from anvesh.store.home import Home
from anvesh.wordnet.storage.store import Store
from anvesh.wordnet.universal.generator import generate
from benchmarks.report import print_table


def main(home: Path, tuning: bool = False, show: bool = False) -> None:
    """HOME has English WordNet. Study the errors of the --tuning texts, not the held-out ones."""
    store = Store(opened := Home.open(home), Database(opened))
    folder = Path(__file__).with_name("tuning" if tuning else "held_out")
    labels = [line.split("\t") for _, line in read_entries(folder / "labels.tsv")][1:]
    accepted = {
        (text, word, concept): set(attributes.split())
        for text, word, concepts, attributes in labels
        for concept in concepts.split()
    }
    made, right = Counter[str](), Counter[str]()
    for path in sorted(folder.glob("*.txt")):
        for entry in generate(store, path.read_text("utf-8")):
            wanted = accepted.get((path.stem, entry.headword.lower(), entry.concept), set())
            is_right = not wanted.isdisjoint(("-", *entry.attributes))
            made[entry.attributes[0]] += 1
            right[entry.attributes[0]] += is_right
            if show and not is_right:
                print(path.stem, "attributes" if wanted else "sense", entry, entry.gloss, sep="\t")
    rows = (
        [tag, count, right[tag], f"{right[tag] / count:.1%}"] for tag, count in made.most_common()
    )
    print_table(["Part of speech", "Entries", "Right", "Precision"], rows)


if __name__ == "__main__":
    typer.run(main)
