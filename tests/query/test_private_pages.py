import re
from dataclasses import replace

import pytest
import requests

from anvesh.store.database import key_of
from indexer.document import Anchor, Passage
from indexer.documents.anchors import anchors_of, store_anchors
from indexer.documents.store import list_refused, remove_documents
from indexer.index import open_index
from query.suggestions.completion import complete
from tests.support.editions import page
from tests.support.releases import released_configset
from tests.support.shelf import Shelf, document

NOTICE = "The harbour office opens at nine and the ferry leaves from the northern pier at noon."
PUBLIC = [
    page("a.in/en/ferry", NOTICE, "en"),
    *(document(f"p{n}", f"The marigold garden, plot {n}.", "en") for n in range(3)),
    document("news", "सरकार की योजना", "hi"),
]
PRIVATE = [
    replace(found, is_private=True)
    for found in (
        page("staff.in/ferry", NOTICE, "en"),
        page("a.in/hi/ferry", "बंदरगाह का कार्यालय नौ बजे खुलता है", "hi"),
        *(document(f"s{n}", "The marigolt merger with Zorblatt.", "en") for n in range(3)),
        document("pay", "किसान का वेतन झुमरीतलैया", "hi"),
        document("ta", "பள்ளி", "ta"),
    )
]
QUERIES = (
    *("ferry", "marigolt", "marigolt garden", "zorblatt", "zorblat", "garden merger", "mar", "zor"),
    *("farmer", "jhumritalaiya", "kisan", "वेतन", "பள்ளி", "site:staff.in", '"marigolt merger"'),
)
MEASURE = re.compile("^(score|fold)$|seconds")


def without_measures(value):
    if isinstance(value, dict):
        return {k: without_measures(v) for k, v in value.items() if not MEASURE.search(k)}
    return [*map(without_measures, value)] if isinstance(value, list) else value


def all_that_is_shown(web, queries=QUERIES):
    def get(path, **parameters):
        return requests.get(web.url + path, parameters)

    shown = {"home": get("/").text, "text": get("/document", id="pay").text}
    for q in queries:
        shown[q] = without_measures(get("/api/search", q=q, trace=1).json())
        shown[f"{q}…"] = get("/api/complete", q=q).json()
    return shown


def test_private_pages_change_nothing_for_a_stranger_and_are_found_when_signed_in(web):
    web.shelf.put(*PUBLIC)
    before = all_that_is_shown(web)
    assert all("trace" in before[q] for q in QUERIES)
    assert before["mar…"] == {"completions": ["marigold"]}
    web.shelf.put(*PRIVATE)

    token = web.user("asha").headers
    answers = [
        requests.get(web.url + path, headers=token)
        for path in ("/api/search?q=marigolt", "/api/complete?q=zor", "/document?id=pay", "/")
    ]
    assert {answer.headers["Cache-Control"] for answer in answers} == {"no-store"}
    found, completed, stored, home = answers
    assert [result["id"] for result in found.json()["results"]][:3] == ["s0", "s1", "s2"]
    assert completed.json() == {"completions": ["zorblatt"]}
    assert "वेतन" in stored.text
    assert "12 pages" in home.text

    assert all_that_is_shown(web) == before
    wrong = {"Authorization": "Bearer wrong"}
    assert requests.get(f"{web.url}/document?id=pay", headers=wrong).status_code == 404

    with web.index.database.write() as connection:
        remove_documents(connection, [found.id for found in PRIVATE])
    web.index.flush()
    assert all_that_is_shown(web, ["marigolt", "jhumritalaiya"]).items() <= before.items()


def test_a_page_is_hidden_before_solr_hears_that_it_is_private(shelf):
    plans = [document(name, f"The {name} plan.", "en") for name in ("heron", "egret", "stork")]
    shelf.put(*plans)
    assert shelf.search("plan").results.total == 3
    for left, plan in zip((2, 1), plans, strict=False):
        shelf.store(replace(plan, is_private=True))
        assert shelf.search("plan").results.total == left
        assert complete(plan.id[:3], shelf.searcher.context()) == []
    shelf.store(plans[0])
    shelf.index.flush()
    assert sorted(shelf.found("plan")) == ["heron", "stork"]
    assert len(shelf.found("plan", sees_private=True)) == 3
    with pytest.raises(ValueError, match="cannot leave out private"):
        shelf.searcher.context().core.ask("terms", {"terms.fl": "vocabulary"})


def test_a_core_that_cannot_mark_private_pages_holds_none(new_home, shared_solr):
    with open_index(new_home(solr_url=shared_solr.create(released_configset()).url)) as index:
        shelf = Shelf(index)
        shelf.put(*PUBLIC)
        shelf.put(replace(PUBLIC[1], is_private=True), *PRIVATE)
        assert index.solr.live().count() == len(PUBLIC) - 1
        assert sorted(shelf.found("marigold")) == ["p1", "p2"]
        with index.database.read() as connection:
            assert "It is private" in list_refused(connection, 20)["pay"]


def test_a_private_page_gives_link_texts_only_to_private_pages(shelf):
    def link(source, *private):
        found = [Anchor(target, Passage("en", "merger")) for target in ("p0", "pay")]
        with shelf.index.database.write() as connection:
            store_anchors(connection, {source: found}, private)

    def linked():
        with shelf.index.database.read() as connection:
            found = anchors_of(connection, [key_of("p0"), key_of("pay")])
        return [len(texts) for texts in found.values()]

    shelf.store(*PUBLIC, *PRIVATE)
    link("menu", "menu")
    assert linked() == [0, 1]
    link("news")
    assert linked() == [1, 1]
    shelf.store(replace(PUBLIC[-1], is_private=True))
    assert linked() == [0, 1]
