"""Derives each sense's restriction and attributes from the table of rules."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import regex

from anvesh.files.lines import read_entries, read_lines
from anvesh.wordnet.model import Pos, Synset, WordnetError
from anvesh.wordnet.wordnet import Wordnet

_TAGS = {Pos.NOUN: "N", Pos.VERB: "VRB", Pos.ADJECTIVE: "ADJ", Pos.ADVERB: "ADV"}
_CONCRETE = (
    "noun.artifact",
    "noun.body",
    "noun.food",
    "noun.object",
    "noun.plant",
    "noun.substance",
)
_NEVER_CONCRETE = ("ACT", "EVENT", "GRP")
_UNIVERSAL_WORD = regex.compile(r"(\p{L}[\p{L}\p{N} '.-]*)\{?\(icl>([^(){}>,]+)")


@dataclass(frozen=True, slots=True)
class UniversalWord:
    headword: str
    restriction: str
    attributes: tuple[str, ...]
    concept: str
    gloss: str

    def __str__(self) -> str:
        word = f"{self.headword.lower()}({self.restriction})"
        return f'[{self.headword}]{{}}"{word}"({",".join(self.attributes)})'


@dataclass(frozen=True, slots=True)
class _Rule:
    restriction: str
    attributes: tuple[str, ...]


def read_knowledge_base(path: Path) -> frozenset[tuple[str, str]]:
    """Return each word with its class, from lines such as `__music(icl>art{>abstract thing})`."""
    found = frozenset(
        (word.strip().lower(), above.strip().lower())
        for line in read_lines(path)
        for word, above in _UNIVERSAL_WORD.findall(line)[:1]
    )
    if not found:
        raise WordnetError(
            f"{path} has no Universal Word. Write one on each line, as in crane(icl>bird)."
        )
    return found


class EntryBuilder:
    def __init__(
        self,
        wordnet: Wordnet,
        ancestors: Callable[[str], Sequence[Synset]],
        known: frozenset[tuple[str, str]],
    ) -> None:
        self._wordnet, self._ancestors, self._known = wordnet, ancestors, known
        self._rules: dict[tuple[str, str], _Rule] = {}
        for _, entry in list(read_entries(Path(__file__).with_name("rules.tsv")))[1:]:
            pos, names, restriction, attributes = entry.split("\t")
            rule = _Rule(
                restriction.strip("-"), tuple(filter(None, attributes.strip("-").split(",")))
            )
            self._rules |= {
                (pos, key): rule for name in names.split() for key in self._named(name, pos)
            }
        self._category = cache(
            lambda concept: (found := wordnet.concept(concept)) and found.category
        )

    def describe(self, headword: str, synset: Synset) -> UniversalWord:
        chain = [synset, *self._ancestors(synset.concept)]
        keys = [*(found.concept for found in chain), self._category(synset.concept) or ""]
        if synset.pos is Pos.NOUN:
            restriction, attributes = self._noun(headword.lower(), chain, self._matching("n", keys))
        elif synset.pos is Pos.VERB:
            rule = next(iter(self._matching("v", keys)), _Rule("do", ("VOA",)))
            restriction, attributes = f"icl>{rule.restriction}", list(rule.attributes)
        elif synset.pos is Pos.ADJECTIVE:
            values = list(self._values_of(synset.concept))
            rules = self._matching("a", [keys[-1], *values])
            restriction = "mod<thing" if keys[-1] == "adj.pert" else "aoj>thing"
            attributes = [name for rule in rules[:2] for name in rule.attributes]
        else:
            rules = self._matching("r", [headword, *synset.words])
            restriction, attributes = "icl>how", list(rules[0].attributes if rules else ["MAN"])
        return UniversalWord(
            headword,
            restriction,
            (_TAGS[synset.pos], *dict.fromkeys(attributes)),
            synset.concept,
            synset.gloss,
        )

    def _noun(self, word: str, chain: list[Synset], rules: list[_Rule]) -> tuple[str, list[str]]:
        above = [name.lower() for synset in chain[1:] for name in synset.words]
        classes = [
            *(name for name in above if (word, name) in self._known),
            *(rule.restriction for rule in self._matching("n", [s.concept for s in chain[1:]])),
            *above,
            "thing",
        ]
        chosen = next(name for name in classes if (name and name != word) or name == "thing")
        attributes = [
            name
            for rule in [*reversed(rules[: -1 or None]), *rules[-1:]]
            for name in rule.attributes
        ]
        if "ANIMT" in attributes:
            attributes.insert(0, "ANIMT")
        elif self._category(chain[0].concept) in _CONCRETE:
            # Its file is surer than its ancestors: a gene is a sequence, and so a group.
            attributes = ["INANI", *(a for a in attributes if a not in _NEVER_CONCRETE), "PHSCL"]
        else:
            is_concrete = "physical entity" in above and "EVENT" not in attributes
            attributes = ["INANI", *attributes, "PHSCL" if is_concrete else "ABS"]
        is_instance = self._wordnet.relations(chain[0].concept, kind="instance_hypernym")
        return f"{'iof' if is_instance else 'icl'}>{chosen}", attributes

    def _matching(self, pos: str, keys: Sequence[str]) -> list[_Rule]:
        return [self._rules[pos, key] for key in keys if (pos, key) in self._rules]

    def _named(self, name: str, pos: str) -> list[str]:
        word, _, number = name.rpartition(".")
        if not number.isdecimal():
            return [name]
        return [
            s.concept
            for s in self._wordnet.lookup(word.replace("_", " "), "en", pos)[int(number) - 1 :][:1]
        ]

    def _values_of(self, concept: str) -> Iterator[str]:
        """Yield the words for what an adjective, or the one that it is like, is a value of."""
        near = self._wordnet.relations(concept, kind="similar")
        for adjective in (concept, *(relation.target for relation in near if len(near) == 1)):
            for relation in self._wordnet.relations(adjective, kind="attribute"):
                if noun := self._wordnet.synset(relation.target, "en"):
                    yield from noun.words
