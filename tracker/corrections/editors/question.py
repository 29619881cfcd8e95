"""Corrections of whether a query is a question, and of the kind of answer that it wants."""

from dataclasses import replace

from anvesh.errors import AnveshError
from anvesh.languages.questions import AnswerKind
from query.context import Context
from query.state import Question, State
from tracker.corrections.editors.editor import Control

_NONE = "none"


def show_question(state: State) -> str:
    return state.question.kind.value if state.question else _NONE


def explain_question(state: State) -> str:
    question = state.question
    told = [f"“{word}”" for word in (question.asking, question.noun) if word] if question else []
    source = f"It asks with {' and '.join(told)}. " if told else ""
    return f"{source}A question’s snippets are the passages most likely to answer it."


def question_controls(state: State, context: Context) -> list[Control]:
    options = {_NONE: "Not a question"} | {kind.value: kind.title() for kind in AnswerKind}
    return [Control("kind", show_question(state), "Answer wanted", options)]


def reduce_question(text: str, state: State) -> str:
    if (kind := text.strip().lower()) not in (_NONE, *AnswerKind):
        raise AnveshError(f"Write one of {', '.join(AnswerKind)}, or {_NONE} for no question.")
    return kind


def read_question(text: str, state: State, context: Context) -> Question | None:
    if (name := reduce_question(text, state)) == _NONE:
        return None
    kind = AnswerKind(name)
    return replace(state.question, kind=kind) if state.question else Question(kind)
