"""Gathers a language's keywords: those listed for it, and those that other languages lend it."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache

import icu

from anvesh.languages.forms import Forms
from anvesh.languages.glossary import ENGLISH
from anvesh.languages.pack import Pack
from anvesh.languages.packs import Packs
from anvesh.languages.scripts import LATIN
from anvesh.languages.topics import FILE_NAME, TOPICS, is_own
from indexer.topics.classifier import Keywords, merged
from indexer.topics.matching import ANY_ENDING
from indexer.topics.terms import analysed

# Given words and their language, returns their translations in the stored lexicons.
Lexicons = Callable[[Sequence[str], str], Mapping[str, Sequence[str]]]
_Weights = Mapping[tuple[str, str], float]

HINDI = "hi"
_INDIC_SCRIPTS = ("Deva", "Beng", "Gujr", "Guru", "Knda", "Mlym", "Orya", "Taml", "Telu")
_TRANSLATED, _BORROWED = 0.8, 0.5
_LEAST_GLOSSARY_WEIGHT = 0.3
# A short Hindi word is often another word next door, a risk that only a language with no list runs.
_LEAST_BORROWED_LETTERS, _LEAST_BESIDE_LIST = 4, 6


def with_own_topics(packs: Packs) -> list[Pack]:
    """Return the packs for which the home has a list of topics."""
    return [p for p in packs.values() if is_own(p.folders[-1]) and p.has_own_topics]


def topic_names(packs: Packs) -> list[str]:
    lists = [pack.topics for pack in with_own_topics(packs)]
    own = sorted({name for found in lists for name in found.names}.difference(TOPICS))
    return [name for name in (*TOPICS, *own) if not any(name in found.dropped for found in lists)]


def sources(lang: str, packs: Packs) -> list[bytes]:
    """Return all that `seed_keywords` depends on in the packs."""
    tags = sorted({lang, ENGLISH, HINDI, *(pack.tag for pack in with_own_topics(packs))})
    names = (FILE_NAME, "wordlist.txt", "glossary.tsv", "pack.toml", "suffixes.txt")
    return [path.read_bytes() for tag in tags if tag in packs for path in packs[tag].files(*names)]


def seed_keywords(lang: str, packs: Packs, lexicons: Lexicons | None = None) -> Keywords:
    pack = packs.get(lang)
    listed = pack.topics.weights if pack else {}
    lent = [_translated(weights, by, pack, lexicons) for by, weights in _lenders(lang, packs)]
    if pack and lang != HINDI and pack.scripts[0] in _INDIC_SCRIPTS:
        lent.append(_borrowed(packs[HINDI].topics.weights, pack))
    if pack and LATIN not in pack.scripts:  # Its pages write many names and terms in English.
        lent.append(packs[ENGLISH].topics.weights)
    own = {key: weight for key, weight in listed.items() if key[0] not in TOPICS}
    own_lent = [{key: w for key, w in each.items() if key[0] not in TOPICS} for each in lent]
    names = set(topic_names(packs))
    tables = [_table(weights, pack, names) for weights in (own, *own_lent, listed)]
    is_content = pack.is_content_word if pack else bool
    others = merged([_table(weights, pack, names) for weights in lent])
    found = merged([*tables, {word: own for word, own in others.items() if is_content(word)}])
    return {keyword: found[keyword] for keyword in sorted(found)}


def _has_list(pack: Pack) -> bool:
    """Whether it has built-in keywords."""
    return not all(map(is_own, pack.files(FILE_NAME)))


def _lenders(lang: str, packs: Packs) -> Iterator[tuple[Pack, _Weights]]:
    """Yield the keywords of other languages for the topics that this one lacks."""
    pack = packs.get(lang)
    has_list = pack and _has_list(pack)
    own = pack.topics.names.difference(TOPICS) if pack else set()
    for lender in {p.tag: p for p in (*with_own_topics(packs), packs[ENGLISH])}.values():
        lacks_built_in = lender.tag == ENGLISH and not has_list
        weights = {
            (topic, word): weight
            for (topic, word), weight in lender.topics.weights.items()
            if (lacks_built_in if topic in TOPICS else topic not in own)
        }
        if weights and lender.tag != lang:
            yield lender, weights


def _translated(
    weights: _Weights, source: Pack, target: Pack | None, lexicons: Lexicons | None
) -> _Weights:
    words = sorted({word.removesuffix(ANY_ENDING) for _, word in weights})
    stored = lexicons(words, source.tag) if lexicons else {}
    root = Forms(source).root
    english: dict[str, list[str]] = defaultdict(list)
    for own, head in _word_pairs(source) if source.tag != ENGLISH else ():
        english[root(own)].append(head)
    onward: dict[str, list[str]] = defaultdict(list)
    for own, head in _word_pairs(target) if target else ():
        onward[head].append(own)
    is_english = target and target.tag == ENGLISH
    found = {}
    for (topic, written), weight in weights.items():
        word = written.removesuffix(ANY_ENDING)
        heads = [word.lower()] if source.tag == ENGLISH else english[root(word)]
        listed = heads if is_english else [own for head in heads for own in onward[head]]
        for translation in (*listed, *stored.get(word, ())):
            found[topic, translation] = _TRANSLATED * weight
    return found


def _word_pairs(pack: Pack) -> Iterator[tuple[str, str]]:
    """Yield the language's words, each with its English."""
    yield from ((word, head) for head, words in pack.word_list.items() for word in words)
    if not pack.syllabic:  # Its glossary has syllables, which mean little alone.
        yield from ((own, en) for own, en, w in pack.glossary if w >= _LEAST_GLOSSARY_WEIGHT)


def _borrowed(weights: _Weights, pack: Pack) -> _Weights:
    """India's languages share names, English loans and Sanskrit words, each in its own script."""
    least = _LEAST_BESIDE_LIST if _has_list(pack) else _LEAST_BORROWED_LETTERS
    kept = [key for key in weights if len(key[1]) >= least]
    words = _in_script("\n".join(word for _, word in kept), pack.scripts[0]).split("\n")
    return {(key[0], word): _BORROWED * weights[key] for key, word in zip(kept, words, strict=True)}


@cache
def _in_script(devanagari: str, script: str) -> str:
    if script == "Deva":
        return devanagari
    return str(icu.Transliterator.createInstance(f"Deva-{script}").transliterate(devanagari))


def _table(weights: _Weights, pack: Pack | None, names: set[str]) -> Keywords:
    table: Keywords = defaultdict(dict)
    keywords = analysed([word for _, word in weights], pack)
    for ((topic, word), weight), terms in zip(weights.items(), keywords, strict=True):
        if terms and topic in names:
            table[terms + ANY_ENDING * word.endswith(ANY_ENDING)][topic] = round(weight, 2)
    return table
