"""Writes the Solr filters for what a reader chose, and for the operators that they typed."""

from collections.abc import Iterable, Sequence

from anvesh.errors import AnveshError, RebuildingError
from anvesh.paths import folders_of, split_scope
from indexer.document_types import TYPES
from indexer.solr.client.query_syntax import all_of, any_of, any_term, none_of, starting, term
from indexer.solr.schema.fields import folder_term
from indexer.topics.seeds import topic_names
from query.context import Context
from query.request import Request
from query.state import Parsed


def chosen_filters(request: Request, context: Context) -> list[str]:
    """Each is tagged with its name, so that its own facet can be counted without it."""
    return [f"{{!tag={name}}}{clause}" for name, clause in chosen_clauses(request, context).items()]


def chosen_clauses(request: Request, context: Context) -> dict[str, str]:
    clauses = {
        "languages": any_term(language_field(context), request.to),
        "sites": term("site", request.site or ""),
        "dates": _dates(request),
        **edition_filters(request, context),
    }
    return {name: clause for name, clause in clauses.items() if clause}


def edition_filters(request: Request, context: Context) -> dict[str, str]:
    """Return those of the choices that only Solr can check for the edition that is shown."""
    clauses = {
        "path": _under(request.path, context),
        "types": _of_types(request.types, context),
        "topics": _of_topics(request.topics, context),
    }
    return {name: clause for name, clause in clauses.items() if clause}


def operator_filters(parsed: Parsed, context: Context) -> list[str]:
    return [
        _in_scopes(parsed.sites, context),
        none_of(_in_scopes(parsed.excluded_sites, context)),
        _of_types(parsed.types, context),
        none_of(_of_types(parsed.excluded_types, context)),
    ]


def language_field(context: Context) -> str:
    return "for_langs" if context.has_field("for_langs") else "lang"


def _dates(request: Request) -> str:
    if not (request.since or request.until):
        return ""
    # A date begins with the day as its page gave it, and U sorts after the T before a time.
    since, until = request.since or "0", f"{request.until or 9}U"
    return f'date:["{since}" TO "{until}"]'


def _in_scopes(scopes: Iterable[str], context: Context) -> str:
    return any_of(
        all_of([term("domains", site), _under(path, context)])
        for site, path in map(split_scope, scopes)
    )


def _under(path: str, context: Context) -> str:
    if not path:
        return ""
    _require_field("path", context)
    # A folder is one term, where the range has a term for every page.
    return (
        term("folders", folder_term(path)) if path in folders_of(path) else starting("path", path)
    )


def _of_types(names: Sequence[str], context: Context) -> str:
    if names:
        _require_field("type", context)
    return any_of(term("type" if name in TYPES else "format", name) for name in names)


def _of_topics(names: Sequence[str], context: Context) -> str:
    if not names:
        return ""
    known = topic_names(context.packs)
    for name in names:
        if name not in known and name not in context.pages_by_topic:
            raise AnveshError(f'"{name[:40]}" is not a topic. Use {", ".join(known)}.')
    _require_field("topic", context)
    return any_term("topic", names)


def _require_field(name: str, context: Context) -> None:
    if not context.has_field(name):
        raise RebuildingError(
            f"The index cannot filter by {name} until it has been rebuilt for this release. "
            "Search without that filter, or try again later."
        )
