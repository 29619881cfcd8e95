"""The documents that were pushed, and what has been withdrawn."""

import sqlalchemy as sa
from alembic import op

revision = "021"
down_revision = "020"


def upgrade() -> None:
    document = sa.ForeignKey("documents.key", ondelete="CASCADE")
    op.create_table(
        "pushes",
        sa.Column("key", sa.String(32), document, primary_key=True),
        sa.Column("address", sa.String(32), index=True),
    )
    op.create_table(
        "withdrawals",
        sa.Column("key", sa.String(32), primary_key=True),
        sa.Column("kind", sa.String(8), nullable=False, index=True),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("address", sa.String(32), index=True),
        sa.Column("lang", sa.String(8)),
        sa.Column("withdrawn_at", sa.Double, nullable=False),
        sa.Column("withdrawn_by", sa.Text),
    )
