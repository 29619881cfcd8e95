"""The FLORES and NTREX sentences, split by document into a part to learn from and one to test."""

from collections.abc import Iterator
from pathlib import Path

from anvesh.languages.text import clean

_HELD_OUT_EVERY = 5


def sentences(data: Path, tag: str, *, held_out: bool) -> Iterator[str]:
    for folder in (data / "parallel" / "flores", data / "parallel" / "ntrex"):
        if (path := folder / f"{tag}.txt").exists():
            documents = (folder / "documents.txt").read_text("utf-8").splitlines()
            numbers = {name: number for number, name in enumerate(dict.fromkeys(documents))}
            for name, line in zip(documents, path.read_text("utf-8").split("\n"), strict=False):
                if (numbers[name] % _HELD_OUT_EVERY == 0) == held_out and line.strip():
                    yield clean(line)
