import pytest

from anvesh.errors import AnveshError
from query.request import Request
from query.stages import question
from query.state import Parsed, State
from tracker.corrections.editors import as_corrections

KINDS = [
    ("en", "Who built the fort when the war ended?", "person"),
    ("en", "When the war ended, who ruled?", "person"),
    ("en", "in which year was the fort built", "time"),
    ("en", "Which German cities have trams?", "place"),
    ("en", "how many seats are there", "number"),
    ("en", "What is the minimum age for a licence?", "number"),
    ("en", "how to renew a passport", "method"),
    ("en", "what is inflation", "definition"),
    ("en", "What did the king say?", "other"),
    ("en", "is the office open?", "other"),
    ("en", "WHO guidelines", None),
    ("en", "many rivers", None),
    ("en", "the who", None),
    ("hi", "भारत की राजधानी क्या है", "place"),  # What is India's capital?
    ("hi", "कौन सी कंपनी जीती", "organisation"),  # Which company won?
    ("bn", "সেতুটি কত সালে তৈরি হয়", "time"),  # In which year was the bridge built?
    ("ta", "வானம் ஏன் நீலமாக உள்ளது", "reason"),  # Why is the sky blue?
    ("th", "วัดนี้สร้างขึ้นในปีใด", "time"),  # In which year was this temple built?
    ("vi", "Cây cầu nằm ở thành phố nào", "place"),  # In which city is the bridge?
]


def test_question_words_and_head_nouns_tell_the_kind_of_answer(shelf):
    context = shelf.searcher.context()
    for lang, text, kind in KINDS:
        state = State(Request(text), parsed=Parsed(text), languages={lang: 1.0})
        found = question.run(state, context)
        assert (found and found.kind) == kind, text


def test_an_assessor_corrects_the_kind(shelf):
    for text, line, kind in [("fort age", "number", "number"), ("who built it", "none", None)]:
        state = shelf.searcher.search(Request(text), as_corrections({"question": line})).state
        assert (state.question and state.question.kind) == kind
    faults = {}
    shelf.searcher.search(Request("fort"), as_corrections({"question": "colour"}, faults))
    assert "Write one of person" in faults["question"]


def test_a_wrong_label_in_a_pack_is_named(new_home):
    home = new_home()
    (home.languages / "en").mkdir(parents=True)
    (home.languages / "en" / "questions.txt").write_text("colour: what hue")
    with pytest.raises(AnveshError, match=r"questions\.txt line 1: begin with one of person"):
        home.packs()["en"].read_lists()
