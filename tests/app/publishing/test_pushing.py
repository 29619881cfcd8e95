import json
import socket

import pytest
import requests

from indexer.intake.pushed import MAX_BYTES, MAX_RECORDS
from indexer.solr.server.external import ExternalSolr
from tests.support.command import Command
from tests.support.generated_client import generate_client
from tests.support.server import Client, serving


@pytest.fixture(scope="module")
def web(new_home):
    """No feed runs here, so whatever is found was sent by the request itself."""
    with serving(new_home(lasting=True)) as web:
        web.token = web.user("cms", "publisher").headers["Authorization"].split()[1]
        web.cms = Client(f"{web.url}/api/", web.token)
        yield web


def push(web, *records, status=200):
    return web.cms.send("POST", "documents", status, data=json.dumps(records))


def delete(web, status=200, **parameters):
    return web.cms.send("DELETE", "documents", status, params=parameters)


def test_a_client_generated_from_the_openapi_publishes_and_withdraws(web, tmp_path):
    schema = requests.get(f"{web.url}/openapi.json").json()
    generated = generate_client(schema, "documents", tmp_path)

    def connect(token):
        settings = generated.Configuration(host=web.url, access_token=token)
        return generated.DocumentsApi(generated.ApiClient(settings))

    api = connect(web.token)
    record = generated.Record(id="rain", url="https://a.example/rain", text="पावसाळा सुरू झाला")
    assert api.push_documents([record]).searchable
    assert web.public("पावसाळा") == ["rain"]

    with pytest.raises(generated.ApiException) as refused:
        api.push_documents([record, generated.Record(text="It has no id.")])
    assert [error.position for error in refused.value.data.errors] == [2]
    with pytest.raises(generated.ApiException) as refused:
        connect("wrong").withdraw_documents(id="rain")
    assert (refused.value.status, "token" in refused.value.data.detail) == (401, True)

    assert api.withdraw_documents(id="rain").ids == ["rain"]
    assert requests.get(f"{web.url}/api/search?q=पावसाळा").json()["total"] == 0
    assert ("rain", "cms") in [(one.name, one.withdrawn_by) for one in api.list_withdrawals()]
    api.push_documents([record])
    assert web.public("पावसाळा") == ["rain"]
    assert api.undo_withdrawal("rain") == []


def test_records_are_read_as_add_reads_them(web, tmp_path):
    text = (
        '\ufeff[{"ID": 12.0, "Text": "saffron\\u0000 \\ud800fields", "Date": "25/03/2025"},\n'
        '{"_id": 13, "text": "a\tb", "language": "mr_IN", "date": "01/02/2025", "private": true},'
        '{"url": "https://a.example/x", "text": 5, "date": "soon", "tags": [{"a": 1}]},]'
    )
    answer = web.cms.send("POST", "documents", data=text.encode())
    assert answer["ids"] == ["12", "13", "https://a.example/x"]
    assert [warning["position"] for warning in answer["warnings"]] == [3]
    assert web.public("saffron") == ["12"]
    (path := tmp_path / "records.json").write_text(text)
    assert "changed: 0; 3 unchanged" in Command(web.index.home.path)("add", path).stderr


GOOD = '{"id": "never", "text": "It is sound."}'


@pytest.mark.parametrize(
    "bad",
    [
        *(GOOD, "null", "[]", '{"id": "a"}', '{"id": "a", "text": ["b"]}', '{"id": "a", "text"'),
        *('{"id": "\\ud800", "text": "a"}', '{"id": "a\\u0000", "text": "a"}', '{"\\ud800": 1}'),
        '{"id": "a", "text": "a", "lang": "\\udfff"}',
        '{"id": "a", "text": "a", "private": "perhaps"}',
        pytest.param(f'{{"id": {"9" * 5000}, "text": "a"}}', id="endless"),
        pytest.param(f'{{"id": "a", "text": "a", "more": {"[" * 32}{"]" * 32}}}', id="nested"),
        pytest.param("[" * 100_000, id="bottomless"),
    ],
)
def test_a_bad_record_is_named_and_nothing_is_stored(web, bad):
    answer = web.cms.send("POST", "documents", 422, data=f"[{GOOD}, {bad}]")
    assert (answer["stored"], answer["errors"][0]["position"]) == (0, 2)
    assert answer["detail"].startswith("Record 2: ")
    assert web.shelf.searcher.document("never") is None


