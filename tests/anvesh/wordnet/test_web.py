import io
import zipfile

import lxml.html
import pytest
import requests
from playwright.sync_api import expect

from anvesh.languages.forms import Forms
from anvesh.languages.text import words
from anvesh.wordnet import Wordnet
from anvesh.wordnet.editing.drafts import SUGGESTIONS_AN_HOUR
from tests.support.command import Command
from tests.support.samples import SENTENCES
from tests.support.server import log_in
from tests.support.shelf import PACKS, document
from tests.support.wordnets import BIRD, CRANE, DEVICE, SCHOOL, SHOAL, SPARROW


@pytest.fixture
def web(web, files):
    with Wordnet.open(web.index.home.path) as wordnet:
        wordnet.import_files([files])
    return web


def client(web, name, role):
    made = web.user(name, role)
    made.base = f"{web.url}/api/wordnet/"
    return made


def test_our_stems_are_solrs(shelf):
    analyser = shelf.searcher.context().analyser
    for lang, text in SENTENCES.items():
        if lang in PACKS and PACKS[lang].has_stem_rules:
            forms, tokens = Forms(PACKS[lang]), analyser.tokens(" ".join(words(text)), lang)
            assert [forms.stem(forms.key(t.text)) for t in tokens] == [t.stem for t in tokens]


def test_what_a_lexicographer_saves_improves_the_next_search(web, page):
    web.shelf.put(
        document("a", "गावात नवी पाठशाळा सुरू झाली", "mr"), document("b", "गावातील शाळा बंद आहे", "mr")
    )
    assert web.public("शाळा") == ["b"]
    web.user("lata", "lexicographer")
    log_in(page, web.url, "lata")
    page.get_by_role("link", name="Wordnet").click()
    page.get_by_label("Word", exact=True).fill("शाळेत")
    page.get_by_role("button", name="Look up").click()
    page.get_by_role("link", name="शाळा, विद्यालय").click()
    expect(page.locator(".chain")).to_contain_text("entity")
    expect(page.locator(".picture")).to_contain_text("hypernym")
    page.get_by_label("Edit Marathi").click()
    page.get_by_label("Words").fill("शाळा, पाठशाळा, <b>x</b>")
    page.get_by_label("A picture or a sound").set_input_files(
        {"name": "a.gif", "mimeType": "text/html", "buffer": b"GIF89a"}
    )
    page.get_by_role("button", name="Save").click()
    expect(page.locator("h1")).to_contain_text("पाठशाळा, <b>x</b>")
    media = requests.get(web.url + page.get_by_role("link", name="a.gif").get_attribute("href"))
    assert (media.headers["Content-Type"], web.public("शाळा")) == ("image/gif", ["b", "a"])

    page.get_by_label("To a word").fill("सारस")
    page.locator("select[name=kind]").select_option("also_see")
    page.get_by_role("button", name="Relate").click()
    page.get_by_role("button", name="This one").click()
    page.get_by_role("link", name="New concept under this one").click()
    page.get_by_label("Words").fill("पाठशाळा, शाळा")
    page.get_by_role("button", name="Save").click()
    page.get_by_role("alert").get_by_text("overlap 1 synset").wait_for()
    page.get_by_role("button", name="Save anyway").click()
    page.goto(f"{web.url}/wordnet/review")
    for left in (3, 2, 1):
        page.get_by_role("listitem").filter(has_not_text="Undid").get_by_role(
            "button", name="Undo"
        ).first.click()
        page.goto(f"{web.url}/wordnet/review")
        expect(page.get_by_text("undone")).to_have_count(4 - left)
    assert web.public("शाळा") == ["b"]


def test_an_assessor_sees_the_sense_and_corrects_it(web, page):
    web.shelf.put(
        document("taught", "The academy opens", "en"), document("fish", "A shoal passes", "en")
    )
    assert (web.public("school"), web.public("school swim")) == (["taught"], ["fish"])
    web.user("asha")
    log_in(page, web.url, "asha")
    page.goto(f"{web.url}/tracker/query?q=school")
    expect(page.locator("#stage-senses select")).to_have_value(SCHOOL)
    page.locator("#stage-senses select").select_option(SHOAL)
    page.get_by_label("Apply Senses").click()
    expect(page.get_by_label("Expand: school")).to_have_value("shoal")
    expect(page.locator(".judged > li")).to_have_attribute("data-document", "fish")


