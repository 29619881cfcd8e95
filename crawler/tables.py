"""The crawler's tables. Times are seconds since 1970."""

import sqlalchemy as sa

from anvesh.store.database import metadata

sites = sa.Table(
    "sites",
    metadata,
    sa.Column("name", sa.String(300), primary_key=True),
    sa.Column("delay_seconds", sa.Double),
    sa.Column("max_depth", sa.Integer),
    # The demo's site: it is served only while one `up` runs.
    sa.Column("temporary", sa.Boolean, nullable=False),
    # Whether the pass that the operator asked for has yet to reach its end.
    sa.Column("pass_open", sa.Boolean, nullable=False),
    sa.Column("leased_to", sa.String(300)),
    sa.Column("leased_until", sa.Double),
)


def _address_columns() -> list[sa.Column[str]]:
    site = sa.ForeignKey(sites.c.name, ondelete="CASCADE")
    return [
        sa.Column("key", sa.String(32), primary_key=True),
        sa.Column("site", sa.String(300), site, nullable=False),
        sa.Column("url", sa.Text, nullable=False),
    ]


# The addresses that the operator named.
seeds = sa.Table("seeds", metadata, *_address_columns())

# Every address that is known on those sites.
frontier = sa.Table(
    "frontier",
    metadata,
    *_address_columns(),
    # Links from a seed, and redirects since the last of those links.
    sa.Column("depth", sa.Integer, nullable=False),
    sa.Column("redirects", sa.Integer, nullable=False),
    # Null when no visit is planned.
    sa.Column("due_at", sa.Double),
    sa.Column("visited_at", sa.Double),
    sa.Column("outcome", sa.String(32)),
    sa.Column("detail", sa.Text),
    sa.Index(None, "site", "due_at"),
)
