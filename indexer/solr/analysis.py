"""Analyses text as Solr will index it, by running the schema's own chains in Python."""

import weakref
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache

import regex

from anvesh.errors import AnveshError
from anvesh.languages.pack import Pack
from anvesh.languages.packs import Packs
from anvesh.languages.spelling import spelling_of_scripts
from indexer.solr.client.core import Core
from indexer.solr.lucene.chain import Chain
from indexer.solr.lucene.filters import Filter, UnknownFilterError, token_filters
from indexer.solr.schema.chains import loose_chain, normalisation_chain, surface_form_chain
from indexer.solr.schema.stemming import stem_filters

# The cache is counted in characters, since a chunk of Thai is a whole clause.
_CACHED_CHARACTERS = 2_000_000
# Solr reports every step of a chain, so long texts are sent in parts.
_WORDS_AT_ONCE = 200


@dataclass(frozen=True, slots=True)
class Token:
    """One word as it was written, and in the forms that `query.state.Term` describes."""

    text: str
    stem: str
    normal: str
    plain: str
    loose: tuple[str, ...]


class Analyser:
    """Analyses each distinct chunk once.

    `core` is asked only for the stems of a pack that names a stock filter which Python lacks.
    With `stems_only`, tokens lack their plain and loose forms.
    """

    def __init__(self, core: Core | None, packs: Packs, *, stems_only: bool = False) -> None:
        self._core, self._packs, self._stems_only = core, packs, stems_only
        self._known: dict[str, dict[str, tuple[Token, ...]]] = {}
        self._characters = 0

    def has_prefixes(self, lang: str) -> bool:
        """Whether the pack's rules may give one stem to words that begin differently."""
        return lang in self._packs and bool(self._packs[lang].affix_steps)

    def tokens(self, text: str, lang: str) -> tuple[Token, ...]:
        return self.tokens_of(text.split(), lang)

    def tokens_of(self, chunks: Sequence[str], lang: str) -> tuple[Token, ...]:
        """Return `tokens` for a text that is split at its spaces already."""
        try:
            known = self._known[lang]
            return tuple([token for chunk in chunks for token in known[chunk]])
        except KeyError:
            found = self.chunks(chunks, lang)
            return tuple([token for chunk in chunks for token in found[chunk]])

    def chunks(self, chunks: Iterable[str], lang: str) -> dict[str, tuple[Token, ...]]:
        """Return the tokens of each text without spaces. No token reaches across a space."""
        if self._characters > _CACHED_CHARACTERS:
            self._known, self._characters = {}, 0
        known, wanted = self._known.setdefault(lang, {}), dict.fromkeys(chunks)
        if missing := [chunk for chunk in wanted if chunk not in known]:
            language = chains_of(self._packs.get(lang))
            new = {chunk: language.tokens(chunk, stems_only=self._stems_only) for chunk in missing}
            known |= new if language.stem else self._stemmed_by_solr(new, lang)
            self._characters += sum(map(len, missing))
        return {chunk: known[chunk] for chunk in wanted}

    def in_each(
        self, chunks: Iterable[str], langs: Collection[str]
    ) -> dict[str, dict[str, tuple[Token, ...]]]:
        """Return `chunks` for each of several languages."""
        wanted = list(chunks)
        return {lang: self.chunks(wanted, lang) for lang in langs}

    def _stemmed_by_solr(
        self, chunks: dict[str, tuple[Token, ...]], lang: str
    ) -> dict[str, tuple[Token, ...]]:
        if self._core is None:
            raise AnveshError(f'The stock_filters of the "{lang}" pack need a running Solr.')
        words = list({token.text: None for tokens in chunks.values() for token in tokens})
        stems: dict[str, str] = {}
        for first in range(0, len(words), _WORDS_AT_ONCE):
            stems |= _ask_for_stems(self._core, words[first : first + _WORDS_AT_ONCE], lang)
        return {
            chunk: tuple(replace(token, stem=stems.get(token.text) or token.stem) for token in own)
            for chunk, own in chunks.items()
        }


