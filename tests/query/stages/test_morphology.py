"""What the packs' stemmers and looser fields do, language by language."""

import pytest

from anvesh.errors import AnveshError
from anvesh.languages.forms import Forms
from anvesh.languages.keyboards import keyboard_of
from anvesh.languages.pack import read_pack
from anvesh.languages.packs import load_packs
from indexer.solr.analysis import Analyser
from tests.support.samples import SENTENCES
from tests.support.shelf import PACKS, document

# A word, then forms of it. Each must find each of the others.
FORMS = {
    "as": ["গুৱাহাটী গুৱাহাটীত গুৱাহাটীৰ গুৱাহাটীলৈ", "কিতাপ কিতাপখন কিতাপবোৰত", "ভাত ভাতৰ"],
    "bn": ["ঢাকা ঢাকার ঢাকায়", "বই বইগুলো বইটির", "কৃষক কৃষকদের কৃষকেরা", "শহর শহরে শহরের"],
    "en": ["child children", "school schools school's"],
    "gu": ["રાજકોટ રાજકોટમાં રાજકોટથી રાજકોટના", "છોકરો છોકરાઓને", "ભારત ભારતમાં"],
    "hi": ["लड़का लड़के लड़कों", "नदी नदियाँ नदियों", "योजना योजनाओं योजनाएँ", "किसान किसानों"],
    "id": ["buku bukunya", "baca membaca dibaca", "sekolah sekolahnya"],
    "kn": ["ಮೈಸೂರು ಮೈಸೂರಿನಲ್ಲಿ ಮೈಸೂರಿಗೆ ಮೈಸೂರಿನ", "ಶಾಲೆ ಶಾಲೆಯಲ್ಲಿ ಶಾಲೆಗಳಿಗೆ", "ಮರ ಮರದಿಂದ ಮರವನ್ನು"],
    "kok": ["गांव गांवांत गांवाचो", "भुरगो भुरग्यांक भुरग्यांखातीर"],
    "ks": ["گام گامس گامن گامُک", "کِتاب کِتابہٕ کِتابن", "गाम गामस गामन गामुक"],
    "mai": ["गाम गामक गाममे गामसँ", "किसान किसानसभ किसानकेँ", "पढ़ैत पढ़लनि पढ़बाक"],
    "mk": ["книга книгата книгите", "град градот градови"],
    "ml": [
        "കോട്ടയം കോട്ടയത്തെ കോട്ടയത്തിന്റെ",
        "കൊച്ചി കൊച്ചിയിൽ കൊച്ചിയിലെ",
        "പുസ്തകം പുസ്തകങ്ങളുടെ",
        "വീട് വീട്ടിൽ വീടുകൾ",
        "കടൽ കടലിൽ",
    ],
    "mni": [
        "লাইরিক লাইরিকশিং লাইরিকশিংগী",
        "ইম্ফাল ইম্ফালদা ꯏꯝꯐꯥꯜ ꯏꯝꯐꯥꯜꯗꯒꯤ",
        "চিংশাং ꯆꯤꯡꯁꯥꯡ",
        "থৌবাল ꯊꯧꯕꯥꯜ",
        "কুম্হৈ ꯀꯨꯝꯍꯩ",
    ],
    "mr": [
        "पुणे पुण्यात पुण्याच्या पुण्यामधील",
        "शाळा शाळेत शाळांसाठी",
        "नाशिक नाशिकमधून नाशिकला",
        "जमीन जमिनीवर",
        "प्रभात प्रभातचे",
        "बदल बदला बदलाचा",
        "वसई वसईत वसईतील वसईतून",
    ],
    "ms": ["rumah rumahnya", "beli membeli dibeli"],
    "ne": ["पोखरा पोखरामा पोखराबाट", "किताब किताबहरूको किताबहरूलाई"],
    "or": ["ପୁରୀ ପୁରୀରେ ପୁରୀରୁ ପୁରୀର", "ପିଲା ପିଲାମାନେ ପିଲାମାନଙ୍କୁ", "ସାଗର ସାଗରରେ"],
    "pa": ["ਮੁੰਡਾ ਮੁੰਡੇ ਮੁੰਡਿਆਂ", "ਕਿਤਾਬ ਕਿਤਾਬਾਂ", "ਕੁੜੀ ਕੁੜੀਆਂ"],
    "sa": ["ग्रामः ग्रामे ग्रामस्य ग्रामेषु ग्रामाणाम्", "नदी नद्याः नदीषु", "गुरुः गुरोः गुरुणा"],
    "sat": ["ᱚᱲᱟᱜ ᱚᱲᱟᱜᱨᱮ ᱚᱲᱟᱜᱠᱚ ᱚᱲᱟᱜᱠᱚᱨᱮ", "ᱫᱤᱥᱚᱢ ᱫᱤᱥᱚᱢᱨᱮᱱ ᱫᱤᱥᱚᱢᱠᱷᱚᱱ"],
    "sd": ["ڪتاب ڪتابن", "ڇوڪرو ڇوڪرا ڇوڪرن", "حڪومت حڪومتون حڪومتن", "پڙهڻ پڙهندو پڙهندي"],
    "si": ["පාසල පාසලට පාසලක් පාසල්වල", "කොළඹ කොළඹට කොළඹින්"],
    "ta": [
        "மரம் மரங்கள் மரத்தில் மரங்களுக்கு",
        "மதுரை மதுரையில் மதுரைக்கு",
        "வீடு வீட்டில் வீடுகள்",
        "பள்ளி பள்ளிக்குச் பள்ளிகளின்",
    ],
    "te": ["పుస్తకం పుస్తకాలు పుస్తకంలో పుస్తకానికి", "తిరుపతి తిరుపతిలో తిరుపతికి", "రైతు రైతులకు"],
    "tl": [
        "sulat sumulat sinulat susulat magsulat sumusulat isinulat sulatan",
        "tulong tumulong tinulungan",
        "ganda magandang kagandahan",
    ],
    "trp": ["chah chaho chahanə chahanw chahna", "cherai cherairok cherairokni"],
    "tzm": [
        "ⴰⵙⵍⵎⴰⴷ ⵉⵙⵍⵎⴰⴷⵏ ⵜⴰⵙⵍⵎⴰⴷⵜ uselmad tiselmadin",
        "ⵉⵙⵍⵉ ⵜⵉⵙⵍⵉⵜ",
        "ⴰⴹⵖⴰⵕ udghar",
        "asira isiratn",
    ],
    "ur": ["کتاب کتابیں کتابوں کتب", "لڑکی لڑکیاں لڑکیوں", "کمرہ کمرے کمروں", "دوا دوائیں دواؤں"],
}


