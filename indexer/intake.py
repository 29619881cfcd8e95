"""Takes in files and folders: what `add` does."""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future
from contextlib import closing
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from anvesh.errors import AnveshError
from anvesh.files.lines import Fault, checked_encoding
from anvesh.files.rows import ROW_SUFFIXES
from anvesh.languages.detection import Detector
from anvesh.progress import Progress
from anvesh.store.database import Database
from anvesh.store.home import Home
from indexer.collection import store_documents
from indexer.document import Document
from indexer.extraction.formats import SUFFIXES, Download, extract, media_type_of
from indexer.extraction.page import UnreadableError
from indexer.records import RecordFormat, read_records
from indexer.workers import Workers

_BATCH = 200


@dataclass(slots=True)
class Tally:
    stored: int = 0
    unchanged: int = 0
    faults: int = 0
    # Files in folders that are of no kind that can be read, such as images.
    passed_over: int = 0

    def __str__(self) -> str:
        others = {
            "unchanged": self.unchanged,
            "not added": self.faults,
            "files of other kinds passed over": self.passed_over,
        }
        counts = [f"{count:,} {label}" for label, count in others.items() if count]
        return "; ".join([f"Documents added or changed: {self.stored:,}", *counts])


def add_paths(
    home: Home,
    database: Database,
    paths: Iterable[Path],
    form: RecordFormat,
    report: Callable[[object], None],
) -> Tally:
    """Store all that can be read, and `report` each thing that cannot."""
    tally = Tally()
    found = _read_all(home, list(dict.fromkeys(_files(paths, tally))), form)
    with Progress("Reading documents") as progress:
        while batch := list(islice(found, _BATCH)):
            documents = [item for item in batch if isinstance(item, Document)]
            for fault in (item for item in batch if not isinstance(item, Document)):
                tally.faults += 1
                report(fault)
            with database.write() as connection:
                stored = store_documents(connection, documents)
            tally.stored += stored
            tally.unchanged += len(documents) - stored
            progress.advance(len(documents))
    return tally


def load_file(path: Path, max_bytes: int, encoding: str | None = None) -> Download:
    try:
        with path.open("rb") as file:
            data = file.read(max_bytes + 1)
    except OSError as error:
        raise UnreadableError(error.strerror) from None
    if len(data) > max_bytes:
        raise UnreadableError(
            f"larger than {max_bytes:,} bytes. Split it, or raise max_page_bytes."
        )
    if encoding:
        data = data.decode(checked_encoding(encoding), "replace").encode()
    return Download(path.resolve().as_uri(), data, media_type_of(path))


def read_file(download: Download, detector: Detector) -> Document:
    page, content = extract(download, detector)
    if not (page.title or page.paragraphs):
        raise UnreadableError("there is no text in it")
    return Document(download.url, download.url, content)


def _files(paths: Iterable[Path], tally: Tally) -> Iterator[Path]:
    for path in paths:
        if not path.is_dir():
            yield path
            continue
        for folder, subfolders, names in os.walk(path):
            subfolders[:] = sorted(name for name in subfolders if not name.startswith("."))
            for file in (Path(folder, name) for name in sorted(names) if not name.startswith(".")):
                if file.suffix.lower() in ROW_SUFFIXES.union(SUFFIXES) and file.is_file():
                    yield file
                else:
                    tally.passed_over += 1


def _read_all(
    home: Home, files: list[Path], form: RecordFormat
) -> Iterator[Document | Fault | AnveshError]:
    detector = Detector(home.packs())
    seen: dict[str, tuple[Path, int]] = {}
    for path in files:
        if path.suffix.lower() in ROW_SUFFIXES:
            try:
                records = read_records(path, form, detector, seen)
                yield next(records, Fault(path, None, "there are no records in it"))
                yield from records
            except AnveshError as error:
                yield error
    if pages := [path for path in files if path.suffix.lower() not in ROW_SUFFIXES]:
        with closing(Workers(home)) as workers:
            yield from _read_pages(pages, workers, home.settings.max_page_bytes, form.encoding)


def _read_pages(
    paths: list[Path], workers: Workers, max_bytes: int, encoding: str | None
) -> Iterator[Document | Fault]:
    underway: deque[tuple[Path, Future[Document]]] = deque()
    for number, path in enumerate(paths, 1):
        try:
            underway.append((path, workers.submit(read_file, load_file(path, max_bytes, encoding))))
        except UnreadableError as error:
            yield Fault(path, None, str(error))
        while len(underway) > (32 if number < len(paths) else 0):
            oldest, reading = underway.popleft()
            try:
                yield reading.result()
            except UnreadableError as error:
                yield Fault(oldest, None, str(error))
