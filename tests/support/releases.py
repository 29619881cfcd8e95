"""Gives an index the core that an earlier release built."""

import zipfile
from pathlib import Path

from indexer import feed
from indexer.solr.schema.configset import Configset

RELEASES = Path(__file__).parents[1] / "app" / "releases"


def released_configset(release="0.1.0"):
    with zipfile.ZipFile(RELEASES / "solr-config" / f"{release}.zip") as archive:
        files = {n: archive.read(n).decode() for n in archive.namelist() if not n.endswith("/")}
    return Configset("anvesh-released", files)


def use_released_core(index, release="0.1.0"):
    """Fill a core that has the release's `solr-config/`, make it live, and return its name."""
    core = index.solr.create(released_configset(release))
    while feed.send_batch(
        index.database, core, feed.in_other_core(core) | feed.WAITING, index.mapper
    ):
        pass
    core.commit()
    index.solr.promote(core)
    index.solr.drop_other_cores()
    return core.name
