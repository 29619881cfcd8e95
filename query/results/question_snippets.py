"""Makes the snippet for a question: the passage of the page that is most likely to answer it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from anvesh.languages.text import shorten
from indexer.document import Passage
from query.hits import Highlighted, Span
from query.results.answer_chances import HEADING_CHARACTERS, AnswerChances
from query.results.matcher import Matcher
from query.results.passages import Words
from query.results.snippets import UNTRANSLATED, marked, window
from query.results.stretches import PASSAGE_CHARACTERS, best_stretches

# Sentences are weighed in up to so many parts of a page, until so many characters have been read.
_PARTS, _PART_CHARACTERS = 3, 2000
# A part with less of the question than this share of the best one's is not read.
_LEAST_PROMISE = 0.6
# Below the first result, a page is not worth the time unless a part has this share of the question.
_LEAST_COVERAGE = 0.5
_FULL_STOPS = tuple(".।۔")


class _Part(NamedTuple):
    """A paragraph, or a piece of a long one."""

    paragraph: Passage
    offset: int
    passage: Passage


class QuestionSnippets:
    def __init__(self, chances: AnswerChances, matcher: Matcher) -> None:
        self._chances, self._matcher = chances, matcher

    def of(
        self, paragraphs: Sequence[Passage], lang: str, *, is_top: bool = True
    ) -> tuple[Highlighted, Passage] | None:
        """Also return the paragraph where it begins. None if no paragraph seems to answer."""
        least = 0.0 if is_top else _LEAST_COVERAGE * sum(self._matcher.weights)
        parts = self._promising(list(_parts(paragraphs)), lang, least)
        stretches = list(self._stretches([part.passage for part in parts]))
        text, spans, was_cut = "", list[Span](), False
        for number, (start, end) in stretches:
            paragraph, offset, passage = parts[number]
            is_cut = offset + start > 0
            text += (" … " if was_cut or is_cut else " · ") if text else "…" * is_cut
            shown = self._highlighted(Passage(passage.lang, passage.text[start:end]))
            spans += [(a + len(text), b + len(text)) for a, b in shown.spans]
            text += shown.text
            was_cut = offset + end < len(paragraph.text)
        if not stretches:
            return None
        text += "…" * (was_cut and not text.endswith(_FULL_STOPS))
        return Highlighted(text, tuple(spans)), parts[stretches[0][0]].paragraph

    def _stretches(self, passages: Sequence[Passage]) -> Iterator[tuple[int, Span]]:
        """Yield each one's passage, and its place there."""
        if len(passages) == 1 and len(passages[0].text) <= PASSAGE_CHARACTERS - len("……"):
            yield 0, (0, len(passages[0].text))
        elif passages:
            words = Words(passages)
            for first, end in best_stretches(words, self._chances.of(words, passages)):
                number = int(words.passages[first])
                start = int(words.sizes[words.parts[number][1].start : first].sum())
                yield number, (start, start + len("".join(words.texts[first:end]).rstrip()))

    def _promising(self, parts: Sequence[_Part], lang: str, least: float) -> list[_Part]:
        promises = []
        for part in parts:
            _, patterns = self._matcher.candidates(part.passage)
            promise = self._matcher.weight([pattern.target for pattern in patterns])
            promises.append(promise * (1 if part.passage.lang == lang else UNTRANSLATED))
        if max(promises, default=0.0) <= least:
            return []
        best = sorted(range(len(parts)), key=lambda n: -promises[n])[:_PARTS]
        chosen, room = set[int](), _PART_CHARACTERS
        for n in best:
            if room > 0 and promises[n] >= _LEAST_PROMISE * promises[best[0]]:
                is_heading = len(parts[n].passage.text) < HEADING_CHARACTERS
                chosen.update(range(n, min(n + 1 + is_heading, len(parts))))
                room -= len(parts[n].passage.text)
        return [parts[n] for n in sorted(chosen) if parts[n].passage.text.strip()]

    def _highlighted(self, passage: Passage) -> Highlighted:
        matches = self._matcher.quickly(passage, *self._matcher.candidates(passage))
        if missing := self._matcher.required - {match.target for match in matches}:
            matches |= self._matcher.thoroughly(passage, missing, any_start=False)
        return window(marked(passage.text, (match.span for match in matches)), PASSAGE_CHARACTERS)


def _parts(paragraphs: Sequence[Passage]) -> Iterator[_Part]:
    for paragraph in paragraphs:
        text, start = paragraph.text, 0
        while len(text) - start > _PART_CHARACTERS:
            ahead = text[start : start + _PART_CHARACTERS + 1]
            stop = max(ahead.rfind(". "), ahead.rfind("। ")) + 1
            if stop < _PART_CHARACTERS // 2 and (stop := ahead.rfind(" ")) < _PART_CHARACTERS // 2:
                stop = len(shorten(ahead, _PART_CHARACTERS)[:-1]) or _PART_CHARACTERS
            yield _Part(paragraph, start, Passage(paragraph.lang, ahead[:stop]))
            start += stop + text.startswith(" ", start + stop)
        yield _Part(paragraph, start, Passage(paragraph.lang, text[start:]) if start else paragraph)
