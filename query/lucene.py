"""Writes Lucene query syntax. Every term is quoted, so a reader's text is never syntax."""

from collections.abc import Iterable


def quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def term(field: str, text: str) -> str:
    return f"{field}:{quoted(text)}"


def any_term(field: str, texts: Iterable[str]) -> str:
    terms = " ".join(map(quoted, texts))
    return f"{field}:({terms})" if terms else ""


def any_of(clauses: Iterable[str]) -> str:
    """Match any of the clauses that are not empty, and add up their scores."""
    kept = [clause for clause in clauses if clause]
    return f"({' '.join(kept)})" if kept else ""


def boosted(clause: str, boost: float) -> str:
    if not clause or boost <= 0:
        return ""
    # In fixed notation: the parser does not read exponents.
    return clause if boost == 1 else f"{clause}^{f'{boost:.4f}'.rstrip('0').rstrip('.')}"
