"""Fills a home with some of everything that users keep, and checks that it is all still there."""

from contextlib import closing

import sqlalchemy as sa

from anvesh.accounts.attempts import check_password
from anvesh.store.database import Database, metadata
from anvesh.wordnet import Wordnet
from crawler.pairs.job import mine_pairs
from crawler.sites import registry
from tests.support.command import Command
from tests.support.server import PASSWORD, serving
from tests.support.shelf import document
from tests.support.translations import RIVER
from tracker.insights.counts import SEARCHES, QueryCount
from tracker.insights.store import add_counts, today
from tracker.tables import daily_queries

_LOGO = '<svg xmlns="http://www.w3.org/2000/svg"/>'


def live_in(web, tmp_path):
    home, anvesh = web.index.home, Command(web.index.home.path)
    (folder := home.languages / "en").mkdir(parents=True)
    (folder / "synonyms.txt").write_text("ganga, ganges\n")
    web.shelf.put(
        document("river-en", RIVER[0], "en"),
        document("river-hi", RIVER[1], "hi"),
        document("monsoon", "The monsoon came early.", "en"),
    )
    mine_pairs(web.index)
    registry.register(
        web.index.database, ["https://news.example/"], registry.SiteOptions(paused=True)
    )
    root = web.user("root", "administrator")
    root.judge("ganga", **{"river-en": "relevant"})
    root.correct("downpour", "expand", "downpour = monsoon")
    proposal = root.post("promote", q="downpour", stage="expand")
    root.put(f"proposals/{proposal['id']}/status", status="accepted")
    _add_what_format_2_keeps(web, root)
    (tmp_path / "en-mr.tsv").write_text("monsoon\tपावसाळा\n")
    anvesh("wordnet", "import", tmp_path / "en-mr.tsv")
    with Wordnet.open(home.path) as wordnet:
        wordnet.editor("root").create("mr", "n", ["ओहळ"])


def _add_what_format_2_keeps(web, root):
    home = web.index.home
    root.send("POST", "../pins", json={"query": "forecast", "id": "monsoon"})
    records = [
        {"id": "salaries", "text": "Lương của cán bộ.", "lang": "vi", "private": True},
        {"id": "recalled", "url": "https://news.example/recalled", "text": "A wrong notice."},
    ]
    root.send("POST", "../documents", json=records)
    root.send("DELETE", "../documents", params={"id": "recalled"})
    with web.index.database.write() as connection:
        add_counts(connection, {QueryCount(today(), "en", "drought", SEARCHES): 3})
    (home.path / "logo.svg").write_text(_LOGO)
    (home.languages / "en" / "topics.txt").write_text("weather = monsoon, rain\n")
    home.fonts.mkdir()
    (home.fonts / "notes.md").write_text("Our own tables.")


def _assert_format_2_is_whole(web, anvesh):
    home = web.index.home
    assert anvesh.found("forecasts") == ["monsoon"]  # By its pin.
    assert (anvesh.found("lương"), web.public("lương")) == (["salaries"], [])
    assert "recalled" in anvesh("remove", "--list").stdout
    assert anvesh.found("early", "--topic", "weather") == ["monsoon"]
    assert (home.path / "logo.svg").read_text() == _LOGO
    assert (home.fonts / "notes.md").exists()


def assert_whole(home, stored_format=2):
    anvesh = Command(home.path)
    private = {"vi": 1} if stored_format >= 2 else {}
    with closing(Database(home)) as database:  # Before a server drops the days that are too old.
        assert row_counts(database)[daily_queries.name] == (stored_format >= 2)
    assert anvesh.json("status")["languages"] == {"en": 2, "hi": 1, **private}
    for text, name in (("ganges", "river-en"), ("downpour", "monsoon")):
        assert anvesh.found(text, "--to", "en") == [name]
    assert anvesh.found("पावसाळा", "--lang", "mr") == ["monsoon"]
    assert [pair["ids"] for pair in anvesh.json("pairs", "list")] == [["river-en", "river-hi"]]
    assert [site["name"] for site in anvesh.json("site", "list")] == ["news.example"]
    assert "ओहळ" in anvesh("wordnet", "lookup", "ओहळ", "--lang", "mr").stdout
    with serving(home) as web:
        check_password(web.index.database, "root", PASSWORD, "test")
        sheet = web.session("root").get(f"{web.url}/api/tracker/query?q=ganga").json()
        assert sheet["hits"][0]["grade"] == "relevant"
        if stored_format >= 2:
            _assert_format_2_is_whole(web, anvesh)
    with Wordnet.open(home.path) as wordnet:  # Numbering goes on after the rows that are there.
        wordnet.editor("root").create("mr", "n", ["नाला"])


def row_counts(database):
    with database.read() as connection:
        count = sa.select(sa.func.count())
        return {
            name: connection.scalar(count.select_from(t)) for name, t in metadata.tables.items()
        }
