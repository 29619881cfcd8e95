"""Runs a whole query set through the same pipeline as public search."""

from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor

from anvesh.progress import Progress
from query.hits import Hit
from query.request import Request
from query.searcher import Searcher
from tracker.exchange.topics import Topic

_CONCURRENCY = 4


def search_all(
    searcher: Searcher, topics: Sequence[Topic], to: tuple[str, ...], depth: int
) -> Iterator[tuple[Topic, tuple[Hit, ...]]]:
    def hits(topic: Topic) -> tuple[Hit, ...]:
        request = Request(
            topic.text, topic.lang, to, size=depth, ranking_only=True, sees_private=True
        )
        return searcher.search(request).state.results.hits

    with Progress("Searching", len(topics)) as progress, ThreadPoolExecutor(_CONCURRENCY) as pool:
        for topic, found in zip(topics, pool.map(hits, topics), strict=True):
            progress.advance()
            yield topic, found
