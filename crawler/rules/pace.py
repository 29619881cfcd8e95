"""Spaces the requests to each site: one at a time when it has a delay, four when it has none.

Scrapy's download slots cannot do this. Their delay is fixed before robots.txt is read, and in
Scrapy 2.19 a slot without a delay starts its whole queue at once, whatever its concurrency.
"""

import asyncio
import time
from collections import defaultdict
from dataclasses import dataclass, field

from scrapy import Request
from scrapy.http import Response

_AT_ONCE_WITHOUT_DELAY = 4


@dataclass(slots=True)
class _Gates:
    single: asyncio.Semaphore = field(default_factory=asyncio.Semaphore)
    wide: asyncio.Semaphore = field(
        default_factory=lambda: asyncio.Semaphore(_AT_ONCE_WITHOUT_DELAY)
    )
    last_start: float = float("-inf")


class PaceRule:
    """This must be the middleware nearest the network, so that it sees every request end."""

    def __init__(self) -> None:
        self._by_site: dict[str, _Gates] = defaultdict(_Gates)

    async def process_request(self, request: Request) -> None:
        gates, delay = self._by_site[request.meta["site"]], request.meta["delay_seconds"]
        gate = gates.single if delay else gates.wide
        await gate.acquire()
        request.meta["gate"] = gate
        if (wait := gates.last_start + delay - time.monotonic()) > 0:
            await asyncio.sleep(wait)
        gates.last_start = time.monotonic()

    def process_response(self, request: Request, response: Response) -> Response:
        _leave(request)
        return response

    def process_exception(self, request: Request, exception: Exception) -> None:
        _leave(request)


def _leave(request: Request) -> None:
    if gate := request.meta.pop("gate", None):
        gate.release()
