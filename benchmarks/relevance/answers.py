"""How often the first result's snippet holds the answer, on XQuAD, through the real pipeline.

Each language is searched in an index that holds only its own passages. Errors were looked at in the
even-numbered passages only, so the odd ones are reported apart.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from statistics import mean
from typing import Annotated

import orjson
import typer

from anvesh.languages.text import clean
from benchmarks.relevance.questions import each_corpus
from benchmarks.report import print_table
from benchmarks.sandbox import scratch_home
from indexer.index import open_index
from query.request import Request
from query.searcher import Searcher
from query.state import State
from tracker.exchange.topics import read_topics
from tracker.exchange.trec import read_qrels

LANGUAGES = ("bn", "en", "hi", "ta", "th")


@dataclass(frozen=True, slots=True)
class Case:
    id: str
    question: str
    answer: str
    # The id of the passage that answers.
    passage: str

    @property
    def is_odd(self) -> bool:
        """Counting the passages that have questions, which are every second one."""
        return int(self.passage.rpartition("-")[2]) // 2 % 2 == 1


def read_cases(folder: Path, lang: str) -> Iterator[Case]:
    lines = (folder / f"answers.{lang}.jsonl").read_bytes().splitlines()
    answers = {row["_id"]: clean(row["answer"]) for row in map(orjson.loads, lines)}
    qrels = read_qrels(folder / f"qrels.{lang}.txt")
    for topic in read_topics(folder / f"queries.{lang}.jsonl"):
        yield Case(topic.id, topic.text, answers[topic.id], next(iter(qrels[topic.id])))


def snippet_answers(case: Case, state: State) -> bool:
    return any(case.answer in hit.snippet.text for hit in state.results.hits[:1])


def main(data: Path, lang: Annotated[list[str] | None, typer.Option()] = None) -> None:
    folder, figures = data / "retrieval" / "xquad", {}
    with scratch_home() as home, open_index(home) as index:
        for tag, _ in each_corpus(index, folder, lang or LANGUAGES):
            searcher = Searcher(index)
            held = {
                case: snippet_answers(case, searcher.search(Request(case.question, size=1)).state)
                for case in read_cases(folder, tag)
            }
            halves = ([held[case] for case in held if case.is_odd == odd] for odd in (False, True))
            figures[tag] = [float(mean(part)) for part in (list(held.values()), *halves)]
    figures["mean"] = [mean(column) for column in zip(*figures.values(), strict=True)]
    print_table(["Snippet", "All", "Even", "Odd"], [[tag, *row] for tag, row in figures.items()])


if __name__ == "__main__":
    typer.run(main)
