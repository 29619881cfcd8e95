from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from anvesh.errors import AnveshError
from anvesh.languages.answer_words import read_answer_words
from indexer.solr.analysis import Analyser
from query.answers.choice import choose
from query.answers.inquiry import read_inquiry
from query.answers.wording import Wording
from query.pipeline import run_pipeline
from query.request import Request
from query.stages import question
from query.state import Parsed, State
from query.web.response import Answer
from tests.support.shelf import PACKS, document

# A page's title, a bar, and its text.
FORT = "Amber Fort|The fort is located in Jaipur. It was built by Man Singh in 1592."
PASSPORT = (
    "Passports|The fee for a new passport is Rs. 1,500.\nThe fee for renewal is Rs. 900.\n"
    "Last date for applications: 15/03/2026"
)
# The temple is at Paknam; was built in 2471 BE by Phraya Si; was once Wat Nong Takrao.
WAT = (
    "วัดโพธิ์ศรี|วัดโพธิ์ศรีตั้งอยู่ที่ตำบลปากน้ำ อำเภอเมือง จังหวัดระยอง "
    "สร้างขึ้นเมื่อ พ.ศ. ๒๔๗๑ โดยพระยาศรี สมุทร เดิมชื่อวัดหนองตะเกรา"
)
# Somchai was born on 23 January 2494; his father is Hem, his mother Phring; he married Prakhong.
SOMCHAI = (
    "สมชาย ใจดี|สมชายเกิดเมื่อวันที่ 23 มกราคม 2494 บิดาชื่อนายเหยม เดชมาก มารดาชื่อนางพริ้ง แก้วแดง "
    "สมรสกับนางประคอง อิศรา\nอุปสมบทเมื่อวันที่ ๑๖ เมษายน พ.ศ. ๒๕๒๘"
)
# The Taj Mahal is in Agra. Shah Jahan had it built in 1653.
TAJ = "ताजमहल|ताजमहल आगरा में स्थित है। इसका निर्माण शाहजहाँ ने सन् १६५३ में करवाया था।"
# The scholarship's fee is 250 rupees, and its last date 31 October 2026.
GRANT = "छात्रवृत्ति|आवेदन शुल्क ₹250 है।\nआवेदन की अंतिम तिथि 31 अक्टूबर 2026 है।"
# Lalbagh Fort is in Dhaka. Azam Shah built it. A ticket costs thirty taka.
LALBAGH = "লালবাগ কেল্লা|লালবাগ কেল্লা ঢাকায় অবস্থিত। এটি নির্মাণ করেন আজম শাহ। টিকিটের দাম ত্রিশ টাকা।"
MUSEUM = "|The district museum opened in 1990."
EXTENDED = "|The last date to apply has been extended from 15 March 2026 to 31 March 2026."
OFFICE = (
    "Registrar|Office hours: 10:00 AM to 5:30 PM. Lunch break: 1 PM to 2 PM.\n"
    "Phone No. 0172-2700341, fax 0172-2700342. Helpline: 1967.\nA late fee of Rs. 20 is charged."
)
SECTIONS = "Passports|Normal passport\nThe fee is Rs 1,500.\nTatkal passport\nThe fee is Rs 3,500."
ZOO = "Zoo|The gates open at 9 am. The ticket counter closes at 4 pm.\nThe fee was Rs 40."
METERS = "Meters|Charges\nDomestic meter: ₹250\nCommercial meter: ₹750"
TAX = "|The last date for property tax is 31 March 2026."
SEATS = "|There are 250 seats, of which 75 are reserved for girls."

