import shutil
import sqlite3
import tomllib
import zipfile
from contextlib import closing
from pathlib import Path

import pytest

from anvesh import __version__
from anvesh.store.database import Database
from anvesh.store.home import Home
from app.backups import back_up, restore
from tests.support.command import Command
from tests.support.lived_in import assert_whole, live_in, row_counts
from tests.support.server import serving

RELEASES = sorted(Path(__file__).with_name("releases").glob("*.zip"))


def test_a_backup_of_a_running_home_comes_back_whole(
    home_on_each_database, new_home, tmp_path, request
):
    with serving(home_on_each_database) as web:
        live_in(web, tmp_path)
        Command(web.index.home.path)("backup", tmp_path / "backup.zip")
        before = row_counts(web.index.database)
    assert b"solr_password" not in zipfile.ZipFile(tmp_path / "backup.zip").read("anvesh.toml")
    anvesh = Command((empty := new_home()).path)
    anvesh("restore", tmp_path / "backup.zip")
    with closing(Database(empty)) as database:
        assert row_counts(database) == before
    assert_whole(empty)
    own = RELEASES[0].with_name(f"{__version__}.zip")
    if request.config.getoption("record_interface") and not own.exists():
        shutil.copy(tmp_path / "backup.zip", own)
    assert "not empty" in anvesh("restore", tmp_path / "backup.zip", status=1).stderr


def test_one_command_moves_a_home_to_postgresql(home, anvesh, new_database, tmp_path):
    with serving(home) as web:
        live_in(web, tmp_path)
        before = row_counts(web.index.database)
    with home.lock("up"):
        assert "Stop the `up`" in anvesh("move-database", new_database(), status=1).stderr
    anvesh("move-database", new_database())
    with closing(Database(moved := Home.open(home.path))) as database:
        assert (database.engine.name, row_counts(database)) == ("postgresql", before)
    assert_whole(moved)


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.stem)
def test_the_home_of_each_release_opens_whole(release, home):
    Command(home.path)("restore", release)
    assert_whole(home, stored_format=RELEASES.index(release) + 1)


def test_what_is_no_backup_or_a_newer_one_is_refused(anvesh, home, tmp_path):
    whole = tmp_path / "whole.zip"
    anvesh("backup", whole)
    (tmp_path / "cut.zip").write_bytes(whole.read_bytes()[:-100])
    assert "not a whole backup" in anvesh("restore", tmp_path / "cut.zip", status=1).stderr
    assert "No such file" in anvesh("restore", tmp_path / "none.zip", status=1).stderr

    with (
        closing(sqlite3.connect(zipfile.ZipFile(whole).extract("anvesh.db", tmp_path))) as database,
        database,
    ):
        database.execute("UPDATE alembic_version SET version_num = '999'")
    with zipfile.ZipFile(tmp_path / "newer.zip", "w") as archive:
        archive.write(tmp_path / "anvesh.db", "anvesh.db")
    assert "newer Anvesh" in anvesh("restore", tmp_path / "newer.zip", status=1).stderr


def test_a_backup_keeps_sizes_and_no_login(tmp_path):
    (tmp_path / "anvesh.toml").write_text(
        'solr_memory_mb = 4096\nsolr_shards = 8\nsolr_user = "u"\nsolr_password = "secret"\n'
        'maven_repository = "https://u:se@cret@mirror.example:8443/maven"\n'
        'embeddings_url = "https://models.example/v1?key=secret"\nuser_agent = "A (a@example.org)"'
    )
    back_up(Home.open(tmp_path), tmp_path / "backup.zip")
    with zipfile.ZipFile(tmp_path / "backup.zip") as archive:
        assert tomllib.loads(archive.read("anvesh.toml").decode()) == {
            "solr_memory_mb": 4096,
            "solr_shards": 8,
            "maven_repository": "https://mirror.example:8443/maven",
            "embeddings_url": "https://models.example/v1",
            "user_agent": "A (a@example.org)",
        }


@pytest.mark.parametrize("prefix", ["./", "backup/", "backup\\"])
def test_a_backup_that_was_zipped_again_is_restored(tmp_path, prefix):
    with zipfile.ZipFile(RELEASES[0]) as old, zipfile.ZipFile(tmp_path / "again.zip", "w") as new:
        for name in ("./", ".", "__MACOSX/._anvesh.db", f"{prefix}wordnet/../stray"):
            new.writestr(name, "")
        new.writestr(f"{prefix}wordnet/relations.tsv", "# ours")
        new.writestr(f"{prefix}anvesh.db", old.read("anvesh.db"))
    restore(home := Home.open(tmp_path / "home"), tmp_path / "again.zip")
    assert [path.name for path in (home.path / "wordnet").iterdir()] == ["relations.tsv"]
    with closing(Database(home)) as database:
        assert row_counts(database)["documents"] > 0
