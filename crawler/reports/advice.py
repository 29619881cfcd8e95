"""What each outcome means, and what an operator can do about it."""

import re
import shlex
from dataclasses import dataclass

from crawler.login import LOGIN_FAILED, origin_of
from crawler.scope.facets import FACETS, IDLE_PARAMETER
from crawler.scope.soft_404 import SOFT_404
from crawler.sites.traps import trap_id_of
from crawler.visit import ASKS_FOR_PASSWORD, LOGS_OUT, NEEDS_BROWSER, WAITS_FOR_OCR, Outcome
from indexer.extraction.ocr.engine import INSTALL_COMMAND


@dataclass(frozen=True, slots=True)
class Explanation:
    meaning: str
    # Empty if there is nothing to do.
    advice: str = ""

    def __str__(self) -> str:
        return f"{self.meaning} {self.advice}".rstrip()


_ADD_A_COPY = "save a copy and index it with `anvesh add`"
_FETCH = "`anvesh site fetch {url}`"
_OVERRULE = "If such pages are real, overrule the trap: `anvesh site overrule {site} {trap}`."
_LOGIN = Explanation(
    "The site wants a login, and the crawler has none for this address.",
    "Give it one: `anvesh site login {origin} form --page LOGIN-PAGE --user NAME`, or "
    "`anvesh site login {origin} basic --user NAME` if a browser asks in a box of its own.",
)
_NO_BROWSER = Explanation(
    "Scripts may draw its text, and there was no browser to run them.",
    "Run `anvesh render install`, and crawl again.",
)

# In the texts, {site} is the site's name, {url} the address, {origin} its scheme and host, {target}
# where it redirects, and {trap} the id of the trap that stops it.
_BY_OUTCOME = {
    Outcome.INDEXED: Explanation("Its text was read and stored."),
    Outcome.READ: Explanation("It is read for the addresses or rules in it, and is not indexed."),
    Outcome.MERGED: Explanation('Its rel="canonical" names a page that is indexed in its place.'),
    Outcome.REDIRECTED: Explanation("The address that it leads to is crawled in its place."),
    Outcome.OFF_SITE: Explanation(
        "The crawler stays on the sites that you name.",
        "If that is the site you want, run `anvesh crawl {target}`.",
    ),
    Outcome.NOINDEX: Explanation(
        "A robots meta tag or an X-Robots-Tag header asks that it not be indexed.",
        "If the site is yours, remove that. Otherwise name a page that allows indexing.",
    ),
    Outcome.WITHDRAWN: Explanation(
        "It was withdrawn, so its text is not stored. Its links are still followed.",
        "Publish it again, or find it with `anvesh remove --list` and `--undo` that.",
    ),
    Outcome.PUSHED: Explanation(
        "A pushed record is indexed in its place. Its links are still followed."
    ),
    Outcome.ROBOTS: Explanation(
        "The site's robots.txt forbids it, so it is never requested.",
        "The site's owner can allow it in a group for `User-agent: anvesh`.",
    ),
    Outcome.GONE: Explanation(
        "The site has no such page.", "Check the address, or name the site's front page."
    ),
    Outcome.EMPTY: Explanation(
        "No text was found in it.", "Name a page that has text or links, or the site's sitemap."
    ),
    Outcome.NEEDS_JAVASCRIPT: Explanation(
        "Scripts draw all of its text.",
        "`anvesh site set {site} --render auto` has a browser run them.",
    ),
    Outcome.SCANNED: Explanation(
        "It is a scan or a picture, and OCR has read no text from it.",
        f"{_FETCH} tries again. A sharper scan may help.",
    ),
    Outcome.ENCRYPTED: Explanation(
        "It opens only with a password.", f"Remove the password, {_ADD_A_COPY}."
    ),
    Outcome.LEGACY_FONT: Explanation(
        "Its text is in a font from before Unicode, which Anvesh cannot convert.",
        f"Convert it to Unicode, {_ADD_A_COPY}.",
    ),
    Outcome.EXCLUDED: Explanation(
        "The site's scope leaves it out.",
        "`anvesh site set {site} --scope host` takes in the whole host, "
        "and `--scope domain` its subdomains too.",
    ),
    Outcome.TOO_DEEP: Explanation(
        "The site has a limit on depth.", "`anvesh site set {site} --depth none` lifts it."
    ),
    Outcome.TRAP: Explanation(
        "It looks like one of an endless run of addresses.",
        _OVERRULE,
    ),
    Outcome.TOO_MANY_PICTURES: Explanation(
        "It waits until other pictures on the site turn out to have text.",
        f"Raise the setting max_pictures, or run {_FETCH}.",
    ),
    Outcome.UNSUPPORTED: Explanation(
        "It is in no format that Anvesh reads.",
        "Name a web page, a document, a feed or a sitemap instead.",
    ),
    Outcome.TOO_LARGE: Explanation(
        "The download was stopped at a limit.", f"Raise that setting, and run {_FETCH}."
    ),
    Outcome.UNREADABLE: Explanation(
        "It arrived, but is damaged or past a limit.",
        f"See whether it opens in a browser. Once it is mended, run {_FETCH}.",
    ),
    Outcome.PRIVATE: Explanation(
        "The crawler connects to a private address only if you named that very host and port.",
        "If you trust it, name it as a source.",
    ),
    Outcome.THROTTLED: Explanation(
        "The site asked the crawler to slow down, so it is tried again later.",
        "If that recurs, raise the delay: `anvesh site set {site} --delay 5`.",
    ),
    Outcome.FAILED: Explanation(
        "The request failed, and is tried again later.",
        f"See whether it opens from this machine. {_FETCH} tries at once.",
    ),
}

