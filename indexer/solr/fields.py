"""Lays a document out in Solr's fields."""

import ipaddress
import time
from collections import defaultdict
from contextlib import suppress

from anvesh.addresses import site_of
from indexer.document import Document


def solr_fields(document: Document) -> dict[str, object]:
    content = document.content
    site = site_of(document.url) if document.url else None
    fields: dict[str, object] = {
        "id": document.id,
        "url": document.url,
        "lang": content.lang,
        "langs": sorted({passage.lang for passage in (content.title, *content.paragraphs)}),
        "site": site,
        "domains": _domains(site) if site else None,
        "sent_at": time.time_ns(),
        "title": content.title.text,
        f"title_{content.title.lang}": content.title.text,
    }
    texts: dict[str, list[str]] = defaultdict(list)
    texts[f"grams_{content.title.lang}"].append(content.title.text)
    for paragraph in content.paragraphs:
        for field in ("words", f"content_{paragraph.lang}", f"grams_{paragraph.lang}"):
            texts[field].append(paragraph.text)
    return {name: value for name, value in (fields | texts).items() if value and value != [""]}


def _domains(site: str) -> list[str]:
    """Return the names that find this site: with its port, without, and each parent."""
    host = site if site.endswith("]") else site.rsplit(":", 1)[0]
    with suppress(ValueError):
        ipaddress.ip_address(host.strip("[]"))
        return sorted({site, host})
    labels = host.split(".")
    return sorted({site, *(".".join(labels[start:]) for start in range(len(labels)))})
