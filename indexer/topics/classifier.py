"""Tells the topic of a text by the keywords in it, after Nidhi and Gupta (2012)."""

import math
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence

from anvesh.languages.pack import Pack
from indexer.topics.matching import ANY_ENDING, Matcher, beginning

# The weight of each keyword for each of its topics. A keyword is normalised terms, joined by
# spaces. One that ends in ANY_ENDING stands for every word that begins so.
Keywords = dict[str, dict[str, float]]

# How much of a page's text is read, besides its title.
READ_CHARACTERS = 1200

# What a keyword gains by recurring, and by standing in the title or, without one, the first terms.
_REPEATED, _LEADING, _LEAD_TERMS = 0.7, 1.5, 20
# A long keyword is more specific, and is less often some other word. One of five letters counts 1.
_NO_LETTERS, _PER_LETTER, _MOST_LETTERS = 0.6, 0.08, 12
# Ministers, the police, phones and prices come up in news of every kind.
_DISCOUNTS = {"politics": 0.7, "crime": 0.85, "technology": 0.85, "business": 0.85}
# The score that a headline needs, and that each term of a longer text adds to that.
_LEAST_SCORE, _SCORE_PER_TERM = 0.32, 0.003
# A keyword up to this weight is a hint, and one hint alone gives no topic.
_HINT = 0.3


class Classifier:
    """For one language. `pack` is None if it has none."""

    def __init__(self, keywords: Keywords, pack: Pack | None) -> None:
        self._keywords, self._known = keywords, Matcher(keywords, pack)
        self._phrases: dict[str, list[tuple[str, str]]] = defaultdict(list)
        inflects = pack and not pack.loose
        for keyword in keywords:
            first, space, _ = keyword.partition(" ")
            if space:
                is_open = keyword.endswith(ANY_ENDING) or (inflects and not keyword.isascii())
                sought = f" {beginning(keyword)}" if is_open else f" {keyword} "
                self._phrases[first].append((sought, keyword))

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
                if weight > _HINT:
                    times *= _NO_LETTERS + _PER_LETTER * min(len(keyword), _MOST_LETTERS)
                    times *= _LEADING if keyword in leading else 1
                scores[topic] += weight * times * _DISCOUNTS.get(topic, 1)
        return Counter(scores)

    def keyword_of(self, term: str) -> str:
        """Return the keyword that the term counts as, or an empty string."""
        return self._known[term]


def merged(tables: Sequence[Mapping[str, dict[str, float]]]) -> Keywords:
    """The first table that has a keyword decides its topics."""
    return {keyword: topics for table in reversed(tables) for keyword, topics in table.items()}
