from hypothesis import given, settings
from hypothesis import strategies as st

from indexer.document import Passage
from query.results.answer_chances import AnswerChances
from query.results.matcher import Matcher
from query.results.question_snippets import QuestionSnippets
from tests.support.shelf import document

FILLER = "The fort stands on a hill, and the walls of the fort are thick. " * 8
THAI = "วัดแห่งนี้มีผู้คนมาเยี่ยมชมเป็นจำนวนมากทุกวัน "  # Many people visit this temple each day.


def test_a_questions_snippet_is_the_passage_that_answers(shelf):
    gate = "Masons rebuilt its gate after a long quarrel about who should pay for it, in 1674."
    fee = "The gate was rebuilt with care, and is much admired by all who come to see it. "
    wells = "The wells were dug by hand, and were lined with stone from the hills to the north. "
    shelf.put(
        document("a", f"{FILLER}{fee}{FILLER * 5}{fee}{FILLER}".strip(), "en"),
        document("b", f"{FILLER}{fee}{FILLER}{gate} {FILLER}".strip(), "en"),
        document("c", f"{FILLER}\n\nHow do I get a permit?\n\nAsk at the town hall.", "en"),
        document("e", f"{FILLER}{wells * 4}Seven of them are left. {FILLER}".strip(), "en"),
        # The bell tower was built in 2410.
        document("d", f"{THAI * 12}หอระฆังสร้างขึ้นเมื่อปี ๒๔๑๐ {THAI * 12}".strip(), "th"),
    )
    for question, page, answer in [
        ("When was the gate of the fort rebuilt?", "b", gate),
        ("how can I get a permit", "c", "permit? · Ask at the town hall."),
        ("How many wells does the fort have?", "e", "Seven of them are left"),
        ("หอระฆังของวัดสร้างปีใด", "d", "๒๔๑๐"),
    ]:
        [snippet] = [hit.snippet for hit in shelf.search(question).results.hits if hit.id == page]
        assert answer in snippet.text
        assert snippet.spans
        assert len(snippet.text) <= 330

    state = shelf.search("when was the fort gate rebuilt")
    context = shelf.searcher.context()
    chances = AnswerChances(state.question, state, context.packs)
    snippets = QuestionSnippets(chances, Matcher(state, context))
    pieces = ["fort ", "gate, ", "rebuilt. ", "Dr.A ", "1674 ", "क़िला। ", THAI, "ก" * 90, "x" * 700]
    texts = st.lists(st.sampled_from(pieces), min_size=1, max_size=40).map("".join).map(str.strip)

    @settings(max_examples=25)
    @given(st.lists(texts, max_size=4))
    def is_short_and_copied(paragraphs):
        if found := snippets.of([Passage("en", text) for text in paragraphs], "en"):
            assert len(found[0].text) <= 330
            stretches = found[0].text.strip("…").replace(" · ", " … ").split(" … ")
            assert len(stretches) <= 3
            for stretch in stretches:
                assert any(stretch in text for text in paragraphs)

    is_short_and_copied()
