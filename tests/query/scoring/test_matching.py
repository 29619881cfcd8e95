"""One suite for every language pack."""

import pytest

from indexer.index import open_index
from tests.support.samples import SENTENCES, UNPROFILED, WORDS
from tests.support.shelf import PACKS, Shelf, document


@pytest.fixture(scope="module")
def samples(new_home):
    with open_index(new_home(lasting=True)) as index:
        shelf = Shelf(index)
        shelf.put(
            *(document(tag, text, hints=UNPROFILED & {tag}) for tag, text in SENTENCES.items())
        )
        yield shelf


@pytest.mark.parametrize("tag", PACKS)
def test_a_word_finds_its_page_and_is_marked_in_it(samples, tag):
    hits = {hit.id: hit for hit in samples.search(WORDS[tag]).results.hits}
    assert hits[tag].lang == tag
    assert any(matched and piece.strip() for piece, matched in hits[tag].snippet.pieces())
    assert samples.found(WORDS[tag], lang=tag)[0] == tag


@pytest.mark.parametrize(
    ("lang", "page", "query"),
    [
        ("hi", "भक्\u200dति गीत", "भक्ति"),
        ("mr", "शेतकऱ्यांचा मोर्चा", "शेतकर्\u200dयांचा"),
        ("hi", "नया फ़ोन", "फोन"),
        ("pa", "ਵੱਡਾ ਸ਼ਹਿਰ", "ਸਹਿਰ"),
        ("or", "ବଡ଼ ଘର", "ବଡ"),
        ("mr", "गणपती मन्दिर", "मंदिर"),
        ("ne", "नयाँ सम्बन्ध", "संबंध"),
        ("gu", "મોટું મન્દિર", "મંદિર"),
        ("kn", "ದೊಡ್ಡ ಮನ್ದಿರ", "ಮಂದಿರ"),
        ("bn", "কঠিন অঙ্ক", "অংক"),
        ("bn", "বিদ্যুত্\u200d নেই", "বিদ্যুৎ"),
        ("as", "নতুন ঘৰ", "ঘর"),
        ("ml", "അവന്\u200d വന്നു", "അവൻ"),
        ("ml", "കടല് കണ്ടു", "കടൽ"),
        ("si", "ශ්\u200dරී ලංකාව", "ශ්රී"),
        ("hi", "अाज बाज़ार", "आज"),
        ("ur", "نئي كتاب", "کتاب"),
        ("ur", "اُردُو زبان", "اردو"),
        ("vi", "hoà bình", "hòa"),
        ("vi", "Hà No\u0323\u0302i", "nội"),
        ("th", "ทํางานหนัก", "ทำงาน"),
        ("lo", "ບ້ານໃຫມ່", "ໃໝ່"),
        ("km", "សាលា\u200bរៀន", "សាលារៀន"),
        ("mk", "Сѐ уште", "се"),
        ("hi", "वह गया||मोहन आया", "मोहन"),
        ("mr", "डॉ.आंबेडकर", "आंबेडकर"),
        ("en", "The farmers’ co\u00adoperative", "cooperatives"),
        ("ta", "நூலகத்தில் புத்தகங்கள்", "புத்தகம்"),
        ("id", "Anak itu membaca bukunya", "buku"),
        ("fr", "Une Réforme", "réforme"),
    ],
)
def test_another_spelling_or_form_finds_the_page(shelf, lang, page, query):
    shelf.put(document("page", page, lang))
    assert shelf.found(query) == shelf.found(query, lang=lang) == ["page"]


