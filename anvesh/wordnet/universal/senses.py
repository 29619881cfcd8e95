"""Word sense disambiguation by gloss vectors.

The wordnet's own glosses serve as the corpus. A crane that flies is a bird, because the synsets
that mention "fly" are described in much the same words as that crane and its relatives are.
"""

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array, diags_array

from anvesh.languages.forms import Forms
from anvesh.languages.text import words
from anvesh.weights import Weights
from anvesh.wordnet.lookup.synsets import Sense
from anvesh.wordnet.model import Pos, Relation, Synset
from anvesh.wordnet.storage.relation_kinds import HIERARCHY

# Verbs, adjectives and adverbs are told apart less well by their context than nouns are.
_NOUN_CONTEXT_WEIGHT, _OTHER_CONTEXT_WEIGHT = 2.5, 1.5
_DOCUMENT_SHARE, _GRANDPARENT_WEIGHT, _MIN_FIT = 0.25, 0.5, 0.003
_TERMS_OF_A_WORD = 2000
# These say how a word is used, and not what it is about.
_OFF_TOPIC = ("usage", "region")


class GlossVectors:
    """A vector of terms for each synset: from its words, gloss and examples, and its relatives'."""

    def __init__(
        self,
        synsets: Mapping[str, Synset],
        relations: Iterable[Relation],
        forms: Forms,
        stop_words: frozenset[str],
    ) -> None:
        known = {word.lower() for synset in synsets.values() for word in synset.words}
        self._base = cache(
            lambda word: next(
                (b for b, pos in forms.bases(word) if b in known and len(b) > 2 and pos != "a"),
                word,
            )
        )
        self._rows = {concept: row for row, concept in enumerate(synsets)}
        self._columns: dict[str, int] = {}
        cells = []
        for row, synset in enumerate(synsets.values()):
            text = " ".join([synset.gloss, *synset.examples]).lower()
            terms = [word.lower() for word in synset.words]
            terms += (self._base(word) for word in words(text) if word not in stop_words)
            cells += [(row, self._columns.setdefault(term, len(self._columns))) for term in terms]
        size = len(synsets)
        mentions = _ones(cells, (size, len(self._columns)))
        own = _unit_rows(mentions @ diags_array(np.log(size / mentions.sum(axis=0))))
        related, above = self._graphs(relations)
        relatives = diags_array(np.maximum(related.sum(axis=1), 1) ** -0.5) @ related
        self._vectors = _unit_rows(own + (relatives + _GRANDPARENT_WEIGHT * above @ above) @ own)
        self._mean = self._vectors.sum(axis=0) / size
        self._mentions = csr_array(mentions.T)
        self._of_word = cache(self._word_vector)

    def of_words(self, weights: Mapping[str, float]) -> NDArray[np.float64]:
        total = np.zeros(len(self._columns))
        for word, weight in weights.items():
            columns, values = self._of_word(word)
            total[columns] += weight * values
        return total

    def fits(self, senses: Sequence[Sense], context: NDArray[np.float64]) -> list[float]:
        """The word itself is left out of its senses' vectors, as it tells none from another."""
        vectors = self._vectors[[self._rows[sense.synset.concept] for sense in senses]]
        vectors.data[vectors.indices == self._columns.get(senses[0].word.lower(), -1)] = 0
        return list(_unit_rows(vectors) @ context)

    def _word_vector(self, word: str) -> tuple[NDArray[np.intp], NDArray[np.float64]]:
        """Return the terms that stand out in the synsets that mention a word, and by how much."""
        column = self._columns.get(self._base(word), self._columns.get(word))
        if column is None:
            return np.zeros(0, np.intp), np.zeros(0)
        rows = self._mentions[[column]].indices
        excess = self._vectors[rows].sum(axis=0) - len(rows) * self._mean
        columns = np.flatnonzero(excess > 0)
        columns = columns[np.argsort(-excess[columns])[:_TERMS_OF_A_WORD]]
        return columns, excess[columns] / np.linalg.norm(excess[columns])

    def _graphs(self, relations: Iterable[Relation]) -> tuple[csr_array, csr_array]:
        """Return which synsets are related, and which are the hypernyms of which."""
        rows, shape = self._rows, (len(self._rows), len(self._rows))
        links = [
            (rows[relation.concept], rows[relation.target], relation.kind)
            for relation in relations
            if relation.concept in rows
            and relation.target in rows
            and relation.kind not in _OFF_TOPIC
        ]
        return (
            _ones([pair for a, b, _ in links for pair in ((a, b), (b, a))], shape),
            _ones([(a, b) for a, b, kind in links if kind in HIERARCHY], shape),
        )


class SenseChooser:
    """For one document, whose words are counted in `document`."""

    def __init__(self, vectors: GlossVectors, document: Weights[str]) -> None:
        self._vectors, self._shares = vectors, document.shares()
        self._subject = vectors.of_words(self._shares)

    def choose(self, word: str, senses: Sequence[Sense], near: Weights[str]) -> Sense:
        """`near` has the word's neighbours, with weights that add up to 1."""
        if len(senses) == 1:
            return senses[0]
        weights = {other: (1 - _DOCUMENT_SHARE) * weight for other, weight in near.items()}
        # A word is no evidence for its own sense.
        weights[word] = -_DOCUMENT_SHARE * self._shares[word]
        context = self._vectors.of_words(weights) + _DOCUMENT_SHARE * self._subject
        trust = _NOUN_CONTEXT_WEIGHT if senses[0].synset.pos is Pos.NOUN else _OTHER_CONTEXT_WEIGHT
        scores = [
            math.log(sense.weight) + trust * math.log(fit + _MIN_FIT)
            for sense, fit in zip(senses, self._vectors.fits(senses, context), strict=True)
        ]
        return senses[scores.index(max(scores))]


def _ones(cells: Sequence[tuple[int, int]], shape: tuple[int, int]) -> csr_array:
    rows, columns = np.array(cells, np.int32).reshape(-1, 2).T
    return csr_array((np.ones(len(cells), np.float32), (rows, columns)), shape=shape).sign()


def _unit_rows(matrix: csr_array) -> csr_array:
    lengths = np.sqrt(matrix.multiply(matrix).sum(axis=1))
    return csr_array(diags_array(1 / np.maximum(lengths, 1e-9)) @ matrix, dtype=np.float32)
