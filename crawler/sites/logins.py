"""Sets and removes a site's login. While a site has one, all of its pages are private."""

import re
import shlex
import time
from dataclasses import asdict, dataclass, replace
from typing import Any

import sqlalchemy as sa

from anvesh.addresses import canonical_url
from anvesh.errors import AnveshError
from anvesh.store.database import Database
from anvesh.store.home import Home
from crawler.frontier.queue import in_batches
from crawler.login import Login, LoginRecord, Method, Secret, is_exposed, origin_of, quotable
from crawler.scope.url_filters import NamedSites, Site
from crawler.sites import registry
from crawler.sites.secrets import find_secret, forget_secret, store_secret
from crawler.tables import frontier, sites
from indexer.documents.near_duplicates import minhash_of
from indexer.documents.store import find_document, store_documents
from indexer.documents.withdrawals import pushed_at

MAX_SECRET_CHARACTERS, MAX_OPTION_CHARACTERS = 8192, 300

_HEADER_NAME = re.compile(r"[\w!#$%&'*+.^`|~-]+", re.A)
_RESERVED_HEADER = re.compile(r"(?i)host|connection|transfer-encoding|(content|proxy)-.*")
_UNSENDABLE = re.compile(r"[\x00-\x1f\x7f\ud800-\udfff]")


@dataclass(frozen=True, slots=True)
class LoginOptions:
    """As the operator wrote them."""

    method: Method
    user: str = ""
    header: str = ""
    page: str = ""
    user_field: str = ""
    password_field: str = ""
    expect: str = ""
    allows_http: bool = False


def plan_login(database: Database, written: str, options: LoginOptions) -> tuple[str, Login]:
    """Check all but the secret. Return the site's name, and the login that it would have."""
    _check_options(options)
    with database.read() as connection:
        site, named = registry.require_site(connection, written), NamedSites.read(connection)
    given = canonical_url(written) if "://" in written else None
    origin = origin_of(given or _main_source(site))
    page = ""
    if options.page:
        page = canonical_url(options.page, f"{origin}/") or ""
        if not page or named.of(page) != site:
            raise AnveshError(
                f'The login page "{quotable(options.page)}" is not on {site.name}, and a password '
                "goes to no other site. For single sign-on, give a cookie instead."
            )
        origin = origin_of(page)
    if is_exposed(origin) and not options.allows_http:
        raise AnveshError(
            f"{origin} is plain http, so anyone on the way could read the secret. "
            "Name its https:// address, or allow plain http for this site (--allow-http)."
        )
    chosen: dict[str, Any] = asdict(options) | {"page": page}
    del chosen["user"]
    return site.name, Login(origin=origin, set_at=time.time(), **chosen)


def set_login(home: Home, database: Database, name: str, login: Login, secret: Secret) -> bool:
    """The site's pages are private from now on, and due. Return whether any was public."""
    _check_secret(login.method, secret.value)
    store_secret(home, name, login, secret)
    _change(database, name, login)
    changed = 0
    for connection, rows in in_batches(database, frontier.c.site == name, ~frontier.c.is_private):
        stored = filter(None, (find_document(connection, row.url) for row in rows if row.lang))
        changed += store_documents(
            connection, [replace(d, is_private=True, minhash=minhash_of(d.content)) for d in stored]
        )
        pushed = pushed_at(connection, (row.url for row in rows))
        records = filter(None, (find_document(connection, name) for name in pushed))
        changed += store_documents(connection, [replace(d, is_private=True) for d in records])
        marked = frontier.update().where(frontier.c.key.in_([row.key for row in rows]))
        connection.execute(marked.values(is_private=True))
    return bool(changed)


def remove_login(home: Home, database: Database, written: str) -> str:
    """Return the site's name. Each page stays private until it is read without the login."""
    with database.read() as connection:
        site = registry.require_site(connection, written)
    forget_secret(home, site.name)
    if not site.login:
        raise AnveshError(f"{site.name} has no login.")
    _change(database, site.name, None)
    return site.name


