import re
from dataclasses import replace
from datetime import date

import pytest
import requests

from indexer.documents.store import remove_documents
from query.pins.store import all_pins, store_pin
from tests.support.editions import page
from tests.support.server import Client, serving
from tests.support.shelf import document

RADIO = "Turn on Bluetooth to send files to a phone."
WATER = "पाणी पुरवठा योजना सुरू झाली आहे"  # "The water supply scheme has begun"


@pytest.fixture(scope="module")
def site(new_home):
    """`shelf` has a searcher of its own, as another web process would."""
    with serving(new_home(lasting=True)) as web:
        web.shelf.put(
            *(document(f"p{n}", "printer " * (60 - n) + "desk " * n, "en") for n in range(55)),
            document("help", "Call the office", "en", "Help", "https://b.in/help"),
            document("net", "Join a wireless network with a password", "en", "Networks"),
            document("water", WATER, "mr"),
            document("news", "सरकार ने आज नई घोषणा की है", "hi"),  # "The government announced"
            document("tax", "Người dân nộp thuế và thuê nhà", "vi"),  # "People pay tax and rent"
            document("gone", "Soon withdrawn", "en"),
            replace(document("secret", "Salaries", "en"), is_private=True),
            page("a.in/en/radio", RADIO, "en", "Bluetooth", "2024-01-01"),
            page("a.in/hi/radio", "ब्लूटूथ चालू कीजिए और फ़ाइल भेजिए", "hi", date="2025-01-01"),
        )
        web.root = web.user("root", "administrator")
        web.api = Client(f"{web.url}/api/", web.root.headers["Authorization"].split()[1])
        web.browser = web.session("root")
        yield web


@pytest.fixture
def pin(site):
    yield lambda query, name, **more: site.api.post("pins", query=query, id=name, **more)
    for query in {row["query"] for row in site.api.get("pins")}:
        site.api.send("DELETE", "pins", params={"query": query})


def pinned(site, text, **options):
    return [hit.id for hit in site.shelf.search(text, **options).results.hits if hit.pinned]


def submit(site, path, **fields):
    return site.browser.post(site.url + path, {"csrf": site.browser.csrf, **fields})


@pytest.mark.parametrize(
    ("query", "same", "different"),
    [
        (
            "wireless printers",
            ["PRINTER Wireless", "the wireless printer?", "wireless pritner", '"wireless printer"'],
            ["printer", "wireless printer desk", "not wireless printer"],
        ),
        ("sign up", ["signing up", "sign-up", "signup"], ["sign", "sign out"]),
        ("version 1.2", ["Versions 1.2"], ["version 12"]),
        # "Water scheme", and "tax payment": कर is a stop word in Hindi.
        (
            "पाणी योजना",
            ["योजना पाणी", "पाण्याची योजना", "pani yojana"],
            ["पाणी", "पाणी पुरवठा योजना"],
        ),
        ("pani yojana", ["पाणी योजना"], ["pani"]),
        ("कर भरणा", ["भरणा कर"], ["भरणा"]),
        ("घरकुल", ["gharkul"], ["घर"]),  # A housing scheme, which no page names.
        ("nộp thuế", ["nop thue", "Thuế nộp"], ["nộp thuê"]),  # "Pay tax"; thuê is "rent".
    ],
)
def test_a_pin_holds_for_any_form_of_its_query_and_for_no_other(site, pin, query, same, different):
    pin(query, "water")
    assert [text for text in (query, *same, *different) if pinned(site, text)] == [query, *same]


@pytest.mark.parametrize(("name", "total"), [("p3", 55), ("p54", 55), ("help", 56)])
def test_a_pinned_page_is_first_once_and_is_counted(site, pin, name, total):
    before = site.shelf.found("printer", size=100)
    pin("printer", name)
    pages = [site.api.get("search", q="printer", n=20, page=number) for number in (1, 2, 3)]
    results = [result for answer in pages for result in answer["results"]]
    assert [r["id"] for r in results] == [name, *(other for other in before if other != name)]
    assert [r["id"] for r in results if r["pinned"]] == [name]
    assert results[0]["score"] > results[1]["score"]
    assert {(a["total"], a["languages"]["en"]) for a in pages} == {(total, total)}


def test_a_pin_obeys_filters_and_another_edition_stands_in(site, pin):
    english, hindi = (f"http://a.in/{lang}/radio" for lang in ("en", "hi"))
    pin("qzxv", english)
    assert site.shelf.found("qzxv") == [english]
    assert site.shelf.search("qzxv", to=("mr",)).results.languages == (("en", 1), ("hi", 1))
    for options in ({"to": ("hi",)}, {"path": "/hi/"}, {"since": date(2024, 6, 1)}):
        assert pinned(site, "qzxv", **options) == [hindi]
    for options in ({"to": ("mr",)}, {"site": "b.in"}, {"types": ("pdf",)}):
        assert site.shelf.search("qzxv", **options).results.total == 0
    assert pinned(site, "qzxv site:a.in") == [english]
    assert pinned(site, "qzxv -site:a.in") == []
    assert english not in site.shelf.found("qzxv -phone")
    pin("print", "help")
    assert site.api.get("search", q="print", complete=1)["results"][0]["pinned"]
    pin("bluetooth", hindi)
    assert site.shelf.found("bluetooth") == [hindi]


