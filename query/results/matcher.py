"""Finds a query's keywords and quoted phrases in a passage, for highlighting.

Analysing every word of every hit would cost more than the search. So the text is first searched for
the letters that a term begins with, and only the words found that way are analysed.
"""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from copy import copy
from typing import NamedTuple

from anvesh.languages.scripts import UNSPACED, script_of
from indexer.document import Passage
from indexer.solr.analysis import Token
from query.context import Context
from query.hits import Span
from query.keywords import Form, unspaced_text
from query.state import State

# A quoted phrase outweighs any keywords.
_PHRASE_WEIGHT = 1000.0
_LEAST_NEEDLE, _MOST_MATCHES = 3, 12
_CHUNK = re.compile(r"\S+")


class Pattern:
    """One way in which a keyword or a quoted phrase may stand in a text."""

    def __init__(
        self, target: int, form: Form, lang: str, terms: tuple[str, ...], slop: int = 0
    ) -> None:
        self.target, self.form, self.lang, self.terms, self.slop = target, form, lang, terms, slop
        self.is_unspaced = script_of(terms[0][0]) in UNSPACED
        self.is_one_word = len(terms) == 1 and form is not Form.JOINED
        # What a text most likely has if it has this. A stem's last letter is often not there.
        cut = form is Form.STEMS
        self.needles = (
            (unspaced_text(terms),)
            if self.is_unspaced
            else tuple([term[: max(_LEAST_NEEDLE, len(term) - cut)] for term in terms])
        )

    def translated(self, letters: Mapping[int, str]) -> "Pattern":
        other = copy(self)
        other.needles = tuple(needle.translate(letters) for needle in self.needles)
        return other


class Match(NamedTuple):
    target: int
    span: Span


class _Language:
    """The patterns for the passages in one language."""

    def __init__(self, patterns: Sequence[Pattern], letters: Mapping[int, str]) -> None:
        """`letters` turn a second script into the one that terms are in, as Tifinagh into Latin."""
        if letters:
            patterns = [pattern.translated(letters) for pattern in patterns]
        self.patterns, self.letters = patterns, letters
        self.by_needle: dict[str, list[Pattern]] = {}
        for pattern in (pattern for pattern in patterns if pattern.form is not Form.JOINED):
            self.by_needle.setdefault(pattern.needles[0], []).append(pattern)
        self.has_case = any(n != n.upper() for pattern in patterns for n in pattern.needles)
        # For each run of non-spaces: its matches of one word, with their spans in it.
        self.in_chunk: dict[str, list[tuple[int, int, int]]] = {}


