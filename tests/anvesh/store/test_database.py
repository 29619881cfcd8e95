from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext

import app.server
import app.service  # noqa: F401 (They import every part, and so every table.)
from anvesh.errors import AnveshError
from anvesh.store.database import Database, metadata
from anvesh.store.migrations.versions import v024_language_tags
from indexer.documents.store import collection_stats, store_documents
from indexer.tables import documents
from tests.support.shelf import document


def test_the_migrations_make_the_tables_that_the_code_declares(home_on_each_database):
    with closing(Database(home_on_each_database)) as database, database.read() as connection:
        assert compare_metadata(MigrationContext.configure(connection), metadata) == []


def test_a_failed_transaction_leaves_nothing(home_on_each_database):
    def store_and_fail():
        with database.write() as connection:
            store_documents(connection, [document("a", "text", "en")])
            raise KeyError

    with closing(Database(home_on_each_database)) as database:
        with pytest.raises(KeyError):
            store_and_fail()
        with database.read() as connection:
            assert collection_stats(connection).documents == 0


def test_what_was_stored_as_fil_becomes_filipino(home_on_each_database):
    with closing(Database(home_on_each_database)) as database, database.write() as connection:
        store_documents(connection, [document("a", "sulat", "fil"), document("b", "fil", "en")])
        v024_language_tags.retag(connection)
        assert collection_stats(connection).languages == {"tl": 1, "en": 1}
        stored = connection.scalars(documents.select().with_only_columns(documents.c.passages))
        assert sorted(passages[1] for passages in stored) == [["en", "fil"], ["tl", "sulat"]]


def test_a_database_from_a_newer_release_is_refused(home):
    with closing(Database(home)) as database, database.write() as connection:
        connection.exec_driver_sql("UPDATE alembic_version SET version_num = '999'")
    with pytest.raises(AnveshError, match="newer Anvesh"):
        Database(home)


def test_a_damaged_database_is_explained(home):
    (home.path / "anvesh.db").write_text("not a database" * 100)
    with pytest.raises(AnveshError, match="Cannot open the database: file is not a database"):
        Database(home)
