"""What an operator does with sites: add, configure, pause, recheck and remove them."""

import time
from collections.abc import Iterable, Sequence
from typing import Annotated, Any, Self

import sqlalchemy as sa
from pydantic import BaseModel, ConfigDict, Field, StringConstraints, ValidationError

from anvesh.addresses import canonical_url, site_of
from anvesh.errors import AnveshError
from anvesh.site_kinds import Kind
from anvesh.store.database import Database, key_of, upsert
from crawler.frontier.canonical import NOT_INDEXED
from crawler.frontier.discovery import discover, reopened
from crawler.frontier.queue import first_known, in_batches, sites_with_work, update_rows
from crawler.login import quotable
from crawler.scope.url_filters import NamedSites, Render, Scope, Site
from crawler.tables import frontier, seeds, sites
from crawler.visit import FoundBy, Outcome, Outlink, Priority, Role
from indexer.documents.anchors import store_aliases, store_anchors
from indexer.documents.store import remove_documents
from indexer.scans import forget_failures, forget_scans

MAX_PATTERNS = 100

_Pattern = Annotated[
    str, StringConstraints(min_length=1, max_length=300, pattern=r"^[^\x00-\x1f]*$")
]
_SCOPE_SETTINGS = ("scope", "include", "exclude", "max_depth")
_HELD_BACK = (Outcome.TRAP, Outcome.TOO_MANY_PICTURES)


class SiteOptions(BaseModel):
    """Only those that are given are changed. Null stands for the default."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)

    kind: Kind | None = None
    scope: Scope = Scope.HOST
    include: list[_Pattern] = Field([], max_length=MAX_PATTERNS)
    exclude: list[_Pattern] = Field([], max_length=MAX_PATTERNS)
    delay_seconds: float | None = Field(None, ge=0, le=86_400)
    max_depth: int | None = Field(None, ge=0, le=10**6)
    render: Render = Render.AUTO
    paused: bool = False

    @classmethod
    def given(cls, **written: object) -> Self:
        try:
            return cls.model_validate(written)
        except ValidationError as error:
            raise AnveshError.invalid("The site's settings", error) from None


def register(
    database: Database,
    urls: Iterable[str],
    options: SiteOptions,
    *,
    temporary: bool = False,
    limited: bool = False,
) -> list[str]:
    """Add canonical seed URLs, and return the names of their sites.

    `limited` keeps `up` and `work` off those sites, so that a crawl's limit holds.
    """
    by_url = {url: site for url in urls if (site := site_of(url))}
    names = list(dict.fromkeys(by_url.values()))
    with database.write() as connection:
        for name in names:
            new = {"name": name, "pass_open": True, "temporary": temporary}
            connection.execute(upsert(connection, sites).values(new).on_conflict_do_nothing())
            connection.execute(sites.update().filter_by(name=name).values(limited=limited))
        gained = {
            site
            for url, site in by_url.items()
            if connection.scalar(
                upsert(connection, seeds)
                .values(key=key_of(url), site=site, url=url)
                .on_conflict_do_nothing()
                .returning(seeds.c.key)
            )
        }
        rescoped = [
            name for name in names if _set_options(connection, name, options) or name in gained
        ]
        named = NamedSites.read(connection)
        discover(connection, named, map(Outlink, by_url), time.time())
    for name in rescoped:
        apply_scope(database, named.by_name[name])
    return names


def configure(database: Database, written: str, options: SiteOptions) -> str:
    """Change a site's settings, and return its name. Pages that they exclude leave the index."""
    with database.write() as connection:
        name = require_site(connection, written).name
        is_rescoped = _set_options(connection, name, options)
        if "paused" in options.model_fields_set and not options.paused:
            connection.execute(sites.update().filter_by(name=name).values(limited=False))
        site = require_site(connection, name)
    if is_rescoped:
        apply_scope(database, site)
    return name


def require_site(connection: sa.Connection, written: str) -> Site:
    """`written` is a site's name, or any URL on it."""
    named = NamedSites.read(connection)
    url = canonical_url(written if "://" in written else f"http://{written}")
    if site := named.by_name.get(written) or (url and named.of(url)):
        return site
    raise AnveshError(
        f'"{quotable(written)}" is on no named site. `site list` shows those that are.'
    )


def recheck(database: Database, names: Iterable[str], *, resume: bool = True) -> None:
    """Make every page of these sites due now. With `resume`, a pass that was cut short goes on."""
    now = time.time()
    with database.write() as connection:
        for name in names:
            site = connection.execute(sites.select().filter_by(name=name)).one()
            is_open = resume and site.pass_open and sites_with_work(connection, [name], now)
            again = frontier.c.outcome.is_(None) | (frontier.c.failures > 0)
            # robots.txt, feeds and sitemaps first, then shallow pages, as in the first pass.
            head_start = sa.case(
                (frontier.c.role == Role.PAGE, 1 / (frontier.c.depth + 1.0)), else_=2.0
            )
            planned = frontier.update().where(frontier.c.site == name, frontier.c.due_at > now)
            connection.execute(
                planned.where(again if is_open else sa.true()).values(due_at=now - head_start)
            )
            opened = sites.update().filter_by(name=name)
            connection.execute(opened.values(pass_open=True, limited=resume and site.limited))


