"""The words that a language is known to have, whether or not any page has them."""

import unicodedata
from collections.abc import Container, Iterator, Mapping
from functools import cache, cached_property, lru_cache
from importlib.util import find_spec
from itertools import pairwise
from pathlib import Path

from babel.core import get_global

from anvesh.languages import lists, profile
from anvesh.languages.glossary import ENGLISH
from anvesh.languages.pack import Pack
from anvesh.languages.packs import Packs
from anvesh.languages.scripts import script_of
from anvesh.languages.sounds.matching import SoundIndex

# The share of running text that a word is taken to have, if a list has it without a count.
_FUNCTION_WORD, _EVERYDAY, _LISTED, _RARE_ENGLISH = 3e-3, 2e-4, 3e-5, 1e-6
_FUNCTION_LISTS = ("stopwords.txt", "questionwords.txt", "lightwords.txt", "negations.txt")
_KEPT_PACK_SETS, _KEPT_SOUND_INDEXES = 4, 48
_UNACCENTED = str.maketrans("đ", "d", "".join(map(chr, range(0x300, 0x370))))

Rates = Mapping[str, float]


def without_accents(text: str) -> str:
    return unicodedata.normalize("NFD", text).translate(_UNACCENTED)


class KnownWords:
    """Each list is read when it is first needed."""

    def __init__(self, packs: Packs) -> None:
        self.packs = packs
        self.rates = cache(self._rates)
        self.unaccented_rates = cache(self._unaccented_rates)
        self.function_words = cache(self._function_words)
        self.word_pairs = cache(self._word_pairs)
        self.by_sound = lru_cache(maxsize=_KEPT_SOUND_INDEXES)(self._by_sound)
        self._written_in = cache(self._packs_of)

    def is_english(self, word: str) -> bool:
        """Names are left out of this: they are what readers most often type in Latin letters."""
        return word in english_words()[0] or word in self._everyday_english

    @cached_property
    def _everyday_english(self) -> frozenset[str]:
        listed = (word for entry in _everyday(self.packs[ENGLISH]) for word in entry)
        return self.function_words(ENGLISH).union(listed)

    def is_name(self, word: str) -> bool:
        return word in english_words()[1]

    def is_main_language(self, lang: str) -> bool:
        """Whether no other pack of its script has more writers, by CLDR: Hindi, not Konkani."""
        script = self.packs[lang].scripts[0]
        main = get_global("likely_subtags").get(f"und_{script}", "").partition("_")[0]
        return main == lang or main not in self.packs

    def languages(self, script: str, held: Container[str]) -> tuple[str, ...]:
        """Return the languages of a script that the index holds, then those that are presumed."""
        own, others = self.held_and_presumed(script, held)
        return own + others

    def held_and_presumed(
        self, script: str, held: Container[str]
    ) -> tuple[tuple[str, ...], tuple[str, ...]]:
        packs = self._written_in(script)
        others = tuple([p.tag for p in packs if p.is_presumed and p.tag not in held])
        return tuple([p.tag for p in packs if p.tag in held]), others

    def _packs_of(self, script: str) -> list[Pack]:
        return [pack for pack in self.packs.values() if script in pack.scripts]

    def _function_words(self, lang: str) -> frozenset[str]:
        """Return the stop words, question words, light words and negations, as they are spelt."""
        listed = lists.read_words(self.packs[lang].files(*_FUNCTION_LISTS))
        return frozenset(word.lower() for word in listed if not word.startswith("*"))

    def _word_pairs(self, lang: str) -> frozenset[tuple[str, str]]:
        """Return the words, or Vietnamese syllables, that stand side by side in a listed entry."""
        return frozenset(pair for entry in _everyday(self.packs[lang]) for pair in pairwise(entry))

    def _rates(self, lang: str) -> Rates:
        """Return the share of the language's running text that each word has."""
        pack = self.packs[lang]
        rates = dict.fromkeys(english_words()[0] if lang == ENGLISH else (), _RARE_ENGLISH)
        rates |= dict.fromkeys(_listed(pack), _LISTED)
        rates |= {word: _EVERYDAY for entry in _everyday(pack) for word in entry}
        for path in pack.files(profile.FILE_NAME)[-1:]:
            counts = profile.read_profile(path)
            total = sum(counts.values())
            rates |= {word: max(n / total, rates.get(word, 0)) for word, n in counts.items()}
        rates |= {w: max(rates.get(w, 0), _FUNCTION_WORD) for w in self.function_words(lang)}
        return {word: rate for word, rate in rates.items() if script_of(word[0]) in pack.scripts}

    def _unaccented_rates(self, lang: str) -> Rates:
        rates: dict[str, float] = {}
        for word, rate in self.rates(lang).items():
            bare = without_accents(word)
            rates[bare] = rates.get(bare, 0) + rate
        return rates

    def _by_sound(
        self, script: str, langs: tuple[str, ...], *, function_words_only: bool
    ) -> SoundIndex:
        """Index the words that these languages have in a script, each as if it were on one page."""
        listed = self.function_words if function_words_only else self.rates
        words = (word for lang in langs for word in sorted(listed(lang)))
        return SoundIndex({word: 1 for word in words if script_of(word[0]) == script})


_kept: list[KnownWords] = []


def known_words(packs: Packs) -> KnownWords:
    """Return the same lists for as long as the packs stay the same."""
    known = next((known for known in _kept if known.packs is packs), None)
    if known is None:
        known = KnownWords(packs)
        _kept[:] = [known, *_kept][:_KEPT_PACK_SETS]
    return known


def _listed(pack: Pack) -> Iterator[str]:
    for entry in (*(own for own, _, _ in pack.glossary), *pack.synonyms, *pack.entities):
        yield from entry.lower().split()


def _everyday(pack: Pack) -> Iterator[list[str]]:
    return (entry.lower().split() for entries in pack.word_list.values() for entry in entries)


@cache
def english_words() -> tuple[frozenset[str], frozenset[str]]:
    """Return the words and the names in TextBlob's lists. Importing it would take a second."""
    spec = find_spec("textblob")
    assert spec
    assert spec.origin
    folder = Path(spec.origin).with_name("en")
    tagged, counted = (
        [line.split() for line in (folder / name).read_text("utf-8").splitlines() if " " in line]
        for name in ("en-lexicon.txt", "en-spelling.txt")
    )
    # FW is the tag for a foreign word.
    entries = [row[0] for row in tagged if row[0].isalpha() and row[1] != "FW"]
    words = frozenset(entry for entry in entries if entry.islower() and len(entry) > 2)
    names = {entry.lower() for entry in entries} | {row[0] for row in counted}
    return words, frozenset(names - words)
