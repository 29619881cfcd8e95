import csv
import io
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from anvesh.errors import AnveshError
from anvesh.files.lines import Fault
from anvesh.files.rows import read_rows

RECORDS = [("1", "पहिले, वाक्य"), ("2", "second")]


def read(folder, name, content):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return [
        (row.line, row.reason) if isinstance(row, Fault) else (row.text("id"), row.text("text"))
        for row in read_rows(path, ["text"])
    ]


@pytest.mark.parametrize(
    "content",
    [
        'id,text\n1,"पहिले, वाक्य"\n2,second',
        "ID; Text \r\n1;पहिले, वाक्य\r\n;\r\n\r\n2; second\r\n",
        "id\ttext\r1\tपहिले, वाक्य\r2\tsecond\r".encode("utf-16"),
        "\ufeffsep=|\nid|text\n1|पहिले, वाक्य\nid|text\n2|second\n",
        'Text,,\nExported in May,,\n\ntext,id,\n"पहिले, वाक्य",1,\nsecond,2,,\n',
    ],
)
def test_a_table_reads_the_same_however_it_was_saved(tmp_path, content):
    assert read(tmp_path, "a.CSV", content) == RECORDS


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.jsonl", '\n{"id": 1, "text": "पहिले, वाक्य"}\r\n\n{"ID": "2", "Text": "second"}'),
        ("a.json", json.dumps([{"id": i, "text": t} for i, t in RECORDS], indent=2)),
    ],
)
def test_json_reads_as_lines_or_as_an_array(tmp_path, name, content):
    assert read(tmp_path, name, content) == RECORDS


def test_a_bad_json_line_is_reported_and_the_rest_are_kept(tmp_path):
    content = (
        '{"id": "1", "text": "a"}\n{"id": \n[1]\n' + "[" * 100_000 + '\n{"id": "5", "text": "b"}'
    )
    first, broken, array, deep, last = read(tmp_path, "a.jsonl", content)
    assert (first, last) == (("1", "a"), ("5", "b"))
    assert [fault[0] for fault in (broken, array, deep)] == [2, 3, 4]
    assert "nested too deeply" in deep[1]


def test_a_stray_quote_costs_only_its_own_row(tmp_path):
    rows = read(tmp_path, "a.csv", 'id,text\n1,"open\n2,fine\n3,"two\nlines"\n4,a,b\n5,last\n')
    assert [row for row in rows if isinstance(row[0], str)] == [
        ("2", "fine"),
        ("3", "two\nlines"),
        ("5", "last"),
    ]
    assert [row[0] for row in rows if isinstance(row[0], int)] == [2, 6]


def test_quotation_marks_in_a_plain_tsv_file_are_text(tmp_path):
    rows = [("1", '"Open quote'), ("2", "second"), ("3", 'a screen of 5"'), ("4", '"Hi" said he')]
    content = "".join(f"{name}\t{text}\n" for name, text in [("id", "text"), *rows])
    assert read(tmp_path, "a.tsv", content) == rows


def test_a_wrong_encoding_option_is_explained(tmp_path):
    (tmp_path / "a.csv").write_text("id,text\n1,a\n")
    with pytest.raises(AnveshError, match="cannot be read as utf-16"):
        list(read_rows(tmp_path / "a.csv", ["text"], "utf-16"))


def test_a_missing_column_is_named_with_those_that_were_found(tmp_path):
    with pytest.raises(AnveshError, match=r'line 1: no "text" column \(found: title, body\)'):
        read(tmp_path, "a.csv", "title,body\nx,y\n")


def test_a_legacy_encoding_is_found_far_into_a_file(tmp_path):
    thai = "ห้องสมุดประชาชนแห่งใหม่เปิดแล้ววันนี้"
    content = "id,text\n" + "1,plain\n" * 50_000 + f"2,{thai}\n"
    assert read(tmp_path, "a.csv", content.encode("cp874"))[-1] == ("2", thai)


def test_a_spreadsheet_under_a_csv_name_is_refused(tmp_path):
    with pytest.raises(AnveshError, match="not a text file"):
        read(tmp_path, "a.csv", b"PK\x03\x04\x14\x00\x06\x00\x08\x00\x00\x00!\x00")


@given(
    texts=st.lists(st.text('aम,;"\n\t |', min_size=1).map(str.strip).filter(bool), max_size=5),
    separator=st.sampled_from(",;\t|"),
)
def test_whatever_a_csv_writer_wrote_is_read_back(tmp_path_factory, texts, separator):
    if separator == "\t":  # A tab after a line break could as well begin a row of a plain TSV file.
        texts = [text.replace("\t", " ") for text in texts]
    records = [(str(number), text) for number, text in enumerate(texts)]
    written = io.StringIO()
    csv.writer(written, delimiter=separator).writerows([("id", "text"), *records])
    assert read(tmp_path_factory.getbasetemp(), "written.csv", written.getvalue()) == records
