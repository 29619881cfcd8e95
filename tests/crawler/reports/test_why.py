"""`why`, and what a crawl says of a source that gave nothing."""

import shlex
import time

import pytest

from crawler.fetch.dispatcher import CrawlPlan, Dispatcher
from crawler.parse.sitemaps import read_robots
from crawler.reports.advice import explain
from crawler.reports.empty_sources import source_problems
from crawler.reports.provenance import FoundStep
from crawler.robotstxt import parse_robots
from crawler.sites import registry
from crawler.sites.registry import SiteOptions
from crawler.visit import NEEDS_BROWSER, FoundBy, Outcome, Outlink, Role, Target, Visit
from tests.support.command import Command
from tests.support.site import Reply, html, redirect, rss, sitemap

LOGIN = html("Sign in") + "<form><input name=p TYPE='Password'></form>"
NOINDEX = "<meta name=robots content=noindex>"


def visit_of(outcome, detail="", **more):
    return Visit(Target("", ""), outcome, detail, **more)


def problems_of(recording, since=0, **more):
    with recording.database.read() as connection:
        site = registry.require_site(connection, recording.name)
        return list(source_problems(connection, site, since, **more))


@pytest.mark.parametrize("outcome", Outcome)
def test_every_outcome_is_explained_and_every_obstacle_has_advice(outcome):
    explanation = explain("a.example", "http://a.example/", outcome, "")
    assert explanation.meaning.endswith(".")
    fine = (Outcome.INDEXED, Outcome.READ, Outcome.MERGED, Outcome.REDIRECTED, Outcome.PUSHED)
    assert bool(explanation.advice) != (outcome in fine)


def test_every_way_of_finding_an_address_has_words():
    assert all(FoundStep("http://a.example/", by, None).phrase for by in FoundBy)


def test_the_advice_for_a_trap_overrules_it(recording):
    anvesh, url = Command(recording.home.path), f"{recording.url}a/a/a/a"
    recording.visit({"": html("Front", links=[url])})
    _, *command = shlex.split(anvesh.json("why", url)["advice"].split("`")[1])
    anvesh(*command)
    assert "due now" in anvesh.json("why", url)["schedule"]


def test_advice_quotes_an_address_for_the_shell():
    detail = "to http://b.example/$(id);{x}, which is on no named site"
    advice = explain("a.example", "http://a.example/", Outcome.OFF_SITE, detail).advice
    assert "crawl 'http://b.example/$(id);{x}'`" in advice


def test_why_gives_the_way_to_an_address_and_the_rule_that_stopped_it(recording):
    anvesh, url = Command(recording.home.path), recording.url
    registry.configure(recording.database, url, SiteOptions(exclude=["/old/"]))
    robots = Target(f"{url}robots.txt", recording.name, role=Role.ROBOTS)
    rules = parse_robots(b"User-agent: *\n\nDisallow: /x/ # drafts\nAllow: /x/open")
    recording.record(read_robots(robots, rules))
    recording.visit({"": html("Front", links=["moved", "feed", "old/a", "x/1"])})
    recording.visit(
        {
            "moved": visit_of(Outcome.REDIRECTED, outlinks=(Outlink(f"{url}new", 1),)),
            "feed": rss((f"{url}item", "")).body,
            "sitemap.xml": sitemap((f"{url}listed", "")).body,
        }
    )
    recording.visit({"new": html("New", "The herons have come back to the lake.")})

    def why(path):
        return anvesh.json("why", recording.name + path)

    assert {
        path: [step["by"] for step in why(path)["found"]] for path in ("/new", "/item", "/listed")
    } == {
        "/new": ["redirect", "link", "source"],
        "/item": ["feed", "link", "source"],
        "/listed": ["sitemap", "robots.txt"],
    }
    new = why("/new?utm_source=mail#top")
    assert (new["is_indexed"], new["reading"]["lang"]) == (True, "en")
    assert new["next_visit_at"] > new["visited_at"]
    assert f"a redirect from {url}moved" in anvesh("why", f"{url}new").stdout
    verdicts = {
        "/old/a": (True, "excluded", "it matches /old/"),
        "/old/b": (False, "excluded", "it matches /old/"),
        "/x/1": (True, "blocked by robots.txt", "line 3, Disallow: /x/"),
        "/x/2": (False, "blocked by robots.txt", "line 3, Disallow: /x/"),
        "/x/open": (False, None, ""),
        "/a/a/a/a": (False, "trap", "its address repeats itself"),
    }
    for path, verdict in verdicts.items():
        assert tuple(map(why(path).get, ("is_known", "outcome", "detail"))) == verdict
    assert f"knows it as {url}new: indexed" in anvesh("why", f"{url}new/").stdout
    assert "links to it are not followed" in why("/film.mp4")["meaning"]
    assert "other.example is not one" in anvesh("why", "other.example").stdout
    assert "not an http(s) address" in anvesh("why", "ftp://a.example/", status=1).stderr


