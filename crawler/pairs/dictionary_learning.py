"""Turns the mined pairs into dictionaries, which search and the next mining then use."""

import logging
from itertools import islice

import sqlalchemy as sa

from anvesh.languages.glossary import ENGLISH
from anvesh.languages.word_pairs import learn_word_pairs
from anvesh.wordnet.formats.readers.batch import Batch
from anvesh.wordnet.importing import clear_source, store_batch
from anvesh.wordnet.storage.layers import MAX_WORD_CHARACTERS
from anvesh.wordnet.storage.store import Store
from anvesh.wordnet.storage.tables import sources
from crawler.pairs.alignment.aligner import Aligner
from crawler.pairs.corpus import units_of
from crawler.pairs.matching.miner import OUTAGES
from crawler.pairs.pair_store import Standing, count_pairs, drop_private_pairs, list_pairs
from indexer.solr.client.session import SolrUnavailableError
from indexer.tables import pairs

_MIN_PAIRS, _MAX_SENTENCES = 3, 8000
# A dictionary is learned again when this share of its pairs is new.
_GROWTH = 0.1
_MIN_SENTENCE_SCORE, _MIN_WEIGHT = 0.7, 0.25
_LICENCE = "Learned from this home's own pages."

log = logging.getLogger(__name__)


def learn_dictionaries(aligner: Aligner) -> None:
    with aligner.index.database.read() as connection:
        counts = count_pairs(connection, Standing.PAIRED)
        due = [langs for langs, count in counts.items() if _is_due(connection, langs, count)]
    for langs in due:
        # Through English, the other languages reach each other well enough.
        if ENGLISH in langs or not all(tuple(sorted((ENGLISH, lang))) in counts for lang in langs):
            try:
                _learn(aligner, langs)
            except (*OUTAGES, SolrUnavailableError):
                raise
            except Exception as error:
                log.warning("The dictionary %s cannot be learned: %r", _source(langs), error)


def forget_private_pages(store: Store) -> None:
    """A dictionary that drew on a page which is now private goes, and is learned again."""
    with store.database.write() as connection:
        for langs in drop_private_pairs(connection):
            clear_source(connection, _source(langs))


def _source(langs: tuple[str, str]) -> str:
    return f"pairs/{'-'.join(langs)}"


def _is_due(connection: sa.Connection, langs: tuple[str, str], count: int) -> bool:
    since = connection.scalar(sa.select(sources.c.imported_at).filter_by(name=_source(langs)))
    select = sa.select(sa.func.count()).select_from(pairs)
    select = select.filter_by(first_lang=langs[0], second_lang=langs[1], is_chosen=True)
    found = connection.scalar(select.where(pairs.c.found_at > (since or 0))) or 0
    return count >= _MIN_PAIRS and found >= _GROWTH * count


def _learn(aligner: Aligner, langs: tuple[str, str]) -> None:
    store, (first, second) = aligner.store, langs
    with store.database.read() as connection:
        surest = list_pairs(connection, Standing.PAIRED, langs)[::-1]
    sure = (unit.texts for unit in units_of(aligner, surest) if unit.score >= _MIN_SENTENCE_SCORE)
    sentences = list(dict.fromkeys(islice(sure, _MAX_SENTENCES)))
    batch = Batch(_source(langs), store.kinds, _LICENCE)
    for a, b, weight in learn_word_pairs(sentences, (store.forms(first), store.forms(second))):
        if weight >= _MIN_WEIGHT and a != b and max(len(a), len(b)) <= MAX_WORD_CHARACTERS:
            batch.entries[first].append((a, second, b, weight))
            batch.entries[second].append((b, first, a, weight))
    with store.database.write() as connection:
        store_batch(store, connection, batch)
