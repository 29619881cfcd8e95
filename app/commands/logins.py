"""The commands that set and remove a site's login."""

import os
import sys
from pathlib import Path
from typing import Annotated

import typer

from anvesh.errors import AnveshError
from anvesh.progress import say
from app.commands import current_index, home_of, open_database
from crawler.login import Method, Secret

Name = Annotated[str, typer.Argument(help="The site's name, or an address on it.")]

_PROMPTS = {Method.HEADER: "The header's value", Method.COOKIE: "Cookies, as name=value"}
_MAX_READ_BYTES = 64 * 1024


def login(
    context: typer.Context,
    name: Name,
    method: Annotated[Method, typer.Argument(help="How the site lets a visitor in.")],
    *,
    user: Annotated[str, typer.Option(help="The user name, for basic and form.")] = "",
    header: Annotated[str, typer.Option(help="The header's name, such as Authorization.")] = "",
    page: Annotated[str, typer.Option(help="The address of the page with the form.")] = "",
    user_field: Annotated[str, typer.Option(help="The form's field for the user name.")] = "",
    password_field: Annotated[str, typer.Option(help="The form's field for the password.")] = "",
    expect: Annotated[str, typer.Option(help="Text that only signed-in pages have.")] = "",
    allow_http: Annotated[
        bool, typer.Option("--allow-http", help="Send the secret unencrypted to an http:// site.")
    ] = False,
    secret_file: Annotated[Path | None, typer.Option(help="Read the secret from a file.")] = None,
    secret_env: Annotated[
        str | None, typer.Option(help="Read the secret from the variable of this name.")
    ] = None,
) -> None:
    """Have the crawler log in to a site. The secret is asked for, or read from standard input."""
    from crawler.sites.logins import LoginOptions, plan_login, set_login

    options = LoginOptions(
        method, user, header, page, user_field, password_field, expect, allow_http
    )
    with open_database(context) as database:
        name, planned = plan_login(database, name, options)
        secret = Secret(user, _read_secret(method, secret_file, secret_env))
        has_pages = set_login(home_of(context), database, name, planned, secret)
    if has_pages:
        with current_index(home_of(context)) as index:
            index.flush()
    say(f"The login for {planned.origin} is saved. The site's pages are private, and due now.")


def logout(context: typer.Context, name: Name) -> None:
    """Remove a site's login. Each page stays private until it is read without one."""
    from crawler.sites.logins import remove_login

    with open_database(context) as database:
        name = remove_login(home_of(context), database, name)
    say(f"The login of {name} is removed. Each page stays private until it is read without one.")


def _read_secret(method: Method, file: Path | None, variable: str | None) -> str:
    """Never an option's value: other users of the machine can read a command line."""
    if file and variable:
        raise AnveshError("Give --secret-file or --secret-env, not both.")
    if variable:
        if variable not in os.environ:  # Its name is not repeated, in case that is the secret.
            raise AnveshError("--secret-env names no variable that is set. Give a name, without $.")
        return os.environ[variable]
    if file:
        try:
            with file.open("rb") as opened:
                data = opened.read(_MAX_READ_BYTES)
        except OSError as error:
            raise AnveshError(f"Cannot read the --secret-file: {error.strerror}.") from None
    elif sys.stdin.isatty():
        return str(typer.prompt(_PROMPTS.get(method, "Password"), hide_input=True, err=True))
    else:
        data = sys.stdin.buffer.readline(_MAX_READ_BYTES)
    return data.decode("utf-8-sig", "surrogateescape").rstrip("\r\n")
