"""A query as it passes through the pipeline. Each stage fills in one field."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Self, TypeVar

from anvesh.boosts import Boosts
from anvesh.languages.questions import AnswerKind
from anvesh.paths import split_scope
from anvesh.wordnet.lookup.synsets import Sense
from indexer.translation.translator import TranslatedTerm
from query.hits import Results, ShortAnswer
from query.keywords import Keyword
from query.request import Request

_Item = TypeVar("_Item")
# A query that could be in several languages is read in each of them.
ByLanguage = Mapping[str, tuple[_Item, ...]]


@dataclass(frozen=True, slots=True)
class Respelling:
    """The words that something in Latin letters may stand for, the likeliest first."""

    typed: str
    words: tuple[str, ...]
    weights: tuple[float, ...]


@dataclass(frozen=True, slots=True)
class Parsed:
    # All that is searched for, the words of the phrases included.
    text: str = ""
    phrases: tuple[str, ...] = ()
    excluded: tuple[str, ...] = ()
    # Each is a site, a path or both, as in example.org/mr/.
    sites: tuple[str, ...] = ()
    excluded_sites: tuple[str, ...] = ()
    types: tuple[str, ...] = ()
    excluded_types: tuple[str, ...] = ()
    # Whether the query was over a limit, and lost its end.
    shortened: bool = False
    respellings: tuple[Respelling, ...] = ()
    # The language that the respelt words are in, if their reading tells.
    respelt_lang: str = ""
    # The mistyped words that were corrected.
    corrections: tuple[Respelling, ...] = ()

    def operators(self) -> list[str]:
        """Return the exclusions and filters as a reader would type them."""
        return [
            *(f'-"{text}"' if " " in text else f"-{text}" for text in self.excluded),
            *(f"site:{scope}" for scope in self.sites),
            *(f"-site:{scope}" for scope in self.excluded_sites),
            *(f"filetype:{name}" for name in self.types),
            *(f"-filetype:{name}" for name in self.excluded_types),
        ]


@dataclass(frozen=True, slots=True)
class Question:
    kind: AnswerKind
    # The words that ask, and the position of the first among all the words of the query.
    asking: str = ""
    position: int | None = None
    # The head noun that told the kind ("which *year*"), or what is counted ("how many *seats*").
    noun: str = ""


@dataclass(frozen=True, slots=True)
class Word:
    text: str
    # Its place among all the words of the query, stop words included.
    position: int
    # The stretch between two spaces that it is from. In Thai that holds several words.
    chunk: str
    # Less than 1 for a light word or a word that only negates.
    weight: float = 1.0
    is_negation: bool = False


@dataclass(frozen=True, slots=True)
class Term:
    """A word in each of the forms that the index holds."""

    word: Word
    stem: str
    # Normalised but not stemmed: by its language's rules, and by those for any language.
    normal: str
    plain: str
    # Without accents, or cut into clusters, if its language has such a field.
    loose: tuple[str, ...] = ()
    # Those in twos, reaching into the words on either side, be they stop words or not.
    pairs: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Phrase:
    """An entry of a list, with the stems to search for."""

    text: str
    stems: tuple[str, ...]
    # How many stop words may stand between the stems.
    gaps: int = 0


@dataclass(frozen=True, slots=True)
class Meaning:
    """The concept that a word of the query is taken to stand for."""

    word: str
    position: int
    concept: str
    synonyms: tuple[str, ...]
    gloss: str
    probability: float

    @classmethod
    def of(cls, word: Word, sense: Sense, probability: float) -> Self:
        synset = sense.synset
        others = tuple(other for other in synset.words if other != sense.word)
        return cls(word.text, word.position, synset.concept, others, synset.gloss, probability)


@dataclass(frozen=True, slots=True)
class Expansion:
    """Another way to say the words of the query that stand at `positions`."""

    positions: tuple[int, ...]
    phrase: Phrase
    # For one from the wordnet: the concept that they share, and how likely that is meant.
    concept: str = ""
    weight: float = 1.0


@dataclass(frozen=True, slots=True)
class Translation:
    word: Word
    renderings: tuple[TranslatedTerm, ...]


@dataclass(frozen=True, slots=True)
class Neighbour:
    """A page that is near the query in meaning, and what that adds to its score."""

    id: str
    similarity: float
    lift: float


@dataclass(frozen=True, slots=True)
class SolrQuery:
    # `match` finds and scores the results, `rank` adds to that, and `factor` multiplies the sum.
    match: str
    # In place of `match`, if enough pages have all the keywords.
    strict: str = ""
    rank: str = ""
    factor: str = "1"
    filters: tuple[str, ...] = ()
    # The filters for quoted phrases, and whether to do without them if no page has them.
    phrases: tuple[str, ...] = ()
    may_relax: bool = False
    # What matches each chunk of a short query, to tell the reader which ones no page has.
    chunks: Mapping[str, str] = field(default_factory=dict)
    neighbours: tuple[Neighbour, ...] = ()
    # Why meaning was left out, if it should have counted.
    meaning_failure: str = ""

    def filters_behind(self, results: Results) -> tuple[str, ...]:
        """Return the filters that these results passed."""
        return self.filters if results.relaxed else (*self.filters, *self.phrases)


@dataclass(frozen=True, slots=True)
class State:
    request: Request
    # The query as it was written, and then with its Latin letters read.
    written: Parsed = field(default_factory=Parsed)
    parsed: Parsed = field(default_factory=Parsed)
    # The languages to read the query in, with their probabilities, the likeliest first.
    languages: Mapping[str, float] = field(default_factory=dict)
    # None if the query is not a question.
    question: Question | None = None
    words: ByLanguage[Word] = field(default_factory=dict)
    terms: ByLanguage[Term] = field(default_factory=dict)
    entities: ByLanguage[Phrase] = field(default_factory=dict)
    multiwords: ByLanguage[Phrase] = field(default_factory=dict)
    meanings: ByLanguage[Meaning] = field(default_factory=dict)
    expansions: ByLanguage[Expansion] = field(default_factory=dict)
    boosts: Boosts = field(default_factory=Boosts)
    translations: tuple[Translation, ...] = ()
    keywords: tuple[Keyword, ...] = ()
    lexical_query: SolrQuery | None = None
    solr_query: SolrQuery | None = None
    # The ids of the pages that are pinned for it.
    pinned: tuple[str, ...] = ()
    results: Results = field(default_factory=Results)
    answer: ShortAnswer | None = None

    @property
    def lang(self) -> str:
        """The likeliest language."""
        return next(iter(self.languages))

    @property
    def paths(self) -> list[str]:
        """The paths that the search is kept to: the chosen one, and then those of `site:`."""
        typed = (split_scope(scope)[1] for scope in self.parsed.sites)
        return [path for path in (self.request.path, *typed) if path]
