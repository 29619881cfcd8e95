"""PDFs with known text: the character error rate, when they are sound and when they are damaged.

Chromium and LibreOffice each print a page of held-out FLORES sentences in every language. A damaged
copy has no /ActualText, and a fifth of the letters in its ToUnicode tables have changed places.
"""

import html
import io
import random
import re
import shutil
import subprocess
import tempfile
import zlib
from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import islice
from pathlib import Path
from statistics import mean

import pypdfium2
import typer
from playwright.sync_api import sync_playwright
from rapidfuzz.distance import Levenshtein

from anvesh.languages.packs import load_packs
from anvesh.languages.scripts import UNSPACED, direction, main_script
from anvesh.languages.text import clean
from benchmarks.documents.reading import read_with_ocr
from benchmarks.documents.real import pdfium_alone
from benchmarks.report import print_table
from indexer.extraction.pdf.reader import read_pdf
from training.parallel_text import sentences

_SENTENCES, _DAMAGED_SHARE = 6, 0.2
_STREAM = re.compile(rb"<<([^<>]*?)/Length[^<>]*?>>\s*stream\r?\n(.*?)endstream", re.S)
_LETTER = re.compile(rb"(?m)(?<=> )<(?!00[0-3])[0-9A-Fa-f]{4}>$")
_FLAT_ODT = """<?xml version="1.0"?><office:document office:version="1.2"
xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
office:mimetype="application/vnd.oasis.opendocument.text"
><office:body><office:text>{}</office:text></office:body></office:document>"""
_INVISIBLE = dict.fromkeys([0x200B, 0x200C, 0x200D])


def error_rate(found: str, truth: str) -> float:
    """Joiners do not count, nor do spaces in scripts that break lines without them."""
    space = "" if main_script(truth) in UNSPACED else " "
    found, truth = (space.join(clean(t.translate(_INVISIBLE)).split()) for t in (found, truth))
    return min(1, Levenshtein.distance(found, truth) / len(truth))


def damaged(data: bytes) -> bytes:
    chance = random.Random(0)

    def spoilt(stream: re.Match[bytes]) -> bytes:
        try:
            body = zlib.decompressobj().decompress(stream[2])
        except zlib.error:
            return stream[0]
        if b"begincmap" in body:
            letters = sorted(set(_LETTER.findall(body)))
            chosen = chance.sample(letters, int(_DAMAGED_SHARE * len(letters)))
            others = dict(zip(chosen, chosen[1:] + chosen[:1], strict=True))
            body = _LETTER.sub(lambda letter: others.get(letter[0], letter[0]), body)
        elif b"/ActualText" not in body:
            return stream[0]
        body = body.replace(b"/ActualText", b"/Unread")
        return b"<</Length %d>>\nstream\n%b\nendstream" % (len(body), body)

    # PDFium finds the objects again, and writes a true table of their places.
    pypdfium2.PdfDocument(_STREAM.sub(spoilt, data)).save(file := io.BytesIO())
    return file.getvalue()


def print_pdfs(texts: Mapping[str, list[str]], folder: Path) -> None:
    for lang, lines in texts.items():
        body = "".join(f'<p dir="{direction(line)}">{html.escape(line)}</p>' for line in lines)
        page = f'<!doctype html><html lang="{lang}"><meta charset="utf-8"><body>{body}'
        (folder / f"{lang}.html").write_text(page, "utf-8")
        body = "".join(f"<text:p>{html.escape(line)}</text:p>" for line in lines)
        (folder / f"{lang}.fodt").write_text(_FLAT_ODT.format(body), "utf-8")
    with sync_playwright() as playwright:
        tab = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        for source in folder.glob("*.html"):
            tab.set_content(source.read_text("utf-8"))
            tab.pdf(path=folder / "Chromium" / f"{source.stem}.pdf")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    convert = ["--headless", "--convert-to", "pdf", "--outdir", str(folder / "LibreOffice")]
    flat = folder.glob("*.fodt")
    subprocess.run(["soffice", profile, *convert, *flat], check=True, capture_output=True)


def rows(texts: Mapping[str, list[str]], folder: Path, *, ocr: bool) -> Iterator[list[object]]:
    for maker in ("Chromium", "LibreOffice"):
        for state in ("sound", "damaged"):
            ours, theirs, ways = {}, [], Counter[str]()
            for lang, lines in texts.items():
                path = folder / maker / f"{lang}.pdf"
                if state == "damaged":
                    data = damaged(path.read_bytes())
                    (path := path.with_suffix(".damaged.pdf")).write_bytes(data)
                page = (read_with_ocr if ocr else read_pdf)(path.read_bytes())
                ways["left for OCR" if page.unread else page.method] += 1
                ours[lang] = error_rate(" ".join(page.paragraphs), " ".join(lines))
                theirs.append(error_rate(pdfium_alone(path), " ".join(lines)))
            worst = sorted(ours, key=ours.__getitem__, reverse=True)[:3]
            yield [
                f"{maker}, {state}",
                mean(ours.values()),
                mean(theirs),
                ", ".join(f"{way} {count}" for way, count in ways.most_common()),
                ", ".join(f"{lang} {ours[lang]:.2f}" for lang in worst),
            ]


def main(data: Path, langs: str = "", ocr: bool = True) -> None:
    """`langs` are tags with commas between them; by default, all that `parallel/` has."""
    texts = {
        lang: lines
        for lang in (langs.split(",") if langs else load_packs())
        if (lines := list(islice(sentences(data, lang, held_out=True), _SENTENCES)))
    }
    with tempfile.TemporaryDirectory() as name:
        print_pdfs(texts, Path(name))
        header = ["PDFs", "Anvesh", "pypdfium2", "Pages by way", "Worst"]
        print_table(header, rows(texts, Path(name), ocr=ocr))


if __name__ == "__main__":
    typer.run(main)
