"""The operator's commands, page and API."""

import threading

import pytest
import requests
from playwright.sync_api import expect

from anvesh.store.database import Database
from app import jobs
from crawler.scope.url_filters import NamedSites, Scope
from crawler.sites.registry import SiteOptions, register
from tests.support.command import Command
from tests.support.server import log_in
from tests.support.site import html

PATHS = ["/mr/a", "/mr/b.txt", "/en/a"]


@pytest.fixture
def site(serve):
    pages = {path: html(f"Page {path}") for path in PATHS}
    return serve(pages | {"/mr/": html("Front", links=PATHS)})


def test_commands_scope_pause_fetch_and_remove_a_site(home_on_each_database, site):
    anvesh = Command(home_on_each_database.path)

    def indexed():
        return sorted(url.removeprefix(site.url[:-1]) for url in anvesh.found("page"))

    anvesh("site", "add", f"{site.url}mr/", "--scope", "path", "--exclude", "*.txt$", "--delay", 0)
    anvesh("crawl")
    assert indexed() == ["/mr/a"]
    assert "b.txt\tit matches *.txt$" in anvesh("site", "skipped", site.name).stdout
    anvesh("site", "set", site.url, "--scope", "host", "--exclude", "/mr/a", "--kind", "News")
    anvesh("site", "pause", site.name)
    assert "is paused" in anvesh("crawl", f"{site.url}mr/", status=1).stderr
    assert indexed() == []
    anvesh("site", "resume", site.name)
    assert "indexed" in anvesh("site", "fetch", f"{site.url}en/a").stdout
    assert indexed() == ["/en/a"]
    assert "is excluded" in anvesh("site", "fetch", f"{site.url}mr/a", status=1).stderr
    assert "Kind       news\n" in anvesh("site", "list").stdout
    assert (
        "kind: Input should be 'news'"
        in anvesh("site", "set", site.name, "--kind", "x", status=1).stderr
    )
    anvesh("site", "remove", site.name)
    assert (indexed(), anvesh.json("site", "list"), anvesh.json("status")["documents"]) == (
        [],
        [],
        0,
    )


def test_a_domain_takes_in_its_subdomains_but_not_another_named_site(own_home):
    database = Database(own_home)
    register(database, ["https://gov.example/"], SiteOptions(scope=Scope.DOMAIN))
    register(database, ["https://tax.gov.example/", "https://b.example/"], SiteOptions())
    with database.read() as connection:
        named = NamedSites.read(connection)
    hosts = ("www.health.gov.example", "tax.gov.example", "notgov.example", "x.b.example")
    found = [named.of(f"https://{host}/") for host in hosts]
    assert [site and site.name for site in found] == ["gov.example", "tax.gov.example", None, None]


def test_an_administrator_runs_a_site_from_the_page(web, page, site):
    web.user("uma", "administrator")
    site.pages["/en/a"] = (
        html("<script>alert(1)</script>", "Text") + "<nav><a href=/mr/a>&lt;img src=x></a></nav>"
    )
    log_in(page, web.url, "uma")
    with jobs.repeating(lambda stop: jobs.crawl_due(web.index, 0, stop), 0.2):
        page.get_by_role("link", name="Crawl").click()
        page.get_by_label("Addresses of pages").fill(f"{site.url}mr/")
        page.get_by_text("Kind, scope and patterns").click()
        page.get_by_label("Exclude").fill("*.txt$")
        page.get_by_role("button", name="Add").click()
        expect(page.locator("#sites")).to_contain_text("3 pages indexed")
        page.get_by_role("link", name=site.name).click()
        expect(page.locator("#addresses")).to_contain_text("excluded it matches *.txt$")
        page.get_by_role("link", name="Indexed").click()
        page.get_by_role("link", name="/mr/a").click()
        expect(page.locator("#standing")).to_contain_text("<img src=x>")
        expect(page.locator("#found")).to_contain_text("you named it as a source")
        site.pages["/mr/a"] = html("Changed")
        page.get_by_role("button", name="Fetch now").click()
        expect(page.locator("#visits .up")).to_have_text("changed")
    page.get_by_role("link", name=site.name, exact=True).click()
    page.get_by_role("button", name="Pause").click()
    expect(page.locator("h1")).to_contain_text("paused")
    page.get_by_text("Remove this site").click()
    page.get_by_role("button", name="Remove it").click()
    expect(page.locator("#sites")).to_contain_text("No site is named yet")


def test_the_api_is_for_administrators_and_reads_no_file(web, site, tmp_path):
    admin, assessor = web.user("uma", "administrator"), web.user("asha")
    admin.base = assessor.base = f"{web.url}/api/crawl/"
    assessor.get("sites", 403)
    assert requests.get(f"{admin.base}sites").status_code == 401
    (tmp_path / "seeds.txt").write_text(site.url)
    assert (
        "not a web address"
        in admin.post("sites", 422, sources=[str(tmp_path / "seeds.txt")])["detail"]
    )
    (added,) = admin.post("sites", sources=[site.url], options={"kind": "blog"})
    assert (added["state"], added["due"]) == ("waiting", 1)
    assert admin.get("why", url=site.url)["found"][0]["by"] == "source"
    changed = admin.send("PATCH", f"sites/{site.name}", json={"paused": True})
    assert (changed["state"], changed["kind"]) == ("paused", "blog")
    admin.send("DELETE", f"sites/{site.name}", 204)
    assert admin.get("sites") == []


def test_a_trap_is_named_and_overruled_on_the_page_by_the_api_and_by_command(web, page, serve):
    class Pages(dict):
        def get(self, path, _):
            return super().get(path) or html("Sorry", "No such page.", links=["a/", "b/", "c/"])

    site = serve()
    site.pages = Pages({"/": html("Front", links=["a/", "b/", "/x/x/x/x/"])})
    admin, anvesh = web.user("uma", "administrator"), Command(web.index.home.path)
    admin.base = f"{web.url}/api/crawl/"
    admin.post("sites", sources=[site.url], options={"delay_seconds": 0})
    jobs.crawl_due(web.index, 0, threading.Event())
    soft, loop = admin.get(f"sites/{site.name}/traps")
    assert (soft["addresses"], loop["name"]) == (2, "its address repeats itself")
    log_in(page, web.url, "uma")
    page.goto(f"{web.url}/crawl/site?name={site.name}")
    page.locator("#traps li", has_text="A soft 404").get_by_role("button").click()
    expect(page.locator("#traps")).to_contain_text("overruled")
    admin.send("PATCH", f"sites/{site.name}/traps/{loop['id']}", json={"allowed": True})
    assert admin.get(f"sites/{site.name}")["due"] == 3
    anvesh("site", "overrule", site.name, loop["id"], "--undo")
    assert "repeats itself\tstops 1" in anvesh("site", "traps", site.name).stdout
    admin.send("DELETE", f"sites/{site.name}", 204)


def test_an_administrator_sets_a_login_that_no_page_shows(web, site):
    web.user("uma", "administrator")
    register(web.index.database, [site.url], SiteOptions())
    session = web.session("uma")
    form = {"csrf": session.csrf, "name": site.name}
    login = {"method": "basic", "user": "asha", "secret": "s3cret"}
    shown = session.post(f"{web.url}/crawl/login", form | login).text
    assert "has a basic login" in shown
    assert "s3cret" not in shown + session.get(f"{web.url}/api/crawl/sites").text
    assert "has a basic login" not in session.post(f"{web.url}/crawl/logout", form).text
