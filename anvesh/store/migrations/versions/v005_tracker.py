"""Queries and their sets, judgements, verdicts, revisions, runs and proposals."""

import sqlalchemy as sa
from alembic import op

revision = "005"
down_revision = "004"


def _query(*, is_key: bool = True) -> sa.Column[str]:
    return sa.Column(
        "query", sa.String(32), sa.ForeignKey("queries.key"), primary_key=is_key, nullable=False
    )


def _assessor() -> sa.Column[str]:
    return sa.Column("assessor", sa.String(64), sa.ForeignKey("users.name"), primary_key=True)


def upgrade() -> None:
    op.create_table(
        "queries",
        sa.Column("key", sa.String(32), primary_key=True),
        sa.Column("text", sa.Text, nullable=False),
        sa.Column("lang", sa.String(8), nullable=False),
        sa.Column("lang_given", sa.Boolean, nullable=False),
    )
    op.create_table(
        "set_members",
        sa.Column("set_name", sa.String(80), primary_key=True),
        sa.Column("topic_id", sa.String(200), primary_key=True),
        _query(is_key=False),
        sa.Column("position", sa.Integer, nullable=False),
    )
    op.create_table(
        "judgements",
        _query(),
        _assessor(),
        sa.Column("document_key", sa.String(32), primary_key=True),
        sa.Column("document", sa.Text, nullable=False),
        sa.Column("grade", sa.String(16), nullable=False),
        sa.Column("judged_at", sa.Double, nullable=False),
    )
    op.create_table(
        "verdicts",
        _query(),
        _assessor(),
        sa.Column("stage", sa.String(32), primary_key=True),
        sa.Column("is_right", sa.Boolean, nullable=False),
    )
    op.create_table(
        "revisions",
        _query(),
        _assessor(),
        sa.Column("number", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("made_at", sa.Double, nullable=False),
        sa.Column("change", sa.Text, nullable=False),
        sa.Column("corrections", sa.JSON, nullable=False),
        sa.Column("ranking", sa.JSON, nullable=False),
        sa.Column("stage", sa.String(32)),
        sa.Column("ranking_without", sa.JSON),
    )
    op.create_table(
        "runs",
        sa.Column("name", sa.String(80), primary_key=True),
        _query(),
        sa.Column("made_at", sa.Double, nullable=False),
        sa.Column("ranking", sa.JSON, nullable=False),
    )
    op.create_table(
        "proposals",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("lang", sa.String(8), nullable=False),
        sa.Column("resources", sa.JSON, nullable=False),
        sa.Column("reason", sa.Text, nullable=False),
        sa.Column("proposer", sa.String(64), sa.ForeignKey("users.name"), nullable=False),
        sa.Column("proposed_at", sa.Double, nullable=False),
        sa.Column("status", sa.String(16), nullable=False),
        sa.Column("decider", sa.String(64), sa.ForeignKey("users.name")),
        sa.Column("decided_at", sa.Double),
    )
