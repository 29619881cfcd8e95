"""Translates words by the wordnets and the dictionaries, with English as the pivot."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence

import sqlalchemy as sa

from anvesh.languages.glossary import ENGLISH
from anvesh.store.database import chunks
from anvesh.weights import Weights
from anvesh.wordnet.lookup.synsets import MatchKind, Sense, search_forms, senses_of, synsets_of
from anvesh.wordnet.storage.store import Store
from anvesh.wordnet.storage.tables import entries

# For each word, and each language: its translations with their weights.
Translations = dict[str, dict[str, Weights[str]]]

_BY_FIT = {MatchKind.SAME: 1.0, MatchKind.INFLECTED: 0.7, MatchKind.SAME_STEM: 0.5}
_BY_WORDNET, _BY_PIVOT = 0.8, 0.4
_SENSES, _PIVOT_WORDS = 6, 4
_ENTRIES = sa.select(*entries.c["form", "to_lang", "translation", "source", "weight"]).where(
    entries.c.lang == sa.bindparam("lang"),
    entries.c.form.in_(sa.bindparam("forms", expanding=True)),
    entries.c.to_lang.in_(sa.bindparam("to", expanding=True)),
)


def translate(
    connection: sa.Connection,
    store: Store,
    words: Collection[str],
    lang: str,
    to: Collection[str],
    senses: Mapping[str, Sequence[Sense]] | None = None,
) -> Translations:
    """`senses` are the words' meanings, if those have been looked up or chosen already."""
    beyond = [other for other in to if other != ENGLISH] if lang != ENGLISH else []
    wanted = {*to, ENGLISH} if beyond else set(to)
    found = by_dictionaries(connection, store, words, lang, wanted)
    if senses is None:
        senses = senses_of(connection, words, lang, store.forms(lang))
    _add_by_wordnets(connection, found, senses, wanted)
    if beyond:
        between = {word: found[word][ENGLISH].best(_PIVOT_WORDS) for word in words}
        english = {word for ranked in between.values() for word in ranked}
        onward = by_dictionaries(connection, store, english, ENGLISH, beyond)
        for word, ranked in between.items():
            total = max(1.0, ranked.total())
            for middle, weight in ranked.items():
                for other, translations in onward[middle].items():
                    for text, further in translations.items():
                        found[word][other][text] += _BY_PIVOT * weight / total * further
    return {word: {o: found[word][o] for o in to if found[word][o]} for word in words}


def by_dictionaries(
    connection: sa.Connection, store: Store, words: Iterable[str], lang: str, to: Collection[str]
) -> Translations:
    """Each dictionary has one vote for a word, which its translations share."""
    wanted = {word: search_forms(word, store.forms(lang)) for word in words}
    filed: dict[str, dict[tuple[str, str], list[tuple[str, float]]]] = defaultdict(
        lambda: defaultdict(list)
    )
    for some in chunks({form for asked in wanted.values() for form in asked}):
        values = {"lang": lang, "forms": some, "to": list(to)}
        for form, other, text, source, weight in connection.execute(_ENTRIES, values):
            filed[form][other, source].append((text, weight))
    found: Translations = {word: defaultdict(Weights) for word in wanted}
    for word, asked in wanted.items():
        for form, (fit, _) in asked.items():
            for (other, _), listed in filed.get(form, {}).items():
                share = _BY_FIT[fit] / max(1.0, sum(weight for _, weight in listed)) ** 0.5
                for text, weight in listed:
                    found[word][other][text] += share * weight
    return found


def dictionary_languages(connection: sa.Connection) -> list[str]:
    """Return the languages that dictionaries have words of, with one index look-up for each."""
    found = [""]
    first = sa.select(sa.func.min(entries.c.lang))
    while lang := connection.scalar(first.where(entries.c.lang > found[-1])):
        found.append(lang)
    return found[1:]


def _add_by_wordnets(
    connection: sa.Connection,
    found: Translations,
    senses: Mapping[str, Sequence[Sense]],
    to: Collection[str],
) -> None:
    likeliest = {
        word: sorted(own, key=lambda s: -s.weight)[:_SENSES] for word, own in senses.items()
    }
    synsets = synsets_of(
        connection, {s.synset.concept for own in likeliest.values() for s in own}, to
    )
    for word, own in likeliest.items():
        total = sum(sense.weight for sense in own)
        for sense in own:
            share = _BY_WORDNET * _BY_FIT[sense.fit] * (sense.weight / total) ** 0.5
            for other in to:
                if synset := synsets.get((sense.synset.concept, other)):
                    for place, text in enumerate(synset.words):
                        found[word][other][text] += share / (1 + place) ** 0.7
