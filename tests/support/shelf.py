"""Puts documents into a real index and searches it, in the test's own process."""

from anvesh.languages.detection import Detector
from anvesh.languages.packs import load_packs
from anvesh.languages.text import clean
from indexer.document import Document
from indexer.documents.store import store_documents
from indexer.tagging import tag, tag_as
from query.request import Request
from query.searcher import Searcher

PACKS = load_packs()
DETECTOR = Detector(PACKS)


def document(name, text, lang=None, title="", url=None, hints=()):
    paragraphs = [clean(line) for line in text.split("\n")]
    if lang:
        return Document(name, url, tag_as(lang, clean(title), paragraphs))
    return Document(name, url, tag(clean(title), paragraphs, DETECTOR, set(hints)))


class Shelf:
    def __init__(self, index):
        self.index = index
        self.searcher = Searcher(index)

    def store(self, *documents):
        with self.index.database.write() as connection:
            return store_documents(connection, documents)

    def put(self, *documents):
        self.store(*documents)
        self.index.flush()
        self.searcher = Searcher(self.index)

    def search(self, text, **options):
        return self.searcher.search(Request(text, **options)).state

    def found(self, text, **options):
        return [hit.id for hit in self.search(text, **options).results.hits]
