"""Maps a document to Solr's fields."""

import ipaddress
import time
from collections import defaultdict
from collections.abc import Iterable, Mapping
from contextlib import suppress

from tldextract import TLDExtract

from anvesh.addresses import bare_address, readable_url, site_of
from anvesh.languages.text import clean
from anvesh.paths import folders_of, path_of
from indexer.dates import epoch_seconds
from indexer.document import Document, Passage
from indexer.solr.schema.joined import joined_words
from indexer.solr.schema.key_terms import key_terms

# A page's link analysis scores. These are updated in place.
SCORE_FIELDS = ("pagerank", "link_ratio", "hub")
# The type of the fields that take finished terms. Release 0.1.0's schema has none.
READY_TYPE = "terms"

# Its own copy of the public suffix list; it must not fetch a newer one.
_split_host = TLDExtract(suffix_list_urls=(), cache_dir=None)


def solr_fields(
    document: Document, anchors: Iterable[Passage], secondary: Mapping[str, object]
) -> dict[str, object]:
    """`secondary` has the other views of the text: `words`, `grams_L` and the like."""
    content = document.content
    fields: dict[str, object] = {
        "id": document.id,
        "url": document.url,
        "lang": content.lang,
        "langs": sorted({passage.lang for passage in (content.title, *content.paragraphs)}),
        "is_private": document.is_private and "true",
        "sent_at": time.time_ns(),
        "date": document.date,
        "dated_at": document.date and int(epoch_seconds(document.date)),
        "title": content.title.text,
        f"title_{content.title.lang}": content.title.text,
        "joined": _joined((content.title, *content.paragraphs)),
        "key_terms": key_terms(content),
        **secondary,
        **_url_fields(document.url or ""),
        **_path_fields(document.url or ""),
    }
    texts: dict[str, list[str]] = defaultdict(list)
    for paragraph in content.paragraphs:
        texts[f"content_{paragraph.lang}"].append(paragraph.text)
    for anchor in anchors:
        texts[f"anchor_{anchor.lang}"].append(anchor.text)
    return {name: value for name, value in (fields | texts).items() if value and value != [""]}


def folder_term(path: str, levels_below: int = 0) -> str:
    """A folder's term begins with its depth, so that a prefix picks out one level of folders."""
    return f"{path.count('/') - 1 + levels_below}{path}"


def _path_fields(url: str) -> dict[str, object]:
    path = path_of(url) or ""
    return {"path": path, "folders": [folder_term(folder) for folder in folders_of(path)]}


def _joined(passages: Iterable[Passage]) -> str:
    return " ".join(dict.fromkeys(w for passage in passages for w in joined_words(passage.text)))


def _url_fields(url: str) -> dict[str, object]:
    site = site_of(url)
    if site is None:
        return {}
    host = _split_host(site)
    return {
        "site": site,
        "address": bare_address(url),
        "domains": _domains(site),
        "url_words": clean(readable_url(url).partition("/")[2]),
        "host_words": readable_url(host.subdomain),
        "domain_words": readable_url(host.domain),
    }


def _domains(site: str) -> list[str]:
    """Return the names that find this site: with its port, without, and each parent."""
    host = site if site.endswith("]") else site.rsplit(":", 1)[0]
    with suppress(ValueError):
        ipaddress.ip_address(host.strip("[]"))
        return sorted({site, host})
    labels = host.split(".")
    return sorted({site, *(".".join(labels[start:]) for start in range(len(labels)))})
