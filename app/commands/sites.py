"""The `site` commands: what the /crawl page does."""

import time
from typing import TYPE_CHECKING, Annotated

import typer

from anvesh import times
from anvesh.errors import AnveshError
from anvesh.progress import say
from app.commands import AsJson, Delay, current_index, home_of, logins, open_database, print_json

if TYPE_CHECKING:
    from crawler.reports.status import SiteStanding
    from crawler.sites.registry import SiteOptions

commands = typer.Typer(help="Manage the sites that are crawled.", no_args_is_help=True)

Name = Annotated[str, typer.Argument(help="The site's name, or any address on it.")]
Address = Annotated[str, typer.Argument(help="A web address.")]
KindOption = Annotated[
    str | None, typer.Option(help="news, blog, general, encyclopedia, or guess.")
]
ScopeOption = Annotated[
    str | None, typer.Option(help="host, path (under the sources), or domain (with subdomains).")
]
Include = Annotated[
    list[str] | None, typer.Option(help="Only addresses that match. Repeat for more; '' clears.")
]
Exclude = Annotated[
    list[str] | None, typer.Option(help="No addresses that match. Repeat for more; '' clears.")
]
RenderOption = Annotated[
    str | None,
    typer.Option(help="Run its pages' JavaScript: auto (where needed), always or never."),
]
Depth = Annotated[
    str | None, typer.Option(help="Follow links this far from the sources; 'none' lifts the limit.")
]


@commands.command()
def add(
    context: typer.Context,
    sources: Annotated[list[str], typer.Argument(help="Web addresses, or files that list them.")],
    kind: KindOption = None,
    scope: ScopeOption = None,
    include: Include = None,
    exclude: Exclude = None,
    delay: Delay = None,
    depth: Depth = None,
    render: RenderOption = None,
) -> None:
    """Register sites, for `up` or the next `crawl` to fetch."""
    from crawler.sites.registry import register
    from crawler.sites.seeds import read_seeds

    urls, options = (
        read_seeds(sources),
        _options(kind, scope, include, exclude, delay, depth, render),
    )
    with open_database(context) as database:
        names = register(database, urls, options)
    next_step = (
        "The crawl begins in a moment."
        if home_of(context).is_locked("up")
        else "Run `crawl` or `up` to fetch."
    )
    say(f"Added {', '.join(names)}. {next_step}")


@commands.command("set")
def change(
    context: typer.Context,
    name: Name,
    kind: KindOption = None,
    scope: ScopeOption = None,
    include: Include = None,
    exclude: Exclude = None,
    delay: Delay = None,
    depth: Depth = None,
    render: RenderOption = None,
) -> None:
    """Change a site's settings. Pages that they exclude leave the index."""
    options = _options(kind, scope, include, exclude, delay, depth, render)
    if not options.model_fields_set:
        raise AnveshError("Name a setting to change, as in --kind news.")
    say(f"The settings of {_configure(context, name, options)} are saved.")


@commands.command()
def pause(context: typer.Context, name: Name) -> None:
    """Stop crawling a site. Its pages stay searchable."""
    from crawler.sites.registry import SiteOptions

    say(f"{_configure(context, name, SiteOptions(paused=True))} is paused.")


@commands.command()
def resume(context: typer.Context, name: Name) -> None:
    """Resume crawling a paused site."""
    from crawler.sites.registry import SiteOptions

    say(f"{_configure(context, name, SiteOptions(paused=False))} is resumed.")


@commands.command()
def remove(context: typer.Context, name: Name) -> None:
    """Delete a site, and remove its pages from the index."""
    from crawler.sites.logins import remove_site

    with current_index(home_of(context)) as index:
        name = remove_site(index.home, index.database, name)
        index.flush()
    say(f"{name} and its pages are removed.")


commands.command()(logins.login)
commands.command()(logins.logout)


@commands.command("list")
def list_sites(context: typer.Context, as_json: AsJson = False) -> None:
    """Show each site's settings, its pages by language and outcome, and what is due."""
    from crawler.reports.status import site_statuses
    from crawler.sites.logins import login_obstacles

    with open_database(context) as database, database.read() as connection:
        standings = site_statuses(connection, time.time())
        for obstacle in login_obstacles(home_of(context), connection).values():
            say(obstacle)
    if as_json:
        print_json(standings)
    elif standings:
        print("\n\n".join(map(_format_site, standings)))
    else:
        say("No site has been named yet. Name one: anvesh site add https://example.org/")


@commands.command()
def skipped(context: typer.Context, name: Name, as_json: AsJson = False) -> None:
    """List a site's addresses that are not in the index, each with its reason."""
    from crawler.reports.status import entries_of
    from crawler.sites.registry import require_site

    with open_database(context) as database, database.read() as connection:
        entries = entries_of(connection, require_site(connection, name).name, None, size=10**9)
    if as_json:
        print_json(entries)
    for entry in () if as_json else entries:
        print(f"{entry.outcome}\t{entry.url}\t{entry.detail}")


