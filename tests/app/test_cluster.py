"""Two workers with homes of their own, on one PostgreSQL and a two-node SolrCloud."""

import json
import signal
import threading
import time
from collections import Counter
from contextlib import suppress
from functools import partial
from itertools import pairwise

import pytest
import sqlalchemy as sa

from anvesh.errors import UnavailableError
from anvesh.store.database import key_of
from anvesh.store.home import Home
from crawler.tables import sites
from indexer.documents.store import remove_documents
from indexer.index import open_index
from indexer.rebuild import catch_up, rebuild
from indexer.solr.server import cloud
from indexer.tables import documents, link_scores
from query.request import Request
from query.searcher import Searcher
from tests.support.cloud import is_sound, solr_cloud
from tests.support.command import Command, until
from tests.support.editions import page
from tests.support.releases import use_released_core
from tests.support.samples import SENTENCES
from tests.support.shelf import Shelf, document
from tests.support.site import html


@pytest.fixture(scope="module")
def nodes(solr_jars, tmp_path_factory):
    with solr_cloud(tmp_path_factory.mktemp("cloud"), solr_jars) as running:
        yield running


@pytest.fixture(scope="module")
def machines(nodes, new_database, tmp_path_factory):
    shared = {"solr_nodes": list(nodes), "database_url": new_database(), "sites_at_once": 1}
    paths = [tmp_path_factory.mktemp("machine") for _ in range(2)]
    for path in paths:
        (path / "anvesh.toml").write_text(
            "".join(f"{k} = {json.dumps(v)}\n" for k, v in shared.items())
        )
    return [Home.open(path) for path in paths]


@pytest.fixture(scope="module")
def cluster(machines):
    with open_index(machines[0]) as index:
        yield Shelf(index)


def ranking(shelf, text):
    results = shelf.search(text, size=30).results
    return (
        results.total,
        results.languages,
        results.sites,
        [(h.id, round(h.score, 3), h.snippet) for h in results.hits],
    )


def test_shards_give_the_same_results_as_one_core(cluster, shelf):
    words = SENTENCES["en"].split()
    pages = [
        *(document(tag, text) for tag, text in SENTENCES.items()),
        *(
            document(f"n{n}", " ".join(words[n % 7 : n % 11 + 8] * (1 + n % 3)), "en")
            for n in range(40)
        ),
        # More folds than a shard lists when it counts distinct values.
        *(
            page(f"s{n % 2}.example/{lang}/p{n}x", f"{SENTENCES[lang]} {key_of(str(n)) * 3}", lang)
            for n in range(240)
            for lang in ("mr", "th")
        ),
        document("water", "Clean water for every village.", "en"),
    ]
    for each in (cluster, shelf):
        each.put(*pages)
    for text in (SENTENCES["en"], SENTENCES["mr"], SENTENCES["th"], "पानी", words[5]):
        assert ranking(cluster, text) == ranking(shelf, text)
        assert ranking(cluster, text)[0]
    for each in (shelf, cluster):
        state = each.search("vilage")
        assert state.parsed.text == "village"


def test_a_fold_lives_on_one_shard_as_its_members_come_and_go(cluster):
    def copies(text):
        return [page(f"s{n % 2}.example/{n}", text(n), "en", "Ibis") for n in range(24)]

    core, words = cluster.index.solr.live(), SENTENCES["en"].split()
    before, names = core.count(), [made.id for made in copies(str)]
    cluster.put(*copies(lambda n: f"{words[n % 8]} {n}"))
    assert cluster.search("ibis").results.total == 24
    cluster.put(*copies(lambda n: words[n % 2] * 9))
    assert (core.count(), cluster.search("ibis").results.total) == (before + 24, 2)

    scores = {"in_links": 1, "out_links": 1, "pagerank": 0.5, "link_ratio": 0, "hub": 0}
    with cluster.index.database.write() as connection:
        rows = [{"key": key_of(name), "is_waiting": True, **scores} for name in names]
        connection.execute(link_scores.insert(), rows)
    assert (cluster.index.send_batch(), cluster.index.send_batch()) == (24, 0)
    core.commit()
    assert core.ask("select", {"q": "{!frange l=0.5}pagerank"})["response"]["numFound"] == 24

    with cluster.index.database.write() as connection:
        remove_documents(connection, names)
    cluster.index.flush()
    assert core.count() == before


