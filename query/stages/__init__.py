"""The stages of the query pipeline, one module each, in the order in which they run.

The `State` of a query enters each stage, with a `Context` that holds the index and the packs. The
value of one more field of the state leaves. The last two are the results and the short answer.
"""

from collections.abc import Callable
from dataclasses import dataclass

from query.context import Context
from query.stages import (
    answer,
    boosts,
    entities,
    expand,
    formulate,
    identify,
    multiwords,
    normalise,
    overriding,
    pin,
    question,
    require,
    retrieve,
    semantic,
    senses,
    stem,
    stopwords,
)
from query.state import State


@dataclass(frozen=True, slots=True)
class Stage:
    """`run` reads the state so far, and returns the value of the field called `writes`."""

    name: str
    writes: str
    run: Callable[[State, Context], object]


STAGES = (
    Stage("normalise", "written", normalise.run),
    Stage("transliterate", "parsed", overriding.transliterated),
    Stage("spell", "parsed", overriding.spelt),
    Stage("identify", "languages", identify.run),
    Stage("question", "question", question.run),
    Stage("stopwords", "words", stopwords.run),
    Stage("stem", "terms", stem.run),
    Stage("entities", "entities", entities.run),
    Stage("multiwords", "multiwords", multiwords.run),
    Stage("senses", "meanings", senses.run),
    Stage("expand", "expansions", expand.run),
    Stage("boosts", "boosts", boosts.run),
    Stage("translate", "translations", overriding.translated),
    Stage("require", "keywords", require.run),
    Stage("formulate", "lexical_query", formulate.run),
    Stage("semantic", "solr_query", semantic.run),
    Stage("pin", "pinned", pin.run),
    Stage("retrieve", "results", retrieve.run),
    Stage("answer", "answer", answer.run),
)
