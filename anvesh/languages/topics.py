"""Reads a pack's `topics.txt`: the keywords and the example pages of each topic."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

import regex

from anvesh.errors import AnveshError
from anvesh.files.lines import read_entries
from anvesh.languages.text import clean

FILE_NAME = "topics.txt"
TOPICS = (
    *("sport", "crime", "health", "education", "business"),
    *("technology", "politics", "entertainment", "religion"),
)

_BUILT_IN = Path(__file__).parent / "packs"
_MOST_TOPICS, _MOST_KEYWORDS, _MOST_EXAMPLES, _LONGEST_KEYWORD = 100, 20_000, 500, 80
_WEIGHTS = {"=": 1.0, "~": 0.3}
# The operator knows their own pages best.
_OWN_FACTOR = 2.0
_NAME = r"[\p{L}\p{N}][\p{L}\p{M}\p{N}\u200c\u200d _&-]{0,39}"
_RULE = regex.compile(rf"({_NAME})\s*([=~@])\s*(\S.*)")
# Word processors turn a hyphen into a dash, and spreadsheets add quotes and empty cells.
_MINUS = regex.compile(r"^[\p{Pd}\u2212]\s*")
_DROP = regex.compile(rf"{_MINUS.pattern}({_NAME})")
_PADDING = " \"'“”‘’"
_COMMAS = regex.compile(r"[,;|،؛，、]")
_AFTER_SIGN = regex.compile(r"[=~@].*")
_COMMENT = regex.compile(r"\s#(\s.*|$)")


@dataclass(slots=True)
class TopicList:
    # By topic and keyword. A keyword that was taken out weighs 0.
    weights: dict[tuple[str, str], float] = field(default_factory=dict)
    # The topic of each example page, by its id.
    examples: dict[str, str] = field(default_factory=dict)
    dropped: set[str] = field(default_factory=set)

    @property
    def names(self) -> set[str]:
        return {topic for topic, _ in self.weights} | set(self.examples.values())


def topic_name(written: str) -> str:
    return clean(written).lower()


def is_own(path: Path) -> bool:
    return _BUILT_IN not in path.parents


def read_topics(paths: Sequence[Path]) -> TopicList:
    found = TopicList()
    for path in paths:
        factor = _OWN_FACTOR if is_own(path) else 1.0
        for number, line in read_entries(path):
            if fault := _read_line(_tidied(line), factor, found):
                raise AnveshError(f"{path} line {number}: {fault}")
        for what, count, most in (
            ("topics", len(found.names), _MOST_TOPICS),
            ("keywords", len(found.weights), _MOST_KEYWORDS),
            ("example pages", len(found.examples), _MOST_EXAMPLES),
        ):
            if count > most:
                raise AnveshError(f"{path}: a language may have at most {most:,} {what}.")
    return found


def _tidied(line: str) -> str:
    """Tabs between keywords are commas."""
    line = _AFTER_SIGN.sub(lambda rest: rest[0].replace("\t", ","), _COMMENT.sub("", line))
    return clean(line).strip(' ",;')


def _read_line(line: str, factor: float, found: TopicList) -> str | None:
    """Return what is wrong with it, if anything is."""
    if not line or line.startswith("#"):
        return None
    if drop := _DROP.fullmatch(line):
        found.dropped.add(topic_name(drop[1]))
        return None
    if not (rule := _RULE.fullmatch(line)):
        return (
            'write "farming = crop, seed", or "farming @ ADDRESS" for an example page. '
            "A topic's name has at most 40 letters, digits, spaces and hyphens."
        )
    topic, sign, rest = topic_name(rule[1]), rule[2], rule[3]
    if sign == "@":
        found.examples[rest.lstrip(' ",')] = topic
        return None
    for keyword in filter(None, (part.strip(_PADDING) for part in _COMMAS.split(rest))):
        if len(keyword) > _LONGEST_KEYWORD:
            return f"a keyword has at most {_LONGEST_KEYWORD} characters. Put commas between them."
        if "://" in keyword:
            return f'give an example page a line of its own, as in "{topic} @ {keyword}".'
        word = _MINUS.sub("", keyword)
        found.weights[topic, word] = factor * _WEIGHTS[sign] if word == keyword else 0.0
    return None
