"""Fills in a login form, and makes of it what a browser would send."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from urllib.parse import urlencode

from lxml.html import HtmlElement
from scrapy.http import Response
from w3lib.encoding import html_body_declared_encoding, http_content_type_encoding, resolve_encoding

from anvesh.addresses import canonical_url
from crawler.fetch import headers
from crawler.fetch.logins.signs import password_fields, tree_of, type_of
from crawler.login import Login, Secret

_TEXT_TYPES = ("text", "email", "tel", "number")
_USER = re.compile(r"user|log[io]n|mail|account|uid|name", re.I)
_NOT_USER = re.compile(r"search|query|captcha|^q$", re.I)
_LOG_IN = re.compile(r"(?:log|sign)[\W_]?[io]n", re.I)
_POSTBACK = re.compile(r"""(?:__doPostBack|PostBackOptions)\(['"]([^'"]+)""")


class FormError(Exception):
    """The form cannot be sent. The message says why."""


@dataclass(frozen=True, slots=True)
class Submission:
    action: str
    body: bytes = field(repr=False)
    password_field: str


def fill_form(response: Response, login: Login, secret: Secret) -> Submission:
    tree = tree_of(response)
    form, password = _find_form(tree, login)
    fields = list(form.iter("input", "select", "textarea", "button", "a"))
    place = fields.index(password)
    typed = {password.attrib["name"]: secret.value}
    if secret.user:
        typed[_user_field(fields, place, login)] = secret.user
    button, pressed = _press(fields[place:] + fields[:place])
    typed |= pressed
    pairs = [pair for element in fields for pair in _values(element) if pair[0] not in typed]
    base = canonical_url(next(iter(tree.xpath("//base/@href")), ""), response.url) or response.url
    written = button.get("formaction") or form.get("action")
    action = canonical_url(written, base) if written else response.url
    if not action or not login.covers(action):
        raise FormError(f"its form is not sent to {login.origin}, and the password stays there")
    if (button.get("formmethod") or form.get("method", "")).lower() != "post":
        raise FormError("its form is not sent by POST. Give a cookie or a header instead")
    encoding = (
        resolve_encoding(form.get("accept-charset", ""))
        or http_content_type_encoding(headers.first(response.headers, "Content-Type"))
        or html_body_declared_encoding(response.body)
        or "utf-8"
    )
    body = urlencode([*pairs, *typed.items()], encoding=encoding, errors="xmlcharrefreplace")
    return Submission(action, body.encode(), password.attrib["name"])


def _find_form(tree: HtmlElement, login: Login) -> tuple[HtmlElement, HtmlElement]:
    """A form to register has more fields to fill than one to log in."""
    named = [e for e in tree.iter("input") if e.get("name") == login.password_field]
    found = [
        (form, password)
        for password in (named if login.password_field else password_fields(tree))
        if password.get("name")
        for form in password.xpath("ancestor::form[1]")
    ]
    if not found:
        wanted = f'the field "{login.password_field}"' if login.password_field else "a password"
        raise FormError(f"its page has no form with {wanted}")
    return min(
        found,
        key=lambda pair: (
            len(password_fields(pair[0])),
            sum(type_of(e) in _TEXT_TYPES for e in pair[0].iter("input")),
        ),
    )


def _user_field(fields: list[HtmlElement], place: int, login: Login) -> str:
    """The nearest likely one before the password. ASP.NET has a whole page in one form."""
    if login.user_field:
        if all(element.get("name") != login.user_field for element in fields):
            raise FormError(f'its form has no field "{login.user_field}"')
        return login.user_field
    names = [
        name
        for element in reversed(fields[:place])
        if element.tag == "input" and type_of(element) in _TEXT_TYPES
        if (name := element.get("name")) and not _NOT_USER.search(name)
    ]
    if not names:
        raise FormError("its form has no field for the user name. Name one with --user-field")
    return next(filter(_USER.search, names), names[0])


def _press(fields: list[HtmlElement]) -> tuple[HtmlElement, dict[str, str]]:
    """Return the button that logs in, and what it adds. `fields` start at the password."""
    buttons = [
        element
        for element in fields
        if type_of(element) in ("submit", "image") or _POSTBACK.search(element.get("href", ""))
    ]
    likely = (
        element
        for element in buttons
        if _LOG_IN.search(f"{element.get('value', '')} {element.text_content()}")
    )
    button = next(likely, buttons[0] if buttons else fields[0])
    if postback := _POSTBACK.search(button.get("href", "")):
        return button, {"__EVENTTARGET": postback[1]}
    if not (buttons and (name := button.get("name"))):
        return button, {}
    if type_of(button) == "image":
        return button, {f"{name}.x": "1", f"{name}.y": "1"}
    return button, {name: button.get("value", "")}


def _values(element: HtmlElement) -> Iterator[tuple[str, str]]:
    name, kind = element.get("name"), type_of(element)
    if not name or "disabled" in element.attrib:
        return
    if element.tag == "select":
        for option in (element.xpath(".//option[@selected]") or element.xpath(".//option"))[:1]:
            yield name, option.get("value", option.text_content().strip())
    elif element.tag == "textarea":
        yield name, element.text or ""
    elif kind in ("checkbox", "radio"):
        if "checked" in element.attrib:
            yield name, element.get("value", "on")
    elif element.tag == "input" and kind not in ("submit", "image", "button", "reset", "file"):
        yield name, element.get("value", "")
