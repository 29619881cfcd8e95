"""The tables that searches read. Times are seconds since 1970."""

import sqlalchemy as sa

from anvesh.store.database import metadata

# `key` is made of the query and the document's id. A pin outlives its document, and applies again
# if that comes back.
pins = sa.Table(
    "pins",
    metadata,
    sa.Column("key", sa.String(32), primary_key=True),
    sa.Column("query", sa.Text, nullable=False),
    sa.Column("read_as", sa.Text, nullable=False),
    sa.Column("lang", sa.String(8), nullable=False),
    sa.Column("document", sa.Text, nullable=False),
    sa.Column("pinned_by", sa.String(64), nullable=False),
    sa.Column("pinned_at", sa.Double, nullable=False),
    sa.Column("expires_at", sa.Double),
)

# How often each thing that a process keeps in memory has changed.
change_counts = sa.Table(
    "change_counts",
    metadata,
    sa.Column("name", sa.String(16), primary_key=True),
    sa.Column("number", sa.Integer, nullable=False),
)
