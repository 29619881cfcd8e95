"""Runs the migrations inside the transaction that `Database` opened."""

from alembic import context

from anvesh.store.database import metadata

context.configure(connection=context.config.attributes["connection"], target_metadata=metadata)
context.run_migrations()
