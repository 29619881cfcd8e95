"""Shows each result in the reader's language, with its other editions and its near duplicates."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from anvesh.addresses import site_of
from anvesh.store.database import chunks
from indexer.documents.translations import Member, Partner, fold_members
from indexer.solr.client.query_syntax import any_term
from indexer.solr.client.session import Parameters
from query.context import Context
from query.hits import Hit
from query.keywords import Form
from query.request import Order, Request
from query.scoring.filters import edition_filters
from query.state import State
from query.time_limit import select

# A reading of the query that is less likely than this does not outweigh the reader's interface.
_LIKELY = 0.2
# Solr is asked whether so many members of each fold pass the query's own filters.
_MOST_CHECKED = 50


def is_collapsed(request: Request, context: Context) -> bool:
    return context.has_folds and context.has_field("fold") and not request.with_copies


def editions_shown(hits: Sequence[Hit], state: State, context: Context) -> list[Hit]:
    """Swap each hit for the edition that suits the reader, and name the rest of its fold."""
    if not hits or not context.has_folds:
        return list(hits)
    with context.store.database.read() as connection:
        folds = fold_members(connection, (hit.id for hit in hits))
    collapsed = is_collapsed(state.request, context)
    # For a moment after a fold changes, Solr still has the old one, and may return two members.
    current = {h.id: folds[h.id] for h in hits if h.id in folds and folds[h.id][0].fold == h.fold}
    eligible = _eligible(current, state, context) if collapsed else {}
    wanted = _wanted_languages(state)
    shown = []
    for hit in hits:
        if not (members := folds.get(hit.id)):
            shown.append(hit)
            continue
        found = chosen = next(member for member in members if member.id == hit.id)
        # The owner chose this very edition for these words. A number has no language.
        is_settled = hit.pinned and hit.id in state.pinned and _readings(state)
        if not is_settled and (choices := eligible.get(hit.id)):
            main = _main_language(members, context.pages_by_language)
            chosen = _choose(
                found, choices, [*wanted, *_matched(found, state), main], state.request
            )
        translations = _translations(chosen, members)
        shown.append(
            replace(
                hit,
                id=chosen.id,
                lang=chosen.lang if chosen.is_translated else chosen.text_lang,
                translations=translations,
                copies=_copies(chosen, members, translations) if collapsed else (),
            )
        )
    return shown


def _wanted_languages(state: State) -> list[str]:
    readings = [lang for lang, p in _readings(state).items() if lang == state.lang or p >= _LIKELY]
    return [*readings, *filter(None, [state.request.ui]), *state.request.to]


def _readings(state: State) -> Mapping[str, float]:
    is_telling = state.request.lang or any(letter.isalpha() for letter in state.parsed.text)
    return state.languages if is_telling else {}


def _matched(found: Member, state: State) -> list[str]:
    """A page that matched in some language shows that the query may be in it, however unlikely."""
    return [found.lang] if found.lang in _readings(state) else []


def _choose(
    found: Member, choices: Sequence[Member], langs: Sequence[str], request: Request
) -> Member:
    for lang in (lang for lang in langs if not request.to or lang in request.to):
        if fitting := [m for m in choices if m.lang == lang and m.is_translated]:
            return min(
                fitting, key=lambda m: (m is not found, m.page != found.page, not m.address_lang)
            )
    return found


def _main_language(members: Sequence[Member], pages: Mapping[str, int]) -> str:
    """A site's main language needs no folder, fills the gaps in the others, and has most pages."""
    fillers = {member.text_lang for member in members if member.text_lang != member.lang}
    return min(
        members,
        key=lambda m: (
            not m.is_translated,
            bool(m.address_lang) or not m.page,
            m.lang not in fillers,
            -pages.get(m.lang, 0),
        ),
    ).lang


def _eligible(
    folds: Mapping[str, Sequence[Member]], state: State, context: Context
) -> Mapping[str, Sequence[Member]]:
    """Return, for each hit, the members that pass every filter but the language's."""
    request, query = state.request, state.solr_query
    if not query or any(v.form is Form.ADDRESS for k in state.keywords for v in k.variants):
        return {}
    if request.site:
        folds = {
            name: [member for member in members if site_of(member.url or "") == request.site]
            for name, members in folds.items()
        }
    is_by_date = request.since or request.until or request.order is Order.NEWEST
    filters = [*query.filters, *edition_filters(request, context).values()]
    if not folds or not (filters or query.phrases or is_by_date):
        return folds
    ids = {*folds, *(member.id for members in folds.values() for member in members[:_MOST_CHECKED])}
    # If no hit has the phrases, the search did without them.
    days = _days(ids, [*filters, *query.phrases], context)
    if query.phrases and days.keys().isdisjoint(folds):
        days = _days(ids, filters, context)
    return {
        name: [
            member
            for member in members
            if member.id in days and (not is_by_date or days[member.id] == days.get(name))
        ]
        for name, members in folds.items()
    }


def _days(ids: Collection[str], filters: Sequence[str], context: Context) -> dict[str, str]:
    """Return the day of each of these documents that passes the filters, or "" if it has none."""
    found: dict[str, str] = {}
    for some in chunks(sorted(ids)):
        asked: Parameters = {"q": any_term("id", some), "fq": filters, "fl": "id,date"}
        rows = select(context.core, {**asked, "rows": len(some)})["response"]["docs"]
        found |= {row["id"]: row.get("date", "")[:10] for row in rows}
    return found


def _translations(shown: Member, members: Sequence[Member]) -> tuple[Partner, ...]:
    """Return one edition for each other language, of the very page if it has one."""
    own = shown.lang if shown.is_translated else shown.text_lang
    by_lang: dict[str, Partner] = {}
    for member in sorted(members, key=lambda m: (m.page != shown.page, m.address_lang is None)):
        if member.page and member.is_translated and member.lang != own:
            by_lang.setdefault(member.lang, Partner(member.id, member.url, member.lang))
    return tuple(by_lang[lang] for lang in sorted(by_lang))


def _copies(
    shown: Member, members: Sequence[Member], translations: Sequence[Partner]
) -> tuple[str, ...]:
    """An untranslated copy in another language's folder is of no use to a reader."""
    listed = {shown.id, *(partner.id for partner in translations)}
    return tuple(
        member.id
        for member in members
        if member.id not in listed
        and (not member.page or (member.is_translated and member.lang == shown.lang))
    )