def test_reindex_swaps_the_alias_while_another_machine_searches(cluster, machines):
    cluster.put(document("kept", "heron", "en"))
    with open_index(machines[1]) as other:
        old, rebuilding = other.solr.live().name, threading.Thread(target=rebuild, args=[other])
        rebuilding.start()
        while rebuilding.is_alive():
            assert cluster.found("heron") == ["kept"]
            rebuilding.join(0.2)
    assert cluster.index.solr.live().name != old


def test_a_command_rebuilds_a_cloud_for_a_new_release_only(cluster, machines, monkeypatch):
    cluster.put(document("kept", "heron", "en"))
    with open_index(machines[1]) as other:
        old = use_released_core(other)
        catch_up(other)
        assert other.solr.live().name == old  # It differs as if by another machine's packs.
        searcher = Searcher(other)
        contexts = [searcher.context()]
        monkeypatch.setattr(cloud, "_release", lambda: "later")
        rebuilding = threading.Thread(target=catch_up, args=[other])
        rebuilding.start()
        while rebuilding.is_alive():
            assert Shelf(other).found("heron") == ["kept"]
            rebuilding.join(0.2)
        # A search that began before the swap, and outlasts the old collection.
        contexts = [*contexts, searcher.context()] * 2
        monkeypatch.setattr(searcher, "context", lambda **_: contexts.pop(0))
        assert searcher.search(Request("heron")).state.results.total == 1
        assert searcher.search_half_typed(Request("heron")).state.results.total == 1
    assert cluster.index.solr.live().name != old
    assert cluster.found("heron") == ["kept"]


def test_workers_share_the_sites_and_take_over_from_the_dead(cluster, machines, serve):
    def page(word, number, _):
        # Or one site could be finished before a busy machine has started the other's crawl.
        if not all(s.page_paths for s in served):
            time.sleep(5)
        return html(word, f"Page {word} number {'x' * number} of many.")

    def site(word):
        pages = {f"/{n}": partial(page, word, n) for n in range(20)}
        return serve(pages | {"/": html("Front", f"The front of {word}.", links=pages)})

    def holders():
        with cluster.index.database.read() as connection:
            return set(connection.scalars(sa.select(sites.c.leased_to))) - {None}

    def stored():
        with cluster.index.database.read() as connection:
            ids = connection.scalars(sa.select(documents.c.id))
            return {name for name in ids if name.startswith(tuple(s.url for s in served))}

    served, (first, second) = [site("alpha"), site("omega")], (Command(m.path) for m in machines)
    with first.running("work") as dying, second.running("work"):
        first("site", "add", *(s.url for s in served), "--delay", 0.4)
        until(lambda: len(holders()) == 2 and all(len(s.page_paths) > 3 for s in served))
        before = stored()
        dying.kill()
        until(lambda: len(stored()) == 42)
        until(lambda: cluster.search("alpha omega", with_copies=True).results.total == 42)
    twice = {s.url + p[1:] for s in served for p, n in Counter(s.page_paths).items() if n > 1}
    # Only what was fetched but not yet recorded at the moment of the kill may be fetched again.
    assert len(twice) <= 4
    assert twice.isdisjoint(before)
    for each in served:
        starts = [seen.at for seen in each.seen if seen.path[1:].isdigit()]
        assert sum(b - a < 0.2 for a, b in pairwise(starts)) <= 1


def test_search_goes_on_when_a_node_hangs(cluster, machines, nodes):
    cluster.put(document("stork", "stork", "en"))
    hung = next(iter(nodes.values()))
    with open_index(machines[1]) as index:
        hung.send_signal(signal.SIGSTOP)
        try:
            for _ in range(5):
                assert Shelf(index).found("stork") == ["stork"]
        finally:
            hung.send_signal(signal.SIGCONT)
    until(lambda: is_sound(nodes))


def test_search_goes_on_when_a_node_is_killed(cluster, nodes):
    cluster.put(document("before", "egret", "en"))
    expected = ranking(cluster, "egret water")
    next(iter(nodes.values())).kill()
    for _ in range(10):
        assert ranking(cluster, "egret water") == expected

    def is_taken():  # Writing waits for the shards to choose new leaders.
        with suppress(UnavailableError):
            cluster.put(document("after", "egret", "en"))
            return True

    until(is_taken)
    assert set(cluster.found("egret")) == {"before", "after"}
