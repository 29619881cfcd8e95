import csv
import io
import random
import zipfile
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
import requests
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree
from playwright.sync_api import expect

from anvesh.store.database import key_of
from anvesh.wordnet.storage.store import Store
from anvesh.wordnet.wordnet import Wordnet
from crawler.pairs.alignment.aligner import Aligner
from crawler.pairs.alignment.reordering import layout_of, repair_order
from crawler.pairs.alignment.sentences import align
from crawler.pairs.alignment.word_links import TokenizedText
from crawler.pairs.grouping import Edge, Page, chosen_pairs, winners
from crawler.pairs.job import mine_pairs
from crawler.pairs.matching.miner import count_waiting
from crawler.pairs.matching.neighbours import FILE_NAME
from crawler.pairs.pair_store import Candidate, Hint, Verdict, judge, list_pairs, replace_candidates
from indexer.documents.store import remove_documents
from indexer.documents.url_patterns import pattern_of
from indexer.index import open_index
from indexer.tables import documents, pairs
from tests.support.server import log_in
from tests.support.shelf import PACKS, Shelf, document
from tests.support.translations import ANOTHER_RIVER, LINKS, MATCH, RIVER, RIVERS, SCHOOL

PAGES = [
    document(f"{name}-{lang}", text, lang)
    for name, texts in {"river": RIVER, "match": MATCH, "school": SCHOOL}.items()
    for lang, text in zip(("en", "hi"), texts, strict=True)
]


def paired(index):
    mine_pairs(index)
    with index.database.read() as connection:
        return {pair.ids for pair in list_pairs(connection)}


@pytest.mark.parametrize(
    "address",
    [
        "https://a.example/hi/news/7.html",
        "https://a.example/news/hi-IN/7.html",
        "https://hi.a.example/news/7.html",
        "http://www.a.example/hindi/news/7.html",
        "https://a.example/news/7.hi.html",
        "https://a.example/news/7_hi.html",
        "https://a.example/news/7.html.hi",
        "https://a.example/news/7.html?lang=hi",
    ],
)
def test_the_language_is_taken_out_of_an_address(address):
    found = pattern_of(address, PACKS)
    assert (found.rest, found.langs) == ("a.example/news/7.html", {"hi"})


def test_pairs_are_found_with_no_hint_and_a_shared_subject_is_not_enough(shelf):
    shelf.put(PAGES[0], *PAGES[2:5], document("ghats", ANOTHER_RIVER, "hi"))
    assert paired(shelf.index) == {("match-en", "match-hi")}
    assert mine_pairs(shelf.index) == 0
    shelf.put(PAGES[1])
    assert mine_pairs(shelf.index) == 1
    assert paired(shelf.index) == {("match-en", "match-hi"), ("river-en", "river-hi")}
    shelf.put(document("match-hi", ANOTHER_RIVER, "hi"))
    assert paired(shelf.index) == {("river-en", "river-hi")}


def test_ten_languages_are_all_paired_though_they_arrive_apart(shelf):
    pages = [document(lang, text, lang) for lang, text in RIVERS.items()]
    for some in (pages[7:], pages[1:7], pages[:1]):
        shelf.put(*some)
        found = paired(shelf.index)
        (shelf.index.home.path / FILE_NAME).write_bytes(b"damaged")
    assert found == set(combinations(sorted(RIVERS), 2))
    shelf.put(document("hi", MATCH[1], "hi"))
    assert paired(shelf.index) == set(combinations(sorted(RIVERS.keys() - {"hi"}), 2))


