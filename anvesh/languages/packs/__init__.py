"""The built-in language packs, one folder each, and the loader that adds an operator's."""

from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path

from anvesh.languages.pack import Pack, read_pack

Packs = Mapping[str, Pack]


def load_packs(extra: Path | None = None) -> Packs:
    """Return every pack by its tag. Folders in `extra` add languages or amend built-in ones."""
    folders: dict[str, list[Path]] = defaultdict(list)
    for root in (Path(__file__).parent, extra):
        if root and root.is_dir():
            for folder in root.iterdir():
                if folder.is_dir() and not folder.name.startswith((".", "_")):
                    folders[folder.name].append(folder)
    packs = {tag: read_pack(folders[tag]) for tag in sorted(folders)}
    for pack in packs.values():
        if extra and pack.folders[-1].parent == extra:
            pack.read_lists()
    return packs
