"""A pack's words for answers, as compiled patterns."""

from dataclasses import dataclass

import regex

from anvesh.languages.answer_words import SLOT, AnswerWords, Relation
from anvesh.languages.pack import Pack
from query.answers.quantities import END, START, Quantities, any_of, compiled


@dataclass(frozen=True, slots=True)
class Template:
    """What a sentence says before the name and after it. A date or a number has only `before`."""

    before: regex.Pattern[str] | None
    after: regex.Pattern[str] | None


class Wording:
    def __init__(self, pack: Pack, words: AnswerWords) -> None:
        self.pack, self._words = pack, words
        self.quantities = Quantities(words, pack.scripts)
        self.how_many = compiled(f"{START}{any_of(words.how_many)}{END}")
        self.of_which = compiled(f"(?r){START}{any_of(words.of_which)},? ?")
        self.asks = {wanted: _whole(pattern) for wanted, pattern in words.asks.items()}
        self.relations = [(_whole(found.asks), found) for found in words.relations.values()]
        self.special_cases = {
            found: _whole(found.unless) for found in words.relations.values() if found.unless
        }
        normal = pack.spelling.normalise
        self.fillers = frozenset(map(normal, words.fillers))
        self.name_parts = tuple(word.lower() for word in words.name_parts)
        self.name_ends = frozenset(map(normal, words.name_ends))
        self.conjunctions = frozenset(map(normal, words.conjunctions))
        # The words of one side of a contrast mean the same.
        self.alike = [side.split("|") for sides in words.contrasts for side in sides]
        self.contrasts = [
            [_whole(any_of(side.split("|"))) for side in sides] for sides in words.contrasts
        ]
        self._templates: dict[Relation, list[Template]] = {}

    def templates(self, relation: Relation) -> list[Template]:
        if relation not in self._templates:
            halves = (template.partition(SLOT)[::2] for template in relation.says)
            self._templates[relation] = [
                Template(*(_whole(half.strip()) if half.strip() else None for half in both))
                for both in halves
            ]
        return self._templates[relation]


def _whole(pattern: str) -> regex.Pattern[str]:
    return compiled(f"{START}(?:{pattern}){END}")
