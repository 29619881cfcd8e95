"""A SolrCloud that the operator runs.

Anvesh makes the collections, and an alias names the live one.
"""

import io
import secrets
import time
import zipfile
from typing import Any

import requests

from anvesh.store.home import Home
from indexer.solr.configset import Configset
from indexer.solr.core import Core
from indexer.solr.session import Session, SolrUnavailableError, reaching

# Shorter than the time for which a rebuild keeps the old collection.
_ALIAS_SECONDS = 0.5


class _AnyNode(Session):
    """Sends what is addressed to one node to whichever answers.

    Every request of ours may repeat.
    """

    nodes: list[str]

    def request(self, method: Any, url: Any, *more: Any, **options: Any) -> requests.Response:
        nodes = self.nodes
        path = next(url.removeprefix(node) for node in nodes if url.startswith(node))
        for place, node in enumerate(nodes[:-1]):
            try:
                return super().request(method, node + path, *more, **options)
            except (
                requests.ConnectionError,
                requests.exceptions.ChunkedEncodingError,
                SolrUnavailableError,
            ):
                self.nodes = [*nodes[place + 1 :], *nodes[: place + 1]]
        return super().request(method, nodes[-1] + path, *more, **options)


class CloudSolr:
    def __init__(self, home: Home) -> None:
        self._home, self._settings = home, home.settings
        self._alias, password = home.settings.solr_alias, home.settings.solr_password
        self._session = _AnyNode(home.settings.solr_user, password.get_secret_value())
        self._session.nodes = [
            str(url).rstrip("/").removesuffix("/solr") + "/solr" for url in home.settings.solr_nodes
        ]
        self._url = self._session.nodes[0]
        self._live: str = ""
        self._expires = 0.0

    def open(self) -> None:
        try:
            self._aliased()
        except SolrUnavailableError as error:
            raise SolrUnavailableError(
                f"{error} solr_nodes must name nodes of a running SolrCloud."
            ) from None

    def close(self) -> None:
        self._session.close()

    def revive(self) -> None:
        """Make the first collection if there is none.

        Restarting nodes is the operator's business.
        """
        if not self._aliased():
            self.promote(self.create(Configset.of(self._home.packs())))

    def live(self) -> Core:
        return self._core(self._live if time.monotonic() < self._expires else self._aliased())

    def create(self, configset: Configset) -> Core:
        """Make an empty collection beside the live one, with a configset of its own."""
        name, packed = f"{configset.name}-{secrets.token_hex(4)}-{self._alias}", io.BytesIO()
        with zipfile.ZipFile(packed, "w") as archive:
            for path, text in configset.files.items():
                archive.writestr(path, text)
        self._admin("configs", packed.getvalue(), action="UPLOAD", name=name)
        shape = {
            "numShards": self._settings.solr_shards,
            "replicationFactor": self._settings.solr_replicas,
        }
        self._admin(
            "collections",
            action="CREATE",
            name=name,
            waitForFinalState="true",
            **{"collection.configName": name, **shape},
        )
        return self._core(name)

    def promote(self, core: Core) -> None:
        self._admin("collections", action="CREATEALIAS", name=self._alias, collections=core.name)
        self._live, self._expires = core.name, time.monotonic() + _ALIAS_SECONDS

    def drop_other_cores(self) -> None:
        live = self._aliased()
        for kind, listed in (("collections", "collections"), ("configs", "configSets")):
            for name in self._admin(kind, action="LIST")[listed]:
                if name != live and name.startswith("anvesh-") and name.endswith(f"-{self._alias}"):
                    self._admin(kind, action="DELETE", name=name)

    def _aliased(self) -> str:
        aliases = self._admin("collections", action="LISTALIASES").get("aliases", {})
        self._live, self._expires = aliases.get(self._alias, ""), time.monotonic() + _ALIAS_SECONDS
        return str(self._live)

    def _core(self, name: str) -> Core:
        return Core(name, f"{self._url}/{name}", self._session)

    def _admin(self, kind: str, body: bytes | None = None, /, **parameters: Any) -> Any:
        url, headers = f"{self._url}/admin/{kind}", {"Content-Type": "application/octet-stream"}
        with reaching(url):
            method = "POST" if body else "GET"
            return self._session.request(
                method, url, params=parameters, data=body, headers=headers, timeout=(3, 300)
            ).json()
