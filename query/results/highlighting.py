"""Reads the hits' texts from the database, and gives each a highlighted title and a snippet."""

from collections.abc import Iterable, Sequence

import orjson
import sqlalchemy as sa

from anvesh.languages.scripts import UNSPACED, main_script
from anvesh.store.database import chunks, key_of
from indexer.document import Content, Passage
from indexer.documents.store import EXTRACTION_COLUMNS, extraction_of, stored_content, stored_format
from indexer.tables import documents, extractions
from query.context import Context
from query.hits import Highlighted, Hit
from query.results.answer_chances import AnswerChances
from query.results.matcher import Match, Matcher
from query.results.question_snippets import QuestionSnippets
from query.results.snippets import SNIPPET_CHARACTERS, UNTRANSLATED, marked, snippet_of, window
from query.state import State

_TITLE_CHARACTERS = 140
# So many results of a question are searched for the passage that answers it.
_ANSWERING = 2
# A snippet is made of up to so many paragraphs, of up to so many that are checked.
_SHOWN, _CHECKED = 3, 6
# Of a page whose match was not found quickly: in so much, the words with a keyword's first letter
# are analysed, and then in so much all words.
_SKIMMED_CHARACTERS, _ANALYSED_CHARACTERS = 50_000, 20_000
# A shorter paragraph is a heading or a label, and says less than another with the same words.
_SHORT = 60
_DOCUMENTS = (
    sa.select(
        *documents.c["id", "url", "lang", "date", "is_private", "likeness"],
        sa.cast(documents.c.passages, sa.Text).label("passages"),
        *EXTRACTION_COLUMNS,
    )
    .outerjoin_from(documents, extractions)
    .where(documents.c.key.in_(sa.bindparam("keys", expanding=True)))
)


def with_texts(hits: Sequence[Hit], state: State, context: Context) -> list[Hit]:
    """A hit that was removed or hidden from this reader a moment ago is left out."""
    if not hits:
        return []
    with context.store.database.read() as connection:
        stored = {
            row.id: row
            for keys in chunks(key_of(hit.id) for hit in hits)
            for row in connection.execute(_DOCUMENTS, {"keys": keys})
        }
    matcher, filled = Matcher(state, context), []
    answering = None
    # A quoted phrase says what the reader wants to see, even in a question.
    if state.question and not matcher.phrases:
        answering = QuestionSnippets(AnswerChances(state.question, state, context.packs), matcher)
    for rank, hit in enumerate(hits, state.request.start):
        if (row := stored.get(hit.id)) and (context.sees_private or not row.is_private):
            content = stored_content(row.lang, orjson.loads(row.passages))
            extraction = extraction_of(row)
            title, snippet, best = _title_and_snippet(content, matcher, hit, answering, rank)
            page = None
            if extraction and best:
                page = extraction.page_of(content.paragraphs.index(best))
            shown = {"title": title, "snippet": snippet, "extraction": extraction, "page": page}
            filled.append(hit.but(url=row.url, date=row.date, format=stored_format(row), **shown))
    return filled


def _title_and_snippet(
    content: Content, matcher: Matcher, hit: Hit, answering: QuestionSnippets | None, rank: int
) -> tuple[Highlighted, Highlighted, Passage | None]:
    """Also return the paragraph that matches best, if any does."""
    title = content.title
    # A heading that repeats the title would waste the snippet.
    paragraphs = [p for p in content.paragraphs if p.text != title.text] or [*content.paragraphs]
    in_title = _in_title(title, matcher, hit)
    shown_title = window(_highlighted(title.text, in_title, matcher), _TITLE_CHARACTERS)
    answering = answering if rank < _ANSWERING else None
    if answering and (answer := answering.of(paragraphs, hit.lang, is_top=rank == 0)):
        return shown_title, *answer
    found, seen = _best_quickly(paragraphs, matcher, hit.lang)
    seen |= {match.target for match in in_title}
    missing = (matcher.phrases if hit.lacks_words else matcher.phrases | matcher.required) - seen
    if missing or not seen:
        _add_thoroughly(found, paragraphs, matcher, missing or set(range(len(matcher.weights))))

    def merit(place: int) -> tuple[float, bool, int]:
        weight = matcher.weight(match.target for match in found[place])
        weight *= 1 if paragraphs[place].lang == hit.lang else UNTRANSLATED
        return -weight, len(paragraphs[place].text) < _SHORT, place

    best = sorted(found, key=merit)[:_SHOWN]
    shown = [_highlighted(paragraphs[place].text, found[place], matcher) for place in best]
    return (
        shown_title,
        snippet_of(shown or [Highlighted(paragraph.text) for paragraph in paragraphs[:_CHECKED]]),
        paragraphs[best[0]] if best else None,
    )