def lift_limits(database: Database) -> None:
    """Let `up` and `work` go on with the sites that `crawl --limit` left unfinished."""
    with database.write() as connection:
        connection.execute(sites.update().where(sites.c.limited).values(limited=False))


def fetch_now(database: Database, written: str) -> str:
    """Put a URL at the head of its site's queue, to be fetched whole. Return it."""
    url = canonical_url(written if "://" in written else f"https://{written}")
    if url is None:
        raise AnveshError(f'"{quotable(written)}" is not an http(s) address.')
    now = time.time()
    with database.write() as connection:
        site = require_site(connection, url)
        if site.paused:
            raise AnveshError(f"{site.name} is paused. Resume it first.")
        if known := first_known(connection, [url], written):
            url = known.url
        role = connection.scalar(sa.select(frontier.c.role).filter_by(key=key_of(url)))
        refusal = site.refusal(url, 0, Role(role or Role.PAGE))
        if refusal and refusal[0] is Outcome.EXCLUDED:
            raise AnveshError(f"{url} is excluded: {refusal[1]}. Change the site's settings first.")
        if role is None:
            asked = Outlink(url, 1, found_by=FoundBy.REQUEST)
            discover(connection, NamedSites.read(connection), [asked], now)
        update_rows(
            connection,
            {key_of(url): {"due_at": now - Priority.AT_ONCE, "etag": None, "modified": None}},
        )
        forget_failures(connection, url)
    return url


def remove(database: Database, written: str) -> str:
    """Forget a site, and take its pages out of the index. Return its name."""
    name = configure(database, written, SiteOptions(paused=True))
    own = frontier.c.site == name
    for connection, rows in in_batches(database, own):
        _unindex(connection, rows)
        connection.execute(frontier.delete().where(frontier.c.key.in_([row.key for row in rows])))
    with database.write() as connection:
        # A crawl may have recorded its last few visits meanwhile.
        _unindex(connection, connection.execute(frontier.select().where(own)).all())
        connection.execute(sites.delete().filter_by(name=name))
        connection.execute(sites.update().values(relinked=sites.c.relinked + 1))
    return name


def forget_temporary(database: Database) -> None:
    """Remove the demo's site."""
    with database.read() as connection:
        names = connection.scalars(sa.select(sites.c.name).where(sites.c.temporary)).all()
    for name in names:
        remove(database, name)


def site_names(database: Database, *, temporary: bool = False) -> list[str]:
    """Return the named sites, with the demo's if `temporary`."""
    names = sa.select(sites.c.name).where(sa.true() if temporary else ~sites.c.temporary)
    with database.read() as connection:
        return list(connection.scalars(names.order_by(sites.c.name)))


def _set_options(connection: sa.Connection, name: str, options: SiteOptions) -> bool:
    """Return whether the site's scope changed."""
    values = options.model_dump(exclude_unset=True)
    before = connection.execute(sites.select().filter_by(name=name)).mappings().one()
    changed = sites.update().filter_by(name=name).values(changed_at=time.time(), reviewed_at=None)
    connection.execute(changed.values(values))
    if values.get("render", before["render"]) != before["render"]:
        connection.execute(changed.values(render_scores=None))
        # Its pages must be read anew, even those that would answer 304.
        planned = frontier.update().filter_by(site=name, role=Role.PAGE)
        now = time.time()
        connection.execute(planned.values(etag=None, modified=None))
        connection.execute(planned.where(frontier.c.due_at > now).values(due_at=now))
    return any(
        values[n] != before[n] and (values[n] != [] or before[n])
        for n in _SCOPE_SETTINGS
        if n in values
    )


def apply_scope(database: Database, site: Site) -> None:
    """Bring the frontier and the index into line with the site's settings."""
    now = time.time()
    for connection, rows in in_batches(database, frontier.c.site == site.name):
        changes: dict[str, dict[str, Any]] = {}
        excluded = []
        for row in rows:
            outcome, detail = site.refusal(row.url, row.depth, row.role) or (None, None)
            if outcome is None:
                if row.due_at is None and row.outcome not in _HELD_BACK:
                    changes[row.key] = reopened(row, now - 1 / (row.depth + 1))
            elif outcome is Outcome.EXCLUDED or row.visited_at is None:
                changes[row.key] = {
                    "due_at": None,
                    "outcome": outcome,
                    "detail": detail,
                    **NOT_INDEXED,
                }
                excluded.append(row)
            else:  # A page that is now too deep stays in the index, but is not visited again.
                changes[row.key] = {"due_at": None}
        _unindex(connection, excluded)
        update_rows(connection, changes)


def _unindex(connection: sa.Connection, rows: Sequence[sa.Row[Any]]) -> None:
    indexed = [row.url for row in rows if row.lang]
    store_anchors(connection, dict.fromkeys(indexed, ()))
    store_aliases(connection, {row.url: None for row in rows})
    remove_documents(connection, indexed)
    forget_scans(connection, (row.url for row in rows))
