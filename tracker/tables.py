"""The tracker's tables. Times are seconds since 1970; a ranking is a list of document ids."""

import sqlalchemy as sa

from anvesh.accounts.tables import users
from anvesh.store.database import metadata

# A query is identified by its text.
queries = sa.Table(
    "queries",
    metadata,
    sa.Column("key", sa.String(32), primary_key=True),
    sa.Column("text", sa.Text, nullable=False),
    sa.Column("lang", sa.String(8), nullable=False),
    # Whether somebody stated the language. If not, it is detected again at each search.
    sa.Column("lang_given", sa.Boolean, nullable=False),
)


def _query() -> sa.Column[str]:
    return sa.Column("query", sa.String(32), sa.ForeignKey(queries.c.key), primary_key=True)


def _assessor() -> sa.Column[str]:
    return sa.Column("assessor", sa.String(64), sa.ForeignKey(users.c.name), primary_key=True)


set_members = sa.Table(
    "set_members",
    metadata,
    sa.Column("set_name", sa.String(80), primary_key=True),
    # The query's topic id in the set's own files.
    sa.Column("topic_id", sa.String(200), primary_key=True),
    sa.Column("query", sa.String(32), sa.ForeignKey(queries.c.key), nullable=False),
    sa.Column("position", sa.Integer, nullable=False),
)

judgements = sa.Table(
    "judgements",
    metadata,
    _query(),
    _assessor(),
    sa.Column("document_key", sa.String(32), primary_key=True),
    sa.Column("document", sa.Text, nullable=False),
    sa.Column("grade", sa.String(16), nullable=False),
    sa.Column("judged_at", sa.Double, nullable=False),
)

verdicts = sa.Table(
    "verdicts",
    metadata,
    _query(),
    _assessor(),
    sa.Column("stage", sa.String(32), primary_key=True),
    sa.Column("is_right", sa.Boolean, nullable=False),
)

revisions = sa.Table(
    "revisions",
    metadata,
    _query(),
    _assessor(),
    sa.Column("number", sa.Integer, primary_key=True, autoincrement=False),
    sa.Column("made_at", sa.Double, nullable=False),
    sa.Column("change", sa.Text, nullable=False),
    # All the active corrections, by stage.
    sa.Column("corrections", sa.JSON, nullable=False),
    sa.Column("ranking", sa.JSON, nullable=False),
    # If this revision corrected a stage: which, and the ranking with only the other corrections.
    sa.Column("stage", sa.String(32)),
    sa.Column("ranking_without", sa.JSON),
)

runs = sa.Table(
    "runs",
    metadata,
    sa.Column("name", sa.String(80), primary_key=True),
    _query(),
    sa.Column("made_at", sa.Double, nullable=False),
    sa.Column("ranking", sa.JSON, nullable=False),
)

proposals = sa.Table(
    "proposals",
    metadata,
    sa.Column("id", sa.Integer, primary_key=True),
    sa.Column("lang", sa.String(8), nullable=False),
    sa.Column("resources", sa.JSON, nullable=False),
    sa.Column("reason", sa.Text, nullable=False),
    sa.Column("proposer", sa.String(64), sa.ForeignKey(users.c.name), nullable=False),
    sa.Column("proposed_at", sa.Double, nullable=False),
    sa.Column("status", sa.String(16), nullable=False),
    sa.Column("decider", sa.String(64), sa.ForeignKey(users.c.name)),
    sa.Column("decided_at", sa.Double),
)

# With no row the query log is on. Searches from before `since` are not written.
query_log_switch = sa.Table(
    "query_log_switch",
    metadata,
    sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),
    sa.Column("is_on", sa.Boolean, nullable=False),
    sa.Column("since", sa.Double, nullable=False),
)


def _daily(name: str, texts: list[str], counts: list[str]) -> sa.Table:
    return sa.Table(
        name,
        metadata,
        sa.Column("day", sa.Date, primary_key=True),
        sa.Column("lang", sa.String(8), primary_key=True),
        *(sa.Column(text, sa.Text, primary_key=True) for text in texts),
        *(sa.Column(count, sa.Integer, nullable=False) for count in counts),
        sqlite_with_rowid=False,  # Row ids would tell which query came after which.
    )


daily_queries = _daily("daily_queries", ["query"], ["searches", "no_result", "clicked"])
daily_retypings = _daily("daily_retypings", ["query", "retyped"], ["searches"])
# These also count the searches whose text is not kept.
daily_totals = _daily("daily_totals", ["measure"], ["searches"])
