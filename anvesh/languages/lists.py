"""Reads a pack's lists. An operator's file adds to the built-in one; `-entry` takes one out."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path
from typing import TypeVar

import regex

from anvesh.addresses import site_of
from anvesh.errors import AnveshError
from anvesh.files.lines import read_entries
from anvesh.languages.text import clean
from anvesh.site_kinds import Kind

_STEP = regex.compile(r"\[([^\]]+)\](?: min=([1-9][0-9]?))?(?: after=(\[\S+\]))?")
_SHAPE = r"[\p{L}\p{M}]{0,20}\*[\p{L}\p{M}]{0,20}"
_AFFIX = regex.compile(rf"(-?)({_SHAPE})(?:>({_SHAPE}))?")
_COMMAS = r"[,;،]"
_Kind = TypeVar("_Kind", bound=str)


class Label(StrEnum):
    """The kinds of stock phrase that pages and files carry, whatever their subject."""

    # A whole title that says nothing: "Untitled document", "Home".
    UNTITLED = "untitled"
    # Words of a link that say nothing of what it leads to: "Click here", "Download".
    LINK = "link"
    # A part of the name of a site or its owner: "Ministry".
    SITE = "site"
    # What stands before a date.
    PUBLISHED = "published"
    UPDATED = "updated"
    # "Date" alone, which is the page's own only near its heading.
    DATED = "dated"
    # A word inside a date or a time, or beside one: "of", "pm".
    DATE_WORD = "date word"
    # What a page shows until its scripts have run.
    LOADING = "loading"


@dataclass(frozen=True, slots=True)
class SuffixStep:
    """Replaces the longest matching suffix of a word with that suffix's replacement."""

    min_stem: int | None = None
    # A character class for the stem's last letter.
    after: str = ""
    repairs: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class AffixStep:
    """Replaces the longest shape that fits a word, such as `mag*`, with what is left of it."""

    min_stem: int | None = None
    shapes: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Inflection:
    """A word with `written` at its `place` (start, end or whole) is listed with `base` there."""

    pos: str
    place: str
    written: str
    base: str


@dataclass(frozen=True, slots=True)
class SynonymRule:
    """A search for `entry` finds the `others` too. Unless it is one-way, each finds all."""

    entry: str
    others: tuple[str, ...]
    is_one_way: bool = False

    def __str__(self) -> str:
        return f"{self.entry}{' => ' if self.is_one_way else ', '}{', '.join(self.others)}"


def read_synonyms(paths: Sequence[Path]) -> tuple[SynonymRule, ...]:
    """Lines of `one, another`, or of `typed => found, found` for one way."""
    rules: dict[str, SynonymRule] = {}
    for place, line in _lines(paths):
        left, arrow, right = line.removeprefix("-").partition("=>")
        entries, found = split_entries(left), split_entries(right)
        if arrow and not (entries and found):
            raise AnveshError(f'{place}: write words on both sides, as in "wlan => wifi".')
        for entry in entries if arrow else entries[:1]:
            rule = SynonymRule(entry, found or entries[1:], bool(arrow))
            if line.startswith("-"):
                rules.pop(str(rule).casefold(), None)
            else:
                rules[str(rule).casefold()] = rule
    return tuple(rules.values())


def split_entries(line: str) -> tuple[str, ...]:
    return tuple(filter(None, map(str.strip, regex.split(_COMMAS, line))))


def read_inflections(paths: Sequence[Path]) -> tuple[Inflection, ...]:
    """Lines of `nv: -ies>y re-> went>go`, for nouns and verbs."""
    rules = []
    for place, line in _lines(paths):
        if not (found := regex.fullmatch(r"([nvar]+):((?: +[^\s>]+>\S*)+)", line)):
            raise AnveshError(
                f'{place}: write parts of speech and rules, as in "nv: -ies>y went>go".'
            )
        for written, base in (rule.split(">", 1) for rule in found[2].split()):
            where = (
                "end" if written.startswith("-") else "start" if written.endswith("-") else "whole"
            )
            rules.append(Inflection(found[1], where, written.strip("-"), base))
    return tuple(rules)


def read_words(paths: Sequence[Path], spelt: Callable[[str], str] = str) -> tuple[str, ...]:
    """Any number of words on a line. They are compared, and returned, as `spelt` spells them."""
    lines = (regex.sub(_COMMAS, " ", line) for _, line in _lines(paths))
    return _amended(spelt(word) for line in lines for word in line.split())


def read_phrases(paths: Sequence[Path]) -> tuple[str, ...]:
    """One entry on a line."""
    return _amended(line for _, line in _lines(paths))


def read_groups(paths: Sequence[Path]) -> tuple[tuple[str, ...], ...]:
    """One group of comma-separated entries on each line."""
    return tuple(map(split_entries, read_phrases(paths)))


def read_overrides(paths: Sequence[Path]) -> dict[str, str]:
    """Lines of `stem: word word`. Return the stem of each word."""
    stems: dict[str, str] = {}
    for place, line in _lines(paths):
        stem, _, rest = (part.strip() for part in line.partition(":"))
        words = regex.sub(_COMMAS, " ", rest).split()
        if not words or len(stem.split()) != 1:
            raise AnveshError(
                f'{place}: write a stem, a colon and its words, as in "child: children".'
            )
        for word in words:
            if stem.startswith("-"):
                stems.pop(word, None)
            else:
                stems[word] = stem
    return stems


