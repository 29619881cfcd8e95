"""What the query log is told. No event says who sent it."""

from typing import NamedTuple


class Searched(NamedTuple):
    # Seconds since 1970. It is never stored.
    at: float
    text: str
    lang: str
    total: int
    milliseconds: float
    # A hash of the filters and the order.
    filters: int = 0
    is_typing: bool = False
    # Whether it is known to be a further page of a search, or the same one filtered anew.
    is_again: bool = False
    after: str = ""
    is_signed_in: bool = False


class Clicked(NamedTuple):
    at: float
    text: str
    position: int


Event = Searched | Clicked
