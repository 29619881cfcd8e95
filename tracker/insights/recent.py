"""Decides which searches count, from their texts and times alone. It is all in memory.

A search that a later keystroke replaces is taken back, even if it has been written meanwhile.
"""

from collections import Counter, deque
from dataclasses import dataclass
from datetime import datetime
from itertools import islice
from math import inf

from query.log_events import Clicked, Event, Searched
from tracker.insights import counts
from tracker.insights.counts import Count, QueryCount, Retyping, Total
from tracker.insights.keystrokes import edit_cost, letters, logged_form, without_last_key

REMEMBERED_SECONDS, MOST_REMEMBERED = 1800, 20_000
# A search waits this long to be written, so that few unfinished words ever reach the disk.
HOLD_SECONDS = 1.5
# The longest pause in typing; and between plain searches, for them to be taken for typing.
_PAUSE_SECONDS, _KEY_SECONDS = 10, 3
# A reader may look at the results for longer before typing on, or sending the query.
_READING_SECONDS = 30
_FILTER_SECONDS, _RETYPE_SECONDS = 60, 300
_MOST_TYPISTS = _MOST_ALIKE = 50


@dataclass(slots=True, eq=False)
class _Search:
    event: Searched
    text: str
    # The most results that it has had, and its last filters.
    total: int
    filters: int
    is_counted: bool = True
    position: int = 0
    # The search that found nothing just before it; and whether it has been that for another.
    after: "_Search | None" = None
    is_retyped: bool = False
    # The plain search that was one key shorter; and whether it has been that for another.
    shorter: "_Search | None" = None
    is_continued: bool = False
    # An earlier text of the same box that the reader paused on. It counts if they erase it.
    paused_on: "_Search | None" = None
    is_first_key: bool = True
    written: tuple[Count, ...] = ()

    def counts(self) -> tuple[Count, ...]:
        if not self.is_counted:
            return ()
        event, measures = self.event, [counts.SEARCHES]
        day = datetime.fromtimestamp(event.at).date()  # noqa: DTZ006 (the server's own day)
        found: list[Count] = [Total(day, event.lang, counts.time_measure(event.milliseconds))]
        if self.position:
            measures.append(counts.CLICKED)
            found.append(Total(day, event.lang, counts.position_measure(self.position)))
        elif not event.total:
            measures.append(counts.NO_RESULT)
        found += [Total(day, event.lang, measure) for measure in measures]
        if not counts.may_name_a_person(self.text):
            found += [QueryCount(day, event.lang, self.text, measure) for measure in measures]
            if event.total and (failed := self.after) and failed.is_worth_a_synonym(self.text):
                is_signed_in = event.is_signed_in or failed.event.is_signed_in
                found.append(Retyping(day, event.lang, failed.text, self.text, is_signed_in))
        return tuple(found)

    def is_worth_a_synonym(self, retyped: str) -> bool:
        is_part = self.text.startswith(retyped) or retyped.startswith(self.text)
        return self.is_counted and not is_part and not counts.may_name_a_person(self.text)