def test_a_body_that_is_no_array_or_is_too_large_is_refused(web):
    for body in (b"", GOOD.encode(), f"[{GOOD}][]".encode(), b'["\xe9"]'):
        assert web.cms.send("POST", "documents", 422, data=body)["errors"] == []
    assert "1,000 records" in push(web, *[{}] * (MAX_RECORDS + 1), status=413)["detail"]
    assert (
        "10 MB"
        in web.cms.send("POST", "documents", 413, data=iter([b" " * MAX_BYTES, b"["]))["detail"]
    )


def test_a_private_record_stays_private_until_it_says_otherwise(web):
    record = {"id": "pay", "text": "Salaries of the staff"}
    for more, found in (({"private": True}, []), ({}, []), ({"private": False}, ["pay"])):
        push(web, record | more)
        assert web.public("salaries") == found


def test_a_publisher_can_do_nothing_else_and_a_reader_cannot_publish(web):
    for path in ("crawl/sites", "tracker/sets", "pairs"):
        web.cms.get(path, 403)
    headers = web.user("ravi", "reader").headers
    assert requests.post(f"{web.url}/api/documents", json=[], headers=headers).status_code == 403


def test_a_prefix_is_plain_text_and_a_broad_one_must_be_confirmed(web):
    names = ["a_b", "axb", "A_B", *(f"https://b.example/{p}" for p in ("a_/1", "ax/1", "मराठी/1"))]
    push(web, *({"id": name, "text": "turmeric"} for name in names))
    for prefix in ("", " ", "https://", "\0"):
        delete(web, 422, prefix=prefix, confirm=True)
    delete(web, 422)
    delete(web, 422, id=["a_b", "axb"])
    delete(web, 409, prefix="https://b.example")
    for prefix in ("%", "h", "b.example/%"):
        assert delete(web, prefix=prefix)["removed"] == 0
    assert delete(web, prefix="a_")["ids"] == ["a_b"]
    assert delete(web, prefix="http://www.b.example/a_")["ids"] == [names[3]]
    assert delete(web, url="b.example/%E0%A4%AE%E0%A4%B0%E0%A4%BE%E0%A4%A0%E0%A5%80/1/")["removed"]
    assert delete(web, prefix="b.example/", confirm=True)["ids"] == [names[4]]
    assert sorted(web.public("turmeric")) == ["A_B", "axb"]


def test_a_change_does_not_wait_for_a_busy_feed(web):
    with web.index.database.locks.hold("feed"):
        assert push(web, {"id": "ahead", "text": "nutmeg"})["searchable"]
        assert web.public("nutmeg") == ["ahead"]
        assert delete(web, id="ahead")["searchable"]
        assert requests.get(f"{web.url}/api/search?q=nutmeg").json()["total"] == 0


def test_a_push_while_solr_is_down_is_kept_for_the_feed(web, monkeypatch):
    with socket.socket() as unheard, monkeypatch.context() as patch:
        unheard.bind(("127.0.0.1", 0))
        down = {"solr_url": f"http://127.0.0.1:{unheard.getsockname()[1]}/solr/none"}
        settings = web.index.home.settings.model_copy(update=down)
        patch.setattr(web.index, "solr", ExternalSolr(settings))
        answer = push(web, {"id": "late", "text": "cardamom"})
    assert (answer["stored"], answer["searchable"]) == (1, False)
    web.index.flush()
    assert web.public("cardamom") == ["late"]
