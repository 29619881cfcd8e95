"""Authenticates each request, and checks its role and CSRF token."""

import hmac
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends, HTTPException, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.security import HTTPBearer

from anvesh.accounts.credentials import LIFETIME_SECONDS, Kind, digest_of, holder_of, issue, revoke
from anvesh.accounts.roles import Role
from anvesh.accounts.users import User
from anvesh.messages import N_
from anvesh.store.database import Database, key_of
from anvesh.store.home import Home

_READERS_ONLY = N_("Your role is reader, which is for searching only.")
_bearer = HTTPBearer(auto_error=False, description="From the account page, or `anvesh user token`.")


@dataclass(frozen=True, slots=True)
class Visitor:
    user: User
    # The CSRF token that forms must send. None with an API token, which no browser adds.
    csrf: str | None


class Gate:
    """The application keeps one as `app.state.gate`."""

    def __init__(self, home: Home, database: Database) -> None:
        self.database = database
        # Browsers share cookies between ports, so two homes on one host need two names.
        self._cookie = f"anvesh-{key_of(str(home.path))[:8]}"

    def visitor(self, http: Request) -> Visitor | None:
        scheme, _, token = http.headers.get("Authorization", "").partition(" ")
        by_token = scheme.lower() == "bearer"
        secret = token.strip() if by_token else http.cookies.get(self._cookie)
        if not secret:
            return None
        with self.database.read() as connection:
            user = holder_of(connection, Kind.TOKEN if by_token else Kind.SESSION, secret)
        return Visitor(user, None if by_token else digest_of(f"csrf {secret}")) if user else None

    def let_in(self, name: str, http: Request, response: Response) -> Response:
        with self.database.write() as connection:
            secret = issue(connection, Kind.SESSION, name)
        lifetime, is_secure = LIFETIME_SECONDS[Kind.SESSION], http.url.scheme == "https"
        response.set_cookie(
            self._cookie, secret, lifetime, secure=is_secure, httponly=True, samesite="lax"
        )
        return response

    def let_out(self, name: str, http: Request, response: Response) -> Response:
        with self.database.write() as connection:
            revoke(connection, name, digest_of(http.cookies.get(self._cookie, "")))
        response.delete_cookie(self._cookie)
        return response


def gate_of(http: Request) -> Gate:
    gate: Gate = http.app.state.gate
    return gate


def refuse_other_sites(http: Request) -> None:
    """For the forms that come before a session, and so have no CSRF token to send."""
    fetched_from, origin = http.headers.get("Sec-Fetch-Site"), http.headers.get("Origin")
    if fetched_from:
        is_foreign = fetched_from not in ("same-origin", "none")
    else:
        is_foreign = origin is not None and origin.partition("://")[2] != http.headers.get("Host")
    if is_foreign:
        raise HTTPException(403, N_("That form was sent from another site."))


def login_needed() -> HTTPException:
    return HTTPException(401, "Log in, or send an API token.", {"WWW-Authenticate": "Bearer"})


def _requiring(
    role: Role | None, *, admits_readers: bool = False
) -> Callable[..., Awaitable[User]]:
    async def user(http: Request, _: Annotated[object, Depends(_bearer)]) -> User:
        visitor = await run_in_threadpool(gate_of(http).visitor, http)
        if visitor is None:
            raise login_needed()
        if not (admits_readers or visitor.user.is_member):
            raise HTTPException(
                403,
                _READERS_ONLY
                if visitor.user.role is Role.READER
                else f"Your role is {visitor.user.role}, which is for publishing only.",
            )
        if role and not visitor.user.acts_as(role):
            raise HTTPException(
                403,
                f"This is for {role}s, and your role is {visitor.user.role}.",
            )
        if visitor.csrf and http.method not in ("GET", "HEAD"):
            sent = http.headers.get("X-CSRF-Token") or (await http.form()).get("csrf")
            if not hmac.compare_digest(digest_of(str(sent)), digest_of(visitor.csrf)):
                raise HTTPException(
                    403, N_("That form has lapsed. Go back, reload the page, and try again.")
                )
        return visitor.user

    return user


SignedIn = Annotated[User, Depends(_requiring(None, admits_readers=True))]
Member = Annotated[User, Depends(_requiring(None))]
Assessor = Annotated[User, Depends(_requiring(Role.ASSESSOR))]
Lexicographer = Annotated[User, Depends(_requiring(Role.LEXICOGRAPHER))]
Publisher = Annotated[User, Depends(_requiring(Role.PUBLISHER, admits_readers=True))]
Administrator = Annotated[User, Depends(_requiring(Role.ADMINISTRATOR))]
