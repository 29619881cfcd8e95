"""gettext for templates. A translation is escaped, so markup comes only through placeholders."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

import jinja2
from markupsafe import Markup, escape

from anvesh.languages.catalogues import fill
from anvesh.web.locales import Locale

# Imported macros do not see a page's values, and one compiled template serves every language.
_locale: ContextVar[Locale] = ContextVar("locale")


def install(templates: jinja2.Environment) -> None:
    templates.globals.update(_=_gettext, ngettext=_ngettext, pgettext=_pgettext)
    templates.filters.update(
        number=lambda value: _locale.get().number(value), day=lambda iso: _locale.get().day(iso)
    )


@contextmanager
def speaking(locale: Locale) -> Iterator[None]:
    token = _locale.set(locale)
    try:
        yield
    finally:
        _locale.reset(token)


def _gettext(message: str, /, **values: object) -> Markup:
    return _filled(_locale.get().catalogue.gettext(message), values)


def _pgettext(context: str, message: str, /, **values: object) -> Markup:
    return _filled(_locale.get().catalogue.pgettext(context, message), values)


def _ngettext(singular: str, plural: str, count: int, /, **values: object) -> Markup:
    """The number itself fills the placeholder `count`."""
    locale = _locale.get()
    text = locale.catalogue.ngettext(singular, plural, count)
    return _filled(text, {"count": locale.number(count), **values})


def _filled(text: str, values: dict[str, object]) -> Markup:
    if "%" not in text:
        return escape(text)
    return Markup(fill(str(escape(text)), {name: escape(value) for name, value in values.items()}))
