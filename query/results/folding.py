"""Has Solr collapse the editions and near duplicates of a page into one result."""

from collections.abc import Mapping
from typing import Any

from query.context import Context
from query.hits import Highlighted, Hit
from query.request import Request
from query.results.editions import is_collapsed

# By id last, so that the same member stands for its fold on every page and machine.
_COLLAPSE = "{!collapse tag=fold field=fold nullPolicy=expand sort='score desc,id asc'}"


def collapse_filters(request: Request, context: Context) -> list[str]:
    return [_COLLAPSE] if is_collapsed(request, context) else []


def fields(request: Request, context: Context) -> list[str]:
    return ["fold"] if is_collapsed(request, context) else []


def hit_fields(request: Request, context: Context) -> str:
    """Return the fields to ask for, from which `hit_of` makes a hit."""
    return ",".join(["id,url,lang,title,key_terms,score", *fields(request, context)])


def hit_of(row: Mapping[str, Any]) -> Hit:
    """A page that is not folded is its own fold."""
    return Hit(
        row["id"],
        row.get("url"),
        row["lang"],
        row["score"],
        Highlighted(row.get("title", "")),
        fold=row.get("fold", row["id"]),
        key_terms=row.get("key_terms", ""),
    )
