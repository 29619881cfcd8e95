"""Searches that run before the first reader's, so that what they load and compile is ready."""

import gc
import time
from collections.abc import Iterator
from contextlib import suppress
from itertools import zip_longest
from math import ceil
from urllib.parse import urlencode

from starlette.types import ASGIApp, Message

from anvesh.errors import AnveshError
from anvesh.languages.text import shorten
from anvesh.web.guards import UNCOUNTED
from indexer.documents.store import find_document
from indexer.solr.client.query_syntax import term
from indexer.solr.client.session import Parameters
from query.context import Context
from query.searcher import Searcher
from query.spelling.vocabulary import held_languages

# A language gets a search for each so many pages, so that a small home starts at once.
_PAGES_A_SEARCH, _MOST_SEARCHES = 100, 40
_MOST_SECONDS = 10
_LONGEST_QUERY = 80


async def warm_up(app: ASGIApp, searcher: Searcher) -> None:
    """A search that fails here is ignored: a reader's will tell the cause."""
    searcher.embedder.wait_until_loaded()
    # A model's server may charge for each text.
    with searcher.embedder.paused(), suppress(AnveshError):
        context, deadline = searcher.context(), time.monotonic() + _MOST_SECONDS
        by_language = [_queries(lang, context) for lang in context.pages_by_language]
        queries = [query for turn in zip_longest(*by_language) for query in turn if query]
        for query in ["", *queries[:1]]:
            await _get(app, "/", query)
        for query in queries:
            if time.monotonic() < deadline:
                await _get(app, "/api/search", query)
    gc.collect()  # After so much loading a full collection is due, and would stall a search.


def _queries(lang: str, context: Context) -> list[str]:
    """Take one from each of some pages. In turn: two words, nonsense, a slip, three, a dozen.

    Words that no page has bring in the lists and the detectors of the script's other languages,
    so a language that has its script to itself goes without them.
    """
    queries = []
    for number, text in enumerate(_passages(lang, context)):
        words = shorten(text, _LONGEST_QUERY).removesuffix("…").split()[:12]
        kinds = [words[:2], words[-3:], words]
        if len(held_languages(text, context)) > 1:
            longest = max(words, key=len, default="")
            nonsense = [word[0] + word[::-1][:8] for word in (words * 4)[:4]]
            kinds[1:1] = nonsense, [longest[:2] + longest[3:]]
        queries.append(" ".join(kinds[number % len(kinds)])[:_LONGEST_QUERY])
    return queries


def _passages(lang: str, context: Context) -> Iterator[str]:
    count = min(ceil(context.pages_by_language[lang] / _PAGES_A_SEARCH), _MOST_SEARCHES)
    asked: Parameters = {"q": term("langs", lang), "rows": count, "fl": "id"}
    with context.store.database.read() as connection:
        for page in context.core.ask("select", asked)["response"]["docs"]:
            if found := find_document(connection, page["id"]):
                passages = found.content.title, *found.content.paragraphs
                yield max((p.text for p in passages if p.lang == lang), key=len, default="")


async def _get(app: ASGIApp, path: str, query: str) -> None:
    async def receive() -> Message:
        return {"type": "http.request"}

    async def discard(_: Message) -> None:
        pass

    scope = {
        "type": "http",
        "http_version": "1.1",
        "method": "GET",
        "path": path,
        "query_string": urlencode({"q": query}, errors="replace").encode(),
        "headers": [(b"accept-language", b"en")],
        "server": ("localhost", 80),
        UNCOUNTED: True,
    }
    with suppress(Exception):
        await app(scope, receive, discard)
