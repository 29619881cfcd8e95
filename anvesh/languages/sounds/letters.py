"""Transliterates any of our scripts into one alphabet, and makes a rough phonetic key."""

import re
import string
import unicodedata
from functools import cache
from pathlib import Path

# The vowel that a consonant carries when no other is written. In Urdu it stands for any short one.
INHERENT = "ऄ"

_DEVANAGARI, _SINHALA, _BLOCK = 0x900, 0xD80, 0x80
_WITH_NUKTA = {unicodedata.normalize("NFD", chr(code)): chr(code) for code in range(0x958, 0x960)}
_CONSONANT = "[क-ह\u0958-\u095f]"
_BARE = re.compile(f"(?<={_CONSONANT})(?![\u093e-\u094d])|(?<=[ب-غف-نٹ-ھہ])(?![اآویےھ]|$)")
_WRITTEN_FIRST = re.compile("([เ-ไເ-ໄ])(.)")
# In Bengali and Odia this letter says j, unless it has a dot or follows another consonant.
_SAYS_J = re.compile("(?<![\u09cd\u0b4d])[\u09af\u0b2f](?![\u09bc\u0b3c])")
_UNHEARD = re.compile("[\u0300-\u036f\u093c\u094d\u064b-\u065f\u0670\u200b-\u200d'’]")

# A family of sounds, in capitals, then its member. A substitution within one costs half.
_SOUNDS = {
    "Kk": "kqकख\u0958\u0959کكقخڪ",
    "Kg": "gगघ\u095aگغڳ",
    "Sc": "cचछچڇ",
    "Sj": "jzजझ\u095bجزذضظژڄ",
    "Ss": "sशषसسشصث",
    "Tt": "tटठतथتٹطٽٺٿ",
    "Td": "dडढदध\u095c\u095dدڈڑڌڏڊڍڙ",
    "Pp": "pfपफ\u095eپفڦ",
    "Pb": "bबभبٻڀ",
    "Pv": "vwवV",
    "Nn": "nङञणनऩंँنںڻڃڱ",
    "Nm": "mमم",
    "Rr": "rरऱऋृر",
    "Ll": "lलळऴل",
    "h": "hहःहحہهۃ",
    "i": "eiyय\u095fइईएऐऎऍिीेैॆॅیيےئێؠۍ",
    "u": "ouउऊओऔऒऑुूोौॊॉوؤۆۄ",
}
_KEYS = {ord(letter): sound for sound, letters in _SOUNDS.items() for letter in letters}
_SPELT = {
    "tio": "sh", "ch": "c", "ck": "k", "ph": "f", "x": "ks", "zh": "l", "ght": "t", "wh": "w",
}  # fmt: skip
_SPELLING = re.compile(
    "|".join([*_SPELT, "(c(?=[eiy]))", "(c)", "((?<=[aeo])w(?![aeiou]))", "(^و|و(?=[ای]))"])
)
_SPELT_BY_GROUP = ("", "s", "k", "u", "V")
_SILENT = re.compile("(?<=[^aeiou])h|a")
_UNKEYED = re.compile("[^0-9A-Za-z]")
_DOUBLED = re.compile("([A-Z][a-z]|[hiu])\\1+")
_FAMILIES = str.maketrans("", "", string.ascii_lowercase + string.digits)
_REPEATED = re.compile("(.)\\1+")
# English letters that may be said otherwise than `key` takes them: gem, school, nature, card, sign.
_ALSO_SAID = [
    (re.compile(written), said)
    for written, said in (
        ("d?g(?=[eiy])", "j"),
        ("ch", "k"),
        ("t(?=u[ar]|ia)", "ch"),
        ("(?<=[aeiou])r(?![aeiouy])", ""),
        ("^[kp](?=[ns])|g(?=n)|gh|(?<=m)b$|(?<=a)l(?=[kfm])|t(?=ch)|(?<=s)t(?=[el][ne]$)", ""),
        ("ng$", "n"),
        # As Indonesian and Malay have them: kalibrasi, proyektor.
        ("[st]ion$", "si"),
        ("(?<=[aeiou])j", "y"),
    )
]


def units(word: str) -> str:
    """Return one character for each sound. Latin letters lose their accents, and stay Latin."""
    word = word.lower()
    if word.isascii():
        return word.replace("'", "")
    listed, letters = _table()
    word = _SAYS_J.sub("ज", _WRITTEN_FIRST.sub(r"\2\1", word))
    word = listed.sub(lambda found: letters[found[0]], word).translate(_by_offset())
    word = unicodedata.normalize("NFD" if word < "\u0300" else "NFC", word).replace("đ", "d")
    if "\u093c" in word:
        for apart, together in _WITH_NUKTA.items():
            word = word.replace(apart, together)
    return _UNHEARD.sub("", _BARE.sub(INHERENT, word.replace("\u093c", "")))


def key(sounds: str) -> str:
    """Return the phonetic key: `units` without the distinctions that writers disagree on."""
    spelt = _SPELLING.sub(lambda m: _SPELT.get(m[0]) or _SPELT_BY_GROUP[m.lastindex or 0], sounds)
    return _DOUBLED.sub(r"\1", _UNKEYED.sub("", _SILENT.sub("", spelt).translate(_KEYS)))


def skeleton(phonetic_key: str) -> str:
    """Return the families of a key's consonants, which a word keeps when it is borrowed."""
    return _REPEATED.sub(r"\1", phonetic_key.replace("Pv", "").translate(_FAMILIES))


def skeletons(word: str, phonetic_key: str) -> list[str]:
    """Return a word's `skeleton`, and those of the other ways in which it may be said."""
    # Bengali, Assamese and Odia write v as b.
    found = [skeleton(phonetic_key), skeleton(phonetic_key.replace("Pv", "Pb"))]
    if word.isascii():
        others = (written.sub(said, word) for written, said in _ALSO_SAID)
        found += [skeleton(key(other)) for other in others if other != word]
    return list(dict.fromkeys(filter(None, found)))


@cache
def _by_offset() -> dict[int, int]:
    return {code: _DEVANAGARI + code % _BLOCK for code in range(_DEVANAGARI, _SINHALA)}


@cache
def _table() -> tuple[re.Pattern[str], dict[str, str]]:
    letters: dict[str, str] = {}
    for line in Path(__file__).with_suffix(".txt").read_text("utf-8").splitlines():
        if line and not line.startswith("#"):
            sound, *written = line.split()
            letters |= dict.fromkeys(written, sound.strip("-"))
    longer = [written for written in letters if len(written) > 1]
    return re.compile("|".join([*longer, f"[{''.join(letters.keys() - longer)}]"])), letters
