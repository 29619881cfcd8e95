"""Fills a home with some of everything that users keep, and checks that it is all still there."""

import sqlalchemy as sa

from anvesh.accounts.attempts import check_password
from anvesh.store.database import metadata
from anvesh.wordnet import Wordnet
from crawler.pairs.job import mine_pairs
from crawler.sites import registry
from tests.support.command import Command
from tests.support.server import PASSWORD, serving
from tests.support.shelf import document
from tests.support.translations import RIVER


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
    root.send("POST", "../pins", json={"query": "forecast", "id": "monsoon"})
    (tmp_path / "en-mr.tsv").write_text("monsoon\tपावसाळा\n")
    anvesh("wordnet", "import", tmp_path / "en-mr.tsv")
    with Wordnet.open(home.path) as wordnet:
        wordnet.editor("root").create("mr", "n", ["ओहळ"])


def assert_whole(home):
    anvesh = Command(home.path)
    assert anvesh.json("status")["languages"] == {"en": 2, "hi": 1}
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
    with Wordnet.open(home.path) as wordnet:  # Numbering goes on after the rows that are there.
        wordnet.editor("root").create("mr", "n", ["नाला"])


def row_counts(database):
    with database.read() as connection:
        count = sa.select(sa.func.count())
        return {
            name: connection.scalar(count.select_from(t)) for name, t in metadata.tables.items()
        }
