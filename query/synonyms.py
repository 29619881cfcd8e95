"""Finds the packs' listed synonyms for the words of a query that is read in one language."""

from collections.abc import Iterator, Sequence

from anvesh.languages.pack import Pack
from anvesh.languages.packs import Packs
from anvesh.languages.scripts import main_script
from indexer.solr.analysis import Analyser
from query.gazetteer import Gazetteer, Stemmed


class Synonyms:
    def __init__(self, pack: Pack, packs: Packs, analyser: Analyser) -> None:
        self._others = dict(pack.synonyms)
        # No language can be told for a word in a foreign script, so the entries that a home has for
        # such words count in every language.
        for other in (p for p in packs.values() if p.has_own_synonyms and p is not pack):
            for entry, synonyms in other.synonyms.items():
                if main_script(entry) not in set(pack.scripts) & set(other.scripts):
                    self._others[entry] = (*self._others.get(entry, ()), *synonyms)
        self._gazetteer = Gazetteer(self._others, pack, analyser)

    def find(self, words: Sequence[Stemmed]) -> Iterator[tuple[Sequence[Stemmed], list[str]]]:
        """Yield each run of words that is listed, with its synonyms."""
        for phrase, matched in self._gazetteer.find(words):
            entries = self._gazetteer.forms_of(phrase)
            yield matched, list(dict.fromkeys(s for entry in entries for s in self._others[entry]))
