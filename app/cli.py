"""The `anvesh` command: its options, its subcommands, and its error handling."""

import io
import os
import signal
import sys
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Annotated

import typer

from anvesh import __version__
from anvesh.errors import AnveshError
from anvesh.logs import set_up_logs
from anvesh.progress import say
from app.commands import (
    ingest,
    inspect,
    maintenance,
    ocr,
    packs,
    pairs,
    remove,
    render,
    search,
    serve,
    sites,
    users,
    why,
    wordnet,
)

cli = typer.Typer(
    name="anvesh",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
_PANELS: dict[str, dict[str, Callable[..., None]]] = {
    "Run": {
        "up": serve.up,
        "work": serve.work,
        "crawl": ingest.crawl,
        "add": ingest.add,
        "remove": remove.remove,
    },
    "Search": {"search": search.search, "run": search.run, "eval": search.evaluate},
    "Inspect": {
        "status": inspect.status,
        "why": why.why,
        "detect": inspect.detect,
        "extract": inspect.extract,
    },
    "Maintenance": {
        "reindex": maintenance.reindex,
        "embed": maintenance.embed,
        "backup": maintenance.backup,
        "restore": maintenance.restore,
        "move-database": maintenance.move_database,
        "solr-config": maintenance.solr_config,
    },
}
for panel, commands in _PANELS.items():
    for name, function in commands.items():
        cli.command(name, rich_help_panel=panel)(function)
cli.add_typer(sites.commands, name="site", rich_help_panel="Run")
cli.add_typer(pairs.commands, name="pairs", rich_help_panel="Languages")
cli.add_typer(wordnet.commands, name="wordnet", rich_help_panel="Languages")
cli.add_typer(packs.commands, name="pack", rich_help_panel="Languages")
cli.add_typer(ocr.commands, name="ocr", rich_help_panel="Maintenance")
cli.add_typer(render.commands, name="render", rich_help_panel="Maintenance")
cli.add_typer(users.commands, name="user", rich_help_panel="Maintenance")


def _print_version(asked: bool) -> None:
    if asked:
        print(f"anvesh {__version__}")
        raise typer.Exit


@cli.callback()
def options(
    context: typer.Context,
    home: Annotated[
        Path | None, typer.Option(envvar="ANVESH_HOME", help="The directory that holds all state.")
    ] = None,
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    """A search engine for South and Southeast Asian languages."""
    context.obj = home


def main() -> None:
    if not sys.warnoptions:  # Library warnings mean nothing to an operator.
        warnings.simplefilter("ignore")
        os.environ["PYTHONWARNINGS"] = "ignore"  # For the processes that we start, too.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # Cron may run us in an ASCII locale.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    set_up_logs()
    # Unwind on these as on Ctrl+C, so that Solr is stopped. Under nohup a hang-up stays ignored.
    for number in (signal.SIGTERM, signal.SIGHUP):
        if signal.getsignal(number) is not signal.SIG_IGN:
            signal.signal(number, lambda received, _: sys.exit(128 + received))
    execute(sys.argv[1:])


def execute(arguments: list[str]) -> None:
    """Run one command, and exit with its status."""
    try:
        cli(arguments, prog_name="anvesh")
    except AnveshError as error:
        say(f"Error: {error}", style="red")
        sys.exit(1)
