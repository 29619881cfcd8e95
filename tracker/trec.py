"""TREC's formats for runs and for relevance judgements."""

import csv
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from urllib.parse import quote

from anvesh.errors import AnveshError
from anvesh.files.lines import read_entries
from query.results import Hit

# Grades by query id, then by document id.
Qrels = Mapping[str, Mapping[str, int]]

_GRADE = re.compile(r"[+-]?\d{1,4}(?=(?:[.,]0*)?$)")


def trec_id(name: str) -> str:
    """Percent-encode white space, which parts the columns."""
    return re.sub(r"\s", lambda space: quote(space[0]), name)


def ranked_scores(hits: Sequence[Hit]) -> dict[str, float]:
    """Return scores that fall strictly, because TREC tools sort by score and ignore the ranks."""
    scores: dict[str, float] = {}
    previous = float("inf")
    for hit in hits:
        previous = scores[trec_id(hit.id)] = round(min(hit.score, previous - 1e-4), 4)
    return scores


def run_lines(topic_id: str, hits: Sequence[Hit]) -> Iterator[str]:
    for rank, (name, score) in enumerate(ranked_scores(hits).items(), 1):
        yield f"{trec_id(topic_id)} Q0 {name} {rank} {score:.4f} anvesh"


def read_qrels(path: Path) -> Qrels:
    """Read `query 0 document grade`, or the same without the 0, with or without headings."""
    qrels: dict[str, dict[str, int]] = {}
    for number, entry in read_entries(path):
        cells = _cells(entry)
        grade = _GRADE.match(cells[-1]) if len(cells) in (3, 4) else None
        if grade:
            qrels.setdefault(trec_id(cells[0]), {})[trec_id(cells[-2])] = int(grade[0])
        elif cells and (qrels or (len(cells) == 4 and cells[1] in ("0", "Q0"))):
            raise AnveshError(
                f"{path} line {number}: expected a query id, 0, a document id and a whole number."
            )
    if not qrels:
        raise AnveshError(f'{path} holds no judgements. Write each as "query 0 document grade".')
    return qrels


def _cells(entry: str) -> list[str]:
    for separator in "\t ;,":
        written = " ".join(entry.split()) if separator == " " else entry
        row = next(csv.reader([written], delimiter=separator, skipinitialspace=True))
        cells = [cell.strip() for cell in row if cell.strip()]
        if len(cells) in (3, 4) and not cells[0].endswith((",", ";")):
            return cells
    return entry.strip(",;\t ").split()
