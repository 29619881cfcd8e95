"""The texts of links."""

import sqlalchemy as sa
from alembic import op

revision = "003"
down_revision = "002"


def upgrade() -> None:
    op.create_table(
        "anchors",
        sa.Column("key", sa.String(32), primary_key=True),
        sa.Column("source", sa.String(32), nullable=False, index=True),
        sa.Column("target", sa.String(32), nullable=False, index=True),
        sa.Column("lang", sa.String(8), nullable=False),
        sa.Column("text", sa.Text, nullable=False),
    )
