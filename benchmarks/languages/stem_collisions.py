"""Finds overstemming: common words that share a stem though they mean different things.

Each word of real text is traced to a headword of the bilingual lexicons: itself, or the longest one
that it continues with one or two of the pack's suffixes. Two headwords collide if their forms get
one stem and their English glosses have no word in common. That also flags related words (teach,
teacher), so the list is for reading, and the counts are for comparing two versions of a pack.

A second check needs no lexicon. A word is "cut" if it loses letters that its longer forms keep, or
they lose letters that it keeps: भारताचे (India's) as भार (load), while भारत (India) stays whole.
"""

import json
import lzma
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Annotated

import lxml.html
import typer

from anvesh.languages.forms import Forms
from anvesh.languages.glossary import ENGLISH
from anvesh.languages.pack import Pack
from anvesh.languages.packs import load_packs
from anvesh.languages.scripts import main_script
from anvesh.languages.text import words
from benchmarks.report import print_table
from benchmarks.sandbox import scratch_home
from indexer.index import open_index
from indexer.solr.analysis import Analyser
from training.parallel_text import CORPORA, lines

_ARTICLES, _COMMON_WORDS = 2000, 15_000
_MIN_USES, _MIN_FORMS = 3, 2
_SMALL_LEXICON, _MIN_GLOSS_WEIGHT = 1000, 0.3
_GLOSS_LETTERS = 4


@dataclass(frozen=True, slots=True)
class Collision:
    stem: str
    # The commonest form of each colliding headword and the uses of all its forms, most used first.
    words: tuple[tuple[str, int], ...]

    @property
    def uses(self) -> int:
        """Of all but the most used headword."""
        return sum(uses for _, uses in self.words[1:])


def texts(data: Path, sites: Sequence[Path], tag: str) -> Iterator[str]:
    yield from (line for corpus in CORPORA for _, line in lines(data, corpus, tag))
    for path in sorted((data / "topics").glob(f"*.{tag}.jsonl")):
        with path.open(encoding="utf-8") as records:
            yield from (json.loads(record)["text"] for record in records)
    if (path := data / "articles" / f"{tag}.jsonl.xz").exists():
        with lzma.open(path, "rt", encoding="utf-8") as records:
            yield from (json.loads(record)["text"] for record in islice(records, _ARTICLES))
    for site in sites:
        for path in sorted((site / tag).rglob("*.html")):
            yield " ".join(lxml.html.fromstring(path.read_bytes()).itertext())


def common_words(data: Path, sites: Sequence[Path], pack: Pack) -> Counter[str]:
    """Count the commonest words in the pack's scripts, normalised, without its stop words."""
    written = Counter(word for text in texts(data, sites, pack.tag) for word in words(text.lower()))
    counts = Counter[str]()
    for word, uses in written.most_common(_COMMON_WORDS):
        key = pack.spelling.normalise(word)
        if main_script(word) in pack.scripts and key not in pack.stop_words:
            counts[key] += uses
    return counts


def glosses(data: Path, pack: Pack) -> dict[str, set[str]]:
    """Return the beginnings of each headword's English words. English is glossed in Macedonian."""
    pairs = []
    for path in (data / "lexicons").glob(f"*/en-{'mk' if pack.tag == ENGLISH else pack.tag}.tsv"):
        for row in (line.split("\t") for line in path.read_text("utf-8").splitlines()):
            pairs.append((row[0], row[1]) if pack.tag == ENGLISH else (row[1], row[0]))
    if len(pairs) < _SMALL_LEXICON:  # A glossary lists inflected forms, which raise false alarms.
        pairs += [(own, en) for own, en, weight in pack.glossary if weight >= _MIN_GLOSS_WEIGHT]
    found: dict[str, set[str]] = defaultdict(set)
    for own, gloss in pairs:
        if " " not in own:
            found[pack.spelling.normalise(own)] |= {
                w[:_GLOSS_LETTERS] for w in words(gloss.lower())
            }
    return dict(found)


def is_ending(text: str, suffixes: set[str]) -> bool:
    """Whether `text` is at most two suffixes."""
    return not text or any(
        text[:cut] in suffixes and (cut == len(text) or text[cut:] in suffixes)
        for cut in range(1, len(text) + 1)
    )