@pytest.mark.parametrize(
    ("responses", "words"),
    [
        ({"": html("Front", head=NOINDEX)}, "robots meta tag"),
        ({"": "<p>"}, "No text was found"),
        ({"": visit_of(Outcome.NEEDS_JAVASCRIPT, NEEDS_BROWSER)}, "anvesh render install"),
        ({"": visit_of(Outcome.GONE, "a soft 404, like")}, "Its status was 200"),
        ({"": LOGIN}, "wants a login"),
        ({"": visit_of(Outcome.OFF_SITE, "to https://sso.example/, which")}, "wants a login"),
        ({"": rss(("http://elsewhere.example/", "")).body}, "lists no page on a site"),
        ({"": sitemap(("/a", ""), ("/b", "")).body}, "no pattern to include (and 1 more"),
        ({"": sitemap(("/mr/a", "")).body}, "not yet visited"),
        (
            {"": sitemap(("/mr/a", "")).body, "mr/a": visit_of(Outcome.FAILED, "HTTP 403")},
            "refuses the crawler",
        ),
    ],
)
def test_a_source_that_gave_nothing_is_explained(recording, responses, words):
    registry.configure(recording.database, recording.name, SiteOptions(include=["/mr/"]))
    for path, response in responses.items():
        recording.visit({path: response})
    (problem,) = problems_of(recording)
    assert problem.is_failure
    assert words in str(problem)
    assert problems_of(recording, since=time.time()) == []


def test_a_source_does_not_fail_if_a_page_behind_it_is_indexed_or_will_be(recording):
    recording.visit({"": html("Front", links=["a"], head=NOINDEX)})
    recording.visit({"a": visit_of(Outcome.SCANNED, "it waits for OCR")})
    assert problems_of(recording) == []
    assert "ocr install" in str(*problems_of(recording, ocr_obstacle="Run: anvesh ocr install"))
    recording.visit({"a": html("Notice")})
    assert problems_of(recording) == []


def test_the_sitemap_of_a_new_site_counts_for_its_source(recording):
    robots = Target(f"{recording.url}robots.txt", recording.name, role=Role.ROBOTS)
    recording.record(read_robots(robots, parse_robots(b"")))
    recording.visit({"": html("Front", head=NOINDEX), "sitemap.xml": sitemap(("/a", "")).body})
    recording.visit({"a": html("Notice")})
    assert problems_of(recording) == []
    registry.register(recording.database, [f"{recording.url}b"], SiteOptions())
    since = time.time() + 2
    recording.record(Visit(Target(f"{recording.url}b", recording.name), Outcome.NOINDEX), at=since)
    assert [problem.is_failure for problem in problems_of(recording, since)] == [True]


def test_a_source_that_is_indexed_alone_gets_a_warning(recording):
    registry.configure(recording.database, recording.name, SiteOptions(exclude=["*"]))
    recording.visit({"": html("Front", links=["a"])})
    (problem,) = problems_of(recording)
    assert not problem.is_failure
    assert "it matches *" in str(problem)


def test_up_leaves_a_limited_site_alone_but_for_what_is_asked_for(recording):
    database, url = recording.database, recording.url

    def taken_by_up():
        up = Dispatcher(database, recording.home.settings, CrawlPlan(in_background=True))
        return [target.url for target in up.exchange([])]

    registry.register(database, [url], SiteOptions(), limited=True)
    assert (taken_by_up(), recording.status().state) == ([], "limited")
    registry.fetch_now(database, f"{url}a")
    assert taken_by_up() == [f"{url}a"]
    registry.configure(database, url, SiteOptions(paused=False))
    assert taken_by_up() == [f"{url}a", url]


def test_a_crawl_that_indexes_nothing_says_why_of_each_source_and_fails(serve, anvesh):
    sites = {
        "line 2, Disallow: /": {"/robots.txt": "User-agent: *\nDisallow: /"},
        "robots meta tag": {"/": html("Front", head=NOINDEX)},
        "but a login page": {"/": redirect("/in"), "/in": LOGIN},
        "HTTP 401\n  The site wants a login": {"/": Reply(status=401)},
    }
    urls = [serve(pages).url for pages in sites.values()]
    said = anvesh("crawl", *urls, "--delay", 0, status=1).stderr
    assert [said.count(words) for words in sites] == [1] * len(sites)
