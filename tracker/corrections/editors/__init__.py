"""One editor for each stage of the query pipeline.

A stage's output leaves as a line of text, and the assessor's correction of that line enters. It is
stored as text and parsed again at each search, so it outlasts a rebuilt index. Corrections of the
word stages are for the likeliest language.
"""

from collections.abc import Mapping, MutableMapping
from functools import partial

from pydantic import ValidationError

from anvesh.boosts import Boosts
from anvesh.errors import AnveshError, UnavailableError
from query.context import Context
from query.pipeline import Corrections
from query.stages import STAGES
from query.state import State
from tracker.corrections.editors import (
    cross_language,
    keywords,
    phrases,
    question,
    retrieval,
    spelling,
    words,
)
from tracker.corrections.editors.editor import Editor, assignments, listed


def as_corrections(
    texts: Mapping[str, str], faults: MutableMapping[str, str] | None = None
) -> Corrections:
    """A correction that cannot be read is skipped, and why is put in `faults` under its stage.

    One that was stored may have become so by a change to the packs, or to an earlier stage.
    """
    writes = {stage.name: stage.writes for stage in STAGES}

    def read(stage: str, state: State, context: Context) -> object:
        try:
            return EDITORS[stage].read(texts[stage], state, context)
        except UnavailableError:
            raise
        except AnveshError as fault:
            if faults is not None:
                faults[stage] = str(fault)
            return getattr(state, writes[stage])

    return {stage: partial(read, stage) for stage in texts}


def _read_boosts(text: str, state: State, context: Context | None = None) -> Boosts:
    try:
        return state.boosts.but(assignments(text))
    except ValidationError as error:
        raise AnveshError.invalid("Boosts", error) from None


def _reduce_boosts(text: str, state: State) -> str:
    changed = _read_boosts(text, state)
    return " ".join(
        f"{name}={value:g}" for name, value in changed if value != getattr(state.boosts, name)
    )


def _list_editor(field: str, title: str, what: str) -> Editor:
    return Editor(
        title,
        "one; another",
        lambda state: "; ".join(found.text for found in getattr(state, field).get(state.lang, ())),
        partial(phrases.read_phrases, field),
        explain=partial(phrases.explain_phrases, what),
    )


EDITORS = {
    "normalise": Editor(
        "Normalise", "The query, with its operators.", words.show_parsed, words.read_parsed
    ),
    "transliterate": Editor(
        "Latin letters",
        "typed=word or typed=typed",
        cross_language.show_transliterations,
        cross_language.read_transliterations,
        cross_language.reduce_transliterations,
        explain=lambda _: "The word of another script that each stands for, if any.",
        controls=cross_language.transliteration_controls,
        compose=cross_language.compose_transliterations,
    ),
    "spell": Editor(
        "Spelling",
        "typed = meant; typed = meant",
        spelling.show_spelling,
        spelling.read_spelling,
        spelling.reduce_spelling,
        explain=lambda _: "What was meant, if a word is mistyped.",
        controls=spelling.spelling_controls,
        compose=listed,
    ),
    "identify": Editor(
        "Language",
        "Tags, the likeliest first.",
        lambda state: " ".join(state.languages),
        words.read_languages,
        explain=lambda state: f"Tags, the likeliest first. The stages below show {state.lang}.",
    ),
    "question": Editor(
        "Question",
        "The kind of answer, such as time, or none.",
        question.show_question,
        question.read_question,
        question.reduce_question,
        explain=question.explain_question,
        controls=question.question_controls,
        compose=lambda values: values.get("kind", ""),
    ),
    "stopwords": Editor(
        "Words kept",
        "word word=light word=negation word=full",
        words.show_words,
        words.read_words,
        words.reduce_words,
        explain=lambda _: "A page need not have a light word or a negation. They help to rank.",
        controls=words.word_controls,
        compose=words.compose_words,
    ),
    "stem": Editor(
        "Stem",
        "One stem for each word that was kept.",
        lambda state: " ".join(found.stem for found in state.terms[state.lang]),
        words.read_stems,
        words.reduce_stems,
        is_by_name=True,
        explain=words.explain_stems,
    ),
    "entities": _list_editor("entities", "Entities", "Names"),
    "multiwords": _list_editor("multiwords", "Multi-words", "Fixed expressions"),
    "senses": Editor(
        "Senses",
        "word=concept, or word=none",
        phrases.show_senses,
        phrases.read_senses,
        phrases.reduce_senses,
        is_by_name=True,
    ),
    "expand": Editor(
        "Expand",
        "word = synonym",
        phrases.show_expansions,
        phrases.read_expansions,
        phrases.check_expansions,
        explain=lambda _: "Each word’s synonyms, with commas between them.",
        controls=phrases.expansion_controls,
        compose=listed,
    ),
    "boosts": Editor(
        "Boosts",
        "name=number",
        lambda state: " ".join(f"{name}={value:g}" for name, value in state.boosts),
        _read_boosts,
        _reduce_boosts,
        is_by_name=True,
    ),
    "translate": Editor(
        "Translate",
        "word = en:one, en:another",
        cross_language.show_translations,
        cross_language.read_translations,
        cross_language.reduce_translations,
        explain=cross_language.explain_translations,
        controls=cross_language.translation_controls,
        compose=cross_language.compose_translations,
    ),
    "require": Editor(
        "Keywords",
        "word=required or word=optional",
        keywords.show_keywords,
        keywords.read_keywords,
        keywords.reduce_keywords,
        explain=lambda _: "A page has a keyword if it has any of its variants.",
        controls=keywords.keyword_controls,
    ),
    "retrieve": Editor(
        "Retrieve",
        "relax=never, relax=always, edition=mr",
        retrieval.show_retrieval,
        retrieval.read_retrieval,
        retrieval.reduce_retrieval,
        is_by_name=True,
        explain=retrieval.describe_retrieval,
        controls=retrieval.retrieval_controls,
    ),
}
