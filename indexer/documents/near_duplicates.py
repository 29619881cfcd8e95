"""Near-duplicate detection, so that results can show one page of each group.

A page's signature is a MinHash of its character shingles, which needs no word breaks and so suits
Thai as well as English. Pages with similar signatures form a near-duplicate group. Each group's
first signature is indexed by LSH bands, so a new page is compared with a few candidates only.
"""

import hashlib
from collections.abc import Sequence

import numpy as np
import regex
import sqlalchemy as sa

from anvesh.store.database import chunks, upsert
from indexer.document import Content
from indexer.tables import documents, likeness_bands

_SHINGLE_SIZE, _BINS, _BANDS = 8, 96, 8
_BAND_BINS = 8
_MIN_SIMILARITY = 0.88
# Vowel signs and viramas stay. Joiners, spaces and punctuation vary between copies of one text.
_IGNORED_CHARACTERS = regex.compile(r"[^\p{L}\p{M}\p{N}]+")
_IGNORED_ASCII = bytes(code for code in range(128) if not chr(code).isalnum())
_HASH_MULTIPLIER = np.uint64(0x9E3779B97F4A7C15)


def minhash_of(content: Content) -> bytes:
    text = _kept(f"{content.title.text}{content.text}".casefold()).ljust(_SHINGLE_SIZE)
    letters = np.frombuffer(text.encode("utf-32-le"), np.uint32).astype(np.uint64)
    shingles = np.zeros(len(letters) - _SHINGLE_SIZE + 1, np.uint64)
    for offset in range(_SHINGLE_SIZE):
        shingles = (shingles ^ letters[offset : offset + len(shingles)]) * _HASH_MULTIPLIER
        shingles ^= shingles >> np.uint64(29)
    minima = np.full(_BINS, np.iinfo(np.uint64).max)
    np.minimum.at(minima, (shingles % np.uint64(_BINS)).astype(np.intp), shingles)
    # A short text leaves bins empty. Filled from the whole text, they agree only in an exact copy.
    filler = np.frombuffer(hashlib.shake_128(text.encode()).digest(_BINS), np.uint8)
    filled = np.where(minima == np.iinfo(np.uint64).max, filler, minima >> np.uint64(16))
    return filled.astype(np.uint8).tobytes()


def _kept(text: str) -> str:
    """Spaces are most of what is dropped, and the expression is slow for each match."""
    quick = text.encode(errors="ignore").translate(None, _IGNORED_ASCII).decode()
    return quick if quick.isascii() else _IGNORED_CHARACTERS.sub("", quick)


def similarity(first: bytes, second: bytes) -> float:
    """Estimate the Jaccard similarity of two texts' shingles from their MinHashes."""
    return float((np.frombuffer(first, np.uint8) == np.frombuffer(second, np.uint8)).mean())


def assign_groups(
    connection: sa.Connection, minhashes: Sequence[bytes], *, are_private: bool = False
) -> list[int]:
    """Return the near-duplicate group of each MinHash, and store the bands of new groups.

    Private documents have groups of their own.
    """
    salt = b"private" if are_private else b""
    bands = [_bands(minhash, salt) for minhash in minhashes]
    known: dict[int, tuple[int, bytes]] = {}
    for some in chunks({band for own in bands for band in own}):
        rows = connection.execute(likeness_bands.select().where(likeness_bands.c.band.in_(some)))
        known |= {row.band: (row.likeness, row.sketch) for row in rows}
    found, new = [], []
    for minhash, own in zip(minhashes, bands, strict=True):
        candidates = {known[band] for band in own if band in known}
        best, group = max(((similarity(minhash, s), n) for n, s in candidates), default=(0.0, 0))
        if best < _MIN_SIMILARITY:
            group = _hash64(salt + minhash)
            for band in (band for band in own if band not in known):
                known[band] = (group, minhash)
                new.append({"band": band, "likeness": group, "sketch": minhash})
        found.append(group)
    if new:
        connection.execute(upsert(connection, likeness_bands).on_conflict_do_nothing(), new)
    return found


def delete_unused_groups(connection: sa.Connection, groups: Sequence[int]) -> None:
    """Delete the bands of those of these groups that have no documents left."""
    is_used = sa.exists().where(documents.c.likeness == likeness_bands.c.likeness)
    for some in chunks(groups):
        connection.execute(
            likeness_bands.delete().where(likeness_bands.c.likeness.in_(some), ~is_used)
        )


def _bands(minhash: bytes, salt: bytes) -> list[int]:
    return [
        _hash64(salt + bytes([n]) + minhash[n * _BAND_BINS : (n + 1) * _BAND_BINS])
        for n in range(_BANDS)
    ]


def _hash64(data: bytes) -> int:
    return int.from_bytes(hashlib.blake2b(data, digest_size=8).digest(), signed=True)
