"""Spelling normalisation: rules that map the variants of a word to one form."""

import re
import tomllib
import unicodedata
from collections.abc import Iterable
from functools import cache, cached_property
from pathlib import Path
from typing import Annotated

import regex
from pydantic import AfterValidator, BaseModel, ConfigDict, Field, ValidationInfo

# The context for validating built-in rules, which are compiled only when a text needs them.
TESTED = object()

_EVERY_SCRIPT = "Zyyy"
_IGNORABLE = regex.compile(r"\p{Default_Ignorable_Code_Point}")

_compiled = cache(regex.compile)


def _valid_pattern(pattern: str, info: ValidationInfo) -> str:
    try:
        if info.context is not TESTED:
            regex.compile(pattern)
    except regex.error as error:
        raise ValueError(f"not a regular expression: {error}") from None
    return pattern


Pattern = Annotated[str, AfterValidator(_valid_pattern)]


class Rewrite(BaseModel):
    """Replaces every match of a pattern, written so that both Java and Python can read it."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    find: Pattern
    put: str = ""
    # Whether the pattern sees accents apart from their letters (NFD).
    decomposed: bool = False

    def apply(self, text: str) -> str:
        text = unicodedata.normalize("NFD", text) if self.decomposed else text
        text = _compiled(self.find).sub(lambda match: _expanded(self.put, match), text)
        return unicodedata.normalize("NFC", text) if self.decomposed else text


class Spelling(BaseModel):
    """`letters` and `repairs` apply before tokenisation; `spellings` apply to each token."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    letters: dict[Annotated[str, Field(min_length=1)], str] = {}
    repairs: tuple[Rewrite, ...] = ()
    spellings: tuple[Rewrite, ...] = ()

    def then(self, other: "Spelling") -> "Spelling":
        return Spelling(
            letters=self.letters | other.letters,
            repairs=self.repairs + other.repairs,
            spellings=self.spellings + other.spellings,
        )

    @cached_property
    def _any_letters(self) -> re.Pattern[str]:
        return re.compile("|".join(map(re.escape, sorted(self.letters, key=len, reverse=True))))

    def normalise(self, word: str) -> str:
        """Spell a list's entry as Solr will have spelt the words that it is compared with."""
        if self.letters:
            word = self._any_letters.sub(lambda found: self.letters[found[0]], word)
        for rule in self.repairs:
            word = rule.apply(word)
        word = unicodedata.normalize("NFKC", _IGNORABLE.sub("", word).casefold())
        word = "".join(str(unicodedata.decimal(letter, letter)) for letter in word)
        for rule in self.spellings:
            word = rule.apply(word)
        return word


def spelling_of_scripts(scripts: Iterable[str] | None = None) -> Spelling:
    """Return the rules of the given scripts, or of all."""
    wanted = None if scripts is None else {_EVERY_SCRIPT, *scripts}
    combined = Spelling()
    for names, rules in _by_script().items():
        if wanted is None or wanted.intersection(names.split()):
            combined = combined.then(rules)
    return combined


def _expanded(template: str, match: regex.Match[str]) -> str:
    """Fill in `$1` as Java does."""
    return regex.sub(r"\$(\d)", lambda group: match[int(group[1])] or "", template)


@cache
def _by_script() -> dict[str, Spelling]:
    tables = tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))
    return {name: Spelling.model_validate(table, context=TESTED) for name, table in tables.items()}
