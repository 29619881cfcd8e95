"""From an English document to one entry for each of its content words."""

from collections import defaultdict
from functools import cache

from anvesh.weights import Weights
from anvesh.wordnet.lookup.relations import effective_relations
from anvesh.wordnet.lookup.synsets import language_layers, senses_of
from anvesh.wordnet.model import Pos, Synset, WordnetError
from anvesh.wordnet.storage import tables
from anvesh.wordnet.storage.store import Store
from anvesh.wordnet.universal.entries import EntryBuilder, UniversalWord
from anvesh.wordnet.universal.senses import GlossVectors, SenseChooser
from anvesh.wordnet.universal.tagging import Token, tagged_sentences
from anvesh.wordnet.wordnet import Wordnet

MAX_CHARACTERS = 200_000

_WINDOW, _CONTEXT_WORDS = 8, 20


def generate(
    store: Store, text: str, known: frozenset[tuple[str, str]] = frozenset()
) -> list[UniversalWord]:
    """A word is taken to have one sense throughout. `known` is from a UNL knowledge base."""
    if len(text) > MAX_CHARACTERS:
        raise WordnetError(f"The text has over {MAX_CHARACTERS:,} characters. Split it up.")
    wordnet, forms = Wordnet(store), store.forms("en")
    with store.database.read() as connection:
        english = {
            concept: synset for concept, (synset, _) in language_layers(connection, "en").items()
        }
        if not any(synset.gloss for synset in english.values()):
            raise WordnetError("This needs English WordNet. Get it with `anvesh wordnet fetch`.")
        sentences = list(
            tagged_sentences(text, lambda words: senses_of(connection, words, "en", forms))
        )
        relations = effective_relations(connection.execute(tables.relations.select()))
    vectors = GlossVectors(english, relations, forms, store.packs["en"].stop_words)

    @cache
    def ancestors(concept: str) -> list[Synset]:
        paths = wordnet.hypernym_paths(concept)
        levels = sorted((level, name) for path in paths for level, name in enumerate(path))
        return [
            english[name] for name in dict.fromkeys(name for _, name in levels) if name in english
        ]

    tokens: dict[tuple[str, Pos], Token] = {}
    contexts: dict[tuple[str, Pos], Weights[str]] = defaultdict(Weights)
    document = Weights[str]()
    for sentence in sentences:
        lemmas = [token.senses[0].word.lower() for token in sentence]
        for place, token in enumerate(sentence):
            tokens.setdefault(key := (lemmas[place], token.pos), token)
            document[lemmas[place]] += 1
            for other in range(max(0, place - _WINDOW), min(len(sentence), place + _WINDOW + 1)):
                if lemmas[other] != lemmas[place]:
                    contexts[key][lemmas[other]] += abs(other - place) ** -0.5
    chooser = SenseChooser(vectors, document)
    describer, entries = EntryBuilder(wordnet, ancestors, known), []
    for key, token in tokens.items():
        near = contexts[key].best(_CONTEXT_WORDS).shares()
        sense = chooser.choose(key[0], token.senses, near)
        entries.append(describer.describe(sense.word, sense.synset))
    return list(dict.fromkeys(entries))
