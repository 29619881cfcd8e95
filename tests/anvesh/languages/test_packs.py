import pytest

from anvesh.errors import AnveshError
from anvesh.languages.detection import Detector
from anvesh.languages.keyboards import keyboard_of
from anvesh.languages.packs import load_packs
from anvesh.languages.spelling import spelling_of_scripts


def write_pack(folder, tag, text):
    (folder / tag).mkdir()
    (folder / tag / "pack.toml").write_text(text)


def test_the_built_in_languages():
    tags = "as bn gu hi kn ml mr or pa ta te ur ne si kok mni vi th id ms my km lo mk en tl tzm trp"
    assert set(load_packs()) == {*tags.split(), "mai", "sa", "sat", "sd", "ks"}


def test_the_built_in_rules_pass_the_checks_that_loading_spares_them():
    for rules in (spelling_of_scripts(), *load_packs().values()):
        written = rules.model_dump()
        assert type(rules).model_validate(written).model_dump() == written


def test_a_folder_under_another_tag_amends_the_languages_pack(tmp_path):
    write_pack(tmp_path, "fil", 'name = "Tagalog"')
    packs = load_packs(tmp_path)
    assert (packs["tl"].tag, packs["tl"].name, "fil" in packs) == ("tl", "Tagalog", False)


def test_an_operator_adds_a_language_and_amends_another(tmp_path):
    write_pack(tmp_path, "brx", 'name = "Bodo"\nnative_name = "बड़ो"\nscripts = ["Deva"]')
    write_pack(tmp_path, "bn", 'name = "Bangla"')
    packs = load_packs(tmp_path)
    assert packs["brx"].scripts == ("Deva",)
    assert (packs["bn"].name, packs["bn"].scripts) == ("Bangla", ("Beng",))


def test_a_homes_pack_from_before_its_language_was_built_in_keeps_its_script_and_words(tmp_path):
    write_pack(tmp_path, "sd", 'name = "Sindhi"\nnative_name = "सिन्धी"\nscripts = ["Deva"]')
    (tmp_path / "sd/stopwords.txt").write_text("आहे")
    (tmp_path / "sd/profile.tsv").write_text("9\tअसांजे ॻोठ हिकु आहे")
    packs = load_packs(tmp_path)
    assert "आहे" in packs["sd"].stop_words
    assert keyboard_of(packs["sd"], "Deva")[0][0] == "अ"
    assert Detector(packs).detect("असांजे ॻोठ में हिकु स्कूल आहे") == "sd"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name = ", "pack.toml: Invalid value"),
        ('scripts = ["Xxxx"]', "not an ISO 15924 script"),
        ('spellings = [{ find = "(" }]', r"spellings\.0\.find: not a regular expression"),
        ("stemer = 1", "stemer: Extra inputs"),
    ],
)
def test_a_faulty_pack_is_refused_with_the_field_at_fault(tmp_path, text, message):
    write_pack(tmp_path, "mr", text)
    with pytest.raises(AnveshError, match=message):
        load_packs(tmp_path)
