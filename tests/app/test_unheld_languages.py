import json
import subprocess
import sys

from tests.support.command import ROOT

TEXT = "बच्चे रोज़ विद्यालय में keyboard सीखते हैं और 2024 में सरकार ने नई योजना बनाई।"


def test_a_hindi_home_reads_the_lists_of_no_language_but_english(anvesh, home, tmp_path):
    anvesh("search", "सरकार")  # The first process works out the configset's name for the others.
    records = tmp_path / "records.jsonl"
    records.write_text(json.dumps({"id": "school", "lang": "hi", "text": TEXT}))
    queries = ["सरकार चुनाव", "विद्यालय keyboard", "vidyalay yojana", TEXT]
    command = [sys.executable, "-m", "tests.support.pack_reads", home.path, records, *queries]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True)
    assert done.stderr.count("school") >= len(queries)
    read = [path.split("/")[2:] for path in json.loads(done.stdout)]
    assert {path[0] for path in read if path[1:] != ["pack.toml"]} - {"root.dat", "en.dat"} == {
        "en",
        "hi",
    }
