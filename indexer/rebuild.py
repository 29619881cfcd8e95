"""Rebuilds the index from the database, while searches continue."""

import logging
import threading
import time
from functools import cache

from anvesh.languages.packs import Packs
from anvesh.progress import Progress
from indexer import feed
from indexer.index import Index
from indexer.mapper import Mapper
from indexer.solr.schema.configset import Configset
from indexer.solr.schema.fingerprint import configset_name
from indexer.solr.server.cloud import CloudSolr
from indexer.solr.server.external import ExternalSolr
from indexer.solr.server.managed import ManagedSolr
from indexer.topics.upkeep import update_topics

# How long searches that began on the old core are given to finish.
_GRACE_SECONDS = 1.0

log = logging.getLogger(__name__)


def is_stale(index: Index, packs: Packs) -> bool:
    """Tell whether the live core was built from other packs, or by another release."""
    return not index.solr.live().name.startswith(_wanted(index, packs))


def _wanted(index: Index, packs: Packs) -> str:
    return configset_name(packs, index.home.path / "solr")


def refresh(index: Index, stop: threading.Event | None = None) -> None:
    """Rebuild the index if it is stale, unless it is in an external core."""
    packs = index.home.packs()
    if not is_stale(index, packs):
        return
    if not isinstance(index.solr, ExternalSolr):
        with index.database.locks.hold("rebuild"):
            if is_stale(index, packs):
                log.info("The release or the language packs have changed. Rebuilding the index.")
                _build_and_swap(index, index.solr, Configset.of(packs), stop)
    else:
        _warn_of_schema(_wanted(index, packs))


def catch_up(index: Index) -> None:
    """Bring the index up to date for a command that runs without `up`.

    While another process rebuilds it, the live core will do. SolrCloud follows the packs of the
    machine with `up`, which may be another, so it is rebuilt only for a new release.
    """
    follows_other_packs = isinstance(index.solr, CloudSolr) and index.solr.is_of_this_release()
    if not follows_other_packs and not index.database.locks.is_held("rebuild"):
        refresh(index)
        if not isinstance(index.solr, CloudSolr):
            update_topics(index.home, index.database)
    index.flush()


def rebuild(index: Index) -> None:
    update_topics(index.home, index.database, may_grow=True)
    with index.database.locks.hold("rebuild"):
        if not isinstance(index.solr, ExternalSolr):
            _build_and_swap(index, index.solr, Configset.of(index.home.packs()), None)
        else:
            _overwrite(index)
    index.flush()


@cache  # Once for each change of the packs, however often it is noticed.
def _warn_of_schema(wanted: str) -> None:
    log.warning(
        "Solr's schema does not match the language packs (%s). Give it the files that "
        "`anvesh solr-config FOLDER` writes, and reload the core.",
        wanted,
    )


def _build_and_swap(
    index: Index, solr: ManagedSolr | CloudSolr, configset: Configset, stop: threading.Event | None
) -> None:
    """Fill a new core and switch to it. If this is interrupted, the old core is intact."""
    solr.drop_other_cores()
    core = solr.create(configset)
    lacking, mapper = feed.in_other_core(core), Mapper(index.home.packs)
    with Progress("Rebuilding the index", feed.count_entries(index.database, lacking)) as progress:
        while sent := feed.send_batch(index.database, core, lacking, mapper):
            progress.advance(sent)
            if stop and stop.is_set():
                return
    with index.database.locks.hold("feed"):
        while feed.send_batch(index.database, core, lacking | feed.WAITING, mapper):
            pass
        core.commit()
        solr.promote(core)
        # What was pushed during the commit went to the old core.
        if feed.send_batch(index.database, core, feed.WAITING, mapper):
            core.soft_commit()
    time.sleep(_GRACE_SECONDS)
    solr.drop_other_cores()


def _overwrite(index: Index) -> None:
    """Send every document again, then delete whatever else the operator's core holds."""
    with index.database.locks.hold("feed"):
        started = time.time_ns()
        feed.requeue(index.database, ~feed.WAITING)
    while feed.count_entries(index.database, feed.WAITING):
        index.flush()
    index.solr.live().delete_matching(f"*:* -sent_at:[{started} TO *]")
