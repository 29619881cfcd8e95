"""The read-only commands, which need no Solr: `status`, `detect` and `extract`."""

import io
import json
import sys
import time
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from anvesh.errors import AnveshError
from app.commands import AsJson, Encoding, home_of, open_database

_REFUSALS_SHOWN = 20


def status(context: typer.Context, as_json: AsJson = False) -> None:
    """Show what is indexed, and each site's crawl status."""
    from crawler.frontier.ocr_queue import progress_of
    from crawler.reports.status import site_statuses
    from indexer.documents.store import collection_stats, count_methods, list_refused
    from indexer.semantic import switch
    from indexer.semantic.embedding import backlog, list_unembeddable

    home = home_of(context)
    with open_database(context) as database, database.read() as connection:
        stats = collection_stats(connection)
        sites = {site.name: site for site in site_statuses(connection, time.time())}
        vectors = backlog(connection, home.settings) if switch.is_on(home) else None
        methods, ocr = count_methods(connection), progress_of(connection)
        by_solr = list_refused(connection, _REFUSALS_SHOWN)
        by_model = list_unembeddable(connection, home.settings, _REFUSALS_SHOWN) if vectors else {}
    if as_json:
        report = {
            "documents": stats.documents,
            "languages": stats.languages,
            "waiting": stats.waiting,
            "refused": stats.refused,
            "semantic": vectors and {"embedded": vectors.embedded, "waiting": vectors.waiting},
            "embeddings_refused": vectors.refused if vectors else 0,
            "refusals": [
                {"id": name, "by": by, "cause": cause}
                for by, causes in (("solr", by_solr), ("embeddings", by_model))
                for name, cause in causes.items()
            ],
            "methods": methods,
            "ocr": ocr and asdict(ocr),
            "sites": {name: {"due": s.due, "outcomes": s.outcomes} for name, s in sites.items()},
            "warnings": {name: s.warnings for name, s in sites.items() if s.warnings},
        }
        print(json.dumps(report, indent=2))
        return
    packs = home.packs()
    print(f"Home: {home.path}\nDocuments: {stats.documents:,}")
    for tag, count in stats.languages.items():
        print(f"{count:>10,}  {tag:<4}{packs[tag].name if tag in packs else ''}".rstrip())
    for label, count in (("Waiting for Solr", stats.waiting), ("Refused by Solr", stats.refused)):
        if count:
            print(f"{label}: {count:,}")
    _print_refusals(by_solr)
    if vectors:
        print(f"Embedded: {vectors.embedded - vectors.refused:,} of {stats.documents:,}")
        if vectors.refused:
            print(f"Refused by the embedding model: {vectors.refused:,}")
        _print_refusals(by_model)
    if methods:
        print("Read by:", ", ".join(f"{count:,} {method}" for method, count in methods.items()))
    if ocr:
        print(*ocr.lines(), sep="\n")
    for name, site in sites.items():
        print(f"Site: {name}")
        for outcome, count in (site.outcomes | {"due": site.due}).items():
            print(f"{count:>10,}  {outcome}")
        for warning in site.warnings:
            print(f"  Warning: {warning}")


def _print_refusals(causes: dict[str, str]) -> None:
    for name, cause in causes.items():
        print("".join(filter(str.isprintable, f"  {name[:200]}: {cause}")))


def detect(
    context: typer.Context,
    file: Annotated[Path | None, typer.Argument(help="Standard input if left out.")] = None,
    encoding: Encoding = None,
    topics: Annotated[
        bool, typer.Option("--topics", help="Print each line's topic instead, or - for none.")
    ] = False,
) -> None:
    """Print the language of each line; und for a line with no letters."""
    from anvesh.files.lines import lines_of, read_lines
    from anvesh.languages.detection import Detector
    from anvesh.languages.text import clean

    home = home_of(context)
    detector = Detector(home.packs())
    if file is None or str(file) == "-":
        if sys.stdin.isatty():
            raise AnveshError("Name a file, or pipe text in: echo नमस्कार | anvesh detect")
        lines = lines_of(io.BytesIO(sys.stdin.buffer.read()), "standard input", encoding)
    else:
        lines = read_lines(file, encoding)
    if topics:
        from indexer.topics.learning import Learner, topics_of_lines

        with open_database(context) as database:
            for topic in topics_of_lines(lines, detector, Learner(home, database)):
                print(topic or "-")
        return
    for line in lines:
        print(detector.detect(clean(line)))


def extract(
    context: typer.Context,
    file: Annotated[Path, typer.Argument(help="A page, a document or a picture.")],
    as_json: AsJson = False,
    encoding: Encoding = None,
) -> None:
    """Print what would be indexed of a file: its title, its main text and its language."""
    from indexer.intake.files import read_one

    document = read_one(home_of(context), file, encoding)
    content = document.content
    if as_json:
        found = {
            "title": content.title.text,
            "text": content.text,
            "lang": content.lang,
            "date": document.date,
            "note": (document.extraction and document.extraction.note) or "read from its own text",
        }
        paragraphs = [{"lang": p.lang, "text": p.text} for p in content.paragraphs]
        print(json.dumps(found | {"paragraphs": paragraphs}, ensure_ascii=False, indent=2))
    else:
        print(f"Title: {content.title.text}\nLanguage: {content.lang}\n\n{content.text}")
