"""The pages for logging in and out, and for making the first administrator."""

from typing import Annotated

from fastapi import APIRouter, Depends, Form, Query, Request, Response

from anvesh.accounts import credentials
from anvesh.accounts.attempts import check_password
from anvesh.accounts.gate import Gate, SignedIn, refuse_other_sites
from anvesh.accounts.users import has_administrator, require_user
from anvesh.errors import AnveshError
from anvesh.web.errors import status_of, wording
from anvesh.web.layout import Layout, ReadersLayout, is_local_path, redirect

Typed = Annotated[str, Form()]

FIRST_PAGE = "/tracker"


def login_routes(gate: Gate) -> APIRouter:
    router, ours = APIRouter(include_in_schema=False), [Depends(refuse_other_sites)]
    layout, for_readers = Layout(), ReadersLayout()

    def login_page(
        http: Request, onward: str, name: str = "", problem: AnveshError | None = None
    ) -> Response:
        with gate.database.read() as connection:
            is_set_up = has_administrator(connection)
        values = {
            "onward": onward,
            "name": name,
            "problem": problem and wording(problem),
            "is_set_up": is_set_up,
        }
        return for_readers.render(http, "accounts/login.html", status_of(problem), **values)

    @router.get("/login")
    def show_login(http: Request, onward: Annotated[str, Query(alias="next")] = "") -> Response:
        return login_page(http, onward)

    @router.post("/login", dependencies=ours)
    def log_in(
        http: Request, name: Typed = "", password: Typed = "", onward: Typed = ""
    ) -> Response:
        try:
            check_password(gate.database, name, password, client_of(http))
        except AnveshError as problem:
            return login_page(http, onward, name, problem)
        with gate.database.read() as connection:
            user = require_user(connection, name)
        if not is_local_path(onward):
            onward = FIRST_PAGE if user.is_member else "/"
        return gate.let_in(user.name, http, redirect(http, onward))

    @router.post("/logout")
    def log_out(http: Request, user: SignedIn) -> Response:
        return gate.let_out(user.name, http, redirect(http, "/"))

    @router.get("/setup")
    def show_setup(http: Request, secret: str = "") -> Response:
        with gate.database.read() as connection:
            credentials.require_setup_secret(connection, secret)
        return layout.render(http, "accounts/setup.html", secret=secret, name="")

    @router.post("/setup", dependencies=ours)
    def set_up(
        http: Request, secret: Typed = "", name: Typed = "", password: Typed = ""
    ) -> Response:
        try:
            with gate.database.write() as connection:
                user = credentials.set_up(connection, secret, name, password)
        except AnveshError as problem:
            return layout.render(
                http, "accounts/setup.html", 422, secret=secret, name=name, problem=problem
            )
        return gate.let_in(user.name, http, redirect(http, FIRST_PAGE))

    return router


def client_of(http: Request) -> str:
    return http.client.host if http.client else ""
