"""The indexer's tables."""

import sqlalchemy as sa

from anvesh.store.database import metadata

documents = sa.Table(
    "documents",
    metadata,
    sa.Column("key", sa.String(32), primary_key=True),
    sa.Column("lang", sa.String(8), nullable=False, index=True),
    sa.Column("digest", sa.String(32), nullable=False),
    sa.Column("changed_at", sa.Double, nullable=False),
    sa.Column("id", sa.Text, nullable=False),
    sa.Column("url", sa.Text),
    # [language, text] for the title, then for each paragraph.
    sa.Column("passages", sa.JSON, nullable=False),
    sa.Column("date", sa.String(32)),
    # The id of the document's near-duplicate group; null for records, which are never grouped.
    sa.Column("likeness", sa.BigInteger, index=True),
    # Both are null again when the text changes: whether its translations have been looked for, and
    # the key of the model that its vectors are from.
    sa.Column("is_mined", sa.Boolean, index=True),
    sa.Column("embedded_by", sa.String(32), index=True),
    # Why that model gave this text no vectors.
    sa.Column("embedding_refusal", sa.Text, index=True),
    sa.Column("is_private", sa.Boolean, nullable=False, server_default=sa.false(), index=True),
)

# A row for each time that a document became private. Rows outlive their documents, as Solr keeps
# the words of a deleted document for some time.
privacy_changes = sa.Table(
    "privacy_changes",
    metadata,
    sa.Column("number", sa.Integer, primary_key=True),
    sa.Column("key", sa.String(32), nullable=False),
    sa.Column("was_public", sa.Boolean, nullable=False),
)

# One row for each document, and for each removed one that an index may still hold.
index_entries = sa.Table(
    "index_entries",
    metadata,
    sa.Column("key", sa.String(32), primary_key=True),
    sa.Column("id", sa.Text, nullable=False),
    sa.Column("revision", sa.Integer, nullable=False),
    # The newest core that has this revision; null while it waits to be sent.
    sa.Column("core", sa.String(64), index=True),
    # Why Solr rejected this revision.
    sa.Column("refusal", sa.Text),
    # The topic that the document was last sent with.
    sa.Column("topic", sa.Text),
)

# The keywords by which each language's documents get their topics.
topic_keywords = sa.Table(
    "topic_keywords",
    metadata,
    sa.Column("lang", sa.String(8), primary_key=True),
    # A digest of what they were made from, and how many public pages there were if they grew.
    sa.Column("stamp", sa.String(32), nullable=False),
    sa.Column("pages", sa.Integer, nullable=False),
    sa.Column("digest", sa.String(32), nullable=False),
    # Whether the documents that were sent before they changed have been labelled again.
    sa.Column("is_applied", sa.Boolean, nullable=False),
    sa.Column("keywords", sa.JSON, nullable=False),
)

# `source` and `target` are the keys of the two pages; the target may not have been fetched.
anchors = sa.Table(
    "anchors",
    metadata,
    sa.Column("key", sa.String(32), primary_key=True),
    sa.Column("source", sa.String(32), nullable=False, index=True),
    sa.Column("target", sa.String(32), nullable=False, index=True),
    sa.Column("lang", sa.String(8), nullable=False),
    sa.Column("text", sa.Text, nullable=False),
    # Whether the source was fetched with a login.
    sa.Column("is_private", sa.Boolean, nullable=False, server_default=sa.false()),
)

# URLs that resolve to another page, by a redirect or by rel=canonical.
aliases = sa.Table(
    "aliases",
    metadata,
    sa.Column("key", sa.String(32), primary_key=True),
    sa.Column("target", sa.String(32), nullable=False, index=True),
)

# The LSH index for near-duplicate detection. `band` hashes one band of a MinHash, `likeness` is
# the id of a near-duplicate group, and `sketch` is the MinHash of that group's first document.
likeness_bands = sa.Table(
    "likeness_bands",
    metadata,
    sa.Column("band", sa.BigInteger, primary_key=True, autoincrement=False),
    sa.Column("likeness", sa.BigInteger, nullable=False, index=True),
    sa.Column("sketch", sa.LargeBinary, nullable=False),
)

# The link analysis of each crawled page. The three scores run from 0 to 1.
link_scores = sa.Table(
    "link_scores",
    metadata,
    sa.Column("key", sa.String(32), primary_key=True),
    sa.Column("in_links", sa.Integer, nullable=False),
    sa.Column("out_links", sa.Integer, nullable=False),
    sa.Column("pagerank", sa.Double, nullable=False),
    sa.Column("link_ratio", sa.Double, nullable=False),
    sa.Column("hub", sa.Double, nullable=False),
    sa.Column("is_waiting", sa.Boolean, nullable=False, index=True),
)

