"""Chooses the types, topics and folders that the search page offers, if they tell something."""

from dataclasses import dataclass

from anvesh.messages import N_
from anvesh.paths import folders_of
from indexer.document_types import is_known_type
from query.state import State

_TYPE_LABELS = {
    "page": N_("Web pages"),
    "document": N_("Documents"),
    "spreadsheet": N_("Spreadsheets"),
    "slides": N_("Slides"),
    "image": N_("Images"),
}
_TOPIC_LABELS = {
    "sport": N_("Sport"),
    "crime": N_("Crime"),
    "health": N_("Health"),
    "education": N_("Education"),
    "business": N_("Business"),
    "technology": N_("Technology"),
    "politics": N_("Politics"),
    "entertainment": N_("Entertainment"),
    "religion": N_("Religion"),
}
_MOST_FOLDERS = 12


@dataclass(frozen=True, slots=True)
class Option:
    value: str
    label: str
    count: int | None
    is_chosen: bool


def type_options(state: State) -> list[Option]:
    """The labels are still to be translated."""
    counts, chosen = dict(state.results.types), state.request.types
    if len(counts) < 2 and not chosen:
        return []
    return [
        Option(name, _TYPE_LABELS.get(name, name.upper()), counts.get(name), name in chosen)
        for name in dict.fromkeys([*chosen, *counts])
    ]


def topic_options(state: State) -> list[Option]:
    """The labels are still to be translated."""
    counts, chosen = dict(state.results.topics), state.request.topics
    return [
        Option(name, _TOPIC_LABELS.get(name, name.capitalize()), counts.get(name), name in chosen)
        for name in dict.fromkeys([*chosen, *counts])
        if chosen or state.results.has_telling_topics
    ]


def folder_options(state: State) -> list[Option]:
    """Return the folder above the chosen path, that path, and the folders in it."""
    request, results = state.request, state.results
    below = [
        Option(folder, _last_name(folder), count, is_chosen=False)
        for folder, count in results.folders[:_MOST_FOLDERS]
    ]
    if path := request.path:
        above = [folder for folder in folders_of(path) if folder != path][-1:]
        return [
            *(Option(folder, folder, None, is_chosen=False) for folder in above),
            Option(path, path, results.total, is_chosen=True),
            *below,
        ]
    # Folders of one name on different sites have nothing in common.
    is_one_site = request.site or len(results.sites) < 2
    return below if is_one_site and any(n < results.total for _, n in results.folders) else []


def unknown_types(state: State) -> list[str]:
    typed = (*state.parsed.types, *state.parsed.excluded_types)
    return [name for name in typed if not is_known_type(name)]


def _last_name(folder: str) -> str:
    return folder.split("/")[-2] + "/"
