"""Language identification: tags each paragraph, and the page with its majority language."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from urllib.parse import urlsplit

import regex

from anvesh.languages.detection import Detector, Odds
from anvesh.languages.scripts import main_script
from anvesh.languages.tags import UNDETERMINED, is_registered, primary_tag
from indexer.document import Content, Passage

# A hint weighs as much as this share of the text would, and this many characters more.
_HINT_SHARE, _HINT_CHARACTERS = 0.2, 60
# Smoothing, so that an unambiguous paragraph can have a language that the rest of the page lacks.
_ABSENT_SHARE = 0.05
# Under this many characters a passage can be in its neighbours' language, whatever it looks like.
_SHORT_CHARACTERS = 30
# A language that is this likely for one passage is expected of the others.
_CONFIDENT = 0.9
# Below this, a passage is not in a language that no hint names and no other passage is in.
_NEGLIGIBLE = 0.01
# A language without a profile is believed if no profile knows this share of the page.
_DECLARED_SHARE = 1 / 3


def language_hints(declared: Iterable[str], url: str) -> set[str]:
    """Return the languages that a page's declarations and its URL suggest."""
    parts = urlsplit(url)
    pieces = [
        (parts.hostname or "").split(".")[0],
        *regex.split(r"[/.=&]", f"{parts.path}&{parts.query}"),
    ]
    claimed = (primary_tag(piece) for piece in (*declared, *pieces) if piece)
    return {tag for tag in claimed if tag and is_registered(tag)}


def tag_as(lang: str, title: str, paragraphs: Sequence[str]) -> Content:
    """Tag all of the text as `lang`, without detection."""
    return Content(lang, Passage(lang, title), tuple(Passage(lang, text) for text in paragraphs))


def tag(title: str, paragraphs: Sequence[str], detector: Detector, hints: set[str]) -> Content:
    """Tag clean text. The rest of the page is the prior for a short or ambiguous passage."""
    texts = [title, *paragraphs]
    by_script: dict[str | None, list[int]] = {}
    for number, text in enumerate(texts):
        by_script.setdefault(main_script(text), []).append(number)
    letterless = by_script.pop(None, [])

    langs: dict[int, str] = {}
    sizes: Counter[str] = Counter()
    groups = [[texts[number] for number in numbers] for numbers in by_script.values()]
    largest = max(groups, key=lambda group: sum(map(len, group)), default=None)
    for numbers, group in zip(by_script.values(), groups, strict=True):
        settled = _resolve_languages(group, detector, hints)
        if group is largest and (declared := detector.unprofiled(group[0], sorted(hints))):
            settled = _as_declared(group, settled, declared[0], detector)
        for number, lang in zip(numbers, settled, strict=True):
            langs[number] = lang
            sizes[lang] += len(texts[number])
    main = sizes.most_common(1)[0][0] if sizes else UNDETERMINED
    langs |= dict.fromkeys(letterless, main)
    first, *rest = (Passage(langs[number], text) for number, text in enumerate(texts))
    return Content(main, first, tuple(rest))


def _resolve_languages(texts: list[str], detector: Detector, hints: set[str]) -> list[str]:
    """Choose among the languages of one script, weighing each by its share of the texts."""
    own = _odds(texts, detector)
    present = {next(iter(odds)) for odds in own.values() if odds}
    if len(present) == 1 and not any(h in odds for h in hints - present for odds in own.values()):
        return [*present] * len(texts)
    likely = present | hints
    floor = dict.fromkeys(sorted(present), 0.01)
    sizes: dict[str, int] = {}
    for text in texts:
        sizes[text] = sizes.get(text, 0) + len(text)
    for text, odds in own.items():
        kept = {lang: p for lang, p in odds.items() if p > _NEGLIGIBLE or lang in likely}
        own[text] = floor | kept if len(text) < _SHORT_CHARACTERS else kept
    total, priors = sum(sizes.values()), defaultdict[str, float](lambda: 1.0)
    for _ in range(3):
        shares = defaultdict(float, dict.fromkeys(hints, _HINT_SHARE + _HINT_CHARACTERS / total))
        for text, odds in own.items():
            weights = [p * priors[lang] for lang, p in odds.items()]
            scale = sizes[text] / total / (sum(weights) or 1)
            for lang, weight in zip(odds, weights, strict=True):
                shares[lang] += weight * scale
        priors.update({lang: (share + _ABSENT_SHARE) ** 3 for lang, share in shares.items()})
    best = {text: _likeliest(odds, priors) for text, odds in own.items()}
    return [best[text] for text in texts]


def _as_declared(texts: list[str], langs: list[str], lang: str, detector: Detector) -> list[str]:
    """Detection cannot find `lang`, so it gets each text that is not plainly in another."""
    strange = {text for text in texts if not detector.is_familiar(text)}
    if sum(map(len, strange)) < _DECLARED_SHARE * sum(map(len, texts)):
        return langs
    return [
        lang if text in strange or len(text) < _SHORT_CHARACTERS else detected
        for text, detected in zip(texts, langs, strict=True)
    ]


def _odds(texts: list[str], detector: Detector) -> dict[str, Odds]:
    """Detect the longest texts first: their languages are then expected of the shorter ones."""
    found: dict[str, Odds] = {}
    expected = frozenset[str]()
    for text in sorted(dict.fromkeys(texts), key=len, reverse=True):
        found[text] = odds = detector.odds(text, expected)
        if (best := next(iter(odds), None)) and best not in expected and odds[best] >= _CONFIDENT:
            expected |= {best}
    return found


def _likeliest(odds: Odds, priors: Mapping[str, float]) -> str:
    return max(odds, key=lambda lang: odds[lang] * priors[lang], default=UNDETERMINED)
