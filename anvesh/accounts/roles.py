"""The roles that a user can have."""

from enum import StrEnum


class Role(StrEnum):
    """An administrator can also do all that the others can."""

    ASSESSOR = "assessor"
    LEXICOGRAPHER = "lexicographer"
    ADMINISTRATOR = "administrator"
    # Finds private pages, as every role does, and can do nothing more.
    READER = "reader"
    # A reader that can also push and withdraw documents: the role for a CMS.
    PUBLISHER = "publisher"
