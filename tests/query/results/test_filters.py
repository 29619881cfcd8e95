from dataclasses import replace
from urllib.parse import quote

import pytest

from anvesh.errors import AnveshError
from indexer.document import Extraction
from indexer.index import open_index
from query.request import optional_path, type_list
from query.stages.normalise import parse
from tests.support.editions import page
from tests.support.shelf import Shelf, document

ODD = '/c++ (a*b)/"x"\\{!y}$z/'
RECORDS = {
    "school": f"https://www.a.in/mr/{quote('शाळा')}/1",  # School
    "order": "https://a.in/mr/order.PDF?v=2",
    "prices": "https://a.in/mrp.xlsx",
    "odd": f"https://b.in:8443{quote(ODD)}1",
    "bare": None,
}
DOWNLOAD = page("b.in/get?id=1", "A notice about fees.", "en")


@pytest.fixture(scope="module")
def site(new_home):
    with open_index(new_home(lasting=True)) as index:
        shelf = Shelf(index)
        shelf.put(
            *(document(name, "notice", "en", url=url) for name, url in RECORDS.items()),
            DOWNLOAD,
            page("b.in/wiki/File:Map.pdf", "This page shows a notice with a map.", "en"),
            *(page(f"c.in/en/{x}", f"{x} 4711 has a switch", "en") for x in ("radio", "car")),
            *(page(f"c.in/hi/{x}", f"{x} 4711 चालू कीजिए", "hi") for x in ("radio", "car")),
        )
        # Only its type changes, as when a file of an earlier release is read again.
        shelf.put(replace(DOWNLOAD, extraction=Extraction("docx", "text layer")))
        yield shelf


@pytest.mark.parametrize(
    ("written", "found"),
    [
        ("/mr/", {"school", "order"}),
        ("mr", {"school", "order", "prices"}),
        ("%2Fmr%2F", {"school", "order"}),
        ("mr/शा", {"school"}),
        (quote("/mr/शाळा/"), {"school"}),
        (ODD, {"odd"}),
        (ODD[:-6], {"odd"}),
        ("/m*", set()),
        ("//[", set()),
    ],
)
def test_a_path_is_a_prefix_however_it_is_written(site, written, found):
    assert set(site.found("notice", path=optional_path(written))) == found


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("notice site:https://www.a.in/mr/", {"school", "order"}),
        ("notice site:a.in -site:a.in/mr/", {"prices"}),
        ("site:b.in:8443/c++%20 site:a.in/mrp", {"odd", "prices"}),
        ("notice site:b.in/mr/", set()),
        ("FileType:PDF", {"order"}),
        ("notice site:/mr/ -filetype:pdf", {"school"}),
        ("notice filetype:document filetype:.xlsx", {DOWNLOAD.id, "prices"}),
        ("notice filetype:odt", set()),
        ("notice filetype:exe", set()),
    ],
)
def test_operators_filter_and_can_be_written_back(site, text, found):
    assert set(site.found(text)) == found
    parsed = parse(text)
    assert parse(" ".join([parsed.text, *parsed.operators()])) == parsed


@pytest.mark.parametrize("with_copies", [False, True])
def test_each_count_is_what_a_click_gives(site, with_copies):
    def results(**chosen):
        return site.search("notice", with_copies=with_copies, **chosen).results

    everything = results()
    assert dict(everything.types) == {"page": 4, "pdf": 1, "document": 1, "spreadsheet": 1}
    assert dict(everything.folders) == {"/mr/": 2, "/c++ (a*b)/": 1, "/wiki/": 1}
    for name, count in everything.types:
        chosen = results(types=type_list([name.upper()]))
        assert (chosen.total, chosen.types) == (count, everything.types)
    for folder, count in everything.folders:
        assert results(path=optional_path(folder)).total == count
    nothing = results(types=("slides",))
    assert (nothing.total, nothing.types) == (0, everything.types)
    assert results(path="/mr/").folders == (("/mr/शाळा/", 1),)


def test_the_edition_under_the_path_is_shown(site):
    assert site.found("radio 4711", ui="en")[0] == "http://c.in/en/radio"
    assert site.found("radio 4711", ui="en", path="/hi/")[0] == "http://c.in/hi/radio"
    assert site.found("radio 4711 site:c.in/hi", ui="en")[0] == "http://c.in/hi/radio"


def test_did_you_mean_leaves_a_path_alone(site):
    state = site.search("swtich -site:c.in/swtich/ filetype:page", as_typed=True)
    assert site.searcher.suggest(state) == "switch -site:c.in/swtich/ filetype:page"


def test_a_bad_type_or_path_is_named():
    with pytest.raises(AnveshError, match=r'"exe" is not a type\. Use page, pdf'):
        type_list(["pdf,EXE"])
    with pytest.raises(AnveshError, match="what follows the host"):
        optional_path("https://a.in/mr/")
