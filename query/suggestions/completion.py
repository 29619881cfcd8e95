"""Completes the word that a reader is typing."""

import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache

import regex

from anvesh.languages.scripts import UNSPACED, main_script
from anvesh.languages.text import clean, cut, syllables, words
from indexer.solr.client.query_syntax import all_of, any_of, phrase
from query.context import Context
from query.request import MAX_CHARACTERS
from query.spelling import frequencies, vocabulary

MAX_COMPLETIONS = 8

# In a script without spaces, the last word is looked for in this many syllables.
_LONGEST_WORD_SYLLABLES = 8
# So many of the words before it must be in a page with the completed word.
_MOST_WORDS = 5
_OPERATORS = regex.compile(r'(?<!\S)(?:-"[^"]*"|(?:-|site:|filetype:)\S+)', regex.IGNORECASE)


def complete(typed: str, context: Context, ui: str | None = None) -> list[str]:
    """Return whole queries that go on from `typed`, each with a page that has all its words.

    Words that follow the word before in some page come first, then those of the query's language,
    or else of the reader's language `ui`, and then the commonest.
    """
    text = clean(typed) if len(typed) <= MAX_CHARACTERS else ""
    last = "".join(words(text)[-1:])
    if not last or not text.endswith(last) or typed[-1].isspace():
        return []
    if _OPERATORS.match(text.split()[-1]):
        return []
    for beginning in _beginnings(last):
        if found := _candidates(beginning.lower(), context):
            head = text.removesuffix(beginning)
            if best := _ranked(found, head, ui, context):
                return [head + word for word in best[:MAX_COMPLETIONS]]
    return []


def _ranked(found: Sequence[str], head: str, ui: str | None, context: Context) -> list[str]:
    before = cut(_OPERATORS.sub("", head))[-_MOST_WORDS:]
    company = vocabulary.with_all(vocabulary.content_words(before, context), context)
    lang = frequencies.language_beside(found[0], before, context) or ui
    together = {word: all_of([vocabulary.as_spelt(word), company]) for word in found}
    follows = {word: _following(before, word, context) for word in found}
    counts = vocabulary.page_counts(context.core, [*together.values(), *follows.values()])

    def merit(word: str) -> tuple[bool, bool, int]:
        is_own = bool(
            lang and lang in context.packs and frequencies.pages_with(word, lang, context)
        )
        return bool(counts[follows[word]]), is_own, counts[follows[word]] + counts[together[word]]

    possible = sorted(word for word in together if counts[together[word]])
    return sorted(possible, key=merit, reverse=True)


def _following(before: Sequence[str], word: str, context: Context) -> str:
    """Match the pages in which the word follows the last one, which may lack its accents."""
    if not before or not (langs := vocabulary.held_languages(word, context)):
        return ""
    text = f"{before[-1]} {word}"
    clauses = [vocabulary.in_order(text, langs[0], context)]
    for lang in langs:
        if context.packs[lang].loose == "accents" and before[-1].isascii():
            loose = [p for token in context.analyser.tokens(text, lang) for p in token.loose]
            clauses.append(phrase(f"loose_{lang}", loose))
    return any_of(clauses)


def _beginnings(last: str) -> Iterator[str]:
    """Yield what may be the last word so far, longest first. None starts inside a syllable."""
    if main_script(last) in UNSPACED:
        pieces = syllables(last)[-_LONGEST_WORD_SYLLABLES:]
        yield from ("".join(pieces[start:]) for start in range(len(pieces)))
    else:
        yield last


def _candidates(beginning: str, context: Context) -> list[str]:
    found = vocabulary.beginning_with(context.core, beginning)
    held = (context.packs[lang] for lang in context.pages_by_language if lang in context.packs)
    if regex.fullmatch("[a-z]+", beginning) and any(pack.loose == "accents" for pack in held):
        plain = regex.split("[adeiouy]", beginning)[0]  # These letters take no accent.
        pattern = "".join(f"[{_accented(letter)}]" for letter in beginning)
        found += vocabulary.beginning_with(context.core, plain, f"{pattern}.*")
    return found


@cache
def _accented(letter: str) -> str:
    """Return a Latin letter in all of its forms."""
    letters = map(chr, (*range(0x61, 0x250), *range(0x1E00, 0x1F00)))
    forms = (form for form in letters if unicodedata.normalize("NFD", form)[0] == letter)
    return "".join(forms) + ("đ" if letter == "d" else "")
