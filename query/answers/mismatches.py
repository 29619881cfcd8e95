"""Tells a sentence that has most of the question's words, but is about something else."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence

from query.answers.candidates import Candidate
from query.answers.inquiry import Clue, Inquiry, quantities_in
from query.answers.sentence import Sentence
from query.answers.wording import Wording

# Each clue that a sentence has, with its places there.
Found = Mapping[Clue, Sequence[int]]
# How many words a negation or a contrasting word reaches.
_REACH = 6
# A question of up to so many clues has none to spare.
_FEW_CLUES = 4


def is_about_another(
    inquiry: Inquiry,
    sentence: Sentence,
    found: Found,
    around: Collection[Clue],
    context: Sequence[Sentence],
    wording: Wording,
) -> bool:
    """`around` is the clues of the paragraph and the title, and `context` what leads up to it."""
    missing = [clue for clue in inquiry.clues if clue not in around]
    is_short = len(inquiry.clues) <= _FEW_CLUES
    return (
        any(clue.is_name for clue in missing)
        or bool(missing and inquiry.relation and is_short)
        or _has_one_word_replaced(inquiry, sentence, found, context, wording)
        or _has_own_subject(inquiry, sentence, found, wording)
        or _has_other_numbers(inquiry, sentence, context, wording)
    )


def _has_own_subject(inquiry: Inquiry, sentence: Sentence, found: Found, wording: Wording) -> bool:
    """As "the ticket counter closes" has, on a page that only its title tells to be the zoo's."""
    if inquiry.relation or len(found) != 1 or len(inquiry.clues) > _FEW_CLUES:
        return False
    [(clue, places)] = found.items()
    is_after_clue = any(other.place == clue.place - 1 for other in inquiry.clues)
    return (
        is_after_clue
        and clue is not inquiry.counted
        and all(
            place > 0
            and sentence.clauses[place - 1] == sentence.clauses[place]
            and not sentence.tokens[place - 1].text[0].isdigit()
            and wording.pack.is_content_word(sentence.tokens[place - 1].normal)
            for place in places
        )
    )


def is_contrasted(inquiry: Inquiry, sentence: Sentence, own: range, wording: Wording) -> bool:
    """Whether the candidate at `own` is nearer to "minimum" than to the question's "maximum"."""
    for sides in wording.contrasts:
        if asked := [side for side in sides if side.search(inquiry.sentence.text)]:
            said = [
                (_apart(sentence, place, own, after=_REACH), side not in asked)
                for side in sides
                for word in side.finditer(sentence.text)
                for place in sentence.places(*word.span())
            ]
            if said and min(said)[1] and min(said)[0] < (True, 0):
                return True
    return False


def is_special_case(inquiry: Inquiry, said: str, wording: Wording) -> bool:
    """Whether it is about a late fee or a former one, say, and the question is not."""
    words = inquiry.relation and wording.special_cases.get(inquiry.relation)
    return bool(words and words.search(said) and not words.search(inquiry.sentence.text))


def is_denied(
    inquiry: Inquiry, sentence: Sentence, own: range, cues: Sequence[int], wording: Wording
) -> bool:
    """Whether only one of the question and the candidate's clause is negated."""
    is_negated = any(
        sentence.negates(place, wording)
        and place not in own
        and any(
            _apart(sentence, place, near) <= (False, _REACH * (1 + inquiry.is_negated))
            for near in (own, *(range(cue, cue + 1) for cue in cues))
        )
        for place in range(len(sentence.tokens))
    )
    return is_negated != inquiry.is_negated


def _apart(sentence: Sentence, place: int, own: range, after: int = 0) -> tuple[bool, int]:
    """Return whether a word is in another clause, and how many words away it is.

    `after` is added if it follows: a label comes before its value.
    """
    nearest = min(max(place, own.start), own.stop - 1)
    distance = abs(place - nearest) + after * (place > nearest)
    return sentence.clauses[place] != sentence.clauses[nearest], distance


def _has_one_word_replaced(
    inquiry: Inquiry,
    sentence: Sentence,
    found: Found,
    context: Sequence[Sentence],
    wording: Wording,
) -> bool:
    """As "district museum" is for "district library", when all the other clues are there."""
    is_short = len(inquiry.clues) <= _FEW_CLUES
    # The title names the subject. A long question may also draw on the sentence before.
    known = [token for each in context[: 1 if is_short else 2] for token in each.tokens]
    lacking = [c for c in inquiry.clues if c not in found and not any(map(c.matches, known))]
    if len(lacking) != 1 or lacking[0] is inquiry.counted:
        return False
    clue, taken = lacking[0], {place for places in found.values() for place in places}
    for quantity in quantities_in(sentence, wording):
        taken.update(sentence.places(quantity.start, quantity.end))
    # For each word of the sentence, how many of the clue's neighbours put the clue there.
    votes = Counter(
        place + step
        for neighbour, places in found.items()
        if abs(step := clue.place - neighbour.place) <= 2
        for place in places
        if 0 <= place + step < len(sentence.tokens)
        and (
            abs(step) == 1
            or sentence.tokens[place + step // 2].stem
            == inquiry.sentence.tokens[clue.place - step // 2].stem
        )
    )
    return any(
        count >= (1 if is_short or clue is inquiry.clues[0] else 2)
        and place not in taken
        and wording.pack.is_content_word(sentence.tokens[place].normal)
        and sentence.tokens[place].normal not in wording.fillers
        for place, count in votes.items()
    )


def _has_other_numbers(
    inquiry: Inquiry, sentence: Sentence, context: Sequence[Sentence], wording: Wording
) -> bool:
    """Each date or number of the question must be there, or else in what leads up to it."""
    for given in inquiry.given:
        if not (given.is_in_words and given.value == (1, 1)):
            near = (quantities_in(each, wording) for each in (sentence, *context))
            if not any(_is_among(given, quantities) for quantities in near):
                return True
            own = quantities_in(sentence, wording)
            is_rivalled = given.kind not in inquiry.wanted and any(
                other.kind == given.kind for other in own
            )
            if is_rivalled and not _is_among(given, own):
                return True
    return False


def _is_among(given: Candidate, quantities: Sequence[Candidate]) -> bool:
    return any(map(given.agrees_with, quantities))
