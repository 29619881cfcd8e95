from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st

from anvesh.languages.detection import Detector
from anvesh.languages.detection.word_rates import WordRates
from anvesh.languages.profile import letter_profile
from anvesh.languages.text import clean
from indexer.tagging import language_hints
from tests.support.samples import SENTENCES, UNPROFILED
from tests.support.shelf import DETECTOR, PACKS, document


@pytest.mark.parametrize("tag", sorted(PACKS.keys() - UNPROFILED))
def test_a_sentence_in_each_language_is_recognised(tag):
    assert DETECTOR.detect(clean(SENTENCES[tag])) == tag


@pytest.mark.parametrize(
    ("text", "tag"),
    [
        ("Le gouvernement a annoncé une nouvelle réforme des retraites.", "fr"),
        ("Правительство объявило о новой реформе образования", "ru"),
        ("أعلنت الحكومة اليوم عن إصلاح جديد للتعليم", "ar"),
        ("دولت امروز از اصلاحات تازه در نظام آموزش خبر داد", "fa"),
        ("सानिस गामस मंज़ छु अख नोव सकूल ति तति छि वारयाह शुर्य परान।", "ks"),
        ("政府は今日新しい改革を発表しました", "ja"),
        ("ꯃꯅꯤꯄꯨꯔ", "mni"),
        ("12:30 !", "und"),
    ],
)
def test_other_languages_are_not_forced_into_a_pack(text, tag):
    assert DETECTOR.detect(text) == tag


def test_a_language_without_a_profile_holds_where_it_is_declared_and_takes_no_other():
    def langs(*tags, hints=()):
        page = document("page", "\n".join(SENTENCES[tag] for tag in tags), hints=hints)
        return [paragraph.lang for paragraph in page.content.paragraphs]

    hints = language_hints(["trp-IN"], "https://a.example/")
    assert langs("trp", "en", "trp", "hi", hints=hints) == ["trp", "en", "trp", "hi"]
    assert langs("en", "id", hints=hints) == ["en", "id"]
    assert "trp" not in langs("trp", "en", "id")


@pytest.mark.parametrize("text", ["भारत सरकार", "प्रिंटर सेटिंग", "पासवर्ड", "حکومت پاکستان"])
def test_a_language_with_a_low_prior_needs_words_of_its_own(text):
    assert PACKS[DETECTOR.detect(text)].is_presumed


@pytest.mark.parametrize("word", ["link", "download", "menu", "पासवर्ड"])
def test_repeating_a_word_gives_no_language_with_a_low_prior(word):
    assert PACKS[DETECTOR.detect(" ".join([word] * 8))].is_presumed


def test_a_shared_word_stays_in_doubt_and_always_by_the_same_amount():
    odds = DETECTOR.odds("सरकार")
    assert min(odds["hi"], odds["mr"]) > 0.05
    assert Detector(PACKS).odds("सरकार") == odds


@given(st.text(max_size=30))
def test_odds_add_up_to_one_for_any_text(text):
    odds = DETECTOR.odds(clean(text))
    assert not odds or sum(odds.values()) == pytest.approx(1, abs=0.06)


WORDS = st.text("abकि", min_size=1, max_size=4)
COUNTS = st.dictionaries(WORDS, st.integers(1, 4), min_size=1, max_size=8)


@given(st.lists(COUNTS, max_size=3), WORDS)
def test_the_table_of_rates_says_what_the_profiles_do(profiles, other):
    table = WordRates(profiles)
    for word in (other, *(word for counts in profiles for word in counts)):
        rates = [counts.get(word, 0) / sum(counts.values()) for counts in profiles]
        assert table.of(word) == pytest.approx(rates)


@given(COUNTS)
def test_letter_sequences_are_counted_within_words(counts):
    padded = [f" {word} " for word in Counter(counts).elements()]
    grams = [w[at : at + n] for w in padded for n in (1, 2, 3) for at in range(len(w) - n + 1)]
    assert letter_profile("xx", counts).freq == Counter(gram for gram in grams if gram != " ")
