import os
from types import SimpleNamespace

import pytest

from anvesh.languages.packs import load_packs
from indexer.solr.schema import fingerprint
from indexer.solr.schema.configset import Configset
from tests.support.shelf import PACKS


@pytest.fixture
def name_in_new_process(tmp_path, monkeypatch):
    """`source` stands for Anvesh's own files, and `started` for the start of the process."""
    (source := tmp_path / "code/chains.py").parent.mkdir()
    source.write_text("old")
    monkeypatch.setattr(fingerprint, "_SOURCES", [source.parent])

    def name(packs, started=float("inf")):
        process = SimpleNamespace(create_time=lambda: started)
        monkeypatch.setattr(fingerprint, "psutil", SimpleNamespace(Process=lambda: process))
        return fingerprint.configset_name(dict(packs), tmp_path / "solr")

    name.source, name.file = source, tmp_path / "solr" / fingerprint.FILE_NAME
    return name


# A built-in pack that is not as it was: only the stamps of Anvesh's files can tell.
BEFORE, AFTER = ({"hi": PACKS["hi"].model_copy(update={"min_stem": n})} for n in (2, 5))


def test_a_name_is_remembered_until_a_file_of_anvesh_changes(name_in_new_process):
    old, new = Configset.of(BEFORE).name, Configset.of(AFTER).name
    assert name_in_new_process(BEFORE) == name_in_new_process(AFTER) == old != new
    source = name_in_new_process.source
    found = source.stat()
    source.write_text("newer")
    os.utime(source, ns=(found.st_atime_ns, found.st_mtime_ns))
    # A process from before the upgrade leaves nothing to those after it.
    assert name_in_new_process(BEFORE, started=0) == old
    assert name_in_new_process(AFTER) == new


def test_a_homes_own_packs_count_by_what_they_hold(name_in_new_process, tmp_path):
    (protected := tmp_path / "languages/hi/protected.txt").parent.mkdir(parents=True)
    names = []
    for word in ("सड़कें", "किताबें", "सड़कें"):
        protected.write_text(word)
        packs = {"hi": load_packs(tmp_path / "languages")["hi"]}
        names.append(name_in_new_process(packs))
        assert names[-1] == Configset.of(packs).name
    assert names[0] == names[2] != names[1]


@pytest.mark.parametrize("damage", [lambda _: b"", lambda _: b"\xff", lambda kept: b"x" + kept])
def test_a_damaged_file_is_made_again(name_in_new_process, damage):
    name = name_in_new_process(BEFORE)
    kept = name_in_new_process.file.read_bytes()
    name_in_new_process.file.write_bytes(damage(kept))
    assert (name_in_new_process(BEFORE), name_in_new_process.file.read_bytes()) == (name, kept)
