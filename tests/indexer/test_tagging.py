from indexer.tagging import language_hints, tag
from tests.support.samples import SENTENCES
from tests.support.shelf import DETECTOR


def langs(paragraphs, hints=(), title=""):
    content = tag(title, paragraphs, DETECTOR, set(hints))
    return content.lang, [paragraph.lang for paragraph in content.paragraphs]


def test_each_paragraph_of_a_half_translated_page_gets_its_own_language():
    paragraphs = [SENTENCES["mr"], SENTENCES["en"], SENTENCES["mr"], "2026"]
    assert langs(paragraphs) == ("mr", ["mr", "en", "mr", "mr"])


def test_languages_that_share_a_script_are_told_apart_on_one_page():
    assert langs([SENTENCES["id"], SENTENCES["id"], SENTENCES["en"]])[1] == ["id", "id", "en"]
    assert langs([SENTENCES["hi"], SENTENCES["mr"]])[1] == ["hi", "mr"]


def test_the_text_wins_over_the_hints():
    assert langs([SENTENCES["en"]], hints=["vi", "id"]) == ("en", ["en"])
    assert langs([SENTENCES["hi"]], hints=["mr"]) == ("hi", ["hi"])


def test_a_hint_decides_what_the_text_cannot():
    assert [langs(["सरकार"], hints=[tag])[0] for tag in ("hi", "mr", "ne")] == ["hi", "mr", "ne"]


def test_a_short_heading_follows_its_page():
    french = "Le gouvernement a annoncé une nouvelle réforme des retraites pour les agriculteurs."
    assert langs(["Accueil", french, french])[1] == ["fr", "fr", "fr"]


def test_hints_come_from_labels_and_from_the_address():
    assert language_hints(["ta-IN", ""], "https://hi.example.org/mr/a.html?lang=as") == {
        "ta",
        "hi",
        "mr",
        "as",
    }


def test_a_quotation_in_a_language_without_a_pack_is_told_from_the_page_round_it():
    french = "Le gouvernement a annoncé une nouvelle réforme des retraites pour les agriculteurs."
    assert langs([f"{SENTENCES['en']} " * 2, french])[1] == ["en", "fr"]
