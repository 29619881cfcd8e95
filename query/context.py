"""What the stages may consult."""

from collections.abc import Mapping
from dataclasses import dataclass

from anvesh.languages.detection import Detector
from anvesh.languages.packs import Packs
from indexer.solr.core import Core
from query.analysis import Analyser


@dataclass(frozen=True, slots=True)
class Context:
    core: Core
    analyser: Analyser
    packs: Packs
    detector: Detector
    # How many documents have text in each language.
    holdings: Mapping[str, int]
