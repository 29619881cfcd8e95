"""Holds the terms that Python makes to Solr's own."""

import random

import pytest

from anvesh.errors import AnveshError
from anvesh.languages.packs import load_packs
from indexer.solr import analysis
from indexer.solr.analysis import Analyser
from indexer.solr.schema.configset import Configset
from tests.support.samples import SENTENCES
from tests.support.shelf import PACKS

AWKWARD = (
    "it's O’Neil’s e-mail a@b.org file_name 3.14 1,20,000 35.000,00 ٩٫٣٥ 650mg C++ C# AT&T x²"
    " Café STRASSE ﬁne 👍🏽 🇮🇳 ©2024 #1 𝐀𝐁c abcमराठी 2035ൽ ค่า47บาท 東京タワー 한국어 co\u00adop"
    " menulis mengirimkan memakan C++11 a+b 1️⃣"
)


def by_solr(core, field, text):
    answer = core.ask("analysis/field", {"analysis.fieldname": field, "analysis.fieldvalue": text})
    return [token["text"] for token in answer["analysis"]["field_names"][field]["index"][-1]]


def assert_agreement(core, text, tag):
    tokens = Analyser(None, PACKS).tokens(text, tag)
    assert [t.stem for t in tokens] == by_solr(core, f"content_{tag}", text)
    return tokens


@pytest.mark.parametrize("tag", PACKS)
def test_a_packs_own_text_gets_solrs_terms(shared_solr, tag):
    pack, core = PACKS[tag], shared_solr.live()
    listed = {word for word, _, _ in pack.glossary} | pack.stem_exceptions.keys()
    if tag == "en":
        listed |= {english for _, english, _ in PACKS["hi"].glossary}
    words = random.Random(0).sample(sorted(listed), min(len(listed), 200))
    assert_agreement(core, " ".join([*words, *pack.entities, *pack.multiwords]), tag)
    text = f"{SENTENCES[tag]} {' '.join(words[:30])} {AWKWARD}"
    tokens = assert_agreement(core, text, tag)
    assert [token.plain for token in tokens] == by_solr(core, "title", text)


def test_a_language_without_a_pack_gets_solrs_terms(shared_solr):
    assert_agreement(shared_solr.live(), " ".join([*SENTENCES.values(), AWKWARD]), "fr")


@pytest.mark.parametrize("block", range(0x900, 0xD80, 0x80))
def test_letters_typed_in_parts_are_composed_as_solr_composes_them(shared_solr, block):
    firsts = [0x05, 0x06, 0x07, 0x09, 0x0E, 0x0F, 0x12, 0x13, 0x35, 0x72, 0x73]
    signs = [0x3E, 0x3F, 0x41, 0x45, 0x46, 0x47, 0x48, 0x4C, 0x55, 0x57]
    pairs = (chr(block + first) + chr(block + sign) for first in firsts for sign in signs)
    text = " ".join(pair for pair in pairs if pair[0].isalpha() and pair.isprintable())
    assert_agreement(shared_solr.live(), text, "und")


def test_latin_letters_are_folded_as_solr_folds_them(shared_solr):
    letters = filter(str.isalpha, map(chr, [*range(0xC0, 0x2B0), *range(0x1E00, 0x1F00)]))
    assert_agreement(shared_solr.live(), " ".join(letters), "en")


def test_a_short_run_of_thai_is_split_as_solr_splits_it(shared_solr):
    tokens = assert_agreement(shared_solr.live(), "ในปี2567 ดีอี", "th")  # In the year; D.E.
    assert [token.text for token in tokens] == ["ใน", "ปี", "2567", "ดี", "อี"]


def test_a_token_keeps_the_text_that_was_written():
    tokens = Analyser(None, PACKS).tokens("(เเม่) 𝐀b_Cd డాక్టర్.రావు", "und")
    assert [token.text for token in tokens] == ["เเม่", "𝐀b", "Cd", "డాక్టర్", "రావు"]


def test_the_cache_is_bounded(monkeypatch):
    monkeypatch.setattr(analysis, "_CACHED_CHARACTERS", 20)
    analyser = Analyser(None, PACKS)
    (first,) = analyser.tokens("running", "en")
    assert analyser.tokens("running", "en")[0] is first
    analyser.tokens("enough other words to fill it", "en")
    analyser.tokens("overflow", "en")
    (again,) = analyser.tokens("running", "en")
    assert again == first
    assert again is not first


def test_solr_is_asked_for_a_stock_filter_that_python_lacks(shared_solr, tmp_path):
    (tmp_path / "de").mkdir()
    (tmp_path / "de/pack.toml").write_text(
        'name = "German"\nnative_name = "Deutsch"\nscripts = ["Latn"]\n'
        'stock_filters = [{ name = "germanLightStem" }]\n'
    )
    packs = {"de": load_packs(tmp_path)["de"]}
    tokens = Analyser(shared_solr.create(Configset.of(packs)), packs).tokens("👍 Häuser", "de")
    assert [(t.normal, t.stem) for t in tokens] == [("👍", "👍"), ("häuser", "haus")]
    with pytest.raises(AnveshError, match="need a running Solr"):
        Analyser(None, packs).tokens("Häuser", "de")
