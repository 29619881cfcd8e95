"""What a request carries to be signed in: the secret, or the cookies that it won."""

import re
from base64 import b64encode

from scrapy.http import Response

from crawler.fetch import headers
from crawler.fetch.cookies.jars import Jar
from crawler.login import Login, Method, Secret

# A key of `Request.meta`.
CREDENTIALS = "credentials"

# An ordinary word is left alone: the gaps in a text would give it away.
_TOKEN = re.compile(rb"(?=[^\d]*\d)(?=[^a-zA-Z]*[a-zA-Z])\S{12,}")
_SESSION_COOKIE = re.compile(r"sess|id$|auth|token|jwt|key|log(?:ged_)?in|ticket|identity", re.I)
# A page's scripts must be able to send these back.
_FORGERY_TOKEN = re.compile(r"csrf|xsrf|verification", re.I)
_TEXT_TYPE = re.compile(r"text/|json|[/+]xml|javascript", re.I)


class Credentials:
    """Those of one session. Its cookies are in memory only."""

    def __init__(self, site: str, login: Login, secret: Secret | None) -> None:
        """Without a secret they are those of a stranger, who only keeps cookies."""
        self.login, self.jar = login, Jar(site)
        self._value = secret.value.encode() if secret else b""
        self._headers: dict[str, bytes] = {}
        if secret and login.method is Method.BASIC:
            pair = f"{secret.user}:{secret.value}".encode()
            self._headers["Authorization"] = b"Basic " + b64encode(pair)
        elif secret and login.method is not Method.FORM:
            self._headers[login.header or "Cookie"] = self._value.strip()

    def headers_for(self, url: str, given_cookies: bytes) -> dict[str, bytes]:
        """The site's latest cookies win over the operator's, and those over a page's own."""
        pairs = b";".join([given_cookies, self._headers.get("Cookie", b""), self.jar.header(url)])
        by_name = {p.partition(b"=")[0]: p for p in map(bytes.strip, pairs.split(b";")) if p}
        return self._headers | ({"Cookie": b"; ".join(by_name.values())} if by_name else {})

    def scrubbed(self, response: Response) -> Response:
        """Take out the secrets that a server repeats, as a debugging page or a redirect may."""
        cookies = [
            *self.jar.pairs(),
            *self._headers.get("Cookie", b"").decode("latin-1").split(";"),
        ]
        values = [
            self._value,
            *(value.rpartition(b" ")[2] for value in self._headers.values()),
            *(
                value.encode("latin-1")
                for name, _, value in (pair.partition("=") for pair in cookies)
                if _SESSION_COOKIE.search(name) and not _FORGERY_TOKEN.search(name)
            ),
        ]
        body, is_text = (
            response.body,
            _TEXT_TYPE.search(headers.first(response.headers, "Content-Type")),
        )
        for token in filter(_TOKEN.fullmatch, values):
            if is_text:
                body = body.replace(token, b"removed")
            if location := response.headers.get("Location"):
                response.headers["Location"] = location.replace(token, b"removed")
        return response if body == response.body else response.replace(body=body)
