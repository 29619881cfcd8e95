"""The built-in language packs, one folder each, and their loader.

These folders, the operator's own and those of accepted proposals enter; one merged `Pack` for each
language tag leaves.
"""

from collections import defaultdict
from collections.abc import Mapping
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
    built_in = Path(__file__).parent
    folders: dict[str, list[Path]] = defaultdict(list)
    for root in (built_in, own, promoted):
        for folder in sorted(root.glob("[!._]*/")) if root else ():
            if root != promoted or pack_tag(folder.name) in folders:
                folders[pack_tag(folder.name)].append(folder)
    packs = {tag: read_pack(folders[tag]) for tag in sorted(folders)}
    for pack in packs.values():
        if pack.folders[-1].parent != built_in:
            pack.read_lists()
            restoring_rules(pack)
    return packs
