"""Tries, adds and removes a synonym. Each change is a proposal, which is accepted at once."""

from dataclasses import dataclass

from anvesh.errors import AnveshError
from anvesh.languages.lists import SynonymRule
from anvesh.languages.pack import Pack
from anvesh.languages.tags import UNDETERMINED
from query.gazetteer import phrase_of
from query.hits import Results
from query.pipeline import run_pipeline
from query.request import Request
from query.searcher import Searcher
from tracker.corrections.assessment import read_query
from tracker.promotion.effect import effect_in, trial_context
from tracker.promotion.proposals import Proposal, Status, decide, propose
from tracker.promotion.resources import Kind, Resource, checked, synonym_rule
from tracker.reports.comparison import Comparison

_SHOWN = 5


@dataclass(frozen=True, slots=True)
class Draft:
    lang: str
    resource: Resource


@dataclass(frozen=True, slots=True)
class Preview:
    """What a query finds without a synonym and with it, and how the judged queries fare."""

    before: Results
    after: Results
    comparison: Comparison


def as_resource(words: str, others: str, *, is_one_way: bool, removes: bool = False) -> Resource:
    kind = Kind.ONE_WAY_SYNONYM if is_one_way else Kind.SYNONYM
    return checked(Resource(kind, words, others, removes))


def drafted(searcher: Searcher, resource: Resource, lang: str | None) -> Draft:
    """With no language, it is for the one that its words are likeliest to be read in."""
    context, rule = searcher.context(sees_private=True), synonym_rule(resource)
    lang = lang if lang and lang != UNDETERMINED else _language_of(searcher, rule)
    if lang not in context.packs:
        raise AnveshError(f'"{lang}" has no pack to keep synonyms in. Choose another language.')
    own, *others = (
        phrase_of(text, context.packs[lang], context.analyser)
        for text in (rule.entry, *rule.others)
    )
    for phrase in (own, *others):
        if not phrase.stems:
            raise AnveshError(f'"{phrase.text}" has only stop words, which searches leave out.')
    if all(other.stems == own.stems for other in others):
        raise AnveshError("Those are forms of the same words, which find each other already.")
    return Draft(lang, resource)


def preview(searcher: Searcher, draft: Draft, query: str) -> Preview:
    context, rule = searcher.context(sees_private=True), synonym_rule(draft.resource)
    request = Request(query, size=_SHOWN, sees_private=True)
    words = [text.lower() for text in (rule.entry, *rule.others)]
    with trial_context(searcher, draft.lang, [draft.resource]) as trial:
        before, after = (run_pipeline(request, each).state.results for each in (context, trial))
        comparison = effect_in(searcher, trial, draft.lang, [draft.resource], words)
    return Preview(before, after, comparison)


def save(searcher: Searcher, draft: Draft, by: str, *, may_accept: bool) -> Proposal:
    proposal = propose(searcher, by, draft.lang, [draft.resource], "From the synonyms screen")
    return decide(searcher, proposal.id, Status.ACCEPTED, by) if may_accept else proposal


def remove(searcher: Searcher, lang: str, resource: Resource, by: str) -> None:
    """A built-in one can be removed too."""
    pack, line = searcher.context(sees_private=True).packs.get(lang), str(synonym_rule(resource))
    if not pack or line.casefold() not in _lines(pack):
        raise AnveshError("That synonym is not listed. Someone may have removed it already.")
    save(searcher, Draft(lang, resource), by, may_accept=True)


def _lines(pack: Pack) -> set[str]:
    return {str(rule).casefold() for rule in pack.synonym_rules}


def _language_of(searcher: Searcher, rule: SynonymRule) -> str:
    """A word that no page has tells little, so its synonyms are asked too."""
    context = searcher.context(sees_private=True)
    own, theirs = (
        read_query(searcher, Request(text, as_typed=True, sees_private=True)).languages
        for text in (rule.entry, " ".join(rule.others))
    )
    held = [lang for lang in theirs if lang in context.pages_by_language]
    likely = [*(lang for lang in held if lang in own), *own, *theirs]
    likely.sort(key=lambda lang: lang not in context.pages_by_language)
    if found := next((lang for lang in likely if lang in context.packs), None):
        return found
    raise AnveshError("The language of these words cannot be told. Choose one.")