def test_a_visitor_suggests_within_a_limit_and_a_lexicographer_reviews(web, page):
    page.goto(f"{web.url}/wordnet/concept?id={CRANE}&lang=mr")
    page.get_by_text("Suggest a word").click()
    page.get_by_label("On-screen keyboard").first.click()
    page.get_by_role("button", name="क", exact=True).click()
    page.get_by_role("button", name="Send").click()
    expect(page.get_by_role("status")).to_contain_text("Thank you")
    sent = {"lang": "mr", "words": ["नवा"]}
    statuses = [
        requests.post(f"{web.url}/api/wordnet/suggestions", json=sent).status_code
        for _ in range(SUGGESTIONS_AN_HOUR)
    ]
    assert statuses[-2:] == [200, 429]
    lata = client(web, "lata", "lexicographer")
    assert lata.put("suggestions/1", approve=True) == CRANE
    lata.put("suggestions/1", 422, approve=True)
    assert lata.get(f"concepts/{CRANE}")["synsets"]["mr"]["words"] == ["सारस", "क"]


def test_the_workbench_offers_what_is_used_and_an_administrator_approves_one_answer(web, page):
    web.shelf.put(
        *(document(f"d{n}", "a sparrow", "en") for n in range(3)),
        document("e", "a device", "en"),
        document("m", "चिऊ आली", "mr"),
    )
    lata, root = client(web, "lata", "lexicographer"), client(web, "root", "administrator")
    task = lata.get("task", lang="mr")
    assert (task["source"]["concept"], [c["word"] for c in task["candidates"]]) == (
        SPARROW,
        ["चिऊ", "चिमणी"],
    )
    web.user("asha").judge("devices", e="relevant")
    assert lata.get("task", lang="mr")["source"]["concept"] == DEVICE
    log_in(page, web.url, "lata")
    page.goto(f"{web.url}/wordnet/translate?lang=mr")
    page.get_by_label("यंत्र").check()
    page.get_by_label("Gloss").fill("कामाचे साधन")
    page.get_by_role("button", name="Send").click()
    expect(page.locator(".card h2").first).to_contain_text("sparrow")
    root.post("answers", lang="mr", concept=DEVICE, words=["साधन"])
    lata.put("answers/1", 403, approve=True)
    root.put("answers/1", approve=True)
    (saved,) = root.get("lookup", word="यंत्राचा", lang="mr")
    assert (saved["gloss"], saved["status"], root.get("waiting", kind="answer")) == (
        "कामाचे साधन",
        "validated",
        [],
    )
    assert root.get("edits")[0]["author"] == "lata"


def test_the_api_creates_edits_counts_and_exports(web):
    lata = client(web, "lata", "lexicographer")
    made = lata.post("concepts", lang="mr", pos="n", words=["सारस"], hypernym=BIRD)
    assert [other["concept"] for other in made["overlaps"]] == [CRANE]
    concept = made["synset"]["concept"]
    lata.send(
        "PATCH", f"concepts/{concept}/synsets/mr", json={"words": ["मोर"], "stamp": made["stamp"]}
    )
    assert (
        "hypernym of itself"
        in lata.post("relations", 422, concept=BIRD, kind="hypernym", target=concept)["detail"]
    )
    assert lata.get("counts")["mr"] == 6
    archive = zipfile.ZipFile(io.BytesIO(lata.get("export", lang="mr", format="wndb").content))
    assert "मोर" in archive.read("index.noun").decode()
    lata.send("DELETE", f"concepts/{concept}")
    lata.get(f"concepts/{concept}", 404)
    assert "मोर" not in lata.get("export", lang="mr", format="lmf").content.decode()


def test_a_word_of_a_dictionary_shows_its_translations_both_ways(web):
    def shown(word):
        page = lxml.html.fromstring(requests.get(f"{web.url}/wordnet", {"q": word}).text)
        return [node.text_content() for node in page.xpath("//h1 | //ol/li/h2")]

    assert shown("chimneys") == ["1 translation", "चिमणी"]
    assert shown("குருவி") == ["1 translation", "sparrow"]
    assert shown("school")[0] == "2 senses, 1 translation"
    assert shown("nothing") == ["0 senses"]
    said = Command(web.index.home.path)("wordnet", "lookup", "chimneys", "--lang", "en")
    assert (said.stdout, said.stderr) == ("", "In the dictionaries, mr: चिमणी\n")
