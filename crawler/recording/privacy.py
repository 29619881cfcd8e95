"""Marks what was read with a login as private, and keeps a login page from replacing it."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from crawler.scope.url_filters import NamedSites
from crawler.visit import ASKS_FOR_PASSWORD, Outcome, Validators, Visit


def with_privacy(visit: Visit, row: Mapping[Any, Any], named: NamedSites) -> Visit:
    """The site's login may have been set or removed while the visit was made."""
    site = named.by_name.get(visit.target.site)
    has_login = bool(site and site.login)
    if not (has_login or visit.is_private):
        if row["is_private"] and row["lang"] and ASKS_FOR_PASSWORD in visit.detail:
            return Visit(visit.target, Outcome.FAILED, f"{ASKS_FOR_PASSWORD}, so its copy is kept")
        return visit
    return replace(
        visit,
        is_private=True,
        document=visit.document and replace(visit.document, is_private=True),
        validators=visit.validators if has_login == visit.is_private else Validators(),
    )
