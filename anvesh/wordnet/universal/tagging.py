"""Cuts English into sentences of content words, each with its part of speech and its senses."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

import regex

from anvesh.wordnet.lookup.synsets import MatchKind, Sense
from anvesh.wordnet.model import Pos

_TOKEN = regex.compile(r"\p{L}+(?:-\p{L}+)*|['’]\p{L}+|\d[\d.,]*|\S")
_SENTENCE = regex.compile(r"(?<=[.!?])\s+|\n\s*\n")
_POS = {"NN": Pos.NOUN, "VB": Pos.VERB, "JJ": Pos.ADJECTIVE, "RB": Pos.ADVERB}
_GRAMMAR_WORDS = regex.compile(
    r"(?i)be|am|is|are|was|were|been|being|has|have|had|having|do|does|did|not|n|also|only|so|too|then|there|"
    r"such|other|more|most|as|own|many|much|several|few|['’].*"
)
_BEFORE_A_NOUN = ("DT", "JJ", "PRP$", "POS", "CD")
_LISTING, _NO_NOUN = (",", "CC"), ("DT", ".")
_TAKES_INFINITIVE = regex.compile(
    r"(?i)(want|hop|plan|decid|tr[yi]|cho+s|agree|refus|need|fail|learn|beg[iau]n|start|continu|"
    r"wish|promis|intend|expect|manag)(e|s|es|n?ed|d|n?ing|en|t)?|able|how|order"
)

LookUp = Callable[[Iterable[str]], Mapping[str, Sequence[Sense]]]


@dataclass(frozen=True, slots=True)
class Token:
    text: str
    pos: Pos
    senses: tuple[Sense, ...]


def tagged_sentences(text: str, look_up: LookUp) -> Iterator[list[Token]]:
    """Tags come from Brill's lexicon, and are corrected by their neighbours and by the wordnet."""
    from textblob.en import parser  # Slow to import.

    sentences = [words for part in _SENTENCE.split(text) if (words := _TOKEN.findall(part))]
    pairs = (f"{a} {b}" for words in sentences for a, b in pairwise(words))
    found = look_up({*(word for words in sentences for word in words), *pairs})
    senses = {w: [s for s in own if s.synset.pos is not Pos.OTHER] for w, own in found.items()}
    for words in sentences:
        first = words[0].lower() if _of(senses[words[0]], words[0].lower()) else words[0]
        spelt = [first, *words[1:]]
        tags = [tag for _, tag in parser.find_tags(spelt)]
        for place, word in enumerate(words):
            tags[place] = _corrected(tags, place, spelt, {s.synset.pos for s in senses[word]})
        yield list(_tokens(words, spelt, tags, senses))


def _corrected(tags: list[str], place: int, words: list[str], possible: set[Pos]) -> str:
    word, earlier = words[place], words[place - 2] if place > 1 else ""
    tag, before = tags[place], tags[place - 1] if place else ""
    after = tags[place + 1] if place + 1 < len(tags) else "."
    if tag[:2] not in _POS or _GRAMMAR_WORDS.fullmatch(word):
        return tag
    # An adverb stands between a verb and its subject, as in "prices often fall".
    past_adverbs = next((other for other in reversed(tags[:place]) if other != "RB"), "")
    is_last_of_phrase = before in ("DT", "PRP$") and not after.startswith(("NN", "JJ", "VBN", "CD"))
    if Pos.VERB in possible and tag in ("NN", "NNS", "JJ"):
        has_verb = any(other in ("VBZ", "VBP", "VBD", "MD") for other in tags)
        agrees = (past_adverbs, tag) in (("NNS", "NN"), ("NN", "NNS"))
        takes_object = after in ("DT", "PRP$", "PRP")
        if (
            past_adverbs in ("MD", "PRP")
            or (before == "TO" and tag == "NN" and _TAKES_INFINITIVE.fullmatch(earlier))
            or (before in ("TO", "CC", "WDT") and takes_object)
            or (agrees and (takes_object or before == "RB" or not has_verb))
        ):
            return "VBP"
    if tag in ("JJ", "RB") and is_last_of_phrase and Pos.NOUN in possible and after not in _LISTING:
        return "NN"
    if tag == "JJ" and Pos.ADVERB in possible and before.startswith("NN") and after in _NO_NOUN:
        return "RB"
    if tag.startswith("VB") and before in (*_BEFORE_A_NOUN, "IN"):
        if tag in ("VBN", "VBD", "VBG") and after.startswith("NN") and before != "IN":
            return "JJ" if Pos.ADJECTIVE in possible else tag
        if Pos.NOUN in possible and (before != "IN" or tag != "VBG"):
            return "NN"
    return tag


def _tokens(
    words: list[str], spelt: list[str], tags: list[str], senses: Mapping[str, Sequence[Sense]]
) -> Iterator[Token]:
    place = 0
    while place < len(words):
        pair, pos = " ".join(words[place : place + 2]), _POS.get(tags[place][:2])
        is_compound = (
            " " in pair and tags[place][:2] in ("NN", "JJ") and tags[place + 1].startswith("NN")
        )
        if is_compound and (
            found := _of(senses[pair], " ".join(spelt[place : place + 2]), Pos.NOUN)
        ):
            yield Token(pair, Pos.NOUN, found)
            place += 1
        elif pos and not _GRAMMAR_WORDS.fullmatch(words[place]):
            own = senses[words[place]]
            # The tagger takes any word that it does not know for a noun.
            found = _of(own, spelt[place], pos) or _of(
                own, spelt[place], own[0].synset.pos if own else pos
            )
            if found:
                yield Token(words[place], found[0].synset.pos, _by_form(found, tags[place]))
        place += 1


def _of(senses: Sequence[Sense], written: str, pos: Pos | None = None) -> tuple[Sense, ...]:
    """A lower-case word is no proper noun; a capitalised one is, if it has such a sense."""
    fitting = [sense for sense in senses if pos in (None, sense.synset.pos)]
    alike = [sense for sense in fitting if sense.word[0].isupper() == written[0].isupper()]
    return tuple(alike or (fitting if written[0].isupper() else ()))


def _by_form(senses: tuple[Sense, ...], tag: str) -> tuple[Sense, ...]:
    """ "Fields" is listed, but tagged as a plural it is the word "field"."""
    inflected = tuple(sense for sense in senses if sense.fit is MatchKind.INFLECTED)
    same = tuple(sense for sense in senses if sense.fit is MatchKind.SAME)
    return (
        (inflected or same)
        if tag in ("NNS", "VBD", "VBN", "VBG", "VBZ", "JJR", "JJS")
        else (same or inflected)
    )
