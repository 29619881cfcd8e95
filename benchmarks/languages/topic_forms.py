"""Lists the commonest words of general text that count as keywords, to spot unrelated ones."""

from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from anvesh.languages.packs import load_packs
from anvesh.languages.text import clean
from indexer.topics.classifier import Classifier
from indexer.topics.seeds import seed_keywords
from indexer.topics.terms import analysed


def main(
    folder: Annotated[Path, typer.Argument(help="Its folders have LANG.txt.")],
    langs: list[str],
    show: int = 100,
) -> None:
    packs = load_packs()
    for lang in langs:
        keywords = seed_keywords(lang, packs)
        classifier = Classifier(keywords, packs[lang])
        texts = [clean(path.read_text("utf-8")) for path in folder.glob(f"*/{lang}.txt")]
        uses = Counter(" ".join(analysed(texts, packs[lang])).split())
        # What each adds to the scores of all that text.
        found = Counter(
            {
                (term, keyword): count * max(keywords[keyword].values())
                for term, count in uses.items()
                if (keyword := classifier.keyword_of(term))
            }
        )
        print(f"\n{lang}")
        for (term, keyword), _ in found.most_common(show):
            print(term, uses[term], keyword, *keywords[keyword], sep="\t")


if __name__ == "__main__":
    typer.run(main)
