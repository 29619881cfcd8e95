import json
import re
import subprocess
import sys

from indexer.solr.schema.fingerprint import configset_name
from tests.support.command import ROOT

TEXT = "बच्चे रोज़ विद्यालय में keyboard सीखते हैं और 2024 में सरकार ने नई योजना बनाई।"


def test_a_hindi_home_reads_the_lists_of_no_other_language_but_english(home, tmp_path):
    configset_name(home.packs(), home.path / "solr")  # As the home's first process does.
    records = tmp_path / "records.jsonl"
    records.write_text(json.dumps({"id": "school", "lang": "hi", "text": TEXT}))
    queries = ["सरकार चुनाव", "विद्यालय keyboard", "vidyalay yojana", TEXT]
    command = [sys.executable, "-m", "tests.support.pack_reads", home.path, records, *queries]
    told = json.loads(subprocess.check_output(command, cwd=ROOT))
    assert (told["found"], told["date"]) == (["school"] * len(queries), "2024-03-05")
    opened = "\n".join(told["opened"])
    assert set(re.findall(r"/packs/(\w+)/(?!pack\.toml)", opened)) == {"en", "hi"}
    assert set(re.findall(r"/locale-data/(\w+)", opened)) <= {"root", "en"}
