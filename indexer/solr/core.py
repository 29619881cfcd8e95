"""The client for one Solr core. Documents go through pysolr."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

import pysolr

from indexer.solr.session import Parameters, Session, reaching

# The first limit is on sending as well as connecting, and Solr reads only as fast as it indexes.
_UPDATE_TIMEOUT = (120, 300)


class Core:
    """`name` is different for each index that is ever built, so caches can be keyed by it."""

    def __init__(self, name: str, url: str, session: Session) -> None:
        self.name, self.url, self._session = name, url, session

    @cached_property
    def client(self) -> Any:
        return pysolr.Solr(self.url, session=self._session, timeout=_UPDATE_TIMEOUT)

    def add(self, documents: Sequence[Mapping[str, object]]) -> None:
        with reaching(self.url):
            self.client.add(list(documents))

    def set_in_place(self, by_id: Mapping[str, Mapping[str, float]]) -> None:
        """Change numbers without indexing the documents again. An unknown id is passed over."""
        changes = [
            {"id": name, "_version_": 1, **{field: {"set": n} for field, n in numbers.items()}}
            for name, numbers in by_id.items()
        ]
        # Any other kind of partial update would drop the fields that are not stored.
        options = {"update.partial.requireInPlace": "true", "failOnVersionConflicts": "false"}
        with reaching(self.url):
            self._session.post(
                f"{self.url}/update", json=changes, params=options, timeout=_UPDATE_TIMEOUT
            )

    def delete(self, ids: Sequence[str]) -> None:
        with reaching(self.url):
            self.client.delete(id=list(ids))

    def delete_matching(self, query: str) -> None:
        with reaching(self.url):
            self.client.delete(q=query)

    def commit(self) -> None:
        """Return once everything that was sent is searchable."""
        with reaching(self.url):
            self.client.commit()

    def ask(self, handler: str, parameters: Parameters) -> dict[str, Any]:
        """Return a request handler's whole response. `${...}` in a parameter stays text."""
        rest = {"expandMacros": "false", "indent": "false", "wt": "json", **parameters}
        response: dict[str, Any] = self._session.ask(self.url, handler, rest)
        return response

    def count(self) -> int:
        return int(self.ask("select", {"q": "*:*", "rows": 0})["response"]["numFound"])

    def terms(self, field: str, most: int = -1) -> dict[str, int]:
        """Return a field's terms, the commonest first, and how many documents have each."""
        found = self.ask("terms", {"terms.fl": field, "terms.limit": most})["terms"][field]
        return dict(zip(found[::2], found[1::2], strict=True))

    def schema_name(self) -> str:
        with reaching(self.url):
            return str(self._session.read(f"{self.url}/schema/name")["name"])