# The forms of a word, and after the slash an unrelated word that a suffix rule could make of them.
APART = {
    "as": ["মানুহ মানুহে মানুহৰ / মান"],  # person, standard
    "bn": ["ডলার ডলারের / ডল", "সূর্য সূর্যের / সুর"],  # dollar, doll; sun, tune
    "en": ["universe universes / university", "import imported / important"],
    "gu": ["કાર્ય કાર્યો કાર્યમાં / કાર", "દેશ દેશો દેશોમાં / દે"],  # work, car; country, give
    "hi": ["पक्षी पक्षियों / पक्ष", "नौकर नौकरों / नौ"],  # bird, side; servant, nine
    "id": ["pengalaman pengalamannya / alam"],  # experience, nature
    "kn": ["ತೆರಿಗೆ ತೆರಿಗೆಯ ತೆರಿಗೆಗಳು / ತೆರೆ"],  # tax, open
    "kok": ["भारत भारताचो भारतांत / भार"],  # India, load
    "mai": ["बैठक बैठकमे बैठकक / बैठ"],  # meeting, sit
    "mk": ["закон законот закони / закана"],  # law, threat
    "ml": ["മരണം മരണത്തിന് മരണങ്ങൾ / മരം"],  # death, tree
    "mr": [
        "भारत भारताचे भारतात भारताने भारतातील भारतासाठी / भार",  # India, load
        "राज्य राज्याच्या राज्यात राज्यांना / राजा",  # state, king
        "कारण कारणे कारणांमुळे / कार",  # reason, car
    ],
    "ms": ["penduduk penduduknya / duduk"],  # inhabitant, sit
    "ne": ["साता साताको / सात"],  # week, seven
    "or": ["ସାଗର ସାଗରରେ ସାଗରର / ସାଗ"],  # sea, greens
    "pa": ["ਹਲਦੀ / ਹਲ", "ਦਿੱਲੀ / ਦਿਲ"],  # turmeric, plough; Delhi, heart
    "sa": ["विद्या विद्यया विद्यायाः / विदः"],  # learning, knower
    "sd": ["ڪارو كارو ڪاري / کارو"],  # black, with either kaf; salty
    "si": ["ගමන ගමනට ගමනක් / ගම"],  # journey, village
    "ta": ["முட்டை முட்டைகள் முட்டையில் / முடி", "பணி பணிகள் / பணம்"],  # egg, hair; work, money
    "te": ["చర్చి చర్చిలు / చర్చ"],  # church, debate
    "tl": ["lalaki lalaking / malaki", "laban lumaban / laba"],  # man, big; fight, laundry
    "tzm": ["ⴰⵎⴰⵏ waman / iman"],  # water, soul
    "ur": ["حملہ حملے حملوں / حمل"],  # attack, pregnancy
}


