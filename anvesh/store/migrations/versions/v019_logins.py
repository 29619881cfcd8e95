"""Each site's login, without its secret, and which URLs were read with one."""

import sqlalchemy as sa
from alembic import op

revision = "019"
down_revision = "018"


def upgrade() -> None:
    op.add_column("sites", sa.Column("login", sa.JSON))
    op.add_column("sites", sa.Column("login_record", sa.JSON))
    op.add_column(
        "frontier", sa.Column("is_private", sa.Boolean, nullable=False, server_default=sa.false())
    )