class LanguageChains:
    """The chains of one pack, or of the languages without one."""

    def __init__(self, pack: Pack | None) -> None:
        self.normal = Chain(normalisation_chain(pack.spelling)) if pack else _general_chain()
        self._loose = Chain(loose_chain(pack)) if pack and pack.loose else None
        # In a chunk without any of these, the general chain would only give the normal forms again.
        own = "".join(rf"\p{{Script={script}}}" for script in pack.scripts) if pack else r"\p{Any}"
        is_usual = pack is None or pack.spells_as_scripts
        self._foreign = regex.compile(rf"[^\x00-\x7f\p{{P}}{own}]" if is_usual else ".")
        self.stem: Filter | None
        try:
            self.stem = token_filters(stem_filters(pack) if pack else ())
        except UnknownFilterError:
            self.stem = None

    def tokens(self, chunk: str, *, stems_only: bool) -> tuple[Token, ...]:
        plain: dict[int, str] = {}
        if not stems_only and self._foreign.search(chunk):
            plain = {start: term for start, _, term in _general_chain().terms(chunk)}
        pieces = self._loose.terms(chunk) if self._loose and not stems_only else []
        tokens, piece = [], 0
        for start, end, normal in self.normal.terms(chunk):
            loose = []
            while piece < len(pieces) and pieces[piece][0] < end:
                if pieces[piece][0] >= start:
                    loose.append(pieces[piece][2])
                piece += 1
            stem = (self.stem and self.stem(normal)) or normal
            tokens.append(
                Token(chunk[start:end].strip(), stem, normal, plain.get(start, normal), (*loose,))
            )
        return tuple(tokens)

    def terms_of_each(self, chunks: list[str]) -> tuple[list[str], ...]:
        """Return the plain, normal, surface and loose terms of each chunk, joined by spaces."""
        words: dict[str, list[str]] = {}
        normal = self.normal.terms_of_each(chunks, words)
        plain = self._plain_of(chunks, normal, words)
        loose = self._loose.terms_of_each(chunks, words) if self._loose else [""] * len(chunks)
        return plain, normal, _surface_chain().terms_of_each(chunks, words), loose

    def plain_terms(self, chunks: list[str]) -> list[str]:
        """Return the first of those alone."""
        words: dict[str, list[str]] = {}
        return self._plain_of(chunks, self.normal.terms_of_each(chunks, words), words)

    def _plain_of(
        self, chunks: list[str], normal: list[str], words: dict[str, list[str]]
    ) -> list[str]:
        if self.normal is not _general_chain() and (
            foreign := list(filter(self._foreign.search, chunks))
        ):
            general = dict(
                zip(foreign, _general_chain().terms_of_each(foreign, words), strict=True)
            )
            return list(map(general.get, chunks, normal))
        return normal


# By the identity of a pack, for as long as it lives: every analyser shares the compiled chains.
_languages: dict[int, LanguageChains] = {}


def chains_of(pack: Pack | None) -> LanguageChains:
    if (key := id(pack)) not in _languages:
        _languages[key] = LanguageChains(pack)
        if pack:
            weakref.finalize(pack, _languages.pop, key, None)
    return _languages[key]


@cache
def _general_chain() -> Chain:
    return Chain(normalisation_chain(spelling_of_scripts()))


@cache
def _surface_chain() -> Chain:
    return Chain(surface_form_chain())


def _ask_for_stems(core: Core, words: list[str], lang: str) -> dict[str, str]:
    field = f"content_{lang}"
    parameters = {"analysis.fieldname": field, "analysis.fieldvalue": " ".join(words)}
    steps = core.ask("analysis/field", parameters)["analysis"]["field_names"][field]["index"]
    by_start = {token["start"]: token["text"] for token in steps[-1]}
    stems, start = {}, 0
    for word in words:
        stems[word] = by_start.get(start, "")
        start += len(word.encode("utf-16-le")) // 2 + 1  # Java counts offsets in UTF-16.
    return stems
