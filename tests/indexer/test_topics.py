from dataclasses import replace

import pytest

from anvesh.errors import AnveshError
from anvesh.languages.packs import load_packs
from anvesh.languages.topics import TOPICS, read_topics
from indexer.topics.learning import LEAST_PAGES, Learner
from indexer.topics.matching import Matcher
from indexer.topics.terms import analysed
from indexer.topics.upkeep import due_languages, update_topics
from query.results.facets import are_telling
from query.web.facets import topic_options
from tests.support.shelf import document

LINES = {
    "ਭਾਰਤੀ ਬੱਲੇਬਾਜ਼ਾਂ ਨੇ ਮੈਚ ਵਿੱਚ ਤਿੰਨ ਸੌ ਦੌੜਾਂ ਬਣਾਈਆਂ": "sport",
    "": "-",
    "दागिने चोरणाऱ्या आरोपीला पोलिसांनी अटक केली आहे": "crime",
    "आज सुबह से हल्की हवा चल रही है": "-",
    "Vaccines protect patients from the disease": "health",
    "Учениците и наставниците се вратија во училиште": "education",
    "123": "-",
}


def write_topics(home, text):
    (home.languages / "en").mkdir(parents=True, exist_ok=True)
    (home.languages / "en" / "topics.txt").write_text(text)


def test_detect_prints_a_topic_for_each_line(anvesh, tmp_path):
    (tmp_path / "lines.txt").write_text("\n".join(LINES))
    printed = anvesh("detect", tmp_path / "lines.txt", "--topics").stdout
    assert printed.splitlines() == list(LINES.values())


def test_each_built_in_list_has_the_nine_topics():
    listed = [pack for pack in load_packs().values() if pack.files("topics.txt")]
    assert {"pa", "mr", "hi", "en"} <= {pack.tag for pack in listed}
    assert all(pack.topics.names == set(TOPICS) for pack in listed)


@pytest.mark.parametrize("line", ["crop, seed", "farm =", "farm = https://a.example/", "a,b = c"])
def test_a_faulty_line_is_named(tmp_path, line):
    (tmp_path / "topics.txt").write_text(f"# Mine\n{line}")
    with pytest.raises(AnveshError, match="line 2"):
        read_topics([tmp_path / "topics.txt"])


@pytest.mark.parametrize(
    "text",
    [
        "farm = crop, c#, -golf  # not sport\n-health # none here",
        "farm\t=\tcrop\tc#\t-golf\n-health\t",
        '"# Mine, all"\n"farm = crop, c#, -golf",,\n,,\n-health,,',
        "farm = “crop”，c# | “\u2013golf”\n\u2013 health",
    ],
)
def test_a_list_reads_the_same_however_it_was_typed(tmp_path, text):
    (tmp_path / "topics.txt").write_text(text)
    found = read_topics([tmp_path / "topics.txt"])
    assert found.weights == {("farm", "crop"): 2, ("farm", "c#"): 2, ("farm", "golf"): 0}
    assert found.dropped == {"health"}


@pytest.mark.parametrize(
    ("lang", "keyword", "word", "counts"),
    [
        ("hi", "चोर", "चोरों", True),  # thief, thieves
        ("hi", "चर्च", "चर्चा", False),  # church, discussion
        ("hi", "हिंदू", "हिंदी", False),  # Hindu, Hindi
        ("pa", "ਮੰਤਰ", "ਮੰਤਰੀ", False),  # mantra, minister
        ("en", "fir", "fire", False),
        ("ta", "போதை", "போது", False),  # intoxication, while
        ("gu", "ગુનો", "ગુના", True),  # crime, crimes
        ("ta", "ஆலயம்", "ஆலயத்தில்", True),  # temple, in the temple
        ("ta", "ஆப்பிள்", "ஆப்பிரிக்கா", False),  # Apple, Africa
        ("mr", "निवडणूक", "निवडणुकीत", True),  # election, in the election
        ("te", "బ్యాటింగ్", "బ్యాటీంగ్", True),  # two spellings of batting
    ],
)
def test_forms_and_spellings_count_and_lookalikes_do_not(lang, keyword, word, counts):
    pack = load_packs()[lang]
    keyword, term = analysed([keyword, word], pack)
    assert Matcher({keyword}, pack)[term] == (keyword if counts else "")


def test_an_operators_topics_reach_what_is_indexed(shelf, home):
    shelf.put(
        document("match", "Report: the batsman lost his wicket", "en"),
        document("ward", "Report: the doctor saw patients", "en"),
        document("field", "Report: farmers sow in June", "en"),
        document("खेत", "किसान जून में बोते हैं", "hi"),
        document("loom", "Report: handloom weavers. Weavers dye yarn for the handloom", "en"),
        document("yarn", "Report: yarn for weavers", "en"),
    )
    state = shelf.search("report", topics=("sport",))
    assert [hit.id for hit in state.results.hits] == ["match"]
    assert {o.label: o.count for o in topic_options(state)} == {"Sport": 1, "Health": 1}
    with pytest.raises(AnveshError, match="not a topic"):
        shelf.search("report", topics=("farming",))

    write_topics(home, "Farming = farmer, crop\nweaving @ loom\n-health\nsport = -wicket, -batsman")
    update_topics(home, shelf.index.database)
    shelf.put()
    # The English keywords found the Hindi page too.
    assert shelf.index.solr.live().live_counts("topic") == {"weaving": 2, "farming": 2}


def test_keywords_grow_from_public_pages_alone(shelf, home):
    texts = ["cricket wicket yorker", "doctor patient gauze", "umpire batsman doosra", "plain"]
    pages = [document(f"p{n}", texts[n % 4], "en") for n in range(2 * LEAST_PAGES)]
    shelf.put(pages[0])
    shelf.store(*(replace(page, is_private=n % 4 == 2) for n, page in enumerate(pages)))
    database = shelf.index.database
    update_topics(home, database, may_grow=True)
    learner = Learner(home, database)
    grown = learner.classifier("en")
    assert [*grown.scores([], ["yorker"]), *grown.scores([], ["gauze"])] == ["sport", "health"]
    assert not grown.scores([], ["doosra", "plain"])
    assert not due_languages(learner, database, may_grow=True)


def test_the_facet_hides_where_it_tells_nothing():
    news, help_site = {"sport": 50, "crime": 40}, {"technology": 900, "business": 60}
    assert are_telling({"sport": 5, "crime": 2}, 10, news)
    assert not are_telling({"sport": 10}, 10, news)
    assert not are_telling({"sport": 2, "crime": 2}, 100, news)
    assert not are_telling({"technology": 5, "business": 3, "sport": 1}, 10, help_site)
    assert are_telling({"technology": 5, "printing": 3}, 10, help_site)
