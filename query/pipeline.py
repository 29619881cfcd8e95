"""Runs the stages, records each one's output, and lets a caller replace any."""

import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from anvesh.errors import AnveshError
from query.context import Context
from query.request import Request
from query.stages import STAGES
from query.state import State

# By stage name: a function from the state that the stage left to the output to use instead.
Corrections = Mapping[str, Callable[[State, Context], object]]


@dataclass(frozen=True, slots=True)
class Step:
    stage: str
    output: Any
    seconds: float
    corrected: bool


@dataclass(frozen=True, slots=True)
class Trace:
    steps: tuple[Step, ...]
    state: State


def run_pipeline(
    request: Request, context: Context, corrections: Corrections | None = None
) -> Trace:
    corrections = corrections or {}
    if unknown := corrections.keys() - {stage.name for stage in STAGES}:
        raise AnveshError(f"There is no stage called {', '.join(sorted(unknown))}.")
    state, steps = State(request), []
    for stage in STAGES:
        started, corrected = time.perf_counter(), stage.name in corrections
        for run in (stage.run, *([corrections[stage.name]] if corrected else ())):
            output: Any = run(state, context)
            state = replace(state, **{stage.writes: output})
        steps.append(Step(stage.name, output, time.perf_counter() - started, corrected))
    return Trace(tuple(steps), state)
