"""What a question asks for, and the words by which its answer is known."""

from collections.abc import Sequence
from dataclasses import dataclass
from os.path import commonprefix

import regex

from anvesh.languages.answer_words import NAMES, Relation
from anvesh.languages.scripts import UNSPACED, script_of
from indexer.solr.analysis import Analyser, Token
from query.answers.candidates import Candidate
from query.answers.sentence import Sentence
from query.answers.wording import Wording
from query.keywords import Keyword, Source
from query.state import State

# Two words that begin alike for so many letters, and so much of the shorter, are forms of one.
_ROOT_LETTERS, _ROOT_SHARE = 4, 0.75
# A word that no page has would otherwise outweigh all the rest.
_MOST_IDF = 4.0


@dataclass(frozen=True, slots=True)
class Clue:
    """A content word of the question."""

    token: Token
    place: int
    weight: float
    forms: frozenset[str]
    # Whether it is capitalised, or in Latin letters among others.
    is_name: bool
    is_unspaced: bool

    def matches(self, token: Token) -> bool:
        if token.stem in self.forms or token.normal in self.forms:
            return True
        mine, theirs = self.token.normal, token.normal
        if self.is_unspaced:  # A name is cut into other words in other company.
            shorter, longer = sorted((mine, theirs), key=len)
            return len(shorter) > 1 and shorter in (longer[: len(shorter)], longer[-len(shorter) :])
        if mine[:_ROOT_LETTERS] != theirs[:_ROOT_LETTERS] or mine[0].isdigit():
            return False
        shared = len(commonprefix([mine, theirs]))  # noqa: RUF071
        return shared >= _ROOT_SHARE * min(len(mine), len(theirs))


@dataclass(frozen=True, slots=True)
class Inquiry:
    sentence: Sentence
    # The kinds of candidate that would do.
    wanted: frozenset[str]
    clues: tuple[Clue, ...]
    # Its own dates and numbers.
    given: tuple[Candidate, ...]
    is_negated: bool
    relation: Relation | None
    # In "how many rooms" the clue "rooms", and in "how many days" the unit.
    counted: Clue | None
    unit: str

    @property
    def is_alone(self) -> bool:
        return bool(self.relation and self.relation.alone)


def read_inquiry(state: State, wording: Wording, analyser: Analyser) -> Inquiry | None:
    """Return None unless it asks for a date, a number or the name in a relation."""
    if not state.question:
        return None
    text, kind = state.parsed.text, state.question.kind
    question_words = state.question.asking.split()
    sentence = Sentence.of(text, wording, analyser)
    relation, asking = _relation(sentence, kind, wording)
    asked = {name: found for name, asks in wording.asks.items() if (found := asks.search(text))}
    how_many = wording.how_many.search(text)
    unit_kind, unit = wording.quantities.unit_at(text, how_many.end()) if how_many else ("", "")
    wanted: set[str]
    if relation:
        wanted = {"name" if relation.wants in NAMES else relation.wants}
    elif kind in ("reason", "person", "place", "organisation"):
        return None
    elif times := asked.keys() & {"date", "period", "clock"}:
        wanted, unit = set(times), ""
    elif measures := {unit_kind} - {""} or set(asked):
        wanted = set(measures)
    elif kind == "time" and not state.question.noun:
        wanted = {"date", "period", "clock"}
    elif kind == "number":
        wanted = {"number"}
    else:
        return None
    if "date" in wanted:
        wanted.add("period")
    # "How high" and "how wide" must be told apart, so the page needs that word too.
    for found in asked.values() if wanted != {"length"} else ():
        asking |= set(sentence.places(*found.span()))
    asking |= {n for n, token in enumerate(sentence.tokens) if token.text in question_words}
    given = tuple(quantities_in(sentence, wording))
    clues = _clues(sentence, asking, state.keywords, wording)
    after = sentence.places(*how_many.span()).stop if how_many and wanted == {"number"} else -9
    counted = next((clue for clue in clues if 0 <= clue.place - after <= 1), None)
    is_negated = any(sentence.negates(n, wording) for n in range(len(sentence.tokens)))
    if not clues:
        return None
    return Inquiry(
        sentence,
        frozenset(wanted),
        clues,
        given,
        is_negated,
        relation,
        counted,
        unit,
    )


def quantities_in(sentence: Sentence, wording: Wording) -> list[Candidate]:
    return [
        found
        for found in wording.quantities.find(sentence.text)
        if not found.is_in_words or sentence.has_whole_words(found.start, found.end)
    ]


def _relation(sentence: Sentence, kind: str, wording: Wording) -> tuple[Relation | None, set[int]]:
    """Also return the places of the words that ask for it, which a page need not repeat."""
    for asks, relation in wording.relations if kind != "reason" else ():
        if (kind != "method" or relation.wants == "name") and (found := asks.search(sentence.text)):
            spans = [span for group in range(1, len(found)) for span in found.spans(group)]
            return relation, {place for span in spans for place in sentence.places(*span)}
    return None, set()


def _clues(
    sentence: Sentence, asking: set[int], keywords: Sequence[Keyword], wording: Wording
) -> tuple[Clue, ...]:
    pack, by_text = wording.pack, {keyword.text.lower(): keyword for keyword in keywords}
    is_cased = not (sentence.text.istitle() or sentence.text.isupper())
    clues: dict[str, Clue] = {}
    for place, token in enumerate(sentence.tokens):
        is_letter = bool(place and is_cased and regex.fullmatch(r"\p{Lu}(?<!I)", token.text))
        is_empty = not pack.is_content_word(token.normal) or token.normal in wording.fillers
        if place in asking or (is_empty and not is_letter):
            continue
        forms, weight = {token.stem, token.normal}, _MOST_IDF / 2
        if keyword := by_text.get(token.text.lower()):
            weight = min(keyword.idf, _MOST_IDF) * keyword.weight
            forms |= {
                variant.terms[0]
                for variant in keyword.variants
                if len(variant.terms) == 1 and variant.source in (Source.SYNONYM, Source.WORDNET)
            }
        for words in wording.alike:
            if token.text.lower() in words:
                forms.update(map(pack.spelling.normalise, words))
        is_name = token.text[0].isupper() and is_cased and (place > 0 or "Latn" not in pack.scripts)
        is_unspaced = script_of(token.text[0]) in UNSPACED
        clue = Clue(token, place, 1 + weight, frozenset(forms), is_name, is_unspaced)
        clues.setdefault(token.stem, clue)
    return tuple(clues.values())
