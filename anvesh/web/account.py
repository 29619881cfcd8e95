"""The pages for one's own password and tokens, and the administrators' list of users."""

from typing import Annotated

from fastapi import APIRouter, Form, Request, Response

from anvesh.accounts import credentials, users
from anvesh.accounts.attempts import check_password
from anvesh.accounts.gate import Administrator, Gate, SignedIn
from anvesh.accounts.roles import Role
from anvesh.web.fields import FormText
from anvesh.web.layout import Layout, redirect
from anvesh.web.logins import Typed, client_of

RoleField = Annotated[Role, Form()]


def account_routes(gate: Gate) -> APIRouter:
    router, layout, database = (
        APIRouter(prefix="/account", include_in_schema=False),
        Layout(),
        gate.database,
    )

    def page(http: Request, user: users.User, new_token: str = "") -> Response:
        with database.read() as connection:
            tokens = credentials.tokens_of(connection, user.name)
        return layout.render(http, "accounts/account.html", tokens=tokens, new_token=new_token)

    @router.get("")
    def show(http: Request, user: SignedIn) -> Response:
        return page(http, user)

    @router.post("/password")
    def change_password(
        http: Request, user: SignedIn, old: Typed = "", new: Typed = ""
    ) -> Response:
        check_password(database, user.name, old, client_of(http))
        with database.write() as connection:
            users.set_password(connection, user.name, new)
        return gate.let_in(user.name, http, redirect(http, "/account", "Your password is changed."))

    @router.post("/tokens")
    def make_token(http: Request, user: SignedIn, label: FormText) -> Response:
        with database.write() as connection:
            secret = credentials.issue(connection, credentials.Kind.TOKEN, user.name, label)
        return page(http, user, secret)

    @router.post("/revoke")
    def revoke_token(http: Request, user: SignedIn, digest: FormText) -> Response:
        with database.write() as connection:
            credentials.revoke(connection, user.name, digest)
        return redirect(http, "/account", "The token is revoked.")

    return router


def user_routes(gate: Gate) -> APIRouter:
    router, layout, database = (
        APIRouter(prefix="/users", include_in_schema=False),
        Layout(),
        gate.database,
    )

    @router.get("")
    def show(http: Request, _: Administrator) -> Response:
        with database.read() as connection:
            everyone = users.all_users(connection).values()
        return layout.render(http, "accounts/users.html", users=everyone, roles=list(Role))

    @router.post("")
    def add(
        http: Request, _: Administrator, name: FormText, role: RoleField, password: Typed = ""
    ) -> Response:
        with database.write() as connection:
            user = users.add_user(connection, name, role, password)
        return redirect(http, "/users", f"{user.name} can log in now.")

    @router.post("/change")
    def change(
        http: Request, _: Administrator, name: FormText, role: RoleField, password: Typed = ""
    ) -> Response:
        with database.write() as connection:
            users.set_role(connection, name, role)
            if password:
                users.set_password(connection, name, password)
        return redirect(http, "/users", f"{name} is changed.")

    @router.post("/close")
    def close(http: Request, _: Administrator, name: FormText) -> Response:
        with database.write() as connection:
            users.close_account(connection, name)
        return redirect(http, "/users", f"{name} can no longer log in.")

    return router
