"""Alembic migrations for every part's tables. A released one is never edited."""
