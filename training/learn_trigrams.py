"""Rebuilds `indexer/extraction/trigrams/`: the letter trigrams of real words in each script.

A language with a low `prior` gets a file of its own, with the trigrams that it adds.
"""

from collections import Counter, defaultdict
from itertools import chain
from pathlib import Path

import typer

from anvesh.languages.packs import load_packs
from anvesh.languages.scripts import LATIN
from indexer.extraction.legacy_fonts.zawgyi import without_zawgyi
from indexer.extraction.soundness import TRIGRAMS, trigrams_of, words_in
from training.parallel_text import more_files, more_sentences, sentences

HEADER = """\
# Letter trigrams from FLORES (Meta AI; Konkani by IndicGenBench), NTREX (Microsoft) and the packs'
# word lists, CC BY-SA 4.0. Rebuilt by training/learn_trigrams.py. First comes the share of trigrams
# in held-out text that are not here. Next are the common letters, each with its least share in any
# language. Then each line has two letters, and those that follow them.
"""
_PAGE_SENTENCES = 15
_COMMON = 0.012


def _sentences(data: Path, tag: str, *, held_out: bool) -> list[str]:
    """Much of the Burmese is in Zawgyi."""
    more = (more_sentences(path, held_out=held_out) for path in more_files(data, tag)[:1])
    found = chain(sentences(data, tag, held_out=held_out), *more)
    return [without_zawgyi([line])[0] for line in found]


def main(data: Path) -> None:
    taught: dict[str, list[str]] = defaultdict(list)
    pages: dict[str, list[list[set[str]]]] = defaultdict(list)
    packs = load_packs().values()
    usual_scripts = {pack.scripts[0] for pack in packs if pack.is_presumed}
    for pack in packs:
        script = pack.scripts[0]
        is_further = not pack.is_presumed and script in usual_scripts
        if is_further and script == LATIN:
            continue
        name = f"{script}-{pack.tag}" if is_further else script
        taught[name] += [*_sentences(data, pack.tag, held_out=False), *pack.word_list]
        held_out = _sentences(data, pack.tag, held_out=True)
        starts = range(0, len(held_out), _PAGE_SENTENCES)
        texts = (" ".join(held_out[at : at + _PAGE_SENTENCES]) for at in starts)
        pages[name].append([words_in(text, script) for text in texts])
    learned: dict[str, set[str]] = {}
    for name, lines in sorted(taught.items()):
        script = name.partition("-")[0]
        usual_ones = learned.get(script, set())
        known = usual_ones.union(trigrams_of(words_in(" ".join(lines), script), script))
        learned[name] = known
        tested = [
            trigram in known
            for words in chain(*pages[name])
            for trigram in trigrams_of(words, script)
        ]
        counts = [Counter("".join(chain(*language))) for language in pages[name]]
        least = {c: min(n[c] / n.total() for n in counts) for c in sorted(counts[0])}
        shares = " ".join(f"{c}{share:.3f}" for c, share in least.items() if share >= _COMMON)
        ends: dict[str, str] = defaultdict(str)
        for trigram in sorted(known - usual_ones):
            ends[trigram[:2]] += trigram[2]
        rows = "".join(f"{start} {letters}\n" for start, letters in ends.items())
        usual = tested.count(False) / len(tested)
        (TRIGRAMS / f"{name}.txt").write_text(f"{HEADER}{usual:.3f}\n{shares}\n{rows}", "utf-8")
        print(f"{name}: {len(known):,} trigrams; {usual:.1%} of held-out ones are unknown")


if __name__ == "__main__":
    typer.run(main)