def remove_site(home: Home, database: Database, written: str) -> str:
    """Forget a site, with its pages and its secret. Return its name."""
    name = registry.remove(database, written)
    forget_secret(home, name)
    return name


def record_of(connection: sa.Connection, name: str) -> LoginRecord:
    stored = connection.scalar(sa.select(sites.c.login_record).filter_by(name=name))
    return LoginRecord(**(stored or {}))


def store_record(database: Database, name: str, login: Login, record: LoginRecord) -> None:
    """It is dropped if the operator has changed the login meanwhile."""
    with database.write() as connection:
        if connection.scalar(sa.select(sites.c.login).filter_by(name=name)) == asdict(login):
            changed = sites.update().filter_by(name=name)
            connection.execute(changed.values(login_record=asdict(record)))


def login_obstacles(home: Home, connection: sa.Connection) -> dict[str, str]:
    """Say, by site, why this machine cannot try its login at all."""
    obstacles = {}
    for name, site in NamedSites.read(connection).by_name.items():
        if not site.login:
            continue
        if not find_secret(home, name, site.login):
            cause = "is missing on this machine, since no backup or database holds it"
        elif record_of(connection, name).is_stopped:
            cause = "was refused twice, and is not tried again"
        else:
            continue
        obstacles[name] = (
            f"The secret of the login for {name} {cause}. Its pages stay private. "
            f"Set it again with `anvesh site login {shlex.quote(name)} {site.login.method}`."
        )
    return obstacles


def _change(database: Database, name: str, login: Login | None) -> None:
    now = time.time()
    with database.write() as connection:
        old = registry.require_site(connection, name).login
        # What tells a signed-in visitor from a stranger also tells whether a new secret is right.
        is_renewed = old and login and old.origin == login.origin
        record = asdict(replace(record_of(connection, name), refusals=0)) if is_renewed else None
        new = {"login": login and asdict(login), "login_record": record, "changed_at": now}
        connection.execute(sites.update().filter_by(name=name).values(new))
        # A 304 would say nothing of who may see the page.
        own = frontier.update().filter_by(site=name)
        connection.execute(own.values(etag=None, modified=None))
        connection.execute(own.where(frontier.c.due_at > now).values(due_at=now))


def _main_source(site: Site) -> str:
    return min(site.sources, key=lambda url: (not url.startswith("https:"), len(url)))


def _check_options(options: LoginOptions) -> None:
    for text in (value for value in asdict(options).values() if isinstance(value, str)):
        if len(text) > MAX_OPTION_CHARACTERS or _UNSENDABLE.search(text):
            raise AnveshError(
                f"A login's options are each one line of up to {MAX_OPTION_CHARACTERS} characters."
            )
    method = options.method
    if method is Method.BASIC and (not options.user or ":" in options.user):
        raise AnveshError("Basic authentication needs a user name (--user), without a colon.")
    if method is Method.FORM and not options.page:
        raise AnveshError("A form login needs the address of the page with the form (--page).")
    if method is not Method.FORM and (options.page or options.user_field or options.password_field):
        raise AnveshError("Only a form login has a page and fields.")
    if options.user and method in (Method.HEADER, Method.COOKIE):
        raise AnveshError(f"A {method} login has no user name.")
    if method is Method.HEADER:
        if not _HEADER_NAME.fullmatch(options.header) or _RESERVED_HEADER.fullmatch(options.header):
            raise AnveshError(
                "Name the header alone, as in --header Authorization. Its value is the secret."
            )
        if options.header.lower() == "cookie":
            raise AnveshError("For a cookie, use the method cookie.")
    elif options.header:
        raise AnveshError("Only a header login has a header.")


def _check_secret(method: Method, value: str) -> None:
    if not value.strip():
        raise AnveshError("The secret is empty.")
    if len(value) > MAX_SECRET_CHARACTERS or _UNSENDABLE.search(value):
        raise AnveshError(
            f"The secret must be one line of UTF-8, of up to {MAX_SECRET_CHARACTERS:,} characters."
        )
    if method is Method.COOKIE and not re.match(r"\s*[^\s=;:]+=", value):
        raise AnveshError("Write the cookie as name=value, with semicolons between several.")
