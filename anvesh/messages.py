"""Marks text in Python that readers see, so that it is found for translation."""


def N_(message: str) -> str:  # noqa: N802 (gettext's own name for it)
    """Return the message as it is. It is translated where it is shown."""
    return message
