"""Marks text in Python that readers see, so that it is found for translation."""

from collections.abc import Mapping


class Filled(str):
    """English with its placeholders filled, which can be said again in another language."""

    message: str
    values: Mapping[str, object]


def N_(message: str, /, **values: object) -> str:  # noqa: N802 (gettext's own name for it)
    """Return the message in English. It is translated where it is shown."""
    if not values:
        return message
    filled = Filled(message % {k: f"{v:,}" if type(v) is int else v for k, v in values.items()})
    filled.message, filled.values = message, values
    return filled
