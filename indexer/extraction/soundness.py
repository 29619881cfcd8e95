"""Tells real words from the noise that a wrong text layer, or poor OCR, gives.

Some sequences are impossible in a script, such as a vowel sign that begins a
word. And a wrong table often gives letters that are possible but unlikely, which shows in the share
of letter trigrams that the packs' languages never have, or as a common letter that is missing.
"""

import math
import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import IntEnum
from functools import cache
from pathlib import Path

import regex

from anvesh.files.lines import read_entries
from anvesh.languages.scripts import LATIN, UNSPACED, letters_by_script, script_of

TRIGRAMS = Path(__file__).with_name("trigrams")
# Stands for the start or the end of a word in a trigram.
EDGE = "_"
# What PDFium gives for a glyph that the file has no letter for. \x02 is its soft hyphen.
UNMAPPED = r"[\p{Co}\p{Cn}\ufffd\x00\x01\x03-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]"

_INDIC = r"[\u0900-\u0963\u0970-\u0dff]"
_OURS = r"[\u0600-\u06ff\u0900-\u0963\u0970-\u0eff\u1000-\u109f\u1780-\u17ff\uabc0-\uabff]"
_SIGN, _VIRAMA = r"\p{InSC=Vowel_Dependent}", r"\p{InSC=Virama}"
_STRANGER = r"[\u00c0-\u02af\u0370-\u05ff]"
_THAI_MARK = r"[\u0e31\u0e34-\u0e3a\u0e47-\u0e4e\u0eb1\u0eb4-\u0ebc\u0ec8-\u0ecd]"
_IMPOSSIBLE = regex.compile(
    "|".join(
        [
            # A mark with no letter of its script to sit on.
            rf"(?<!{_OURS}|[\u200c\u200d\u25cc])[\p{{M}}&&{_OURS}]",
            # A vowel sign after a vowel. Typists do build some vowels on Devanagari's a.
            rf"[{_INDIC}&&[{_SIGN}{_VIRAMA}\p{{InSC=Bindu}}\p{{InSC=Vowel_Independent}}]--\u0905]{_SIGN}",
            # Malayalam writes a virama after the sign for u.
            rf"[{_INDIC}&&[{_SIGN}{_VIRAMA}\p{{InSC=Bindu}}]--\u0d41]{_VIRAMA}",
            rf"{_OURS}{_STRANGER}|{_STRANGER}{_OURS}|{_INDIC}[\u0300-\u036f]",
            rf"{_INDIC}[A-Za-z0-9#$%&*<=>@^_`{{|}}~\\\u00a1-\u00bf]{{1,2}}{_INDIC}",
            # Thai and Lao: a mark on a vowel, two vowels or tones on a letter, a lone first vowel.
            rf"[\u0e30\u0e32\u0e40-\u0e44\u0eb0\u0eb2\u0ec0-\u0ec4]{_THAI_MARK}",
            r"[\u0e31\u0e34-\u0e39\u0eb1\u0eb4-\u0eb9]{2}|[\u0e48-\u0e4b\u0ec8-\u0ecb]{2}",
            r"[\u0e40-\u0e44\u0ec0-\u0ec4][^\u0e01-\u0e2e\u0e40\u0e81-\u0eae\u0ec0\u0edc-\u0edf\r\n]",
            r"(?<![\u0e01-\u0e4e\n])[\u0e30\u0e32\u0e33]",
            # Khmer and Burmese: a stacker with nothing to stack, or a vowel before a medial.
            r"[\u17d2\u1039][^\u1780-\u17b3\u1000-\u1021]|[\u17b6-\u17c5]{2}",
            r"[\u102b-\u1032][\u1031\u103b-\u103e]",
        ]
    ),
    regex.V1,
)
_ANY_UNMAPPED = regex.compile(UNMAPPED)
_NEVER_TYPED = regex.compile(f"{UNMAPPED}|{_STRANGER}")
_HOLE = regex.compile(
    rf"{UNMAPPED}(?:(?<=[\p{{L}}\p{{M}}].)|(?=[\p{{L}}\p{{M}}]))"
    rf"|({UNMAPPED})(?!\1){UNMAPPED}|[\x00\ufffd\ufffe]{{2}}",
    regex.V1,
)
# Vietnamese letters that a font lacks are drawn later in another, and end up after their line.
_STRAYED = re.compile(r"(?: [\u01a0\u01a1\u01af\u01b0\u1ea0-\u1ef9]{1,2}\b){3}")
# A bullet from a symbol font may touch the first word of its line.
_BULLET = re.compile(r"(?m)^[\uf020-\uf0ff](?![\uf020-\uf0ff])")
_ODDLY_WRITTEN = regex.compile(r"\p{Ll}\p{Lu}|\p{L}[^\p{L}\p{M}'’./\x02-]+\p{L}|[\[{|^~<]\p{L}")