def read_prefixes(paths: Sequence[Path]) -> dict[tuple[str, ...], tuple[str, ...]]:
    """Lines of `prefix prefix: root root`. Return the roots of each group of prefixes."""
    roots: dict[tuple[str, ...], list[str]] = {}
    for place, line in _lines(paths):
        text = regex.sub(_COMMAS, " ", line).lower()
        if not (found := regex.fullmatch(r"([a-z][a-z ]*):((?: *-?[a-z]++\*?+)+) *", text)):
            raise AnveshError(
                f'{place}: write prefixes, a colon and roots, as in "meng peng: kirim kunci".'
            )
        roots.setdefault(tuple(sorted(found[1].split())), []).extend(found[2].split())
    return {prefixes: _amended(iter(own)) for prefixes, own in roots.items()}


def read_site_kinds(paths: Sequence[Path]) -> dict[str, str]:
    """Lines of `kind: host host`. Return the kind of each host."""
    kinds: dict[str, str] = {}
    for place, line in _lines(paths):
        kind, _, rest = (part.strip() for part in line.lower().partition(":"))
        if kind not in list(Kind):
            raise AnveshError(f"{place}: begin with one of {', '.join(Kind)}, and a colon.")
        for host in regex.sub(_COMMAS, " ", rest).split():
            kinds[site_of(host) or host.removeprefix("www.")] = kind
    return kinds


def read_labelled(paths: Sequence[Path], kinds: Sequence[_Kind]) -> dict[_Kind, tuple[str, ...]]:
    """Lines of `kind: phrase, phrase`. Return the phrases of each kind."""
    phrases: dict[str, list[str]] = {kind: [] for kind in kinds}
    for place, line in _lines(paths):
        kind, _, rest = (part.strip() for part in line.partition(":"))
        if kind not in phrases:
            raise AnveshError(f"{place}: begin with one of {', '.join(kinds)}, and a colon.")
        phrases[kind].extend(split_entries(rest))
    return {kind: _amended(iter(phrases[kind])) for kind in kinds}


def read_glossary(paths: Sequence[Path]) -> Iterator[tuple[str, str, float]]:
    """Lines of a word, an English word and a weight."""
    for place, line in _lines(paths):
        try:
            word, english, weight = line.split()
            yield word, english, float(weight)
        except ValueError:
            raise AnveshError(f"{place}: write a word, an English word and a weight.") from None


def read_suffixes(paths: Sequence[Path]) -> tuple[SuffixStep, ...]:
    """`[name]` begins a step, or goes on with the earlier one of that name. Suffixes follow it."""
    steps: dict[str, SuffixStep] = {}
    for _, (name, min_stem, after), entries in _lines_of_steps(paths):
        repairs = steps.setdefault(name, SuffixStep(min_stem, after)).repairs
        for suffix, _, repair in (entry.partition(">") for entry in entries):
            if suffix.startswith("-"):
                repairs.pop(suffix[1:], None)
            else:
                repairs[suffix] = repair
    return tuple(step for step in steps.values() if step.repairs)


def read_affixes(paths: Sequence[Path], classes: Collection[str]) -> tuple[AffixStep, ...]:
    """Steps as for suffixes, with entries such as `mag*`, `ka*an` and `Cum*>C*`."""
    steps: dict[str, AffixStep] = {}
    for place, (name, min_stem, after), entries in _lines_of_steps(paths):
        if after:
            raise AnveshError(f'{place}: "after" is for suffixes.txt. Write "*Can>*C" here.')
        shapes = steps.setdefault(name, AffixStep(min_stem)).shapes
        for entry in entries:
            if not (found := _AFFIX.fullmatch(entry)):
                raise AnveshError(
                    f'{place}: cannot read "{entry[:40]}". '
                    'Write letters around one *, as in "mag*", "ka*an" or "Cum*>C*".'
                )
            is_removed, shape, left = found.groups("*")
            used, kept = (set(regex.findall("[A-Z]", part)) for part in (shape, left))
            if unknown := used.difference(classes):
                raise AnveshError(f"{place}: add {min(unknown)} to letter_classes in pack.toml.")
            if unknown := kept - used:
                raise AnveshError(f'{place}: "{entry}" has no {min(unknown)} before its ">".')
            if is_removed:
                shapes.pop(shape, None)
            else:
                shapes[shape] = left
    return tuple(step for step in steps.values() if step.shapes)


def _lines_of_steps(
    paths: Sequence[Path],
) -> Iterator[tuple[str, tuple[str, int | None, str], list[str]]]:
    """Yield each line's place, its step's name, `min` and `after`, and its entries."""
    for path in paths:
        step: tuple[str, int | None, str] = path.stem, None, ""
        for place, line in _lines([path]):
            if not line.startswith("["):
                yield place, step, line.split()
            elif (header := _STEP.fullmatch(line)) and _is_pattern(header[3] or ""):
                step = header[1], int(header[2] or 0) or None, header[3] or ""
                yield place, step, []
            else:
                raise AnveshError(f'{place}: begin a step as in "[case]" or "[case] min=3".')


def _is_pattern(text: str) -> bool:
    try:
        return bool(regex.compile(text))
    except regex.error:
        return False


def _lines(paths: Sequence[Path]) -> Iterator[tuple[str, str]]:
    for path in paths:
        for number, entry in read_entries(path):
            if line := clean(regex.sub(r"\s#.*", "", entry)):
                yield f"{path} line {number}", line


def _amended(entries: Iterator[str]) -> tuple[str, ...]:
    kept: dict[str, str] = {}
    for entry in entries:
        if entry.startswith("-"):
            kept.pop(entry[1:].strip().casefold(), None)
        else:
            kept[entry.casefold()] = entry
    return tuple(kept.values())
