"""Three passes over sites with logins, all on loopback, serve most of these tests."""

import stat
import zipfile
from base64 import b64encode
from contextlib import ExitStack, closing
from itertools import count
from types import SimpleNamespace
from urllib.parse import parse_qs

import pytest
import sqlalchemy as sa

from anvesh.store.database import Database
from app.backups import back_up, restore
from crawler.frontier.queue import row_of
from crawler.render.chromium import find_chromium
from crawler.sites import registry
from crawler.sites.secrets import FOLDER
from indexer.documents.store import document_of
from indexer.tables import documents
from tests.support.command import Command
from tests.support.crawling import crawl_once
from tests.support.networks import Authority
from tests.support.site import Reply, Site, html, redirect, sitemap

PASSWORD, TOKEN, SESSION = "pässword 7&", "token-4f9a7c21e8b3", "session-77aa01bc"
BASIC = f"Basic {b64encode(f'asha:{PASSWORD}'.encode()).decode()}"
PATHS = [f"/{name}" for name in ("heron", "otter", "gaur", "civet", "dhole", "myna")]
FORM = """<title>Sign in</title><form method=post action="{action}"><input name=q>
<input type=submit name=go value=Search><input type=hidden name=__VIEWSTATE value="a+b">
<input name="ctl$who"><input type=password name="ctl$pw">
<input type=submit name=cancel value=Cancel><input type=submit name=in value="Log in"></form>"""


def pages(*more, extra=""):
    inner = {path: html(path, f"The minutes on the {path[1:]}.") + extra for path in PATHS}
    return inner | {"/": html("Front", "Welcome.", links=[*PATHS, *more]) + extra}


def guarded(served, is_in, refusal):
    def guard(reply):
        return lambda request: reply if is_in(request) else refusal

    return {path: guard(reply) for path, reply in served.items()}


class Portal(Site):
    """It has a login form. A session lasts for so many requests, and then `refusal` is given."""

    def __init__(self, refusal, lasts=1000, action="/login", more=()):
        self.password, self.posts, self._left, self._numbers = PASSWORD, 0, {}, count()
        self._lasts, self._form = lasts, FORM.format(action=action)
        served = pages("/logout", "/login", *more, extra='<a href="/bye">लॉग आउट</a>')  # Log out.
        super().__init__(guarded(served, self.is_in, refusal) | {"/login": self._log_in})

    def is_in(self, request):
        cookie = request.headers.get("Cookie", "").rpartition("sid=")[2].partition(";")[0]
        self._left[cookie] = self._left.get(cookie, 0) - 1
        return self._left[cookie] >= 0

    def _log_in(self, request):
        if request.command == "GET":
            return Reply(self._form, headers={"Set-Cookie": "csrf=1"})
        self.posts += 1
        sent = {name: value for name, (value,) in parse_qs(request.body.decode()).items()}
        right = {"__VIEWSTATE": "a+b", "ctl$who": "asha", "ctl$pw": self.password, "in": "Log in"}
        if sent != right or "csrf=1" not in request.headers.get("Cookie", ""):
            return self._form
        self._left[session := f"{SESSION}{next(self._numbers)}"] = self._lasts
        return Reply(status=302, headers={"Location": "/", "Set-Cookie": f"sid={session}"})


def fixed(name, value, refusal, tls=None, extra=""):
    site = Site(tls=tls)
    site.wanted = value
    site.guard = lambda served: site.pages.update(
        guarded(served, lambda request: request.headers[name] == site.wanted, refusal)
    )
    site.guard(pages(extra=extra))
    return site


def make_sites(authority, other):
    denied, missing = Reply(status=401), Reply("Missing", 404)
    sites = {
        "basic": fixed("Authorization", BASIC, denied, authority.server()),
        "header": fixed("X-Key", TOKEN, denied),
        "cookie": fixed("Cookie", f"id={TOKEN}", missing),
        "redirects": Portal(redirect("/login?next=1"), lasts=5),
        "shows form": Portal(FORM.format(action="/login"), lasts=5),
        "shows teaser": Portal(html("Members only", "Join us to read this."), lasts=5),
        "app": Portal(redirect("/login"), more=["/app"]),
        "wrong basic": fixed("Authorization", "another", denied),
        "wrong form": Portal(redirect("/login")),
        "unverified": fixed("Authorization", BASIC, denied, authority.server(self_signed=True)),
        "posts away": Portal(redirect("/login"), action=f"{other.url}login"),
        "opened": Site({"/": Reply(html("Front", "Open to all."), headers={"ETag": "1"})}),
    }
    sites["cookie"].pages["/"] = pages()["/"]  # Only its front page is public.
    sites["wrong form"].password = "another"
    basic, app = sites["basic"], sites["app"]
    listed = sitemap(*((f"{basic.url}{path}", "2020-01-01") for path in ("listed", "admin")))
    basic.guard({"/robots.txt": "User-agent: *\nDisallow: /myna", "/sitemap.xml": listed})
    basic.guard({"/listed": html("Listed", f"You sent {BASIC}."), "/admin": denied})
    sites["header"].guard({"/robots.txt": redirect(f"{other.url}robots.txt")})
    shell = f"""<title>App</title><div id=root></div><script>
        fetch('{other.url}beacon', {{credentials: 'include'}}).catch(() => 0)
        .then(() => fetch('/data')).then(r => r.text()).then(t => root.innerHTML = t)</script>"""
    data = Reply("<p>Drawn for members.</p>", headers={"Set-Cookie": f"more={SESSION}"})
    app.pages |= guarded({"/app": shell, "/data": data}, app.is_in, denied)
    return sites


