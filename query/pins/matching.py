"""Finds the pins whose query has the same words as a reader's, in any form and order.

Both are reduced to keys, which are sets of stems. A short query's language is a guess, so they are
compared in the pin's language and in the query's. Each side loses only the stop words of its own
language or of the pin's: Marathi कर (tax) is a stop word in Hindi.
"""

from collections.abc import Collection, Iterator, Sequence
from functools import cache, cached_property
from itertools import product

from anvesh.languages.packs import Packs
from anvesh.languages.scripts import LATIN, UNSPACED, main_script
from anvesh.languages.sounds.matching import SoundIndex
from indexer.solr.analysis import Analyser, Token
from query.pins.store import Pin

# A stemmer cuts some words that have no suffix, so a word may be the stem of its other forms. In a
# query of up to so many words, each is tried both stemmed and whole.
_TRIED_WHOLE = 4

_Key = frozenset[str]


class PinIndex:
    """The pins are analysed in a language when a query first needs that."""

    def __init__(self, pins: Sequence[Pin], packs: Packs, analyser: Analyser) -> None:
        self.pins, self.packs, self._analyser = pins, packs, analyser
        self._langs = {pin.lang for pin in pins}
        self._by_key = cache(self._file_pins)

    def find(self, texts: Collection[str], langs: Sequence[str]) -> list[Pin]:
        """Return the pins for any of a query's spellings. `langs` has its likeliest first."""
        found: set[Pin] = set()
        for text, lang in product(texts, self._langs.union(langs)):
            filed = self._by_key(lang, only_its_own=True) if lang in self._langs else {}
            for key in self._keys(text, lang, lang) if filed else ():
                found.update(filed.get(key, ()))
            if lang in langs:
                filed = self._by_key(lang, only_its_own=False)
                for key in self._keys(text, lang, langs[0]):
                    found.update(filed.get(key, ()))
        return sorted(found, key=lambda pin: (-pin.pinned_at, pin.key))

    @cached_property
    def sounds(self) -> list[SoundIndex]:
        """The pins' words in each script that readers romanise. No page need have them."""
        by_script: dict[str, dict[str, int]] = {}
        for pin in self.pins:
            for token in self._analyser.tokens(pin.read_as, pin.lang):
                if (script := main_script(token.text)) and script not in {LATIN, *UNSPACED}:
                    by_script.setdefault(script, {})[token.text] = 1
        return [SoundIndex(words) for words in by_script.values()]

    def _file_pins(self, lang: str, *, only_its_own: bool) -> dict[_Key, list[Pin]]:
        filed: dict[_Key, list[Pin]] = {}
        pack = self.packs.get(lang)
        for pin in (pin for pin in self.pins if pin.lang == lang or not only_its_own):
            texts = {pin.query, pin.read_as}
            keys = {key for text in texts for key in self._keys(text, lang, pin.lang)}
            if pack and pack.loose == "accents":
                bare = {t.normal: "".join(t.loose) for t in self._analyser.tokens(pin.query, lang)}
                keys |= {frozenset(bare.get(word, word) for word in key) for key in keys}
            for key in keys:
                filed.setdefault(key, []).append(pin)
        return filed

    def _keys(self, text: str, lang: str, stop_lang: str) -> Iterator[_Key]:
        tokens, empty = self._analyser.tokens(text, lang), self._stop_words(text, stop_lang)
        kept = [token for token in tokens if token.text not in empty]
        for words in (tokens, kept) if 0 < len(kept) < len(tokens) else (tokens,):
            yield from _forms(words)
        if not empty and not any(map(str.isdecimal, text)):  # "wi-fi" is "wifi"; 1.2 is not 12.
            yield frozenset(["".join(token.normal for token in tokens)])

    def _stop_words(self, text: str, lang: str) -> set[str]:
        pack = self.packs.get(lang)
        tokens = self._analyser.tokens(text, lang)
        return {t.text for t in tokens if pack and pack.is_stop_word(t.text, t.normal, text)}


def _forms(words: Sequence[Token]) -> Iterator[_Key]:
    is_short = len(words) <= _TRIED_WHOLE
    return map(frozenset, product(*({w.stem, w.normal} if is_short else {w.stem} for w in words)))
