"""Ingests files and folders: what `add` does."""

import os
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

from anvesh.errors import AnveshError
from anvesh.files.lines import Fault, checked_encoding
from anvesh.files.rows import ROW_SUFFIXES
from anvesh.languages.detection import Detector
from anvesh.progress import Progress, say
from anvesh.store.database import Database
from anvesh.store.home import Home
from anvesh.store.settings import Settings
from indexer.document import Document
from indexer.documents.store import store_documents
from indexer.documents.withdrawals import lift_withdrawals_of
from indexer.extraction.formats import (
    DOCUMENT_SUFFIXES,
    HTML,
    SUFFIXES,
    Download,
    media_type_of,
)
from indexer.extraction.ocr.engine import INSTALL_COMMAND, OcrMissingError
from indexer.extraction.page import Method, UnreadableError
from indexer.extraction.pictures import PICTURE_SUFFIXES
from indexer.intake import warc
from indexer.intake.flagged_files import files_to_retry, flag_files, unflag_files
from indexer.intake.reading import NoTextError, Reading, Source, read_sources
from indexer.intake.records import RecordFormat, read_records
from indexer.intake.seen_ids import SeenIds
from indexer.scans import forget_scans

_BATCH = 500
_READABLE = (*ROW_SUFFIXES, *SUFFIXES, *PICTURE_SUFFIXES, *warc.SUFFIXES)
# Word keeps a lock file called ~$NAME beside an open document.
_HIDDEN = (".", "~$")
# The folders in which a saved site keeps the pictures that its pages show.
_ASSETS = re.compile(r"(?i)_?(images?|imgs?|icons?|static|assets|media|themes?|figures)|.*_files")


@dataclass(slots=True)
class AddSummary:
    stored: int = 0
    unchanged: int = 0
    faults: int = 0
    # Files of unsupported types, and pictures without text, found in folders and archives.
    skipped: int = 0
    # Files that lacked Tesseract or a model, each with whether it was only found in a folder.
    lacking_ocr: dict[Path, bool] = field(default_factory=dict)

    def __str__(self) -> str:
        others = {
            "unchanged": self.unchanged,
            "not added": self.faults,
            "files of other kinds passed over": self.skipped,
        }
        counts = [f"{count:,} {label}" for label, count in others.items() if count]
        return "; ".join([f"Documents added or changed: {self.stored:,}", *counts])


def add_paths(
    home: Home,
    database: Database,
    paths: Iterable[Path],
    form: RecordFormat,
    report: Callable[[object], None],
) -> AddSummary:
    """Store all that can be read, and `report` each thing that cannot."""
    summary = AddSummary()
    _add_files(home, database, _files(paths, summary), form, summary, report)
    return summary


def add_flagged(home: Home, database: Database, report: Callable[[object], None]) -> AddSummary:
    """Read the added files that lacked Tesseract or a model, if something was installed since."""
    summary, files = AddSummary(), files_to_retry(home, database)
    _add_files(home, database, files, RecordFormat(), summary, report)
    unflag_files(database, [path for path in files if path not in summary.lacking_ocr])
    return summary


def _add_files(
    home: Home,
    database: Database,
    files: dict[Path, bool],
    form: RecordFormat,
    summary: AddSummary,
    report: Callable[[object], None],
) -> None:
    found = _read_all(home, database, files, form, summary)
    with Progress("Reading documents") as progress:
        while batch := list(islice(found, _BATCH)):
            documents = [item for item in batch if isinstance(item, Document)]
            for fault in (item for item in batch if not isinstance(item, Document)):
                summary.faults += not isinstance(fault, str)
                report(fault)
            with database.write() as connection:
                stored = store_documents(connection, documents)
                lift_withdrawals_of(connection, documents)
                forget_scans(connection, filter(None, map(_url_if_read_without_ocr, documents)))
            summary.stored += stored
            summary.unchanged += len(documents) - stored
            progress.advance(len(documents))
    flag_files(home, database, summary.lacking_ocr)


def _url_if_read_without_ocr(document: Document) -> str | None:
    """Such a file may have taken the place of a scan, whose pages are then of no use."""
    is_sound = document.extraction and document.extraction.method != Method.OCR
    return document.id if is_sound and document.id.startswith("file:") else None


def read_one(home: Home, path: Path, encoding: str | None = None) -> Document:
    """Read a file as `add` would, without storing it."""
    try:
        source = Source(path, load_file(path, home.settings, encoding))
        [(_, reading)] = read_sources(home, [source], count=1)
        if isinstance(reading, UnreadableError):
            raise reading
    except UnreadableError as error:
        raise AnveshError(f"{path}: {error}") from None
    document, note = reading
    if note:
        say(f"{path}: {note}")
    return document


