"""The records of a site's login."""

import ipaddress
import re
from contextlib import suppress
from dataclasses import dataclass, field
from enum import StrEnum

from anvesh.addresses import endpoint_of

# Many sites lock an account at the third wrong password.
MAX_REFUSALS = 2
# The detail of each visit that a login failed starts so.
LOGIN_FAILED = "the login failed"

_USER_AND_PASSWORD = re.compile(r"(?<=://).*@|^[^/\s]*:[^/\s].*@", re.S)


class Method(StrEnum):
    BASIC = "basic"
    HEADER = "header"
    COOKIE = "cookie"
    FORM = "form"


@dataclass(frozen=True, slots=True)
class Login:
    """What the database keeps. None of it is secret."""

    method: Method
    # Scheme, host and port. The secret goes nowhere else.
    origin: str
    # A login that is set again is a new one.
    set_at: float
    header: str = ""
    # The address of the form. Its fields are found unless they are named.
    page: str = ""
    user_field: str = ""
    password_field: str = ""
    # Text that only a signed-in visitor's pages have.
    expect: str = ""
    allows_http: bool = False

    def covers(self, url: str) -> bool:
        return url.startswith(f"{self.origin}/")


@dataclass(frozen=True, slots=True)
class LoginRecord:
    """What crawls have learnt of a login."""

    # How often in a row the site has refused the password.
    refusals: int = 0
    # Whether its signed-in pages have a link to log out.
    shows_logout: bool = False
    # An address that answers a signed-in visitor otherwise than a stranger.
    witness: str | None = None

    @property
    def is_stopped(self) -> bool:
        return self.refusals >= MAX_REFUSALS


@dataclass(frozen=True, slots=True)
class Secret:
    user: str = field(repr=False)
    # A password, a header's value, or cookies.
    value: str = field(repr=False)


def origin_of(url: str) -> str:
    return "/".join(url.split("/", 3)[:3])


def is_exposed(origin: str) -> bool:
    """Whether requests to it cross a network unencrypted."""
    if origin.startswith("https:"):
        return False
    host, _ = endpoint_of(origin)
    with suppress(ValueError):
        return not ipaddress.ip_address(host).is_loopback
    return host != "localhost"


def quotable(written: str) -> str:
    """Return a mistaken address for an error message: short, and without any password."""
    return _USER_AND_PASSWORD.sub("...@", written[:10_000], count=1)[:100]