def cut_words(
    counts: Counter[str], suffixes: set[str], stem: Callable[[str], str]
) -> list[tuple[str, str]]:
    """Return each overstemmed word (itself or in a form) with its stem, most frequent first."""
    families: dict[str, list[str]] = defaultdict(list)
    for word in counts:
        for end in range(2, len(word) + 1):
            if word[:end] in counts and is_ending(word[end:], suffixes):
                families[word[:end]].append(word)
    found = Counter[tuple[str, str]]()
    for word, family in families.items():
        # A final vowel sign may go from every form.
        kept = len(word) - (word[-1] in suffixes)
        whole = [form for form in family if kept <= len(stem(form)) <= len(word)]
        for form in family if len(whole) >= _MIN_FORMS else ():
            if len(stem(form)) < kept:
                found[word, stem(form)] += counts[form]
    return [pair for pair, uses in found.most_common() if uses >= _MIN_USES]


def collisions(
    counts: Counter[str],
    meanings: Mapping[str, set[str]],
    suffixes: set[str],
    stem: Callable[[str], str],
) -> list[Collision]:
    """Return the stems that several headwords share, worst first."""
    forms: dict[str, dict[str, Counter[str]]] = defaultdict(lambda: defaultdict(Counter))
    for word, uses in counts.items():
        for end in range(len(word), 1, -1):
            if word[:end] in meanings and is_ending(word[end:], suffixes):
                forms[stem(word)][word[:end]][word] = uses
                break
    found = []
    for shared, headwords in forms.items():
        seen: set[str] = set()
        apart = []
        for headword, own in sorted(headwords.items(), key=lambda pair: -pair[1].total()):
            if own.total() >= _MIN_USES and seen.isdisjoint(meanings[headword]):
                apart.append((own.most_common(1)[0][0], own.total()))
            seen |= meanings[headword]
        if len(apart) > 1:
            found.append(Collision(shared, tuple(apart)))
    return sorted(found, key=lambda collision: (-collision.uses, collision.stem))


def stems_of(vocabulary: Sequence[str], pack: Pack) -> dict[str, str]:
    """Stem in Python, unless the pack leaves that to a filter of Lucene's."""
    if not pack.stock_filters:
        forms = Forms(pack)
        return {word: forms.stem(word) or word for word in vocabulary}
    with scratch_home() as home, open_index(home) as index:
        analyser = Analyser(index.solr.live(), home.packs(), stems_only=True)
        tokens = analyser.chunks(vocabulary, pack.tag)
    return {word: " ".join(token.stem for token in tokens[word]) for word in vocabulary}


def main(
    data: Path,
    site: Annotated[list[Path] | None, typer.Option(help="Has a folder for each language.")] = None,
    lang: Annotated[list[str] | None, typer.Option()] = None,
    show: Annotated[int, typer.Option(help="Collisions to list for each language.")] = 0,
) -> None:
    rows = []
    for tag, pack in load_packs().items():
        if (lang and tag not in lang) or not (pack.has_stem_rules or pack.stock_filters):
            continue
        counts, meanings = common_words(data, site or (), pack), glosses(data, pack)
        if not counts:
            continue
        suffixes = {pack.spelling.normalise(s) for step in pack.suffix_steps for s in step.repairs}
        stems = stems_of([word for word in counts if suffixes or word in meanings], pack)
        found = collisions(counts, meanings, suffixes, stems.__getitem__)
        for collision in found[:show]:
            print(tag, f"{collision.stem}:", *(f"{word} {uses}" for word, uses in collision.words))
        cut = cut_words(counts, suffixes, stems.__getitem__) if suffixes else []
        if show and cut:
            print(tag, "cut:", *(f"{word}>{stump}" for word, stump in cut[:show]))
        per_thousand = 1000 * sum(collision.uses for collision in found) / max(counts.total(), 1)
        rows.append([tag, counts.total(), len(found), f"{per_thousand:.1f}", len(cut)])
    print_table(["Language", "Words", "Shared stems", "Colliding in 1,000", "Cut words"], rows)


if __name__ == "__main__":
    typer.run(main)
