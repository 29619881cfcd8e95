"""The pages for proposals, and for tuning the boosts."""

from typing import Annotated

from fastapi import APIRouter, Form, Request, Response

from anvesh.accounts.gate import Administrator, Member
from anvesh.languages.tags import require_tag
from anvesh.web.fields import FormText, Text
from anvesh.web.layout import Layout, redirect
from indexer.rebuild import is_stale
from query.searcher import Searcher
from tracker.corrections.editors.editor import assignments
from tracker.promotion import proposals
from tracker.promotion.effect import effect_of
from tracker.promotion.proposals import Status
from tracker.promotion.resources import Kind, Resource
from tracker.promotion.tuning import FOLDS, MIN_QUERIES, tune


def routes(searcher: Searcher, layout: Layout) -> APIRouter:
    router, index = APIRouter(), searcher.index

    def propose(
        http: Request, name: str, lang: str, resources: list[Resource], reason: str
    ) -> Response:
        proposal = proposals.propose(searcher, name, require_tag(lang), resources, reason)
        return redirect(
            http, f"/tracker/proposals/{proposal.id}", "Proposed. An administrator decides."
        )

    @router.get("/proposals")
    def list_proposals(http: Request, _: Member) -> Response:
        with index.database.read() as connection:
            listed = proposals.all_proposals(connection)
        return layout.render(
            http, "proposals.html", proposals=listed, kinds=list(Kind), min_queries=MIN_QUERIES
        )

    @router.post("/proposals")
    def propose_entry(
        http: Request,
        user: Member,
        lang: FormText,
        kind: Annotated[Kind, Form()],
        entry: FormText,
        value: FormText = "",
    ) -> Response:
        return propose(http, user.name, lang, [Resource(kind, entry, value)], "")

    @router.get("/proposals/{number}")
    def show(http: Request, _: Member, number: int) -> Response:
        with index.database.read() as connection:
            proposal = proposals.require_proposal(connection, number)
        return layout.render(
            http,
            "proposal.html",
            proposal=proposal,
            comparison=None
            if proposal.status is Status.ACCEPTED
            else effect_of(searcher, proposal),
            is_stale=is_stale(index, searcher.context(sees_private=True).packs),
            is_managed=not index.home.settings.solr_url,
        )

    @router.post("/proposals/{number}")
    def decide(
        http: Request, user: Administrator, number: int, status: Annotated[Status, Form()]
    ) -> Response:
        proposals.decide(searcher, number, status, user.name)
        return redirect(http, f"/tracker/proposals/{number}")

    @router.get("/tuning")
    def show_tuning(http: Request, _: Member, lang: Text) -> Response:
        tag = require_tag(lang)
        return layout.render(http, "tuning.html", lang=tag, tuning=tune(searcher, tag), folds=FOLDS)

    @router.post("/tuning")
    def propose_boosts(http: Request, user: Member, lang: FormText, boosts: FormText) -> Response:
        resources = [
            Resource(Kind.BOOST, name, value) for name, value in assignments(boosts).items()
        ]
        return propose(http, user.name, lang, resources, "Tuned to the judgements")

    return router
