"""`up` with two web processes. Two kept-alive sessions reach one each."""

import re
import signal
import socket
from contextlib import ExitStack, suppress
from urllib.parse import urlsplit

import psutil
import pytest
import requests
from prometheus_client.parser import text_string_to_metric_families

from anvesh.accounts.attempts import MAX_FOR_NAME_AND_CLIENT
from indexer.index import open_index
from indexer.solr.server.process import is_alive
from tests.support.command import Command, until
from tests.support.embeddings import Embeddings
from tests.support.server import Server
from tests.support.shelf import Shelf, document
from tracker.tables import daily_queries

# As a proxy on this machine reports its client. Nothing is sent to this documentation address.
STRANGER = {"X-Forwarded-For": "203.0.113.7"}


@pytest.fixture(scope="module")
def up(new_home):
    with ExitStack() as stack:
        model = stack.enter_context(Embeddings())
        stack.callback(model.shutdown)
        address = f"http://127.0.0.1:{model.server_port}/v1"
        home = new_home(lasting=True, requests_a_minute=2, embeddings_url=address)
        index = stack.enter_context(open_index(home))
        Shelf(index).put(
            document("clinic", "The doctor is in.", "en"), document("rain", "A monsoon.", "en")
        )
        anvesh = Command(home.path, web_processes=2)
        anvesh("embed")
        process = stack.enter_context(anvesh.up())
        process.server = Server(index, None, process.url.rstrip("/"))
        process.counted_at_first = searches_counted(requests, process)
        yield process


def web_processes(up):
    """Those that hold the listening socket, with the ports of the clients that each has."""
    port, found = urlsplit(up.url).port, {}
    for child in psutil.Process(up.pid).children():
        with suppress(psutil.Error):
            if own := [c for c in child.net_connections("tcp") if c.laddr.port == port]:
                found[child] = [c.raddr.port for c in own if c.raddr]
    return found


def one_for_each(up):
    """Return two sessions, unless both reach one process: a slow one loses its turn."""
    pair = requests.Session(), requests.Session()
    for session in pair:
        session.get(f"{up.url}robots.txt")
    if [len(clients) for clients in web_processes(up).values()] == [1, 1]:
        return pair
    for session in pair:
        session.close()
    return None


@pytest.fixture
def sessions(up):
    first, second = until(lambda: one_for_each(up))
    with first, second:
        yield first, second


def found(session, up, text, **options):
    answer = session.get(f"{up.url}api/search", params={"q": text, **options}).json()
    return [result["id"] for result in answer["results"]]


def logged(index):
    with index.database.read() as connection:
        return {row.query for row in connection.execute(daily_queries.select())}


def searches_counted(session, up):
    return sum(
        sample.value
        for family in text_string_to_metric_families(session.get(f"{up.url}metrics").text)
        for sample in family.samples
        if sample.name == "anvesh_request_seconds_count" and sample.labels["route"] == "/api/search"
    )


def test_each_process_reports_the_requests_of_all_and_not_the_warm_up(up, sessions):
    before = searches_counted(sessions[0], up)
    for session in sessions:
        found(session, up, "doctor")
        session.get(f"{up.url}robots.txt")  # By its end the search has been counted.
    assert [searches_counted(session, up) for session in sessions] == [before + 2] * 2
    assert up.counted_at_first == 0


def test_letters_that_reach_different_processes_are_logged_as_one_query(up, sessions):
    for length in range(1, 7):
        found(sessions[length % 2], up, "clinic"[:length])
    assert until(lambda: "clinic" in logged(up.server.index))
    assert logged(up.server.index) <= {"clinic", "doctor"}  # Nor is the warm-up there.


def test_a_client_has_one_allowance(up, sessions):
    answers = [session.get(f"{up.url}robots.txt", headers=STRANGER) for session in sessions * 2]
    assert [answer.status_code for answer in answers] == [200, 200, 429, 429]


def test_wrong_passwords_are_counted_together(up, sessions):
    form = {"name": "nobody", "password": "wrong"}
    statuses = [
        sessions[n % 2].post(f"{up.url}login", form).status_code
        for n in range(MAX_FOR_NAME_AND_CLIENT + 2)
    ]
    assert statuses == [422] * MAX_FOR_NAME_AND_CLIENT + [429, 429]


def test_each_process_searches_by_meaning(up, sessions):
    for session in sessions:
        assert until(lambda s=session: found(s, up, "physician"))[0] == "clinic"


def test_an_accepted_change_shows_in_the_next_search_of_each_process(up, sessions):
    def corrections():
        asked = {"url": f"{up.url}api/search", "params": {"q": "mnsn"}}
        return [session.get(**asked).json()["corrected"] for session in sessions]

    root = up.server.user("root", "administrator")
    root.correct("mnsn", "spell", "mnsn = monsoon")
    proposal = root.post("promote", q="mnsn", stage="spell")
    assert corrections() == [None, None]
    root.put(f"proposals/{proposal['id']}/status", status="accepted")
    assert corrections() == ["monsoon", "monsoon"]


def test_headers_without_an_end_are_refused(up):
    with socket.create_connection(("127.0.0.1", urlsplit(up.url).port)) as client:
        start = b"GET / HTTP/1.1\r\nCookie: "
        client.sendall(start.ljust(64 * 1024 + 1, b"a"))
        assert b"64 KB at most" in client.makefile("rb").read()


def test_a_killed_process_is_replaced_and_none_outlives_a_killed_supervisor(up):
    before = searches_counted(requests, up)
    killed, _ = web_processes(up)
    killed.kill()
    until(lambda: not killed.is_running())
    assert found(requests, up, "monsoon")[0] == "rain"
    for session in until(lambda: one_for_each(up)):
        with session:
            assert searches_counted(session, up) == before + 1

    left = list(web_processes(up))
    up.kill()
    until(lambda: not any(map(is_alive, left)))


def test_ctrl_c_stops_every_process_quietly(home, capfd):
    with Command(home.path, web_processes=2).up() as up:
        found(requests, up, "the last one")
        family = [*web_processes(up), psutil.Process(up.pid)]
        for process in family:
            process.send_signal(signal.SIGINT)
        assert up.wait(120) == 0
    assert (len(family), any(map(is_alive, family))) == (3, False)
    assert not re.search("Traceback|web process", capfd.readouterr().err)
    with open_index(home) as index:
        assert logged(index) == {"the last one"}
