"""What Anvesh builds once for a home, the tests build once for all homes with unchanged packs."""

from functools import cache, wraps
from unittest import mock

from anvesh.languages.detection import Detector
from anvesh.languages.forms import Forms
from anvesh.languages.glossary import Glossaries
from anvesh.languages.packs import load_packs
from anvesh.languages.profile import letter_profile
from indexer.translation.word_lists import _List

_BUILT_IN = load_packs()
SHARED_DETECTOR = Detector(_BUILT_IN)
_GLOSSARIES = Glossaries(_BUILT_IN, cache(lambda lang: Forms(_BUILT_IN.get(lang))))
_WORD_LISTS, _LETTER_PROFILES = {}, {}


def share_between_homes():
    for target, shared in {
        "anvesh.store.home.load_packs": _packs,
        "indexer.extraction.workers.load_packs": _packs,
        "indexer.extraction.workers.Detector": _detector,
        "indexer.translation.dictionaries.Glossaries": _glossaries,
        "query.searcher.Detector": _detector,
        "indexer.translation.word_lists._List": _word_list,
        "anvesh.languages.profile.letter_profile": _letter_profile,
    }.items():
        mock.patch(target, shared).start()


def _packs(*folders):
    return load_packs(*folders) if any(any(f.glob("*")) for f in folders) else _BUILT_IN


def _detector(packs):
    return SHARED_DETECTOR if packs is _BUILT_IN else Detector(packs)


def _glossaries(packs, forms):
    return _GLOSSARIES if packs is _BUILT_IN else Glossaries(packs, forms)


def _word_list(pack, analyser):
    if pack is not _BUILT_IN.get(pack.tag):
        return _List(pack, analyser)
    if pack.tag not in _WORD_LISTS:
        _WORD_LISTS[pack.tag] = _List(pack, analyser)
    return _WORD_LISTS[pack.tag]


@wraps(letter_profile)
def _letter_profile(tag, counts):
    if (key := (tag, hash(tuple(counts.items())))) not in _LETTER_PROFILES:
        _LETTER_PROFILES[key] = letter_profile(tag, counts)
    return _LETTER_PROFILES[key]
