"""The documents that only signed-in readers may see."""

import sqlalchemy as sa
from alembic import op

revision = "017"
down_revision = "016"


def upgrade() -> None:
    op.add_column(
        "documents", sa.Column("is_private", sa.Boolean, nullable=False, server_default=sa.false())
    )
    op.create_index("ix_documents_is_private", "documents", ["is_private"])
