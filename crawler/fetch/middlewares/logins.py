"""Adds a login's secrets to a request as it leaves, and takes them off as its answer arrives.

So no redirect or retry can copy them, and neither the browser nor another jar sees a cookie.
"""

from scrapy import Request
from scrapy.http import Response

from crawler.fetch.logins.credentials import CREDENTIALS
from crawler.fetch.logins.signs import is_logout_address
from crawler.fetch.network.tls import REQUIRE_VERIFIED

_PLAIN_HEADERS = "plain_headers"


class LoginMiddleware:
    """It must be the nearest to the network."""

    def process_request(self, request: Request) -> None:
        meta, url = request.meta, request.url
        credentials = meta.get(CREDENTIALS)
        if credentials and credentials.login.covers(url) and not is_logout_address(url):
            meta[_PLAIN_HEADERS], meta[REQUIRE_VERIFIED] = request.headers.copy(), True
            request.headers.update(
                credentials.headers_for(url, request.headers.get("Cookie") or b"")
            )

    def process_response(self, request: Request, response: Response) -> Response:
        if _take_off(request):
            request.meta[CREDENTIALS].jar.store(response)
            response.headers.pop("Set-Cookie", None)
        return response

    def process_exception(self, request: Request, exception: Exception) -> None:
        _take_off(request)


def _take_off(request: Request) -> bool:
    if (plain := request.meta.pop(_PLAIN_HEADERS, None)) is None:
        return False
    request.headers = plain
    del request.meta[REQUIRE_VERIFIED]
    return True
