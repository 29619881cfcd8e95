"""Proposed changes to a language pack, and accepting, rejecting or undoing them."""

import shutil
import time
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from enum import StrEnum
from pathlib import Path

import sqlalchemy as sa

from anvesh.errors import AnveshError
from indexer.index import Index
from query.searcher import Searcher
from tracker.corrections.assessment import Assessment
from tracker.promotion.from_corrections import from_correction
from tracker.promotion.resources import Kind, Resource, checked, pack_files
from tracker.tables import proposals

MAX_RESOURCES = 100


class Status(StrEnum):
    PROPOSED = "proposed"
    ACCEPTED = "accepted"
    REJECTED = "rejected"
    UNDONE = "undone"


@dataclass(frozen=True, slots=True)
class Proposal:
    id: int
    lang: str
    resources: list[Resource]
    reason: str
    proposer: str
    proposed_at: float
    status: Status
    decider: str | None
    decided_at: float | None


def propose(
    searcher: Searcher, proposer: str, lang: str, resources: Sequence[Resource], reason: str
) -> Proposal:
    """Return the new proposal, or an identical one that is already pending."""
    if lang not in searcher.context(sees_private=True).packs:
        raise AnveshError(f'"{lang}" has no pack to add this to.')
    if not 0 < len(resources) <= MAX_RESOURCES:
        raise AnveshError(f"A proposal has from 1 to {MAX_RESOURCES} entries.")
    wanted = [checked(resource) for resource in resources]
    with searcher.index.database.write() as connection:
        for waiting in all_proposals(connection, Status.PROPOSED):
            if (waiting.lang, set(waiting.resources)) == (lang, set(wanted)):
                return waiting
        row = {
            "lang": lang,
            "resources": list(map(asdict, wanted)),
            "reason": reason,
            "proposer": proposer,
        }
        insert = proposals.insert().values(**row, proposed_at=time.time(), status=Status.PROPOSED)
        return require_proposal(
            connection, connection.execute(insert.returning(proposals.c.id)).scalar_one()
        )


def promote(assessment: Assessment, stage: str) -> Proposal:
    lang, resources = from_correction(assessment, stage)
    return propose(
        assessment.searcher,
        assessment.assessor,
        lang,
        resources,
        f"From the query {assessment.query.text}",
    )


def all_proposals(connection: sa.Connection, status: Status | None = None) -> list[Proposal]:
    """Return them newest first."""
    chosen = proposals.select().order_by(proposals.c.id.desc())
    rows = connection.execute(chosen.filter_by(status=status) if status else chosen).mappings()
    return [
        Proposal(
            **{
                **row,
                "status": Status(row["status"]),
                "resources": [Resource(**r | {"kind": Kind(r["kind"])}) for r in row["resources"]],
            }
        )
        for row in rows
    ]


def require_proposal(connection: sa.Connection, number: int) -> Proposal:
    if found := next(
        (proposal for proposal in all_proposals(connection) if proposal.id == number), None
    ):
        return found
    raise AnveshError(f"There is no proposal {number}.")


def decide(searcher: Searcher, number: int, status: Status, decider: str) -> Proposal:
    """Accept, reject or undo. Lists and boosts change at once; a stem when the index is rebuilt."""
    allowed_from = {
        Status.ACCEPTED: (Status.PROPOSED, Status.REJECTED, Status.UNDONE),
        Status.REJECTED: (Status.PROPOSED,),
        Status.UNDONE: (Status.ACCEPTED,),
    }.get(status, ())
    with searcher.index.database.write() as connection:
        if (present := require_proposal(connection, number).status) not in allowed_from:
            raise AnveshError(f"A proposal that is {present} cannot be {status}.")
        decision = {"status": status, "decider": decider, "decided_at": time.time()}
        connection.execute(proposals.update().filter_by(id=number).values(decision))
        decided = require_proposal(connection, number)
    write_accepted(searcher.index)
    searcher.notice_changes()
    return decided


def accepted_resources(connection: sa.Connection) -> dict[str, list[Resource]]:
    """Return them by language, in the order in which they were accepted."""
    found: dict[str, list[Resource]] = {}
    for proposal in sorted(
        all_proposals(connection, Status.ACCEPTED), key=lambda p: p.decided_at or 0
    ):
        found.setdefault(proposal.lang, []).extend(proposal.resources)
    return found


def write_accepted(index: Index) -> None:
    """Rewrite the home's `promoted` folder from the database."""
    with index.home.lock("promoted"), index.database.read() as connection:
        accepted = accepted_resources(connection)
        for lang, resources in accepted.items():
            write_pack(index.home.promoted / lang, resources)
        for folder in index.home.promoted.glob("*/"):
            if folder.name not in accepted:
                shutil.rmtree(folder)


def write_pack(folder: Path, resources: Sequence[Resource]) -> None:
    files = pack_files(resources)
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in files.items():
        # Searches read these at any moment, so each is replaced atomically.
        (folder / ".draft").write_text(text, "utf-8")
        (folder / ".draft").replace(folder / name)
    for path in folder.iterdir():
        if path.name not in files:
            path.unlink()
