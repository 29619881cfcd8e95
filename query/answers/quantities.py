"""Finds the dates and numbers of a sentence, in any digits or in words, with their values."""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from itertools import chain

import regex

from anvesh.languages.answer_words import AnswerWords
from anvesh.languages.scripts import main_script
from indexer.dates import bikram_months, folded, month_names
from query.answers.calendars import days_of, is_plainly_bikram
from query.answers.candidates import NOTHING, Candidate

# Thai has no spaces to end a word. Its candidates are held to the analyser's words instead.
START = r"(?<![[\p{L}\p{M}]--\p{Thai}])"
END = r"(?![[\p{L}\p{M}]--\p{Thai}])"
_DIGITS = r"\d+(?:,\d{2,3}(?!\d))*(?:\.\d+)?[½¼¾]?"
# Not the rest of a code, such as B-52 or 12/345.
_ALONE = r"(?<!\d|\d[.,:/⁄]|[A-Za-z]-?)"
# The rest of a word, such as its case ending.
_REST = r"[[\p{L}\p{M}]--\p{Thai}]*"
# A unit may take an ending, but not in Latin letters, and in Devanagari only one of vowel signs.
_UNIT_END = rf"(?:(?<![A-Za-z])(?![\u0915-\u0939])|{END})"
_FRACTIONS = {"½": 0.5, "¼": 0.25, "¾": 0.75}
# A long i may be written short, and a dot below left out.
_LAX = {0x093F: "[\u093f\u0940]", 0x09BF: "[\u09bf\u09c0]"}
_DOTTED = re.compile("[\u0915-\u0917\u091c\u0921\u0922\u092b]")
# A date without its year is put in a leap year.
_ANY_YEAR = 4
# Groups of digits are a telephone's if they begin as one does, or have a mobile's ten digits.
_DIALLED = regex.compile(rf"{_ALONE}[+(]?\d(?:(?:\)? |\)|-| \()?\d){{7,14}}(?!\d)")
_PHONE = re.compile(r"(?:\+|\(?0|1-?8[06]0[ -]?\d{2,4}[ -]?\d{3}).*|\d{5} ?\d{5}|\d{3}-\d{3}-\d{4}")
# What comes before these may be left out.
_SUBSCRIBER_DIGITS = 7


def any_of(words: Iterable[str]) -> str:
    """Return a pattern for the words, the longest first, in any of their usual spellings."""
    longest = sorted({folded(word) for word in words}, key=lambda word: (-len(word), word))
    written = "|".join(re.escape(word).replace(r"\ ", " ?") for word in longest)
    lax = _DOTTED.sub("\\g<0>\u093c?", written.translate(_LAX))
    return f"(?:{lax or '(?!)'})"


def compiled(pattern: str) -> regex.Pattern[str]:
    return regex.compile(f"(?V1i-f){pattern}")


def _key(text: str) -> str:
    return folded(text).replace(" ", "")


