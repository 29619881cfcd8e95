"""Has Solr collapse the editions and near duplicates of a page into one result."""

from query.context import Context
from query.request import Request
from query.results.editions import is_collapsed

# By id last, so that the same member stands for its fold on every page and machine.
_COLLAPSE = "{!collapse tag=fold field=fold nullPolicy=expand sort='score desc,id asc'}"


def collapse_filters(request: Request, context: Context) -> list[str]:
    return [_COLLAPSE] if is_collapsed(request, context) else []


def fields(request: Request, context: Context) -> list[str]:
    return ["fold"] if is_collapsed(request, context) else []
