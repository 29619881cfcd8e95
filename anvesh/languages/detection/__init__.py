"""Tells which language a text is in.

The script narrows the choice. Among the packs that share it, word counts usually decide, and
langdetect settles close cases by letter sequences. A text with few words that any pack knows goes
to py3langid, which recognises languages that have no pack.
"""

import math
from collections.abc import Container, Iterable, Mapping
from functools import cache, lru_cache
from typing import Any

from anvesh.languages import profile
from anvesh.languages.detection.script_group import ScriptGroup, Tally
from anvesh.languages.packs import Packs
from anvesh.languages.scripts import main_script
from anvesh.languages.tags import UNDETERMINED, primary_tag
from anvesh.languages.text import words

# Probabilities by language tag, the likeliest first.
Odds = Mapping[str, float]

_SAMPLE_CHARACTERS = 1000
# Fitted by logistic regression, with the weight of the words' score.
_LETTER_WEIGHT = 0.2
_SURE = 0.95
# A text may be in a language without a pack if its likeliest pack knows less of it than this.
_FAMILIAR_SHARE = 0.8
_FOREIGN_MIN_WORDS = 4
# A lower threshold, for a language that has a small profile and that py3langid lacks.
_FAIR_SHARE = 0.4
# A lower threshold, for a language that the rest of the page is in.
_EXPECTED_SHARE = 0.5
_FOREIGN_MIN_ODDS = 10
# Above this share, a text is not in a declared language that has no profile.
_MOST_WORDS = 0.6
# A language that the rest of the page is in can still win at the first of these odds. At the
# second it will, whatever the letters say, unless another such language can too.
_POSSIBLE, _PLAUSIBLE = 0.002, 0.05


class Detector:
    """Deterministic: the same text always gets the same answer."""

    def __init__(self, packs: Packs) -> None:
        self._packs = packs
        self._groups: dict[str, ScriptGroup] = {}
        self._cached_odds = lru_cache(maxsize=8192)(self._odds)

    def detect(self, text: str) -> str:
        """Return the likeliest language of clean `text`, or `und` if it has no letters."""
        return next(iter(self.odds(text)), UNDETERMINED)

    def odds(self, text: str, expected: frozenset[str] = frozenset()) -> Odds:
        """Return the probability of each language that clean `text` could be in.

        If its words point to one that is `expected`, the slower detectors are skipped. If they
        leave just one of those plausible, langdetect is.
        """
        return self._cached_odds(text[:_SAMPLE_CHARACTERS], expected)

    def unprofiled(self, text: str, tags: Iterable[str]) -> list[str]:
        """Return those of `tags` whose packs have the script of `text`, but no profile for it."""
        script = main_script(text)
        own = [tag for tag in tags if tag in self._packs and script in self._packs[tag].scripts]
        return [tag for tag in own if tag not in self._group(script or "").tags]

    def is_familiar(self, text: str) -> bool:
        """Tell whether one profile has most of the words of `text`."""
        tally = self._group(main_script(text) or "").tally(words(text.lower()))
        size = len(profile.profile_words(text))
        return any(known > _MOST_WORDS * size for known in tally.known.values())

    def _group(self, script: str) -> ScriptGroup:
        if script not in self._groups:
            self._groups[script] = ScriptGroup(
                script, [p for p in self._packs.values() if script in p.scripts]
            )
        return self._groups[script]

    def _odds(self, text: str, expected: frozenset[str]) -> Odds:
        script = main_script(text)
        if script is None:
            return {}
        group = self._group(script)
        if not group.tags:
            return {_unprofiled_language(text, ()) or UNDETERMINED: 1.0}
        if len(group.tags) == 1 and not group.profiled:
            return {group.tags[0]: 1.0}
        written = words(text.lower())
        tally = group.tally(written)
        odds = _softmax(scores := tally.scores)
        best = next(iter(odds))
        if best in expected and tally.known.get(best, 0) >= _EXPECTED_SHARE * tally.size:
            return odds
        possible = [odds[tag] for tag in expected if odds.get(tag, 0) > _POSSIBLE]
        is_settled = odds[best] >= _SURE or (len(possible) == 1 and possible[0] > _PLAUSIBLE)
        if not is_settled and len(group.presumed) > 1:
            by_letters = group.by_letters(" ".join(group.own(written)))
            top = max(by_letters.values(), default=1.0)
            for tag in scores:
                scores[tag] += _LETTER_WEIGHT * math.log(by_letters.get(tag, top) + 0.01)
            odds = _softmax(scores)
        if _is_unfamiliar(group, tally, best) and (
            stranger := _unprofiled_language(" ".join(group.own(written)), group.profiled)
        ):
            return {stranger: _SURE} | {
                tag: p * (1 - _SURE) for tag, p in odds.items() if tag != stranger
            }
        return odds


def _is_unfamiliar(group: ScriptGroup, tally: Tally, best: str) -> bool:
    if not tally.known or tally.size < _FOREIGN_MIN_WORDS:
        return False
    if max(tally.known.values()) >= _FAMILIAR_SHARE * tally.size:
        return False
    # py3langid is sure that Sindhi, which it never learned, is Pashto.
    is_fair = best not in group.presumed and tally.known[best] >= _FAIR_SHARE * tally.size
    return not is_fair or best in _py3langid_tags()


def _softmax(scores: Mapping[str, float]) -> Odds:
    top = max(scores.values(), default=0.0)
    likeliest_first = sorted(scores, key=scores.__getitem__, reverse=True)
    weights = [math.exp(scores[tag] - top) for tag in likeliest_first]
    total = sum(weights)
    return {tag: weight / total for tag, weight in zip(likeliest_first, weights, strict=True)}


def _unprofiled_language(text: str, profiled: Container[str]) -> str | None:
    """Return the language of `text`, if it is clearly none of the `profiled` ones."""
    if primary_tag(_py3langid().classify(text)[0]) in profiled:
        return None
    ranked = [(primary_tag(label), p) for label, p in _py3langid().rank(text)]
    tag, probability = ranked[0]
    rival = sum(p for other, p in ranked if other in profiled)
    is_clear = probability > max(0.3, _FOREIGN_MIN_ODDS * rival)
    return tag if is_clear and tag != "zxx" else None  # zxx is the tag for "not a language".


@cache
def _py3langid() -> Any:
    # Loading takes a second, and many runs never need it.
    from py3langid.langid import MODEL_FILE, LanguageIdentifier

    return LanguageIdentifier.from_model_file(MODEL_FILE, norm_probs=True)


@cache
def _py3langid_tags() -> frozenset[str | None]:
    return frozenset(map(primary_tag, _py3langid().nb_classes))