# Documents that may translate each other, by their keys. The first's language sorts first. A row
# with a verdict outlives its documents, and applies again if they come back.
pairs = sa.Table(
    "pairs",
    metadata,
    sa.Column("first", sa.String(32), primary_key=True),
    sa.Column("second", sa.String(32), primary_key=True, index=True),
    sa.Column("first_lang", sa.String(8), nullable=False),
    sa.Column("second_lang", sa.String(8), nullable=False),
    sa.Column("odds", sa.Double, nullable=False),
    sa.Column("found_at", sa.Double, nullable=False),
    sa.Column("hint", sa.String(16), nullable=False),
    sa.Column("is_chosen", sa.Boolean, nullable=False),
    sa.Column("verdict", sa.String(16)),
    sa.Column("judged_by", sa.Text),
)


def document_key() -> sa.Column[str]:
    """Return the key of a table whose rows go when their document does."""
    owner = sa.ForeignKey(documents.c.key, ondelete="CASCADE")
    return sa.Column("key", sa.String(32), owner, primary_key=True)


# Passage embeddings. They are valid only while the document's `embedded_by` is set.
vectors = sa.Table(
    "vectors", metadata, document_key(), sa.Column("packed", sa.LargeBinary, nullable=False)
)

# The hreflang links that the crawler has met: the page `key` calls `target` its edition in `lang`.
alternates = sa.Table(
    "alternates",
    metadata,
    sa.Column(
        "key", sa.String(32), sa.ForeignKey("frontier.key", ondelete="CASCADE"), primary_key=True
    ),
    sa.Column("target", sa.String(32), primary_key=True, index=True),
    sa.Column("lang", sa.String(8), nullable=False),
)

# One row for each document that has an address, a near-duplicate group or a pair.
editions = sa.Table(
    "editions",
    metadata,
    document_key(),
    # The key of its address without the language, and that language.
    sa.Column("pattern", sa.String(32), index=True),
    sa.Column("address_lang", sa.String(8)),
    # The languages of its text, with spaces between them, the main one first.
    sa.Column("text_langs", sa.Text, nullable=False),
    sa.Column("likeness", sa.BigInteger, index=True),
    # The language that it is the edition for, and what it shares with other editions, if any.
    sa.Column("lang", sa.String(8)),
    sa.Column("page", sa.String(32)),
    # What it shares with those and with near duplicates, and whether there are any.
    sa.Column("fold", sa.String(32), index=True),
    sa.Column("is_folded", sa.Boolean, nullable=False, index=True),
)

# How a document was read. Records have no row, nor have web pages that were read as they stand.
extractions = sa.Table(
    "extractions",
    metadata,
    document_key(),
    sa.Column("file_type", sa.String(16), nullable=False),
    sa.Column("method", sa.String(32), nullable=False),
    sa.Column("note", sa.Text, nullable=False),
    sa.Column("page_starts", sa.JSON, nullable=False),
)

# Each address whose file needs OCR, or needed it, with the digest of that file.
scans = sa.Table(
    "scans",
    metadata,
    sa.Column("key", sa.String(32), primary_key=True),
    sa.Column("digest", sa.String(32), nullable=False, index=True),
)

recognised_pages = sa.Table(
    "recognised_pages",
    metadata,
    sa.Column("digest", sa.String(32), primary_key=True),
    sa.Column("number", sa.Integer, primary_key=True, autoincrement=False),
    sa.Column("heading", sa.Text, nullable=False),
    sa.Column("failure", sa.Text, nullable=False),
    sa.Column("paragraphs", sa.JSON, nullable=False),
)

# The added files that lacked Tesseract or a model. `version` is the file's size and time of change,
# and `engine` the key of what was installed then.
flagged_files = sa.Table(
    "flagged_files",
    metadata,
    sa.Column("key", sa.String(32), primary_key=True),
    sa.Column("url", sa.Text, nullable=False),
    sa.Column("version", sa.Text, nullable=False),
    sa.Column("is_incidental", sa.Boolean, nullable=False),
    sa.Column("engine", sa.String(32), nullable=False),
)

# The documents that were pushed. `address` is the key of the page that each stands in for.
pushes = sa.Table(
    "pushes", metadata, document_key(), sa.Column("address", sa.String(32), index=True)
)

# The ids, addresses and prefixes that were withdrawn. `address` is the key of the page that is
# kept out, and `lang` the language that it had.
withdrawals = sa.Table(
    "withdrawals",
    metadata,
    sa.Column("key", sa.String(32), primary_key=True),
    sa.Column("kind", sa.String(8), nullable=False, index=True),
    sa.Column("name", sa.Text, nullable=False),
    sa.Column("address", sa.String(32), index=True),
    sa.Column("lang", sa.String(8)),
    sa.Column("withdrawn_at", sa.Double, nullable=False),
    sa.Column("withdrawn_by", sa.Text),
)
