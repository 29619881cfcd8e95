"""Learns each site's soft 404, and records the pages that match it as not found.

A folder is probed with made-up addresses only when there is cause. The probes stay in the frontier,
so what is learned is checked daily.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

import sqlalchemy as sa

from anvesh.store.database import key_of
from crawler.frontier.discovery import discover
from crawler.frontier.queue import last_visit, stored_texts, update_rows
from crawler.scope import soft_404
from crawler.scope.facets import without_pager
from crawler.scope.soft_404 import Answer, Soft404
from crawler.scope.url_filters import NamedSites
from crawler.scope.wording import name_of, shared_start
from crawler.tables import frontier, probes
from crawler.visit import FoundBy, Outcome, Outlink, Priority, Role, Visit

MAX_PROBES = 20
# So many addresses with different names and one answer are cause for a probe.
_TWINS, _TWINS_ON_SOFT_SITE = 3, 2
_REMEMBERED_ANSWERS = 50_000
# So many of the pages that were indexed last are compared with a soft 404 that is newly learned.
_REVIEWED_PAGES = 2000
# Visits wait in memory for a probe. Should the crawl die, they are made again after this long.
_MAX_WAITING, _WAITING_SECONDS = 2000, 60
_NOT_FOUND = re.compile(r"(?i)^(?:error )?404\b|page not found")
_SUFFIX = re.compile(r"\.(?:php|aspx?|jsp|s?html?|cfm)$|/$")
_DIGITS = re.compile(r"\d+")
_SITEMAP_NAME = re.compile(r"(?i)sitemap.*\.|\.(?:xml|gz|txt)\b")


class Soft404s:
    def __init__(self, named: NamedSites) -> None:
        self._named = named
        # By site: the folders and suffixes that have been probed, and what was learned.
        self._probed: dict[str, set[tuple[str, str]]] = {}
        self._learned: dict[str, list[Soft404]] = {}
        # By site and answer: an address for each name that gave it.
        self._twins: dict[tuple[str, str], dict[str, str]] = {}
        # The visits that wait for a probe.
        self.waiting: list[Visit] = []

    def screen(
        self, connection: sa.Connection, visits: Sequence[Visit], now: float, *, is_last: bool
    ) -> list[Visit]:
        """Return the visits to record now. A site's pages wait while a probe of it is due."""
        visits, self.waiting = [*self.waiting, *visits], []
        by_site: dict[str, list[Visit]] = defaultdict(list)
        for visit in visits:
            by_site[visit.target.site].append(visit)
        return [
            visit
            for site, own in by_site.items()
            for visit in (
                self._screen(connection, site, own, now, is_last)
                if site in self._named.by_name
                else own
            )
        ]

    def _screen(
        self, connection: sa.Connection, site: str, visits: list[Visit], now: float, is_last: bool
    ) -> list[Visit]:
        if site not in self._probed:
            self._load(connection, site)
        ready, pages, is_answered = [], [], False
        for visit in visits:
            if not visit.was_attempted:
                ready.append(visit)
            elif visit.target.role is Role.PROBE:
                ready.append(_store_answer(connection, visit))
                is_answered = True
            elif visit.target.role is Role.SITEMAP:
                ready.append(visit)
                if _is_page_for_sitemap(visit):
                    self._probe(connection, site, _root(visit.target.url), "", now)
            else:
                pages.append(visit)
        if is_answered:
            self._relearn(connection, site, now)
        judged = [self._judged(connection, visit) for visit in pages]
        if not self._is_probing(connection, site, ready, now):
            for visit in judged:
                self._look_for_cause(connection, visit, now)
        has_room = not is_last and len(self.waiting) + len(pages) <= _MAX_WAITING
        if not (has_room and self._is_probing(connection, site, ready, now)):
            return ready + judged
        waiting = _postpone(connection, filter(soft_404.can_judge, pages), now)
        self.waiting += [visit for visit in pages if visit.target.url in waiting]
        return ready + [visit for visit in judged if visit.target.url not in waiting]

    def _is_probing(
        self, connection: sa.Connection, site: str, batch: Sequence[Visit], now: float
    ) -> bool:
        if not self._probed[site]:
            return False
        made = [v for v in batch if v.target.role is Role.PROBE and v.was_attempted]
        # Given the time too, the database would go through all that is due on the site.
        own = sa.select(frontier.c.url, frontier.c.due_at).filter_by(site=site, role=Role.PROBE)
        due = {url for url, at in connection.execute(own) if at is not None and at <= now}
        return any(v.outlinks for v in made) or not due <= {v.target.url for v in made}

    def _load(self, connection: sa.Connection, site: str) -> None:
        answers: dict[tuple[str, str], list[Answer | None]] = defaultdict(list)
        for row in connection.execute(probes.select().filter_by(site=site).order_by("key")):
            answers[row.folder, row.suffix].append(row.answer)
        allowed = self._named.by_name[site].allowed_traps
        self._probed[site] = set(answers)
        self._learned[site] = [
            learned
            for (folder, _), given in sorted(answers.items())
            if soft_404.trap_name(folder) not in allowed
            and (learned := Soft404.learned(folder, given))
        ]

    def _relearn(self, connection: sa.Connection, site: str, now: float) -> None:
        """Make due the indexed pages that look like a soft 404 that was not known before."""
        known = self._learned[site]
        self._load(connection, site)
        if new := [learned for learned in self._learned[site] if learned not in known]:
            again = {"due_at": now, "etag": None, "modified": None}
            alike = (
                key_of(url)
                for url, text in stored_texts(connection, site, _REVIEWED_PAGES)
                if any(learned.resembles(url, text) for learned in new)
                and not self._is_source(connection, site, url)
            )
            update_rows(connection, dict.fromkeys(alike, again))

    def _judged(self, connection: sa.Connection, visit: Visit) -> Visit:
        target = visit.target
        for learned in self._learned[target.site]:
            if learned.matches(visit) and not self._is_source(connection, target.site, target.url):
                name = soft_404.trap_name(learned.folder)
                return Visit(target, Outcome.GONE, name, role=Role.PAGE)
        return visit

    def _is_source(self, connection: sa.Connection, site: str, url: str) -> bool:
        """Whether the operator named it, or a source redirects to it."""
        sources = self._named.by_name[site].sources
        ends = (last_visit(connection, source) for source in sources[:_TWINS])
        return url in sources or any(row and row.url == url for row in ends)

    def _look_for_cause(self, connection: sa.Connection, visit: Visit, now: float) -> None:
        url, site = visit.target.url, visit.target.site
        if len(self._twins) > _REMEMBERED_ANSWERS:
            self._twins.clear()
        suspects: list[str] = []
        enough = _TWINS_ON_SOFT_SITE if self._learned[site] else _TWINS
        for answer, name in _answers_and_names(visit):
            if any(answer == learned.redirect for learned in self._learned[site] if answer):
                continue
            twins = self._twins.setdefault((site, answer), {})
            twins[name] = url
            if len(twins) > _TWINS:
                del twins[next(iter(twins))]
            if len(twins) >= enough:
                suspects = list(twins.values())
        if visit.document and not suspects and _NOT_FOUND.search(visit.document.content.title.text):
            suspects = [url]
        if suspects:
            suffix = found[0] if (found := _SUFFIX.search(url.partition("?")[0])) else ""
            for folder in dict.fromkeys((_root(url), _common_folder(suspects) or _root(url))):
                self._probe(connection, site, folder, suffix, now)

    def _probe(
        self, connection: sa.Connection, site: str, folder: str, suffix: str, now: float
    ) -> None:
        probed = self._probed[site]
        if (folder, suffix) in probed or 2 * len(probed) >= MAX_PROBES:
            return
        urls = {name: folder + name + suffix for name in soft_404.made_up_names(folder, suffix)}
        if any(self._named.by_name[site].refusal(url, 0, Role.PAGE) for url in urls.values()):
            return
        probed.add((folder, suffix))
        place = {"site": site, "folder": folder, "suffix": suffix}
        connection.execute(probes.delete().where(probes.c.key.in_(map(key_of, urls))))
        connection.execute(probes.insert(), [{"key": key_of(name), **place} for name in urls])
        outlinks = (Outlink(url, role=Role.PROBE, found_by=FoundBy.PROBE) for url in urls.values())
        discover(connection, self._named, outlinks, now)


