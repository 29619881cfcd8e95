"""Generates the Solr schema, and the files that it reads, from the language packs."""

from collections.abc import Iterable
from xml.etree import ElementTree as xml  # noqa: N813

from anvesh.languages.packs import Packs
from anvesh.languages.spelling import spelling_of_scripts
from indexer.semantic.vectors import SIZES, field_names
from indexer.solr.schema import chains
from indexer.solr.schema.fields import READY_TYPE, SCORE_FIELDS
from indexer.solr.schema.stemming import stemming

_POSITIONS = {"stored": "false"}
_FREQUENCIES_ONLY = {"stored": "false", "omitPositions": "true"}
_DOCS_ONLY = {"stored": "false", "omitTermFreqAndPositions": "true", "omitNorms": "true"}


class Schema:
    def __init__(self, packs: Packs) -> None:
        self.files: dict[str, str] = {}
        self._root = root = xml.Element("schema", name="", version="1.7")
        root.append(xml.Comment(" Generated from the language packs by `anvesh solr-config`. "))
        xml.SubElement(root, "uniqueKey").text = "id"
        xml.SubElement(root, "fieldType", {"name": "string", "class": "solr.StrField"})
        xml.SubElement(root, "fieldType", {"name": "long", "class": "solr.LongPointField"})
        xml.SubElement(root, "fieldType", {"name": "float", "class": "solr.FloatPointField"})
        self._type("text_general", chains.normalisation_chain(spelling_of_scripts()))
        self._type(READY_TYPE, chains.ready_chain())
        self._type("grams", chains.ngram_chain())
        self._type("pairs", chains.shingle_chain())
        self._common_fields()
        self._vector_fields()

        # The fields of every language that has no pack, and those that all make alike.
        self._field("grams_*", "grams", multiValued="true", **_FREQUENCIES_ONLY)
        self._language_fields("*", "general")
        for name in ("loose_*", "pairs_*"):  # A pack may ask for them before a rebuild.
            self._field(name, READY_TYPE, multiValued="true", **_POSITIONS)
        for tag, pack in packs.items():
            root.append(xml.Comment(f" {pack.name.replace('-', ' ')} "))
            self._type(f"text_{tag}", stemming(pack))
            self._language_fields(tag, tag)
            if pack.loose:
                self._field(f"pairs_{tag}", "pairs", multiValued="true", **_FREQUENCIES_ONLY)
                xml.SubElement(root, "copyField", source=f"loose_{tag}", dest=f"pairs_{tag}")
        xml.indent(root)

    def text(self, name: str) -> str:
        self._root.set("name", name)
        return f'<?xml version="1.0" encoding="UTF-8"?>\n{xml.tostring(self._root, "unicode")}\n'

    def _common_fields(self) -> None:
        for name in ("_version_", "sent_at"):
            self._field(name, "long", indexed="false", stored="false")
        for name in SCORE_FIELDS:
            self._field(name, "float", indexed="false", stored="false")
        self._field("date", "string")
        self._field("dated_at", "long", indexed="false", stored="false", sortMissingLast="true")
        self._field("id", "string", required="true")
        for name in ("url", "key_terms"):
            self._field(name, "string", indexed="false", docValues="false")
        self._field("lang", "string")
        for name in ("site", "type", "topic"):
            self._field(name, "string", stored="false")
        self._field("folders", "string", multiValued="true", stored="false")
        for name in ("langs", "domains"):
            self._field(name, "string", multiValued="true", stored="false", docValues="false")
        for name in ("address", "path", "format", "is_private"):
            self._field(name, "string", stored="false", docValues="false")
        self._field("fold", "string", indexed="false", stored="false")
        self._field("for_langs", "string", multiValued="true", stored="false")
        self._type("joined", chains.whole_word_chain(spelling_of_scripts()))
        self._field("joined", "joined", multiValued="true", **_DOCS_ONLY)
        for name in ("url_words", "host_words", "domain_words"):
            self._field(name, "text_general", **_DOCS_ONLY)
        # All of a page, unstemmed: a word is found here whatever language its paragraph was given.
        self._field("title", "text_general", omitNorms="true")
        self._field("words", READY_TYPE, multiValued="true", **_POSITIONS)
        self._field("vocabulary", READY_TYPE, **_DOCS_ONLY)

    def _vector_fields(self) -> None:
        self._field("embedded_by", "string", stored="false", docValues="false")
        for size in SIZES:
            kind = {"name": f"vector{size}", "class": "solr.DenseVectorField"}
            shape = {"vectorDimension": str(size), "similarityFunction": "cosine"}
            xml.SubElement(self._root, "fieldType", kind | shape)
            for name in field_names(size):
                self._field(name, kind["name"], stored="false")

    def _language_fields(self, tag: str, kind: str) -> None:
        self._field(f"title_{tag}", f"text_{kind}", **_POSITIONS)
        self._field(f"content_{tag}", f"text_{kind}", multiValued="true", **_POSITIONS)
        self._field(f"anchor_{tag}", f"text_{kind}", multiValued="true", **_DOCS_ONLY)

    def _field(self, name: str, kind: str, **options: str) -> None:
        element = "dynamicField" if "*" in name else "field"
        xml.SubElement(self._root, element, {"name": name, "type": kind, **options})

    def _type(self, name: str, steps: Iterable[chains.Step]) -> None:
        attributes = {"name": name, "class": "solr.TextField", "positionIncrementGap": "100"}
        field_type = xml.SubElement(self._root, "fieldType", attributes)
        index = xml.SubElement(field_type, "analyzer", type="index")
        for step in steps:
            xml.SubElement(index, step.kind, step.attributes)
            self.files |= step.files
        # The query pipeline sends analysed terms, so that what it shows is what is searched for.
        query = xml.SubElement(field_type, "analyzer", type="query")
        xml.SubElement(query, "tokenizer", name="whitespace")
        if name == "grams":
            # A word's grams share one position. BM25 would count them once in a page's length
            # but each in the average, and so take every page for a short one.
            bm25 = xml.SubElement(field_type, "similarity", {"class": "solr.BM25SimilarityFactory"})
            xml.SubElement(bm25, "bool", name="discountOverlaps").text = "false"
