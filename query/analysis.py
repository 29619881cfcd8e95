"""Asks Solr how it would index a text, so that no second stemmer can disagree with the first."""

from functools import lru_cache
from typing import Any

from indexer.solr.chains import NORMALISED_AT
from indexer.solr.core import Core
from query.state import Word


class Analyser:
    """The analysis of one core. A core's chains never change, so answers are kept."""

    def __init__(self, core: Core) -> None:
        self._core = core
        self._cached = lru_cache(maxsize=20_000)(self._ask)

    def words(self, text: str, lang: str) -> tuple[Word, ...]:
        return self._cached(text, f"content_{lang}") if text.strip() else ()

    def _ask(self, text: str, field: str) -> tuple[Word, ...]:
        parameters = {"analysis.fieldname": field, "analysis.fieldvalue": text}
        analysis = self._core.ask("analysis/field", parameters)["analysis"]
        steps: list[Any] = analysis["field_names"][field]["index"]  # A name, its output, and so on.
        normalised = next(
            steps[n + 1] for n in range(0, len(steps), 2) if steps[n].endswith(NORMALISED_AT)
        )
        stems = {token["position"]: token["text"] for token in steps[-1]}
        units = text.encode("utf-16-le")  # Java counts offsets in UTF-16.
        return tuple(
            Word(
                typed=units[2 * token["start"] : 2 * token["end"]].decode("utf-16-le", "ignore"),
                normal=token["text"],
                stem=stems.get(token["position"], token["text"]),
            )
            for token in normalised
        )
