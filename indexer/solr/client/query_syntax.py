"""Writes Lucene query syntax. Every term is quoted, so a user's text is never syntax.

An empty string stands for no clause, and drops out of whatever it is put in.
"""

import re
from collections.abc import Iterable, Sequence

EVERYTHING, NOTHING = "*:*", 'id:""'

# Solr's tokenizer cuts at spaces, and after 255 UTF-16 units. A character takes up to two.
_ONE_TOKEN = re.compile(r"\S{1,127}")


def term(field: str, text: str) -> str:
    escaped = text.replace("\\", "\\\\").replace('"', '\\"')
    return f'{field}:"{escaped}"' if text else ""


def starting(field: str, prefix: str) -> str:
    """Match a string field by its beginning, which has no backslash and no quotation mark."""
    return f'{field}:["{prefix}" TO "{prefix}\U0010ffff"]'


def phrase(field: str, terms: Sequence[str], slop: int = 0) -> str:
    return term(field, " ".join(terms)) + (f"~{slop}" if slop and len(terms) > 1 else "")


def any_term(field: str, texts: Iterable[str]) -> str:
    quoted = [term("", text)[1:] for text in dict.fromkeys(texts) if text]
    return f"{field}:{any_of(quoted)}" if quoted else ""


def is_one_token(text: str) -> bool:
    """Solr takes any other text for a phrase, and fails on that in a field without positions."""
    return bool(_ONE_TOKEN.fullmatch(text))


def any_token(field: str, texts: Iterable[str]) -> str:
    """For a text field without positions. A normalised word may have spaces, as U+FDFA has."""
    return any_term(field, filter(is_one_token, texts))


def any_of(clauses: Iterable[str]) -> str:
    """Match any of the clauses, and add up their scores."""
    kept = list(dict.fromkeys(filter(None, clauses)))
    return f"({' '.join(kept)})" if len(kept) > 1 else "".join(kept)


def best_of(clauses: Iterable[str], tie: float = 0.1) -> str:
    """Match any of the clauses. The best gives the score, and the others add `tie` of theirs."""
    kept = list(dict.fromkeys(filter(None, clauses)))
    return _nested(f"maxscore tie={tie}", v=" ".join(kept)) if len(kept) > 1 else "".join(kept)


def at_least(count: int, clauses: Sequence[str]) -> str:
    """Match `count` or more of the clauses, and add up their scores."""
    kept = list(dict.fromkeys(filter(None, clauses)))
    if count >= len(kept):
        return all_of(kept)
    return any_of(kept) if count <= 1 else _nested(f"bool mm={count}", should=kept)


def _nested(parser: str, **values: str | Sequence[str]) -> str:
    """Write a clause for another of Solr's query parsers."""
    quoted = (
        f"{name}='{_in_single_quotes(text)}'"
        for name, given in values.items()
        for text in ([given] if isinstance(given, str) else given)
    )
    return f"({{!{parser} {' '.join(quoted)}}})"


def _in_single_quotes(text: str) -> str:
    return text.replace("\\", "\\\\").replace("'", "\\'")


def all_of(clauses: Iterable[str]) -> str:
    kept = list(dict.fromkeys(filter(None, clauses)))
    return f"(+{' +'.join(kept)})" if len(kept) > 1 else "".join(kept)


def none_of(clause: str) -> str:
    return f"({EVERYTHING} -{clause})" if clause else ""


def count_clauses(query: str) -> int:
    """Return an upper bound on Lucene's clause count: one for each term or phrase, at any depth."""
    return query.count('"') // 2


def boosted(clause: str, boost: float) -> str:
    """For evidence, which is left out if it counts for nothing."""
    return weighted(f"({clause})" if boost != 1 else clause, boost) if clause and boost > 0 else ""


def weighted(clause: str, boost: float) -> str:
    """`clause` is one term, phrase or bracket. It still matches if `boost` is 0."""
    return clause if boost == 1 or not clause else f"{clause}^{_fixed(boost)}"


def constant(clause: str, score: float) -> str:
    return clause and f"{clause}^={_fixed(score)}"


def _fixed(number: float) -> str:
    """The parser reads no exponents."""
    return f"{number:.4f}".rstrip("0").rstrip(".")
