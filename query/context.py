"""The index, packs and other resources that the stages use."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal, Self

from anvesh.boosts import Boosts
from anvesh.languages.detection import Detector
from anvesh.languages.packs import Packs
from anvesh.wordnet.lookup.synsets import Sense, senses_of
from anvesh.wordnet.storage.store import Store
from indexer.solr.analysis import Analyser
from indexer.solr.client.core import Core
from indexer.solr.vocabularies import Vocabularies
from indexer.translation.translator import Translator
from query.answers.wording import Wording
from query.embedder import QueryEmbedder
from query.gazetteer import Gazetteer
from query.pins.matching import PinIndex
from query.state import ByLanguage, Phrase, Term
from query.synonyms import Synonyms


@dataclass(frozen=True, slots=True)
class Context:
    core: Core
    analyser: Analyser
    packs: Packs
    detector: Detector
    boosts: Boosts
    store: Store
    translator: Translator
    embedder: QueryEmbedder
    # How many documents have text in each language, the largest first.
    pages_by_language: Mapping[str, int] = field(default_factory=dict)
    # Whether any two documents share a fold.
    has_folds: bool = False
    # The folder whose subfolders are counted when no path is chosen. Empty if there are none.
    top_folder: str = ""
    pages_by_topic: Mapping[str, int] = field(default_factory=dict)
    # The fields that the live core lacks, while one of an earlier release is being replaced.
    missing_fields: frozenset[str] = frozenset()
    # Whether the reader may see private pages. If not, `core` and the vocabularies have none.
    sees_private: bool = False
    # None if there are no pins.
    pins: PinIndex | None = None
    short_answers: bool = True
    _wordings: dict[str, Wording] = field(default_factory=dict)
    _synonyms: dict[str, Synonyms] = field(default_factory=dict)
    _gazetteers: dict[tuple[str, str], Gazetteer] = field(default_factory=dict)
    _senses: dict[tuple[str, str], list[Sense]] = field(default_factory=dict)

    @property
    def vocabularies(self) -> Vocabularies:
        return self.translator.vocabularies

    def has_field(self, name: str) -> bool:
        return name not in self.missing_fields

    def for_one_request(self, *, sees_private: bool = False, pins: PinIndex | None = None) -> Self:
        """Senses are kept no longer, so what a lexicographer saves counts in the very next."""
        return replace(self, _senses={}, sees_private=sees_private, pins=pins)

    def with_packs(self, packs: Packs) -> Self:
        return replace(self, packs=packs, _gazetteers={}, _synonyms={}, _wordings={})

    def gazetteer(self, lang: str, kind: Literal["entities", "multiwords"]) -> Gazetteer:
        if (lang, kind) not in self._gazetteers:
            pack = self.packs[lang]
            self._gazetteers[lang, kind] = Gazetteer(getattr(pack, kind), pack, self.analyser)
        return self._gazetteers[lang, kind]

    def synonyms(self, lang: str) -> Synonyms:
        if lang not in self._synonyms:
            self._synonyms[lang] = Synonyms(self.packs[lang], self.packs, self.analyser)
        return self._synonyms[lang]

    def wording(self, lang: str) -> Wording | None:
        """Return None if the language gives no short answers."""
        pack = self.packs.get(lang)
        if lang not in self._wordings and pack and pack.answer_words:
            self._wordings[lang] = Wording(pack, pack.answer_words)
        return self._wordings.get(lang)

    def words_with_synonyms(self, text: str) -> set[str]:
        """Return the words that the home's own lists know, in lower case. They are as meant."""
        found: set[str] = set()
        for lang, pack in self.packs.items():
            if pack.has_own_synonyms:
                tokens = self.analyser.tokens(text, lang)
                content = [token for token in tokens if token.normal not in pack.stop_words]
                for matched, _ in self.synonyms(lang).find(content):
                    found.update(token.text.lower() for token in matched)
        return found

    def senses(self, words: Iterable[str], lang: str) -> dict[str, list[Sense]]:
        known, wanted = self._senses, list(words)
        if missing := [word for word in wanted if (word, lang) not in known]:
            with self.store.database.read() as connection:
                found = senses_of(connection, missing, lang, self.store.forms(lang))
            known |= {(word, lang): senses for word, senses in found.items()}
        return {word: known[word, lang] for word in wanted}

    def listed(
        self, kind: Literal["entities", "multiwords"], terms: ByLanguage[Term]
    ) -> ByLanguage[Phrase]:
        """Find a list's entries among the terms of each language that has a pack."""
        return {
            lang: tuple(phrase for phrase, _ in self.gazetteer(lang, kind).find(found))
            for lang, found in terms.items()
            if lang in self.packs
        }
