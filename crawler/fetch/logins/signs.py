"""Reads from a response whether its visitor is signed in."""

import re
from dataclasses import dataclass
from urllib.parse import unquote

from lxml import etree
from lxml.html import HtmlElement, HTMLParser, document_fromstring
from scrapy.http import Response, TextResponse

from anvesh.addresses import canonical_url
from crawler.fetch import headers
from crawler.fetch.cookies.destinations import destination
from crawler.login import Login
from crawler.parse.login_pages import MAX_CHARACTERS

_LOGIN_ADDRESS = re.compile(
    r"[/.=](?:(?:wp-|user)?log[-_]?[io]n|sign[-_]?in|sso|cas|oauth2?|saml2?)"
    r"(?:\.\w+)?(?:$|[/?&;.])",
    re.I,
)
_LOGOUT_ADDRESS = re.compile(
    r"[/=?&_.](?:do|user|account|customer|wp)?[-_]?(?:log|sign)[-_]?(?:out|off)"
    r"(?:\.\w+)?(?:$|[/?&=;#])",
    re.I,
)
# "Log out", in English and as sites in the region's languages write it. The list is model-written.
_LOGOUT_TEXT = re.compile(
    r"\W*(?:(?:log|sign)[ -]?(?:out|off)|(?:लॉग|लग|साइन) ?आ[उऊ]ट|লগ ?আউট|લ[ોૉ]ગ ?આઉટ|ਲ[ਾੌ]ਗ ?ਆ[ਉਊ]ਟ"
    r"|ଲଗ୍? ?ଆଉଟ୍?|வெளியேறு|లాగ్ ?అవుట్|ಲಾಗ್ ?ಔಟ್|ലോഗ് ?ഔട്ട്|لاگ ?آؤٹ|ออกจากระบบ|đăng xuất|(?:log )?keluar)"
    r"\W*(?:\(.*\))?",
    re.I,
)
_SHOWN_TEXT = "//body//text()[not(ancestor::script or ancestor::style)]"


@dataclass(frozen=True, slots=True)
class Signs:
    is_html: bool
    # A 401, a redirect to a login, or a page that is little but a login form.
    is_wall: bool
    password_fields: frozenset[str] = frozenset()
    title: str = ""
    logout_links: frozenset[str] = frozenset()
    has_logout: bool = False
    has_expected_text: bool = False


def read_signs(response: Response, login: Login) -> Signs:
    onward = destination(response)
    is_wall = response.status == 401 or bool(onward and is_login_address(onward, login))
    if "html" not in headers.first(response.headers, "Content-Type").lower():
        return Signs(is_html=False, is_wall=is_wall)
    tree = tree_of(response)
    ways_out = {
        canonical_url(written, response.url) or ""
        for element in tree.iter("a", "form")
        if (written := element.get("href") or element.get("action"))
        if is_logout_address(f"/{written}") or _says_logout(element)
    }
    text = " ".join(" ".join(tree.xpath(_SHOWN_TEXT)).split())
    is_expected = bool(login.expect) and (
        login.expect in text or login.expect.encode() in response.body
    )
    fields = frozenset(element.get("name", "") for element in password_fields(tree))
    is_bare_form = bool(fields) and len(text) <= MAX_CHARACTERS and not (ways_out or is_expected)
    # Such a link as href="#" works by a script, and a form may be sent to its own page.
    links = ways_out - {"", response.url, f"{login.origin}/"}
    title = tree.findtext(".//title") or ""
    return Signs(
        True, is_wall or is_bare_form, fields, title, frozenset(links), bool(ways_out), is_expected
    )


def is_login_address(url: str, login: Login) -> bool:
    """The form's own address counts unless content is served there too, as at /index.php."""
    is_form = "?" not in login.page and url.partition("?")[0] == login.page
    is_shared = re.search(r"/(?:(?:index|default|home)\.\w+)?$", login.page, re.I)
    return bool((is_form and not is_shared) or _LOGIN_ADDRESS.search(url))


def is_logout_address(url: str) -> bool:
    return bool(_LOGOUT_ADDRESS.search(unquote(re.sub(r"^/?https?://[^/]*", "", url))))


def tree_of(response: Response) -> HtmlElement:
    body = response.text.encode(errors="replace") if isinstance(response, TextResponse) else b""
    try:
        return document_fromstring(body, HTMLParser(encoding="utf-8"))
    except etree.LxmlError:
        return document_fromstring("<p></p>")


def type_of(element: HtmlElement) -> str:
    usual = {"input": "text", "button": "submit"}.get(str(element.tag))
    return (element.get("type") or usual).lower() if usual else ""


def password_fields(tree: HtmlElement) -> list[HtmlElement]:
    return [element for element in tree.iter("input") if type_of(element) == "password"]


def _says_logout(element: HtmlElement) -> bool:
    labels = (element.text_content(), *element.xpath("@title | @aria-label | img/@alt"))
    return any(len(text) < 200 and _LOGOUT_TEXT.fullmatch(text.strip()) for text in labels)