_LOGIN_ADDRESS = (
    r"(?i)^to \S*(?:[/.](?:log[-_]?[io]n|sign[-_]?in|wp-login|sso|cas|oauth2?|saml2?|auth)\b"
    r"|[?&]ReturnUrl=)"
)
# Where the detail tells more than the outcome does. The first that matches holds.
_BY_DETAIL = (
    (
        Outcome.FAILED,
        f"^{LOGIN_FAILED}",
        Explanation(
            "What is indexed of it stays, and stays private.",
            "See what the account gets in a browser. "
            "To set the login again, run `anvesh site login {site} METHOD`.",
        ),
    ),
    (
        Outcome.FAILED,
        r"cannot be verified \(the request holds a secret\)",
        Explanation(
            "A login is never sent to a server that cannot prove who it is.",
            "Mend its certificate, or name its authority's certificate in the setting ca_file.",
        ),
    ),
    (Outcome.EXCLUDED, LOGS_OUT, Explanation("A link that ends the session is never followed.")),
    (Outcome.FAILED, ASKS_FOR_PASSWORD, _LOGIN),
    (Outcome.INDEXED, ASKS_FOR_PASSWORD, _LOGIN),
    (Outcome.NOINDEX, ASKS_FOR_PASSWORD, _LOGIN),
    (Outcome.EMPTY, ASKS_FOR_PASSWORD, _LOGIN),
    (Outcome.NEEDS_JAVASCRIPT, NEEDS_BROWSER, _NO_BROWSER),
    (Outcome.INDEXED, NEEDS_BROWSER, _NO_BROWSER),
    (Outcome.EMPTY, NEEDS_BROWSER, _NO_BROWSER),
    (
        Outcome.UNREADABLE,
        r"could not be rendered",
        Explanation(
            "Its scripts failed in the browser, or ran past a limit.",
            "`anvesh site set {site} --render never` reads the site's pages without their scripts.",
        ),
    ),
    (
        Outcome.FAILED,
        r"cannot be verified \(strict_tls\)",
        Explanation(
            "The setting strict_tls refuses a server that cannot prove who it is.",
            "Name its authority's certificate in the setting ca_file, or turn strict_tls off.",
        ),
    ),
    (
        Outcome.FAILED,
        r"^no TLS connection",
        Explanation("The server's TLS does not work.", "See whether it answers at http://."),
    ),
    (
        Outcome.FAILED,
        r"^the proxy ",
        Explanation(
            "The request got no further than the outgoing proxy.",
            "Check the setting proxy, or the variables https_proxy, http_proxy and no_proxy.",
        ),
    ),
    (
        Outcome.GONE,
        f"^{SOFT_404}",
        Explanation(
            "Its status was 200, but it is the site's page for what is missing.", _OVERRULE
        ),
    ),
    (
        Outcome.TRAP,
        f"^{FACETS}",
        Explanation(
            "Such combinations wait until the rest of the site is fetched, "
            "and are then tried only while they bring new links or words.",
            _OVERRULE,
        ),
    ),
    (
        Outcome.TRAP,
        f"^{IDLE_PARAMETER}",
        Explanation("Pages with that parameter were the same as those without it.", _OVERRULE),
    ),
    (Outcome.OFF_SITE, _LOGIN_ADDRESS, _LOGIN),
    (Outcome.OFF_SITE, r"^to (?!https?://)", Explanation("It leads to no web address.")),
    (Outcome.FAILED, r"HTTP 401", _LOGIN),
    (
        Outcome.FAILED,
        r"HTTP (?:403|451)",
        Explanation(
            "The site refuses the crawler. It may want a login, or bar crawlers or this network.",
            "Ask its owner to admit the user agent `Anvesh`, or name a public page.",
        ),
    ),
    (
        Outcome.FAILED,
        r"^cannot find ",
        Explanation("The host's name is not known.", "Check its spelling, and this machine's DNS."),
    ),
    (
        Outcome.FAILED,
        r"connection was refused",
        Explanation(
            "No server answers there.", "Check the port, and whether it is http:// or https://."
        ),
    ),
    (
        Outcome.FAILED,
        r"fetch_timeout_seconds",
        Explanation(
            "The site is slow, or a firewall drops the requests.",
            "If it opens from this machine, raise that setting.",
        ),
    ),
    (
        Outcome.FAILED,
        r"^robots\.txt answered",
        Explanation(
            "Nothing is fetched from a site while its robots.txt fails.",
            "Try later, or ask its owner to mend that file. A 404 would allow everything.",
        ),
    ),
    (
        Outcome.FAILED,
        r"redirects do not end",
        Explanation(
            "It redirects in a loop, or too often.", "Name the address at which a browser ends up."
        ),
    ),
    (
        Outcome.SCANNED,
        INSTALL_COMMAND,
        Explanation(
            "It is a scan or a picture, which only OCR can read.",
            f"After `{INSTALL_COMMAND}`, `up` or the next `crawl` reads it.",
        ),
    ),
    (
        Outcome.SCANNED,
        f"^{WAITS_FOR_OCR}",
        Explanation("It is a scan or a picture. `up` or the next `crawl` reads it in its turn."),
    ),
    (
        Outcome.EXCLUDED,
        r"no pattern to include",
        Explanation(
            "Only pages that match one of the site's patterns are fetched.",
            "Add one that it matches, or clear them with `anvesh site set {site} --include ''`.",
        ),
    ),
    (
        Outcome.EXCLUDED,
        r"^it matches ",
        Explanation(
            "That is one of the site's patterns to exclude.",
            "Change them, or clear them with `anvesh site set {site} --exclude ''`.",
        ),
    ),
)
_TARGET = re.compile(r"to (\S+?),? ")


def explain(site: str, url: str, outcome: Outcome, detail: str | None) -> Explanation:
    detail = detail or ""
    special = (e for o, pattern, e in _BY_DETAIL if o == outcome and re.search(pattern, detail))
    found = next(special, _BY_OUTCOME[outcome])
    target = _TARGET.match(f"{detail} ")
    # A site chooses its addresses, and the advice may be pasted into a shell.
    words = {
        "site": site,
        "url": url,
        "origin": origin_of(url),
        "target": target[1] if target else url,
    }
    words["trap"] = trap_id_of(detail)
    quoted = {name: shlex.quote(word) for name, word in words.items()}
    return Explanation(found.meaning, found.advice.format_map(quoted))
