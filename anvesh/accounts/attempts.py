"""Checks passwords, and limits how fast they can be guessed."""

import time

import sqlalchemy as sa

from anvesh.accounts.tables import login_attempts
from anvesh.accounts.users import has_password, user_name
from anvesh.errors import AnveshError, TooManyError
from anvesh.messages import N_
from anvesh.store.database import Database

WINDOW_SECONDS = 15 * 60
# One client is stopped well before it can lock a user out for everyone.
MAX_FOR_NAME_AND_CLIENT, MAX_FOR_NAME, MAX_FOR_CLIENT = 5, 25, 50


def check_password(database: Database, name: str, password: str, client: str) -> None:
    """Raise unless the password is right. An attempt counts as failed until it has succeeded."""
    name, client, now = user_name(name)[:64], client[:64], time.time()
    same_name, same_client = login_attempts.c.name == name, login_attempts.c.client == client
    with database.write() as connection:
        connection.execute(
            login_attempts.delete().where(login_attempts.c.made_at < now - WINDOW_SECONDS)
        )
        for which, limit in (
            (same_name & same_client, MAX_FOR_NAME_AND_CLIENT),
            (same_name, MAX_FOR_NAME),
            (same_client, MAX_FOR_CLIENT),
        ):
            if (connection.scalar(sa.select(sa.func.count()).where(which)) or 0) >= limit:
                raise TooManyError(
                    N_(
                        "Too many wrong passwords. Try again in %(minutes)s minutes.",
                        minutes=WINDOW_SECONDS // 60,
                    )
                )
        connection.execute(login_attempts.insert().values(name=name, client=client, made_at=now))
    with database.read() as connection:
        if not has_password(connection, name, password):
            raise AnveshError(N_("The name or the password is wrong."))
    with database.write() as connection:
        connection.execute(login_attempts.delete().where(same_name, same_client))
