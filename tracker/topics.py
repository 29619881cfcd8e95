"""Reads query sets."""

from dataclasses import dataclass
from pathlib import Path

from anvesh.errors import AnveshError
from anvesh.files.lines import Fault
from anvesh.files.rows import read_rows
from query.request import optional_tag


@dataclass(frozen=True, slots=True)
class Topic:
    id: str
    text: str
    lang: str | None = None


def read_topics(path: Path) -> list[Topic]:
    """Raise at the first bad record: figures from part of a set would pass for the whole."""
    topics: dict[str, Topic] = {}
    for row in read_rows(path, ["text", "query"]):
        if isinstance(row, Fault):
            raise AnveshError(str(row))
        try:
            name, text = row.text("_id", "id", "qid", "query_id"), row.text("text", "query")
            if not name or not text:
                raise AnveshError('a query needs an "_id" and a "text"')
            if name in topics:
                raise AnveshError(f'the id "{name}" is used twice')
            topics[name] = Topic(name, text, optional_tag(row.text("lang", "language")))
        except AnveshError as error:
            raise AnveshError(str(row.fault(error))) from None
    if not topics:
        raise AnveshError(f"{path} holds no queries.")
    return list(topics.values())
