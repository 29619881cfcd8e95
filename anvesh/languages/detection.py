"""Tells which language a text is in.

The script narrows the choice. Among the packs that share it, word counts usually decide, and
langdetect settles close cases by letter sequences. A text with few words that any pack knows goes
to py3langid, which recognises languages that have no pack.
"""

import math
from collections.abc import Container, Iterable, Mapping, Sequence
from functools import cache, cached_property, lru_cache
from typing import Any

from langdetect.detector_factory import DetectorFactory
from langdetect.lang_detect_exception import LangDetectException

from anvesh.languages import profile
from anvesh.languages.pack import Pack
from anvesh.languages.packs import Packs
from anvesh.languages.scripts import main_script, script_of
from anvesh.languages.tags import UNDETERMINED, primary_tag

# Probabilities by language tag, the likeliest first.
Odds = Mapping[str, float]

_SAMPLE_CHARACTERS = 1000
# The weights of the word and letter scores were fitted by logistic regression.
_WORD_WEIGHT = 0.66
_LETTER_WEIGHT = 0.2
_UNSEEN_WORD = 3e-6
# A small profile lacks most words, so those that are rarer than this are judged by their shape too.
_COMMON_WORD, _SHAPE_WEIGHT = 3e-4, 0.6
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
        self._families: dict[str, _ScriptGroup] = {}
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
        return [tag for tag in own if tag not in self._family(script or "").tags]

    def is_familiar(self, text: str) -> bool:
        """Tell whether one profile has most of the words of `text`."""
        family, own = self._family(main_script(text) or ""), profile.profile_words(text)
        return any(family.known(own, tag) > _MOST_WORDS * len(own) for tag in family.counts)

    def _family(self, script: str) -> "_ScriptGroup":
        if script not in self._families:
            self._families[script] = _ScriptGroup(
                script, [p for p in self._packs.values() if script in p.scripts]
            )
        return self._families[script]

    def _odds(self, text: str, expected: frozenset[str]) -> Odds:
        script = main_script(text)
        if script is None:
            return {}
        family = self._family(script)
        if len(family.tags) == 1 and not family.counts:
            return {family.tags[0]: 1.0}
        own = profile.profile_words(text)
        if not text.isascii():
            own = [word for word in own if script_of(word[0]) == script]
        scores = family.by_words(own)
        if not (odds := _softmax(scores)):
            return {_unprofiled_language(text, ()) or UNDETERMINED: 1.0}
        best = next(iter(odds))
        if best in expected and family.known(own, best) >= _EXPECTED_SHARE * len(own):
            return odds
        possible = [odds[tag] for tag in expected if odds.get(tag, 0) > _POSSIBLE]
        is_settled = odds[best] >= _SURE or (len(possible) == 1 and possible[0] > _PLAUSIBLE)
        if not is_settled and len(family.presumed) > 1:
            by_letters = family.by_letters(" ".join(own))
            top = max(by_letters.values(), default=1.0)
            for tag in scores:
                scores[tag] += _LETTER_WEIGHT * math.log(by_letters.get(tag, top) + 0.01)
            odds = _softmax(scores)
        if family.is_unfamiliar(own, best) and (
            stranger := _unprofiled_language(" ".join(own), family.counts)
        ):
            return {stranger: _SURE} | {
                tag: p * (1 - _SURE) for tag, p in odds.items() if tag != stranger
            }
        return odds


class _ScriptGroup:
    """The packs that share one script."""

    def __init__(self, script: str, packs: Sequence[Pack]) -> None:
        self.counts = {pack.tag: counts for pack in packs if (counts := _counts(pack, script))}
        self.tags = list(self.counts) or [pack.tag for pack in packs]
        self._priors = [math.log(pack.prior) for pack in packs if pack.tag in self.tags]
        # The others have small profiles, which langdetect would learn little from.
        self.presumed = [p.tag for p in packs if p.is_presumed and p.tag in self.counts]
        self._shapes = {
            tag: profile.Shapes([counts])
            for tag, counts in self.counts.items()
            if tag not in self.presumed
        }
        self._usual = profile.Shapes([self.counts[t] for t in self.presumed if self._shapes])
        self._totals = [sum(counts.values()) for counts in self.counts.values()]
        self._evidence = lru_cache(maxsize=20_000)(self._weigh)

    def by_words(self, words: list[str]) -> dict[str, float]:
        """Return a score for each language, in logarithms."""
        if len(self.counts) < 2 or not words:
            return dict(zip(self.tags, self._priors, strict=True))
        # A word counts once, or a menu that repeats one doubtful word would seem sure.
        evidence = map(self._evidence, dict.fromkeys(words))
        sums = map(sum, zip(self._priors, *evidence, strict=True))
        return dict(zip(self.tags, sums, strict=True))

    def _weigh(self, word: str) -> list[float]:
        rates = [
            counts.get(word, 0) / total
            for counts, total in zip(self.counts.values(), self._totals, strict=True)
        ]
        # Languages borrow from each other, so a word seen in one is not ruled out of another.
        floor = _UNSEEN_WORD + 0.03 * sum(rates) / len(rates)
        scores = [_WORD_WEIGHT * math.log(rate + floor) for rate in rates]
        if self._shapes and max(rates) < _COMMON_WORD:
            usual = self._usual.score(word)
            for number, tag in enumerate(self.tags):
                if shapes := self._shapes.get(tag):
                    scores[number] += _SHAPE_WEIGHT * (shapes.score(word) - usual)
        return scores

    def known(self, words: list[str], tag: str) -> int:
        return sum(map(self.counts.get(tag, {}).__contains__, words))

    def is_unfamiliar(self, words: list[str], best: str) -> bool:
        if not self.counts or len(words) < _FOREIGN_MIN_WORDS:
            return False
        if any(self.known(words, tag) >= _FAMILIAR_SHARE * len(words) for tag in self.counts):
            return False
        # py3langid is sure that Sindhi, which it never learned, is Pashto.
        is_fair = best in self._shapes and self.known(words, best) >= _FAIR_SHARE * len(words)
        return not is_fair or best in map(primary_tag, _py3langid().nb_classes)

    def by_letters(self, text: str) -> Odds:
        detector = self._langdetect.create()
        # It samples until sure, which a close case never is; its default takes far longer.
        detector.n_trial, detector.ITERATION_LIMIT = 2, 30
        detector.append(text)
        try:
            detector.get_probabilities()
        except LangDetectException:
            return {}
        return dict(zip(self.presumed, detector.langprob, strict=True))

    @cached_property
    def _langdetect(self) -> Any:
        factory = DetectorFactory()
        factory.set_seed(0)
        for index, tag in enumerate(self.presumed):
            letters = profile.letter_profile(tag, self.counts[tag])
            factory.add_profile(letters, index, len(self.presumed))
        return factory


def _counts(pack: Pack, script: str) -> Mapping[str, int]:
    """Return a pack's word counts, or those in `script` if they may be in another too."""
    paths = pack.files(profile.FILE_NAME)
    counts = profile.read_profile(paths[-1]) if paths else {}
    if len(pack.scripts) == len(pack.folders) == 1:
        return counts
    return {word: n for word, n in counts.items() if script_of(word[0]) == script}


def _softmax(scores: Mapping[str, float]) -> Odds:
    top = max(scores.values(), default=0.0)
    weights = {tag: math.exp(score - top) for tag, score in scores.items()}
    total = sum(weights.values())
    likeliest_first = sorted(weights, key=weights.__getitem__, reverse=True)
    return {tag: weights[tag] / total for tag in likeliest_first}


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
