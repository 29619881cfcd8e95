"""A language pack: the folder of data that is all Anvesh knows about one language."""

from collections.abc import Collection, Iterator, Mapping
from functools import cached_property
from pathlib import Path
from typing import Annotated, Any, Literal

import regex
from pydantic import AfterValidator, BaseModel, ConfigDict, Field, ValidationError, ValidationInfo

from anvesh.boosts import Boosts
from anvesh.errors import AnveshError
from anvesh.files.lines import read_toml
from anvesh.languages import lists
from anvesh.languages.affixes import affix_rules
from anvesh.languages.answer_words import AnswerWords, read_answer_words
from anvesh.languages.protection import with_endangered_forms
from anvesh.languages.questions import QuestionWords, read_questions
from anvesh.languages.spelling import TESTED, Pattern, Rewrite, Spelling, spelling_of_scripts
from anvesh.languages.topics import TopicList, is_own, read_topics

_BUILT_IN = Path(__file__).with_name("packs")


def _known_script(code: str, info: ValidationInfo) -> str:
    try:
        if info.context is not TESTED:
            regex.compile(rf"\p{{Script={code}}}")
    except regex.error:
        raise ValueError(f'"{code}" is not an ISO 15924 script code such as "Deva"') from None
    return code


def _known_boosts(boosts: dict[str, float]) -> dict[str, float]:
    Boosts().but(boosts)
    return boosts


