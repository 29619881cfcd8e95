"""Rules that bring the spellings of one word together."""

import tomllib
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Annotated

import regex
from pydantic import AfterValidator, BaseModel, ConfigDict

_EVERY_SCRIPT = "Zyyy"


def _valid_pattern(pattern: str) -> str:
    try:
        regex.compile(pattern)
    except regex.error as error:
        raise ValueError(f"not a regular expression: {error}") from None
    return pattern


class Rewrite(BaseModel):
    """Replaces every match of a pattern, written so that both Java and Python can read it."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    find: Annotated[str, AfterValidator(_valid_pattern)]
    put: str = ""
    # Whether the pattern sees accents apart from their letters (NFD).
    decomposed: bool = False


class Spelling(BaseModel):
    """`repairs` change text before it is cut into words; `spellings` change each word."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    repairs: tuple[Rewrite, ...] = ()
    spellings: tuple[Rewrite, ...] = ()

    def then(self, other: "Spelling") -> "Spelling":
        return Spelling(
            repairs=self.repairs + other.repairs, spellings=self.spellings + other.spellings
        )


def spelling_of_scripts(scripts: Iterable[str] | None = None) -> Spelling:
    """Return the rules of the given scripts, or of all."""
    rules = _by_script()
    combined = Spelling()
    for script in rules if scripts is None else (_EVERY_SCRIPT, *scripts):
        combined = combined.then(rules.get(script, Spelling()))
    return combined


@cache
def _by_script() -> dict[str, Spelling]:
    tables = tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))
    return {script: Spelling.model_validate(table) for script, table in tables.items()}
