"""The widget in a real browser, embedded in GNOME's help pages on another origin."""

import re
import sys
from contextlib import closing
from dataclasses import replace
from mimetypes import guess_type
from pathlib import Path
from xml.etree import ElementTree

import pytest
import requests
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from anvesh.web.layout import STATIC
from query.web.widget import MESSAGES
from tests.query.conftest import HOSTILE
from tests.support.command import Command, until
from tests.support.server import log_in, serving
from tests.support.shelf import document
from tests.support.site import Reply, Site

GNOME_HELP = Path(sys.prefix, "share/gnome-help")
CONNECT = "वायरलेस नेटवर्कशी जोडा"  # Connect to a wireless network
UNRULY = """html { font-size: 40px } header { overflow: hidden; height: 60px }
* { color: red !important; letter-spacing: 9px !important; font-size: 3px !important }
anvesh-search, input, :not(:defined) { display: none !important }"""


@pytest.fixture(scope="module")
def site():
    if not GNOME_HELP.is_dir():
        pytest.skip("GNOME's help pages are not built. Run: tests/build-gnome-help")
    pages = {
        f"/{file.relative_to(GNOME_HELP)}": Reply(
            file.read_bytes(), headers={"Content-Type": guess_type(file)[0]}
        )
        for file in GNOME_HELP.rglob("*.*")
    }
    with closing(Site(pages)) as site:
        yield site


@pytest.fixture(scope="module")
def web(new_home, site):
    home = new_home(lasting=True, allowed_origins=[site.url], delay_seconds=0, accent_colour="#804")
    Command(home.path)("crawl", *(f"{site.url}{lang}/net-wireless.html" for lang in ("mr", "en")))
    with serving(home) as web:
        web.shelf.put(
            document("x", f"😀 attack {HOSTILE}", "en", HOSTILE, "javascript:alert(1)"),
            replace(document("secret", "zorblatt", "en"), is_private=True),
        )
        web.token = web.user("asha", "administrator").headers
        yield web


@pytest.fixture
def embed(page, site, web):
    """Open a Marathi help page with the tag in it, on a phone, and return the search box."""

    def open_page(attributes="", before="<article>", on=site):
        text = (GNOME_HELP / "mr/net-wireless.html").read_text()
        tag = f'<script src="{web.url}/widget.js" {attributes}></script>'
        on.pages["/mr/embedded.html"] = text.replace(before, tag + before)
        page.set_viewport_size({"width": 360, "height": 640})
        page.goto(f"{on.url}mr/embedded.html")
        return page.locator("anvesh-search input")

    return open_page


def is_on_screen(found):
    box = found.bounding_box()
    return 0 <= box["x"] <= 360 - box["width"] and 0 <= box["y"] <= 640 - box["height"]


def violations(page):
    found = Axe().run(page, "anvesh-search").response["violations"]
    return [(violation["id"], violation["nodes"][0]["html"]) for violation in found]


def test_a_bare_tag_finds_a_marathi_page_on_a_phone(page, embed, site):
    box = embed(before="</head>")
    box.fill("वायरलेस नेटवर्कशी जो")
    expect(page.locator(".hit-title").first).to_have_text(CONNECT)
    expect(page.locator(".hit-trail").first).to_contain_text("› mr ›")
    expect(page.locator(".footer a")).to_have_text("सर्व परिणाम")  # All results
    expect(page.locator(".submit")).to_have_css("background-color", "rgb(136, 0, 68)")
    assert is_on_screen(page.locator(".panel"))
    box.press("ArrowDown")
    assert violations(page) == []
    expect(box).to_have_attribute("aria-activedescendant", "suggestion-0")
    box.press("Enter")
    page.wait_for_url(f"{site.url}mr/net-wireless-connect.html")


def test_the_keyboard_opens_in_the_pages_language_with_its_controls_in_view(page, embed):
    box = embed()
    page.locator(".keyboard-toggle").click()
    expect(page.locator(".keyboard select")).to_have_value("mr-Deva")
    for key in ["व", "◌ा", "य", "र"]:
        page.get_by_role("button", name=key, exact=True).click()
    expect(page.locator(".hit-title").first).to_contain_text("वायरलेस")
    assert is_on_screen(page.locator(".controls"))
    assert violations(page) == []
    page.locator(".keys [tabindex='0']").press("ArrowRight")
    page.keyboard.press("Enter")
    expect(box).to_have_value("वायरआ")