class Matcher:
    """The targets are numbered: the keywords, and then the quoted phrases."""

    def __init__(self, state: State, context: Context) -> None:
        self._context = context
        self.weights = [keyword.idf * keyword.weight for keyword in state.keywords]
        self._keywords_weight = sum(self.weights) or 1.0
        self.required = {n for n, keyword in enumerate(state.keywords) if keyword.is_required}
        patterns = [
            Pattern(n, variant.form, variant.lang, variant.terms, variant.slop)
            for n, keyword in enumerate(state.keywords)
            for variant in keyword.variants
            if variant.form is not Form.ADDRESS
        ]
        self.phrases = set[int]()
        for text in state.parsed.phrases:
            if quoted := list(_quoted(len(self.weights), text, state, context)):
                self.phrases.add(len(self.weights))
                self.weights.append(_PHRASE_WEIGHT)
                patterns += quoted
        self._patterns = patterns
        self._by_language: dict[str, _Language] = {}

    def weight(self, targets: Iterable[int]) -> float:
        return sum(map(self.weights.__getitem__, set(targets)))

    def coverage(self, targets: set[int]) -> float:
        """Return the share of the keywords' weight that these targets have."""
        return self.weight(targets - self.phrases) / self._keywords_weight

    def candidates(self, passage: Passage) -> tuple[str, list[Pattern]]:
        """Return a text to look for needles in, and the patterns whose needles it has."""
        language = self._of(passage.lang)
        text = _lowered(passage.text) if language.has_case else passage.text
        if language.letters:
            text = text.translate(language.letters)
        return text, [
            pattern
            for needle, patterns in language.by_needle.items()
            if needle in text
            for pattern in patterns
            if pattern.is_one_word or all(map(text.__contains__, pattern.needles))
        ]

    def quickly(self, passage: Passage, lowered: str, patterns: Iterable[Pattern]) -> set[Match]:
        """Takes what `candidates` returned."""
        found, done = set[Match](), set[str]()
        for pattern in patterns:
            needle, before = pattern.needles[0], len(found)
            if pattern.is_one_word and not pattern.is_unspaced:
                if needle in done:  # A word is tried against all such patterns at once.
                    continue
                done.add(needle)
            start = lowered.find(needle)
            while start >= 0 and len(found) - before < _MOST_MATCHES:
                if pattern.is_unspaced:
                    found.add(Match(pattern.target, (start, start + len(needle))))
                elif pattern.is_one_word:
                    found.update(self._words_at(passage, start))
                else:
                    found.update(self._at(passage, passage.text.rfind(" ", 0, start) + 1, pattern))
                start = lowered.find(needle, start + len(needle))
        return found

    def thoroughly(self, passage: Passage, targets: set[int], *, any_start: bool) -> set[Match]:
        """For another spelling, an irregular form, or a word typed without its accents.

        Unless `any_start`, only the words that begin with a pattern's first letter are analysed.
        """
        patterns = [p for p in self._of(passage.lang).patterns if p.target in targets]
        letters = "".join(pattern.terms[0][0] for pattern in patterns)
        firsts = (*letters, *letters.upper())
        found = set[Match]()
        for chunk in _CHUNK.finditer(passage.text) if patterns else ():
            if any_start or chunk[0].startswith(firsts):
                tokens = self._context.analyser.tokens(chunk[0], passage.lang)
                for pattern in [p for token in tokens for p in patterns if _begins(token, p)]:
                    found.update(self._at(passage, chunk.start(), pattern))
        return found

    def _of(self, lang: str) -> _Language:
        if lang not in self._by_language:
            pack = self._context.packs.get(lang)
            own = [pattern for pattern in self._patterns if pattern.lang in ("", lang)]
            self._by_language[lang] = _Language(own, pack.letter_table if pack else {})
        return self._by_language[lang]

    def _words_at(self, passage: Passage, offset: int) -> list[Match]:
        """Return the matches of one word in the run of non-spaces round `offset`."""
        text, language = passage.text, self._of(passage.lang)
        start, end = text.rfind(" ", 0, offset) + 1, text.find(" ", offset)
        chunk = text[start:end] if end >= 0 else text[start:]
        if chunk not in language.in_chunk:
            language.in_chunk[chunk] = [
                (pattern.target, *span)
                for token, span in self._placed(chunk, passage.lang, 0)
                for pattern in language.patterns
                if pattern.is_one_word and _begins(token, pattern) and _length([token], pattern)
            ]
        return [Match(n, (start + a, start + b)) for n, a, b in language.in_chunk[chunk]]

    def _placed(self, chunk: str, lang: str, start: int) -> list[tuple[Token, Span]]:
        placed, done = [], 0
        for token in self._context.analyser.tokens(chunk, lang):
            if (begin := chunk.find(token.text, done)) >= 0:
                done = begin + len(token.text)
                placed.append((token, (start + begin, start + done)))
        return placed

    def _at(self, passage: Passage, start: int, pattern: Pattern) -> Iterator[Match]:
        """Yield the matches that begin in the run of non-spaces at `start`."""
        reach = 3 if pattern.form is Form.JOINED else len(pattern.terms) + pattern.slop
        placed: list[tuple[Token, Span]] = []
        in_first = 0
        for _, chunk in zip(range(reach), _CHUNK.finditer(passage.text, start), strict=False):
            placed += self._placed(chunk[0], passage.lang, chunk.start())
            in_first = in_first or len(placed)
            if not any(_begins(token, pattern) for token, _ in placed[:in_first]):
                return
        tokens = [token for token, _ in placed]
        for first in range(in_first):
            if _begins(tokens[first], pattern) and (size := _length(tokens[first:], pattern)):
                yield Match(pattern.target, (placed[first][1][0], placed[first + size - 1][1][1]))


def _lowered(text: str) -> str:
    """Return `text` in lower case, with every character at its old offset."""
    lower = text.lower()
    return lower if len(lower) == len(text) else "".join(letter.lower()[0] for letter in text)


def _quoted(target: int, text: str, state: State, context: Context) -> Iterator[Pattern]:
    for lang in state.languages:
        if tokens := context.analyser.tokens(text, lang):
            yield Pattern(target, Form.PLAIN, "", tuple(token.plain for token in tokens))
            if loose := tuple(piece for token in tokens for piece in token.loose):
                yield Pattern(target, Form.LOOSE, lang, loose)


def _forms(token: Token, form: Form) -> tuple[str, ...]:
    if form is Form.STEMS:
        return token.stem, token.normal
    return token.loose if form is Form.LOOSE else (token.plain,)


def _begins(token: Token, pattern: Pattern) -> bool:
    if pattern.form is Form.JOINED:
        return pattern.terms[0].startswith(token.plain) and token.plain != pattern.terms[0]
    return pattern.terms[0] in _forms(token, pattern.form)


def _length(tokens: Sequence[Token], pattern: Pattern) -> int:
    """Return how many of these tokens the pattern takes, or 0 if they do not begin with it."""
    if pattern.form in (Form.JOINED, Form.LOOSE):
        wanted, text = "".join(pattern.terms), ""
        for count, token in enumerate(tokens[: len(wanted)], 1):
            text += "".join(_forms(token, pattern.form))
            if text == wanted or (pattern.is_unspaced and wanted in text):
                return count
        return 0
    rest = list(pattern.terms)
    for count, token in enumerate(tokens[: len(rest) + pattern.slop], 1):
        if rest[0] in _forms(token, pattern.form):
            del rest[0]
        if not rest:
            return count
    return 0
