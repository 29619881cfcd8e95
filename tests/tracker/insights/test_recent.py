from collections import Counter
from math import inf

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from anvesh.languages.text import syllables
from query.log_events import Clicked, Searched
from tracker.insights.counts import QueryCount, Retyping, Total
from tracker.insights.keystrokes import logged_form
from tracker.insights.recent import RecentSearches

NOON = 1_800_000_000
TEXTS = [
    "water tax",
    "पाणी पुरवठा",
    "குடிநீர் வரி",
    "پانی کا بل",
    "ค่าน้ำประปา",
    "tiền nước",
    "ရေခွန် ဆောင်ရန်",
]


def prefixes(units):
    return ["".join(units[: n + 1]) for n in range(len(units))]


def search(text, total=5, **more):
    return Searched(0, text, "en", total, 3.0, **more)


def typed(texts, is_typing=True, **more):
    return [search(text, is_typing=is_typing, **more) for text in texts]


def logged(*steps):
    """A number among the steps is a pause in seconds. What is due is written after each step."""
    recent, log, now = RecentSearches(), Counter(), NOON
    for step in steps:
        now += step if isinstance(step, int) else 0.2
        if not isinstance(step, int):
            recent.add(step._replace(at=now))
        log.update(recent.settle(now))
    log.update(recent.settle(inf))
    assert min(log.values(), default=0) >= 0
    return +log


def queries(*steps, measure="searches"):
    counts = logged(*steps).items()
    return {c.query: n for c, n in counts if isinstance(c, QueryCount) and c.measure == measure}


def pairs(*steps):
    return {(c.query, c.retyped): n for c, n in logged(*steps).items() if isinstance(c, Retyping)}


@pytest.mark.parametrize("is_typing", [True, False])
@pytest.mark.parametrize("text", TEXTS)
def test_a_query_typed_letter_by_letter_counts_once(text, is_typing):
    for keys in (prefixes(text), prefixes(syllables(text)), prefixes(text)[2:]):
        steps = typed(keys, is_typing)
        assert queries(*steps) == queries(*steps, search(text)) == {text: 1}
        assert queries(*steps, *steps) == {text: 2}
        assert queries(*(part for step in steps for part in (step, 2))) == {text: 1}
        assert queries(*(part for step in steps for part in (step, step))) == {text: 2}


@pytest.mark.parametrize("is_typing", [True, False])
@pytest.mark.parametrize(
    "keys",
    [
        "w,wa,wat,watr,watre,watr,wat,wate,water",
        "d,đ,đi,đie,điê,điên,điện",  # Telex: electricity
        "क्,ख्,ख,खब्,खब,खबर्,खबर",  # A phonetic keyboard: news
        "p,pa,pan,pani,पानी,पानी k,पानी ka,पानी kar,पानी कर",  # Latin letters, converted: water tax
    ],
)
def test_backspaces_and_input_methods_are_typing(keys, is_typing):
    assert queries(*typed(keys.split(","), is_typing)) == {keys.rpartition(",")[2]: 1}


@pytest.mark.parametrize("is_typing", [True, False])
def test_a_short_word_typed_twice_counts_twice(is_typing):
    assert queries(*typed(prefixes("पानी") * 2, is_typing)) == {"पानी": 2}


def test_readers_who_type_at_once_are_counted_apart():
    mixed = [key for keys in zip(*(prefixes(t[:6]) for t in TEXTS), strict=True) for key in keys]
    assert queries(*typed(mixed, False)) == {text[:6].strip(): 1 for text in TEXTS}


def test_flagged_typing_may_skip_letters_and_edit_the_middle():
    assert queries(*typed(["wa", "watr ta", "water ta"]), search("water tax")) == {"water tax": 1}


def test_the_link_to_all_results_completes_a_query_and_adds_none():
    assert queries(*typed(["wat"]), 20, search("water", is_again=True)) == {"water": 1}


@pytest.mark.parametrize("is_typing", [True, False])
def test_a_slow_search_for_a_prefix_may_end_after_the_later_ones(is_typing):
    first, slow, last = (typed(k.split(), is_typing) for k in ("w wa", "wat", "wate water"))
    assert queries(*first, 1, *last, -1, *slow) == {"water": 1}


def test_plain_searches_that_are_alike_all_count():
    texts = ["book", "books", "Book ", "book fair", "form 1", "form 2", "form 3", "नदी", "पानी"]
    assert queries(*map(search, texts)) == Counter(text.lower().strip() for text in texts)


def test_a_query_that_was_read_and_then_erased_counts():
    steps = *typed(prefixes("levy"), total=0), 3, *typed(["lev", "le", "l"], total=0, after="levy")
    steps += tuple(typed(prefixes("tax"), after="levy"))
    assert queries(*steps) == {"levy": 1, "tax": 1}
    assert pairs(*steps) == {("levy", "tax"): 1}


def test_further_pages_and_filters_are_the_same_search():
    more = search("tax", is_again=True), search("tax", filters=1), search("tax")
    assert queries(search("tax"), *more, search("rain", is_again=True)) == {"tax": 1}


def test_a_click_counts_only_for_a_recent_search_that_had_such_a_result():
    forged = [Clicked(0, "tax", 6), Clicked(0, "other", 1), Clicked(0, "none", 1)]
    steps = search("tax"), search("none", 0), search("old"), *forged, *[Clicked(0, "Tax", 2)] * 9
    steps += 2000, Clicked(0, "old", 1)
    assert queries(*steps, measure="clicked") == {"tax": 1}
    assert [c.measure for c in logged(*steps) if "position" in c[-1]] == ["position 2"]


def test_a_retyping_is_believed_once_for_each_search_that_found_nothing():
    claims = [search("tax", after=text) for text in ("levy", "levy", "rain", "unseen")]
    assert pairs(search("levy", 0), search("rain"), *claims) == {("levy", "tax"): 1}


@pytest.mark.parametrize(
    "text", ["asha@example.org", "bill 98765 43210", "९८७६५४३२१०", "ABCDE1234F"]
)
def test_a_query_that_may_name_a_person_counts_without_its_text(text):
    log = logged(*typed(prefixes(text), total=0), search("tax", after=text))
    assert {c.query for c in log if not isinstance(c, Total)} == {"tax"}
    assert sum(n for c, n in log.items() if c[2:] == ("searches",)) == 2


@settings(max_examples=60)
@given(st.lists(st.tuples(st.text("ab क्\u200d\0", max_size=4), st.booleans(), st.integers(0, 3))))
def test_no_sequence_counts_more_than_was_searched(keys):
    steps = [part for text, flag, pause in keys for part in (search(text, is_typing=flag), pause)]
    assert Counter(queries(*steps)) <= Counter(logged_form(text) for text, _, _ in keys)