def log_in(anvesh, site, name):
    form = ("form", "--page", "/login", "--user", "asha"), PASSWORD
    basic = ("basic", "--user", "asha"), PASSWORD
    header = ("header", "--header", "X-Key"), TOKEN
    ways = dict.fromkeys(["basic", "wrong basic", "unverified"], basic)
    ways |= {"header": header, "opened": header}
    arguments, secret = (ways | {"cookie": (("cookie",), f"id={TOKEN}")}).get(name, form)
    anvesh("site", "login", site.name, *arguments, stdin=f"{secret}\n")


@pytest.fixture(scope="module")
def crawled(new_bare_home, tmp_path_factory):
    """One pass with the right secrets. Then the sites change theirs, and one login is removed."""
    authority = Authority(tmp_path_factory.mktemp("tls"))
    home = new_bare_home(ca_file=str(authority.file))
    with ExitStack() as stack:
        other = stack.enter_context(closing(Site({"/": html("Other", "Public.")})))
        sites = make_sites(authority, other)
        for site in sites.values():
            stack.callback(site.close)
        database, anvesh = stack.enter_context(closing(Database(home))), Command(home.path)
        urls = [other.url, *(site.url for site in sites.values())]
        registry.register(database, urls, registry.SiteOptions())

        def crawl():
            before = {name: len(site.seen) for name, site in sites.items()}
            report = str(crawl_once(home, database, urls))
            with database.read() as connection:
                stored = {r.id: document_of(r) for r in connection.execute(sa.select(documents))}
            seen = {name: site.seen[before[name] :] for name, site in sites.items()}
            return SimpleNamespace(report=report, documents=stored, seen=seen)

        for name, site in sites.items():
            log_in(anvesh, site, name)
        first = crawl()
        for site in sites.values():
            site.password = site.wanted = "changed"
        anvesh("site", "logout", sites["opened"].name)
        for path in (home.path / FOLDER).iterdir():
            if sites["app"].name in path.read_text():
                path.unlink()
        later = [crawl() for _ in range(2)]
        yield SimpleNamespace(
            home=home, database=database, sites=sites, other=other, first=first, later=later
        )


def text_of(document):
    return " ".join(passage.text for passage in document.content.paragraphs)


@pytest.mark.parametrize("name", ["header", "cookie", "redirects", "shows form", "shows teaser"])
def test_every_page_is_read_and_private_though_sessions_lapse(crawled, name):
    site = crawled.sites[name]
    own = {url: d for url, d in crawled.first.documents.items() if url.startswith(site.url)}
    assert own.keys() == {site.url + path[1:] for path in ("/", *PATHS)}
    assert all(document.is_private for document in own.values())
    assert all("The minutes" in text_of(own[site.url + path[1:]]) for path in PATHS)
    assert not {"/logout", "/bye"}.intersection(site.paths)


def test_robots_txt_and_sitemaps_are_read_with_the_login(crawled):
    site = crawled.sites["basic"]
    assert "/myna" not in site.paths
    assert text_of(crawled.first.documents[f"{site.url}listed"]) == "You sent Basic removed."
    assert f"{site.url}dhole" in crawled.first.documents


def test_a_rendered_page_gets_its_data_with_the_login(crawled):
    if not find_chromium(crawled.home.settings):
        pytest.skip("Chromium is not installed. Run: anvesh render install")
    document = crawled.first.documents[f"{crawled.sites['app'].url}app"]
    assert (text_of(document), document.is_private) == ("Drawn for members.", True)
    assert "/beacon" in crawled.other.paths


def test_no_secret_goes_to_another_origin_or_an_unverified_server(crawled):
    for request in crawled.other.seen:
        assert not request.body
        assert not {"Cookie", "Authorization", "X-Key"} & request.headers.keys()
    assert "its form is not sent to" in crawled.first.report
    assert crawled.sites["unverified"].seen == []
    assert "its certificate is self-signed" in crawled.first.report
    assert not crawled.first.documents[crawled.other.url].is_private


def test_a_wrong_password_is_tried_twice_and_no_more(crawled):
    passes = (crawled.first, *crawled.later)
    assert crawled.sites["wrong form"].posts == 2
    assert [len(each.seen["wrong basic"]) for each in passes] == [1, 1, 0]
    assert [len(each.seen["basic"]) for each in crawled.later] == [1, 1]
    assert "refused twice" in crawled.later[-1].report
    assert "anvesh site login" in crawled.later[-1].report


def test_a_wrong_or_missing_secret_changes_no_document(crawled):
    opened = crawled.sites["opened"].url
    before, after = dict(crawled.first.documents), dict(crawled.later[-1].documents)
    assert (before.pop(opened).is_private, after.pop(opened).is_private) == (True, False)
    assert after == before
    with crawled.database.read() as connection:
        assert "secret is missing" in row_of(connection, crawled.sites["app"].url).detail


def test_a_backup_holds_no_secret_and_restoring_it_says_so(crawled, new_bare_home, capsys):
    files = list((crawled.home.path / FOLDER).iterdir())
    assert {stat.S_IMODE(path.stat().st_mode) for path in files} == {0o600}
    back_up(crawled.home, backup := crawled.home.path / "backup.zip")
    with zipfile.ZipFile(backup) as archive:
        kept = b"".join(map(archive.read, archive.namelist())) + crawled.first.report.encode()
    for secret in (PASSWORD, "ssword 7", TOKEN, SESSION, BASIC[6:]):
        assert secret.encode() not in kept
    restore(new_bare_home(), backup)
    assert f"{crawled.sites['basic'].name} is missing" in capsys.readouterr().err
