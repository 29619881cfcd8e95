"""The keywords that each language's topics are told by, and the topic that a page was sent with."""

import sqlalchemy as sa
from alembic import op

revision = "023"
down_revision = "022"


def upgrade() -> None:
    op.add_column("index_entries", sa.Column("topic", sa.Text))
    op.create_table(
        "topic_keywords",
        sa.Column("lang", sa.String(8), primary_key=True),
        sa.Column("stamp", sa.String(32), nullable=False),
        sa.Column("pages", sa.Integer, nullable=False),
        sa.Column("digest", sa.String(32), nullable=False),
        sa.Column("is_applied", sa.Boolean, nullable=False),
        sa.Column("keywords", sa.JSON, nullable=False),
    )
