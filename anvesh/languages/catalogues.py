"""Reads gettext catalogues: what readers' pages say in one language."""

import gettext
import io
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from babel.messages import Message
from babel.messages.pofile import PoFileError, read_po

from anvesh.errors import AnveshError

FILE_NAME = "messages.po"
MAX_BYTES = 1024 * 1024

_PLACEHOLDER = re.compile(r"%%|%\((\w+)\)s")
_LINE = re.compile(r'|#.*|(msg[a-z_]+(\[\d\])?\s+)?"([^"\\]|\\.)*"')
# A plural form may spell its number out, as in "one page".
_NUMBER = "count"
_LARGEST_TRIED = 200

# A message's context, if it has one, and its English; the singular if it has a plural.
Key = tuple[str | None, str]


@dataclass(frozen=True, slots=True)
class Translation:
    forms: tuple[str, ...]
    form_for: Callable[[int], int]


@dataclass(frozen=True, slots=True)
class Catalogue:
    """What it lacks is said in English. `faults` names each entry or file that was left out."""

    translations: Mapping[Key, Translation]
    faults: tuple[str, ...] = ()

    def gettext(self, message: str) -> str:
        return self.pgettext(None, message)

    def pgettext(self, context: str | None, message: str) -> str:
        found = self.translations.get((context, message))
        return found.forms[0] if found else message

    def ngettext(self, singular: str, plural: str, count: int) -> str:
        if found := self.translations.get((None, singular)):
            with suppress(ArithmeticError, IndexError):  # A rule is tried on small numbers only.
                return found.forms[found.form_for(count)]
        return singular if count == 1 else plural


def fill(text: str, values: Mapping[str, object]) -> str:
    """Put values in a message's placeholders. Unlike `%`, it cannot fail."""
    return _PLACEHOLDER.sub(lambda found: str(values.get(found[1], "")) if found[1] else "%", text)


def read_catalogue(paths: Iterable[Path], lang: str) -> Catalogue:
    """Read a language's files. A later one corrects the earlier, message by message."""
    translations: dict[Key, Translation] = {}
    faults: list[str] = []
    for path in paths:
        try:
            for entry, translation in _entries(path, lang):
                english = _forms(entry.id)
                if fault := _fault(english, translation):
                    faults.append(f'{path} line {entry.lineno}: "{english[0][:60]}" {fault}.')
                else:
                    translations[entry.context, english[0]] = translation
        except AnveshError as error:
            faults.append(str(error))
    return Catalogue(translations, tuple(faults))


def _entries(path: Path, lang: str) -> Iterator[tuple[Message, Translation]]:
    try:
        if path.stat().st_size > MAX_BYTES:
            raise AnveshError(f"{path} is larger than the limit of {MAX_BYTES:,} bytes.")
        text = path.read_text("utf-8-sig")
        _check_quotes(path, text)
        entries = read_po(io.StringIO(text), lang, abort_invalid=True)
        form_for = gettext.c2py(entries.plural_expr)
        used = {form_for(count) for count in range(_LARGEST_TRIED)}
    except OSError as error:
        raise AnveshError(f"Cannot read {path}: {error.strerror}.") from None
    except UnicodeError:
        raise AnveshError(f"{path} is not in UTF-8. Save it in that encoding.") from None
    except PoFileError as error:
        line = str(error.line)[:60]
        raise AnveshError(f"{path} line {error.lineno + 1}: cannot read {line!r}.") from None
    except (ValueError, LookupError, ArithmeticError) as error:
        raise AnveshError(f"{path} is not a sound .po file: {error}.") from None
    if not used <= set(range(entries.num_plurals)):
        raise AnveshError(f"{path}: Plural-Forms chooses a form beyond its nplurals.")
    for entry in entries:
        if entry.id and not entry.fuzzy and any(forms := _forms(entry.string)):
            yield entry, Translation(forms, form_for)


def _check_quotes(path: Path, text: str) -> None:
    """Babel would read a line with a missing quotation mark, and drop one of its letters."""
    for number, line in enumerate(text.split("\n"), 1):
        if not _LINE.fullmatch(line.strip()):
            raise AnveshError(
                f"{path} line {number}: cannot read {line[:60]!r}. "
                'Put text between quotation marks, and write one within it as \\".'
            )


def _forms(written: str | Iterable[str] | None) -> tuple[str, ...]:
    return (written,) if isinstance(written, str) else tuple(written or ())


def _fault(english: tuple[str, ...], translation: Translation) -> str | None:
    known = {name for form in english for name in _PLACEHOLDER.findall(form) if name}
    needed = known - {_NUMBER} if len(english) > 1 else known
    for form in translation.forms:
        used = set(filter(None, _PLACEHOLDER.findall(form)))
        if not form.strip():
            return "has an empty form"
        if "%" in _PLACEHOLDER.sub("", form):
            return "has a stray %. Write a placeholder as %(name)s, and the sign as %%"
        if unknown := used - known:
            return f"has no placeholder %({min(unknown)})s"
        if missing := needed - used:
            return f"needs the placeholder %({min(missing)})s"
    return None
