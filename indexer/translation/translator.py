"""Weighs and combines the ways to translate a word.

A page must have every keyword, so a keyword gets only its few sure translations. A word of a
sentence gets every likely one.
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace

from anvesh.languages.glossary import ENGLISH
from anvesh.languages.packs import Packs
from anvesh.languages.scripts import LATIN, main_script
from anvesh.languages.sounds.loans import english_spelling_of
from anvesh.languages.sounds.romanising import romanising_of
from anvesh.weights import Weights
from anvesh.wordnet.storage.store import Store
from indexer.solr.analysis import Analyser
from indexer.solr.client.core import Core
from indexer.solr.vocabularies import Vocabularies
from indexer.translation.by_sound import SoundMatcher
from indexer.translation.dictionaries import Dictionaries, Entry
from indexer.translation.renderings import Renderer, TranslatedTerm, Way, merged
from indexer.translation.word_lists import WordLists

__all__ = ["Original", "TranslatedTerm", "Translator", "Way"]

# For a word of a sentence: how many listed translations are tried, how many of all kinds are kept,
# and the least weight.
_LISTED, _KEPT, _LEAST_WEIGHT = 10, 6, 0.12
# The same for a keyword.
_SURE_LISTED, _SURE_KEPT, _SURE_WEIGHT = 8, 3, 0.6
# A vote is measured against the best, or against this if that is less. A keyword's translation
# needs half of that, or the vote that is enough whatever the others have.
_FULL_VOTE, _ENOUGH_VOTES = 0.7, 0.8
# A word as it stands, in a language with the same script: a near twin, a neighbour, any in Latin.
_TWIN, _NEIGHBOUR, _STRANGER = 1.0, 0.85, 0.6
# A shorter word of a language of syllables is one of its own, even if English has it too.
_FOREIGN_LETTERS = 4


@dataclass(frozen=True, slots=True)
class Original:
    entry: Entry
    stem: str
    # Other ways in which the reader may find it written, such as the Latin letters they typed.
    aliases: tuple[str, ...] = ()


class Translator:
    def __init__(self, core: Core, store: Store, packs: Packs) -> None:
        self._packs = packs
        analyser = Analyser(core, packs, stems_only=True)
        self.vocabularies = Vocabularies(core, store.home.path / "solr" / "vocabularies")
        self.word_lists = WordLists(packs, analyser)
        self.dictionaries = Dictionaries(store, packs, self.word_lists)
        self.glossaries = self.dictionaries.glossaries
        renderer = Renderer(packs, analyser, self.vocabularies)
        self.rendering = renderer.render
        self._sounds = SoundMatcher(packs, self.vocabularies, renderer, self.dictionaries.is_known)

    def warm_up(self, langs: Collection[str]) -> None:
        """Load now the tables and lists that the first searches in these languages would."""
        packs = [self._packs[lang] for lang in langs if lang in self._packs]
        self.vocabularies.warm_up(langs, [pack.tag for pack in packs if pack.loose])
        for lang in {ENGLISH, *langs}:
            self.dictionaries.is_known("_", lang)  # A word that no list has is sought in them all.
            self.glossaries.translate("_", ENGLISH, lang)
        for pack in packs:
            for word in (word for words in pack.word_list.values() for word in words):
                self.rendering(word, pack.tag, 1.0, Way.DICTIONARY)
        for script in {script for pack in packs for script in pack.scripts} - {LATIN}:
            romanising_of(script)
            english_spelling_of(script)

    def listed(
        self, words: Sequence[str], lang: str, to: Sequence[str]
    ) -> dict[str, dict[str, Weights[str]]]:
        """Return what the wordnets, dictionaries and lists say, whatever the index holds."""
        return {
            word: {other: self.dictionaries.votes(entry, other).best(_LISTED) for other in to}
            for word, entry in self.dictionaries.look_up(words, lang, to).items()
        }

    def translate_keyword(self, word: Original, to: str) -> list[TranslatedTerm]:
        """Return its sure renderings, the surest first."""
        entry = word.entry
        votes = self.dictionaries.votes(entry, to, is_strict=True).best(_SURE_LISTED)
        # The best vote counts even if no page has its word: the lesser ones are no stand-ins.
        top = max([_FULL_VOTE, *votes.values()])
        listed: dict[tuple[str, ...], TranslatedTerm] = {}
        for text, vote in votes.items():
            if vote < min(top / 2, _ENOUGH_VOTES) or len(listed) == _SURE_KEPT:
                break
            weight = max((vote / top) ** 0.5, _SURE_WEIGHT)
            if found := self.rendering(text, to, weight, Way.DICTIONARY):
                listed.setdefault(found.stems, found)
        same = [found for found in self._as_it_stands(word, to) if self._is_shared(found, entry)]
        offered = [*listed.values(), *same]
        # The everyday lists have their words' loans too, though not in every spelling.
        is_everyday = entry.is_known and bool(self.word_lists.words(entry.concepts, to))
        is_settled = is_everyday and (bool(listed) or entry.lang != ENGLISH)
        if not same and not is_settled and self._may_be_borrowed(entry, to):
            # English lends its words whatever they mean.
            is_known = bool(listed) or is_everyday or (entry.is_known and entry.lang != ENGLISH)
            offered += self._sounds.loans(entry.text.lower(), word.stem, to, is_known=is_known)
        return merged(offered, _SURE_KEPT, _SURE_WEIGHT)

    def translate_in_sentence(self, word: Original, to: str) -> list[TranslatedTerm]:
        """Return its likely renderings, the surest first."""
        entry = word.entry
        votes = self.dictionaries.votes(entry, to).best(_LISTED)
        offered = [*self._by_votes(votes, to), *self._as_it_stands(word, to)]
        if self._is_spoken_word(entry, to):
            sure = max((rendering.weight for rendering in offered), default=0.0)
            offered += self._sounds.akin(entry.text, word.stem, to, sure)
        return merged(offered, _KEPT, _LEAST_WEIGHT)

    def _by_votes(self, votes: Weights[str], lang: str) -> list[TranslatedTerm]:
        held: dict[tuple[str, ...], TranslatedTerm] = {}
        for text, weight in votes.items():
            if found := self.rendering(text, lang, weight, Way.DICTIONARY):
                known = held.get(found.stems)
                held[found.stems] = replace(known, weight=known.weight + weight) if known else found
        top = max([_FULL_VOTE, *(found.weight for found in held.values())])
        return [replace(found, weight=(found.weight / top) ** 0.5) for found in held.values()]

    def _as_it_stands(self, word: Original, to: str) -> Iterator[TranslatedTerm]:
        lang = word.entry.lang
        pack, other = self._packs.get(lang), self._packs.get(to)
        for text in (word.entry.text, *word.aliases):
            script = main_script(text)
            is_unreadable = other and script not in (None, LATIN, *other.scripts)
            if is_unreadable or self._is_false_friend(text, lang, to):
                continue
            if not pack or script not in pack.scripts or to in pack.twins:
                weight = _TWIN
            else:
                weight = _STRANGER if script == LATIN and text.islower() else _NEIGHBOUR
            if found := self.rendering(text, to, weight, Way.SAME):
                yield found

    def _is_shared(self, same: TranslatedTerm, entry: Entry) -> bool:
        """Indonesian "air" is water, and Vietnamese "căn" is not "can"."""
        pack = self._packs.get(entry.lang)
        if not pack or entry.lang == ENGLISH or same.lang in pack.twins:
            return True
        if main_script(same.text) != LATIN:
            return True
        if pack.syllabic and (len(same.text) < _FOREIGN_LETTERS or not same.text.isascii()):
            return same.text.isupper() and same.text.isascii()
        return not entry.concepts or not same.text.islower()

    def _may_be_borrowed(self, entry: Entry, to: str) -> bool:
        is_syllabic = any(
            lang in self._packs and self._packs[lang].syllabic for lang in (entry.lang, to)
        )
        return not is_syllabic and self._is_spoken_word(entry, to)

    def _is_spoken_word(self, entry: Entry, to: str) -> bool:
        text = entry.text
        return (
            text[0].isalpha()
            and " " not in text
            and not self._is_false_friend(text, entry.lang, to)
        )

    def _is_false_friend(self, text: str, lang: str, to: str) -> bool:
        pack = self._packs.get(lang)
        return bool(
            pack and to in pack.twins and pack.spelling.normalise(text) in pack.false_friends
        )