def _in_title(title: Passage, matcher: Matcher, hit: Hit) -> set[Match]:
    found = matcher.quickly(title, *matcher.candidates(title))
    seen = {match.target for match in found}
    unseen = set(range(len(matcher.weights))) - seen
    # The reranker has said how much of the query the title has, unless the hit is below its window.
    has_more = hit.title_coverage > matcher.coverage(seen) + 1e-6 or not hit.lifts
    if unseen and has_more and not (found and main_script(title.text) in UNSPACED):
        found |= matcher.thoroughly(title, unseen, any_start=True)
    return found


def _best_quickly(
    paragraphs: Sequence[Passage], matcher: Matcher, lang: str
) -> tuple[dict[int, set[Match]], set[int]]:
    """Return the matches in the best paragraphs, and the targets that seem to be in any."""
    promising, seen = [], set[int]()
    for place, paragraph in enumerate(paragraphs):
        low, patterns = matcher.candidates(paragraph)
        if patterns:
            promise = matcher.weight([pattern.target for pattern in patterns])
            promise *= 1 if paragraph.lang == lang else UNTRANSLATED
            promising.append((-promise, len(low) < _SHORT, place, low, patterns))
    found: dict[int, set[Match]] = {}
    for checked, (_, _, place, low, patterns) in enumerate(sorted(promising)):
        targets = {pattern.target for pattern in patterns}
        is_full = sum(len(paragraphs[n].text) for n in found) >= SNIPPET_CHARACTERS
        if (
            is_full or len(found) >= _SHOWN or checked >= _CHECKED
        ) and not targets & matcher.phrases - seen:
            seen |= targets - matcher.phrases
        elif matches := matcher.quickly(paragraphs[place], low, patterns):
            found[place] = matches
            seen |= {match.target for match in matches}
    return found, seen


def _add_thoroughly(
    found: dict[int, set[Match]], paragraphs: Sequence[Passage], matcher: Matcher, targets: set[int]
) -> None:
    """A quoted phrase is looked for to the end of the page."""
    missing = set(targets)
    for any_start, most in ((False, _SKIMMED_CHARACTERS), (True, _ANALYSED_CHARACTERS)):
        room = most
        for place, paragraph in enumerate(paragraphs):
            wants_phrase = bool(missing & matcher.phrases)
            if not missing or (room <= 0 and not wants_phrase):
                break
            part = paragraph if wants_phrase else Passage(paragraph.lang, paragraph.text[:room])
            room -= len(part.text)
            if matches := matcher.thoroughly(part, missing, any_start=any_start):
                found[place] = found.get(place, set()) | matches
                missing -= {match.target for match in matches}


def _highlighted(text: str, matches: Iterable[Match], matcher: Matcher) -> Highlighted:
    """Beside a quoted phrase, only what is near it is kept, so that the snippet is cut round it."""
    kept = sorted(matches, key=lambda match: match.span)
    if quoted := next((match.span for match in kept if match.target in matcher.phrases), None):
        kept = [m for m in kept if quoted[0] - _SHORT // 2 <= m.span[0] <= quoted[1] + _SHORT]
    return marked(text, (match.span for match in kept))
