"""No text that a reader types may fail, or grow past what an operator's Solr accepts."""

import random

import pytest

from anvesh.errors import AnveshError, UnavailableError
from anvesh.languages.profile import FILE_NAME, read_profile
from anvesh.wordnet.importing import import_paths
from indexer.index import open_index
from indexer.translation.translator import TranslatedTerm, Way
from query import time_limit
from query.request import Request
from query.state import SolrQuery, Translation
from query.suggestions.completion import complete
from tests.support.shelf import PACKS, Shelf, document


def words_of(pack):
    if paths := pack.files(FILE_NAME):
        return list(read_profile(paths[-1]))[:600]
    glossed = list(dict.fromkeys(word for word, _, _ in pack.glossary))
    return glossed[:600] or sorted({*pack.stop_words, *pack.stem_exceptions})


WORDS = {tag: words_of(pack) for tag, pack in PACKS.items()}
# One character, common in Urdu, that normalisation makes four words of.
HONORIFIC = "\ufdfa"


@pytest.fixture(scope="module")
def library(new_home, tmp_path_factory):
    """Pages in every language, and dictionaries with many words and phrases for each word."""
    chance, folder = random.Random(0), tmp_path_factory.mktemp("dictionaries")

    def some(tag, most):
        return " ".join(chance.sample(WORDS[tag][:300], chance.randint(1, most)))

    for tag in sorted(WORDS.keys() - {"en"}):
        rows = (f"{word}\t{some(tag, 2)}\n" for word in WORDS["en"][:150] for _ in range(3))
        (folder / f"en-{tag}.tsv").write_text("".join(rows))
    with open_index(new_home(lasting=True)) as index:
        shelf = Shelf(index)
        shelf.put(
            *(document(tag, " ".join(words[:300]), tag) for tag, words in WORDS.items()),
            document("again", " ".join(WORDS["en"][:300]), "en"),
            document("honorific", f"نبی {HONORIFIC}", "ur"),  # The Prophet.
            document("rare", "The quetzal nests here", "en"),
        )
        import_paths(shelf.searcher.store, [folder], None, None)
        yield shelf


@pytest.mark.parametrize("tag", WORDS)
def test_real_words_of_every_language_are_answered(library, tag):
    chance, searcher = random.Random(tag), library.searcher
    for count in (1, 2, 3, 4, 12):
        words = chance.sample(WORDS[tag], count)
        words[-1] = chance.choice(["{}", "{}", '"{}"', "{}?", "{}-1", "{}x"]).format(words[-1])
        text = " ".join([words.pop(), *words])
        state = searcher.search(Request(text, lang=chance.choice([tag, None]))).state
        assert len(state.results.hits) == min(state.results.total, 10)
        assert searcher.suggest(state) != text
        assert text not in complete(f"{text} ", searcher.context())


def test_a_word_with_only_doubtful_translations_is_named_as_missing(library):
    def doubtful(state, _):
        found = TranslatedTerm("en", "nest", ("nest",), (1,), 0.2, Way.DICTIONARY)
        return (Translation(state.words["vi"][0], (found,)),)

    state = library.searcher.search(Request("ngoằn ngoèo", "vi"), {"translate": doubtful}).state
    assert state.results.unmatched == ("ngoằn ngoèo",)


def test_a_long_query_into_every_language_keeps_its_rarest_word(library):
    text = " ".join([*WORDS["en"][80:140], "quetzal"])
    state = library.search(text, to=tuple(WORDS), size=100)
    assert {"rare", *WORDS} <= {hit.id for hit in state.results.hits}


@pytest.mark.parametrize("form", ['"{}"', "-{}", "{0}{0}{0}{0}"])
def test_many_operators_and_long_words_are_answered(library, form):
    text = " ".join(["भारत", *map(form.format, WORDS["mr"][200:263])])
    assert library.search(text).solr_query


@pytest.mark.parametrize("form", ["{}", "نبی {}", '"نبی {}"', "نبی {} کتاب پانی؟"])
def test_a_character_that_normalises_to_several_words_is_searched_for(library, form):
    state = library.search(form.format(HONORIFIC))
    assert "honorific" in [hit.id for hit in state.results.hits]


@pytest.mark.parametrize(
    "word", ["a" * 300, "\U00010428" * 130, "o'b\\}", "x.example/a'b\\?c=}&d='"]
)
def test_a_word_that_solr_would_cut_or_unquote_is_searched_for_and_completed(library, word):
    assert library.found(f"quetzal {word} nests")[0] == "rare"
    assert library.found(word) == []
    assert complete(f"{word} quetz", library.searcher.context()) == []


def test_a_search_that_runs_out_of_time_says_so(library, monkeypatch):
    assert not library.search("quetzal").results.partial
    monkeypatch.setattr(time_limit, "MAX_MILLISECONDS", 0)
    assert library.search("quetzal nest").results.partial


def test_a_refusal_is_not_passed_off_as_an_outage(library, caplog):
    broken = {"formulate": lambda *_: SolrQuery(match='no_such_field:"heron"')}
    with pytest.raises(AnveshError, match="could not run this query") as raised:
        library.searcher.search(Request("heron"), broken)
    assert not isinstance(raised.value, UnavailableError)
    assert "no_such_field" in caplog.text