def test_a_pair_through_a_third_language_follows_its_grounds(home_on_each_database):
    def offer(*langs):
        found = [Candidate((("en", key_of("en")), (t, key_of(t))), 5, Hint.SEARCH) for t in langs]
        replace_candidates(connection, [key_of("en")], found)

    def chosen():
        return {"-".join(pair.ids): pair.hint for pair in list_pairs(connection)}

    with open_index(home_on_each_database) as index:
        Shelf(index).store(*(document(t, RIVERS[t], t) for t in ("en", "hi", "mr")))
        with index.database.write() as connection:
            offer("hi", "mr")
            assert chosen() == {"en-hi": "search", "en-mr": "search", "hi-mr": "third language"}
            offer("hi")
            assert set(chosen()) == {"en-hi"}
            offer("hi", "mr")
            judge(connection, ("hi", "mr"), Verdict.REJECTED, "asha")
            assert set(chosen()) == {"en-hi", "en-mr"}
            judge(connection, ("hi", "mr"), None, "asha")
            judge(connection, ("en", "mr"), Verdict.REJECTED, "asha")
            assert set(chosen()) == {"en-hi"}


_PAGES = [Page(lang, f"{lang}{n}", f"{lang}{n}") for lang in "abcd" for n in range(2)]
_TWOS = [(a, b) for a, b in combinations(_PAGES, 2) if a.lang != b.lang]


@given(st.dictionaries(st.sampled_from(_TWOS), st.tuples(st.integers(-3, 9), st.booleans())))
def test_a_page_has_one_partner_in_a_language_in_any_order(scores):
    edges = [Edge(two, odds, is_hinted, None) for two, (odds, is_hinted) in scores.items()]
    chosen = chosen_pairs(winners(edges), ())
    slots = [(a, b.lang) for two in chosen for a, b in (two, two[::-1])]
    assert len(slots) == len(set(slots))
    assert chosen == chosen_pairs(winners(edges[::-1]), ())


def test_a_page_that_fails_is_set_aside_and_the_rest_go_on(shelf, anvesh):
    shelf.put(*PAGES)
    with shelf.index.database.write() as connection:
        connection.execute(documents.update().filter_by(id="match-hi").values(passages=[]))
    assert "set aside after an error: 1 (match-hi)" in anvesh("pairs", "mine").stderr
    assert count_waiting(shelf.index.database) == 0
    assert paired(shelf.index) == {("river-en", "river-hi"), ("school-en", "school-hi")}
    shelf.put(document("match-hi", MATCH[1] + "।", "hi"))
    assert "Pairs in all: 3\n" in (said := anvesh("pairs", "mine").stderr)
    assert "set aside" not in said


def test_a_crawled_sites_hints_are_followed_and_checked(anvesh, serve):
    def page(text, head="", links=""):
        body = "".join(f"<p>{line}</p>" for line in text.split("\n"))
        return f"<html><head>{head}</head><body><nav>{links}</nav><main>{body}</main></body></html>"

    paths = ["en/river", "hi/river", "mr/river", "match", "school", "en/other", "hi/other"]
    site = serve(
        {
            "/": page("Contents", links="".join(f'<a href="/{p}">page</a>' for p in paths)),
            "/en/river": page(RIVER[0]),
            "/hi/river": page(RIVER[1]),
            "/mr/river": page(RIVER[0]),
            "/match": page(MATCH[0], '<link rel="alternate" hreflang="hi" href="/khel">'),
            "/khel": page(MATCH[1]),
            "/school": page(SCHOOL[0], links='<a href="/vidyalay">हिन्दी</a>'),
            "/vidyalay": page(SCHOOL[1]),
            "/en/other": page(
                "Our office is closed for repairs to the roof until further notice.\n" * 2
            ),
            "/hi/other": page(ANOTHER_RIVER),
        }
    )
    anvesh("crawl", site.url, "--delay", 0)
    anvesh("pairs", "mine")
    found = {
        (*(name.split("/", 3)[3] for name in pair["ids"]), *pair["langs"]): pair["hint"]
        for pair in anvesh.json("pairs", "list")
    }
    assert found == {
        ("en/river", "hi/river", "en", "hi"): "address",
        ("match", "khel", "en", "hi"): "hreflang",
        ("school", "vidyalay", "en", "hi"): "language switch",
    }


