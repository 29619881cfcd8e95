"""The FLORES and NTREX sentences, split by document into training and held-out parts."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from anvesh.languages.glossary import ENGLISH
from anvesh.languages.tags import primary_tag
from anvesh.languages.text import clean

CORPORA = ("flores", "ntrex")
# Other FLORES sentences, for the languages that those two lack.
MORE = "more-languages"

_HELD_OUT_EVERY = 5
# Its documents are not marked, but they are in order, so a run of lines stands for one.
_RUN = 20


def lines(data: Path, corpus: str, tag: str) -> Iterator[tuple[int, str]]:
    """Yield each sentence after the number of its document. Nothing if the language is lacking."""
    folder = data / "parallel" / corpus
    if (path := folder / f"{tag}.txt").exists():
        documents = (folder / "documents.txt").read_text("utf-8").splitlines()
        numbers = {name: number for number, name in enumerate(dict.fromkeys(documents))}
        for name, line in zip(documents, path.read_text("utf-8").split("\n"), strict=False):
            yield numbers[name], clean(line)


def sentences(data: Path, tag: str, *, held_out: bool) -> Iterator[str]:
    for corpus in CORPORA:
        yield from _part(lines(data, corpus, tag), held_out=held_out)


def more_files(data: Path, tag: str) -> list[Path]:
    """Return a language's files in `MORE`, its main script first. English is only for aligning."""
    paths = (data / MORE).glob("*.txt") if tag != ENGLISH else ()
    return sorted((p for p in paths if primary_tag(p.stem) == tag), reverse=True)


def more_lines(path: Path) -> Iterator[tuple[int, str]]:
    for number, line in enumerate(path.read_text("utf-8").rstrip("\n").split("\n")):
        yield number // _RUN, clean(line)


def more_sentences(path: Path, *, held_out: bool) -> Iterator[str]:
    return _part(more_lines(path), held_out=held_out)


def _part(numbered: Iterable[tuple[int, str]], *, held_out: bool) -> Iterator[str]:
    return (line for n, line in numbered if line and (n % _HELD_OUT_EVERY == 0) == held_out)
