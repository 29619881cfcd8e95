"""The pack entries that a correction can become, and the files that they are written to."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

import regex
from pydantic import ValidationError

from anvesh.boosts import Boosts
from anvesh.errors import AnveshError
from anvesh.languages.lists import SynonymRule, split_entries
from anvesh.languages.tags import require_tag
from anvesh.languages.text import clean
from query import overrides

# Nothing that a list file would read as a comment, a removal or a separator.
_WORD = regex.compile(r"[\p{L}\p{N}][\p{L}\p{M}\p{N}'’\u200b-\u200d]{0,99}")
_PHRASE = regex.compile(r"[\p{L}\p{N}][^#,;:،]{0,199}")
_LATIN_WORD = regex.compile(r"[a-z]{2,40}")
_MOST_ALTERNATIVES = 60


class Kind(StrEnum):
    STOP_WORD = "stop word"
    STEM = "stem"
    ENTITY = "entity"
    MULTIWORD = "multi-word"
    SYNONYM = "synonym"
    BOOST = "boost"
    LIGHT_WORD = "light word"
    NEGATION = "negation"
    READING = "reading"
    MISSPELLING = "misspelling"
    TRANSLATION = "translation"
    ONE_WAY_SYNONYM = "one-way synonym"


_SYNONYMS = (Kind.SYNONYM, Kind.ONE_WAY_SYNONYM)
_OVERRIDES = {
    Kind.READING: overrides.READINGS,
    Kind.MISSPELLING: overrides.MISSPELLINGS,
    Kind.TRANSLATION: overrides.TRANSLATIONS,
}


@dataclass(frozen=True, slots=True)
class Resource:
    """`value` is a word's stem, synonym, reading, spelling or translations, or a boost's number."""

    kind: Kind
    entry: str
    value: str = ""
    # Whether the entry is taken off a list, rather than put on it.
    removes: bool = False

    def __str__(self) -> str:
        if self.kind in _OVERRIDES and self.value == self.entry:
            return f"{self.kind}: {self.entry} stays as typed"
        if self.kind is Kind.TRANSLATION:
            given = overrides.by_language(self.value).items()
            told = "; ".join(f"{', '.join(texts) or 'none'} ({lang})" for lang, texts in given)
            return f"{self.kind}: {self.entry} → {told}"
        sign = " = " if self.kind in (Kind.SYNONYM, Kind.BOOST) else " → " * bool(self.value)
        return f"{'no longer ' if self.removes else ''}{self.kind}: {self.entry}{sign}{self.value}"


def checked(resource: Resource) -> Resource:
    kind, entry, value = resource.kind, clean(resource.entry), clean(resource.value)
    takes_value = kind in (Kind.STEM, Kind.BOOST, *_SYNONYMS, *_OVERRIDES)
    if takes_value != bool(value) or (takes_value and resource.removes and kind not in _SYNONYMS):
        raise AnveshError(
            "A stem, a synonym, a boost, a reading, a misspelling and a translation need a value. "
            "The others take none. Only those and synonyms can be removed."
        )
    if kind is Kind.BOOST:
        try:
            return Resource(kind, entry, f"{getattr(Boosts().but({entry: value}), entry):g}")
        except ValidationError as error:
            raise AnveshError.invalid("Boosts", error) from None
    if kind in _OVERRIDES:
        return _checked_override(kind, entry.lower(), value)
    if kind in _SYNONYMS:
        others = split_entries(value)
        if not 0 < len(others) <= _MOST_ALTERNATIVES or "=>" in entry + value:
            raise AnveshError(f"Give from 1 to {_MOST_ALTERNATIVES} synonyms, without =>.")
        _require((entry, *others), is_word=False)
        return Resource(kind, entry, ", ".join(others), resource.removes)
    is_word = kind in (Kind.STOP_WORD, Kind.LIGHT_WORD, Kind.NEGATION, Kind.STEM)
    _require((entry, value) if takes_value else (entry,), is_word=is_word)
    return Resource(kind, entry, value, resource.removes)


def synonym_rule(resource: Resource) -> SynonymRule:
    is_one_way = resource.kind is Kind.ONE_WAY_SYNONYM
    return SynonymRule(resource.entry, split_entries(resource.value), is_one_way)


def _checked_override(kind: Kind, entry: str, value: str) -> Resource:
    parts = [part.strip() for part in value.split(",")]
    if len(parts) > _MOST_ALTERNATIVES or "=" in entry:
        raise AnveshError(f"Give a word without =, and at most {_MOST_ALTERNATIVES} values for it.")
    _require([entry], is_word=kind is not Kind.TRANSLATION)
    if kind is Kind.MISSPELLING:
        _require([value], is_word=False)
    elif kind is Kind.READING:
        if not _LATIN_WORD.fullmatch(entry):
            raise AnveshError(f'"{entry[:40]}" must be 2 to 40 Latin letters.')
        _require(parts, is_word=True)
    else:
        if not all(":" in part for part in parts):
            raise AnveshError("Write each translation after its language's tag, as in en:water.")
        tagged = [
            (require_tag(tag), text.strip()) for tag, _, text in (p.partition(":") for p in parts)
        ]
        _require((text for _, text in tagged if text), is_word=False)
        parts = [f"{tag}:{text}" for tag, text in tagged]
    return Resource(kind, entry, ", ".join(parts))


def _require(texts: Iterable[str], *, is_word: bool) -> None:
    for text in texts:
        if not (_WORD if is_word else _PHRASE).fullmatch(text):
            raise AnveshError(
                f'"{text[:40]}" must be {"one word" if is_word else "words, without # , ; or :"}.'
            )


def pack_files(resources: Iterable[Resource]) -> dict[str, str]:
    """Return the text of each file. Of two resources that clash, the later one wins."""
    lines: dict[str, list[str]] = {}
    boosts: dict[str, str] = {}
    for found in resources:
        entry = synonym_rule(found) if found.kind in _SYNONYMS else found.entry
        listed = f"{'-' if found.removes else ''}{entry}"
        if found.kind is Kind.BOOST:
            boosts[found.entry] = f"{found.entry} = {found.value}"
            lines["pack.toml"] = ["[boosts]", *boosts.values()]
            continue
        if name := _OVERRIDES.get(found.kind):
            line = f"{found.entry} = {found.value}"
            lines[name] = [*(other for other in lines.get(name, ()) if other != line), line]
            continue
        name, line = {
            Kind.LIGHT_WORD: ("lightwords.txt", listed),
            Kind.NEGATION: ("negations.txt", listed),
            Kind.STOP_WORD: ("stopwords.txt", listed),
            Kind.STEM: ("overrides.txt", f"{found.value}: {found.entry}"),
            Kind.ENTITY: ("entities.txt", listed),
            Kind.MULTIWORD: ("multiwords.txt", listed),
            Kind.SYNONYM: ("synonyms.txt", listed),
            Kind.ONE_WAY_SYNONYM: ("synonyms.txt", listed),
        }[found.kind]
        lines.setdefault(name, []).append(line)
    notice = "# Written from the accepted proposals. Edits here are lost."
    return {name: "\n".join([notice, *found, ""]) for name, found in lines.items()}
