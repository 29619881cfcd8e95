"""How likely a run of letters is in a script, as drawn. It is learned from the packs' words."""

import math
import unicodedata
from collections import Counter
from functools import cache

import regex

from anvesh.languages import profile
from anvesh.languages.packs import load_packs
from anvesh.languages.scripts import UNSPACED
from indexer.extraction.pdf.fonts.order import (
    CLUSTER,
    CONSONANT,
    REPH,
    SUBJOINED,
    VIRAMA,
    to_visual,
)

ORDER = 4
# Scripts whose fonts have a glyph for many pairs of a consonant and a vowel sign.
SYLLABLE_GLYPHS = frozenset({"Knda", "Telu", "Taml", "Mlym", "Sinh", "Khmr"})
_WORD_FILES = (profile.FILE_NAME, "wordlist.txt", "glossary.tsv", "stopwords.txt", "entities.txt")
# How many sightings of a context it takes to trust it as much as the shorter one.
_SMOOTHING = 6
_PROFILE_CHARACTERS = 15_000
_MAX_REMEMBERED = 300_000
# Unicode does not decompose these, as it does the split vowels of other scripts.
_KHMER_SPLIT_VOWELS = str.maketrans(
    {"\u17be": "\u17c1\u17b8", "\u17c4": "\u17c1\u17b6"}
    | {v: "\u17c1" + v for v in "\u17bf\u17c0\u17c5"}
)


class LetterModel:
    def __init__(self, script: str, words: list[str]) -> None:
        self.script = script
        spelled = " ".join(words).translate(_KHMER_SPLIT_VOWELS)
        drawn = to_visual(spelled)
        self.words = frozenset(drawn.split())
        text = f" {drawn} " + (drawn.replace(" ", "") if script in UNSPACED else "")
        self._counts = Counter({"": len(text)})
        for size in range(1, ORDER + 1):
            self._counts.update(map("".join, zip(*(text[n:] for n in range(size)), strict=False)))
        self._logs: dict[str, float] = {}
        self.forms = _forms(spelled, script, REPH in drawn)

    def log_chance(self, text: str, start: int = 0) -> float:
        """Return the log of the chance of `text[start:]`, after the letters before it."""
        total, logs = 0.0, self._logs
        if len(logs) > _MAX_REMEMBERED:
            logs.clear()
        for end in range(start + 1, len(text) + 1):
            gram = text[end - ORDER if end > ORDER else 0 : end]
            if (log := logs.get(gram)) is None:
                log = logs[gram] = math.log(self._chance(gram))
            total += log
        return total

    def _chance(self, gram: str) -> float:
        chance, count = 1e-3, self._counts.get
        for at in range(len(gram) - 1, -1, -1):
            weight = _SMOOTHING * (len(gram) - at)
            chance = (count(gram[at:], 0) + weight * chance) / (count(gram[at:-1], 0) + weight)
        return chance


def _forms(text: str, script: str, has_reph: bool) -> list[str]:
    """Return what one glyph might stand for: letters, conjuncts, half forms and so on."""
    text = unicodedata.normalize("NFC", text)
    found = set(text + unicodedata.normalize("NFD", text)) - {" "}
    clusters = list(set(regex.findall(CLUSTER, text)))
    for cluster, drawn in zip(clusters, to_visual(" ".join(clusters)).split(), strict=True):
        if REPH not in drawn:
            found.add(cluster)
            found.update(cluster[: link.end()] for link in regex.finditer(VIRAMA, cluster))
        found.update(regex.findall(SUBJOINED, cluster))
    found.update(regex.findall(rf"{CONSONANT}(?!\p{{InPC=Left}})\p{{M}}", text))
    found.update(regex.findall(r"\p{InSC=Vowel_Dependent}(?:\p{InSC=Bindu})", text))
    if script in SYLLABLE_GLYPHS:
        consonants = [form for form in found if regex.fullmatch(CONSONANT, form)]
        vowels = [
            form
            for form in found
            if regex.fullmatch(r"(?!\p{InPC=Left})\p{InSC=Vowel_Dependent}", form)
        ]
        found.update(consonant + vowel for consonant in consonants for vowel in vowels)
    if has_reph:
        signs = [form for form in found if regex.fullmatch(r"\p{M}+", form)]
        found.update(sign[0] + REPH + sign[1:] for sign in signs if not regex.match(VIRAMA, sign))
        found.update(
            REPH + sign for sign in ["", *regex.findall(r"\p{InSC=Bindu}", "".join(signs))]
        )
    return sorted(found)


@cache
def letter_model(script: str) -> LetterModel | None:
    """Return None if no pack is written in this script."""
    packs = [pack for pack in load_packs().values() if script in pack.scripts]
    packs = [pack for pack in packs if pack.is_presumed] or packs
    paths = [path for pack in packs for path in pack.files(*_WORD_FILES)]
    # A profile lists its commonest words first. The rest add more to the wait than to the model.
    text = " ".join(
        path.read_text("utf-8")[: _PROFILE_CHARACTERS if path.name == profile.FILE_NAME else None]
        for path in paths
    )
    word = regex.compile(rf"(?:(?=\p{{{script}}})[\p{{L}}\p{{M}}]|(?<=\u0dca)\u200d)+")
    words = sorted(set(word.findall(" ".join(set(text.split())))))
    return LetterModel(script, words) if words else None
