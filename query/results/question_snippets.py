"""Makes the snippet for a question: the passage of the page that is most likely to answer it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from anvesh.languages.text import shorten
from indexer.document import Passage
from query.hits import Highlighted, Span
from query.results.clauses import HEADING_CHARACTERS, PASSAGE_CHARACTERS, answering_stretches
from query.results.matcher import Matcher
from query.results.passages import PassageFinder
from query.results.snippets import UNTRANSLATED, marked, window
from query.state import State

# Sentences are weighed in up to so many parts of a page, until so many characters have been read.
_PARTS, _PART_CHARACTERS = 3, 2000
# A part with less of the question than this share of the best one's is not read.
_LEAST_PROMISE = 0.6
# Below the top results, a page is not worth the time unless a part has this share of the question.
_LEAST_COVERAGE = 0.5


class _Part(NamedTuple):
    """A paragraph, or a piece of a long one."""

    paragraph: Passage
    offset: int
    passage: Passage


class QuestionSnippets:
    def __init__(self, state: State, matcher: Matcher) -> None:
        self._state, self._matcher, self._finder = state, matcher, PassageFinder(state)

    def of(
        self, paragraphs: Sequence[Passage], lang: str, *, is_top: bool = True
    ) -> tuple[Highlighted, Passage] | None:
        """Also return the paragraph where it begins. None if no paragraph seems to answer."""
        least = 0.0 if is_top else _LEAST_COVERAGE * sum(self._matcher.weights)
        parts = self._promising(list(_parts(paragraphs)), lang, least)
        stretches = answering_stretches([p.passage for p in parts], self._finder, self._state)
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
        return Highlighted(text + "…" * was_cut, tuple(spans)), parts[stretches[0][0]].paragraph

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
        return [parts[n] for n in sorted(chosen)]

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