def test_it_abstains_between_two_and_verdicts_last(home_on_each_database):
    with open_index(home_on_each_database) as index:
        shelf = Shelf(index)
        shelf.put(*PAGES[:2], document("twin", RIVER[1].replace("शुरू", "आरंभ"), "hi"))
        assert paired(index) == set()
        with index.database.write() as connection:
            judge(connection, ("twin", "river-en"), Verdict.REJECTED, "asha")
        assert paired(index) == {("river-en", "river-hi")}
        with index.database.write() as connection:
            judge(connection, ("river-en", "twin"), Verdict.ACCEPTED, "asha")
            remove_documents(connection, ["river-en"])
        assert paired(index) == set()
        shelf.put(PAGES[0])
        mine_pairs(index, again=True)
        assert paired(index) == {("river-en", "twin")}


def test_translations_take_one_slot_and_teach_search_their_words(shelf):
    shelf.put(
        *(
            document(p.id, p.content.text + more, p.content.lang)
            for p in PAGES
            for more in ["\nQuokka." if p.content.lang == "en" else "\nझबरू।"]
        )
    )
    assert shelf.found("झबरू", to=("en",)) == []
    mine_pairs(shelf.index)
    results = Shelf(shelf.index).search("गंगा नदी").results
    assert [(h.id, [p.id for p in h.translations]) for h in results.hits] == [
        ("river-hi", ["river-en"])
    ]
    assert results.total == 1
    assert len(shelf.found("झबरू", to=("en",))) == 3


def test_a_searcher_sees_pairs_come_and_go_as_soon_as_they_are_flushed(shelf):
    shelf.put(*PAGES[:2])
    assert shelf.found("Ganga") == ["river-en", "river-hi"]
    mine_pairs(shelf.index)
    assert shelf.found("Ganga") == ["river-en"]
    with shelf.index.database.write() as connection:
        judge(connection, ("river-en", "river-hi"), Verdict.REJECTED, "asha")
    shelf.index.flush()
    assert shelf.found("Ganga") == ["river-en", "river-hi"]


def test_sentences_are_aligned_past_a_gap_and_a_merger(shelf):
    shelf.put(*PAGES)
    english, hindi = ((a + "\n" + b).split("\n") for a, b in zip(RIVER, MATCH, strict=True))
    hindi = [hindi[0], hindi[2], hindi[3], f"{hindi[4]} {hindi[5]}", *hindi[6:]]
    reader = Aligner(shelf.index, Store(shelf.index.home, shelf.index.database))
    beads = reader.beads(([english], [hindi]), ("en", "hi"))
    assert [(len(b.first), len(b.second)) for b in beads] == [
        (1, 1),
        (1, 0),
        (1, 1),
        (1, 1),
        (2, 1),
        (1, 1),
        (1, 1),
    ]


@given(*[st.lists(st.text("a", min_size=1, max_size=9), max_size=70)] * 2)
def test_an_alignment_has_every_sentence_once_and_in_order(first, second):
    sides = tuple(TokenizedText("en", [[] for _ in texts], {}) for texts in (first, second))
    beads = align((first, second), sides, {})
    assert [n for bead in beads for n in bead.first] == list(range(len(first)))
    assert [n for bead in beads for n in bead.second] == list(range(len(second)))


@pytest.mark.parametrize("stops", [("", ""), (".", "।")])
def test_lists_in_different_orders_give_no_wrong_sentence_pairs(shelf, stops):
    shelf.put(*PAGES)
    reader = Aligner(shelf.index, Store(shelf.index.home, shelf.index.database))
    links = {english + stops[0]: hindi + stops[1] for english, hindi in LINKS.items()}
    prose = set(zip(*(text.split("\n") for text in RIVER), strict=True))
    shuffled = (random.Random(n).sample(list(links.values()), len(links)) for n in range(5))
    for order in (sorted(links.values()), *shuffled):
        pages = (
            document(lang, "\n".join([text, *lines]), lang).content
            for lang, text, lines in zip(("en", "hi"), RIVER, (links, order), strict=True)
        )
        found = {segment.texts for segment in reader.segments(*pages) if all(segment.texts)}
        assert prose <= found <= prose | set(links.items())
        assert len(found - prose) >= 5


