import json
import time

import pytest

from app.publishing.publish import publish
from app.publishing.withdraw import undo, withdraw_id, withdraw_prefix, withdraw_url
from crawler.recording.scans import record_reading
from crawler.reports.why import explain_url
from crawler.visit import Outcome, Target, Visit
from indexer.intake.pushed import read_push
from tests.support.command import Command
from tests.support.samples import SENTENCES
from tests.support.shelf import DETECTOR
from tests.support.site import html

NOTICE = html("Notice", SENTENCES["en"], links=["/onward"])
CANONICAL = '<link rel="canonical" href="/news/notice">'
UNMODIFIED = Visit(None, Outcome.INDEXED, is_unmodified=True)


@pytest.fixture
def site(recording):
    links = ["news/notice", "news/notice/", "print", "hindi"]
    recording.visit({"": html("Front", "The front page", links=links)})
    recording.visit({"news/notice": NOTICE})
    recording.notice = recording.url + "news/notice"
    return recording


def push(site, **record):
    publish(site.database, read_push(json.dumps([record]).encode(), DETECTOR))


def why(site):
    with site.database.read() as connection:
        return explain_url(connection, site.notice, time.time())


@pytest.mark.parametrize("by", ["id", "url", "prefix"])
def test_a_withdrawn_page_stays_out_until_that_is_undone(site, by):
    copy = site.document("news/notice")
    name = {"id": site.notice, "url": "www.office.example/news/notice/"}.get(by, f"{site.url}news/")
    if by == "prefix":
        done = withdraw_prefix(site.database, name, None, is_confirmed=False)
    else:
        done = (withdraw_id if by == "id" else withdraw_url)(site.database, name, None)
    assert done.ids == [site.notice]
    assert site.status().outcomes == {"indexed": 1, "withdrawn": 1}

    site.visit({"news/notice": UNMODIFIED})
    assert site.row("news/notice").outcome == Outcome.WITHDRAWN
    site.visit({"news/notice": html("Notice", "It has changed", links=["/later"])})
    site.visit({"news/notice/": NOTICE, "print": html("Print", SENTENCES["en"], head=CANONICAL)})
    with site.database.write() as connection:
        record_reading(
            connection, Visit(Target(site.notice, site.name), Outcome.INDEXED, document=copy)
        )
    assert not any(map(site.document, ("news/notice", "news/notice/", "print")))
    assert site.row("later")
    assert (why(site).outcome, why(site).is_indexed) == (Outcome.WITHDRAWN, False)

    assert len(undo(site.database, name)) == 1
    assert site.row("news/notice").due_at <= time.time()
    assert site.row("news/notice").etag is None
    site.visit({"news/notice": NOTICE})
    assert site.document("news/notice")


def test_a_translation_that_calls_a_withdrawn_page_canonical_stays(site):
    withdraw_url(site.database, site.notice, None)
    site.visit({"hindi": html("सूचना", SENTENCES["hi"], head=CANONICAL)})
    assert site.document("hindi")


@pytest.mark.parametrize("name", ["7", "http://office.example/news/notice"])
def test_a_pushed_record_stands_in_for_the_crawled_page(site, name):
    def texts():
        found = site.document("news/notice")
        return found and found.content.text

    own = None if name == "7" else "Fresher"
    push(site, id=name, url="https://office.example/news/notice/", text="Fresher")
    for response in (UNMODIFIED, NOTICE, Visit(None, Outcome.GONE, "HTTP 404")):
        site.visit({"news/notice": response})
        assert texts() == own
    assert (why(site).outcome, why(site).is_indexed) == (Outcome.PUSHED, True)

    assert withdraw_id(site.database, name, None).ids == [name]
    site.visit({"news/notice": NOTICE})
    assert texts() is None
    push(site, id=name, url=site.notice, text="Fresher")
    assert why(site).is_indexed


def test_a_record_of_a_part_leaves_the_page_and_is_withdrawn_with_it(site):
    push(site, id="comment", url=f"{site.notice}#comment", text="Well said")
    assert site.document("news/notice")
    assert set(withdraw_url(site.database, site.notice, None).ids) == {"comment", site.notice}


def test_the_command_removes_lists_and_undoes(home, tmp_path):
    anvesh, url = Command(home.path), "https://a.example/one"
    records = [{"id": 1, "url": url, "text": "pepper"}, {"id": 2, "text": "pepper"}]
    (path := tmp_path / "records.json").write_text(json.dumps(records))
    anvesh("add", path)
    assert "--yes" in anvesh("remove", "--prefix", "a.example/", status=1).stderr
    assert "No document has that id" in anvesh("remove", url, "2", "3", status=1).stderr
    assert anvesh.json("search", "pepper")["total"] == 0
    assert {one["name"] for one in anvesh.json("remove", "--list")} == {url, "2"}
    assert "withdrawn" in anvesh("why", url).stdout
    anvesh("remove", "--undo", "2")
    anvesh("add", path)
    assert anvesh.json("remove", "--list") == []
    assert len(anvesh.found("pepper")) == 2