# A language, a page, and the queries that find it.
VARIANTS = [
    ("en", "Rice in 25kg sacks", "25 kg", "25"),
    ("en", "A dose of 40 ml", "40ml"),
    ("ms", "Yuran RM73 sebulan", "73", "RM 73"),
    ("vi", "Giá vé 64.000đ", "64000", "64,000"),
    ("id", "Biaya Rp1.870.000,00 setahun", "1870000", "1.870.000"),
    ("id", "Tumbuh 5,17 persen", "5.17"),
    ("hi", "कुल ₹3,45,000 मिले", "345000", "345,000"),
    ("ta", "1983இல் கட்டப்பட்டது", "1983"),
    ("bn", "১৯৫২সালে", "1952"),
    ("lo", "ລາຄາ88ກີບ", "88"),
    ("km", "តម្លៃ៩៦រៀល", "96"),
    ("my", "၅၁၀ကျပ်", "510"),
    ("ur", "قیمت ۲۷٬۵۰۰ روپے", "27500"),
    ("ur", "وزن ۶٫۸ کلو", "6.8"),
    ("th", "ซ\u0e49\u0e37อของ", "ซื้อ"),  # Buy, with the tone typed first
    ("th", "ปิดบา\u0e49น", "บ้าน"),  # House, with the tone typed last
    ("lo", "ເສ\u0ec9\u0eb7ອ", "ເສື້ອ"),  # Shirt
    ("km", "ខ\u17c2\u17d2មរ", "ខ្មែរ"),  # Khmer, with the vowel before the subscript
    ("km", "ម\u17c4\u17c9ង", "ម៉ោង"),  # Hour, with the vowel before the register shifter
    ("my", "မ\u102f\u102dး", "မိုး"),  # Rain
    ("my", "လူ့ဘ\u1040", "ဘဝ"),  # Life, with a zero for wa
    ("en", "Send your résumé", "resume"),
    ("en", "A naive plan", "naïve"),
    ("id", "Duduk di kafé", "kafe"),
    ("mk", "Голема ре\u0301ка", "река"),
    ("en", "Goodbye 👋🏿", "👋", "👋🏻"),
    ("id", "Polisi menangkap pencuri", "ditangkap", "tangkap"),
    ("id", "Paket sudah dikirim", "mengirim", "pengiriman"),
    ("id", "Dia memotong kayu", "dipotong"),
    ("id", "Obat diminum pagi", "meminum"),
    ("ms", "Wakil telah dipilih", "memilih"),
    ("ms", "Mereka menyanyikan lagu", "nyanyi"),
    ("en", "The Wi-Fi/Bluetooth card", "wifi"),
    ("en", "An M.Tech. degree", "MTech"),
    ("hi", "एम.बी.ए. में प्रवेश", "एमबीए"),
    ("en", "Ring +91 44 5550 0199 now", "4455500199", "914455500199"),
]


@pytest.fixture(scope="module")
def variants(new_home):
    with open_index(new_home(lasting=True)) as index:
        shelf = Shelf(index)
        shelf.put(*(document(page, page, lang) for lang, page, *_ in VARIANTS))
        yield shelf


@pytest.mark.parametrize(
    ("page", "query"), [(page, query) for _, page, *queries in VARIANTS for query in queries]
)
def test_a_number_or_word_that_is_written_another_way_finds_the_page(variants, page, query):
    assert variants.found(query)[:1] == [page]


def test_symbols_tell_names_apart(shelf):
    pages = ["Learn C++17", "Learn C#", "Learn C", "The R&D budget", "D minor or R"]
    shelf.put(*(document(page, page, "en") for page in pages))
    for query, page in zip(["c++", "C#", "c", "R&D"], pages, strict=False):
        assert shelf.found(query) == [page]


def test_digits_of_every_script_are_one_number(shelf):
    zeros = {"hi": "०", "bn": "০", "gu": "૦", "pa": "੦", "or": "୦", "ta": "௦", "te": "౦", "kn": "೦"}
    zeros |= {"ml": "൦", "ur": "۰", "th": "๐", "lo": "໐", "km": "០", "my": "၀", "mni": "꯰"}
    numbers = {
        lang: "".join(chr(ord(zero) + d) for d in (1, 9, 4, 7)) for lang, zero in zeros.items()
    }
    shelf.put(*(document(lang, number, lang) for lang, number in numbers.items()))
    for number in ("1947", "1,947", *numbers.values()):
        assert sorted(shelf.found(number, size=20)) == sorted(zeros)


@pytest.mark.parametrize(
    ("lang", "query", "right", "rival"),
    [
        ("hi", "दिन", "एक दिन", "एक दीन"),
        ("th", "ไม้", "ซื้อ ไม้", "ซื้อ ไม่"),
        ("vi", "bán", "bán", "bàn"),
    ],
)
def test_marks_tell_words_apart(shelf, lang, query, right, rival):
    shelf.put(document("a rival", rival, lang), document("right", right, lang))
    assert shelf.found(query)[0] == "right"
