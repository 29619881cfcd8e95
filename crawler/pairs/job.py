"""One round of pair mining, for both the background job and the command."""

from anvesh.wordnet.storage.store import Store
from crawler.pairs.alignment.aligner import Aligner
from crawler.pairs.dictionary_learning import forget_private_pages, learn_dictionaries
from crawler.pairs.matching.miner import Miner
from indexer.index import Index
from indexer.tables import documents


def mine_pairs(index: Index, *, again: bool = False) -> int:
    """Return how many pages were looked at."""
    with index.database.locks.hold("pairs"):
        if again:
            with index.database.write() as connection:
                connection.execute(documents.update().values(is_mined=None))
        store = Store(index.home, index.database)
        store.sync_with_packs()
        forget_private_pages(store)
        looked_at = Miner(index, store).mine()
        index.flush()  # New pairs have changed some folds.
        learn_dictionaries(Aligner(index, store))
    return looked_at
