"""The `remove` command: withdraws documents, and lists and undoes withdrawals."""

import sys
from typing import TYPE_CHECKING, Annotated

import typer

from anvesh import times
from anvesh.errors import AnveshError
from anvesh.progress import say
from app.commands import AsJson, current_index, home_of, open_database, print_json

if TYPE_CHECKING:
    from anvesh.store.database import Database
    from app.publishing.withdraw import Removal
    from indexer.documents.withdrawals import Withdrawal


def remove(
    context: typer.Context,
    names: Annotated[
        list[str] | None, typer.Argument(help="Ids or web addresses.", show_default=False)
    ] = None,
    prefix: Annotated[
        bool, typer.Option("--prefix", help="Take each as the start of an address or an id.")
    ] = False,
    yes: Annotated[bool, typer.Option("--yes", help="Go on with a very broad prefix.")] = False,
    undo: Annotated[bool, typer.Option("--undo", help="Lift these withdrawals.")] = False,
    listing: Annotated[bool, typer.Option("--list", help="List the withdrawals.")] = False,
    as_json: AsJson = False,
) -> None:
    """Withdraw documents. A withdrawn page stays out of the index, though it is still crawled."""
    from indexer.documents.withdrawals import list_withdrawals

    if listing == bool(names):
        raise AnveshError("Name the ids or addresses to remove, or use --list alone.")
    removed: list[str] = []
    unknown = 0
    with open_database(context) as database:
        if not names:
            with database.read() as connection:
                return _print(list_withdrawals(connection), as_json=as_json)
        if undo:
            return _undo(database, names, as_json=as_json)
        for name in names:
            try:
                done = _by_prefix(database, name, yes) if prefix else _by_name(database, name)
            except AnveshError as error:  # The others still go, and must reach Solr.
                say(f"Error: {error}", style="red")
                unknown += 1
                continue
            removed += done.ids
            unknown += not (done.ids or done.is_recorded)
            if done.note:
                say(f"{name}: {done.note}")
    say(f"Documents removed: {len(removed):,}")
    if as_json:
        print_json({"removed": len(removed), "ids": removed})
    if removed:
        _send(context, removed)
    raise typer.Exit(bool(unknown))


def _by_name(database: "Database", name: str) -> "Removal":
    from app.publishing.withdraw import as_url, withdraw_id, withdraw_url
    from indexer.documents.store import find_document
    from indexer.intake.records import checked_id

    name = checked_id(name.strip())
    with database.read() as connection:
        stored = find_document(connection, name)
    is_address = as_url(name) and (not stored or stored.url == name)
    return (withdraw_url if is_address else withdraw_id)(database, name, None)


def _by_prefix(database: "Database", prefix: str, is_confirmed: bool) -> "Removal":
    from app.publishing.withdraw import UnconfirmedError, withdraw_prefix

    try:
        return withdraw_prefix(database, prefix, None, is_confirmed=is_confirmed)
    except UnconfirmedError as error:
        if not sys.stdin.isatty():
            raise AnveshError(f"{error} To go on, add --yes.") from None
        if not typer.confirm(f"{error} Remove them?", err=True):
            raise AnveshError(f'"{prefix}" was left as it is.') from None
    return withdraw_prefix(database, prefix, None, is_confirmed=True)


def _send(context: typer.Context, removed: list[str]) -> None:
    from indexer.express import Express

    try:
        with current_index(home_of(context)) as index:
            Express(index).send(removed)
    except AnveshError as error:
        say(f"{error} They are withdrawn all the same, and Solr will be told later.")


def _undo(database: "Database", names: list[str], *, as_json: bool) -> None:
    from app.publishing.withdraw import undo

    lifted = {name: undo(database, name) for name in names}
    _print([withdrawal for some in lifted.values() for withdrawal in some], as_json=as_json)
    if any(lifted.values()):
        say("Lifted. Pages are due for `up` or the next `crawl`. Records must be published again.")
    if unknown := [name for name, some in lifted.items() if not some]:
        raise AnveshError(f'No withdrawal is called "{unknown[0]}". See `anvesh remove --list`.')


def _print(withdrawals: list["Withdrawal"], *, as_json: bool) -> None:
    if as_json:
        print_json(withdrawals)
        return
    for one in withdrawals:
        print(times.when(one.withdrawn_at), one.withdrawn_by or "-", one.kind, one.name, sep="\t")
