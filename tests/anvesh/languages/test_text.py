import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from anvesh.languages.scripts import direction, main_script
from anvesh.languages.tags import primary_tag
from anvesh.languages.text import clean, shorten, syllables, words


@pytest.mark.parametrize(
    "expected",
    [
        "रा|ष्ट्री|य",
        "শ্রী|ল|ঙ্কা",
        "ಕ|ನ್ನ|ಡ",
        "ਪ੍ਰੇ|ਮ",
        "த|மி|ழ்",
        "ශ්\u200dරී| |ලං|කා",
        "เก้า|โม|ง|น้ำ",
        "ខ្មែ|រ",
        "မြန်|မာ|ကျောင်း",
        "V|i|ệ|t",
    ],
)
def test_syllables_keep_conjuncts_and_vowel_signs_together(expected):
    assert "|".join(syllables(expected.replace("|", ""))) == expected


@given(st.text() | st.text("कष्िाರ್ಕเกา้ခာ် \u200d"))
def test_syllables_lose_nothing(text):
    assert "".join(syllables(text)) == text


@given(
    st.lists(st.sampled_from(["ष्ट्री", "य", "ನ್ನ", "เก้า", "ခြင်း"]), min_size=1), st.integers(1, 30)
)
def test_shortening_stops_between_syllables(pieces, limit):
    kept = shorten("".join(pieces), limit).removesuffix("…")
    assert len(kept) <= limit
    assert kept in {"".join(pieces[:count]) for count in range(len(pieces) + 1)}


@given(st.text(st.characters()))
def test_clean_text_is_one_storable_line(text):
    cleaned = clean(text)
    assert clean(cleaned) == cleaned == unicodedata.normalize("NFC", cleaned)
    assert not any(unicodedata.category(c) in ("Cc", "Cs", "Zl", "Zp") for c in cleaned)


def test_words_keep_their_vowel_signs_and_joiners():
    assert words("शक्\u200dति, किताब।") == ["शक्\u200dति", "किताब"]


def test_borrowed_latin_words_do_not_change_the_script():
    assert main_script("Bluetooth जोडणी करा") == "Deva"
    assert main_script("12 + 3") is None
    assert (direction("GNOME کی مدد"), direction("मदत")) == ("rtl", "ltr")


@pytest.mark.parametrize(
    ("written", "tag"),
    [
        ("mr-IN", "mr"),
        ("MAR", "mr"),
        ("Marathi", "mr"),
        ("gom", "kok"),
        ("mni_Mtei", "mni"),
        ("in", "id"),
        *((written, "tl") for written in ("tl", "fil-PH", "tgl", "Filipino", "Tagalog")),
        *((written, "tzm") for written in ("tzm-Latn", "zgh", "ber", "Amazigh")),
        ("Kokborok", "trp"),
        ("x y", None),
    ],
)
def test_a_language_tag_is_read_however_it_is_written(written, tag):
    assert primary_tag(written) == tag
