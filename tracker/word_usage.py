"""Gives the wordnet's workbench the word frequencies of the index and of judged queries."""

from collections import Counter
from collections.abc import Collection, Mapping

import sqlalchemy as sa

from anvesh.languages.text import words
from indexer.solr.client.query_syntax import phrase
from query.searcher import Searcher
from tracker.tables import judgements, queries

_COMMON_WORDS = 3000


class IndexUsage:
    def __init__(self, searcher: Searcher) -> None:
        self._searcher = searcher

    def common_words(self) -> Mapping[str, int]:
        return self._searcher.context(sees_private=True).core.terms("vocabulary", _COMMON_WORDS)

    def pages_with(self, words: Collection[str], lang: str) -> Mapping[str, int]:
        context = self._searcher.context(sees_private=True)
        context.analyser.tokens(" ".join(words), lang)  # One request for them all.
        clauses = {
            w: phrase(f"content_{lang}", [t.stem for t in context.analyser.tokens(w, lang)])
            for w in words
        }
        counted = [f"{{!key={n} cache=false}}{c}" for n, c in enumerate(clauses.values()) if c]
        answer = context.core.ask(
            "select", {"q": "*:*", "rows": 0, "facet": "true", "facet.query": counted}
        )
        counts = answer["facet_counts"]["facet_queries"]
        return {word: counts.get(str(number), 0) for number, word in enumerate(clauses)}

    def judged_words(self) -> Mapping[str, int]:
        judged = sa.select(queries.c.text).where(
            sa.exists().where(judgements.c.query == queries.c.key)
        )
        with self._searcher.index.database.read() as connection:
            return Counter(
                word for text in connection.scalars(judged) for word in set(words(text.lower()))
            )