@commands.command()
def traps(context: typer.Context, name: Name, as_json: AsJson = False) -> None:
    """List the traps that stop a site's addresses, and those that you have overruled."""
    from crawler.sites.registry import require_site
    from crawler.sites.traps import traps_of

    with open_database(context) as database, database.read() as connection:
        found = traps_of(connection, require_site(connection, name))
    if as_json:
        print_json(found)
    elif not found:
        say("The crawl has met no trap on this site.")
    for trap in () if as_json else found:
        stops = "overruled" if trap.allowed else f"stops {trap.addresses:,}, such as {trap.example}"
        print(f"{trap.id}\t{trap.name}\t{stops}")


@commands.command()
def overrule(
    context: typer.Context,
    name: Name,
    trap: Annotated[str, typer.Argument(help="The trap's id, as `site traps` shows it.")],
    undo: Annotated[bool, typer.Option("--undo", help="Have the trap hold again.")] = False,
) -> None:
    """Crawl the addresses that a trap stops."""
    from crawler.sites import traps

    with open_database(context) as database:
        found = traps.overrule(database, name, trap, allowed=not undo)
    say(f"{'Holds again' if undo else 'Overruled'}: {found.name}.")


@commands.command()
def history(context: typer.Context, url: Address, as_json: AsJson = False) -> None:
    """Show one URL's latest fetches, and when the next is due."""
    from crawler.reports.status import url_status

    with open_database(context) as database, database.read() as connection:
        found = url_status(connection, home_of(context).settings, url, time.time())
    if as_json:
        print_json(found)
        return
    entry = found.entry
    print(": ".join(filter(None, (entry.url, entry.outcome or "not yet visited", entry.detail))))
    if due := entry.next_visit_at:
        print(f"Next visit: {times.from_now(due)} ({times.when(due)})")
    if found.change_seconds:
        print(f"It changes about once in {times.duration(found.change_seconds)}.")
    for visit in found.history:
        change = {True: "changed", False: "unchanged", None: ""}[visit.changed]
        print("  ".join(filter(None, (times.when(visit.at), visit.outcome, change, visit.detail))))


@commands.command()
def fetch(context: typer.Context, url: Address) -> None:
    """Fetch one address now, and return when it is searchable."""
    from app.jobs import finish_scans, indexing
    from crawler.crawl import fetch_one

    with current_index(home_of(context)) as index, indexing(index):
        url, is_fine = fetch_one(index.home, index.database, url)
        finish_scans(index, only=url)
    history(context, url)
    if not is_fine:
        raise typer.Exit(1)


def _options(
    kind: str | None,
    scope: str | None,
    include: list[str] | None,
    exclude: list[str] | None,
    delay: float | None,
    depth: str | None,
    render: str | None,
) -> "SiteOptions":
    from crawler.sites.registry import SiteOptions

    given: dict[str, object] = {
        "kind": kind and kind.lower(),
        "scope": scope and scope.lower(),
        "include": include and list(filter(None, include)),
        "exclude": exclude and list(filter(None, exclude)),
        "delay_seconds": delay,
        "max_depth": depth,
        "render": render and render.lower(),
    }
    return SiteOptions.given(
        **{
            name: None if v in ("guess", "none") else v
            for name, v in given.items()
            if v is not None
        }
    )


def _configure(context: typer.Context, name: str, options: "SiteOptions") -> str:
    from crawler.sites.registry import configure

    with open_database(context) as database:
        return configure(database, name, options)


def _format_site(site: "SiteStanding") -> str:
    facts = {
        "Sources": " ".join(site.sources),
        "Kind": f"{site.kind}{' (guessed)' if site.is_kind_guessed else ''}",
        "Scope": site.scope,
        "Include": " ".join(site.include),
        "Exclude": " ".join(site.exclude),
        "Delay": site.delay_seconds is not None and f"{site.delay_seconds:g} s",
        "Depth": site.max_depth is not None and str(site.max_depth),
        "Render": site.render != "auto" and site.render,
        "Login": site.login,
        "Browser": site.need_browser and f"{site.need_browser:,} need one. Run `render install`.",
        "Languages": ", ".join(f"{n:,} {lang}" for lang, n in site.languages.items()),
        "Pages": ", ".join(
            f"{n:,} {name}" for name, n in (site.outcomes | {"due": site.due}).items()
        ),
        "Read by": ", ".join(f"{n:,} {method}" for method, n in site.methods.items()),
        "OCR": site.ocr and "\n  ".join(site.ocr.lines()),
        "Warnings": f"\n{'':13}".join(site.warnings),
        "Listings": f"{site.feeds} feeds, {site.sitemaps} sitemaps",
        "Next visit": site.next_visit_at and times.from_now(site.next_visit_at),
    }
    lines = (f"  {label:<11}{value}" for label, value in facts.items() if value)
    return "\n".join([f"{site.name}: {site.state}", *lines])
