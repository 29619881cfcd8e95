"""Walks every route of the application, as a stranger and as a reader."""

import re
from dataclasses import replace
from difflib import SequenceMatcher
from urllib.parse import parse_qs, urlsplit

import pytest
import requests

from anvesh.store.database import key_of
from anvesh.wordnet import Wordnet
from crawler.pairs.job import mine_pairs
from crawler.tables import frontier, sites
from indexer.document import Anchor, Passage
from indexer.documents.anchors import store_anchors
from query.proposals.sample import take_sample
from tests.support.route_walk import routes_of, text_of
from tests.support.server import PASSWORD, serving
from tests.support.shelf import document
from tests.support.translations import MATCH, RIVER, SCHOOL
from tests.support.wordnets import BIRD, write_english

MARKERS = ("zorblatt", "quenmirov", "vexholm", "plimwarden", "झुंबरखाना", "ரகசியம்")
SECRET = "https://vexholm.example/en/quenmirov"
TEXTS = {"river": RIVER, "match": MATCH, "school": SCHOOL}
PUBLIC = [
    document(url := f"https://open.example/en/{name}", english, "en", name, url)
    for name, (english, _) in TEXTS.items()
]
# Translations and a copy of public pages, and a language that no public page has.
PRIVATE = [
    replace(document(url, text, lang, title, url), is_private=True)
    for url, text, lang, title in [
        (SECRET, f"{RIVER[0]}\nThe zorblatt river budget.", "en", "Zorblatt river"),
        ("https://vexholm.example/ta/1", "ரகசியம் ஆறு", "ta", "ரகசியம்"),
        *(
            (f"https://open.example/hi/{name}", f"{hindi}\nझुंबरखाना", "hi", "झुंबरखाना")
            for name, (_, hindi) in TEXTS.items()
        ),
    ]
]
# These are tried with every option of a route.
IN_FULL = ("river", "zorblatt")
PROBES = (
    *IN_FULL,
    *(BIRD, SECRET),
    *("", "zorb", "zorblat", "zorbaltt", "river zo", "plimwarden", "plim", "site:vexholm.example"),
    *("झुंब", "झुंबरखना", "jhumbarkhana", "नदी", "ரகசி", "https://open.example/hi/river"),
)
OWN_ACCOUNT = re.compile(r"/account(/.*)?|/logout")
OPEN_IN_A_PRIVATE_SEARCH = re.compile(r"/login|/language|/setup|/healthz|/static/.*")


class Visitor:
    def __init__(self, web, headers=None):
        self.web, self.session = web, requests.Session()
        self.session.trust_env = False
        self.session.headers.update(headers or {}, Connection="close")  # Or each waits for an ACK.

    def send(self, method, url, **more):
        self.session.cookies.clear()
        return self.session.request(method, self.web.url + url, allow_redirects=False, **more)

    def knock(self, route):
        return self.send(**next(route.requests("zorblatt")))

    def walk(self, routes, probes=PROBES):
        """Return each answer, by the route and the address that was asked for."""
        answers = {}
        for route in routes:
            for probe in probes if route.method == "GET" else probes[:1]:
                made = list(route.requests(probe))
                for request in made if probe in IN_FULL else made[:1]:
                    if (key := (str(route), repr(request))) not in answers:
                        answers[key] = self.send(**request)
        return answers


def is_turned_away(answer):
    return answer.status_code == 401 or answer.headers.get("Location", "").startswith("/login?")


def markers_in(answer):
    text = f"{text_of(answer)} {answer.headers}".lower()
    return {marker for marker in MARKERS if marker in text}


def steady(answer):
    """Return an answer's words and numbers, but for times, and scores: BM25 counts every page."""
    text = re.sub(r"(?m)^(# \w+ )?(process|anvesh_request)_.*\n", "", text_of(answer))
    text = re.sub(r'(seconds|"score)":[\d.e-]+', "", text).replace(urlsplit(answer.url).netloc, "")
    return [str(answer.status_code), *re.findall(r"[\w.]+", text)]


def difference(before, after):
    changes = SequenceMatcher(None, before, after).get_opcodes() if before != after else ()
    return [(before[a:b], after[max(0, c - 2) : d]) for k, a, b, c, d in changes if k != "equal"]


def add_private_pages(web):
    web.shelf.store(*PRIVATE)
    with web.index.database.write() as connection:
        store_anchors(connection, {SECRET: [Anchor(PUBLIC[0].id, Passage("en", "plimwarden"))]})
        site = "vexholm.example"
        connection.execute(sites.insert().values(name=site, temporary=False, pass_open=False))
        row = {"key": key_of(SECRET), "site": site, "url": SECRET, "outcome": "indexed"}
        connection.execute(frontier.insert().values(**row, depth=0, redirects=0))
    web.index.flush()
    mine_pairs(web.index)


