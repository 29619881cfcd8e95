"""The errors whose messages are shown to users unchanged."""

from typing import TYPE_CHECKING, Self

if TYPE_CHECKING:
    from pydantic import ValidationError


class AnveshError(Exception):
    """Something that the user can fix. The message names the cause and the next step."""

    @classmethod
    def invalid(cls, source: object, error: "ValidationError") -> Self:
        """Say in one line which fields of `source` are wrong, and how."""
        faults = (
            f"{'.'.join(map(str, fault['loc']))}: {fault['msg'].removeprefix('Value error, ')}"
            for fault in error.errors()
        )
        return cls(f"{source}: {'; '.join(faults)}")


class UnavailableError(AnveshError):
    """A service is down or failing. The same request may work later."""


class RebuildingError(UnavailableError):
    """The index lacks what a request needs until it is rebuilt. Any reader may see the message."""


class TooManyError(AnveshError):
    """A rate limit has been reached."""
