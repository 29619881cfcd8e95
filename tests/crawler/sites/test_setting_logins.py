"""Setting and removing a login. Nothing is fetched here."""

from dataclasses import replace

import pytest

from anvesh.store.database import key_of
from crawler.login import Method, Secret
from crawler.recording.scans import record_reading
from crawler.sites import logins
from crawler.sites.secrets import FOLDER
from crawler.visit import Outcome, Target, Visit
from indexer.documents.anchors import anchors_of
from tests.support.command import Command
from tests.support.site import html


def log_in(recording):
    options = logins.LoginOptions(Method.BASIC, "asha", allows_http=True)
    name, login = logins.plan_login(recording.database, recording.name, options)
    logins.set_login(recording.home, recording.database, name, login, Secret("asha", "pw"))


def test_a_page_is_private_from_when_a_login_is_set_until_it_is_read_without(recording):
    page = html("Minutes", "The board met.")
    recording.visit({"": page})
    log_in(recording)
    assert (recording.document("").is_private, recording.row("").etag) == (True, None)
    logins.remove_login(recording.home, recording.database, recording.name)
    for answer in (
        Visit(None, Outcome.INDEXED, is_unmodified=True),
        Visit(None, Outcome.FAILED, "HTTP 401"),
        "<title>Log in</title><input type=password>",
    ):
        recording.visit({"": answer})
        assert recording.document("").is_private
    recording.visit({"": page})
    assert not recording.document("").is_private


def test_what_is_stored_after_the_login_is_removed_is_still_private(recording):
    recording.visit({"": html("Minutes", "The board met.")})
    late = Visit(Target(recording.url, recording.name), Outcome.INDEXED)
    late = replace(late, document=recording.document(""))
    recording.record(replace(late, is_private=True))
    assert recording.document("").is_private
    with recording.database.write() as connection:
        record_reading(connection, late)  # As OCR does.
    assert recording.document("").is_private


def test_the_words_of_a_private_link_do_not_pass_to_a_page_that_becomes_public(recording):
    def link_texts():
        with recording.database.read() as connection:
            (found,) = anchors_of(connection, [key_of(f"{recording.url}plan")]).values()
        return [passage.text for passage in found]

    log_in(recording)
    plan = {"plan": html("Plan", "The board met.")}
    recording.visit({"": html("Front", "See the <a href=/plan>secret merger</a>.")})
    recording.visit(plan)
    assert link_texts() == ["secret merger"]
    logins.remove_login(recording.home, recording.database, recording.name)
    recording.visit(plan)
    assert link_texts() == []


@pytest.mark.parametrize(
    ("arguments", "secret", "cause"),
    [
        ("login office.example basic --user a", "s3cret", "plain http"),
        ("login office.example basic --allow-http", "s3cret", "needs a user name"),
        ("login office.example cookie --allow-http", "s3cret", "name=value"),
        ("login office.example cookie --allow-http", "a=s3cret\rX: y", "one line"),
        ("login office.example cookie --allow-http --secret-env s3cret", "", "no variable"),
        ("login office.example cookie --allow-http --secret-file s3cret", "", "Cannot read"),
        ("login office.example header --header X-Key:s3cret", "", "header alone"),
        ("login office.example form --page https://sso.example/", "s3cret", "no other site"),
        ("login https://a:s3cret@office.example/ cookie", "", "no named site"),
        ("add https://a:s3cret@office.example/", "", "site login"),
        ("logout office.example", "", "has no login"),
    ],
)
def test_a_mistake_is_named_without_the_secret(recording, arguments, secret, cause):
    said = Command(recording.home.path)("site", *arguments.split(), stdin=secret, status=1).stderr
    assert cause in said
    assert "s3cret" not in said
    assert not (recording.home.path / FOLDER).exists()


def test_the_secret_comes_from_a_file_or_a_variable_and_goes_with_its_site(recording, monkeypatch):
    home, command = recording.home, ("site", "login", recording.name, "cookie", "--allow-http")
    monkeypatch.setenv("KEY", "a=variable")
    (home.path / "key").write_text("a=file\n")
    for option, value, secret in (("env", "KEY", "variable"), ("file", home.path / "key", "file")):
        Command(home.path)(*command, f"--secret-{option}", value)
        (stored,) = (home.path / FOLDER).iterdir()
        assert f'"a={secret}"' in stored.read_text()
    logins.remove_site(home, recording.database, recording.name)
    assert not stored.exists()
