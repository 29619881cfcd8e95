"""The words by which a question tells what kind of answer it wants: a pack's `questions.txt`."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path

from anvesh.languages import lists


class AnswerKind(StrEnum):
    PERSON = "person"
    ORGANISATION = "organisation"
    PLACE = "place"
    TIME = "time"
    NUMBER = "number"
    METHOD = "method"
    REASON = "reason"
    DEFINITION = "definition"
    OTHER = "other"


# The words that leave the kind to a head noun. Without one, a short "what" asks for a definition.
WHICH, WHAT = "which", "what"
# The most words that an entry may be cut into, and the fewest letters before a *.
_LONGEST, _LEAST_START = 5, 2


class Entries:
    """Phrases with their labels. Spaces do not count, since a tokeniser may cut Thai anywhere."""

    def __init__(self, phrases: Mapping[str, Sequence[str]], spelt: Callable[[str], str]) -> None:
        self._labels = {
            "".join(map(spelt, phrase.rstrip("*").split())) + "*" * phrase.endswith("*"): label
            for label, own in phrases.items()
            for phrase in own
        }
        self._starts = {entry[:size] for entry in self._labels for size in range(1, len(entry))}

    def at(self, words: Sequence[str], first: int) -> tuple[str, int] | None:
        """Return the label and the end of the longest entry that begins at this normalised word."""
        found, text = None, ""
        for end, word in enumerate(words[first : first + _LONGEST], first + 1):
            for size in range(max(len(text) + 1, _LEAST_START), len(text) + len(word) + 1):
                if (start := (text + word)[:size]) not in self._starts:
                    break
                if label := self._labels.get(f"{start}*"):
                    found = label, end
            text += word
            if label := self._labels.get(text):
                found = label, end
            if text not in self._starts:
                break
        return found


@dataclass(frozen=True, slots=True)
class QuestionWords:
    # Labelled with a kind, `WHICH` or `WHAT`.
    asking: Entries
    # Labelled with a kind: "year" in "which year".
    nouns: Entries


def read_questions(
    paths: Sequence[Path], fallback: Sequence[Path], spelt: Callable[[str], str]
) -> QuestionWords:
    """Lines of `time: when` or `time noun: year`. Without any, the `fallback` words ask."""
    asking = [*AnswerKind, WHICH, WHAT]
    listed = lists.read_labelled(paths, [*asking, *(f"{kind} noun" for kind in AnswerKind)])
    phrases = {str(label): listed[label] for label in asking}
    if not any(phrases.values()):
        phrases[WHICH] = lists.read_words(fallback)
    nouns = {str(kind): listed[f"{kind} noun"] for kind in AnswerKind}
    return QuestionWords(Entries(phrases, spelt), Entries(nouns, spelt))