def load_file(path: Path, settings: Settings, encoding: str | None = None) -> Download:
    is_document = path.suffix.lower() in (*DOCUMENT_SUFFIXES, *PICTURE_SUFFIXES)
    setting = "max_document_bytes" if is_document else "max_page_bytes"
    max_bytes: int = getattr(settings, setting)
    try:
        with path.open("rb") as file:
            data = file.read(max_bytes + 1)
    except OSError as error:
        raise UnreadableError(error.strerror) from None
    if len(data) > max_bytes:
        raise UnreadableError(f"larger than {max_bytes:,} bytes. Split it, or raise {setting}.")
    if encoding and not is_document:
        data = data.decode(checked_encoding(encoding), "replace").encode()
    return Download(path.resolve().as_uri(), data, media_type_of(path))


def _files(paths: Iterable[Path], summary: AddSummary) -> dict[Path, bool]:
    """Return each file, and whether it is a picture that was only found in a folder."""
    files: dict[Path, bool] = {}
    for path in paths:
        if not path.is_dir():
            files[path] = False
            continue
        found = list(_walk(path, summary))
        has_pages = any(media_type_of(file) == HTML for file in found)
        for file in found:
            is_picture = file.suffix.lower() in PICTURE_SUFFIXES
            if is_picture and has_pages and _is_in_assets(file.relative_to(path)):
                summary.skipped += 1
            else:
                files.setdefault(file, is_picture)
    return files


def _walk(top: Path, summary: AddSummary) -> Iterator[Path]:
    for folder, subfolders, names in os.walk(top):
        subfolders[:] = sorted(name for name in subfolders if not name.startswith("."))
        for name in sorted(name for name in names if not name.startswith(_HIDDEN)):
            if name.lower().endswith(_READABLE) and Path(folder, name).is_file():
                yield Path(folder, name)
            else:
                summary.skipped += 1


def _is_in_assets(file: Path) -> bool:
    return any(map(_ASSETS.fullmatch, file.parent.parts))


def _read_all(
    home: Home, database: Database, files: dict[Path, bool], form: RecordFormat, summary: AddSummary
) -> Iterator[Document | Fault | AnveshError | str]:
    """A string is a warning about a document that was added."""
    detector = Detector(home.packs())
    seen = SeenIds()
    for path in files:
        if path.suffix.lower() in ROW_SUFFIXES:
            try:
                records = read_records(path, form, detector, seen)
                yield next(records, Fault(path, None, "there are no records in it"))
                yield from records
            except AnveshError as error:
                yield error
    if pages := {path: files[path] for path in files if path.suffix.lower() not in ROW_SUFFIXES}:
        faults: list[Fault] = []
        sources = _sources(pages, home.settings, form, summary, faults)
        yield from _reported(read_sources(home, sources, database), summary)
        yield from faults


def _sources(
    files: dict[Path, bool],
    settings: Settings,
    form: RecordFormat,
    summary: AddSummary,
    faults: list[Fault],
) -> Iterator[Source]:
    for path, is_incidental in files.items():
        if path.name.lower().endswith(warc.SUFFIXES):
            for found in warc.read_warc(path, settings.max_document_bytes):
                if found is None:
                    summary.skipped += 1
                elif isinstance(found, Fault):
                    faults.append(found)
                else:
                    yield Source(path, found)
            continue
        try:
            yield Source(path, load_file(path, settings, form.encoding), is_incidental)
        except UnreadableError as error:
            faults.append(Fault(path, None, str(error)))


def _reported(
    readings: Iterable[tuple[Source, Reading]], summary: AddSummary
) -> Iterator[Document | Fault | str]:
    waiting: Counter[str] = Counter()
    for (path, download, is_incidental), reading in readings:
        within = "" if download.url.startswith("file:") else f"{download.url}: "
        remark = str(reading) if isinstance(reading, UnreadableError) else reading[1]
        # To read an archive again could undo what a crawl has since stored.
        if INSTALL_COMMAND in remark and not within:
            summary.lacking_ocr[path] = is_incidental
        if not isinstance(reading, UnreadableError):
            document, note = reading
            yield document
            if note:
                yield f"{path}: {within}{note}"
        elif is_incidental and isinstance(reading, NoTextError | OcrMissingError):
            summary.skipped += 1
            if isinstance(reading, OcrMissingError):
                waiting[str(reading)] += 1
        else:
            yield Fault(path, None, f"{within}{reading}")
    for cause, count in waiting.items():
        yield f"Pictures passed over: {count:,}. Of each, {cause}"
