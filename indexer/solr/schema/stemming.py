"""Builds a stemmer out of a pack's affixes and exceptions, from stock Lucene filters."""

import re
from collections.abc import Iterator

from anvesh.languages.affixes import MARK, PROTECTED
from anvesh.languages.lists import SuffixStep
from anvesh.languages.pack import Pack
from anvesh.languages.prefixes import restoring_rules
from indexer.solr.schema.chains import (
    Step,
    normalisation_chain,
    pattern_replace,
    rewrite_filters,
    token_filter,
)


def stemming(pack: Pack) -> Iterator[Step]:
    yield from normalisation_chain(pack.spelling, pack.tag)
    yield from stem_filters(pack)


def stem_filters(pack: Pack) -> Iterator[Step]:
    """The steps that turn a normalised word into its stem.

    Suffixes are taken off the reversed word. Java tries a pattern that begins with ^ in one place,
    and one that ends with $ in every place. Pattern filters ignore Lucene's KeywordAttribute, so a
    protected stem ends in PROTECTED, which no rule matches.
    """
    exceptions = list(_exceptions(pack, "stems", is_reversed=bool(pack.suffix_steps)))
    reverse = [token_filter("reverseString")] if pack.suffix_steps else []
    yield from reverse
    yield from exceptions
    for step in pack.suffix_steps:
        yield from _suffix_filters(step, pack)
        # Again after each step, so that गुजरातचे (of Gujarat) stops at गुजरात.
        yield from exceptions
    yield from reverse
    for rules in pack.affix_steps:
        yield from rewrite_filters(rules)
        yield from _exceptions(pack, "roots", is_reversed=False) if reverse else exceptions
    yield from rewrite_filters(restoring_rules(pack))
    if exceptions:
        yield pattern_replace(f"{PROTECTED}$", "")
    yield from rewrite_filters(pack.stem_spellings)
    if "Latn" not in pack.scripts:  # A Latin word is foreign here, and its accents are optional.
        yield token_filter("asciiFolding")
    yield from (Step("filter", attributes) for attributes in pack.stock_filters)


def _exceptions(pack: Pack, kind: str, *, is_reversed: bool) -> Iterator[Step]:
    if pack.stem_exceptions:
        name = f"lang/{pack.tag}-{kind}.txt"
        order = -1 if is_reversed else 1
        lines = (
            f"{word[::order]}\t{(stem + PROTECTED)[::order]}\n"
            for word, stem in sorted(pack.stem_exceptions.items())
        )
        yield Step(
            "filter", {"name": "stemmerOverride", "dictionary": name}, {name: "".join(lines)}
        )


def _suffix_filters(step: SuffixStep, pack: Pack) -> Iterator[Step]:
    """The filters for a reversed word. A suffix that was found stands between two MARKs."""
    normal = pack.spelling.normalise
    repairs = {
        normal(suffix)[::-1]: normal(repair)[::-1]
        for suffix, repair in step.repairs.items()
        if normal(suffix)
    }
    if not repairs:
        return
    stem = f"(?={step.after or '.'}.{{{(step.min_stem or pack.min_stem) - 1}}})"
    longest = f"^{_trie_pattern(list(repairs))}{stem}"
    if not any(repairs.values()):
        yield pattern_replace(longest, "")
        return
    yield pattern_replace(longest, f"{MARK}$0{MARK}")
    for repair in sorted(set(repairs.values()) - {""}):
        suffixes = [suffix for suffix in repairs if repairs[suffix] == repair]
        yield pattern_replace(
            f"^{MARK}{_trie_pattern(suffixes)}{MARK}", re.sub(r"[$\\]", r"\\\g<0>", repair)
        )
    yield pattern_replace(f"^{MARK}.*{MARK}", "")


def _trie_pattern(texts: list[str]) -> str:
    """Return a pattern for any of `texts`, the longest first. It branches letter by letter."""
    rests: dict[str, list[str]] = {}
    for text in sorted(texts, reverse=True):
        rests.setdefault(text[:1], []).append(text[1:])
    branches = [
        re.escape(first) + _trie_pattern(rest) if first else "" for first, rest in rests.items()
    ]
    return branches[0] if len(branches) == 1 else f"(?:{'|'.join(branches)})"