class CompoundVerbs(BaseModel):
    """Patterns for a compound's main verb, and for the light verb that follows it."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    first: Pattern
    second: Pattern


class Pack(Spelling):
    """One language. `docs/languages.md` describes each field and each file."""

    tag: str = Field(pattern=r"^[a-z]{2,3}$")
    name: str
    native_name: str
    scripts: tuple[
        Annotated[str, Field(pattern=r"^[A-Z][a-z]{3}$"), AfterValidator(_known_script)], ...
    ] = Field(min_length=1)
    ocr_model: str | None = Field(None, pattern=r"^[a-z][a-z0-9_]{1,30}$")
    prior: float = Field(1.0, gt=0, le=1)
    script_spelling: bool = True
    min_stem: int = Field(3, ge=1, le=20)
    # A replacement can name nine groups, and one is the rest of the word.
    letter_classes: dict[
        Annotated[str, Field(pattern=r"^[A-Z]$")], Annotated[str, Field(pattern=r"^[\p{L}\p{M}]+$")]
    ] = Field({}, max_length=8)
    stem_spellings: tuple[Rewrite, ...] = ()
    stock_filters: tuple[dict[str, str], ...] = ()
    loose: Literal["accents", "clusters"] | None = None
    syllabic: bool = False
    twins: tuple[str, ...] = ()
    compound_verbs: CompoundVerbs | None = None
    boosts: Annotated[dict[str, float], AfterValidator(_known_boosts)] = Field({})
    folders: tuple[Path, ...] = ()

    @cached_property
    def spelling(self) -> Spelling:
        """The rules of the pack's scripts, then its own."""
        return spelling_of_scripts(self.scripts if self.script_spelling else ()).then(self)

    @property
    def is_presumed(self) -> bool:
        """Whether a query may be taken for this language although no page is in it."""
        return self.prior == 1

    @property
    def is_amended(self) -> bool:
        """Whether the home has a folder for it, as it has for a language that it adds."""
        return any(folder.parent != _BUILT_IN for folder in self.folders)

    @cached_property
    def letter_table(self) -> Mapping[int, str]:
        """Those of its own `letters` that are normalised into one letter, for `str.translate`."""
        normal = {old: self.spelling.normalise(old) for old in self.letters}
        return {ord(old): new for old, new in normal.items() if len(old) == len(new) == 1}

    @property
    def spells_as_scripts(self) -> bool:
        """Whether it has the rules of its scripts, and no others."""
        return self.script_spelling and not (self.letters or self.repairs or self.spellings)

    @cached_property
    def stop_words(self) -> frozenset[str]:
        """Stop words and question words, normalised."""
        paths = self.files("stopwords.txt", "questionwords.txt")
        return frozenset(lists.read_words(paths, self.spelling.normalise))

    @cached_property
    def light_words(self) -> frozenset[str]:
        """The words that a query may have and its page lack, such as "do" and "please"."""
        return frozenset(lists.read_words(self.files("lightwords.txt"), self.spelling.normalise))

    @cached_property
    def negations(self) -> frozenset[str]:
        """The words that negate. One that begins with * stands for any word with that ending."""
        return frozenset(lists.read_words(self.files("negations.txt"), self.spelling.normalise))

    @cached_property
    def _negating_endings(self) -> tuple[str, ...]:
        return tuple(entry[1:] for entry in self.negations if entry.startswith("*") and entry[1:])

    def is_negation(self, normal: str) -> bool:
        return normal in self.negations or normal.endswith(self._negating_endings)

    def is_stop_word(self, written: str, normal: str, query: str) -> bool:
        """IT and WHO are acronyms, unless all of the query is in capitals."""
        is_acronym = len(written) > 1 and written.isupper() and not query.isupper()
        return normal in self.stop_words and normal not in self.negations and not is_acronym

    def is_content_word(self, normal: str) -> bool:
        return not (
            normal in self.stop_words or normal in self.light_words or normal in self.negations
        )

    @cached_property
    def written_function_words(self) -> frozenset[str]:
        """The words that are no content words, both normalised and as the lists spell them."""
        paths = self.files("stopwords.txt", "questionwords.txt", "lightwords.txt", "negations.txt")
        return self.stop_words.union(self.light_words, self.negations, lists.read_words(paths))

    @cached_property
    def _written_negations(self) -> tuple[frozenset[str], tuple[str, ...]]:
        listed = self.negations.union(lists.read_words(self.files("negations.txt")))
        return listed, tuple(entry[1:] for entry in listed if entry.startswith("*") and entry[1:])

    def has_written_negation(self, words: Collection[str]) -> bool:
        """Like `is_negation`, for words that were not normalised. It misses unusual spellings."""
        listed, endings = self._written_negations
        return not listed.isdisjoint(words) or bool(
            endings and any(word.endswith(endings) for word in words)
        )

    @cached_property
    def fixed_stems(self) -> Mapping[str, str]:
        """The stem of each normalised word that the suffix rules must leave alone."""
        overrides = lists.read_overrides(self.files("overrides.txt"))
        # A stem must be its own stem, or pages with just that word would be missed.
        kept = [*lists.read_words(self.files("protected.txt")), *overrides.values()]
        normal = self.spelling.normalise
        pairs = [*zip(kept, kept, strict=True), *overrides.items()]
        return {normal(word): normal(stem) for word, stem in pairs if normal(word) and normal(stem)}

    @cached_property
    def stem_exceptions(self) -> Mapping[str, str]:
        """`fixed_stems`, and those forms of its words that a suffix rule would cut too short."""
        return with_endangered_forms(
            self.fixed_stems, self.suffix_steps, self.min_stem, self.spelling.normalise
        )

    @cached_property
    def suffix_steps(self) -> tuple[lists.SuffixStep, ...]:
        return lists.read_suffixes(self.files("suffixes.txt"))

    @cached_property
    def affix_steps(self) -> tuple[tuple[Rewrite, ...], ...]:
        """The rules of each step. They run after the suffix steps."""
        return tuple(
            affix_rules(step, self.letter_classes, self.min_stem, self.spelling.normalise)
            for step in lists.read_affixes(self.files("affixes.txt"), self.letter_classes)
        )

    @property
    def has_stem_rules(self) -> bool:
        """Whether it has a stemmer of its own, rather than a stock one or none."""
        return bool(self.suffix_steps or self.affix_steps)

    @cached_property
    def inflections(self) -> tuple[lists.Inflection, ...]:
        return lists.read_inflections(self.files("inflections.txt"))

    @cached_property
    def entities(self) -> tuple[str, ...]:
        return lists.read_phrases(self.files("entities.txt"))

    @cached_property
    def multiwords(self) -> tuple[str, ...]:
        return lists.read_phrases(self.files("multiwords.txt"))

    @cached_property
    def synonym_rules(self) -> tuple[lists.SynonymRule, ...]:
        return lists.read_synonyms(self.files("synonyms.txt"))

    @cached_property
    def has_own_synonyms(self) -> bool:
        """Whether the home has a list of synonyms for it."""
        paths = self.files("synonyms.txt") if self.is_amended else []
        return any(_BUILT_IN not in path.parents for path in paths)

    @cached_property
    def synonyms(self) -> Mapping[str, tuple[str, ...]]:
        """What else each entry finds."""
        others: dict[str, tuple[str, ...]] = {}
        for rule in self.synonym_rules:
            group = (rule.entry, *rule.others)
            for entry in group[:1] if rule.is_one_way else group:
                others[entry] = (
                    *others.get(entry, ()),
                    *(other for other in group if other != entry),
                )
        return others

    @cached_property
    def word_list(self) -> Mapping[str, tuple[str, ...]]:
        """The everyday words for each concept, the usual one first, by its English head word."""
        concepts: dict[str, tuple[str, ...]] = {}
        for path in self.files("wordlist.txt"):
            for first, *others in filter(None, lists.read_groups([path])):
                head, sign, word = (part.strip() for part in first.partition("="))
                if not sign and self.tag != "en":
                    raise AnveshError(
                        f'{path}: write an English head word before "{first}", as in "water = जल".'
                    )
                words = (*concepts.get(head.lower(), ()), word if sign else head, *others)
                concepts[head.lower()] = tuple(dict.fromkeys(filter(None, words)))
        return concepts

    @cached_property
    def site_kinds(self) -> Mapping[str, str]:
        """The kind of each well-known site in this language, by its host."""
        return lists.read_site_kinds(self.files("sites.txt"))

    @cached_property
    def labels(self) -> Mapping[lists.Label, tuple[str, ...]]:
        return lists.read_labelled(self.files("labels.txt"), list(lists.Label))

    @cached_property
    def questions(self) -> QuestionWords:
        listed, plain = self.files("questions.txt"), self.files("questionwords.txt")
        return read_questions(listed, plain, self.spelling.normalise)

    @cached_property
    def answer_words(self) -> AnswerWords | None:
        """None if the language gives no short answers."""
        return read_answer_words(self.files("answers.toml"))

    @cached_property
    def topics(self) -> TopicList:
        return read_topics(self.files("topics.txt"))

    @cached_property
    def has_own_topics(self) -> bool:
        return any(map(is_own, self.files("topics.txt")))

    @cached_property
    def false_friends(self) -> frozenset[str]:
        """The words that mean something else in the closely related `twins`, normalised."""
        return frozenset(lists.read_words(self.files("falsefriends.txt"), self.spelling.normalise))

    @property
    def glossary(self) -> Iterator[tuple[str, str, float]]:
        """Words with their English and a weight. It is long, so it is read when it is needed."""
        return lists.read_glossary(self.files("glossary.tsv"))

    def stem_spelling(self, stem: str) -> str:
        """Spell a stem that a person gave as the index would."""
        stem = self.spelling.normalise(stem)
        for rule in self.stem_spellings:
            stem = rule.apply(stem)
        return stem

    def read_lists(self) -> None:
        """Read every list now, so that a fault in one is raised here and not during a search."""
        for name, member in vars(Pack).items():
            if isinstance(member, cached_property):
                getattr(self, name)

    def files(self, *names: str) -> list[Path]:
        """Return the pack's files with these names: the built-in ones, then the home's."""
        return [
            path for folder in self.folders for name in names if (path := folder / name).is_file()
        ]


def read_pack(folders: list[Path]) -> Pack:
    """Read a language from folders, the first named for its tag. Later ones override earlier."""
    fields: dict[str, Any] = {}
    for path in (folder / "pack.toml" for folder in folders):
        if path.is_file():
            written = read_toml(path)
            if all(isinstance(table.get("boosts"), dict) for table in (fields, written)):
                written["boosts"] = fields["boosts"] | written["boosts"]
            fields |= written
    fields |= {"tag": folders[0].name, "folders": folders}
    is_built_in = all(folder.parent == _BUILT_IN for folder in folders)
    try:
        return Pack.model_validate(fields, context=TESTED if is_built_in else None)
    except ValidationError as error:
        raise AnveshError.invalid(folders[-1] / "pack.toml", error) from None