def requeue_false_sitemaps(
    connection: sa.Connection, named: NamedSites, visits: Iterable[Visit], now: float
) -> None:
    """A page to which a missing sitemap redirects is still a page, and may be a real one."""
    as_page = {"role": Role.PAGE, "due_at": now, "outcome": None, "detail": None, "failures": 0}
    keys = (
        key_of(target.url)
        for visit in visits
        if (target := visit.target).redirects
        and target.role is Role.SITEMAP
        and visit.outcome is Outcome.UNREADABLE
        and not _SITEMAP_NAME.search(target.url.partition("?")[0].split("/", 3)[3])
        and not named.by_name[target.site].refusal(target.url, target.depth, Role.PAGE)
    )
    update_rows(connection, dict.fromkeys(keys, as_page))


def _store_answer(connection: sa.Connection, visit: Visit) -> Visit:
    """Return what is recorded of a probe: nothing of it is indexed or followed."""
    name = soft_404.made_up_name_in(visit.target.url)
    if visit.outcome.is_error or not name:
        return replace(visit, role=Role.PROBE)
    if (
        soft_404.made_up_name_in(visit.canonical_target or "")
        and visit.outcome is Outcome.REDIRECTED
    ):
        # It has only gained a slash, a language or https.
        onward = tuple(replace(outlink, role=Role.PROBE) for outlink in visit.outlinks)
        return replace(visit, role=Role.PROBE, links=(), outlinks=onward)
    answer = soft_404.answer_to_probe(visit, name)
    connection.execute(probes.update().filter_by(key=key_of(name)).values(answer=answer))
    detail = f"a made-up address, to learn the site's soft 404: {visit.outcome} {visit.detail}"
    if visit.document:
        detail = "a made-up address, which the site answers with a page"
    return Visit(visit.target, Outcome.READ, detail.strip(), wait_seconds=visit.wait_seconds)


