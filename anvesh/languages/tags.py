"""Language tags as people and pages write them, and the names that go with them."""

from functools import cache, lru_cache

import regex
from babel import Locale, UnknownLocaleError
from babel.core import get_global

from anvesh.errors import AnveshError
from anvesh.languages.packs import Packs, pack_tag
from anvesh.messages import N_

UNDETERMINED = "und"

_TAG = regex.compile(r"([a-z]{2,3})(?:[-_][a-z0-9]{1,8})*")
# CLDR has moved Konkani between these two tags from one release to another.
_ALIASES = {"gom": "kok", "kok": "kok"}
# The locales that write dates as these packs' interface text is written.
_IN_CLDR = {"tl": "fil", "tzm": "zgh"}
_NOT_IN_CLDR = {"trp": "Kokborok"}


@lru_cache(maxsize=1024)
def primary_tag(written: str) -> str | None:
    """Return `mr` for `mr-IN`, `MR`, `mar` or `Marathi`; None when no language is named."""
    folded = written.strip().casefold()
    if match := _TAG.fullmatch(folded):
        tag = match[1]
        alias: str = _ALIASES.get(tag) or get_global("language_aliases").get(tag, tag)
        return pack_tag(alias.partition("_")[0])
    return _tags_by_english_name().get(folded)


def cldr_locale(tag: str) -> str:
    """Return the name under which CLDR would have the language's months and numbers."""
    return _IN_CLDR.get(tag, tag)


def require_tag(written: str) -> str:
    """Like `primary_tag`, but raise an error for the user if no language is named."""
    tag = primary_tag(written)
    if tag is None:
        raise AnveshError(
            N_('"%(text)s" is not a language. Use a tag such as mr, ta or kok.', text=written[:40])
        )
    return tag


@lru_cache(maxsize=1024)
def is_registered(tag: str) -> bool:
    """Tell whether `tag` is a known language, rather than any two or three letters."""
    return (tag in Locale("en").languages or tag in _NOT_IN_CLDR) and tag != UNDETERMINED


def native_name(tag: str, packs: Packs) -> str:
    """Return what the language calls itself, or failing that its English name or its tag."""
    return packs[tag].native_name if tag in packs else _name_in_cldr(tag)


def english_name(tag: str) -> str:
    return str(Locale("en").languages.get(tag) or _NOT_IN_CLDR.get(tag, tag))


@cache
def _name_in_cldr(tag: str) -> str:
    if tag == UNDETERMINED:
        return "Other"
    try:
        return Locale(tag).get_language_name() or tag
    except (UnknownLocaleError, ValueError):
        return english_name(tag)


@cache
def _tags_by_english_name() -> dict[str, str]:
    known = {**Locale("en").languages, **_NOT_IN_CLDR}
    names = {name.casefold(): pack_tag(tag) for tag, name in known.items() if "_" not in tag}
    amazigh = dict.fromkeys(("amazigh", "berber", "tamazight"), "tzm")
    return names | amazigh | {"bengali": "bn", "oriya": "or"}
