"""Finds the dictionary forms of a word, for word lists that must work without Solr.

A pack's affix rules are applied here as Solr applies them, and a test holds the two together. A
language that Solr stems by a stock filter has an `inflections.txt` instead.
"""

from collections.abc import Iterator
from functools import lru_cache

import regex

from anvesh.languages.lists import Inflection
from anvesh.languages.pack import Pack
from anvesh.languages.spelling import spelling_of_scripts

_MIN_BASE = 2
_ROOT_LETTERS = 7
_ENGLISH_ENDING = regex.compile(r"(?<=...)(?:ie[sd]|e[sd]|ing|[ey]|(?<!s)s)$")


class Forms:
    """For one language. `pack` is None if it has none."""

    def __init__(self, pack: Pack | None) -> None:
        self._pack = pack
        self._spelling = pack.spelling if pack else spelling_of_scripts()
        self._steps = [
            (
                step.min_stem or pack.min_stem,
                regex.compile(step.after or "."),
                repairs,
                max(map(len, repairs)),
            )
            for step in (pack.suffix_steps if pack else ())
            if pack
            and (
                repairs := {
                    self._spelling.normalise(a): self._spelling.normalise(b)
                    for a, b in step.repairs.items()
                }
            )
        ]
        self._normal = lru_cache(maxsize=50_000)(self._spelling.normalise)
        self.key = lru_cache(maxsize=50_000)(self._key)
        self._stem = lru_cache(maxsize=50_000)(self._strip)
        self.root = lru_cache(maxsize=50_000)(self._root)
        self._whole: dict[str, list[Inflection]] = {}
        self._affixes = []
        for rule in pack.inflections if pack else ():
            if rule.place == "whole":
                self._whole.setdefault(rule.written, []).append(rule)
            else:
                self._affixes.append(rule)

    @property
    def edition(self) -> str:
        """A version stamp that changes whenever keys or stems would."""
        pack = self._pack
        return repr(
            (
                self._spelling,
                pack
                and (pack.suffix_steps, pack.stem_exceptions, pack.stem_spellings, pack.min_stem),
                *(pack.affix_steps if pack else ()),
            )
        )

    def _key(self, text: str) -> str:
        """Return one spelling for a word or a phrase."""
        return " ".join(" ".join(map(self._normal, text.split())).split())

    def stem(self, key: str) -> str | None:
        """Return None if the language has no rules for suffixes or other affixes."""
        has_rules = self._pack and self._pack.has_stem_rules
        return " ".join(map(self._stem, key.split())) if has_rules else None

    def _root(self, word: str) -> str:
        """Return a rough key that most forms of a word share, in any language. It is no stem."""
        key = self.key(word)
        if key.isascii() and key.isalpha() and self._pack and self._pack.tag == "en":
            key = _ENGLISH_ENDING.sub("", key)
        return (self.stem(key) or key)[:_ROOT_LETTERS]

    def bases(self, key: str) -> Iterator[tuple[str, str]]:
        """Yield what `key` may be a form of, with the parts of speech that it would be."""
        words = key.split()
        # A phrase inflects at its end, as in "wading birds", or at its start: "took off".
        for place in {0, len(words) - 1} if words else ():
            for base, pos in self._bases(words[place]):
                yield " ".join([*words[:place], base, *words[place + 1 :]]), pos

    def _bases(self, word: str) -> Iterator[tuple[str, str]]:
        yield from ((rule.base, rule.pos) for rule in self._whole.get(word, ()))
        for rule in self._affixes:
            if len(word) - len(rule.written) + len(rule.base) < _MIN_BASE:
                continue
            if rule.place == "end" and word.endswith(rule.written):
                yield word.removesuffix(rule.written) + rule.base, rule.pos
            elif rule.place == "start" and word.startswith(rule.written):
                yield rule.base + word.removeprefix(rule.written), rule.pos

    def _strip(self, word: str) -> str:
        assert self._pack
        fixed = self._pack.stem_exceptions
        for min_stem, after, repairs, longest in self._steps:
            if word in fixed:
                break
            for cut in range(max(min_stem, len(word) - longest), len(word)):
                if word[cut:] in repairs and after.match(word[cut - 1]):
                    word = word[:cut] + repairs[word[cut:]]
                    break
        for rules in self._pack.affix_steps:
            for rule in () if word in fixed else rules:
                word = rule.apply(word)
        word = fixed.get(word, word)
        for rule in self._pack.stem_spellings:
            word = rule.apply(word)
        return word
