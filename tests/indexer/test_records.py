import json

from anvesh.files.lines import Fault
from indexer.records import RecordFormat, read_records
from tests.support.samples import SENTENCES
from tests.support.shelf import DETECTOR


def read(tmp_path, *records, **form):
    path = tmp_path / "docs.jsonl"
    path.write_text("\n".join(map(json.dumps, records)))
    return list(read_records(path, RecordFormat(**form), DETECTOR))


def test_a_given_id_is_kept_and_a_given_language_is_trusted(tmp_path):
    given, detected = read(
        tmp_path,
        {"_id": 0, "url": "https://example.org/", "text": SENTENCES["hi"], "lang": "MR-in"},
        {"url": "https://example.org/b", "title": "T", "text": SENTENCES["hi"], "lang": ""},
    )
    assert (given.id, given.url, given.content.lang) == ("0", "https://example.org/", "mr")
    assert (detected.id, detected.content.lang) == ("https://example.org/b", "hi")


def test_each_bad_record_is_reported_with_its_line_and_cause(tmp_path):
    good, *faults = read(
        tmp_path,
        {"id": "a", "text": "fine"},
        {"text": "no id"},
        {"id": "b", "body": "no text"},
        {"id": "c", "text": ["list"]},
        {"id": "d", "text": "x", "lang": "not a language"},
        {"id": "a", "text": "again"},
        {"id": "e\u0000", "text": "x"},
        {"id": "f", "text": "x " * 1_100_000},
    )
    assert good.id == "a"
    assert all(isinstance(fault, Fault) for fault in faults)
    causes = [
        'no "_id"',
        "found: id, body",
        "must be text",
        "not a language",
        "line 1 has",
        "one line",
        "limit",
    ]
    for line, (fault, cause) in enumerate(zip(faults, causes, strict=True), 2):
        assert f"docs.jsonl line {line}: " in str(fault)
        assert cause in fault.reason


def test_other_columns_can_be_named(tmp_path):
    (found,) = read(
        tmp_path, {"Ref No": "7", "Body": "words"}, text_column="body", id_column="ref no"
    )
    assert (found.id, found.content.text) == ("7", "words")
