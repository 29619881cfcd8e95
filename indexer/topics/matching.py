"""Finds the keyword that a term is a form or another spelling of."""

import unicodedata
from collections import defaultdict
from collections.abc import Collection

from anvesh.languages.forms import Forms
from anvesh.languages.pack import Pack
from anvesh.languages.scripts import LATIN

ANY_ENDING = "*"

# A keyword with this many letters is known with any ending. A shorter one needs the stemmer's word.
_LONG, _LONG_IN_LATIN, _LONGEST_LATIN_ENDING = 5, 7, 3
_OPENING = 3
_REMEMBERED_TERMS = 100_000

# Devanagari and its eight sisters have each letter at the same place in their blocks.
_BLOCKS = range(0x900, 0xD80, 0x80)


def _in_each_script(devanagari: str) -> str:
    return "".join(chr(block + ord(letter) - 0x900) for block in _BLOCKS for letter in devanagari)


_VIRAMAS = _in_each_script("\u094d")
_DERIVING = "ey" + _in_each_script("\u093e\u0940\u0942ई")
_VOWEL_SIGNS = _in_each_script("".join(map(chr, range(0x93E, 0x94D))))
_I, _U = _in_each_script("\u093f\u0940"), _in_each_script("\u0941\u0942")
# What a last vowel may become before an ending. Mostly i, u and Tamil's ai stay, or join the next
# letter: हिंदू (Hindu) never becomes हिंदी (Hindi).
# Dravidian endings replace a short u, and Telugu's an i.
_BECOMES = (
    {"y": "yi", "\u0bc8": "\u0bc8"}
    | dict.fromkeys(_I, _I + _VIRAMAS + "ు")
    | {sign: _U + _VIRAMAS for sign in _U if sign not in "\u0bc1\u0c41\u0cc1\u0d41"}
)
# An outline lacks what writers of loans and names disagree on: viramas, the length and openness
# of vowels, and the kind of s, n and l.
_OUTLINE = str.maketrans(
    _in_each_script("\u0940\u0942\u0945\u0946\u0948\u0949\u094a\u094cईऊऎऑऒशषणळ"),
    _in_each_script("\u093f\u0941\u0947\u0947\u0947\u094b\u094b\u094bइउएओओससनल"),
    _VIRAMAS,
)


class Matcher(dict[str, str]):
    """The keyword of each term, or an empty string. A term that was seen runs no Python code."""

    def __init__(self, keywords: Collection[str], pack: Pack | None) -> None:
        self._keywords, self._pack, forms = keywords, pack, Forms(pack)
        # Terms are normalised already, unless the pack has spellings of its own.
        is_normal = pack and pack.has_stem_rules and pack.spells_as_scripts
        self._stem = forms.stem if is_normal else forms.root
        self._by_beginning: dict[str, list[str]] = defaultdict(list)
        self._by_outline: dict[str, str] = {}
        inflects, is_latin = bool(pack and not pack.loose), not pack or LATIN in pack.scripts
        for keyword in keywords:
            may_inflect = inflects and (is_latin or not keyword.isascii())
            if " " not in keyword and (may_inflect or keyword.endswith(ANY_ENDING)):
                self._add(keyword)
        # The lengths of the beginnings that have the same first letters, the longest first.
        self._openings: dict[str, dict[int, None]] = defaultdict(dict)
        for start in sorted(self._by_beginning, key=len, reverse=True):
            self._openings[start[:_OPENING]][len(start)] = None
        self._outline_openings = {outline[:_LONG] for outline in self._by_outline}

    def _add(self, keyword: str) -> None:
        start = beginning(keyword)
        self._by_beginning[start].append(keyword)
        if keyword[-1] in _VIRAMAS:  # An ending may replace the consonant: படம், படத்தை (film).
            self._by_beginning[start[:-1]].append(keyword)
        if _is_indic(start) and len(outline := start.translate(_OUTLINE)) >= _LONG:
            self._by_outline.setdefault(outline, keyword)

    def __missing__(self, term: str) -> str:
        if len(self) > _REMEMBERED_TERMS:
            self.clear()
        keyword = ""
        if term in self._keywords:
            keyword = term
        else:  # Most terms are ruled out by their first letters.
            if term[:_OPENING] in self._openings:
                keyword = self._inflected(term)
            if not keyword and self._by_outline and len(term) >= _LONG:
                keyword = self._respelt(term)
            if keyword and self._pack and not self._pack.is_content_word(term):
                keyword = ""
        self[term] = keyword
        return keyword

    def _inflected(self, term: str) -> str:
        """Return the longest keyword that the term is a form of."""
        for end in self._openings[term[:_OPENING]]:
            for keyword in self._by_beginning.get(term[:end], ()):
                if _OPENING <= end <= len(term) and self._is_form(term, keyword, end):
                    return keyword
        return ""

    def _is_form(self, term: str, keyword: str, shared: int) -> bool:
        if keyword.endswith(ANY_ENDING):
            return True
        if _is_other_word(term, keyword, shared):
            return False
        if term.isascii():
            is_long = shared >= _LONG_IN_LATIN and len(term) - shared <= _LONGEST_LATIN_ENDING
        else:
            is_long = len(term[:shared].translate(_OUTLINE)) >= _LONG and shared >= len(keyword) - 1
        return is_long or self._stem(term) == self._stem(keyword)

    def _respelt(self, term: str) -> str:
        """Return the longest keyword whose outline begins the term's."""
        outline = term.translate(_OUTLINE)
        if outline[:_LONG] in self._outline_openings:
            for end in range(len(outline), _LONG - 1, -1):
                if keyword := self._by_outline.get(outline[:end]):
                    lacks_vowel = end == len(outline) and keyword[-1] in _VOWEL_SIGNS
                    return "" if lacks_vowel and term[-1] not in _VIRAMAS else keyword
        return ""


def beginning(keyword: str) -> str:
    """Return what the keyword's forms begin with: all but a last vowel, which may change."""
    is_vowel = keyword[-1] in "eyہاےی" or unicodedata.category(keyword[-1]).startswith("M")
    return keyword[:-1] if keyword.endswith(ANY_ENDING) or (is_vowel and keyword[3:]) else keyword


def _is_other_word(term: str, keyword: str, shared: int) -> bool:
    """Stemmers cut vowels that tell words apart. The two begin with `shared` letters."""
    last, ending = keyword[-1], term[shared:]
    if shared < len(keyword):
        if not ending:  # Endings replace a last vowel: party is not part.
            return last.isascii() or last in _VOWEL_SIGNS
        if ending[0] not in _BECOMES.get(last, ending):
            return True
    # A bare vowel makes a new word: fir and fire, चर्च (church) and चर्चा (talk).
    return term[:-1] == keyword and term[-1] in _DERIVING


def _is_indic(word: str) -> bool:
    return bool(word) and _BLOCKS.start <= ord(word[0]) < _BLOCKS.stop
