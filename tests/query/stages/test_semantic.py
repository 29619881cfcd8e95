from contextlib import closing
from dataclasses import replace

import numpy as np
import pytest

from anvesh.store.home import Home
from indexer.index import open_index
from indexer.semantic.vectors import SIZES, resize_and_normalise
from query.request import Request
from query.searcher import Searcher
from tests.support.command import Command
from tests.support.embeddings import Embeddings
from tests.support.shelf import Shelf, document


@pytest.fixture
def model():
    with Embeddings() as server:
        yield server
        server.awake.set()
        server.shutdown()


@pytest.fixture
def home(new_home, model):
    address = f"http://127.0.0.1:{model.server_port}/v1"
    return new_home(embeddings_url=address, embeddings_model="one", embeddings_key="secret")


@pytest.fixture
def embedded(shelf, anvesh):
    shelf.put(
        document("clinic", "The doctor is in.", "en", url="https://a.example/"),
        document("long", "Nothing much happens here. " * 90 + "\nThe river rose.", "en"),
        document("match", "A cricket match.", "en"),
        document("odd", "A poison pen.", "en"),
    )
    anvesh("embed")
    return shelf


def test_a_page_is_found_by_the_meaning_of_any_of_its_passages(embedded, model):
    assert embedded.found("physician") == ["clinic"]
    results = embedded.search("batsman").results
    assert (results.with_all_words, results.unmatched) == (None, ("batsman",))
    assert embedded.found("brook") == ["long"]
    assert embedded.found("poison") == ["odd"]
    assert model.asked[0][:2] == ("/v1/embeddings", "Bearer secret")


def test_private_pages_take_no_place_among_a_strangers_nearest(embedded, anvesh):
    staff = (document(f"a{n}", "The doctor is in.", "en") for n in range(45))
    embedded.put(*(replace(page, is_private=True) for page in staff))
    anvesh("embed")
    assert embedded.found("physician") == ["clinic"]
    assert "a0" in embedded.found("physician", sees_private=True)


def test_filters_hold_and_the_trace_shows_the_neighbours(embedded, anvesh):
    assert "clinic" not in embedded.found("physician -site:a.example")
    assert embedded.found("physician", path="/nowhere/") == []
    assert embedded.found("physician", types=("pdf",)) == []
    trace = {
        s["stage"]: s["output"] for s in anvesh.json("search", "physician", "--trace")["trace"]
    }
    assert trace["semantic"]["neighbours"][0]["id"] == "clinic"


def test_only_what_changed_is_embedded_again_unless_the_model_changes(
    embedded, anvesh, model, home
):
    embedded.put(document("match", "A physician.", "en"))
    assert "match" not in embedded.found("batsman")
    anvesh("reindex")
    assert anvesh.json("status")["semantic"] == {"embedded": 3, "waiting": 1}
    model.asked.clear()
    anvesh("embed")
    assert [asked["input"] for _, _, asked in model.asked] == [["A physician."]]

    settings = home.path / "anvesh.toml"
    settings.write_text(settings.read_text().replace('"one"', '"two"'))
    assert anvesh.json("status")["semantic"] == {"embedded": 0, "waiting": 4}
    assert anvesh.found("brook") == []
    anvesh("embed")
    assert anvesh.found("brook") == ["long"]


@pytest.mark.parametrize("answer", [b"<html>", b'{"data": []}', b'{"data": [{"embedding": [0]}]}'])
def test_words_are_still_found_when_the_server_talks_nonsense(embedded, anvesh, model, answer):
    model.broken = answer
    state = embedded.search("doctor")
    assert [hit.id for hit in state.results.hits] == ["clinic"]
    assert "one vector for each text" in state.solr_query.meaning_failure
    embedded.put(document("new", "More.", "en"))
    assert "one vector for each text" in anvesh("embed", status=1).stderr


def test_a_search_does_not_wait_for_a_server_that_hangs(embedded, model):
    model.awake.clear()
    with closing(Searcher(embedded.index, 0.05)) as searcher:
        for text in ("doctor", "the doctor"):
            assert searcher.search(Request(text)).state.results.hits[0].id == "clinic"


def test_the_bundled_model_finds_a_meaning_across_languages(new_home):
    home = Home.open(new_home().path)
    with open_index(home) as index:
        Shelf(index).put(
            document("sick", "The physician treated a feverish infant.", "en"),
            document("money", "Quarterly profits at the bank fell.", "en"),
            document("game", "The striker scored twice before half time.", "en"),
        )
    anvesh = Command(home.path)
    assert anvesh.found("बीमार बच्चे का दवाखाना", "--lang", "ne") == []
    anvesh("embed")
    assert anvesh.found("बीमार बच्चे का दवाखाना", "--lang", "ne")[0] == "sick"


@pytest.mark.parametrize("length", [3, 384, 768, 3072])
def test_vectors_of_any_length_keep_their_angles(length):
    first, noise = np.random.default_rng(0).standard_normal((2, length)).astype(np.float32)
    vectors = np.array([first, first + noise])
    cosine = vectors[0] @ vectors[1] / np.linalg.norm(vectors, axis=1).prod()
    kept = resize_and_normalise(vectors)
    assert kept.shape[1] in SIZES
    assert kept[0] @ kept[1] == pytest.approx(cosine, abs=0.05)
