"""The forms that set and remove a site's login. No page shows a secret."""

from typing import Annotated

from fastapi import APIRouter, Depends, Form, Request, Response

from anvesh.accounts.gate import Administrator
from anvesh.store.database import Database
from anvesh.store.home import Home
from anvesh.web.fields import FormText
from anvesh.web.layout import redirect
from crawler.login import Method, Secret
from crawler.sites.logins import LoginOptions, plan_login, remove_login, set_login
from crawler.web.pages import site_path

# It is sent as it was typed, and has no rule whose error could quote it.
Verbatim = Annotated[str, Form()]


def _options(
    *,
    method: Annotated[Method, Form()],
    user: Verbatim = "",
    header: FormText = "",
    page: FormText = "",
    user_field: FormText = "",
    password_field: FormText = "",
    expect: Verbatim = "",
    allow_http: Annotated[bool, Form()] = False,
) -> LoginOptions:
    return LoginOptions(method, user, header, page, user_field, password_field, expect, allow_http)


def login_routes(home: Home, database: Database) -> APIRouter:
    router = APIRouter(prefix="/crawl")

    @router.post("/login")
    def save(
        http: Request,
        _: Administrator,
        name: FormText,
        options: Annotated[LoginOptions, Depends(_options)],
        secret: Verbatim = "",
    ) -> Response:
        name, login = plan_login(database, name, options)
        set_login(home, database, name, login, Secret(options.user, secret))
        return redirect(http, site_path(name), "The login is saved. The site's pages are private.")

    @router.post("/logout")
    def remove(http: Request, _: Administrator, name: FormText) -> Response:
        done = "The login is removed. Each page stays private until it is read without one."
        return redirect(http, site_path(remove_login(home, database, name)), done)

    return router
