"""The client for one Solr core. Documents go through pysolr, except in bulk."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from fnmatch import fnmatchcase
from functools import cached_property
from typing import Any

import orjson
import pysolr

from indexer.solr.client.query_syntax import NOTHING, any_of, term
from indexer.solr.client.session import Parameters, Session, SolrRefusedError, translating_errors

# It is "true" in a private document, and missing from any other.
PRIVATE_FIELD = "is_private"

# The first limit is on sending as well as connecting, and Solr reads only as fast as it indexes.
_UPDATE_TIMEOUT = (120, 300)
_PROBE_ID = "anvesh:write-probe"
# Each takes two of the 1,024 clauses that a stock Solr allows in a query.
_IDS_IN_A_QUERY = 500
# pysolr takes many times as long as orjson to write a batch's JSON, and then scrubs and logs it.
_BULK_DOCUMENTS = 50


class Core:
    """`name` is different for each index that is ever built, so caches can be keyed by it.

    `router_field` is the field whose value chooses a document's shard, if that is not its id.
    """

    # Whose view this is, and the filters that `ask` adds to each search. See `PublicCore`.
    audience = ""
    filters: tuple[str, ...] = ()

    def __init__(
        self, name: str, url: str, session: Session, router_field: str | None = None
    ) -> None:
        self._router_field = router_field
        self.name, self.url, self._session = name, url, session

    @cached_property
    def client(self) -> Any:
        return pysolr.Solr(self.url, session=self._session, timeout=_UPDATE_TIMEOUT)

    def add(self, documents: Sequence[Mapping[str, object]]) -> None:
        with translating_errors(self.url):
            self.client.add(list(documents))

    def add_each(
        self, documents: Sequence[Mapping[str, object]], *, more_follow: bool = False
    ) -> dict[str, str]:
        """Add the documents that Solr accepts. Return its error for each of the others, by id.

        If `more_follow`, they may stay out of searches for up to a minute, until the last come.
        """
        by_id = {str(document["id"]): document for document in documents}

        def send(ids: Sequence[str]) -> None:
            some = [by_id[name] for name in ids]
            if more_follow or len(some) >= _BULK_DOCUMENTS:
                self._update(some, {"commitWithin": "60000"} if more_follow else None)
            else:
                self.add(some)

        return self._update_each([*by_id], send)

    def set_in_place(
        self, by_id: Mapping[str, Mapping[str, float]], routes: Mapping[str, str]
    ) -> dict[str, str]:
        """Update numeric docValues in place, without reindexing the documents.

        `routes` has each one's value of the router field. Return Solr's error for each rejected id.
        It refuses those that it lacks.
        """
        changes = {
            name: {"id": name, "_version_": 1, **{key: {"set": n} for key, n in numbers.items()}}
            | self._routed(routes[name])
            for name, numbers in by_id.items()
        }
        # Any other kind of partial update would drop the fields that are not stored.
        options = {"update.partial.requireInPlace": "true"}
        return self._update_each(
            [*changes], lambda ids: self._update([changes[name] for name in ids], options)
        )

    def delete(self, ids: Sequence[str]) -> dict[str, str]:
        """Return Solr's error for each rejected id. JSON, as XML cannot hold every id."""
        return self._update_each(ids, lambda some: self._update({"delete": list(some)}))

    def delete_misrouted(self, routes: Mapping[str, str]) -> None:
        """Delete what these ids left on other shards, under earlier values of the router field."""
        if field := self._router_field:
            stale = [f"(+{term('id', name)} -{term(field, to)})" for name, to in routes.items()]
            for start in range(0, len(stale), _IDS_IN_A_QUERY):
                self._update({"delete": {"query": any_of(stale[start : start + _IDS_IN_A_QUERY])}})

    def delete_matching(self, query: str) -> None:
        with translating_errors(self.url):
            self.client.delete(q=query)

    def commit(self) -> None:
        """Return once everything that was sent is searchable."""
        with translating_errors(self.url):
            self.client.commit()

    def soft_commit(self) -> None:
        """The same, but sooner: the index's files are not synced to disk."""
        self._update({}, {"softCommit": "true"})

    def ask(self, handler: str, parameters: Parameters) -> dict[str, Any]:
        """Return a request handler's whole response. `${...}` in a parameter stays text."""
        rest = {"expandMacros": "false", "indent": "false", "wt": "json", **parameters}
        response: dict[str, Any] = self._session.ask(self.url, handler, rest)
        return response

    def count(self) -> int:
        return int(self.ask("select", {"q": "*:*", "rows": 0})["response"]["numFound"])

    def terms(
        self, field: str, most: int = -1, prefix: str = "", latin_pattern: str | None = None
    ) -> dict[str, int]:
        """Return a field's terms, the commonest first, with their document frequencies."""
        asked = {"terms.fl": field, "terms.limit": str(most)}
        if prefix:
            asked["terms.prefix"] = prefix
        if latin_pattern:  # In Java's syntax. Latin letters end at U+1F00.
            asked |= {"terms.regex": latin_pattern, "terms.upper": "\u1f00"}
        found = self.ask("terms", asked)["terms"][field]
        return dict(zip(found[::2], found[1::2], strict=True))

    def spelt_like(self, word: str, most: int) -> list[str]:
        """Return words within two edits of `word`, unless the index has that word itself."""
        return self._suggestions(self.ask("spell", self._spelling(word, most)))

    def live_counts(self, field: str, options: Parameters | None = None) -> dict[str, int]:
        """Like `terms`, for a field with few, but without the documents that were deleted."""
        parameters: Parameters = {
            "q": "*:*",
            "rows": 0,
            "facet": "true",
            "facet.field": field,
            "facet.method": "enum",
            "facet.sort": "count",
            "facet.mincount": 1,
            "facet.limit": -1,
            **(options or {}),
        }
        found = self.ask("select", parameters)["facet_counts"]["facet_fields"][field]
        return dict(zip(found[::2], found[1::2], strict=True))

    def schema_name(self) -> str:
        with translating_errors(self.url):
            return str(self._session.read(f"{self.url}/schema/name")["name"])

    def field_type(self, name: str) -> str:
        with translating_errors(self.url):
            return str(self._session.read(f"{self.url}/schema/fields/{name}")["field"]["type"])

    def unknown_fields(self, names: Iterable[str]) -> set[str]:
        """Return those of the names that the core's schema has no field for."""
        with translating_errors(self.url):
            schema = self._session.read(f"{self.url}/schema")["schema"]
        patterns = [field["name"] for field in schema.get("dynamicFields", ())]
        undeclared = set(names) - {field["name"] for field in schema["fields"]}
        return {name for name in undeclared if not any(fnmatchcase(name, p) for p in patterns)}

    @staticmethod
    def _spelling(word: str, most: int) -> Parameters:
        return {"q": NOTHING, "spellcheck.q": word, "spellcheck.count": most}

    @staticmethod
    def _suggestions(answer: Mapping[str, Any]) -> list[str]:
        entries = answer.get("spellcheck", {}).get("suggestions", [])[1::2]
        return [candidate for entry in entries for candidate in entry["suggestion"]]

    def _routed(self, route: str) -> dict[str, str]:
        return {self._router_field: route} if self._router_field else {}

    def _update(self, commands: object, options: Mapping[str, str] | None = None) -> None:
        with translating_errors(self.url):
            self._session.post(
                f"{self.url}/update",
                orjson.dumps(commands, option=orjson.OPT_SERIALIZE_NUMPY),
                headers={"Content-Type": "application/json; charset=utf-8"},
                params=options,
                timeout=_UPDATE_TIMEOUT,
            )

    def _update_each(
        self, ids: Sequence[str], send: Callable[[Sequence[str]], None]
    ) -> dict[str, str]:
        """Bisect to find the rejected ids. If Solr accepts no update at all, raise instead."""
        try:
            if ids:
                send(ids)
        except SolrRefusedError:
            self._check_writable()
            if refusals := _bisect(ids, send):
                self._check_writable()
            return refusals
        return {}

    def _check_writable(self) -> None:
        """Add a document and delete it again. A delete by query reaches every shard."""
        probe = {"id": _PROBE_ID, "lang": "und"} | self._routed(_PROBE_ID)
        self._update({"add": {"doc": probe}, "delete": {"query": f'id:"{_PROBE_ID}"'}})


def _bisect(ids: Sequence[str], send: Callable[[Sequence[str]], None]) -> dict[str, str]:
    try:
        send(ids)
    except SolrRefusedError as refusal:
        if len(ids) == 1:
            return {ids[0]: str(refusal)}
        return _bisect(ids[: len(ids) // 2], send) | _bisect(ids[len(ids) // 2 :], send)
    return {}
