"""The query log's daily counts. A home that was in use before has the log turned off."""

import sqlalchemy as sa
from alembic import context, op

revision = "022"
down_revision = "021"


def upgrade() -> None:
    switch = op.create_table(
        "query_log_switch",
        sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("is_on", sa.Boolean, nullable=False),
        sa.Column("since", sa.Double, nullable=False),
    )
    if not context.config.attributes.get("is_new"):
        op.bulk_insert(switch, [{"id": 1, "is_on": False, "since": 0}])
    for name, texts, counts in (
        ("daily_queries", ["query"], ["searches", "no_result", "clicked"]),
        ("daily_retypings", ["query", "retyped"], ["searches"]),
        ("daily_totals", ["measure"], ["searches"]),
    ):
        op.create_table(
            name,
            sa.Column("day", sa.Date, primary_key=True),
            sa.Column("lang", sa.String(8), primary_key=True),
            *(sa.Column(text, sa.Text, primary_key=True) for text in texts),
            *(sa.Column(count, sa.Integer, nullable=False) for count in counts),
            sqlite_with_rowid=False,
        )
