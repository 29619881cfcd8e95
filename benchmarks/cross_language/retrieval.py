"""nDCG@10 on XQuAD with the questions in one language and the passages in another."""

from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from statistics import mean

import typer

from benchmarks.cross_language.lexicons import import_lexicons
from benchmarks.relevance.questions import each_corpus
from benchmarks.report import print_table
from benchmarks.sandbox import scratch_home
from benchmarks.stock_solr import StockSolr
from indexer.index import Index, open_index
from indexer.semantic import switch
from indexer.semantic.embedding import embed_waiting
from indexer.semantic.models import open_model
from indexer.solr.server.managed import ManagedSolr
from query.searcher import Searcher
from tracker.exchange.batch_search import search_all
from tracker.exchange.topics import read_topics
from tracker.exchange.trec import read_qrels
from tracker.metrics import evaluate

_INDIC = ("as", "bn", "gu", "hi", "kn", "ml", "mr", "or", "pa", "ta", "te", "ur")
_WITH_MODEL = ("hi", "mr", "as", "ta", "ur")

# A title, and the languages of the questions and of the passages.
Group = tuple[str, Sequence[tuple[str, str]]]
_LEXICAL: Sequence[Group] = (
    ("Indic → English", [(lang, "en") for lang in _INDIC]),
    ("Indic → Hindi", [(lang, "hi") for lang in _INDIC if lang != "hi"]),
    ("English → each", [("en", lang) for lang in (*_INDIC, "th", "vi")]),
)
_SEMANTIC: Sequence[Group] = (
    ("To English", [(lang, "en") for lang in _WITH_MODEL]),
    ("Same language", [(lang, lang) for lang in (*_WITH_MODEL, "th", "en")]),
)


def measure(
    index: Index, folder: Path, wanted: set[tuple[str, str]], every: int
) -> dict[tuple[str, str], list[float]]:
    assert isinstance(index.solr, ManagedSolr)
    stock, figures = StockSolr(index.solr, index.home.packs()), {}
    for to, corpus in each_corpus(index, folder, [to for _, to in wanted]):
        stock.replace_all(corpus)
        if switch.is_on(index.home):
            with closing(open_model(index.home)) as model:
                embed_waiting(index.database, model)
            index.flush()
        with closing(Searcher(index)) as searcher:
            for lang in sorted(lang for lang, other in wanted if other == to):
                topics = read_topics(folder / f"queries.{lang}.jsonl")[::every]
                qrels = read_qrels(folder / f"qrels.{to}.txt")
                asked = {topic.id: qrels[topic.id] for topic in topics}
                theirs = {topic.id: stock.search(topic.text, to) for topic in topics}
                found = search_all(searcher, topics, to=(to,), depth=10)
                ours = {topic.id: [hit.id for hit in hits] for topic, hits in found}
                figures[lang, to] = [evaluate(asked, run)["nDCG@10"] for run in (theirs, ours)]
    return figures


def main(
    data: Path, lexicons: bool = True, semantic: bool = False, model: bool = True, every: int = 1
) -> None:
    """With --semantic --no-model, the same pairs of languages are searched by words alone."""
    groups = _SEMANTIC if semantic else _LEXICAL
    with scratch_home() as home, open_index(home) as index:
        switch.turn(home, on=semantic and model)
        if lexicons:
            import_lexicons(index, data)
        wanted = {both for _, members in groups for both in members}
        figures = measure(index, data / "retrieval" / "xquad", wanted, every)
    for title, members in groups:
        means = [mean(column) for column in zip(*(figures[m] for m in members), strict=True)]
        rows = [[" → ".join(both), *figures[both]] for both in members]
        print_table([title, "Stock", "Anvesh"], [*rows, ["mean", *(f"{m:.4f}" for m in means)]])


if __name__ == "__main__":
    typer.run(main)
