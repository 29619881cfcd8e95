"""Makes the terms of the secondary fields: `words`, `vocabulary`, `grams_L` and `loose_L`.

Solr would analyse every word again for each of them. Here each distinct chunk (a text between
spaces) is analysed once, by the same chains, and remembered.
"""

from collections import defaultdict
from collections.abc import Sequence
from itertools import chain

from anvesh.languages.pack import Pack
from anvesh.languages.packs import Packs
from indexer.document import Content, Passage
from indexer.solr.analysis import chains_of
from indexer.solr.schema.chains import with_boundaries

# About 40 bytes of memory for each character. A chunk of Thai is a whole clause, and seldom recurs.
_CACHED_CHARACTERS, _CACHED_WHEN_IDLE, _LONGEST_CACHED = 4_000_000, 500_000, 40

# A chunk's plain, normal, surface and loose terms, each kind joined by spaces.
_Terms = tuple[str, str, str, str]


class SecondaryFields:
    def __init__(self, packs: Packs) -> None:
        self.packs = packs
        self._known: dict[str, dict[str, _Terms]] = defaultdict(dict)
        # When `_known` is full it moves here, and the chunks that recur move back.
        self._older: dict[str, dict[str, _Terms]] = defaultdict(dict)
        self._characters = 0

    def of_each(self, contents: Sequence[Content]) -> list[dict[str, object]]:
        if self._characters > _CACHED_CHARACTERS:
            self._older, self._known, self._characters = self._known, defaultdict(dict), 0
        split = [[(p.lang, p.text.split()) for p in (c.title, *c.paragraphs)] for c in contents]
        wanted: dict[str, set[str]] = defaultdict(set)
        for lang, chunks in chain.from_iterable(split):
            wanted[lang].update(chunks)
        # A table for this batch alone is small enough for the processor's cache.
        terms = {lang: self._terms(distinct, lang) for lang, distinct in wanted.items()}
        return [_fields(passages, terms, self.packs) for passages in split]

    def plain_terms(self, passage: Passage) -> str:
        """Return the terms that `words` would have. After `of_each` they are mostly known."""
        chunks = passage.text.split()
        terms = self._terms(set(chunks), passage.lang)
        return " ".join([terms[chunk][0] for chunk in chunks])

    def release_memory(self) -> None:
        """Forget the words of a large job that has ended."""
        self._older = defaultdict(dict)
        if self._characters > _CACHED_WHEN_IDLE:
            self._known, self._characters = defaultdict(dict), 0

    def _terms(self, chunks: set[str], lang: str) -> dict[str, _Terms]:
        known, older = self._known[lang], self._older[lang]
        found = {chunk: terms for chunk in chunks if (terms := known.get(chunk))}
        unknown = chunks.difference(found)
        new = {chunk: terms for chunk in unknown if (terms := older.pop(chunk, None))}
        if missing := list(unknown.difference(new)):
            new.update(zip(missing, _analysed(missing, self.packs.get(lang)), strict=True))
        kept = {chunk: terms for chunk, terms in new.items() if len(chunk) <= _LONGEST_CACHED}
        known |= kept
        self._characters += sum(map(len, kept))
        found |= new
        return found


def unanalysed_fields(content: Content) -> dict[str, object]:
    """Return the same for release 0.1.0's schema, which analyses and copies the text itself."""
    texts: dict[str, list[str]] = defaultdict(list)
    texts[f"grams_{content.title.lang}"].append(content.title.text)
    for paragraph in content.paragraphs:
        for field in ("words", f"grams_{paragraph.lang}"):
            texts[field].append(paragraph.text)
    return {**texts}


def _analysed(chunks: list[str], pack: Pack | None) -> list[_Terms]:
    forms = chains_of(pack).terms_of_each(chunks)
    # Most forms are the chunk itself, and then share its memory.
    plain, normal, surface, loose = (
        [chunk if form == chunk else form for chunk, form in zip(chunks, own, strict=True)]
        for own in forms
    )
    return [
        (n if p == n else p, n, n if s == n else s, pieces)
        for p, n, s, pieces in zip(plain, normal, surface, loose, strict=True)
    ]


def _fields(
    passages: list[tuple[str, list[str]]], terms: dict[str, dict[str, _Terms]], packs: Packs
) -> dict[str, object]:
    """The first passage is the title. Each is a value of its own where phrases are asked."""
    with_positions: dict[str, list[str]] = defaultdict(list)
    normal_words: dict[str, list[str]] = defaultdict(list)
    vocabulary: set[str] = set()
    for number, (lang, chunks) in enumerate(passages):
        if not chunks:
            continue
        plain, normal, surface, loose = zip(*map(terms[lang].__getitem__, chunks), strict=True)
        if number:
            with_positions["words"].append(" ".join(plain))
        if (pack := packs.get(lang)) and pack.loose:
            with_positions[f"loose_{lang}"].append(" ".join(loose))
        normal_words[f"grams_{lang}"] += normal
        vocabulary.update(surface)
    grams = {name: with_boundaries(" ".join(words)) for name, words in normal_words.items()}
    return {**with_positions, **grams, "vocabulary": " ".join(vocabulary)}
