"""The screen that lists synonyms, and shows what a new one would do before it is saved."""

from typing import Annotated

from fastapi import APIRouter, Form, Request, Response

from anvesh.accounts.gate import Administrator, Member
from anvesh.accounts.roles import Role
from anvesh.errors import AnveshError
from anvesh.languages.tags import require_tag
from anvesh.web.errors import status_of
from anvesh.web.fields import FormText, Text
from anvesh.web.layout import Layout, redirect
from query.request import optional_tag
from query.searcher import Searcher
from query.stages.normalise import parse
from tracker.promotion import synonyms

_Flag = Annotated[bool, Form()]


def routes(searcher: Searcher, layout: Layout) -> APIRouter:
    router = APIRouter(prefix="/synonyms", include_in_schema=False)

    @router.get("")
    def show(
        http: Request,
        _: Member,
        q: Text = "",
        to: Text = "",
        lang: Text = "",
        one_way: bool = False,
        failing: Text = "",
    ) -> Response:
        """`failing` is the query that the owner came with, of which `q` may be only a part."""
        words, draft, preview, problem = parse(q).text, None, None, None
        failing = failing if words.casefold() in failing.casefold() and failing else q
        try:
            if words and to:
                resource = synonyms.as_resource(words, to, is_one_way=one_way)
                draft = synonyms.drafted(searcher, resource, optional_tag(lang))
                preview = synonyms.preview(searcher, draft, failing)
        except AnveshError as fault:
            problem = fault
        context = searcher.context(sees_private=True)
        listed = {
            tag: pack.synonym_rules[::-1]
            for tag, pack in sorted(context.packs.items(), key=lambda p: not p[1].has_own_synonyms)
            if pack.has_own_synonyms or (tag in context.pages_by_language and pack.synonym_rules)
        }
        form = {"q": words, "to": to, "lang": lang, "one_way": one_way, "failing": failing}
        shown = {"draft": draft, "preview": preview, "problem": problem, "listed": listed}
        return layout.render(http, "synonyms.html", status_of(problem), **form, **shown)

    @router.post("")
    def add(
        http: Request,
        user: Member,
        q: FormText,
        to: FormText,
        lang: FormText = "",
        one_way: _Flag = False,
    ) -> Response:
        resource = synonyms.as_resource(q, to, is_one_way=one_way)
        draft = synonyms.drafted(searcher, resource, optional_tag(lang))
        if user.acts_as(Role.ADMINISTRATOR):
            synonyms.save(searcher, draft, user.name, may_accept=True)
            return redirect(http, "/synonyms", "Saved. It counts from the next search on.")
        synonyms.save(searcher, draft, user.name, may_accept=False)
        return redirect(http, "/tracker/proposals", "Proposed. An administrator decides.")

    @router.post("/delete")
    def delete(
        http: Request,
        user: Administrator,
        q: FormText,
        to: FormText,
        lang: FormText,
        one_way: _Flag = False,
    ) -> Response:
        resource = synonyms.as_resource(q, to, is_one_way=one_way, removes=True)
        synonyms.remove(searcher, require_tag(lang), resource, user.name)
        return redirect(http, "/synonyms", "The synonym is removed.")

    return router
