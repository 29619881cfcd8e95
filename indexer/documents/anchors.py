"""Anchor texts: the texts of a page's inlinks, which are indexed as part of that page.

A menu repeats one text on every page of a site, so each text is stored once for its target. The
first page to use it owns the row; if that page drops it, the next one to be parsed restores it.

Many texts arrive after their target is indexed, and Solr can add one only by indexing the whole
page again. So a text that merely repeats the page's words waits until the page is next indexed.

A private page's texts count only for private targets. A public page takes such a row over.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

import sqlalchemy as sa

from anvesh.languages.text import cut
from anvesh.store.database import chunks, key_of, upsert
from indexer.document import Anchor, Passage
from indexer.documents.index_queue import requeue_documents
from indexer.documents.privacy import private_among
from indexer.tables import aliases, anchors, documents

MAX_ANCHORS = 100


def store_anchors(
    connection: sa.Connection,
    by_source: Mapping[str, Iterable[Anchor]],
    private: Collection[str] | None = None,
) -> None:
    """Replace the anchors of each source page, and queue the pages that gain or lose words.

    `private` has the sources that were fetched with a login: by default, the private documents.
    """
    sources = map(key_of, by_source)
    hidden = private_among(connection, sources) if private is None else set(map(key_of, private))
    rows: dict[str, dict[str, Any]] = {
        (key := key_of(f"{anchor.target} {anchor.passage.text}")): {
            "key": key,
            "source": key_of(source),
            "target": key_of(anchor.target),
            "lang": anchor.passage.lang,
            "text": anchor.passage.text,
            "is_private": key_of(source) in hidden,
        }
        for source in sorted(by_source, key=lambda source: key_of(source) not in hidden)
        for anchor in by_source[source]
    }
    owned = sa.select(anchors.c.key, anchors.c.target, anchors.c.is_private).where(
        anchors.c.source.in_(map(key_of, by_source))
    )
    dropped = {
        key: target
        for key, target, is_private in connection.execute(owned).all()
        if key not in rows or rows[key]["is_private"] != is_private
    }
    for keys in chunks(rows.keys() - dropped.keys()):
        known = sa.select(anchors.c.key, anchors.c.is_private).where(anchors.c.key.in_(keys))
        for key, is_private in connection.execute(known).all():
            if is_private and not rows[key]["is_private"]:
                dropped[key] = rows[key]["target"]
            else:
                del rows[key]
    for keys in chunks(dropped):
        connection.execute(anchors.delete().where(anchors.c.key.in_(keys)))
    gained = [(row["target"], Passage(row["lang"], row["text"])) for row in rows.values()]
    alias_targets = _alias_targets(connection, {*dropped.values(), *(key for key, _ in gained)})
    by_page: dict[str, list[Passage]] = {}
    for target, passage in gained:
        for page in {target, alias_targets.get(target, target)}:
            by_page.setdefault(page, []).append(passage)
    stale = _gaining_words(connection, by_page)
    for target in dropped.values():
        stale |= {target, alias_targets.get(target, target)}
    if rows:
        connection.execute(
            upsert(connection, anchors).on_conflict_do_nothing(), list(rows.values())
        )
    requeue_documents(connection, stale)


def make_anchors_private(connection: sa.Connection, sources: Iterable[str]) -> None:
    """Withdraw the texts that the pages with these keys gave while they were public."""
    for keys in chunks(sources):
        public = anchors.update().where(anchors.c.source.in_(keys), ~anchors.c.is_private)
        targets = set(
            connection.scalars(public.values(is_private=True).returning(anchors.c.target))
        )
        requeue_documents(connection, {*targets, *_alias_targets(connection, targets).values()})


def store_aliases(connection: sa.Connection, by_address: Mapping[str, str | None]) -> None:
    """Record each URL's redirect or canonical target, if any. That page gets its anchors."""
    wanted = {key_of(url): target and key_of(target) for url, target in by_address.items()}
    known: dict[str, str] = {}
    for keys in chunks(wanted):
        known |= dict(connection.execute(aliases.select().where(aliases.c.key.in_(keys))).all())
    for key, target in wanted.items():
        if target != known.get(key):
            connection.execute(aliases.delete().filter_by(key=key))
            if target:
                connection.execute(aliases.insert().values(key=key, target=target))
            requeue_documents(connection, filter(None, (target, known.get(key))))


def anchors_of(connection: sa.Connection, keys: Collection[str]) -> dict[str, list[Passage]]:
    """Return the anchors that lead to each of the documents with these keys."""
    found: dict[str, list[Passage]] = {key: [] for key in keys}
    private, columns = private_among(connection, keys), anchors.c["lang", "text", "is_private"]
    direct = sa.select(anchors.c.target, *columns)
    by_alias = sa.select(aliases.c.target, *columns).join(
        anchors, anchors.c.target == aliases.c.key
    )
    for select in (
        direct.where(anchors.c.target.in_(keys)),
        by_alias.where(aliases.c.target.in_(keys)),
    ):
        for target, lang, text, is_private in connection.execute(select.order_by(anchors.c.key)):
            if is_private and target not in private:
                continue
            if len(found[target]) < MAX_ANCHORS and Passage(lang, text) not in found[target]:
                found[target].append(Passage(lang, text))
    return found


def _gaining_words(connection: sa.Connection, new: Mapping[str, Sequence[Passage]]) -> set[str]:
    """Return the stored pages that get their first anchor, or one with a word that they lack."""
    gaining = set()
    for keys in chunks(new):
        select = sa.select(documents.c.key, documents.c.passages).where(documents.c.key.in_(keys))
        stored = dict(connection.execute(select).all())
        known = anchors_of(connection, list(stored)) if stored else {}
        for key, passages in stored.items():
            texts = [*((anchor.lang, anchor.text) for anchor in known[key]), *passages]
            if not known[key] or any(_adds_words(anchor, texts) for anchor in new[key]):
                gaining.add(key)
    return gaining


def _adds_words(anchor: Passage, texts: Iterable[Sequence[str]]) -> bool:
    """Each of `texts` is a language and a text."""
    lacking = set(cut(anchor.text))
    for lang, text in texts:
        if not lacking:
            break
        # Cutting a text into words is the costly part.
        if lang == anchor.lang and any(map(text.lower().__contains__, lacking)):
            lacking.difference_update(cut(text))
    return bool(lacking)


def _alias_targets(connection: sa.Connection, keys: Iterable[str]) -> dict[str, str]:
    return {
        key: target
        for some in chunks(keys)
        for key, target in connection.execute(aliases.select().where(aliases.c.key.in_(some)))
    }
