"""Prefixes, infixes, reduplication and circumfixes: a pack's `affixes.txt`, as rewrite rules.

An entry is the shape of a word, and what is left of it. `*` is the rest of the word, and a capital
is one letter of a class: `Cum*>C*` makes sulat of sumulat, and `CVCV*>CV*` makes it of susulat.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from itertools import groupby

from anvesh.languages.lists import AffixStep
from anvesh.languages.spelling import Rewrite

# Neither can be part of a word. A protected stem ends in the first. The second begins a word that
# a rule has changed, which keeps the step's other rules off it.
PROTECTED, MARK = "=", "~"

_LITERAL = re.compile(r"[^A-Z*]+")


def affix_rules(
    step: AffixStep, classes: Mapping[str, str], min_stem: int, spelt: Callable[[str], str]
) -> tuple[Rewrite, ...]:
    """Return rules that, run in turn, apply the longest entry that fits a word, and no other."""
    entries = []
    for written in step.shapes.items():
        shape, left = (_LITERAL.sub(lambda found: spelt(found[0]), part) for part in written)
        prefix = found[0] if (found := _LITERAL.match(shape)) else ""
        # Of two shapes of one length, `*uCan` leads `*VCan`: it has fewer classes.
        rank = -len(shape), sum(map(classes.__contains__, shape))
        entries.append((rank, shape.removeprefix(prefix), left, prefix))
    # Each rule is a filter in Solr, so entries that differ only in their prefix share one.
    rules = [
        _rule([entry[-1] for entry in alike], shape, left, classes, step.min_stem or min_stem)
        for (_, shape, left), alike in groupby(sorted(entries), key=lambda entry: entry[:-1])
    ]
    return (*rules, Rewrite(find=f"^{MARK}"))


def _rule(
    prefixes: list[str], shape: str, left: str, classes: Mapping[str, str], min_stem: int
) -> Rewrite:
    groups: dict[str, int] = {}
    least = max(min_stem - len(left) + 1, 0)

    def pieces() -> Iterator[str]:
        for sign in shape:
            if sign in groups:
                yield f"\\{groups[sign]}"
            elif sign == "*" or sign in classes:
                groups[sign] = len(groups) + 1
                rest = f"([^{MARK}{PROTECTED}0-9]{{{least},}})"
                yield rest if sign == "*" else f"([{classes[sign]}])"
            else:
                yield re.escape(sign)

    find = f"^(?:{'|'.join(map(re.escape, prefixes))}){''.join(pieces())}$"
    put = "".join(f"${groups[sign]}" if sign in groups else sign for sign in left)
    return Rewrite(find=find, put=MARK + put)