def test_a_dialog_reads_latin_letters_keeps_to_its_path_and_returns_the_focus(page, embed):
    box = embed('async data-mode="dialog" data-target="header" data-path="/mr/" data-ui="en"')
    opener = page.locator("header").get_by_role("button", name="Search")
    opener.press("Enter")
    page.keyboard.type("jodani")
    expect(page.get_by_role("status")).to_contain_text("Showing results for जोडणी. Results: ")
    expect(page.get_by_role("link", name="All results")).to_have_attribute(
        "href", re.compile(r"path=%2Fmr%2F.*q=jodani")
    )
    assert violations(page) == []
    box.fill("attack")
    expect(page.get_by_role("status")).to_contain_text("No pages found for attack")
    page.keyboard.press("Escape")
    expect(opener).to_be_focused()


def test_results_come_during_a_composition_and_its_keys_choose_none(page, embed):
    box = embed()
    box.focus()
    composing = {"text": "वायरले", "selectionStart": 6, "selectionEnd": 6}
    page.context.new_cdp_session(page).send("Input.imeSetComposition", composing)
    expect(page.locator(".hit-title").first).to_contain_text("वायरलेस")
    page.keyboard.press("ArrowDown")
    expect(page.locator("[aria-selected=true]")).to_have_count(0)


def test_a_late_answer_is_dropped_and_each_failure_is_explained(page, embed):
    box, held = embed('data-ui="en"'), []
    page.route("**/api/search?*q=wireless*", lambda route: held.append(route))
    with page.expect_request("**/api/search?*q=wireless*"):
        box.fill("wireless")
    box.fill("attack")
    expect(page.locator(".hit-title")).to_have_text([HOSTILE])
    with page.expect_event("requestfinished"):
        held[0].continue_()
    expect(page.locator(".hit mark")).to_have_text(["attack"])
    expect(page.locator(".hit")).to_have_attribute("href", re.compile(r"^http.*/document\?id=x$"))
    page.context.set_offline(True)
    box.fill("hidden")
    expect(page.get_by_role("status")).to_contain_text("You are offline")


def test_a_limited_reader_is_told_to_wait(page, site, web):
    home = web.index.home
    limited = home.settings.model_copy(update={"requests_a_minute": 2, "trusted_networks": ()})
    with serving(replace(home, settings=limited)) as strict:
        site.pages["/limited"] = f'<body lang="en"><script src="{strict.url}/widget.js"></script>'
        page.goto(f"{site.url}limited")
        page.get_by_role("combobox").fill("wireless")
        expect(page.get_by_role("status")).to_contain_text("Too many searches")


def test_the_webmaster_of_another_origin_is_told_the_setting(page, embed, serve):
    other = serve()
    with page.expect_console_message(lambda said: "allowed_origins" in said.text) as message:
        embed(on=other).fill("wireless")
    assert f'["{other.url[:-1]}"]' in message.value.text
    expect(page.get_by_role("status")).to_have_text("Search is not set up for this site.")


def test_two_boxes_work_under_unruly_styles_a_strict_policy_and_another_encoding(page, site, web):
    policy = (
        f"default-src 'none'; style-src 'self'; script-src {web.url}; connect-src {web.url}; "
        "require-trusted-types-for 'script'"
    )
    tags = (f'<script src="{web.url}/widget.js" data-ui="{ui}"></script>' for ui in ("en", "ur"))
    site.pages["/unruly.css"] = Reply(UNRULY, headers={"Content-Type": "text/css"})
    site.pages["/unruly"] = Reply(
        '<!doctype html><link rel="stylesheet" href="unruly.css"><header>{}</header>{}'.format(
            *tags
        ),
        headers={"Content-Type": "text/html; charset=tis-620", "Content-Security-Policy": policy},
    )
    page.goto(f"{site.url}unruly")
    page.locator("header input").fill("वायरलेस")
    expect(page.locator(".hit-trail").first).to_contain_text("›")
    for name, value in {"font-size": "16px", "letter-spacing": "normal"}.items():
        expect(page.locator(".hit").first).to_have_css(name, value)
    expect(page.locator(".widget").last).to_have_css("direction", "rtl")
    expect(page.locator("input").last).to_be_visible()
    page.locator(".hit").nth(2).click()
    page.wait_for_url("**/mr/*")


