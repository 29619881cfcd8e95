"""Suggests synonyms from what readers typed after a query that found nothing."""

from datetime import date

import sqlalchemy as sa
from pydantic import BaseModel, Field

from tracker.tables import daily_retypings


class SuggestedSynonym(BaseModel):
    query: str = Field(description="It found nothing.")
    retyped: str = Field(description="It was typed next, and found something.")
    lang: str = Field(description="The language of `retyped`.")
    searches: int


def suggested_synonyms(
    connection: sa.Connection, since: date = date.min, lang: str | None = None, most: int = 20
) -> list[SuggestedSynonym]:
    """A pair that was seen once tells of one reader, and is not given."""
    row = daily_retypings.c
    searches = sa.func.sum(row.searches).label("searches")
    pairs = (
        sa.select(row.query, row.retyped, row.lang, searches)
        .where(row.day >= since, row.lang == lang if lang else sa.true())
        .group_by(row.query, row.retyped, row.lang)
        .having(sa.func.sum(row.searches) > 1)
        .order_by(searches.desc(), row.query, row.retyped)
        .limit(most)
    )
    return [SuggestedSynonym(**pair) for pair in connection.execute(pairs).mappings()]
