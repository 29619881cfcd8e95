"""Finds more keywords in pages: in those that the seeds are sure of, and in examples."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence

from anvesh.languages.pack import Pack
from indexer.topics.classifier import Classifier, Keywords
from indexer.topics.terms import Opening

_GROWN_WEIGHT, _MOST_GROWN = 0.25, 150
# A page teaches if its topic has this score, and this many times that of the next.
_SURE_SCORE, _SURE_LEAD = 2.0, 2.0
# A word is taken if this many teaching pages of a topic have it, and they are this share of all the
# teaching pages that have it and of all the pages. It must be this much rarer in other pages.
_LEAST_PAGES, _PURITY, _SHARE, _LIFT = 4, 0.9, 0.6, 10
_FROM_EXAMPLES, _EXAMPLE_WEIGHT = 40, 1.5
# A word of an example is too common if more of the other pages than this have it.
_COMMON_SHARE, _COMMON_PAGES = 0.1, 3
_LEAST_LETTERS = 3


def grown_keywords(pages: Sequence[Opening], seeds: Classifier, pack: Pack | None) -> Keywords:
    """One round, from the seeds alone, so that a mistake cannot feed on itself."""
    everywhere, taught, sizes = Counter[str](), Counter[str](), Counter[str]()
    by_topic: dict[str, Counter[str]] = defaultdict(Counter)
    for page in pages:
        terms = {*page[0], *page[1]}
        everywhere.update(terms)
        (topic, best), (_, second), *_ = *seeds.scores(*page).most_common(2), ("", 0), ("", 0)
        if best >= max(_SURE_SCORE, _SURE_LEAD * second):
            sizes[topic] += 1
            by_topic[topic].update(terms)
            taught.update(terms)
    found: Keywords = {}
    for topic, counts in sorted(by_topic.items()):
        if (others := sizes.total() - sizes[topic]) < sizes[topic] / 2:
            continue  # Where most pages have one topic, its words are just the site's own.
        telling = [
            term
            for term, count in counts.items()
            if count >= max(_LEAST_PAGES, _PURITY * taught[term], _SHARE * everywhere[term])
            and count * others >= _LIFT * sizes[topic] * (taught[term] - count)
            and _is_word(term, pack)
            and not seeds.keyword_of(term)
        ]
        found |= {term: {topic: _GROWN_WEIGHT} for term in _best(telling, counts, _MOST_GROWN)}
    return found


def example_keywords(
    examples: Mapping[str, Sequence[Opening]], others: Sequence[Opening], pack: Pack | None
) -> Keywords:
    """Take the words that a topic's examples have more often than the other pages do."""
    elsewhere = Counter(term for title, text in others for term in {*title, *text})
    most = max(_COMMON_PAGES, _COMMON_SHARE * len(others))
    found: Keywords = defaultdict(dict)
    for topic, pages in sorted(examples.items()):
        counts = Counter(term for title, text in pages for term in (*title, *title, *text))
        spread = Counter(term for title, text in pages for term in {*title, *text})
        worth = {
            term: spread[term] * math.log1p(count) * math.log(2 + most / (1 + elsewhere[term]))
            for term, count in counts.items()
            # A word that all the examples share may be common because their topic is.
            if elsewhere[term] <= most * min(spread[term], 3) and _is_word(term, pack)
        }
        for term in _best(worth, worth, _FROM_EXAMPLES):
            found[term][topic] = round(_EXAMPLE_WEIGHT * min(counts[term], 3) ** 2 / 9, 2)
    return found


def _is_word(term: str, pack: Pack | None) -> bool:
    is_content = not pack or pack.is_content_word(term)
    return is_content and len(term) >= _LEAST_LETTERS and not term[0].isdigit()


def _best(terms: Iterable[str], worth: Mapping[str, float], most: int) -> list[str]:
    return sorted(terms, key=lambda term: (-worth[term], term))[:most]
