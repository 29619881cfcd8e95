"""A home of release 0.1.0, with that release's core still on disk."""

import zipfile
from contextlib import ExitStack

import pytest
import requests

from anvesh.store.home import Home
from indexer.index import open_index
from indexer.rebuild import catch_up
from tests.support.command import Command, until
from tests.support.releases import RELEASES, use_released_core
from tests.support.shelf import Shelf, document


@pytest.fixture(scope="module")
def index(solr_jars, tmp_path_factory):
    zipfile.ZipFile(RELEASES / "0.1.0.zip").extractall(path := tmp_path_factory.mktemp("old"))
    with open_index(Home.open(path)) as opened:
        yield opened


def test_the_translations_that_it_had_paired_share_a_result(index):
    catch_up(index)
    results = Shelf(index).search("ganges").results
    assert [(h.id, [p.id for p in h.translations]) for h in results.hits] == [
        ("river-en", ["river-hi"])
    ]


def test_up_answers_from_the_old_core_until_it_has_built_the_new(index):
    old = use_released_core(index)

    def found(text):
        answer = requests.get(f"{up.url}api/search", {"q": text, "to": "en"})
        assert answer.status_code == 200, answer.text
        return [hit["id"] for hit in answer.json()["results"]]

    def is_rebuilt():
        assert found("monsoon") == ["monsoon"]
        return index.solr.live().name != old

    with ExitStack() as held_back:
        held_back.enter_context(index.database.locks.hold("rebuild"))
        with Command(index.home.path).up() as up:
            try:
                assert not is_rebuilt()
                refused = requests.get(f"{up.url}api/search", {"q": "monsoon", "type": "page"})
                assert refused.status_code == 503
                assert "cannot filter by type" in refused.json()["detail"]
                Shelf(index).store(document("new", "A heron.", "en"))
                until(lambda: found("heron") == ["new"])
            finally:
                held_back.close()
            until(is_rebuilt)
            assert (found("heron filetype:page"), found("ganges")) == (["new"], ["river-en"])


def test_a_command_rebuilds_the_index_unless_another_is_doing_so(index):
    old = use_released_core(index)
    with index.database.locks.hold("rebuild"):
        catch_up(index)
        assert (index.solr.live().name, Shelf(index).found("monsoon")) == (old, ["monsoon"])
    assert Command(index.home.path).found("ganges", "--to", "en") == ["river-en"]
    (core,) = (index.home.path / "solr/cores").iterdir()
    assert core.name == index.solr.live().name != old