@pytest.mark.parametrize("lang", APART)
def test_the_forms_of_a_word_share_a_stem_that_an_unrelated_word_lacks(lang):
    analyser = Analyser(None, PACKS)
    for line in APART[lang]:
        own, other = ({t.stem for t in analyser.tokens(part, lang)} for part in line.split("/"))
        assert len(own) == 1, line
        assert own != other, line


@pytest.mark.parametrize("tag", [tag for tag, pack in PACKS.items() if pack.has_stem_rules])
def test_word_lists_and_the_index_agree_on_the_exceptions(tag):
    listed, forms = sorted(PACKS[tag].stem_exceptions), Forms(PACKS[tag])
    text = " ".join(listed[:: len(listed) // 40 + 1])
    tokens = Analyser(None, PACKS, stems_only=True).tokens(text, tag)
    assert [t.stem for t in tokens] == [forms.stem(forms.key(t.text)) for t in tokens]


@pytest.mark.parametrize("lang", FORMS)
def test_each_form_of_a_word_finds_the_others(shelf, lang):
    shelf.put(*(document(form, form, lang) for forms in FORMS[lang] for form in forms.split()))
    for forms in map(str.split, FORMS[lang]):
        for form in forms:
            found = shelf.found(form)
            assert (found[0], sorted(found)) == (form, sorted(forms))


def test_every_language_that_inflects_is_among_them():
    assert {tag for tag, pack in PACKS.items() if pack.has_stem_rules or pack.stock_filters} == set(
        FORMS
    )


@pytest.mark.parametrize("tag", PACKS)
def test_list_entries_are_spelt_as_solr_spells_words(tag):
    pack = read_pack(list(PACKS[tag].folders))
    entries = " ".join([*pack.entities, *pack.multiwords, *pack.fixed_stems, *pack.stop_words])
    tokens = Analyser(None, PACKS).tokens(entries, tag)
    assert [token.normal for token in tokens] == [pack.spelling.normalise(t.text) for t in tokens]


@pytest.mark.parametrize("lang", ["id", "ms"])
def test_a_prefix_gives_back_only_the_letter_that_it_swallowed(lang):
    stems = {"menulis": "tulis", "memukul": "pukul", "mengunci": "kunci", "menyapu": "sapu"}
    stems |= {"mengambil": "ambil", "memasak": "masak", "menikmati": "nikmat", "menunya": "menu"}
    assert {t.text: t.stem for t in Analyser(None, PACKS).tokens(" ".join(stems), lang)} == stems


def test_an_operator_amends_the_roots_and_a_fault_is_named(tmp_path):
    (tmp_path / "id").mkdir()
    (tmp_path / "id/prefixes.txt").write_text("peng meng: kepruk -kunci")
    tokens = Analyser(None, load_packs(tmp_path)).tokens("mengepruk mengunci", "id")
    assert [token.stem for token in tokens] == ["kepruk", "unci"]
    (tmp_path / "id/prefixes.txt").write_text("meng kepruk")
    with pytest.raises(AnveshError, match=r"prefixes\.txt line 1: write prefixes"):
        load_packs(tmp_path)


def test_kokborok_words_get_the_roots_that_its_grammarians_give():
    """The examples of Debbarma, Patra, Das and Bandyopadhyay (2012), and their stemmer's errors."""
    roots = {"nokni": "nok", "musukni": "musuk", "bisiŋo": "bising", "Khumbarno": "khumbar"}
    roots |= {"bupha": "pha", "Bukumuini": "kumui", "Mathanglainai": "thang", "borok": "borok"}
    roots |= {"sumano": "suman", "tongo": "tong", "Kothmano": "kothma", "Malwi": "mal"}
    roots |= {"bwrwichwk": "bwrwichwk"}
    assert {t.text: t.stem for t in Analyser(None, PACKS).tokens(" ".join(roots), "trp")} == roots


def test_a_query_is_in_a_language_without_a_profile_only_if_its_pages_have_the_words(shelf):
    shelf.put(*(document(tag, SENTENCES[tag], tag) for tag in ("en", "trp", "tzm")))
    queries = {"tlla yat tinml tamaynut g tmazirt": "tzm", SENTENCES["trp"]: "trp"}
    queries |= {"who founded the new school in Agartala": "en"}
    assert {query: shelf.search(query).lang for query in queries} == queries


def test_tifinagh_is_marked_for_another_form_in_either_script(shelf):
    shelf.put(document("page", SENTENCES["tzm"], "tzm", title="ⵜⵉⵏⵎⵍ"))  # School
    for query in ("tinmel", "ⵜⵏⵎⵍ", '"ⵜⵉⵏⵎⵍ"'):
        (hit,) = shelf.search(query).results.hits
        assert [piece for piece, matched in hit.snippet.pieces() if matched] == ["ⵜⵉⵏⵎⵍ"]
        assert hit.title_coverage == 1


def test_an_operator_amends_the_affixes(tmp_path):
    (tmp_path / "tl").mkdir()
    (tmp_path / "tl/affixes.txt").write_text("[prefix]\ntaga* pa*an\n[infix]\n-CumV*")
    tokens = Analyser(None, load_packs(tmp_path)).tokens("tagaluto palaruan sumulat", "tl")
    assert [token.stem for token in tokens] == ["luto", "laru", "sumulat"]


@pytest.mark.parametrize(
    ("line", "fault"),
    [
        ("mag", 'cannot read "mag"'),
        ("(.)*", "cannot read"),
        ("Xum*>X*", "add X to letter_classes"),
        ("um*>C*", ".* has no C before"),
        ("[end] after=[a]", '"after" is for suffixes'),
    ],
)
def test_a_faulty_affix_is_named(tmp_path, line, fault):
    (tmp_path / "tl").mkdir()
    (tmp_path / "tl/affixes.txt").write_text(line)
    with pytest.raises(AnveshError, match=rf"affixes\.txt line 1: {fault}"):
        load_packs(tmp_path)


def test_urdu_keeps_negating_prefixes(shelf):
    words = ["کامیاب", "ناکامیاب", "ایمان", "بےایمان", "قانونی", "غیرقانونی", "علاج", "لاعلاج"]
    shelf.put(*(document(word, word, "ur") for word in words))
    assert [shelf.found(word) for word in words] == [[word] for word in words]


def test_vietnamese_is_found_without_accents_and_ranked_by_accents_and_pairs(shelf):
    texts = ["bàn học sinh", "bán học sinh", "ban học sinh", "ban sinh học"]
    shelf.put(*(document(text, text, "vi") for text in texts))
    assert sorted(shelf.found("ban")) == sorted(texts)
    assert shelf.found("ban")[0].startswith("ban ")
    assert shelf.found("bán") == ["bán học sinh"]
    assert shelf.found("sinh học")[0] == shelf.found("sinh hoc")[0] == "ban sinh học"
    assert shelf.found("sinh nhật") == []


@pytest.mark.parametrize(
    ("lang", "page", "query"),
    [
        ("th", "บ้านอยู่ริมแม่น้ำ", "น้ำ"),
        ("th", "เขาไปโรงพยาบาล", "พยาบาล"),
        ("lo", "ໂຮງຮຽນໃໝ່", "ຮຽນ"),
        ("km", "ខ្ញុំរៀនភាសាខ្មែរ", "ខ្មែរ"),
        ("my", "မြန်မာဘာသာစကား", "မြန်မာ"),
        ("my", "ဗီဒယ်လ်သည်", "ဗီဒယ်လ်"),
    ],
)
def test_a_word_inside_a_longer_one_is_found_and_marked(shelf, lang, page, query):
    shelf.put(document("page", page, lang))
    (hit,) = shelf.search(query).results.hits
    assert [piece for piece, matched in hit.snippet.pieces() if matched] == [query]


def test_a_thai_word_that_no_page_has_is_not_found_by_its_scraps(shelf):
    shelf.put(document("page", "แม่มาตลาด และซื้อซุป", "th"))
    assert shelf.found("ซุปเปอร์มาร์เก็ต") == shelf.found("แม") == []


def test_the_emptied_second_verb_of_a_bengali_compound_counts_for_little(shelf):
    shelf.put(document("ate", "সে ভাত খেয়ে ঘুমাল", "bn"), document("dropped", "সে বল ফেলল", "bn"))
    assert [word.weight for word in shelf.search("খেয়ে ফেলল").words["bn"]] == [1, 0.1]
    assert (shelf.found("খেয়ে ফেলল"), shelf.found("ফেলল")) == (["ate"], ["dropped"])


@pytest.mark.parametrize("tag", ["hi", "bn", "pa", "gu", "or", "ta", "te", "kn", "ml", "und"])
def test_no_syllable_is_normalised_into_another_consonant(tag):
    pack = PACKS.get(tag, PACKS["te"])
    keys = "".join(key for row in keyboard_of(pack, pack.scripts[0]) for key in row)
    consonants = {key for key in keys if 0x15 <= ord(key) % 0x80 <= 0x39}
    signs = {key for key in keys if 0x3E <= ord(key) % 0x80 <= 0x4C}
    text = " ".join(consonant + sign for consonant in consonants for sign in signs)
    tokens = Analyser(None, PACKS).tokens(text, tag)
    assert [token.text for token in tokens] == text.split()
    assert [token.text for token in tokens if len(token.normal) != 2] == []


@pytest.mark.parametrize("text", ["a&q=b", "1+1", "50%25", "%zz", "${x}", "मराठी;é"])
def test_a_parameter_reaches_solr_as_it_was_written(shared_solr, text):
    answer = shared_solr.live().ask("select", {"q": "id:x", "mine": text, "echoParams": "explicit"})
    assert answer["responseHeader"]["params"]["mine"] == text