# Impossible sequences and unmapped glyphs, for each letter.
_DOUBTFUL_FAULTS, _GARBLED_FAULTS, _TYPING_SLIPS = 0.003, 0.012, 2
# In Latin text, unmapped glyphs are often only mathematics.
_DOUBTFUL_HOLES, _GARBLED_HOLES = 0.02, 0.1
# How far the share of unknown trigrams exceeds the usual one, beyond what chance explains.
_DOUBTFUL_EXCESS, _GARBLED_FURTHER, _CHANCE, _SURE_TRIGRAMS = 0.035, 0.11, 0.4, 200
# A text is also judged in a further language that has this share of its unknown trigrams.
_EXPLAINED = 0.4
# How often a letter that is missing should have occurred.
_DOUBTFUL_MISSING = 10
# Languages that have no pack, such as Pashto and Russian, look like noise in these scripts.
_SHARED_WIDELY = frozenset({"Arab", "Cyrl"})
# So would many in Latin letters, and code. There a line must be far worse, and such lines many.
_LATIN_UNKNOWN, _LATIN_UNKNOWN_IF_ODD, _ODD_WORDS, _GARBLED_LATIN = 0.5, 0.25, 0.2, 0.08
_LATIN_UNKNOWN_IF_SUSPECT = 0.12
# Prose in plain letters is mostly English or Malay, and most of its words are in small letters.
_PROSE_UNKNOWN, _PROSE_SHARE = 0.075, 0.6
_MIN_LETTERS, _MIN_LATIN_LETTERS = 6, 30


class Verdict(IntEnum):
    SOUND = 0
    # Probably sound, but too short to be sure of, or a little odd.
    LIKELY = 1
    # Names, rare words or another language may explain it. So may a few wrong letters.
    DOUBTFUL = 2
    GARBLED = 3


@dataclass(frozen=True, slots=True)
class Judgement:
    verdict: Verdict
    # For comparing two readings of one page: about the share of trigrams that are wrong.
    noise: float = 0.0
    # The ISO 15924 code of its main script other than Latin, if it has one.
    script: str = ""


@dataclass(frozen=True, slots=True)
class _Model:
    trigrams: frozenset[str]
    # The share of trigrams on a sound page that are not among those.
    usual_unknown: float
    # For each common letter, its least share of the letters in any language of the script.
    letter_shares: Mapping[str, float]


def judge(text: str) -> Judgement:
    """Judge a page or a line. Each script counts by itself, so English hides nothing beside it."""
    text = unicodedata.normalize("NFC", _BULLET.sub(" ", text).replace("\xad", ""))
    letters = letters_by_script(text)
    total, latin = letters.total(), letters.pop(LATIN, 0)
    holes = len(_HOLE.findall(text)) if _ANY_UNMAPPED.search(text) else 0
    scripts = [script for script, _ in letters.most_common() if _model(script)]
    script = scripts[0] if scripts and letters[scripts[0]] >= min(_MIN_LETTERS, latin) else ""
    if script:
        faults = holes + len(_IMPOSSIBLE.findall(text))
        by_faults = _by_faults(faults, letters.total(), _DOUBTFUL_FAULTS, _GARBLED_FAULTS)
        found = [
            by_faults,
            *(_by_letters(text, s) for s in scripts if s == script or letters[s] > 99),
        ]
    else:
        found = [_by_faults(holes, total + holes, _DOUBTFUL_HOLES, _GARBLED_HOLES)]
        if strayed := 0 if text.isascii() else len(_STRAYED.findall(text)):
            found.append(_by_faults(3 * strayed, total, _DOUBTFUL_FAULTS, _GARBLED_FAULTS))
    if latin >= _MIN_LATIN_LETTERS:
        found.append(_by_latin_words(text, total))
    return Judgement(max(j.verdict for j in found), sum(j.noise for j in found), script)


def has_only_slips(text: str) -> bool:
    """Whether all that is wrong is a word or two with a misplaced sign, as typists leave them."""
    words = text.split()
    right = [word for word in words if not _IMPOSSIBLE.search(word)]
    if not 0 < len(words) - len(right) <= _TYPING_SLIPS or _NEVER_TYPED.search(text):
        return False
    return judge(" ".join(right)).verdict <= Verdict.LIKELY


def is_gibberish(line: str, *, is_suspect: bool = False) -> bool:
    """Whether the Latin letters of a line spell no words, as those of a legacy font do not."""
    unknown, count = _unknown_trigrams(words_in(line, LATIN), LATIN)
    if is_suspect:
        return unknown > _LATIN_UNKNOWN_IF_SUSPECT * count or not count
    if unknown < 3 or unknown <= _LATIN_UNKNOWN_IF_ODD * count:
        return False
    tokens = [t for t in line.split() if "://" not in t and "@" not in t[2:-5]]
    odd = sum(bool(_ODDLY_WRITTEN.search(token)) for token in tokens)
    if odd > _ODD_WORDS * len(tokens):
        return True
    # Abbreviations are not words either, but they are short.
    is_abbreviations = line.isupper() and count < 6 * len(tokens)
    return len(tokens) > 2 and unknown > _LATIN_UNKNOWN * count and not is_abbreviations


def words_in(text: str, script: str) -> set[str]:
    """Return the distinct words in `script`, or its runs of letters if it has no spaces."""
    return set(_letters(script).findall(text.lower().replace("\u200c", "").replace("\u200d", "")))


