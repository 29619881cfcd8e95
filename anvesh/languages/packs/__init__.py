"""The built-in language packs, one folder each, and their loader.

These folders, the operator's own and those of accepted proposals enter; one merged `Pack` for each
language tag leaves.
"""

from collections import defaultdict
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from anvesh.languages.pack import Pack, read_pack
from anvesh.languages.prefixes import restoring_rules

Packs = Mapping[str, Pack]

# Other tags for a built-in language: Filipino, Standard Moroccan Amazigh and the Berber family.
OTHER_TAGS = {"fil": "tl", "zgh": "tzm", "ber": "tzm"}


def pack_tag(tag: str) -> str:
    return OTHER_TAGS.get(tag, tag)


def load_packs(own: Path | None = None, promoted: Path | None = None) -> Packs:
    """Return every pack by its tag.

    Folders in `own` add languages or amend built-in ones. Those in `promoted` only amend.
    """
    packs = dict(_built_in())
    folders: dict[str, list[Path]] = defaultdict(list)
    for root in (own, promoted):
        for folder in _folders(root) if root else ():
            tag = pack_tag(folder.name)
            if root != promoted or tag in packs or tag in folders:
                folders[tag].append(folder)
    for tag in sorted(folders):
        built_in = packs[tag].folders if tag in packs else ()
        pack = packs[tag] = read_pack([*built_in, *folders[tag]])
        pack.read_lists()
        restoring_rules(pack)
    return dict(sorted(packs.items()))


@cache
def _built_in() -> Packs:
    """Only each `pack.toml` is read now. A list is read on first use, once in a process."""
    return {folder.name: read_pack([folder]) for folder in _folders(Path(__file__).parent)}


def _folders(root: Path) -> list[Path]:
    return sorted(root.glob("[!._]*/"))
