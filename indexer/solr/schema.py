"""Generates the Solr schema from the language packs."""

from collections.abc import Iterable
from xml.etree import ElementTree as xml  # noqa: N813

from anvesh.languages.packs import Packs
from anvesh.languages.spelling import spelling_of_scripts
from indexer.solr import chains

# Stands for the language in the field types of every language that has no pack.
GENERAL = "general"

# Highlighting reads stored text, and finds the words in it by their offsets.
_SHOWN = {"stored": "true", "storeOffsetsWithPositions": "true"}
_COUNTED = {"stored": "false", "omitPositions": "true"}


def schema_xml(packs: Packs, name: str) -> str:
    schema = xml.Element("schema", name=name, version="1.7")
    schema.append(xml.Comment(" Generated from the language packs by `anvesh solr-config`. "))
    xml.SubElement(schema, "uniqueKey").text = "id"
    xml.SubElement(schema, "fieldType", {"name": "string", "class": "solr.StrField"})
    xml.SubElement(schema, "fieldType", {"name": "long", "class": "solr.LongPointField"})
    for field in ("_version_", "sent_at"):
        _field(schema, field, "long", indexed="false", stored="false")
    _field(schema, "id", "string", required="true")
    _field(schema, "url", "string", indexed="false", docValues="false")
    _field(schema, "lang", "string")
    _field(schema, "langs", "string", multiValued="true", stored="false", docValues="false")
    _field(schema, "site", "string")
    _field(schema, "domains", "string", multiValued="true", stored="false", docValues="false")
    # All of a page, unstemmed: a word is found here whatever language its paragraph was given.
    _field(schema, "title", f"text_{GENERAL}", **_SHOWN)
    _field(schema, "words", f"text_{GENERAL}", multiValued="true", **_SHOWN)

    general = spelling_of_scripts()
    _language(schema, "*", GENERAL, chains.normalising(general), chains.gramming(general))
    for tag, pack in packs.items():
        schema.append(xml.Comment(f" {pack.name.replace('-', ' ')} "))
        _language(schema, tag, tag, chains.stemming(pack), chains.gramming(pack.spelling))
    xml.indent(schema)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{xml.tostring(schema, "unicode")}\n'


def _language(
    schema: xml.Element,
    tag: str,
    kind: str,
    text: Iterable[chains.Step],
    grams: Iterable[chains.Step],
) -> None:
    _text_type(schema, f"text_{kind}", text)
    _text_type(schema, f"grams_{kind}", grams)
    _field(schema, f"title_{tag}", f"text_{kind}", **_SHOWN)
    _field(schema, f"content_{tag}", f"text_{kind}", multiValued="true", **_SHOWN)
    _field(schema, f"grams_{tag}", f"grams_{kind}", multiValued="true", **_COUNTED)


def _field(schema: xml.Element, name: str, kind: str, **options: str) -> None:
    element = "dynamicField" if "*" in name else "field"
    xml.SubElement(schema, element, {"name": name, "type": kind, **options})


def _text_type(schema: xml.Element, name: str, steps: Iterable[chains.Step]) -> None:
    attributes = {"name": name, "class": "solr.TextField", "positionIncrementGap": "100"}
    field_type = xml.SubElement(schema, "fieldType", attributes)
    index = xml.SubElement(field_type, "analyzer", type="index")
    for step in steps:
        xml.SubElement(index, step.kind, step.attributes)
    # The query pipeline sends finished terms, so that what it shows is what is searched for.
    query = xml.SubElement(field_type, "analyzer", type="query")
    xml.SubElement(query, "tokenizer", name="whitespace")