def _postpone(connection: sa.Connection, visits: Iterable[Visit], now: float) -> set[str]:
    """Return the addresses that may wait: all but those that an operator is waiting for."""
    chosen = frontier.update().where(
        frontier.c.key.in_([key_of(visit.target.url) for visit in visits]),
        frontier.c.due_at > now - Priority.AT_ONCE,
    )
    later = chosen.values(due_at=now + _WAITING_SECONDS)
    return set(connection.scalars(later.returning(frontier.c.url)))


def _is_page_for_sitemap(visit: Visit) -> bool:
    """Few sites have /sitemap.xml, so asking for it is a probe that costs nothing."""
    is_guess = visit.target.url.endswith("/sitemap.xml") or visit.target.redirects > 0
    return is_guess and visit.outcome is Outcome.UNREADABLE


def _answers_and_names(visit: Visit) -> list[tuple[str, str]]:
    """Pages that differ in numbers, as their addresses do, are a series and no twins."""
    url = visit.target.url
    name = name_of(without_pager(url) if "/p" in url else url)
    if visit.outcome is Outcome.REDIRECTED and visit.canonical_target:
        return [(visit.canonical_target.partition("?")[0], name)]
    if not soft_404.can_judge(visit):
        return []
    if not visit.document:
        names = {name_of(link) for link in visit.links if link.partition("?")[0] != url}
        return [(key_of(" ".join(sorted(names))), name)]
    return [(visit.content_digest, name), (visit.numberless_digest, _DIGITS.sub("", name))]


def _root(url: str) -> str:
    return "/".join(url.split("/", 3)[:3]) + "/"


def _common_folder(urls: Sequence[str]) -> str:
    """It stops before a number: /news/12/ may show one story, whatever follows."""
    folders = [url.partition("?")[0].rstrip("/").split("/")[:-1] for url in urls]
    shared = shared_start(folders)
    numbered = (n for n, segment in enumerate(shared) if n > 2 and re.search(r"^\d|\d$", segment))
    return "/".join(shared[: next(numbered, None)]) + "/" if len(shared) > 2 else ""
