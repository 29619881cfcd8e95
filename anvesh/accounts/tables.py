"""The tables of accounts. Times are seconds since 1970."""

import sqlalchemy as sa

from anvesh.store.database import metadata

users = sa.Table(
    "users",
    metadata,
    sa.Column("name", sa.String(64), primary_key=True),
    sa.Column("role", sa.String(16), nullable=False),
    # Null for an account that is closed, or that only owns imported judgements.
    sa.Column("password_hash", sa.Text),
)

# Sessions, API tokens and the set-up link. Only a digest of each secret is kept.
credentials = sa.Table(
    "credentials",
    metadata,
    sa.Column("digest", sa.String(64), primary_key=True),
    sa.Column("kind", sa.String(16), nullable=False),
    sa.Column("holder", sa.String(64), sa.ForeignKey(users.c.name), index=True),
    sa.Column("label", sa.Text, nullable=False),
    sa.Column("created_at", sa.Double, nullable=False),
    sa.Column("expires_at", sa.Double),
)

login_attempts = sa.Table(
    "login_attempts",
    metadata,
    sa.Column("name", sa.String(64), nullable=False, index=True),
    sa.Column("client", sa.String(64), nullable=False, index=True),
    sa.Column("made_at", sa.Double, nullable=False),
)
