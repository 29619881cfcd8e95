"""Tells the topic of a text by the keywords in it, after Nidhi and Gupta (2012)."""

import math
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence

from anvesh.languages.forms import Forms
from anvesh.languages.pack import Pack
from anvesh.languages.scripts import LATIN

# The weight of each keyword for each of its topics. A keyword is normalised terms, joined by
# spaces. One that ends in ANY_ENDING stands for every word that begins so.
Keywords = dict[str, dict[str, float]]

ANY_ENDING = "*"
# How much of a page's text is read, besides its title.
READ_CHARACTERS = 1200

# What a keyword gains by recurring, and by standing in the title or, without one, the first terms.
_REPEATED, _LEADING, _LEAD_TERMS = 0.7, 1.5, 20
# Ministers, the police, phones and prices come up in news of every kind.
_DISCOUNTS = {"politics": 0.7, "crime": 0.85, "technology": 0.85, "business": 0.85}
# The score that a headline needs, and that each term of a longer text adds to that.
_LEAST_SCORE, _SCORE_PER_TERM = 0.35, 0.002
# A keyword with this many letters is known with any ending. A shorter one needs the stemmer's word.
_LONG, _LONG_IN_LATIN, _LONGEST_LATIN_ENDING = 5, 7, 3
# A keyword up to this weight is a hint, and one hint alone gives no topic.
_HINT = 0.3
_REMEMBERED_TERMS = 100_000


class Classifier:
    """For one language. `pack` is None if it has none."""

    def __init__(self, keywords: Keywords, pack: Pack | None) -> None:
        self._keywords, self._forms = keywords, Forms(pack)
        self._is_latin = not pack or LATIN in pack.scripts
        self._inflects = bool(pack and not pack.loose)
        self._by_beginning: dict[str, list[str]] = defaultdict(list)
        self._phrases: dict[str, list[tuple[str, str]]] = defaultdict(list)
        for keyword in keywords:
            first, space, _ = keyword.partition(" ")
            if space:
                is_open = keyword.endswith(ANY_ENDING) or (self._inflects and not keyword.isascii())
                sought = f" {_beginning(keyword)}" if is_open else f" {keyword} "
                self._phrases[first].append((sought, keyword))
            elif keyword.endswith(ANY_ENDING) or self._may_inflect(keyword):
                self._by_beginning[_beginning(keyword)].append(keyword)
        self._openings = {beginning[:3] for beginning in self._by_beginning}
        self._known = _Remembered(self)

    def topic(self, title: Sequence[str], text: Sequence[str]) -> str | None:
        """Return None if too few keywords occur, or two topics tie."""
        (best, score), (_, second), *_ = *self.scores(title, text).most_common(2), ("", 0), ("", 0)
        is_enough = score >= _LEAST_SCORE + _SCORE_PER_TERM * len(text)
        return best if is_enough and score > second else None

    def scores(self, title: Sequence[str], text: Sequence[str]) -> Counter[str]:
        terms = [*title, *text]
        keywords = list(map(self._known.__getitem__, terms))
        counts = Counter(filter(None, keywords))
        leading = set(keywords[: len(title) or _LEAD_TERMS])
        if firsts := self._phrases.keys() & terms:
            line = f" {' '.join(terms)} "
            lead = len(" ".join(terms[: len(title) or _LEAD_TERMS]))
            for first in sorted(firsts):
                for sought, keyword in self._phrases[first]:
                    if (place := line.find(sought)) >= 0:
                        counts[keyword] = line.count(sought)
                        if place < lead:
                            leading.add(keyword)
        scores: dict[str, float] = defaultdict(float)
        for keyword, count in counts.items():
            for topic, weight in self._keywords[keyword].items():
                times = 1 + _REPEATED * math.log(count)
                if weight > _HINT and keyword in leading:
                    times *= _LEADING
                scores[topic] += weight * times * _DISCOUNTS.get(topic, 1)
        return Counter(scores)

    def keyword_of(self, term: str) -> str:
        """Return the longest keyword that the term is a form of, or an empty string."""
        if term in self._keywords:
            return term
        if term[:3] in self._openings:
            for end in range(len(term), 2, -1):
                for keyword in self._by_beginning.get(term[:end], ()):
                    if self._is_form(term, keyword, end):
                        return keyword
        return ""

    def _may_inflect(self, keyword: str) -> bool:
        return self._inflects and (self._is_latin or not keyword.isascii())

    def _is_form(self, term: str, keyword: str, shared: int) -> bool:
        if keyword.endswith(ANY_ENDING):
            return True
        if len(term) == shared and unicodedata.category(keyword[-1]) == "Mc":
            return False  # Endings replace a last vowel. Without one it is another word.
        if not term.isascii():
            is_long = shared >= _LONG
        else:
            is_long = shared >= _LONG_IN_LATIN and len(term) - shared <= _LONGEST_LATIN_ENDING
        return is_long or self._forms.root(term) == self._forms.root(keyword)


class _Remembered(dict[str, str]):
    """The keyword of each term that has been seen. A hit runs no Python code."""

    def __init__(self, classifier: Classifier) -> None:
        self._find = classifier.keyword_of

    def __missing__(self, term: str) -> str:
        if len(self) > _REMEMBERED_TERMS:
            self.clear()
        keyword = self[term] = self._find(term)
        return keyword


def _beginning(keyword: str) -> str:
    """Return what the keyword's forms begin with: all but a last vowel, which may change."""
    is_vowel = keyword[-1] in "eyہاےی" or unicodedata.category(keyword[-1]).startswith("M")
    return keyword[:-1] if keyword.endswith(ANY_ENDING) or (is_vowel and keyword[3:]) else keyword


def merged(tables: Sequence[Mapping[str, dict[str, float]]]) -> Keywords:
    """The first table that has a keyword decides its topics."""
    return {keyword: topics for table in reversed(tables) for keyword, topics in table.items()}
