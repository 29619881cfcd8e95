"""Stores pushed records, in place of the crawled pages at their addresses."""

from dataclasses import dataclass, replace

import sqlalchemy as sa

from anvesh.addresses import canonical_url
from anvesh.store.database import Database, key_of
from crawler.recording.withheld import withhold
from crawler.scope.url_filters import NamedSites
from indexer.document import Document
from indexer.documents.privacy import private_among
from indexer.documents.store import remove_documents, store_documents
from indexer.documents.withdrawals import (
    lift_withdrawals_of,
    page_of,
    record_pushes,
    spellings_of,
    whole_page_of,
)
from indexer.intake.pushed import Push


@dataclass(frozen=True, slots=True)
class Publication:
    changed: int
    # The crawled pages that gave way, by id.
    replaced: list[str]


def publish(database: Database, push: Push) -> Publication:
    """All of it is stored, in one transaction, or none."""
    pages = filter(None, (whole_page_of(d.url or d.id) for d in push.documents))
    urls = {url for page in pages for url in spellings_of(page)} | {d.id for d in push.documents}
    with database.write() as connection:
        unmarked = [d for d in push.documents if d.id in push.unmarked]
        private = _private_by_default(connection, unmarked)
        documents = [replace(d, is_private=True) if d.id in private else d for d in push.documents]
        changed = store_documents(connection, documents)
        lift_withdrawals_of(connection, documents)
        record_pushes(connection, documents)
        replaced = set(withhold(connection, urls)).difference(d.id for d in documents)
        remove_documents(connection, replaced)
    return Publication(changed, sorted(replaced))


def _private_by_default(connection: sa.Connection, documents: list[Document]) -> set[str]:
    """Return the ids of those that replace a private document, or are on a site with a login."""
    named = NamedSites.read(connection)
    keys = {}
    for document in documents:
        page = page_of(document.url or document.id)
        keys[document.id] = [*map(key_of, [document.id, *(spellings_of(page) if page else ())])]
    private = private_among(connection, (key for own in keys.values() for key in own))
    return {
        document.id
        for document in documents
        if not private.isdisjoint(keys[document.id]) or _has_login(named, document)
    }


def _has_login(named: NamedSites, document: Document) -> bool:
    url = canonical_url(document.url or document.id)
    site = named.of(url) if url else None
    return bool(site and site.login)
