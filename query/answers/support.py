"""Weighs each candidate in a page by how much of the question stands round it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import exp

from anvesh.languages.answer_words import NAMES
from anvesh.languages.scripts import UNSPACED, script_of
from anvesh.languages.sentences import sentences
from indexer.document import Content
from indexer.solr.analysis import Analyser
from query.answers.candidates import Candidate
from query.answers.headings import is_item, under_headings
from query.answers.inquiry import Clue, Inquiry, quantities_in
from query.answers.mismatches import is_about_another, is_contrasted, is_denied, is_special_case
from query.answers.relations import names_in
from query.answers.sentence import Sentence
from query.answers.wording import Wording

# So much of a page is skimmed, and so many of its sentences are analysed.
_SKIMMED_CHARACTERS, _MOST_PARAGRAPHS, _MOST_SENTENCES = 200_000, 6, 6
_LONGEST_SENTENCE, _SHORT_PART, _LABEL = 1000, 25, 8
# What a clue counts for at the far end of the sentence, in the sentence before, in the title, and
# elsewhere in the paragraph. Beside the candidate it counts for 1.
_FAR, _BEFORE, _TITLE, _PARAGRAPH = 0.55, 0.5, 0.7, 0.3
# In words: how soon nearness fades, and what a comma or a rival between the two adds.
_FADING, _COMMA, _RIVAL = 12, 3, 5
_REPEATED = 0.25
_COUNTED, _UNCOUNTED = 0.15, -0.05
_MEASURES = frozenset(["percent", "money", "duration", "length", "area", "weight"])


@dataclass(frozen=True, slots=True)
class Evidence:
    candidate: Candidate
    sentence: str
    # The sentence's paragraph, by its place in the page.
    paragraph: int
    # From 0 to a little over 1.
    support: float
    # The share of the clues' weight that the paragraph or the title has.
    coverage: float
    # Whether the sentence is about something else than the question is, or says the opposite.
    is_other: bool
    is_denied: bool

    @property
    def text(self) -> str:
        return self.sentence[self.candidate.start : self.candidate.end]


class Reader:
    """Reads pages for one question."""

    def __init__(self, question: Inquiry, wording: Wording, analyser: Analyser) -> None:
        self._question, self._wording, self._analyser = question, wording, analyser
        self._total = sum(clue.weight for clue in question.clues)
        self._needles = [
            (clue.weight, {clue.token.text.lower()[:5], *(form[:5] for form in clue.forms)})
            for clue in question.clues
        ]

    def evidence(self, content: Content) -> Iterator[Evidence]:
        title = content.title.text[:_LONGEST_SENTENCE]
        promising, room = [], _SKIMMED_CHARACTERS
        for place, (heading, text) in enumerate(under_headings(content, self._wording)):
            text, above = text[:room], f"{title} {heading}".strip()
            if self._promise(f"{above} {text}") >= self._total / 3:
                promising.append((-self._promise(f"{heading} {text}"), place, text, above))
            if (room := room - len(text)) <= 0:
                break
        for _, place, text, above in sorted(promising)[:_MOST_PARAGRAPHS]:
            yield from self._in_paragraph(text, place, self._read(above))

    def _promise(self, text: str) -> float:
        """A quick guess at the weight of the clues in a text. A relation's words count too."""
        low, relation = text.lower(), self._question.relation
        weight = sum(w for w, needles in self._needles if any(map(low.__contains__, needles)))
        for template in self._wording.templates(relation) if relation else ():
            if all(half.search(text) for half in (template.before, template.after) if half):
                return weight + self._total / 4
        return weight

    def _read(self, text: str) -> Sentence:
        return Sentence.of(text, self._wording, self._analyser)

    def _sentences(self, text: str) -> list[str]:
        """In Thai, a space in an address or before a last few words ends no sentence.

        Nor does the full stop of a label such as "Tel."
        """
        parts: list[str] = []
        for part in sentences(text):
            goes_on = len(part) < _SHORT_PART or part.startswith(self._wording.name_parts)
            is_labelled = parts and len(parts[-1]) <= _LABEL and not part[0].isalpha()
            if is_labelled or (parts and goes_on and script_of(parts[-1][-1]) in UNSPACED):
                parts[-1] += f" {part}"
            else:
                parts.append(part)
        return parts

    def _in_paragraph(self, text: str, place: int, title: Sentence) -> Iterator[Evidence]:
        parts = [part for part in self._sentences(text) if len(part) <= _LONGEST_SENTENCE]
        best = sorted(range(len(parts)), key=lambda n: -self._promise(parts[n]))[:_MOST_SENTENCES]
        read = {n: self._read(parts[n]) for n in sorted({*best, *(n - 1 for n in best if n)})}
        found = {n: self._places(sentence) for n, sentence in read.items()}
        in_title = self._places(title)
        # A word that the paragraph keeps repeating tells less about where in it the answer is.
        weights = {
            clue: clue.weight
            / max(sum(len(f.get(clue, ())) for f in found.values()), 1) ** _REPEATED
            for clue in self._question.clues
        }
        total = sum(weights.values())
        weights = {clue: weight / total for clue, weight in weights.items()}
        for n in best:
            around = {clue: _PARAGRAPH for places in found.values() for clue in places}
            around |= dict.fromkeys(found.get(n - 1, ()), _BEFORE) | dict.fromkeys(in_title, _TITLE)
            context = [title, *([read[n - 1]] if n else [])]
            for evidence in self._in_sentence(read[n], found[n], around, context, weights):
                if evidence.sentence in text:
                    yield replace(evidence, paragraph=place)

    def _places(self, sentence: Sentence) -> dict[Clue, list[int]]:
        return {
            clue: places
            for clue in self._question.clues
            if (places := [n for n, token in enumerate(sentence.tokens) if clue.matches(token)])
        }

    def _in_sentence(
        self,
        sentence: Sentence,
        found: dict[Clue, list[int]],
        around: dict[Clue, float],
        context: Sequence[Sentence],
        weights: dict[Clue, float],
    ) -> Iterator[Evidence]:
        question = self._question
        if not (found or (question.relation and around)):
            return
        candidates, cues = self._candidates(sentence, found, context[0])
        said = f"{context[0].text} {sentence.text}"
        if not candidates or is_special_case(question, said, self._wording):
            return
        is_content = self._wording.pack.is_content_word
        coverage = sum(clue.weight for clue in around) / self._total
        is_other = is_about_another(question, sentence, found, around, context, self._wording)
        spans = [sentence.places(candidate.start, candidate.end) for candidate in candidates]
        for candidate, own in zip(candidates, spans, strict=True):
            if is_contrasted(question, sentence, own, self._wording):
                continue
            end = candidate.end
            credit = around | {
                clue: max(_nearness(sentence, places, own, spans), around[clue])
                for clue, places in found.items()
            }
            support = sum(weights[clue] * share for clue, share in credit.items())
            if question.relation:
                support = (2 * support + (_nearness(sentence, cues, own, spans) if cues else 1)) / 3
            if question.counted:
                nouns = [
                    n
                    for n in found.get(question.counted, ())
                    if 0 <= n - own.stop <= 2
                    and all(is_content(token.normal) for token in sentence.tokens[own.stop : n])
                    and sentence.clauses[n] == sentence.clauses[own[-1]]
                    and not any(own.start < other.start <= n for other in spans)
                ]
                # "250 seats, of which 75": the second counts the same things.
                is_part = (
                    question.counted in found
                    and any(places[-1] >= own.stop for places in found.values())
                    and self._wording.of_which.match(sentence.text, 0, candidate.start)
                )
                support += _COUNTED if nouns or is_part else _UNCOUNTED
                if nouns and not _goes_on(nouns[0], found):
                    end = sentence.end_of(nouns[0])
            elif question.wanted <= _MEASURES:
                support += _COUNTED
            elif candidate.kind == "percent":
                support += 2 * _UNCOUNTED
            yield Evidence(
                replace(candidate, end=end),
                sentence.text,
                0,
                support,
                coverage,
                is_other,
                is_denied(question, sentence, own, cues, self._wording),
            )

    def _candidates(
        self, sentence: Sentence, found: dict[Clue, list[int]], title: Sentence
    ) -> tuple[list[Candidate], list[int]]:
        """Also return the places of the words that state the relation of a date or a number."""
        question, relation = self._question, self._question.relation
        templates = self._wording.templates(relation) if relation else []
        if relation and relation.wants in NAMES:
            names = {
                n: 0 for t in templates for n in names_in(sentence, t, question, self._wording)
            }
            return [name for name in names if not self._is_asked(name, sentence)], []
        cues = [
            place
            for template in templates
            for cue in (template.before.finditer(sentence.text) if template.before else ())
            for place in sentence.places(*cue.span())
        ]
        if relation and not cues:
            # A list or a table may say it once, in its heading: "Charges".
            is_said = any(t.before and t.before.search(title.text) for t in templates)
            if not (is_said and relation.alone and is_item(sentence.text)):
                return [], []
        counted = found.get(question.counted, []) if question.counted else []
        fitting = [
            as_wanted
            for candidate in quantities_in(sentence, self._wording)
            if (as_wanted := self._as_wanted(candidate, sentence, counted))
            and not any(map(candidate.repeats, question.given))
            and not self._is_asked(candidate, sentence)
        ]
        # "5 km (3 miles)" is said once.
        ends = {candidate.end + len(" (") for candidate in fitting}
        once = [c for c in fitting if c.start not in ends or sentence.text[c.start - 1] != "("]
        return [self._wording.quantities.qualified(c, sentence.text) for c in once], cues

    def _as_wanted(
        self, candidate: Candidate, sentence: Sentence, counted: Sequence[int]
    ) -> Candidate | None:
        question, own = self._question, sentence.places(candidate.start, candidate.end)
        if not own or (candidate.kind == "number" and _is_in_compound(candidate, sentence)):
            return None
        if candidate.kind == "number" and candidate.is_in_words and candidate.value == (1, 1):
            return candidate if own.stop in counted else None  # It is mostly an article.
        if candidate.kind in question.wanted:
            return candidate if question.unit in ("", candidate.unit) else None
        if "number" not in question.wanted:
            return None
        if candidate.is_bare_year and own.stop in counted:
            written = sentence.text[candidate.start : candidate.end]
            value = (int(written), int(written)) if written.isdigit() else written
            return Candidate(candidate.start, candidate.end, "number", value)
        is_count = question.counted
        return candidate if candidate.kind in _MEASURES and not is_count else None

    def _is_asked(self, candidate: Candidate, sentence: Sentence) -> bool:
        asked = {token.stem for token in self._question.sentence.tokens}
        places = sentence.places(candidate.start, candidate.end)
        return all(sentence.tokens[place].stem in asked for place in places)


def _goes_on(place: int, found: dict[Clue, list[int]]) -> bool:
    """Whether the question's next word follows. Where what is counted ends is then unknown."""
    order = {n: clue.place for clue, places in found.items() for n in places}
    return order.get(place + 1) == order[place] + 1


def _is_in_compound(candidate: Candidate, sentence: Sentence) -> bool:
    """As in "a 5-star hotel", where nothing is counted."""
    after = sentence.text[candidate.end : candidate.end + 2]
    return after[:1] == "-" and after[1:].isalpha()


def _nearness(
    sentence: Sentence, places: Sequence[int], own: range, all_: Sequence[range]
) -> float:
    """Return what the nearest of the places counts for, to the candidate that is at `own`."""

    def distance(place: int) -> int:
        low, high = sorted((place, min(max(place, own.start), own.stop - 1)))
        rivals = sum(low < other.start < high for other in all_ if other != own)
        commas = sentence.clauses[high] - sentence.clauses[low]
        return max(high - low - 1, 0) + _COMMA * commas + _RIVAL * rivals

    return _FAR + (1 - _FAR) * exp(-min(map(distance, places)) / _FADING)
