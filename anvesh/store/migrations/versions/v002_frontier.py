"""Sites, their seeds and the frontier."""

import sqlalchemy as sa
from alembic import op

revision = "002"
down_revision = "001"


def upgrade() -> None:
    op.create_table(
        "sites",
        sa.Column("name", sa.String(300), primary_key=True),
        sa.Column("delay_seconds", sa.Double),
        sa.Column("max_depth", sa.Integer),
        sa.Column("temporary", sa.Boolean, nullable=False),
        sa.Column("pass_open", sa.Boolean, nullable=False),
        sa.Column("leased_to", sa.String(300)),
        sa.Column("leased_until", sa.Double),
    )
    for table, columns in {
        "seeds": [],
        "frontier": [
            sa.Column("depth", sa.Integer, nullable=False),
            sa.Column("redirects", sa.Integer, nullable=False),
            sa.Column("due_at", sa.Double),
            sa.Column("visited_at", sa.Double),
            sa.Column("outcome", sa.String(32)),
            sa.Column("detail", sa.Text),
        ],
    }.items():
        op.create_table(
            table,
            sa.Column("key", sa.String(32), primary_key=True),
            sa.Column(
                "site",
                sa.String(300),
                sa.ForeignKey("sites.name", ondelete="CASCADE"),
                nullable=False,
            ),
            sa.Column("url", sa.Text, nullable=False),
            *columns,
        )
    op.create_index("ix_frontier_site_due_at", "frontier", ["site", "due_at"])