@pytest.fixture(scope="module")
def web(new_home, tmp_path_factory):
    """It has `before`: a stranger's answers while the home had no private page."""
    with serving(new_home(lasting=True)) as web:
        write_english(folder := tmp_path_factory.mktemp("wordnet") / "en")
        Wordnet(web.shelf.searcher.store).import_files([folder])
        web.shelf.put(*PUBLIC)
        mine_pairs(web.index)
        stranger, web.routes = Visitor(web), list(routes_of(web.app))
        web.open = [route for route in web.routes if not is_turned_away(stranger.knock(route))]
        web.before = stranger.walk(route for route in web.open if route.method == "GET")
        add_private_pages(web)
        web.reader = web.user("ravi", "reader").headers
    with serving(web.index.home) as anew:  # So that no cache hides a leak.
        vars(anew).update(routes=web.routes, open=web.open, before=web.before, reader=web.reader)
        yield anew


def test_private_pages_change_nothing_that_a_stranger_sees(web):
    # The reader goes first, and fills any cache.
    seen = Visitor(web, web.reader).walk(web.open, ("zorblatt", "zorb", "zorbaltt"))
    telling = {key: answer for key, answer in seen.items() if "vexholm" not in key[1]}
    telling = {key: answer for key, answer in telling.items() if "vexholm" in markers_in(answer)}
    assert {"GET /", "GET /api/search", "GET /metrics"} <= {route for route, _ in telling}
    for key, answer in telling.items():
        assert re.search("no-store|private", answer.headers.get("Cache-Control", "")), key

    answers, leaks = Visitor(web).walk(web.open), {}
    for key, answer in answers.items():
        assert answer.status_code < 500, key
        if key in web.before:
            leaks[key] = difference(steady(web.before[key]), steady(answer))
        leaks[key] = leaks.get(key) or {m for m in markers_in(answer) if m not in key[1].lower()}
    assert not "\n".join(f"{key}: {found}"[:400] for key, found in leaks.items() if found)

    filled = {route for (route, _), answer in answers.items() if answer.status_code != 422}
    needing_secrets = {"POST /login", "GET /setup", "POST /setup"}
    assert set(map(str, web.open)) - filled == needing_secrets


def test_a_reader_finds_private_pages_and_reaches_nothing_more(web):
    reader = Visitor(web, web.reader)
    for route in web.routes:
        if route not in web.open:
            answer = reader.knock(route)
            assert (answer.status_code == 403) != bool(OWN_ACCOUNT.fullmatch(route.path)), route
            assert not markers_in(answer) - {"zorblatt"}, route
    assert "budget" in reader.send("GET", "/document", params={"id": SECRET}).text
    page = web.session("ravi").get(web.url, params={"q": "zorblatt"}).text
    assert SECRET in page
    assert set(re.findall(r'(?:href|action)="(/[a-z]*)', page)) <= {
        *("/", "/static", "/account", "/logout", "/document", "/opensearch", "/language")
    }


def test_the_tracker_finds_private_pages_and_proposals_do_not(web):
    assert SECRET in str(web.user("asha").get("query", q="zorblatt"))
    sample = take_sample(web.index, "en")
    words = {word.lower() for run in sample.text + sample.labels for word in run}
    assert "river" in words
    assert words.isdisjoint(MARKERS)


def test_a_private_search_answers_strangers_on_the_listed_routes_only(web):
    home = web.index.home
    settings = home.settings.model_copy(update={"private_search": True})
    with serving(replace(home, settings=settings)) as closed:
        closed.app.get("/later")(lambda: "A route that asks for no login.")
        stranger = Visitor(closed, {"Authorization": "Bearer wrong"})
        for route in routes_of(closed.app):
            answer = stranger.knock(route)
            assert is_turned_away(answer) != bool(OPEN_IN_A_PRIVATE_SEARCH.fullmatch(route.path))
            assert answer.status_code == 401 or not route.path.startswith("/api/"), route
        assert stranger.send("GET", "/healthz").json() == {"status": "ok"}
        assert Visitor(closed, web.reader).send("GET", "/metrics").ok

        browser = requests.Session()
        login = browser.get(closed.url, params={"q": "zorblatt नदी", "to": "en"})
        (onward,) = parse_qs(urlsplit(login.url).query)["next"]
        back = browser.post(login.url, {"name": "ravi", "password": PASSWORD, "onward": onward})
        assert back.url == login.history[0].url
        assert SECRET in back.text
