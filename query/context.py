"""What the stages may consult."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from anvesh.boosts import Boosts
from anvesh.languages.detection import Detector
from anvesh.languages.packs import Packs
from indexer.solr.core import Core
from query.analysis import Analyser
from query.lexicon import Lexicon
from query.state import ByLanguage, Phrase, Term


@dataclass(frozen=True, slots=True)
class Context:
    core: Core
    analyser: Analyser
    packs: Packs
    detector: Detector
    boosts: Boosts
    # How many documents have text in each language.
    holdings: Mapping[str, int] = field(default_factory=dict)
    _lexicons: dict[tuple[str, str], Lexicon] = field(default_factory=dict)

    def lexicon(self, lang: str, kind: Literal["entities", "multiwords", "synonyms"]) -> Lexicon:
        if (lang, kind) not in self._lexicons:
            pack = self.packs[lang]
            self._lexicons[lang, kind] = Lexicon(getattr(pack, kind), pack, self.analyser)
        return self._lexicons[lang, kind]

    def listed(
        self, kind: Literal["entities", "multiwords"], terms: ByLanguage[Term]
    ) -> ByLanguage[Phrase]:
        """Find a list's entries among the terms of each language that has a pack."""
        return {
            lang: tuple(phrase for phrase, _ in self.lexicon(lang, kind).find(found))
            for lang, found in terms.items()
            if lang in self.packs
        }
