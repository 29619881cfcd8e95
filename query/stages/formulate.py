"""Writes the Solr query. Words decide which pages match; 4-grams only help to rank them."""

from anvesh.languages.tags import UNDETERMINED
from indexer.solr.chains import grams_of
from query.context import Context
from query.lucene import any_of, any_term, boosted
from query.request import MAX_WORDS
from query.state import SolrQuery, State


def run(state: State, context: Context) -> SolrQuery | None:
    plain = [w.normal for w in context.analyser.words(state.parsed.text, UNDETERMINED)[:MAX_WORDS]]
    if not plain:
        return None
    matching, ranking = [boosted(any_term(field, plain), 0.3) for field in ("title", "words")], []
    for lang, words in state.stems.items():
        matching += [
            any_term(f"{part}_{lang}", (w.stem for w in words)) for part in ("title", "content")
        ]
        grams = (gram for word in words for gram in grams_of(word.normal))
        ranking.append(boosted(any_term(f"grams_{lang}", grams), 0.4))
    return SolrQuery(f"+{any_of(matching)} {any_of(ranking)}")
