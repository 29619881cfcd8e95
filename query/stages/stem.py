"""Gives each word its stem, as Solr stemmed the pages."""

from collections.abc import Iterator, Sequence

from query.context import Context
from query.state import ByLanguage, State, Term, Word


def run(state: State, context: Context) -> ByLanguage[Term]:
    return {lang: tuple(_terms(words, lang, context)) for lang, words in state.words.items()}


def _terms(words: Sequence[Word], lang: str, context: Context) -> Iterator[Term]:
    # By chunk, since a dictionary may cut a Thai word differently when it stands alone.
    found = context.analyser.chunks((word.chunk for word in words), lang)
    for word in words:
        if token := next((token for token in found[word.chunk] if token.text == word.text), None):
            yield Term(word, token.stem, token.normal, token.plain, token.loose)
