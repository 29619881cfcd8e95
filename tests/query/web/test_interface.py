"""Readers' pages under the owner's name, and in the reader's language."""

from dataclasses import replace

import pytest
import requests
from axe_playwright_python.base import AXE_SCRIPT
from playwright.sync_api import expect

from tests.support.server import serving
from tests.support.shelf import document

NAME = "<b>Pune</b> & Zilla Parishad"
LOGO = """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle cx="4" cy="4" r="4"
fill="orange"/><script>document.documentElement.id = "ran"</script></svg>"""
CORRECTIONS = """
msgid "Next"
msgstr "<i>আরও</i>"

msgid "Search for %(query)s"
msgstr "%(typo)s"
"""
RULES = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "best-practice"]
VIOLATIONS = """async values => (await axe.run({runOnly: values, resultTypes: ["violations"]}))
    .violations.map(found => [found.id, found.nodes[0].html])"""


@pytest.fixture(scope="module")
def url(new_home):
    home = new_home(lasting=True, site_name=NAME, accent_colour="#ff0")
    (home.path / "logo.svg").write_text(LOGO)
    (home.languages / "bn").mkdir(parents=True)
    (home.languages / "bn/messages.po").write_text(CORRECTIONS)
    with serving(home) as web:
        pages = [
            document(f"n{n}", f"river {n}", "en", f"River {n}", f"https://a.example/{n % 2}/{n}")
            for n in range(10)
        ]
        web.shelf.put(
            *pages,
            replace(document("ur", "دریا river", "ur", "دریا river"), date="2024-03-05"),
            document("ta", "ஆறு river", "ta", "ஆறு river", "https://b.example/"),
        )
        yield web.url


@pytest.mark.parametrize(
    ("query", "accepted", "lang", "said"),
    [
        ("", "fr, mr-IN;q=0.8, hi;q=0.9", "hi", "12 पेज मिले"),
        ("&ui=mr&to=ur", "hi", "mr", "5 मार्च, 2024"),
        ("&ui=fr", "de, ta;q=0", "en", "12 pages found"),
        ("&page=0", "ta", "ta", "10,000-ஆவது"),
        ("", "bn", "bn", "&lt;i&gt;আরও&lt;/i&gt;"),
    ],
)
def test_a_page_is_in_the_best_language_that_we_have(url, query, accepted, lang, said):
    page = requests.get(f"{url}/?q=river{query}", headers={"Accept-Language": accepted})
    assert f'<html lang="{lang}"' in page.text
    assert said in page.text
    assert "Accept-Language" in page.headers["Vary"]


def test_the_switcher_needs_no_javascript_and_lasts_through_a_visit(browser, url):
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(f"{url}/?q=river&to=ur")
        page.locator(".switcher summary").click()
        page.get_by_role("button", name="اردو").click()
        expect(page.locator(".total")).to_have_text("1 صفحہ ملا")
        page.goto(f"{url}/login")
        expect(page.locator("html")).to_have_attribute("dir", "rtl")
        expect(page.locator(".brand")).to_have_text(NAME)
    away = requests.get(f"{url}/language?ui=ta&next=//a.example", allow_redirects=False)
    assert away.headers["Location"] == "/?ui=ta"


def test_a_browser_over_the_rate_limit_gets_a_page_in_its_language(new_home):
    with serving(new_home(requests_a_minute=1, trusted_networks=[])) as web:
        headers = {"Accept": "text/html", "Accept-Language": "vi"}
        page = [requests.get(f"{web.url}/login", headers=headers) for _ in range(3)][-1]
    assert (page.status_code, "Retry-After" in page.headers) == (429, True)
    assert "<h1>Quá nhiều yêu cầu</h1>" in page.text


def test_a_logo_is_shown_and_runs_no_script(page, url):
    page.goto(url)
    assert page.locator(".brand img").evaluate("logo => logo.naturalWidth")
    page.goto(f"{url}/static/logo")
    assert page.evaluate("[document.documentElement.id, document.contentType]") == [
        "",
        "image/svg+xml",
    ]


@pytest.mark.parametrize(("lang", "plain"), [("en", "?q=zebra"), ("ta", "login"), ("ur", "none")])
def test_axe_finds_no_violation(page, url, lang, plain):
    page.add_init_script(AXE_SCRIPT)
    page.set_extra_http_headers({"Accept-Language": lang})
    for path in ("", "?q=river&page=2", "document?id=ur", plain):
        page.goto(f"{url}/{path}")
        if not path:
            page.locator(".switcher summary").click()
        for width, scheme in ((360, "light"), (1280, "dark")):
            page.set_viewport_size({"width": width, "height": 800})
            page.emulate_media(color_scheme=scheme)
            assert page.evaluate(VIOLATIONS, RULES) == [], (path, width)
            assert page.evaluate("document.documentElement.scrollWidth") == width, path