CASES = [
    ("en", "What are the registrar's office hours?", [OFFICE], "10:00 AM to 5:30 PM"),
    ("en", "What is the phone number of the registrar?", [OFFICE], "0172-2700341"),
    ("en", "What is the helpline number of the registrar?", [OFFICE], "1967"),
    ("en", "What is the fee of the registrar?", [OFFICE], None),
    ("en", "What is the late fee of the registrar?", [OFFICE], "Rs. 20"),
    ("en", "What is the fee for a tatkal passport?", [SECTIONS], "Rs 3,500"),
    ("en", "What is the fee for a passport?", [SECTIONS], None),
    ("en", "What is the fee for a domestic meter?", [METERS], "₹250"),
    ("en", "What is the fee for a meter?", [METERS], None),
    ("en", "How many seats are there?", [SEATS], "250 seats"),
    ("en", "When does the zoo close?", [ZOO], None),
    ("en", "When was the zoo opened?", [ZOO], None),
    ("en", "What is the fee for the zoo?", [ZOO], None),
    (
        "en",
        "What is the card fee?",
        ["|A card costs Rs 5.", "|A card is free of charge."],
        None,
    ),
    ("en", "What is the last date for property tax?", [TAX, "|Pay property tax till 1 May."], None),
    ("en", "How many seats are reserved for girls?", [SEATS], "75"),
    # When does the museum open? At 10 in the morning.
    ("bn", "জাদুঘর কখন খোলে", ["|জাদুঘর সকাল ১০টায় খোলে এবং বিকেল ৪টায় বন্ধ হয়।"], "সকাল ১০টায়"),
    ("en", "Where is Amber Fort?", [FORT], "Jaipur"),
    ("en", "who built amber fort", [FORT], "Man Singh"),
    *(
        ("en", "who built the fort", [f"Fort|The fort was built by {name}{after}"], name)
        for name, after in [
            ("Man Singh I", ". A fire destroyed it."),
            ("Raja Man Singh I", ". Floods damaged it."),
            ("A. P. J. Rao", " in 1732."),
            ("Kumar V. Rao", "."),
        ]
    ),
    ("en", "When was Amber Fort built?", [FORT], "1592"),
    ("en", "When was Amber Fort demolished?", [FORT], None),
    ("en", "who built nahargarh fort", [FORT], None),
    ("en", "What is the fee for a new passport?", [PASSPORT], "Rs. 1,500"),
    ("en", "how much does passport renewal cost", [PASSPORT], "Rs. 900"),
    ("en", "What is the fee for a new visa?", [PASSPORT], None),
    ("en", "What is the deadline for passport applications?", [PASSPORT], "15/03/2026"),
    ("en", "when did the district museum open", [MUSEUM], "1990"),
    ("en", "when did the district library open", [MUSEUM], None),
    ("en", "when did the district museum close", [MUSEUM], None),
    ("en", "when did the district museum open in 1990", [MUSEUM], None),
    ("en", "when did the museum open", ["|The museum did not open in 1990."], None),
    ("en", "when did the museum open", [MUSEUM, "|The museum never opened in 1990."], None),
    ("en", "when did the museum open", [MUSEUM, "|The museum opened in 1991."], None),
    ("en", "when did the museum open", [MUSEUM, "|The museum opened in 2047 BS."], "1990"),
    ("en", "How many wells has ward 7?", ["|Ward 7 has twenty-two wells."], "twenty-two wells"),
    ("en", "How many wells has ward 8?", ["|Ward 7 has twenty-two wells."], None),
    ("en", "How many died in 2019?", ["|In 2018, over 40 died."], None),
    ("en", "How many died in 2018?", ["|In 2018, over 40 died."], "over 40 died"),
    ("en", "What is the fee for women?", ["|The fee is ₹500 for men and ₹250 for women."], "₹250"),
    ("en", "What is the exam fee?", ["Exam|The fee is ₹500 for men and ₹250 for women."], None),
    ("en", "What is the last date to apply?", [EXTENDED], None),
    ("en", "How high is the dam?", ["|The dam is 2 km long and 120 metres high."], "120 metres"),
    ("en", "How high is the dam?", ["|The dam is 2 km long."], None),
    ("th", "วัดโพธิ์ศรีตั้งอยู่ที่ไหน", [WAT], "ตำบลปากน้ำ อำเภอเมือง จังหวัดระยอง"),
    ("th", "วัดโพธิ์ศรีสร้างเมื่อใด", [WAT, "|วัดโพธิ์ศรีสร้างในปี ค.ศ. 1928"], "พ.ศ. ๒๔๗๑"),
    ("th", "วัดโพธิ์ศรีสร้างเมื่อใด", [WAT, "|วัดโพธิ์ศรีสร้างในปี พ.ศ. 2481"], None),
    ("th", "ใครสร้างวัดโพธิ์ศรี", [WAT], "พระยาศรี สมุทร"),
    ("th", "วัดโพธิ์ศรีเดิมชื่ออะไร", [WAT], "วัดหนองตะเกรา"),
    ("th", "สมชายเกิดเมื่อไหร่", [SOMCHAI], "23 มกราคม 2494"),
    ("th", "บิดาของสมชายชื่ออะไร", [SOMCHAI], "นายเหยม เดชมาก"),
    ("th", "มารดาของสมชายคือใคร", [SOMCHAI], "นางพริ้ง แก้วแดง"),
    ("th", "สมชายสมรสกับใคร", [SOMCHAI], "นางประคอง อิศรา"),
    ("th", "สมชายบวชเมื่อใด", [SOMCHAI], "๑๖ เมษายน พ.ศ. ๒๕๒๘"),
    # Who makes the crackers, where are they sold, and what is a passport's fee?
    ("th", "ใครผลิตข้าวเกรียบ", ["|ข้าวเกรียบผลิตโดยกลุ่มแม่บ้าน"], "กลุ่มแม่บ้าน"),
    ("th", "ข้าวเกรียบขายที่ไหน", ["|ข้าวเกรียบมีจำหน่ายที่ตลาดเทศบาล"], "ตลาดเทศบาล"),
    ("th", "ค่าธรรมเนียมหนังสือเดินทางเท่าไร", ["หนังสือเดินทาง|ค่าธรรมเนียม 1,000 บาท"], "1,000 บาท"),
    ("hi", "ताजमहल कहाँ है", [TAJ], "आगरा"),
    ("hi", "ताजमहल किसने बनवाया", [TAJ], "शाहजहाँ"),
    ("hi", "ताजमहल कब बना", [TAJ, "|ताजमहल विक्रम संवत 1710 में बना।"], "सन् १६५३"),
    ("hi", "छात्रवृत्ति का आवेदन शुल्क कितना है", [GRANT], "₹250"),
    ("hi", "छात्रवृत्ति की आखिरी तारीख क्या है", [GRANT], "31 अक्टूबर 2026"),
    ("hi", "पेंशन की आखिरी तारीख क्या है", [GRANT], None),  # The pension's.
    ("bn", "লালবাগ কেল্লা কোথায় অবস্থিত", [LALBAGH], "ঢাকায়"),
    ("bn", "লালবাগ কেল্লা কে নির্মাণ করেন", [LALBAGH], "আজম শাহ"),
    ("bn", "লালবাগ কেল্লার টিকিটের দাম কত", [LALBAGH, "লালবাগ কেল্লা|টিকিটের দাম ৩০ টাকা।"], "ত্রিশ টাকা"),
    # When was Rabindranath born?
    (
        "bn",
        "রবীন্দ্রনাথ কবে জন্মগ্রহণ করেন",
        ["|রবীন্দ্রনাথ ২৫ বৈশাখ ১২৬৮ জন্মগ্রহণ করেন।", "|রবীন্দ্রনাথ ১৮৬১ সালে জন্মগ্রহণ করেন।"],
        "২৫ বৈশাখ ১২৬৮",
    ),
]