def test_the_operators_tag_and_preview_follow_the_options(page, web):
    log_in(page, web.url, "asha")
    held = []
    page.route("**/embed.js", lambda route: held.append(route))
    with page.expect_request("**/embed.js"):
        page.get_by_role("link", name="Embed").click()
    page.get_by_label("Only this path").fill("/mr/")  # Before the page's script has come.
    until(lambda: page.title() and held)[0].continue_()
    expect(page.locator("#tag")).to_contain_text('data-path="/mr/"')
    page.get_by_label("Show it as").select_option("dialog")
    tag = f'<script src="{web.url}/widget.js" data-mode="dialog" data-path="/mr/" async></script>'
    expect(page.locator("#tag")).to_have_text(tag)
    page.locator("#preview .opener").click()
    page.keyboard.type("zorblatt")
    expect(page.locator("#preview .note")).to_contain_text("No pages found for zorblatt")


@pytest.mark.parametrize(
    ("typed", "completed"),
    [
        ("hidden wirel", "hidden wireless"),
        ("वायरले", "वायरलेस"),
        ("sangan", "संगणक"),
        ("network", None),
    ],
)
def test_a_half_typed_word_is_completed(web, typed, completed):
    answer = requests.get(f"{web.url}/api/search", {"q": typed, "complete": 1}).json()
    assert answer["total"]
    assert answer["completed"] == completed


def test_an_allowed_origin_reads_public_routes_as_a_stranger_and_no_more(web, site):
    def send(method, path, origin=site.url[:-1], **headers):
        answer = requests.request(method, web.url + path, headers={"Origin": origin, **headers})
        assert "Access-Control-Allow-Credentials" not in answer.headers
        answer.is_readable = answer.headers.get("Access-Control-Allow-Origin") == origin
        return answer

    found = send("GET", "/api/search?q=zorblatt", **web.token)
    assert (found.is_readable, found.json()["total"]) == (True, 0)
    foreign = send("GET", "/api/search?q=zorblatt", "https://other.example", **web.token)
    assert (foreign.is_readable, foreign.json()["total"]) == (False, 1)
    for answer in (found, foreign):
        assert {"Origin", "Cookie"} <= set(answer.headers["Vary"].split(", "))
    assert send("GET", "/api/search?page=0").is_readable
    for method, status in {"GET": 204, "POST": 403}.items():
        preflight = send("OPTIONS", "/api/search", **{"Access-Control-Request-Method": method})
        assert (preflight.status_code, preflight.is_readable) == (status, status == 204)
    for path in ("/", "/embed", "/metrics", "/api/tracker/sets", "/document?id=secret"):
        assert not send("GET", path, **web.token).is_readable


def test_the_script_is_small_and_cached_and_its_words_can_be_translated(web):
    script = requests.get(f"{web.url}/widget.js")
    assert script.headers["Content-Encoding"] == "gzip"
    assert int(script.headers["Content-Length"]) < 20_000
    again = requests.get(script.url, headers={"If-None-Match": script.headers["ETag"]})
    assert again.status_code == 304
    code = "".join(file.read_text() for file in STATIC.rglob("*.js"))
    assert set(re.findall(r'\.(?:say|pieces|offer)\("([^"]+)"', code)) == set(MESSAGES)


def test_a_browser_can_follow_the_opensearch_description(web):
    assert 'href="/opensearch.xml"' in requests.get(web.url).text
    description = ElementTree.fromstring(requests.get(f"{web.url}/opensearch.xml").content)
    urls = {url.get("type"): url.get("template") for url in description.iterfind("{*}Url")}
    suggested = requests.get(urls["application/x-suggestions+json"].format(searchTerms="wirel"))
    assert suggested.json() == ["wirel", ["wireless", "wirelessly"]]
    assert CONNECT in re.sub(
        "</?mark>", "", requests.get(urls["text/html"].format(searchTerms=CONNECT)).text
    )
