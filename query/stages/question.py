"""Tells whether the query is a question, and what kind of answer it wants."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from anvesh.languages.pack import Pack
from anvesh.languages.questions import WHAT, WHICH, AnswerKind
from indexer.solr.analysis import Token
from query.context import Context
from query.request import MAX_WORDS
from query.state import Question, State

_QUESTION_MARKS = ("?", "؟", "？")
# "What is" and up to so many words ask for a definition.
_DEFINED_WORDS = 2
# A head noun is at most the last of so many words.
_HEAD_WORDS = 3


class _Asking(NamedTuple):
    label: str
    start: int
    end: int


def run(state: State, context: Context) -> Question | None:
    text = state.parsed.text
    for lang in state.languages:
        if pack := context.packs.get(lang):
            tokens = context.analyser.tokens(text, lang)[:MAX_WORDS]
            if question := _question(tokens, text, pack):
                return question
    return Question(AnswerKind.OTHER) if text.endswith(_QUESTION_MARKS) else None


def _question(tokens: Sequence[Token], text: str, pack: Pack) -> Question | None:
    if not (found := list(_askings(tokens, text, pack))):
        return None
    label, start, end = _chosen(found, tokens, text)
    content = [
        n
        for n, token in enumerate(tokens)
        if not start <= n < end and pack.is_content_word(token.normal)
    ]
    if not content:
        return None
    after, before = [n for n in content if n >= end], [n for n in content if n < start]
    asking = " ".join(token.text for token in tokens[start:end])
    if label not in (WHICH, WHAT):
        counted = tokens[end].text if label == AnswerKind.NUMBER and end in after else ""
        return Question(AnswerKind(label), asking, start, counted)
    # "Which year", Thai "ปีใด" (year which), and then "which German city".
    second = [n for n in after[1:2] if n == end + 1]
    # "What is the minimum age": the last word of the first run.
    last = [n for n in after[:_HEAD_WORDS] if n + 1 not in after and n - after[0] == after.index(n)]
    forms = [token.normal for token in tokens], [token.stem for token in tokens]
    for head in (*after[:1], *before[-1:], *second, *last):
        # A noun of two words may end at the head: Vietnamese "thành phố nào" (city which).
        for first, words in product(range(max(head - 1, 0), head + 1), forms):
            if (noun := pack.questions.nouns.at(words, first)) and noun[1] > head:
                written = " ".join(token.text for token in tokens[first : noun[1]])
                return Question(AnswerKind(noun[0]), asking, start, written)
    is_short = label == WHAT and len(content) <= _DEFINED_WORDS
    return Question(AnswerKind.DEFINITION if is_short else AnswerKind.OTHER, asking, start)


def _askings(tokens: Sequence[Token], text: str, pack: Pack) -> Iterator[_Asking]:
    words, end = [token.normal for token in tokens], 0
    for start, token in enumerate(tokens):
        if start >= end and (found := pack.questions.asking.at(words, start)):
            is_acronym = len(token.text) > 1 and token.text.isupper() and not text.isupper()
            if not is_acronym:
                label, end = found
                yield _Asking(label, start, end)


def _chosen(found: Sequence[_Asking], tokens: Sequence[Token], text: str) -> _Asking:
    """One that opens the query, unless that is a clause: "When the war ended, who ruled?"."""
    first, last = found[0], found[-1]
    opens_a_clause = "," in text[: text.rfind(tokens[last.start].text)]
    is_clause = opens_a_clause and first.label == AnswerKind.TIME
    return first if first.start <= 1 and not is_clause else last
