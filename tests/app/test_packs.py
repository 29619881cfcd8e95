import itertools
import random

import requests

from anvesh.languages.packs import load_packs
from indexer.index import open_index
from tests.support.command import Command, until
from tests.support.samples import SENTENCES
from tests.support.shelf import Shelf, document

MUNDARI = 'name = "Mundari"\nnative_name = "ᱢᱩᱱᱰᱟᱨᱤ"\nscripts = ["Olck"]\n'


def made_up_words(letters, count):
    chance = random.Random(0)
    return ["".join(chance.choices(letters, k=6)) for _ in range(count)]


def write(home, path, text):
    (home.languages / path).parent.mkdir(parents=True, exist_ok=True)
    (home.languages / path).write_text(text)


def proposed(anvesh, kind, lang):
    return [
        line.partition("  #")[0]
        for line in anvesh("pack", "propose", kind, "--lang", lang).stdout.splitlines()
    ]


def test_names_and_expressions_are_proposed_from_the_text(shelf, anvesh):
    template = "{} in Port Blair the {} ration shop {} of the high court"
    filler = iter(made_up_words("bcdfgaeiou", 200))
    shelf.put(
        *(
            document(
                f"e{n}",
                template.format(*itertools.islice(filler, 3)),
                "en",
            )
            for n in range(6)
        ),
        *(
            document(f"m{n}", f"{word} सिंहगड आणि", "mr", "सिंहगड" if n else "आणि")
            for n, word in enumerate(made_up_words("कमलनयरस", 3))
        ),
        *(
            document(f"t{n}", f"{word}กองทุนหมู่บ้าน", "th")
            for n, word in enumerate(["ไป", "ชม", "เที่ยว", "รัก", "ปิด", "เปิด"])
        ),
    )
    assert proposed(anvesh, "entities", "en") == ["Port Blair"]
    assert proposed(anvesh, "entities", "mr") == ["सिंहगड"]
    expressions = proposed(anvesh, "multiwords", "en")
    assert "ration shop" in expressions
    assert not {"high court", "of the"} & set(expressions)  # Listed already; stop words.
    assert proposed(anvesh, "multiwords", "th") == ["กองทุนหมู่บ้าน"]


def test_suffixes_are_proposed_for_a_new_language(shelf, anvesh, home):
    assert "has no pack" in anvesh("pack", "propose", "suffixes", "--lang", "unr", status=1).stderr
    write(home, "unr/pack.toml", MUNDARI)
    suffixes = ["ᱠᱚ", "ᱨᱮ", "ᱠᱷᱚᱱ"]
    forms = itertools.product(made_up_words("ᱛᱜᱞᱟᱡᱢᱤᱥᱩᱫ", 40), ["", *suffixes])
    shelf.put(document("a", " ".join(map("".join, forms)), "unr"))
    assert sorted(proposed(anvesh, "suffixes", "unr")[:3]) == sorted(suffixes)
    assert "Mundari" in anvesh("pack", "list").stdout


def test_detection_learns_a_language_from_a_sample(anvesh, home, tmp_path):
    write(home, "brx/pack.toml", 'name = "Bodo"\nnative_name = "बड़ो"\nscripts = ["Deva"]')
    words = made_up_words("खगथदफबहाोै", 300)
    (tmp_path / "sample.txt").write_text(" ".join(words[:20]))
    assert (
        "At least 200"
        in anvesh("pack", "learn", tmp_path / "sample.txt", "--lang", "brx", status=1).stderr
    )
    (tmp_path / "sample.txt").write_text(" ".join(words))
    anvesh("pack", "learn", tmp_path / "sample.txt", "--lang", "brx")
    assert anvesh("detect", stdin=f"{' '.join(words[:4])}\n{SENTENCES['hi']}").stdout.split() == [
        "brx",
        "hi",
    ]
    assert "brx" in load_packs(home.languages)


def test_a_changed_pack_is_swapped_in_behind_the_running_search(own_home):
    with open_index(own_home) as index:
        Shelf(index).put(document("a", "ᱚᱲᱟᱜᱨᱮ", "unr"), document("b", "river", "en"))
        with Command(own_home.path).up() as up:

            def total(text):
                return requests.get(
                    f"{up.url}api/search", params={"q": text, "lang": "unr"}
                ).json()["total"]

            def is_stemmed():
                assert total("river") == total("ᱚᱲᱟᱜᱨᱮ") == 1
                return total("ᱚᱲᱟᱜ")

            write(own_home, "unr/suffixes.txt", "ᱨᱮ")  # Not yet a whole pack.
            assert not is_stemmed()
            write(own_home, "unr/pack.toml", MUNDARI)
            assert until(is_stemmed)
