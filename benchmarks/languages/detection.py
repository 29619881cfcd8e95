"""Language detection on documents that the profiles never saw, beside langdetect and py3langid."""

import random
import time
from collections.abc import Callable
from pathlib import Path
from statistics import mean

import langdetect
import py3langid
import typer

from anvesh.languages.detection import Detector
from anvesh.languages.packs import load_packs
from anvesh.languages.tags import primary_tag
from benchmarks.report import print_table
from training.parallel_text import more_files, more_sentences, sentences


def three_words(sentence: str, rng: random.Random) -> str:
    words = sentence.split()
    start = rng.randrange(max(1, len(words) - 2))
    return " ".join(words[start : start + 3])


def stock_langdetect(text: str) -> str:
    langdetect.DetectorFactory.seed = 0
    try:
        return str(langdetect.detect(text))
    except langdetect.LangDetectException:
        return "und"


def main(data: Path, baselines: bool = True) -> None:
    packs, rng = load_packs(), random.Random(0)
    whole = {tag: list(sentences(data, tag, held_out=True)) for tag in packs}
    more = {path.stem: path for tag in packs for path in more_files(data, tag)}
    whole = {tag: lines for tag, lines in whole.items() if lines}
    whole |= {name: list(more_sentences(path, held_out=True)) for name, path in more.items()}
    short = {tag: [three_words(line, rng) for line in lines] for tag, lines in whole.items()}
    detectors: dict[str, Callable[[str], str | None]] = {"Anvesh": Detector(packs).detect}
    if baselines:
        detectors["langdetect"] = stock_langdetect
        detectors["py3langid"] = lambda text: primary_tag(py3langid.classify(text)[0])
    rows = []
    for name, detect in detectors.items():
        started = time.process_time()
        right = [
            {
                tag: mean(float(detect(line) == primary_tag(tag)) for line in lines)
                for tag, lines in texts.items()
            }
            for texts in (whole, short)
        ]
        rate = 2 * sum(map(len, whole.values())) / (time.process_time() - started)
        rows.append([name, *(mean(shares.values()) for shares in right), f"{rate:,.0f}"])
        if name == "Anvesh":
            by_language = ([tag, right[0][tag], right[1][tag]] for tag in whole)
            print_table(["Language", "Sentence", "Three words"], by_language)
    print_table(["Detector", "Sentence", "Three words", "Texts a CPU second"], rows)


if __name__ == "__main__":
    typer.run(main)
