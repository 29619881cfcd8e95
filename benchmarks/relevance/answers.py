"""How often the first snippet holds the answer, and the short answer is right, on XQuAD.

Each language is searched in an index that holds only its own passages. Errors were looked at in the
even-numbered passages only, so the odd ones are reported apart.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from statistics import mean
from typing import Annotated

import orjson
import regex
import typer

from anvesh.languages.pack import Pack
from anvesh.languages.text import clean
from benchmarks.relevance.questions import each_corpus
from benchmarks.report import print_table
from benchmarks.sandbox import scratch_home
from indexer.dates import folded
from indexer.document import Document
from indexer.documents.store import remove_documents, store_documents
from indexer.index import Index, open_index
from query.request import Request
from query.searcher import Searcher
from query.state import State
from tracker.exchange.topics import read_topics
from tracker.exchange.trec import read_qrels

LANGUAGES = ("bn", "en", "hi", "ta", "th")
# An article has five passages, so no two of them are left out together.
_FOLDS = 3
# "In", "on" and "the", and the words for "year", "month", "day", "times" and "people".
_PARTICLES = (
    *("in", "on", "the", "में", "को", "पर", "बार", "সালে", "মাসে", "ஆண்டு", "ஆண்டில்", "முறை", "பேர்"),
    *("ใน", "เมื่อ", "เดือน", "วันที่", "ครั้ง", "คน"),
)


@dataclass(frozen=True, slots=True)
class Case:
    id: str
    question: str
    answer: str
    # The id of the passage that answers.
    passage: str

    @property
    def number(self) -> int:
        """Counting the passages that have questions, which are every second one."""
        return int(self.passage.rpartition("-")[2]) // 2

    @property
    def is_odd(self) -> bool:
        return self.number % 2 == 1


def read_cases(folder: Path, lang: str) -> Iterator[Case]:
    lines = (folder / f"answers.{lang}.jsonl").read_bytes().splitlines()
    answers = {row["_id"]: clean(row["answer"]) for row in map(orjson.loads, lines)}
    qrels = read_qrels(folder / f"qrels.{lang}.txt")
    for topic in read_topics(folder / f"queries.{lang}.jsonl"):
        yield Case(topic.id, topic.text, answers[topic.id], next(iter(qrels[topic.id])))


def snippet_answers(case: Case, state: State) -> bool:
    return any(case.answer in hit.snippet.text for hit in state.results.hits[:1])


def ceilings(states: Mapping[Case, State], corpus: Sequence[Document]) -> list[float]:
    """Return how often the whole of the first result holds the answer, and its own passage."""
    texts = {page.id: page.content.text for page in corpus}
    return [
        mean(
            any(case.answer in texts[hit.id] for hit in state.results.hits[:1])
            for case, state in states.items()
        ),
        mean(case.answer in texts[case.passage] for case in states),
    ]


def is_right(offered: str, gold: str, pack: Pack) -> bool:
    """It holds the gold answer in whole numbers, or is that but for units and particles."""
    mine, theirs = _bare(offered), _bare(gold)
    if regex.search(rf"(?<!\d|\d\.){regex.escape(theirs)}(?!\.?\d)", mine):
        return True
    before, found, after = theirs.partition(mine)
    if not (found and pack.answer_words) or regex.search(r"\d", before + after):
        return False
    words = pack.answer_words
    units = "|".join(chain(*words.units.values())).split("|")
    spare = {_bare(word) for word in (*units, *words.years, *words.endings, *_PARTICLES)}
    return bool(regex.fullmatch(r"(?: |\L<spare>)*", f"{before} {after}", spare=spare))


def _bare(text: str) -> str:
    """Digits of any script are the same digits, and punctuation does not count."""
    return " ".join(regex.sub(r"[^\w%.]|\.(?!\d)", " ", folded(text).replace(",", "")).split())


def without_their_passages(
    index: Index, corpus: Sequence[Document], cases: Sequence[Case]
) -> dict[Case, bool]:
    """Tell which questions are answered all the same. Each passage's neighbours stay in."""
    offered: dict[Case, bool] = {}
    for fold in range(_FOLDS):
        asked = [case for case in cases if case.number % _FOLDS == fold]
        absent = {case.passage for case in asked}
        with index.database.write() as connection:
            remove_documents(connection, absent)
        index.flush()
        searcher = Searcher(index)
        offered |= {c: bool(searcher.search(Request(c.question)).state.answer) for c in asked}
        with index.database.write() as connection:
            store_documents(connection, [page for page in corpus if page.id in absent])
    return offered


def short_answer_figures(
    given: Mapping[Case, str], unfounded: Mapping[Case, bool], pack: Pack
) -> list[float]:
    offered = {case: text for case, text in given.items() if text}
    return [
        len(offered) / len(given),
        sum(is_right(text, case.answer, pack) for case, text in offered.items())
        / (len(offered) or 1),
        sum(_bare(text) == _bare(case.answer) for case, text in offered.items())
        / (len(offered) or 1),
        sum(unfounded[case] for case in given) / len(given),
    ]


def main(data: Path, lang: Annotated[list[str] | None, typer.Option()] = None) -> None:
    folder, figures = data / "retrieval" / "xquad", {}
    short: dict[str, dict[str, list[float]]] = {"All": {}, "Even": {}, "Odd": {}}
    with scratch_home() as home, open_index(home) as index:
        for tag, corpus in each_corpus(index, folder, lang or LANGUAGES):
            searcher, cases = Searcher(index), list(read_cases(folder, tag))
            states = {case: searcher.search(Request(case.question)).state for case in cases}
            held = {case: snippet_answers(case, state) for case, state in states.items()}
            halves = ([held[case] for case in held if case.is_odd == odd] for odd in (False, True))
            figures[tag] = [float(mean(part)) for part in (list(held.values()), *halves)]
            figures[tag] += ceilings(states, corpus)
            unfounded = without_their_passages(index, corpus, cases)
            texts = {
                case: state.answer.text if state.answer else "" for case, state in states.items()
            }
            for name, odd in (("All", None), ("Even", False), ("Odd", True)):
                given = {case: text for case, text in texts.items() if odd in (None, case.is_odd)}
                short[name][tag] = short_answer_figures(given, unfounded, searcher.packs[tag])
    _print(["Snippet", "All", "Even", "Odd", "In the first result", "In its passage"], figures)
    for name, rows in short.items():
        _print([f"Short answer: {name}", "Offered", "Right", "Exact", "Without the passage"], rows)


def _print(headings: list[str], rows: Mapping[str, list[float]]) -> None:
    means = [mean(column) for column in zip(*rows.values(), strict=True)]
    print_table(headings, [*([tag, *row] for tag, row in rows.items()), ["mean", *means]])


if __name__ == "__main__":
    typer.run(main)