class Quantities:
    """For one language."""

    def __init__(self, words: AnswerWords, scripts: Iterable[str]) -> None:
        own = {*scripts, "Latn"}
        self._multipliers = {_key(word): value for word, value in words.multipliers.items()}
        self._values = {_key(word): v for word, v in words.numbers.items()} | self._multipliers
        self._eras = {_key(name): era for era, names in words.eras.items() for name in names}
        self._units = {
            _key(word): (kind, group)
            for kind, groups in words.units.items()
            for group in groups
            for word in group.split("|")
        }
        calendars: dict[str, Mapping[str, float]] = {
            "bikram": bikram_months()[0],
            "bengali": words.bengali_months,
            "": {**month_names()[0], **words.months},
        }
        self._months = {
            _key(name).rstrip("."): (era, int(number))
            for era, months in calendars.items()
            for name, number in months.items()
            if main_script(name) in own and name not in words.endings
        }
        spelt, times = any_of([*words.numbers, *words.multipliers]), any_of(words.multipliers)
        self._atom = compiled(f"{_DIGITS}|{spelt}")
        ending = f"(?:-?{any_of(words.endings)})?"
        whole = f"(?={ending}{END})"
        more = rf"[ -]?{times}|(?<!\d)[ -]?{spelt}|(?<!\d) {_DIGITS}(?= ?{times})"
        number = rf"(?:{_ALONE}{_DIGITS}|{START}{spelt}{whole})(?:(?:{more}){whole})*"
        to = rf"(?: ?[-–—] ?| ?{any_of(words.ranges)} ?)"
        leading = any_of(w for w, (kind, _) in self._units.items() if kind in ("money", "percent"))
        unit = any_of("|".join(chain(*words.units.values())).split("|"))
        self._qualifier = compiled(f"(?r){START}(?:{any_of(words.qualifiers)} ?){{1,2}}")
        self._qualifier_after = compiled(f"{ending} ?{any_of(words.qualifiers_after)}{END}")
        self._unit = compiled(rf" ?(?P<unit>{unit}){_UNIT_END}")
        self._number = compiled(
            rf"(?:{START}(?<!\d ?)(?P<unit>{leading}) ?)?"
            rf"(?P<n>{number})(?:%?{to}(?P<n>{number}))?(?![:/⁄]\d|\d){ending}"
            rf"(?:(?:[/.]-)?[ -]?(?P<unit>{unit}){_UNIT_END}{_REST})?{END}"
            rf"(?P<ago> ?{any_of(words.ago)}{END})?"
        )
        era = rf"(?P<era>{any_of(chain(*words.eras.values()))})"
        said, period = any_of(words.years), any_of(words.periods)
        before = rf"(?:{START}(?P<said>{said}) ?)?(?:{START}{era} ?)?"
        after = rf"(?: ?{era}(?:(?<![A-Za-z])|{END}){_REST})?"
        year = rf"{before}(?P<year>\d{{4}})(?!\d){after}"
        day = rf"(?<![\d.,:])(?P<day>\d\d?)(?!\d){ending}"
        month = rf"{START}(?P<month>{any_of(self._months)})(?:\.|{END})"
        part, time = f"{START}{any_of(words.day_parts)} ?", r"\d\d?(?:[:.]\d\d)?"
        hour = (
            rf"(?:{part})?{_ALONE}(?:{time} ?(?!{unit}){any_of(words.clock)}{END}|\d\d?:\d\d)"
            rf"|{part}{time}{any_of(words.endings)}{_REST}"
        )
        self._clock = compiled(rf"(?:(?:{part})?{_ALONE}{time}{to})?(?:{hour})(?:{to}(?:{hour}))?")
        self._helpline = compiled(
            rf"{START}{any_of(words.helplines)}\D{{0,12}}\K\d{{3,6}}(?![ ,.-]?\d)"
        )
        self._free = compiled(f"{START}{any_of(words.free)}{END}")
        self._period = compiled(
            rf"{START}{period} ?\d+|(?:{_ALONE}\d+|{START}{spelt}){ending} ?{period}{_REST}"
            rf"|{_ALONE}\d{{3}}0'?s{END}"
        )
        self._dates = [
            compiled(pattern)
            for pattern in (
                rf"(?:\d\d?{to})?{day}(?: of | ?|-){month}(?:,? ?|-){year}",
                rf"{month} {day},? {year}",
                rf"{year}(?: ?{said}\S*)? (?:{day} {month}|{month} {day})",
                rf"{_ALONE}(?P<day>\d\d?)[-/.](?P<month>\d\d?)[-/.](?P<year>\d{{4}})(?!\d){after}",
                rf"{before}{_ALONE}(?P<year>\d{{4}})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)(?!\d)",
                rf"{month},? ?{year}",
                rf"{day} ?{month}|{month} {day}",
            )
        ]
        self._year = compiled(
            rf"{before}{_ALONE}(?P<year>\d{{3,4}})(?![.,:/]?\d)"
            rf"(?:{to}(?P<last>\d{{4}}|(?<=[-–])\d\d)(?!\d))?{after}"
            rf"(?:(?={ending} ?(?P<said>{said})))?"
        )

    def find(self, sentence: str) -> list[Candidate]:
        """No two of them overlap."""
        numbers = [self._of_number(found) for found in self._number.finditer(sentence)]
        kept: list[Candidate] = []
        for new in chain(
            self._days(sentence),
            (_as_text(found, "period") for found in self._period.finditer(sentence)),
            (_as_text(found, "clock") for found in self._clock.finditer(sentence)),
            self._phones(sentence),
            (Candidate(*found.span(), "money", NOTHING) for found in self._free.finditer(sentence)),
            self._years(sentence, numbers),
            numbers,
        ):
            if all(new.end <= old.start or old.end <= new.start for old in kept):
                kept.append(new)
        return sorted(kept, key=lambda candidate: candidate.start)

    def qualified(self, candidate: Candidate, sentence: str) -> Candidate:
        """Take in words such as "more than" and "after", without which it would mislead."""
        before = self._qualifier.match(sentence, 0, candidate.start)
        after = self._qualifier_after.match(sentence, candidate.end)
        start = before.start() if before else candidate.start
        return replace(candidate, start=start, end=after.end() if after else candidate.end)

    def is_free(self, text: str) -> bool:
        """Whether it says that something costs nothing."""
        return bool(self._free.search(text))

    def unit_at(self, text: str, start: int) -> tuple[str, str]:
        """Return the kind and the name of the unit that begins there, or two empty strings."""
        found = self._unit.match(text, start)
        return self._units.get(_key(found["unit"]) if found else "", ("", ""))

    def _days(self, sentence: str) -> Iterator[Candidate]:
        for pattern in self._dates if any(map(str.isdigit, sentence)) else ():
            for found in pattern.finditer(sentence):
                if found["month"] not in ("may", "march"):  # The verbs.
                    yield self._of_date(found)

    def _phones(self, sentence: str) -> Iterator[Candidate]:
        """A short number is known only by a word such as "helpline" before it."""
        for found in _DIALLED.finditer(sentence):
            if _PHONE.fullmatch(folded(found[0])):
                digits = re.sub(r"\D", "", folded(found[0]))
                yield Candidate(*found.span(), "phone", digits[-_SUBSCRIBER_DIGITS:])
        yield from (_as_text(found, "phone") for found in self._helpline.finditer(sentence))

    def _years(self, sentence: str, numbers: list[Candidate]) -> Iterator[Candidate]:
        for found in self._year.finditer(sentence):
            at = found.start("year")
            is_measure = any(n.unit and n.start <= at < n.end for n in numbers)
            if found["era"] or (found["said"] and 1000 <= int(found["year"]) < 2700):
                yield self._of_date(found)
            elif 1000 <= int(found["year"]) < 2700 and not is_measure:
                yield replace(self._of_date(found), is_bare_year=True)

    def _of_date(self, found: regex.Match[str]) -> Candidate:
        parts = found.groupdict()
        year, day = int(parts.get("year") or _ANY_YEAR), int(parts.get("day") or 0)
        era, written = self._eras.get(_key(parts.get("era") or ""), ""), parts.get("month") or "0"
        if written.isdigit():
            calendar, month = era, int(written)
            month, day = (day, month) if month > 12 else (month, day)
        else:
            calendar, month = self._months.get(_key(written), ("", 0))
        if not era and not calendar and written.isdigit() and is_plainly_bikram(year):
            calendar = "bikram"
        with suppress(ValueError):
            first, last = days_of(era or calendar, year, month, day, own_month=bool(calendar))
            if not parts.get("last"):
                return Candidate(*found.span(), "date", (first, last))
        return _as_text(found, "date")

    def _of_number(self, found: regex.Match[str]) -> Candidate:
        values = [self._value(number) for number in found.captures("n")]
        kind, unit = self._units.get(_key(found["unit"] or ""), ("number", ""))
        if found["ago"] and kind == "duration":
            return replace(_as_text(found, "date"), unit=unit)
        is_in_words = not any(map(str.isdigit, found[0]))
        return Candidate(*found.span(), kind, (values[0], values[-1]), unit, is_in_words)

    def _value(self, number: str) -> float:
        parts: list[float] = []
        for atom in map(_key, self._atom.findall(number)):
            if times := self._multipliers.get(atom):
                smaller = 0.0
                while parts and parts[-1] < times:
                    smaller += parts.pop()
                parts.append((smaller or 1) * times)
            elif atom[0].isdigit():
                whole = float(atom.rstrip("½¼¾").replace(",", ""))
                parts.append(whole + _FRACTIONS.get(atom[-1], 0))
            else:
                parts.append(self._values.get(atom, 0))
        return round(sum(parts), 6)


def _as_text(found: regex.Match[str], kind: str) -> Candidate:
    return Candidate(*found.span(), kind, _key(found[0]).replace("–", "-"))
