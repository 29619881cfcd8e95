import re

import pytest
from playwright.sync_api import expect

from tests.query.conftest import HOSTILE


@pytest.fixture
def phone(browser):
    with browser.new_context(
        viewport={"width": 360, "height": 700}, java_script_enabled=False
    ) as context:
        yield context.new_page()


def search(page, server, text):
    page.goto(server)
    page.locator("[name=q]").fill(text)
    page.keyboard.press("Enter")
    page.wait_for_url("**/?q=*")


def test_a_reader_searches_pages_on_and_filters_without_javascript(phone, server):
    search(phone, server, "सरकार")
    expect(phone.locator(".total")).to_contain_text("24 pages found")
    expect(phone.locator(".snippet mark")).to_have_text(["सरकार"] * 10)
    phone.get_by_role("link", name="3", exact=True).click()
    expect(phone.locator(".hits > li")).to_have_count(4)
    phone.get_by_role("link", name="हिन्दी 1").click()
    expect(phone.locator(".hits h2")).to_have_text(["समाचार"])
    phone.get_by_role("link", name="All", exact=True).click()
    phone.get_by_role("link", name="a.example 23").click()
    expect(phone.locator(".total")).to_contain_text("23 pages found")
    phone.get_by_role("link", name="orders/ 12").click()
    phone.get_by_role("link", name="PDF 11").click()
    phone.get_by_role("link", name="2", exact=True).click()
    expect(phone.locator(".trail")).to_have_text([re.compile(r"a\.example › orders › \d+\.pdf")])


@pytest.mark.parametrize(
    "path", ["", "?q=सरकार&to=hi", "?q=सरकार&page=2", "?q=" + "x" * 200, "document?id=th"]
)
def test_no_page_is_wider_than_a_phone_or_loads_from_elsewhere(phone, server, path):
    requested = []
    phone.on("request", lambda request: requested.append(request.url))
    phone.goto(server + path)
    assert phone.evaluate("document.documentElement.scrollWidth") == 360
    assert all(url.startswith(server) for url in requested)


def test_urdu_runs_from_right_to_left(phone, server):
    search(phone, server, "اسکول")
    expect(phone.locator(".snippet").first).to_have_css("direction", "rtl")
    expect(phone.locator("[name=q]")).to_have_css("direction", "rtl")


def test_crawled_and_typed_markup_stays_text(phone, server):
    search(phone, server, f'attack "><b>{HOSTILE}')
    expect(phone.locator("main script, b")).to_have_count(0)
    phone.get_by_role("link", name=HOSTILE).click()  # Not to its javascript: address.
    expect(phone.locator("article h1")).to_have_text(HOSTILE)
    assert phone.url == f"{server}document?id=x%26y"


@pytest.mark.parametrize(
    ("path", "status", "advice"),
    [
        ("?q=zebra", 200, "Check the spelling"),
        ("?q=सरकार&to=ta", 200, "Search without the filters"),
        ("?q=सरकार+filetype:exe", 200, "is not a known type of file"),
        ("?q=सरकार&type=exe", 422, "is not a type"),
        ("?q=सरकार&page=9", 200, "Go to the last page"),
        ("?q=a&page=0", 422, "Pages count from 1"),
        ("document?id=none", 404, "not in the index"),
        ("nowhere", 404, "no page at this address"),
    ],
)
def test_a_dead_end_says_what_to_do(phone, server, path, status, advice):
    assert phone.goto(server + path).status == status
    expect(phone.locator("main")).to_contain_text(advice)


def test_a_misspelt_word_gets_a_link_to_the_right_one(phone, server):
    search(phone, server, "सरकर")
    phone.get_by_role("link", name="सरकार").click()
    expect(phone.locator(".total")).to_contain_text("24 pages found")


def test_a_clear_slip_is_corrected_and_can_be_searched_for_as_typed(phone, server):
    search(phone, server, "atack")
    expect(phone.locator(".read-as")).to_contain_text("Showing results for attack")
    expect(phone.locator(".total")).to_contain_text("1 page found")
    phone.get_by_role("link", name="Search instead for atack").click()
    expect(phone.locator("h1")).to_contain_text("No pages found")
    phone.get_by_role("link", name="attack").click()
    expect(phone.locator(".total")).to_contain_text("1 page found")


def test_completions_are_chosen_with_the_arrow_keys(page, server):
    page.goto(server)
    page.keyboard.type("सरक")
    expect(page.locator(".completion")).to_have_text(["सरकार"])
    expect(page.locator("a[role=option] mark")).to_have_text(["सरकार"] * 6)
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator(".total")).to_contain_text("24 pages found")


def test_the_keyboard_opens_in_the_readers_language_with_its_controls_in_view(page, server):
    page.set_viewport_size({"width": 360, "height": 560})
    page.goto(f"{server}?ui=ta")
    page.locator(".keyboard-toggle").click()
    expect(page.locator(".keyboard select")).to_have_value("ta-Taml")
    expect(page.locator(".keyboard .controls")).to_be_in_viewport(ratio=1)


@pytest.mark.parametrize(
    ("lang", "keys", "typed"),
    [("mr-Deva", "श ◌ा ल Backspace ळ ◌ा", "शाळा"), ("vi-Latn", "ơ ◌\u0309", "ở")],
)
def test_the_on_screen_keyboard_types_and_is_remembered(page, server, lang, keys, typed):
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto(server)
    page.get_by_label("On-screen keyboard").click()
    page.get_by_label("Keyboard language").select_option(lang)
    for key in keys.split():
        page.get_by_role("button", name=key, exact=True).click()
    expect(page.locator("[name=q]")).to_have_value(typed)
    page.locator(".completions").evaluate("strip => strip.append('wide'.repeat(50))")
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    page.get_by_role("button", name="Search").click()
    expect(page.locator(".snippet mark").first).to_have_text(typed)
    page.get_by_label("On-screen keyboard").click()
    expect(page.get_by_label("Keyboard language")).to_have_value(lang)
