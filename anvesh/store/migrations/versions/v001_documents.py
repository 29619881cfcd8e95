"""Documents, and what Solr has of them."""

import sqlalchemy as sa
from alembic import op

revision = "001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "documents",
        sa.Column("key", sa.String(32), primary_key=True),
        sa.Column("lang", sa.String(8), nullable=False, index=True),
        sa.Column("digest", sa.String(32), nullable=False),
        sa.Column("changed_at", sa.Double, nullable=False),
        sa.Column("id", sa.Text, nullable=False),
        sa.Column("url", sa.Text),
        sa.Column("passages", sa.JSON, nullable=False),
    )
    op.create_table(
        "index_entries",
        sa.Column("key", sa.String(32), primary_key=True),
        sa.Column("id", sa.Text, nullable=False),
        sa.Column("revision", sa.Integer, nullable=False),
        sa.Column("core", sa.String(64), index=True),
        sa.Column("refusal", sa.Text),
    )
