"""Finds the name that a relation's template points at, such as what follows "was built by".

No list could hold the names. So one runs from the template's words to the first word that cannot
be part of it.
"""

from collections.abc import Iterator

from anvesh.languages.scripts import UNSPACED, script_of
from indexer.dates import folded
from query.answers.candidates import Candidate
from query.answers.inquiry import Inquiry
from query.answers.sentence import Sentence
from query.answers.wording import Template, Wording

_MOST_WORDS, _MOST_SKIPPED = 5, 3
_NUMERALS = ("I", "V", "X")


def names_in(
    sentence: Sentence, template: Template, question: Inquiry, wording: Wording
) -> Iterator[Candidate]:
    text = sentence.text
    anchor = template.before or template.after
    if not anchor:
        return
    for found in anchor.finditer(text, overlapped=True):
        beside = sentence.places(*found.span())
        if "asked" in anchor.groupindex and not any(
            clue.matches(sentence.tokens[place])
            for place in sentence.places(*found.span("asked"))
            for clue in question.clues
        ):
            continue
        if template.before:
            limit = len(sentence.tokens)
            if template.after:
                if not (closing := template.after.search(text, found.end())):
                    continue
                limit = sentence.places(*closing.span()).start
            places = _name(sentence, range(beside.stop, limit), question, wording)
            if template.after and places and places[-1] != limit - 1:
                continue
        else:
            places = _name(sentence, range(beside.start - 1, -1, -1), question, wording)
        if places and not text.startswith(")", sentence.end_of(max(places))):
            start, end = sentence.starts[min(places)], sentence.end_of(max(places))
            yield Candidate(start, end, "name", folded(text[start:end]))


def _name(sentence: Sentence, onward: range, question: Inquiry, wording: Wording) -> list[int]:
    """Return the places of the name's words, or none if it is too long to be sure of."""
    if not onward:
        return []
    if script_of(sentence.tokens[onward[0]].text[0]) in UNSPACED:
        return _unspaced_name(sentence, onward, question, wording)
    places: list[int] = []
    is_term = bool(question.relation and question.relation.wants == "name")
    is_person = bool(question.relation and question.relation.wants == "person")
    for place in onward:
        token = sentence.tokens[place]
        if places and sentence.clauses[place] != sentence.clauses[places[-1]]:
            break
        if places and onward.step > 0 and _begins_sentence(sentence, place, len(places)):
            break
        if token.text.lower() in wording.name_parts:
            places += [place] if places else []
            continue
        is_asked = any(clue.matches(token) for clue in question.clues)
        is_near = not places and abs(place - onward[0]) < _MOST_SKIPPED
        if is_person and is_near and wording.pack.is_content_word(token.normal):
            # A title such as "emperor", or the object between a subject and its verb.
            if token.text[0].islower() and onward.step > 0:
                continue
            if is_asked and onward.step < 0 and not token.text.isascii():
                continue
        if is_term and is_asked and places:
            return []
        if (
            (token.text[0].islower() and not is_term)
            or token.text[0].isdigit()
            or token.normal in wording.name_ends
            or not (wording.pack.is_content_word(token.normal) or len(token.text) == 1)
            or (is_asked and not token.text[0].isupper())
        ):
            break
        places.append(place)
    while places and sentence.tokens[places[-1]].text.lower() in wording.name_parts:
        places.pop()
    return places if len(places) <= _MOST_WORDS else []


def _begins_sentence(sentence: Sentence, place: int, words_before: int) -> bool:
    """A full stop after one letter was taken for an initial's, but may end "Baji Rao I."."""
    before, token = sentence.tokens[place - 1].text, sentence.tokens[place].text
    if not sentence.text.startswith(". ", sentence.end_of(place - 1)):
        return False
    is_initial = len(token) == 1 and sentence.text.startswith(".", sentence.end_of(place))
    is_regnal = (
        before in _NUMERALS and words_before > 2 and len(sentence.tokens[place - 2].text) > 1
    )
    return not is_initial and (len(token) == 1 or is_regnal)


def _unspaced_name(
    sentence: Sentence, onward: range, question: Inquiry, wording: Wording
) -> list[int]:
    """It ends at a space, unless a surname or the next part of an address follows."""
    text, places = sentence.text, list[int]()
    wants_place = bool(question.relation and question.relation.wants == "place")
    spaces = int(
        not wants_place and text.startswith(wording.name_parts, sentence.starts[onward[0]])
    )
    for place in onward:
        start, token = sentence.starts[place], sentence.tokens[place]
        if (
            token.normal in wording.name_ends
            or sentence.clauses[place] > sentence.clauses[onward[0]]
        ):
            break
        if places and text[start - 1] == " ":
            goes_on = text.startswith(wording.name_parts, start) or token.text[0].isdigit()
            if not (wants_place and goes_on):
                if not spaces or not wording.pack.is_content_word(token.normal):
                    break
                spaces -= 1
        places.append(place)
    return [] if places and sentence.tokens[places[-1]].text[0].isdigit() else places
