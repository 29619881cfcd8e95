"""Filipino and Amazigh have packs, so what was stored under their other tags takes the packs'."""

import sqlalchemy as sa
from alembic import context, op

revision = "024"
down_revision = "023"

_NEW_TAGS = {"fil": "tl", "zgh": "tzm", "ber": "tzm"}
_COLUMNS = {"lang", "to_lang", "address_lang", "second_lang"}


def upgrade() -> None:
    if not context.config.attributes.get("is_new"):  # Reading the tables is slow.
        retag(op.get_bind())


def retag(connection: sa.Connection) -> None:
    metadata = sa.MetaData()
    metadata.reflect(connection)
    for table in metadata.tables.values():
        for column in (column for column in table.c if column.name in _COLUMNS):
            for old, new in _NEW_TAGS.items():
                # Rows under both tags could have the same key.
                taken = sa.select(column).where(column == new).limit(1)
                if not (column.primary_key and connection.scalar(taken)):
                    connection.execute(table.update().where(column == old).values({column: new}))
    _retag_passages(connection, metadata.tables["documents"])


def _retag_passages(connection: sa.Connection, documents: sa.Table) -> None:
    written = sa.cast(documents.c.passages, sa.Text)
    has_old_tag = sa.or_(*(written.like(f'%["{old}",%') for old in _NEW_TAGS))
    for key in connection.scalars(sa.select(documents.c.key).where(has_old_tag)).all():
        is_it = documents.c.key == key
        old = connection.scalars(sa.select(documents.c.passages).where(is_it)).one()
        passages = [[_NEW_TAGS.get(lang, lang), text] for lang, text in old]
        connection.execute(documents.update().where(is_it).values(passages=passages))
