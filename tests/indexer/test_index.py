import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from anvesh.store.database import key_of
from indexer import feed
from indexer.documents.store import collection_stats, remove_documents
from indexer.index import open_index
from indexer.rebuild import rebuild
from indexer.solr import empty_fields
from indexer.solr.client.core import Core
from indexer.solr.client.session import LoopbackSession, SolrRefusedError, SolrUnavailableError
from indexer.solr.schema.fields import solr_fields
from indexer.tables import link_scores
from tests.support.command import Command, until
from tests.support.shelf import Shelf, document


@pytest.fixture
def shelf(home_on_each_database):
    with open_index(home_on_each_database) as index:
        yield Shelf(index)


def stats(shelf):
    with shelf.index.database.read() as connection:
        return collection_stats(connection)


def test_a_document_waits_in_the_database_until_solr_has_it(shelf):
    shelf.store(document("a", "river", "en"))
    assert (stats(shelf).waiting, shelf.found("river")) == (1, [])
    shelf.index.flush()
    assert (stats(shelf).waiting, shelf.found("river")) == (0, ["a"])


def test_a_changed_document_replaces_the_old_and_an_unchanged_one_is_not_sent(shelf):
    shelf.put(document("a", "river", "en"))
    assert shelf.store(document("a", "river", "en")) == 0
    shelf.put(document("a", "डोंगर", "mr"))
    assert (shelf.found("river"), shelf.found("डोंगर")) == ([], ["a"])
    assert stats(shelf).languages == {"mr": 1}


def test_a_removed_document_leaves_the_index_whatever_its_id(shelf):
    names = ['<a> & "b" ${c} *:*', "bell\a", "https://example.org/" + "%E0%A4%AE" * 800]
    shelf.put(*(document(name, "river", "en") for name in [*names, "kept"]))
    with shelf.index.database.write() as connection:
        remove_documents(connection, names)
    shelf.index.flush()
    assert shelf.found("river") == ["kept"]


def test_a_change_made_while_the_old_version_is_being_sent_is_not_lost(shelf):
    shelf.store(document("a", "old", "en"))
    core = shelf.index.solr.live()
    add = core.add
    core.add = lambda documents: (add(documents), shelf.store(document("a", "new", "en")))
    feed.send_batch(shelf.index.database, core, feed.WAITING, shelf.index.mapper)
    shelf.index.flush()
    assert shelf.found("new") == ["a"]


def test_a_document_that_solr_refuses_does_not_hold_up_the_rest(shelf):
    shelf.put(*(document(name, "river", "en") for name in ("a", "x" * 40_000, "c")))
    assert shelf.found("river") == ["a", "c"]
    assert (stats(shelf).refused, stats(shelf).waiting) == (1, 0)


def test_a_score_for_a_document_that_solr_lost_brings_the_document_back(shelf, caplog):
    shelf.put(*(document(name, "river", "en") for name in "abc"))
    core = shelf.index.solr.live()
    core.delete(["b"])
    scores = {"in_links": 1, "out_links": 1, "pagerank": 0.5, "link_ratio": 0, "hub": 0}
    with shelf.index.database.write() as connection:
        rows = [{"key": key_of(name), "is_waiting": True, **scores} for name in "abc"]
        connection.execute(link_scores.insert(), rows)
    shelf.index.flush()
    found = core.ask("select", {"q": "*:*", "fl": "id,rank:field(pagerank)"})["response"]["docs"]
    assert {hit["id"]: hit["rank"] for hit in found} == dict.fromkeys("abc", 0.5)
    assert [line[:20] for line in caplog.messages] == ["b will be sent again"]
    assert shelf.index.send_batch() == 0


def test_a_document_on_which_solr_throws_is_set_aside_until_it_changes(shelf):
    shelf.store(*(document(name, "river", "en") for name in "abc"))
    core = shelf.index.solr.live()
    add = core.add

    def throw_on_b(documents):
        if any(fields["id"] == "b" for fields in documents):
            raise SolrRefusedError("Solr answered 500.", 500)
        add(documents)

    core.add = throw_on_b
    feed.send_batch(shelf.index.database, core, feed.WAITING, shelf.index.mapper)
    shelf.index.flush()
    assert shelf.found("river") == ["a", "c"]
    refusals = Command(shelf.index.home.path).json("status")["refusals"]
    assert refusals == [{"id": "b", "by": "solr", "cause": "Solr answered 500."}]
    shelf.put(document("b", "heron", "en"))
    assert (shelf.found("heron"), stats(shelf).refused) == (["b"], 0)


