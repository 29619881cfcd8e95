"""Looks words up in the everyday lists, the glossaries and the stored lexicons."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from anvesh.languages.glossary import ENGLISH, Glossaries
from anvesh.languages.packs import Packs
from anvesh.languages.scripts import LATIN
from anvesh.weights import Weights
from anvesh.wordnet.lookup.inventory import Inventory
from anvesh.wordnet.lookup.synsets import Sense
from anvesh.wordnet.lookup.translation import translate
from anvesh.wordnet.storage.store import Store
from indexer.translation.word_lists import WordLists

# The votes of a glossary and of an everyday list. A stored dictionary has one.
_GLOSSARY, _EVERYDAY = 1.5, 1.3
# The vote that makes a word a known one, and that a syllable needs to count as a word.
_KNOWN, _STANDS_ALONE = 0.45, 0.9

Senses = Mapping[str, Sequence[Sense]]


@dataclass(frozen=True, slots=True)
class Entry:
    """What is listed for one word or phrase."""

    text: str
    lang: str
    concepts: Weights[str]
    # The votes of the stored lexicons, by language.
    stored: Mapping[str, Weights[str]]
    # Whether it is surely a word of its language. If not, its concepts are a guess.
    is_known: bool


class Dictionaries:
    def __init__(self, store: Store, packs: Packs, word_lists: WordLists) -> None:
        self._store, self._packs, self._word_lists = store, packs, word_lists
        self.glossaries = Glossaries(packs, store.forms)
        self.inventory = Inventory(store.database)

    def look_up(
        self, words: Sequence[str], lang: str, to: Sequence[str], senses: Senses | None = None
    ) -> dict[str, Entry]:
        stored = self._stored(words, lang, to, senses)
        return {word: self._entry(word, lang, stored.get(word, {})) for word in words}

    def votes(self, entry: Entry, to: str, *, is_strict: bool = False) -> Weights[str]:
        """With `is_strict`, leave out what was learned for a word's beginning or for a syllable."""
        votes = Weights(entry.stored.get(to, ()))
        if is_strict and (self._is_syllabic(to) or self._is_syllabic(entry.lang)):
            if " " not in entry.text:
                votes = Weights((t, v) for t, v in votes.items() if v >= _STANDS_ALONE or " " in t)
        else:
            learned = self.glossaries.translate(entry.text, entry.lang, to, is_strict=is_strict)
            for text, weight in learned.items():
                votes[text] += _GLOSSARY * weight
        for text, weight in self._word_lists.words(entry.concepts, to).items():
            votes[text] += _EVERYDAY * weight
        return votes

    def is_known(self, word: str, lang: str) -> bool:
        """Whether the packs list it as a word of the language."""
        return bool(self._word_lists.concepts(word, lang)) or self._is_in_glossary(word, lang)

    def related(self, lang: str) -> list[str]:
        """Return the languages that a few words in this one may be mistaken for."""
        if not (pack := self._packs.get(lang)):
            return []
        if LATIN in pack.scripts:
            return list(pack.twins)
        others = (p for p in self._packs.values() if p.is_presumed and p is not pack)
        return [other.tag for other in others if other.scripts[0] == pack.scripts[0]]

    def _entry(self, word: str, lang: str, stored: Mapping[str, Weights[str]]) -> Entry:
        concepts = self._word_lists.concepts(word, lang)
        is_known = (
            bool(concepts)
            or any(vote >= _KNOWN for votes in stored.values() for vote in votes.values())
            or self._is_in_glossary(word, lang)
        )
        pack = self._packs.get(lang)
        if not is_known and pack and pack.spelling.normalise(word) not in pack.false_friends:
            others = (self._word_lists.concepts(word, other) for other in self.related(lang))
            concepts = next(filter(None, others), concepts)
            is_known = bool(concepts)
        if not concepts and " " not in word:
            concepts = self._word_lists.guessed_concepts(word, lang)
        return Entry(word, lang, concepts, stored, is_known)

    def _is_in_glossary(self, word: str, lang: str) -> bool:
        if lang == ENGLISH:
            return False
        learned = self.glossaries.translate(word, lang, ENGLISH, is_strict=True)
        return any(_GLOSSARY * weight >= _KNOWN for weight in learned.values())

    def _is_syllabic(self, lang: str) -> bool:
        return lang in self._packs and self._packs[lang].syllabic

    def _stored(
        self, words: Sequence[str], lang: str, to: Sequence[str], senses: Senses | None
    ) -> Mapping[str, Mapping[str, Weights[str]]]:
        if not self.inventory.has_wordnet(lang):
            senses = {}
            if not self.inventory.has_dictionary(lang):
                return {}
        if not words or not to:
            return {}
        with self._store.database.read() as connection:
            return translate(connection, self._store, words, lang, to, senses)
