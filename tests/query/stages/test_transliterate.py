import pytest
from playwright.sync_api import expect

from indexer.index import open_index
from tests.support.shelf import Shelf, document

PAGES = (
    document("park", "मुंबई में संजय गांधी राष्ट्रीय उद्यान है।", "hi", "राष्ट्रीय उद्यान"),
    document("school", "बच्चे विद्यालय जाते हैं और कीबोर्ड सीखते हैं।", "hi"),
    document("tamil", "சென்னை மாநகரம் பெரியது.", "ta"),
    document("keys", "The keyboard has many keys. Mumbai makes them.", "en"),
    document("water", "Clean water for every village.", "en"),
)
MORE_PAGES = (
    document("change", "પાસવર્ડ બદલો માટે પગાર", "gu"),
    document("printer", "The printer asks for a password.", "en"),
    document("vi", "đổi mật khẩu của máy in", "vi"),
    document("id", "ganti kata sandi", "id"),
)


@pytest.fixture(scope="module")
def pages(new_home):
    with open_index(new_home(lasting=True)) as index:
        shelf = Shelf(index)
        shelf.put(*PAGES, *MORE_PAGES)
        yield shelf


@pytest.mark.parametrize(
    ("typed", "read", "lang"),
    [
        ("password badlo", "password બદલો", "gu"),  # Change the password.
        ("printer eppadi", "printer எப்படி", "ta"),  # How. No page has the word.
        ("printer kuthe aahe", "printer कुठे आहे", "mr"),  # Where is. No page is in Marathi.
        ("kisan yojana", "किसान योजना", "hi"),  # Farmers' scheme, from the pack's lists.
        ("UPI vidyalay", "UPI विद्यालय", "hi"),
        ("doi mat khau", "doi mat khau", "vi"),
        ("xo so mien bac", "xo so mien bac", "vi"),
        ("ganti kata sandi", "ganti kata sandi", ""),
        ("harga beras naik", "harga beras naik", ""),
        ("ganti mau", "ganti mau", ""),  # `mau` is a Vietnamese syllable too.
        ("john jacobs", "john jacobs", ""),
        ("salary", "salary", ""),
        ("marriage pension", "marriage pension", ""),
        ("do not go", "do not go", ""),
    ],
)
def test_the_likeliest_reading_of_the_whole_query_wins(pages, typed, read, lang):
    parsed = pages.search(typed).parsed
    assert (parsed.text, parsed.respelt_lang) == (read, lang)


def test_latin_letters_are_read_as_the_words_of_the_pages(pages):
    for typed, read, first in (
        ("mumbai rashtriya udyan", "मुंबई राष्ट्रीय उद्यान", "park"),
        ("Raashtreey udyaan?", "राष्ट्रीय उद्यान?", "park"),
        ("chennai maanagaram", "சென்னை மாநகரம்", "tamil"),
        ('"rashtriya udyan"', "राष्ट्रीय उद्यान", "park"),
    ):
        state = pages.search(typed)
        assert (state.parsed.text, state.results.hits[0].id) == (read, first)


def test_english_and_hindi_may_be_mixed(pages):
    state = pages.search("vidyalay water")
    assert (state.parsed.text, state.parsed.respelt_lang) == ("विद्यालय water", "hi")
    assert {hit.id for hit in state.results.hits} == {"school", "water"}


def test_english_is_left_alone_and_so_are_slips_and_those_who_ask(pages):
    for typed, options in (
        ("keyboard", {}),
        ("keybord", {}),
        ("who is the man from the udyan", {}),
        ("udyan", {"as_typed": True}),
        ("udyan", {"lang": "en"}),
    ):
        assert not pages.search(typed, **options).parsed.respellings


def test_the_page_says_what_it_searched_for_and_has_a_way_back(web, page):
    web.shelf.put(*PAGES)
    page.goto(f"{web.url}/?q=rashtriya+udyan")
    expect(page.locator(".read-as")).to_contain_text("Showing results for राष्ट्रीय उद्यान")
    page.get_by_role("link", name="Search instead for rashtriya udyan").click()
    expect(page.locator(".read-as")).to_have_count(0)
    expect(page.get_by_role("combobox")).to_have_value("rashtriya udyan")


def test_a_page_with_the_english_words_does_not_choose_the_language_of_the_rest(shelf):
    shelf.put(document("mr", "नवी शाळा कशी आहे", "mr"), MORE_PAGES[1])
    # Hindi for "what to do about". Marathi has function words that sound much like those.
    assert shelf.search("printer password ka kya kare").parsed.respelt_lang == "hi"
