"""Keeps the pins in the database, and counts their changes so that every process can follow."""

from dataclasses import asdict, dataclass

import sqlalchemy as sa

from anvesh.errors import AnveshError
from anvesh.store.database import key_of, upsert
from query.tables import change_counts, pins

MAX_PINS = 2000

# How often the pins have changed. Null if there has never been one.
PIN_CHANGES = sa.select(change_counts.c.number).where(
    change_counts.c.name == sa.literal_column("'pins'")
)


@dataclass(frozen=True, slots=True)
class Pin:
    query: str
    # The query with its Latin letters read and its slips corrected, and the language of that.
    read_as: str
    lang: str
    document: str
    pinned_by: str
    pinned_at: float
    expires_at: float | None = None

    @property
    def key(self) -> str:
        return key_of(f"{self.query.casefold()}\n{self.document}")

    def has_expired(self, now: float) -> bool:
        return self.expires_at is not None and self.expires_at <= now


def all_pins(connection: sa.Connection) -> list[Pin]:
    """Return them newest first, the expired ones too."""
    columns = (column for column in pins.c if column.name != "key")
    rows = connection.execute(sa.select(*columns).order_by(pins.c.pinned_at.desc(), pins.c.key))
    return [Pin(**row) for row in rows.mappings()]


def store_pin(connection: sa.Connection, pin: Pin) -> None:
    """It replaces a pin of the same page for the same query."""
    connection.execute(pins.delete().filter_by(key=pin.key))
    if connection.execute(sa.select(sa.func.count()).select_from(pins)).scalar_one() >= MAX_PINS:
        raise AnveshError(f"There can be at most {MAX_PINS:,} pins. Remove some first.")
    connection.execute(pins.insert().values(key=pin.key, **asdict(pin)))
    _count_change(connection)


def delete_pin(connection: sa.Connection, pin: Pin) -> None:
    connection.execute(pins.delete().filter_by(key=pin.key))
    _count_change(connection)


def _count_change(connection: sa.Connection) -> None:
    first = upsert(connection, change_counts).values(name="pins", number=1)
    connection.execute(
        first.on_conflict_do_update(
            index_elements=["name"], set_={"number": change_counts.c.number + 1}
        )
    )