def trigrams_of(words: Iterable[str], script: str) -> list[str]:
    if script not in UNSPACED:
        words = [f"{EDGE}{word}{EDGE}" for word in words]
    return [word[start : start + 3] for word in words for start in range(len(word) - 2)]


def _by_faults(faults: int, letters: int, doubtful: float, garbled: float) -> Judgement:
    rate = faults / (letters or 1)
    if rate <= doubtful:
        return Judgement(Verdict.SOUND, 3 * rate)
    if faults <= _TYPING_SLIPS:
        return Judgement(Verdict.LIKELY if rate <= garbled else Verdict.DOUBTFUL, 3 * rate)
    return Judgement(Verdict.GARBLED if rate > garbled else Verdict.DOUBTFUL, 3 * rate)


def _by_letters(text: str, script: str) -> Judgement:
    model, words = _model(script), words_in(text, script)
    unknown, count = _unknown_trigrams(words, script)
    if not (model and count):
        return Judgement(Verdict.SOUND)
    found = _by_model(model, words, unknown, count, script)
    if found.verdict < Verdict.DOUBTFUL or not unknown:
        return found
    trigrams = trigrams_of(words, script)
    for further in _further_models(script):
        explained = sum(map(further.trigrams.__contains__, trigrams))
        if explained >= _EXPLAINED * unknown:
            other = _by_model(further, words, unknown - explained, count, script)
            found = min(found, other, key=lambda each: (each.verdict, each.noise))
    return found


def _by_model(model: _Model, words: set[str], unknown: int, count: int, script: str) -> Judgement:
    excess = (unknown - _CHANCE * math.sqrt(count)) / count - model.usual_unknown
    # A wrong table often gives one letter for another, which then is missing from the page.
    letters = "".join(words)
    expected = ((letter, share * len(letters)) for letter, share in model.letter_shares.items())
    missing = max((n for letter, n in expected if letters.count(letter) < n / 10), default=0)
    # The fewer trigrams a script's model knows, the more it varies between sound pages.
    doubtful = _DOUBTFUL_EXCESS + 1.3 * model.usual_unknown
    if excess > doubtful + _GARBLED_FURTHER and script not in _SHARED_WIDELY:
        verdict = Verdict.GARBLED
    elif excess > doubtful or missing > _DOUBTFUL_MISSING:
        verdict = Verdict.DOUBTFUL
    else:
        is_sure = (
            excess < 0.7 * doubtful and missing < _DOUBTFUL_MISSING / 2 and count > _SURE_TRIGRAMS
        )
        verdict = Verdict.SOUND if is_sure else Verdict.LIKELY
    return Judgement(verdict, max(0, unknown / count - model.usual_unknown))


def _by_latin_words(text: str, letters: int) -> Judgement:
    unknown, count = _unknown_trigrams(words_in(text, LATIN), LATIN)
    if unknown < _GARBLED_LATIN / 2 * count:
        return Judgement(Verdict.SOUND)
    lines = filter(is_gibberish, text.splitlines())
    gibberish = sum(letters_by_script(line)[LATIN] for line in lines)
    if gibberish >= max(_MIN_LATIN_LETTERS, _GARBLED_LATIN * letters):
        return Judgement(Verdict.GARBLED, gibberish / letters)
    tokens = [token.rstrip(".,:;") for token in text.split()]
    small = [token for token in tokens if token.isalpha() and token.islower()]
    if len(small) > _PROSE_SHARE * len(tokens) and "".join(small).isascii():
        unknown, count = _unknown_trigrams(set(small), LATIN)
        if count > _SURE_TRIGRAMS and unknown > _PROSE_UNKNOWN * count:
            return Judgement(Verdict.DOUBTFUL, unknown / count)
    return Judgement(Verdict.LIKELY if gibberish else Verdict.SOUND, gibberish / letters)


def _unknown_trigrams(words: Iterable[str], script: str) -> tuple[int, int]:
    model, trigrams = _model(script), trigrams_of(words, script)
    known = sum(map(model.trigrams.__contains__, trigrams)) if model else len(trigrams)
    return len(trigrams) - known, len(trigrams)


@cache
def _letters(script: str) -> re.Pattern[str]:
    codes = (*range(0x2000), *range(0x2D30, 0x2D80), *range(0xABC0, 0xAC00))
    return re.compile(f"[{''.join(c for c in map(chr, codes) if script_of(c) == script)}]+")


@cache
def _model(script: str) -> _Model | None:
    return _read_model(path) if (path := TRIGRAMS / f"{script}.txt").exists() else None


@cache
def _further_models(script: str) -> list[_Model]:
    """Each has the trigrams that one language adds. In one model they would let more noise pass."""
    return [_read_model(path) for path in sorted(TRIGRAMS.glob(f"{script}-*.txt"))]


def _read_model(path: Path) -> _Model:
    (usual,), shares, *rows = (entry.split() for _, entry in read_entries(path))
    return _Model(
        frozenset([start + end for start, ends in rows for end in ends]),
        float(usual),
        {share[0]: float(share[1:]) for share in shares},
    )
