"""The files that configure a core: `solr-config/`, with the schema made from the current packs."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import ClassVar, Self

from anvesh.languages.packs import Packs
from indexer.solr.schema.generator import Schema

# Beside the packages, both in a checkout and in an installed wheel.
SHIPPED = Path(__file__).resolve().parents[3] / "solr-config"


@dataclass(frozen=True)
class Configset:
    """`name` is the schema's name, and changes whenever any of the files does."""

    name: str
    files: Mapping[str, str]

    _latest: ClassVar["tuple[Packs, Configset] | None"] = None

    @classmethod
    def of(cls, packs: Packs) -> "Configset":
        """Cached: `packs` is one object until a file changes."""
        latest = Configset._latest
        if latest is None or latest[0] is not packs:
            latest = Configset._latest = (packs, cls.generate(packs))
        return latest[1]

    @classmethod
    def generate(cls, packs: Packs) -> Self:
        schema = Schema(packs)
        files = {"solrconfig.xml": (SHIPPED / "solrconfig.xml").read_text("utf-8"), **schema.files}
        digest = hashlib.sha256("".join([*files.values(), schema.text("")]).encode())
        name = f"anvesh-{digest.hexdigest()[:12]}"
        return cls(name, files | {"schema.xml": schema.text(name)})

    def write(self, folder: Path) -> None:
        for name, text in self.files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(text, "utf-8")
