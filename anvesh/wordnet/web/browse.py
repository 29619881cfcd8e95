"""The pages that anyone may read."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import groupby

from fastapi import APIRouter, HTTPException, Request, Response

from anvesh.languages.scripts import main_script
from anvesh.languages.tags import require_tag
from anvesh.web.fields import Text
from anvesh.web.layout import Layout, redirect
from anvesh.wordnet.lookup.translation import dictionary_languages
from anvesh.wordnet.model import Synset
from anvesh.wordnet.storage import tables
from anvesh.wordnet.storage.store import Store
from anvesh.wordnet.web.diagram import diagram_of
from anvesh.wordnet.web.downloads import version_of
from anvesh.wordnet.web.layout import concept_path, labels_of
from anvesh.wordnet.wordnet import Wordnet

_MOST_SENSES, _MOST_OF_A_KIND = 80, 60


def routes(store: Store, layout: Layout) -> APIRouter:
    router, wordnet = APIRouter(prefix="/wordnet"), Wordnet(store)
    counts = lru_cache(maxsize=1)(lambda edition: wordnet.counts())

    @router.get("")
    def search(http: Request, q: Text = "", lang: Text = "") -> Response:
        lang = lang and require_tag(lang)
        if wordnet.concept(q):
            return redirect(http, concept_path(q, lang))
        store.sync_with_packs()
        held = counts(version_of(store))
        senses = [
            synset for tag in _likely(store, q, lang, held) for synset in wordnet.lookup(q, tag)
        ]
        senses = senses[:_MOST_SENSES]
        with store.database.read() as connection:
            english = labels_of(connection, (s.concept for s in senses if not s.gloss), "en")
            in_dictionaries = dictionary_languages(connection)
        translations = [
            (tag, to, words)
            for tag in _likely(store, q, lang, in_dictionaries)
            for to, words in wordnet.in_dictionaries(q, tag).items()
        ]
        return layout.render(
            http,
            "search.html",
            q=q,
            lang=lang,
            senses=senses,
            english=english,
            translations=translations,
            in_dictionaries=in_dictionaries,
            counts=held,
            sources=wordnet.sources(),
        )

    @router.get("/concept")
    def show_concept(http: Request, id: Text, lang: Text = "") -> Response:
        if not (concept := wordnet.concept(id)):
            raise HTTPException(404, "There is no such concept. It may have been deleted.")
        synsets = wordnet.synsets(id)
        lang = require_tag(lang) if lang else "en" if "en" in synsets else next(iter(synsets), "en")
        relations = sorted(wordnet.relations(id, lang), key=lambda relation: relation.kind)
        by_kind = {kind: list(own) for kind, own in groupby(relations, key=lambda r: r.kind)}
        chain = next(iter(wordnet.hypernym_paths(id)), ())
        shown = [relation for own in by_kind.values() for relation in own[:_MOST_OF_A_KIND]]
        with store.database.read() as connection:
            labels: dict[str, Synset] = labels_of(
                connection, {id, *chain, *(r.target for r in shown)}, lang
            )
        return layout.render(
            http,
            "concept.html",
            concept=concept,
            lang=lang,
            synsets=sorted(synsets.values(), key=lambda s: (s.lang != lang, s.lang != "en")),
            by_kind=by_kind,
            most=_MOST_OF_A_KIND,
            chain=chain,
            labels=labels,
            # Those that have a word in the reader's language come first.
            picture=diagram_of(
                id,
                sorted(
                    (r for r in shown if r.target in labels),
                    key=lambda r: labels[r.target].lang != lang,
                ),
            ),
            ontology=wordnet.ontology(),
            kinds=wordnet.relation_kinds(),
            history=wordnet.history(id, 10),
        )

    @router.get("/media/{key}")
    def show_media(key: Text) -> Response:
        with store.database.read() as connection:
            found = connection.execute(tables.media.select().filter_by(key=key)).first()
        if found is None:
            raise HTTPException(404, "There is no such picture or sound.")
        return Response(
            found.data, media_type=found.media_type, headers={"X-Content-Type-Options": "nosniff"}
        )

    return router


def _likely(store: Store, word: str, stated: str, held: Iterable[str]) -> list[str]:
    """Return the languages to look a word up in: the stated one, or those with its script."""
    if not word:
        return []
    if stated:
        return [stated]
    script = main_script(word)
    return [
        tag for tag in held if tag not in store.packs or script in (None, *store.packs[tag].scripts)
    ]
