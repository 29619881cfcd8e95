"""The clauses that decide whether a page is a result."""

from collections.abc import Iterator, Sequence
from itertools import combinations, groupby

from anvesh.languages.pack import Pack
from query.context import Context
from query.lucene import all_of, any_of, any_term, phrase
from query.state import Expansion, State, Term

SHORT_QUERY_WORDS = 6


def matches_by_chunk(state: State, context: Context) -> dict[str, str]:
    """Return what a page must have to match each chunk of the query, in any of its languages."""
    clauses: dict[str, list[str]] = {}
    for number, (lang, terms) in enumerate(state.terms.items()):
        reading = _Reading(
            lang, context.packs.get(lang), state.expansions.get(lang, ()), number == 0
        )
        for chunk, clause in reading.by_chunk([term for term in terms if term.word.weight == 1]):
            clauses.setdefault(chunk, []).append(clause)
    return {chunk: any_of(found) for chunk, found in clauses.items()}


def quoted_clause(text: str, state: State, context: Context) -> str:
    """Match these very words in this order, in any spelling but in no other form."""
    clauses = []
    for lang in state.languages:
        tokens, pack = context.analyser.tokens(text, lang), context.packs.get(lang)
        clauses += [
            phrase(field, [token.plain for token in tokens]) for field in ("title", "words")
        ]
        if pack and (pack.spellings or pack.letters):  # The unstemmed fields lack these rules.
            clauses += _in_text(lang, [token.stem for token in tokens])
        if pack and all(_is_loose(token.normal, token.loose, pack) for token in tokens):
            clauses.append(phrase(f"loose_{lang}", [piece for t in tokens for piece in t.loose]))
    return any_of(clauses)


def excluded_clause(text: str, state: State, context: Context) -> str:
    """Match these words in any form. They may be in another language than the query."""
    clauses = []
    for lang in dict.fromkeys([*state.languages, context.detector.detect(text)]):
        tokens = context.analyser.tokens(text, lang)
        clauses += [
            phrase(field, [token.plain for token in tokens]) for field in ("title", "words")
        ]
        clauses += _in_text(lang, [token.stem for token in tokens])
    return any_of(clauses)


class _Reading:
    """The query in one language. The likeliest reading also looks in the unstemmed fields."""

    def __init__(
        self, lang: str, pack: Pack | None, expansions: Sequence[Expansion], is_likeliest: bool
    ) -> None:
        self._lang, self._pack = lang, pack
        self._expansions, self._is_likeliest = expansions, is_likeliest

    def by_chunk(self, terms: Sequence[Term]) -> Iterator[tuple[str, str]]:
        """In a short query, what was typed as one word must be there as a whole, or nearly.

        A dictionary cuts a Thai word that it does not know into scraps that most pages have, and
        most pages have one syllable of any Vietnamese word.
        """
        is_short = bool(terms) and terms[-1].word.position < SHORT_QUERY_WORDS
        if is_short and self._pack and self._pack.syllabic:
            chunks = " ".join(dict.fromkeys(term.word.chunk for term in terms))
            yield chunks, _nearly_all([self._word(term) for term in terms])
            return
        for chunk, grouped in groupby(terms, key=lambda term: term.word.chunk):
            group = list(grouped)
            if is_short and len(group) > 1:
                whole = (
                    self._loosely(group) if self._pack and self._pack.loose == "clusters" else ""
                )
                yield (
                    chunk,
                    any_of([whole, _nearly_all([self._word(t, loosely=False) for t in group])]),
                )
            else:
                yield chunk, any_of(map(self._word, group))

    def _word(self, term: Term, *, loosely: bool = True) -> str:
        # A stemmer takes the end off some words that have no suffix, so the word may be another
        # form's stem, and its stem may be a whole word.
        stemmed = [
            any_term(f"{part}_{self._lang}", [term.stem, term.normal])
            for part in ("title", "content", "anchor")
        ]
        stem = [term.stem] if self._pack and self._pack.suffix_steps and len(term.stem) > 2 else []
        plain = [any_term(field, [term.plain, *stem]) for field in ("title", "words")]
        synonyms = (
            clause
            for expansion in self._expansions
            if term.word.position in expansion.positions
            for clause in _in_text(self._lang, expansion.phrase.stems, expansion.phrase.gaps)
        )
        loose = self._loosely([term]) if loosely else ""
        return any_of([*stemmed, *(plain if self._is_likeliest else ()), *synonyms, loose])

    def _loosely(self, terms: Sequence[Term]) -> str:
        if self._pack and all(_is_loose(term.normal, term.loose, self._pack) for term in terms):
            return phrase(f"loose_{self._lang}", [piece for term in terms for piece in term.loose])
        return ""


def _is_loose(normal: str, loose: Sequence[str], pack: Pack) -> bool:
    """A reader who typed a word's accents means those accents."""
    return bool(loose) and (pack.loose == "clusters" or loose[0] == normal)


def _in_text(lang: str, stems: Sequence[str], slop: int = 0) -> list[str]:
    return [phrase(f"{part}_{lang}", stems, slop) for part in ("title", "content")]


def _nearly_all(clauses: Sequence[str]) -> str:
    """Match both of two clauses, or all but one of more."""
    return any_of(map(all_of, combinations(clauses, max(len(clauses) - 1, min(len(clauses), 2)))))
