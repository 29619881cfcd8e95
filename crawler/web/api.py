"""The API for running the crawler."""

import time
from typing import Annotated

from fastapi import APIRouter, Query
from pydantic import BaseModel, Field

from anvesh.accounts.gate import Administrator
from anvesh.store.database import Database
from anvesh.store.home import Home
from anvesh.web.fields import Text
from crawler.reports import status
from crawler.reports.status import AddressStanding, Entry, SiteStanding
from crawler.reports.why import AddressExplanation, explain_url
from crawler.sites import logins, registry, traps
from crawler.sites.registry import SiteOptions
from crawler.sites.seeds import read_addresses
from crawler.sites.traps import Trap
from crawler.visit import Outcome


class Naming(BaseModel):
    sources: list[Text] = Field(min_length=1, max_length=1000, description="Web addresses.")
    options: SiteOptions = SiteOptions()


class Address(BaseModel):
    url: Text


class Ruling(BaseModel):
    allowed: bool = Field(description="Whether to crawl what the trap stops.")


def _trap_routes(database: Database) -> APIRouter:
    router = APIRouter()

    @router.get("/sites/{name}/traps")
    def list_traps(_: Administrator, name: Text) -> list[Trap]:
        """The traps that stop its addresses, and those that are overruled."""
        with database.read() as connection:
            return traps.traps_of(connection, registry.require_site(connection, name))

    @router.patch("/sites/{name}/traps/{trap}")
    def overrule_trap(user: Administrator, name: Text, trap: Text, sent: Ruling) -> list[Trap]:
        """Overrule a trap, or have it hold again."""
        traps.overrule(database, name, trap, allowed=sent.allowed)
        return list_traps(user, name)

    return router


def routes(home: Home, database: Database) -> APIRouter:
    router = APIRouter()

    def standing(name: str) -> SiteStanding:
        with database.read() as connection:
            return status.site_status(
                connection, registry.require_site(connection, name), time.time()
            )

    @router.get("/sites")
    def list_sites(_: Administrator) -> list[SiteStanding]:
        with database.read() as connection:
            return status.site_statuses(connection, time.time())

    @router.post("/sites")
    def add_sites(_: Administrator, sent: Naming) -> list[SiteStanding]:
        """Name sources. The crawl of their sites begins within seconds."""
        return list(
            map(standing, registry.register(database, read_addresses(sent.sources), sent.options))
        )

    @router.get("/sites/{name}")
    def show_site(_: Administrator, name: Text) -> SiteStanding:
        return standing(name)

    @router.patch("/sites/{name}")
    def change_site(_: Administrator, name: Text, sent: SiteOptions) -> SiteStanding:
        """Change the settings that are sent. Pages that they exclude leave the index."""
        return standing(registry.configure(database, name, sent))

    @router.delete("/sites/{name}", status_code=204)
    def remove_site(_: Administrator, name: Text) -> None:
        """Forget a site, and take its pages out of the index."""
        logins.remove_site(home, database, name)

    @router.post("/sites/{name}/recheck")
    def recheck_site(_: Administrator, name: Text) -> SiteStanding:
        """Make all of its pages due now."""
        registry.recheck(database, [standing(name).name], resume=False)
        return standing(name)

    @router.get("/sites/{name}/addresses")
    def list_addresses(
        _: Administrator,
        name: Text,
        outcome: Annotated[
            Outcome | None, Query(description="All but `indexed` if left out.")
        ] = None,
        page: Annotated[int, Query(ge=1, le=10**6)] = 1,
    ) -> list[Entry]:
        with database.read() as connection:
            return status.entries_of(
                connection, registry.require_site(connection, name).name, outcome, page
            )

    @router.get("/address")
    def show_address(_: Administrator, url: Text) -> AddressStanding:
        """One address's visits, its next one, and its place in the link graph."""
        with database.read() as connection:
            return status.url_status(connection, home.settings, url, time.time())

    @router.get("/why")
    def explain_address(_: Administrator, url: Text) -> AddressExplanation:
        """How an address was found, what stopped it or how it was read, and when it is due.

        Of one that the crawler has not met: what would become of it. No request is sent.
        """
        with database.read() as connection:
            return explain_url(connection, url, time.time())

    @router.post("/fetch")
    def fetch_now(user: Administrator, sent: Address) -> AddressStanding:
        """Put an address at the head of its site's queue."""
        return show_address(user, registry.fetch_now(database, sent.url))

    router.include_router(_trap_routes(database))
    return router
