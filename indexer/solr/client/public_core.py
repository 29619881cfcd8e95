"""A view of a core in which private documents do not exist, for readers who are not signed in."""

from collections.abc import Collection, Iterator
from typing import Any

from indexer.solr.client.core import PRIVATE_FIELD, Core
from indexer.solr.client.query_syntax import EVERYTHING, any_term, none_of, term
from indexer.solr.client.session import Parameters

# The field that the spellchecker reads.
_SPELT = "vocabulary"
_IDS_IN_A_FILTER = 500
# So many times more spellings are asked for, as some will be private.
_SPARE_SPELLINGS = 5


class PublicCore(Core):
    """Every search is filtered. A handler that ignores filters is refused."""

    audience = "public"

    def __init__(self, core: Core) -> None:
        super().__init__(core.name, core.url, core._session)
        self._marked: tuple[str, ...] = ()
        self.hidden_ids: frozenset[str] = frozenset()

    def follow(self, turned_private: Collection[str]) -> None:
        """Hide these ids too, for as long as Solr has them as public. Call it before searching."""
        # A core without the field is sent no private document, but may be given the field any time.
        if not self._marked and not self.unknown_fields([PRIVATE_FIELD]):
            self._marked = (none_of(term(PRIVATE_FIELD, "true")),)
        shown: set[str] = set()
        for clause in _id_clauses(turned_private):
            asked: Parameters = {
                "q": EVERYTHING,
                "fq": [clause, *self._marked],
                "fl": "id",
                "rows": _IDS_IN_A_FILTER,
            }
            shown.update(row["id"] for row in super().ask("select", asked)["response"]["docs"])
        self.filters = (*self._marked, *map(none_of, _id_clauses(shown)))
        self.hidden_ids = frozenset(shown)

    def ask(self, handler: str, parameters: Parameters) -> dict[str, Any]:
        if handler == "analysis/field":  # It reads no document.
            return super().ask(handler, parameters)
        if handler != "select":
            raise ValueError(f"Solr's /{handler} cannot leave out private documents.")
        return super().ask(handler, self._filtered(parameters))

    def terms(
        self, field: str, most: int = -1, prefix: str = "", latin_pattern: str | None = None
    ) -> dict[str, int]:
        # Without this, every term would take a place in Solr's cache of filters.
        options = {"facet.limit": str(most), "facet.enum.cache.minDf": str(2**31 - 1)}
        options |= {"facet.prefix": prefix} if prefix else {}
        options |= {"facet.matches": latin_pattern} if latin_pattern else {}
        return self.live_counts(field, options)

    def spelt_like(self, word: str, most: int) -> list[str]:
        """The spellchecker knows every word, so each of its answers is looked up."""
        # By default it offers nothing for a word that it knows, which would betray a private one.
        count = most * _SPARE_SPELLINGS
        asked = {**self._spelling(word, count), "spellcheck.alternativeTermCount": count}
        near = sorted({word, *self._suggestions(super().ask("spell", asked))})
        clauses = [f"{{!key={n} cache=false}}{term(_SPELT, text)}" for n, text in enumerate(near)]
        counted: Parameters = {"q": EVERYTHING, "rows": 0, "facet": "true", "facet.query": clauses}
        counts = self.ask("select", counted)["facet_counts"]["facet_queries"]
        pages = {text: count for n, text in enumerate(near) if (count := counts.get(str(n)))}
        return [] if word in pages else sorted(pages, key=lambda text: -pages[text])

    def _filtered(self, parameters: Parameters) -> Parameters:
        own = parameters.get("fq", ())
        given = [str(own)] if isinstance(own, str | int) else own
        return {**parameters, "fq": [*given, *self.filters]}


def _id_clauses(ids: Collection[str]) -> Iterator[str]:
    listed = sorted(ids)
    for start in range(0, len(listed), _IDS_IN_A_FILTER):
        yield any_term("id", listed[start : start + _IDS_IN_A_FILTER])
