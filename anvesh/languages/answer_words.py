"""Reads a pack's `answers.toml`: how its language writes numbers, dates and relations."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, ValidationError, model_validator

from anvesh.errors import AnveshError
from anvesh.files.lines import read_toml
from anvesh.languages.spelling import Pattern

# Where the name stands in a relation's template.
SLOT = "<name>"

Era = Literal["common", "before", "buddhist", "bikram", "bengali", "other"]
Unit = Literal["percent", "money", "duration", "length", "area", "weight"]
NAMES = ("person", "place", "name")


def _split(written: object) -> object:
    if not isinstance(written, str):
        return written
    return [" ".join(word.split()) for word in written.split(",") if word.strip()]


def _valued(written: object) -> object:
    words = _split(written)
    return dict(str(word).partition("=")[::2] for word in words) if type(words) is list else words


Words = Annotated[tuple[str, ...], BeforeValidator(_split)]
Values = Annotated[dict[str, float], BeforeValidator(_valued)]


class Relation(BaseModel):
    """A question that matches `asks` is answered only by a sentence that matches one of `says`."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    wants: Literal["person", "place", "name", "date", "clock", "phone", "number"] | Unit
    asks: Pattern
    says: tuple[Pattern, ...]
    # Whether a second value in the sentence rules the answer out, as a second fee does.
    alone: bool = False
    # Words for a special case, such as a late fee, which answers only a question that has one too.
    unless: Pattern | None = None

    @model_validator(mode="after")
    def _has_slots(self) -> "Relation":
        for template in self.says:
            if template.count(SLOT) != (self.wants in NAMES):
                raise ValueError(
                    f"{SLOT} must stand once in a template for a name, and in no other"
                )
        return self


class AnswerWords(BaseModel):
    """`docs/answers.md` describes each field."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    numbers: Values = {}
    multipliers: Values = {}
    endings: Words = ()
    qualifiers: Words = ()
    qualifiers_after: Words = ()
    ranges: Words = ()
    years: Words = ()
    periods: Words = ()
    ago: Words = ()
    clock: Words = ()
    day_parts: Words = ()
    helplines: Words = ()
    free: Words = ()
    months: Values = {}
    bengali_months: Values = {}
    how_many: Words = ()
    of_which: Words = ()
    fillers: Words = ()
    name_parts: Words = ()
    name_ends: Words = ()
    conjunctions: Words = ()
    contrasts: tuple[Words, ...] = ()
    eras: dict[Era, Words] = {}
    units: dict[Unit, Words] = {}
    asks: dict[Unit | Literal["date", "period", "clock"], Pattern] = {}
    relations: dict[str, Relation] = {}


def read_answer_words(paths: Sequence[Path]) -> AnswerWords | None:
    """A later file replaces the fields that it has, and adds to the tables."""
    fields: dict[str, Any] = {}
    words = None
    for path in paths:
        for name, value in read_toml(path).items():
            is_table = isinstance(value, dict) and isinstance(fields.get(name), dict)
            fields[name] = fields[name] | value if is_table else value
        try:
            words = AnswerWords.model_validate(fields)
        except ValidationError as error:
            raise AnveshError.invalid(path, error) from None
    return words