@pytest.mark.parametrize("status", [400, 500, 503])
def test_a_solr_that_takes_no_update_sets_nothing_aside(shelf, status):
    class Failing(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response(200)
            self.end_headers()
            self.wfile.write(b'{"field": {"type": "terms"}}')

        def do_POST(self):
            self.rfile.read(int(self.headers["Content-Length"]))
            self.send_response(status)
            self.end_headers()
            self.wfile.write(b'{"error": {"msg": "this IndexWriter is closed"}}')

    shelf.store(*(document(name, "river", "en") for name in "abc"))
    with HTTPServer(("127.0.0.1", 0), Failing) as server, LoopbackSession() as session:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        core = Core("full", f"http://127.0.0.1:{server.server_port}/solr/full", session)
        with pytest.raises(SolrUnavailableError, match="IndexWriter"):
            feed.send_batch(shelf.index.database, core, feed.WAITING, shelf.index.mapper)
        server.shutdown()
    assert (stats(shelf).waiting, stats(shelf).refused) == (3, 0)


def test_a_core_with_an_older_schema_gets_the_fields_that_it_has(shelf, monkeypatch):
    monkeypatch.setattr(
        "indexer.mapper.solr_fields", lambda *given: solr_fields(*given) | {"novel": "x"}
    )
    shelf.put(document("a", "river", "en"))
    assert (shelf.found("river"), stats(shelf).refused) == (["a"], 0)


def test_an_emptied_core_is_filled_again(shelf):
    shelf.put(document("a", "river", "en"))
    shelf.index.solr.live().delete_matching("*:*")
    shelf.index.flush()
    shelf.index.connect()
    shelf.index.flush()
    assert shelf.found("river") == ["a"]


def test_rebuilding_an_operators_core_leaves_just_what_the_database_holds(shelf):
    shelf.put(document("a", "river", "en"), document("b", "river", "en"))
    core = shelf.index.solr.live()
    core.delete(["a"])
    core.add([{"id": "stray", "lang": "en", "words": ["river"]}])
    rebuild(shelf.index)
    assert shelf.found("river") == ["a", "b"]


def test_a_backlog_and_a_removal_reach_searches_without_a_commit(shelf, monkeypatch):
    monkeypatch.setattr(feed, "_BATCH_DOCUMENTS", 3)
    monkeypatch.setattr("indexer.mapper.PART_DOCUMENTS", 2)
    shelf.store(*(document(name, "river", "en") for name in "abcdef"))
    assert [shelf.index.send_batch() for _ in range(3)] == [3, 3, 0]
    core = shelf.index.solr.live()
    until(lambda: core.count() == 6, seconds=45)
    core.delete(["a"])
    until(lambda: core.count() == 5, seconds=45)


def test_overlapping_batches_send_each_change_once(shelf, monkeypatch):
    monkeypatch.setattr(feed, "_BATCH_DOCUMENTS", 2)
    shelf.put(document("gone", "river", "en"))
    shelf.store(*(document(name, "river", "en") for name in "abcdefghij"))
    with shelf.index.database.write() as connection:
        remove_documents(connection, ["gone"])
    assert [shelf.index.send_batch(in_bulk=True) for _ in range(3)] == [8, 3, 0]
    shelf.index.flush()
    assert sorted(shelf.found("river")) == list("abcdefghij")


def test_empty_fields_change_no_score(shelf, monkeypatch):
    pages = [document("a", "river bank", "en"), document("b", "sông Hồng", "vi")]  # Red River
    query = "content_en:river grams_en:rive content_vi:sông loose_vi:song pairs_vi:song_hong"
    core, scores, with_norms = shelf.index.solr.live(), [], []
    for least in (10**9, 0):
        monkeypatch.setattr(empty_fields, "_LEAST_DOCUMENTS", least)
        core.delete_matching("*:*")
        shelf.store(*pages)
        feed.requeue(shelf.index.database, ~feed.WAITING)
        shelf.index.send_batch(in_bulk=True)
        core.commit()
        scores.append(core.ask("select", {"q": query, "fl": "id,score"})["response"]["docs"])
        with_norms.append(core.ask("select", {"q": "pairs_vi:*"})["response"]["numFound"])
    assert with_norms == [1, 2]
    assert len(scores[0]) == 2
    assert scores[0] == scores[1]


def test_documents_are_indexed_while_a_pack_is_half_edited(shelf):
    (shelf.index.home.languages / "en").mkdir(parents=True)
    (shelf.index.home.languages / "en" / "pack.toml").write_text("name = ")
    shelf.store(document("a", "River", "en"))
    shelf.index.flush()
    assert shelf.index.solr.live().terms("words") == {"river": 1}