def test_private_withdrawn_and_expired_pages_are_not_shown(site, pin):
    for name in ("secret", "gone", "help"):
        pin("qzxv", name, expires="2999-01-01")
    assert pinned(site, "qzxv", sees_private=True) == ["help", "gone", "secret"]
    with site.index.database.write() as connection:
        remove_documents(connection, ["gone"])
        store_pin(connection, replace(all_pins(connection)[0], expires_at=1.0))
    answer = requests.get(f"{site.url}/api/search", {"q": "qzxv", "trace": 1})
    assert answer.json()["total"] == 0
    assert "secret" not in answer.text
    assert [row["expired"] for row in site.api.get("pins")] == [True, False, False]
    assert "page is gone" in site.browser.get(f"{site.url}/pins").text


def test_a_bad_pin_is_refused_with_its_cause(site):
    for cause, body in {
        "No document has": {"id": "nowhere"},
        "needs a word": {"query": "site:a.in ?"},
        "has passed": {"expires": "2001-01-01"},
        "is no expiry": {"expires": "soon"},
    }.items():
        assert cause in site.api.post("pins", 422, **{"query": "a", "id": "help"} | body)["detail"]
    site.api.send("DELETE", "pins", 422, params={"query": "never pinned"})
    assert (
        requests.post(f"{site.url}/api/pins", json={"query": "a", "id": "help"}).status_code == 401
    )


def test_the_owner_pins_on_the_screen_and_the_tracker_shows_it(site, pin):
    for find in ("office", "https://b.in/help"):
        form = site.browser.get(f"{site.url}/pins", params={"q": "qzxv", "find": find}).text
        assert re.findall(r'type="radio" name="document" value="(.*?)"', form) == ["help"]
    assert "1 pin" in submit(site, "/pins", q="qzxv", document="help").text
    assert ">Pinned<" in requests.get(site.url, {"q": "qzxv"}).text
    sheet = site.root.get("query", q="qzxv")
    assert {row["stage"]: row["output"] for row in sheet["stages"]}["pin"] == "Pinned: help"
    assert sheet["hits"][0]["hit"]["pinned"]
    submit(site, "/pins/delete", q="qzxv", document="help")
    assert site.shelf.found("qzxv") == []


def test_synonyms_rescue_queries_and_can_be_removed(site):
    # Unlisted, the first is taken for a slip, and the last but one for Marathi in Latin letters.
    listed = {"pasword": "office", "w-2": "office", "air link": "wireless network"}
    listed |= {"yojana": "office", "जलनिधी": "office, पुरवठा"}
    lines = "\n".join(f"{words} => {others}" for words, others in listed.items())
    (folder := site.index.home.languages / "en").mkdir(parents=True)
    (folder / "synonyms.txt").write_text(lines, "utf-8")
    submit(site, "/synonyms", q="Air links", to="office")
    assert [site.public(text) for text in ("pasword", "W-2", "yojana")] == [["help"]] * 3
    assert set(site.public("air link")) == {"help", "net"}
    assert set(site.public("जलनिधीचा")) == {"help", "water"}
    assert site.public("password") == ["net"]
    rules = site.index.home.packs()["en"].synonyms
    assert rules["office"] == ("Air links",)

    submit(site, "/synonyms/delete", q="air link", to="wireless network", lang="en", one_way="1")
    assert site.public("air link") == ["help"]
    assert "only stop words" in submit(site, "/synonyms", q="the", to="office", lang="en").text


def test_a_synonym_shows_its_effect_before_it_is_saved(site):
    site.root.judge("wireless", net="relevant")
    shown = site.browser.get(f"{site.url}/synonyms", params={"q": "qzxv", "to": "office"}).text
    assert re.findall(r"(Now|With it): (\d+)", shown) == [("Now", "0"), ("With it", "1")]
    assert "Over 1 judged query" in shown
    assert "Save for English" in shown
    assert site.public("qzxv") == []


def test_one_click_adds_a_query_to_a_set_that_it_makes(site):
    for onward in ("/pins", "//elsewhere.invalid"):
        answer = submit(site, "/tracker/sets/add-query", q="lost key", lang="", next=onward)
        assert answer.url.startswith(site.url)
        assert "ready to be judged" in answer.text
    assert "lost key" in answer.text
    assert site.root.get("sets") == {"Readers' queries": 1}
