import pytest

from anvesh.wordnet.lookup.synsets import MatchKind, Sense
from anvesh.wordnet.model import Pos, Synset
from anvesh.wordnet.universal.tagging import tagged_sentences
from tests.support.command import Command


@pytest.fixture
def lexicon(wordnet, tmp_path):
    def run(text, *options):
        (tmp_path / "text.txt").write_text(text)
        return Command(tmp_path / "home")(
            "wordnet", "lexicon", tmp_path / "text.txt", *options
        ).stdout.splitlines()

    return run


def test_the_crane_that_flies_is_a_bird_and_the_one_that_lifts_is_not(lexicon):
    assert lexicon("The crane flies.") == [
        '[crane]{}"crane(icl>bird)"(N,ANIMT,FAUNA,BIRD)',
        '[fly]{}"fly(icl>do)"(VRB,VOA,MOTN)',
    ]
    assert lexicon("The good cranes lift loads.")[1].startswith(
        '[crane]{}"crane(icl>device)"(N,INANI'
    )


def test_a_knowledge_base_chooses_the_restriction(lexicon, tmp_path):
    (tmp_path / "kb.txt").write_text("Depth\tUW\n3\t___crane(icl>animal{>living thing})\n")
    assert "crane(icl>animal)" in lexicon("The crane flies.", "--kb", tmp_path / "kb.txt")[0]


def test_neighbours_correct_the_commonest_part_of_speech():
    def look_up(words):
        return {
            word: [
                Sense(Synset(pos, "en", pos, (word,)), word, MatchKind.SAME, None, 0)
                for pos in (Pos.NOUN, Pos.VERB, Pos.ADJECTIVE, Pos.ADVERB)
                if word in ("fall", "bat", "liquid", "late")
            ]
            for word in words
        }

    text = "Prices often fall when they want to bat. He heats the liquid. Rain hit the town late."
    tokens = [token for sentence in tagged_sentences(text, look_up) for token in sentence]
    assert [f"{t.text}/{t.pos}" for t in tokens] == ["fall/v", "bat/v", "liquid/n", "late/r"]
