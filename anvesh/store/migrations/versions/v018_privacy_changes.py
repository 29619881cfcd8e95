"""The order in which documents became private, and the link texts of private pages."""

import sqlalchemy as sa
from alembic import op

revision = "018"
down_revision = "017"


def upgrade() -> None:
    op.create_table(
        "privacy_changes",
        sa.Column("number", sa.Integer, primary_key=True),
        sa.Column("key", sa.String(32), nullable=False),
        sa.Column("was_public", sa.Boolean, nullable=False),
    )
    op.add_column(
        "anchors", sa.Column("is_private", sa.Boolean, nullable=False, server_default=sa.false())
    )