class Reading:
    packs, analyser = PACKS, Analyser(None, PACKS)

    def __init__(self):
        self.wordings = {
            tag: Wording(PACKS[tag], PACKS[tag].answer_words) for tag in ("bn", "en", "hi", "th")
        }

    def answer(self, lang, text, pages):
        state = State(Request(text), parsed=Parsed(text), languages={lang: 1.0})
        state = replace(state, question=question.run(state, self))
        wording = self.wordings[lang]
        inquiry = read_inquiry(state, wording, self.analyser)
        parts = [page.partition("|") for page in pages]
        contents = [document("d", body, lang, title).content for title, _, body in parts]
        chosen = inquiry and choose(inquiry, contents, 1, wording, self.analyser)
        return chosen[1].text if chosen else None


@pytest.fixture(scope="module")
def reading():
    return Reading()


@pytest.mark.parametrize(("lang", "text", "pages", "expected"), CASES, ids=range(len(CASES)))
def test_only_what_is_sure_is_answered(reading, lang, text, pages, expected):
    assert reading.answer(lang, text, pages) == expected


PIECES = "0 1 31 13 2500 0000 ๒ ৩ ½ ² - / . , : % May ago Rs lakh two BS Magh the fort built by ("


@given(st.lists(st.sampled_from([*PIECES.split(), " ", " "]), max_size=14).map("".join))
def test_any_answer_is_copied_from_the_page(reading, text):
    for asked in ("when was the fort built", "how many forts are there", "who built the fort"):
        page = f"The fort was built {text}"
        assert (reading.answer("en", asked, [f"|{page}"]) or "") in " ".join(page.split())


def test_a_template_without_its_name_is_refused(tmp_path):
    path = tmp_path / "answers.toml"
    path.write_text("[relations.run_by]\nwants = 'person'\nasks = 'who runs'\nsays = ['run by']")
    with pytest.raises(AnveshError, match=r"answers\.toml.*<name> must stand once"):
        read_answer_words([path])


def test_the_pipeline_answers_from_the_pages_that_the_reader_may_see(shelf):
    rules = "\nEvery visitor to the office must sign the book at the gate and wear a badge." * 3
    shelf.put(
        document("museum", "The museum opened on 4 May 1990.", "en", "Museum"),
        replace(document("vault", "The vault was sealed in 1975.", "en"), is_private=True),
        document("old", f"The bridge was finished in 1931.{rules}", "en", "Bridge"),
        document("new", f"The bridge was finished in 1936.{rules}", "en", "Bridge"),
        document("notice", "The museum has a cafe.", "en"),
    )
    asked = "When did the museum open?"
    answer = Answer.of(shelf.searcher.search(Request(asked)), None).answer
    assert (answer.text, answer.id, answer.highlights) == ("4 May 1990", "museum", [(21, 31)])
    assert not shelf.search(asked, size=1, page=2).answer
    assert not shelf.search("museum opened").answer
    assert not shelf.search("When was the bridge finished?", size=1).answer
    assert not shelf.search("When was the vault sealed?").answer
    assert shelf.search("When was the vault sealed?", sees_private=True).answer.text == "1975"
    switched_off = replace(shelf.searcher.context(), short_answers=False)
    assert not run_pipeline(Request(asked), switched_off).state.answer
