import csv
import io
import sqlite3
import time
import zipfile
from contextlib import closing
from dataclasses import replace
from datetime import timedelta

import pytest
import requests
from playwright.sync_api import expect

from anvesh.files.cells import as_text
from anvesh.store.database import FILE_NAME, Database
from anvesh.store.home import Home
from indexer.documents.store import store_documents
from query.log_events import Searched
from tests.support.command import until
from tests.support.releases import RELEASES
from tests.support.server import log_in, serving
from tests.support.shelf import document
from tracker.insights import store
from tracker.insights.counts import QueryCount
from tracker.insights.figures import read_insights
from tracker.insights.recorder import Recorder


def figures(database, home, lang=None):
    with database.read() as connection:
        return read_insights(connection, home.settings, 365, lang, 100)


def texts(database, home):
    return {row.query: row.searches for row in figures(database, home).top_queries}


def searched(text, total=1, **more):
    return Searched(time.time(), text, "en", total, 3.0, **more)


def record(database, home, *events):
    Recorder(database, home.settings).deliver(list(events), is_last=True)


@pytest.fixture
def database(home):
    with closing(Database(home)) as database:
        yield database


def test_the_owner_sees_what_readers_searched_for_and_mends_it(home, page):
    hostile = '=1+1 "<b>x</b>'
    with serving(home) as web:
        web.shelf.put(*(document(f"d{n}", f"tax form {n}", "en") for n in range(12)))
        web.shelf.put(document("m", "पाणी पुरवठा", "mr"))
        root = web.user("root", "administrator")
        root.get("query", q="traced")
        for values in ({"q": "levy"}, {"q": "tax", "after": "levy"}, {"q": "पाणी", "lang": "mr"}):
            requests.get(f"{web.url}/api/search", values).raise_for_status()
        requests.get(f"{web.url}/api/search", {"q": hostile, "site": "none.example"})
        assert requests.post(f"{web.url}/api/click?q=tax&position=0").status_code == 422
        page.goto(f"{web.url}/?q=levy")
        page.locator("input[type=search]").fill("tax")
        page.keyboard.press("Enter")
        page.locator("a[rel=next]").click()
        page.wait_for_url("**page=2*")
        page.locator(".hits h2 a").first.click()
        page.wait_for_url("**/document*")
        until(lambda: figures(web.index.database, home).totals.clicked)

        root.base = f"{web.url}/api/"
        found = root.get("insights")
        assert found["totals"] == {"searches": 6, "no_result": 3, "no_click": 2, "clicked": 1}
        assert found["click_positions"][-1] == {"position": None, "clicks": 1}
        assert [row["query"] for row in found["no_result_queries"]] == ["levy", hostile]
        assert [row["query"] for row in found["no_click_queries"]] == ["पाणी"]
        assert sum(bar["searches"] for bar in found["response_times"]) == 6
        assert [(s["query"], s["retyped"]) for s in found["suggested_synonyms"]] == [
            ("levy", "tax")
        ]
        assert root.get("insights", lang="mr", days=1)["totals"]["searches"] == 1
        exported = root.get("insights/export").content.decode()
        assert exported.startswith("\ufeff")
        assert {f"'{hostile}", "पाणी"} < {row[0] for row in csv.reader(io.StringIO(exported))}

        log_in(page, web.url, "root")
        page.get_by_role("link", name="Insights").click()
        expect(page.get_by_role("img", name="Searches by day")).to_be_visible()
        expect(page.locator("#no_result_queries bdi")).to_have_text(["levy", hostile])
        actions = page.get_by_role("group", name="Mend levy")
        for link in actions.get_by_role("link").all():
            assert "levy" in page.request.get(web.url + link.get_attribute("href")).text()
        actions.get_by_role("button", name="Add to set").click()
        expect(page.get_by_role("status")).to_be_visible()
        page.get_by_text("Erase the log").click()
        page.get_by_role("button", name="Erase it all").click()
        expect(page.get_by_text("No searches in this period")).to_be_visible()
        requests.get(f"{web.url}/api/search", {"q": "the last one"})
    with closing(Database(home)) as database:
        assert texts(database, home) == {"the last one": 1}


def test_the_log_is_off_in_an_upgraded_home_until_it_is_turned_on(tmp_path):
    with zipfile.ZipFile(RELEASES / "0.1.0.zip") as archive:
        archive.extract(FILE_NAME, tmp_path)
    with closing(Database(home := Home.open(tmp_path))) as database:
        record(database, home, searched("unwanted"))
        set_on = replace(home, settings=home.settings.model_copy(update={"query_log": True}))
        record(database, set_on, searched("by the setting"))
        waiting = searched("too early")
        with database.write() as connection:
            store.set_switch(connection, is_on=True)
        record(database, home, waiting, searched("by the button"))
        assert texts(database, home) == {"by the setting": 1, "by the button": 1}


def test_old_days_and_the_rarest_queries_are_deleted(home_on_each_database):
    home, today = home_on_each_database, store.today()
    changes = {QueryCount(today, "en", f"q{n}", "searches"): n for n in range(1, 13)}
    changes[QueryCount(today - timedelta(7), "en", "old", "searches")] = 99
    with closing(Database(home)) as database:
        with database.write() as connection:
            store.add_counts(connection, changes)
            store.add_counts(connection, {QueryCount(today, "en", "q12", "searches"): -12})
        store.prune(database, 7, most_rows=10)
        assert texts(database, home) == {f"q{n}": n for n in range(3, 12)}


def test_erasing_leaves_nothing_in_the_files_or_waiting(database, home):
    record(database, home, searched("zorblatt"))
    waiting = searched("zorblatt")
    store.erase(database)
    record(database, home, waiting)
    assert not any(b"zorblatt" in path.read_bytes() for path in home.path.glob(f"{FILE_NAME}*"))


def test_searches_wait_in_memory_while_the_database_is_locked(database, home):
    recorder = Recorder(database, home.settings)
    with database.read() as connection:
        connection.exec_driver_sql("PRAGMA busy_timeout = 0")
    with closing(sqlite3.connect(home.path / FILE_NAME)) as other:
        other.execute("BEGIN IMMEDIATE")
        with pytest.raises(Exception, match="locked"):
            recorder.deliver([searched("rain")], is_last=True)
    recorder.deliver([], is_last=True)
    assert texts(database, home) == {"rain": 1}


def test_no_synonym_is_suggested_from_one_reader_or_from_private_words(database, home):
    with database.write() as connection:
        store_documents(connection, [replace(document("p", "zorblatt", "en"), is_private=True)])
    for word, times, is_signed_in in (("once", 1, False), ("tax", 2, False), ("zorblatt", 2, True)):
        for _ in range(times):
            failed = searched("levy", 0)
            record(database, home, failed, searched(word, after="levy", is_signed_in=is_signed_in))
    assert [pair.retyped for pair in figures(database, home).suggested_synonyms] == ["tax"]


def test_a_spreadsheet_is_kept_from_converting_a_query():
    for text in (
        "007",
        "1/2",
        "1e5",
        "12:30 pm",
        "5 march",
        "50%",
        "true",
        "#n/a",
        "@a",
        "-b",
        "७",
    ):
        assert as_text(text) == f"'{text}"
    for text in ("form 16", "march", "पाणी"):
        assert as_text(text) == text