class RecentSearches:
    def __init__(self) -> None:
        self._all: deque[_Search] = deque()
        self._by_text: dict[str, deque[_Search]] = {}
        # The last text of each box that is being typed in.
        self._typing: deque[_Search] = deque(maxlen=_MOST_TYPISTS)
        self._changed: set[_Search] = set()

    def add(self, event: Event) -> None:
        """Give events in the order of their times, but for slow searches, which may come late."""
        if not (text := logged_form(event.text)):
            return
        if isinstance(event, Clicked):
            self._click(text, event)
        elif not (self._is_overtaken(text, event) or self._is_refinement(text, event)):
            self._search(_Search(event, text, event.total, event.filters))

    def settle(self, now: float) -> Counter[Count]:
        """Return the changes to the daily counts that are due, and forget old searches."""
        changes: Counter[Count] = Counter()
        for search in [s for s in self._changed if s.event.at <= now - HOLD_SECONDS]:
            self._changed.remove(search)
            changes.subtract(search.written)
            search.written = search.counts()
            changes.update(search.written)
        while self._all and (
            len(self._all) > MOST_REMEMBERED or self._all[0].event.at < now - REMEMBERED_SECONDS
        ):
            oldest = self._all.popleft()
            alike = self._by_text[oldest.text]
            alike.popleft()
            if not alike:
                del self._by_text[oldest.text]
            if oldest not in self._changed:
                oldest.after = oldest.shorter = oldest.paused_on = None
        while self._typing and self._typing[0].event.at < now - 2 * _READING_SECONDS:
            self._typing.popleft()
        return changes

    def _latest(self, text: str, since: float) -> list[_Search]:
        alike = islice(reversed(self._by_text.get(text, ())), _MOST_ALIKE)
        return [search for search in alike if search.is_counted and search.event.at >= since]

    def _click(self, text: str, click: Clicked) -> None:
        for search in self._latest(text, click.at - REMEMBERED_SECONDS):
            if not search.position and click.position <= search.total:
                search.position = click.position
                self._changed.add(search)
                if search in self._typing:
                    self._typing.remove(search)
                return

    def _is_overtaken(self, text: str, event: Searched) -> bool:
        """Tell whether the next keystroke's search ended, and was added, before this one."""
        for later in islice(reversed(self._all), _MOST_TYPISTS):
            is_typed = event.is_typing or not later.is_first_key
            if is_typed and 0 < later.event.at - event.at < _PAUSE_SECONDS:
                may_skip = event.is_typing or later.text.startswith(text)
                if later.text != text and edit_cost(text, later.text, may_skip=may_skip):
                    return True
        return False

    def _is_refinement(self, text: str, event: Searched) -> bool:
        seconds = REMEMBERED_SECONDS if event.is_again else _FILTER_SECONDS
        for last in self._latest(text, event.at - seconds)[:1]:
            if event.is_again or (last.filters != event.filters and last.event.lang == event.lang):
                last.total, last.filters = max(last.total, event.total), event.filters
                return True
        if not event.is_again or event.is_typing:
            return event.is_again
        # A link to all the results completes the word that was being typed, and replaces it.
        old, cost = self._being_typed(_Search(event, text, event.total, event.filters))
        return not (old and old.event.is_typing and cost < 1)

    def _search(self, new: _Search) -> None:
        event = new.event
        (old, cost), shorter = self._being_typed(new), self._one_key_shorter(new)
        if shorter and shorter.shorter and cost >= 1:
            # Two plain searches such as "book" and "books" both count. A third shows typing.
            self._count(shorter, is_counted=False)
            self._count(shorter.shorter, is_counted=False)
            new.after, new.is_first_key = shorter.after or shorter.shorter.after, False
            is_typing = True
        elif old:
            self._replace(old, new)
            # A plain search ends the typing that a client flagged, and so does the same text again.
            is_sent = old.event.is_typing or old.event.text == event.text
            is_typing = event.is_typing or not is_sent
        else:
            is_typing = event.is_typing or len(letters(new.text)) <= 1
            if shorter:
                new.shorter, shorter.is_continued = shorter, True
        if is_typing:
            self._typing.append(new)
        after = logged_form(event.after) if event.after and new.is_counted else ""
        if after and after != (new.after and new.after.text):
            new.after = self._claim_failure(after, event.at)
        self._all.append(new)
        self._by_text.setdefault(new.text, deque()).append(new)
        self._changed.add(new)

    def _being_typed(self, new: _Search) -> tuple[_Search | None, float]:
        """Return the text in some box that is the likeliest to have become this, and the cost."""
        event, best, least = new.event, None, inf
        for old in self._typing:
            goes_on = old.event.is_typing and new.text.startswith(old.text)
            pause = _READING_SECONDS if goes_on else _PAUSE_SECONDS
            if not 0 <= event.at - old.event.at <= pause or event.is_typing > old.event.is_typing:
                continue
            cost: float | None
            if old.event.text == event.text:
                # Two readers may have begun alike, or be at the same point of the same word.
                cost = None if old.is_first_key and event.is_typing == old.event.is_typing else 1
            elif old.text == new.text:  # A space was typed, or erased.
                cost = 0.5 if len(event.text) > len(old.event.text) else 1.5
            else:
                cost = edit_cost(old.text, new.text, may_skip=event.is_typing or goes_on)
            if cost is not None and cost <= least:
                best, least = old, cost
        return best, least

    def _replace(self, old: _Search, new: _Search) -> None:
        self._typing.remove(old)
        new.after, new.is_first_key, paused_on = old.after, False, old.paused_on
        is_erasing = len(new.text) < len(old.text) and old.text.startswith(new.text)
        if is_erasing and old.is_counted and new.event.at - old.event.at >= HOLD_SECONDS:
            paused_on = paused_on or old
        self._count(old, is_counted=False)
        if paused_on and paused_on.text.startswith(new.text) and is_erasing:
            new.paused_on = paused_on
            if 2 * len(new.text) < len(paused_on.text):  # The box is being emptied.
                self._count(paused_on, is_counted=True)
                new.is_counted, new.after = False, None

    def _one_key_shorter(self, new: _Search) -> _Search | None:
        """Return a plain search that this one may continue, and that is not yet known as typing."""
        event = new.event
        if event.is_typing:
            return None
        for text in [new.text] if event.text[-1].isspace() else without_last_key(new.text):
            for old in self._latest(text, event.at - _KEY_SECONDS):
                is_free = not (old.position or old.is_continued or old in self._typing)
                if is_free and old.filters == new.filters and old.event.text != event.text:
                    return old
        return None

    def _claim_failure(self, text: str, at: float) -> _Search | None:
        """A client is believed only about a search that did find nothing, and only once."""
        for search in self._latest(text, at - _RETYPE_SECONDS):
            if not search.total and not search.is_retyped:
                search.is_retyped = True
                return search
        return None

    def _count(self, search: _Search, *, is_counted: bool) -> None:
        search.is_counted = is_counted
        self._changed.add(search)
