"""Chooses the reader's language, and gives its messages, numbers and dates."""

import logging
from collections.abc import Callable
from contextlib import suppress
from datetime import date
from functools import cache, cached_property, lru_cache

import babel
from babel.dates import format_date
from babel.numbers import format_decimal
from fastapi import Request
from markupsafe import Markup

from anvesh import times
from anvesh.languages import catalogues
from anvesh.languages.pack import Pack
from anvesh.languages.packs import Packs, load_packs
from anvesh.languages.scripts import direction
from anvesh.languages.tags import cldr_locale, primary_tag
from anvesh.messages import Filled

# It holds only the tag that the reader chose in the switcher, until the browser is closed.
LANGUAGE_COOKIE = "anvesh-ui"
SOURCE_LANGUAGE = "en"

_MOST_ACCEPTED = 20
_BUTTON = Markup('<button name="ui" value="{0}" lang="{0}" dir="auto">{1}</button>')

log = logging.getLogger(__name__)


class Locale:
    """One language of the interface. Its catalogue is read when it is first used."""

    def __init__(self, pack: Pack) -> None:
        self._pack, self.tag, self.name = pack, pack.tag, pack.native_name
        self.direction = direction(self.name)

    @cached_property
    def catalogue(self) -> catalogues.Catalogue:
        found = catalogues.read_catalogue(self._pack.files(catalogues.FILE_NAME), self.tag)
        for fault in found.faults:
            log.error("%s It is left out.", fault)
        return found

    def said(self, english: str) -> str:
        """Translate what `N_` marked. Anything else stays as it is."""
        if not isinstance(english, Filled):
            return self.catalogue.gettext(english)
        values = {k: self.number(v) if type(v) is int else v for k, v in english.values.items()}
        return catalogues.fill(self.catalogue.gettext(english.message), values)

    def number(self, value: int) -> str:
        return f"{value:,}" if self.tag == SOURCE_LANGUAGE else _number(value, self.tag)

    def day(self, iso: str) -> str:
        return times.day(iso) if self.tag == SOURCE_LANGUAGE else _day(iso[:10], self.tag)


class Locales:
    """The languages that have a catalogue. The application keeps one as `app.state.locales`."""

    def __init__(self, packs: Callable[[], Packs]) -> None:
        self._packs = packs
        self._known: tuple[Packs, dict[str, Locale], Markup] = {}, {}, Markup()

    def offered(self) -> dict[str, Locale]:
        if (packs := self._packs()) is not self._known[0]:
            locales = {
                tag: Locale(pack)
                for tag, pack in packs.items()
                if tag == SOURCE_LANGUAGE or pack.files(catalogues.FILE_NAME)
            }
            buttons = (_BUTTON.format(tag, locale.name) for tag, locale in locales.items())
            self._known = packs, locales, Markup().join(buttons)
        return self._known[1]

    def switcher(self) -> Markup:
        """Return a button for each language. They are the same on every page."""
        return self._known[2] if len(self.offered()) > 1 else Markup()


@cache
def _english_only() -> Locales:
    packs = {SOURCE_LANGUAGE: load_packs()[SOURCE_LANGUAGE]}
    return Locales(lambda: packs)


def locales_of(http: Request) -> dict[str, Locale]:
    return _kept(http).offered()


def switcher_of(http: Request) -> Markup:
    return _kept(http).switcher()


def _kept(http: Request) -> Locales:
    """Another application may use our layout and keep none."""
    return getattr(http.app.state, "locales", None) or _english_only()


def locale_of(http: Request) -> Locale:
    """Return the best that we have of `ui`, the switcher's choice and `Accept-Language`."""
    offered = locales_of(http)
    wanted = (primary_tag(http.query_params.get("ui", "")[:40]), *preferred_languages(http))
    return next((offered[tag] for tag in wanted if tag in offered), offered[SOURCE_LANGUAGE])


def ui_of(http: Request) -> str:
    """Return the tag of the language in which the reader is addressed."""
    return locale_of(http).tag


def preferred_languages(http: Request) -> tuple[str, ...]:
    """Return the switcher's choice, then the browser's languages, the best first."""
    accepted = accepted_languages(http.headers.get("Accept-Language", "")[:1000])
    chosen = primary_tag(http.cookies.get(LANGUAGE_COOKIE, "")[:40])
    return (chosen, *accepted) if chosen else accepted


@lru_cache(maxsize=256)
def accepted_languages(header: str) -> tuple[str, ...]:
    """Return the languages of an `Accept-Language` header, from the highest quality down."""
    offered = []
    for entry in header.split(",")[:_MOST_ACCEPTED]:
        name, _, quality = (part.strip() for part in entry.partition(";"))
        with suppress(ValueError):
            weight = float(quality.lower().removeprefix("q=") or 1)
            if weight > 0 and (tag := primary_tag(name)):
                offered.append((weight, tag))
    return tuple(tag for _, tag in sorted(offered, key=lambda found: -found[0]))


@lru_cache(maxsize=4096)
def _number(value: int, tag: str) -> str:
    return format_decimal(value, locale=_in_cldr(tag))


@lru_cache(maxsize=4096)
def _day(iso: str, tag: str) -> str:
    return format_date(date.fromisoformat(iso), "long", _in_cldr(tag))


def _in_cldr(tag: str) -> babel.Locale:
    try:
        return babel.Locale.parse(cldr_locale(tag))
    except babel.UnknownLocaleError:
        return babel.Locale("en", "001")  # English as the world writes it, with the day first.
