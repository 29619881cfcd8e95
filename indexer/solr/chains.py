"""Turns a language pack into analysis chains, made of stock Lucene filters alone."""

from collections.abc import Iterator
from dataclasses import dataclass

from anvesh.languages.pack import Pack
from anvesh.languages.spelling import Spelling

GRAM_SIZE = 4
WORD_END = "_"
# The last step of normalisation. Solr's field analysis is read at this filter to get whole words.
NORMALISED_AT = "LengthFilter"


@dataclass(frozen=True, slots=True)
class Step:
    """One element of an analyser: a `charFilter`, a `tokenizer` or a `filter`."""

    kind: str
    attributes: dict[str, str]


def _filter(name: str, **attributes: str) -> Step:
    return Step("filter", {"name": name, **attributes})


def _replace(pattern: str, replacement: str, kind: str = "filter") -> Step:
    return Step(kind, {"name": "patternReplace", "pattern": pattern, "replacement": replacement})


def normalising(spelling: Spelling) -> Iterator[Step]:
    """Cut text into words, and give each word one spelling."""
    for repair in spelling.repairs:
        yield _replace(repair.find, repair.put, "charFilter")
    yield Step("tokenizer", {"name": "icu"})
    # First, because it needs the joiners to compose Malayalam chillus and Bengali khanda ta.
    yield _filter("indicNormalization")
    # Folds case and drops joiners. Before the tokenizer it would split Thai and Lao sara am.
    yield _filter("icuNormalizer2", form="nfkc_cf")
    yield _filter("decimalDigit")
    for rule in spelling.spellings:
        if rule.decomposed:
            yield _filter("icuNormalizer2", form="nfc", mode="decompose")
        yield _replace(rule.find, rule.put)
        if rule.decomposed:
            yield _filter("icuNormalizer2", form="nfc")
    yield _filter("length", min="1", max="255")


def stemming(pack: Pack) -> Iterator[Step]:
    yield from normalising(pack.spelling)
    yield from (Step("filter", attributes) for attributes in pack.stock_filters)


def gramming(spelling: Spelling) -> Iterator[Step]:
    """Cut each word, with its ends marked, into overlapping runs of four characters."""
    yield from normalising(spelling)
    yield _replace("^.+$", f"{WORD_END}$0{WORD_END}")
    yield _filter("nGram", minGramSize=str(GRAM_SIZE), maxGramSize=str(GRAM_SIZE))


def grams_of(word: str) -> list[str]:
    """Return the terms that `gramming` makes of one normalised word."""
    marked = f"{WORD_END}{word}{WORD_END}"
    return [marked[start : start + GRAM_SIZE] for start in range(len(marked) - GRAM_SIZE + 1)]
