"""Cuts highlighted paragraphs down to snippets, never inside a syllable."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from itertools import accumulate

from anvesh.languages.text import syllables
from query.hits import Highlighted, Span

SNIPPET_CHARACTERS = 260
# On a half-translated page, what a match counts for in a paragraph that was left as it was.
UNTRANSLATED = 0.4


def marked(text: str, matches: Iterable[Span]) -> Highlighted:
    """Matches that overlap become one."""
    spans: list[Span] = []
    for start, end in sorted(matches):
        if spans and start < spans[-1][1]:
            spans[-1] = (spans[-1][0], max(end, spans[-1][1]))
        else:
            spans.append((start, end))
    return Highlighted(text, tuple(spans))


def snippet_of(paragraphs: Sequence[Highlighted], limit: int = SNIPPET_CHARACTERS) -> Highlighted:
    """Show the paragraphs in turn, each cut round its matches, until the room is used up."""
    text, spans = "", []
    for paragraph in paragraphs:
        room = limit - len(text)
        if text and room < limit // 4:
            break
        part = window(paragraph, room)
        if text:
            text += " " if text.endswith("…") or part.text.startswith("…") else " · "
        spans += [(start + len(text), end + len(text)) for start, end in part.spans]
        text += part.text
    return Highlighted(text, tuple(spans))


def window(paragraph: Highlighted, limit: int) -> Highlighted:
    """Return about `limit` characters where most words match, with whole syllables marked."""
    text, lead = paragraph.text, limit // 4
    starts = [start for start, _ in paragraph.spans[:100]] or [0]
    focus = starts[0]
    if len(text) > limit and len(starts) > 1:
        focus = max(starts, key=lambda start: paragraph.variety(start, start + limit - lead))
    begin = max(0, min(focus - lead, len(text) - limit))

    cuts = _Cuts(text, begin + limit + 40)
    end = cuts.before(begin + limit)
    if end < len(text) and (space := text.rfind(" ", max(end - 25, focus), end + 1)) > 0:
        end = cuts.before(space)
    if begin and (space := text.find(" ", begin - 1, min(begin + 25, focus))) >= 0:
        begin = space + 1
    begin = cuts.before(begin)

    before, after = "…" if begin else "", "…" if end < len(text) else ""
    spans: list[Span] = []
    for start, stop in paragraph.spans:
        if start < end and stop > begin:
            start = cuts.before(max(start, begin)) - begin + len(before)
            stop = cuts.after(min(stop, end)) - begin + len(before)
            if spans and start <= spans[-1][1]:
                start = spans.pop()[0]
            spans.append((start, stop))
    return Highlighted(f"{before}{text[begin:end]}{after}", tuple(spans))


class _Cuts:
    """The places where a text can be cut, up to `end`. Only the words asked about are split."""

    def __init__(self, text: str, end: int) -> None:
        self._text, self._end = text, min(end, len(text))
        self._by_origin: dict[int, list[int]] = {}

    def before(self, offset: int) -> int:
        if self._is_plain_cut(offset):
            return min(offset, self._end)
        cuts = self._round(offset)
        return cuts[bisect_right(cuts, offset) - 1]

    def after(self, offset: int) -> int:
        if self._is_plain_cut(offset):
            return min(offset, self._end)
        cuts = self._round(offset)
        return cuts[min(bisect_left(cuts, offset), len(cuts) - 1)]

    def _is_plain_cut(self, offset: int) -> bool:
        """At either end, before a space, and before a word. Most cuts are such."""
        if not 0 < offset < self._end:
            return True
        before, after = self._text[offset - 1], self._text[offset]
        return after == " " or (before + after).isascii() or (before == " " and after.isalpha())

    def _round(self, offset: int) -> list[int]:
        """A syllable never reaches back across a space, though a stray sign may sit on one."""
        origin = max(self._text.rfind(" ", 0, offset), 0)
        if origin not in self._by_origin:
            space = self._text.find(" ", origin + 1, self._end)
            word = self._text[origin : self._end if space < 0 else space]
            sizes = [1] * len(word) if word.isascii() else map(len, syllables(word))
            self._by_origin[origin] = list(accumulate(sizes, initial=origin))
        return self._by_origin[origin]