@given(*[st.lists(st.text("ab.", min_size=1, max_size=9), max_size=12)] * 2, st.integers(0, 99))
def test_a_mended_alignment_has_every_sentence_once(first, second, seed):
    sides = tuple(TokenizedText("en", [[] for _ in texts], {}) for texts in (first, second))
    similarity = np.random.default_rng(seed).random((len(first), len(second))) ** 20
    layouts = tuple(layout_of([[text] for text in texts]) for texts in (first, second))
    beads = repair_order(align((first, second), sides, {}), similarity, layouts)
    assert [n for bead in beads for n in bead.first] == list(range(len(first)))
    assert sorted(n for bead in beads for n in bead.second) == list(range(len(second)))


def test_exports_have_the_sentences_with_addresses_and_scores(shelf, anvesh, tmp_path):
    marked = [f'=1+1 <b>"{text}' for text in MATCH]
    shelf.put(
        *(
            document(t, text, t, url=f"https://{t}.example/?a&b")
            for t, text in zip(("en", "hi"), marked, strict=True)
        )
    )
    anvesh("pairs", "mine")
    lines = [text.split("\n") for text in marked]

    anvesh("pairs", "export", tmp_path / "out.tmx")
    tree = etree.parse(tmp_path / "out.tmx")
    assert tree.xpath("//tuv[@xml:lang='hi']/seg/text()") == lines[1]
    assert tree.xpath("//prop[@type='x-url']/text()")[0] == "https://en.example/?a&b"

    rows = list(csv.DictReader(io.StringIO(anvesh("pairs", "export").stdout), delimiter="\t"))
    assert [row["text1"] for row in rows] == ["'" + lines[0][0], *lines[0][1:]]
    assert min(float(row["score"]) for row in rows) > 0.5

    anvesh("pairs", "export", tmp_path / "moses", "--format", "moses")
    files = [
        (tmp_path / f"moses/corpus.en-hi.{end}").read_text().splitlines()
        for end in ("en", "hi", "ids")
    ]
    assert files[:2] == lines
    assert files[2][3].startswith("https://en.example/?a&b\thttps://hi.example/")
    assert "not a format" in anvesh("pairs", "export", "--format", "xls", status=1).stderr


def test_pairs_are_reviewed_side_by_side(web, page):
    web.shelf.put(*PAGES[:2])
    mine_pairs(web.index)
    headers = web.user("asha").headers
    download = requests.get(f"{web.url}/api/pairs/export?format=moses", headers=headers)
    assert "corpus.en-hi.hi" in zipfile.ZipFile(io.BytesIO(download.content)).namelist()
    log_in(page, web.url, "asha")
    page.goto(f"{web.url}/?q=Ganga")
    expect(page.locator(".also")).to_have_text("Also in हिन्दी")
    page.goto(f"{web.url}/pairs")
    page.get_by_text("The Ganga river").click()
    expect(page.get_by_role("row").filter(has_text="Farmers")).to_contain_text("किसान")
    page.get_by_role("button", name="Reject").click()
    expect(page.get_by_role("link", name="Rejected 1")).to_be_visible()
    web.index.flush()  # As the feed of `up` does.
    assert web.public("Ganga") == ["river-en", "river-hi"]


def test_a_page_that_turns_private_leaves_the_pairs_and_their_dictionary(shelf):
    index = shelf.index
    wordnet = Wordnet(Store(index.home, index.database))
    shelf.put(*PAGES)
    assert len(paired(index)) == 3
    assert "pairs/en-hi" in [source.name for source in wordnet.sources()]
    with index.database.write() as connection:
        judge(connection, ("river-en", "river-hi"), Verdict.ACCEPTED, "asha")
    shelf.put(replace(PAGES[0], is_private=True))
    with index.database.read() as connection:
        assert len(list_pairs(connection)) == 2
    assert paired(index) == {("match-en", "match-hi"), ("school-en", "school-hi")}
    assert "pairs/en-hi" not in [source.name for source in wordnet.sources()]
    with index.database.read() as connection:
        assert not connection.execute(pairs.select().filter_by(first=key_of("river-en"))).all()
