"""The tracker's front page, the reports, and the page for query sets and runs."""

from typing import Annotated
from urllib.parse import urlencode

from fastapi import APIRouter, Form, Request, Response

from anvesh.accounts.gate import Administrator, Assessor, Member
from anvesh.languages.tags import UNDETERMINED
from anvesh.web.fields import FormText, Text
from anvesh.web.layout import Layout, is_local_path, redirect
from query.request import optional_tag
from query.searcher import Searcher
from tracker.corrections.assessment import new_query
from tracker.judging.judgements import recently_judged
from tracker.queries import query_sets
from tracker.reports import runs
from tracker.reports.agreement import agreement
from tracker.reports.comparison import compare_named
from tracker.reports.judging_queue import judging_queue
from tracker.reports.stage_effects import stage_effects
from tracker.web.set_api import ImportRequest, SaveRunRequest, SetName

_LIVE_RUNS = (runs.PUBLIC, runs.CORRECTED)


def routes(searcher: Searcher, layout: Layout) -> APIRouter:
    router, database = APIRouter(), searcher.index.database

    @router.get("")
    def front(http: Request, user: Member, set_name: SetName = "") -> Response:
        with database.read() as connection:
            tasks, sets = (
                judging_queue(connection, set_name, user.name),
                query_sets.set_sizes(connection),
            )
            lately = recently_judged(connection, user.name)
        return layout.render(
            http, "front.html", tasks=tasks, lately=lately, sets=sets, set_name=set_name
        )

    @router.get("/reports")
    def reports(
        http: Request, user: Member, set_name: SetName = "", first: Text = "", second: Text = ""
    ) -> Response:
        comparison = (
            compare_named(searcher, set_name, first, second, user.name)
            if first and second
            else None
        )
        with database.read() as connection:
            values = {
                "sets": query_sets.set_sizes(connection),
                "effects": stage_effects(connection, set_name),
                "agreement": agreement(connection, set_name),
                "runs": [*_LIVE_RUNS, *(run.name for run in runs.saved_runs(connection))],
            }
        chosen = {
            "set_name": set_name,
            "first": first or runs.PUBLIC,
            "second": second or runs.CORRECTED,
        }
        return layout.render(http, "reports.html", 200, comparison=comparison, **values, **chosen)

    @router.get("/sets")
    def show_sets(http: Request, _: Member) -> Response:
        with database.read() as connection:
            sets, saved = query_sets.set_sizes(connection), runs.saved_runs(connection)
        return layout.render(http, "sets.html", sets=sets, runs=saved, live_runs=_LIVE_RUNS)

    @router.post("/sets/import")
    def take_file(
        http: Request, user: Assessor, sent: Annotated[ImportRequest, Form()]
    ) -> Response:
        return redirect(http, "/tracker/sets", sent.run(searcher, user))

    @router.post("/sets/add-query")
    def add_query(
        http: Request,
        _: Assessor,
        q: FormText,
        lang: FormText = "",
        set_name: Annotated[Text, Form(alias="set")] = "",
        onward: Annotated[str, Form(alias="next")] = "",
    ) -> Response:
        name = query_sets.checked_name(set_name or query_sets.DEFAULT_SET)
        query = new_query(searcher, query_sets.query_text(q), None)
        # If it is the detected language, it is not stated: readers do not state it either.
        if (tag := optional_tag(lang)) not in (None, query.lang, UNDETERMINED):
            query = new_query(searcher, query.text, tag)
        with database.write() as connection:
            query_sets.add_texts_to_set(connection, name, [query])
        if not is_local_path(onward):
            onward = f"/tracker?{urlencode({'set': name})}"
        return redirect(http, onward, f"The query is in the set “{name}”, ready to be judged.")

    @router.post("/sets/delete")
    def delete_set(http: Request, _: Administrator, name: FormText) -> Response:
        with database.write() as connection:
            query_sets.delete_set(connection, name)
        return redirect(
            http, "/tracker/sets", "The set is deleted. Its queries and judgements stay."
        )

    @router.post("/runs/save")
    def save_run(
        http: Request, user: Assessor, sent: Annotated[SaveRunRequest, Form()]
    ) -> Response:
        sent.run(searcher, user)
        return redirect(
            http, "/tracker/sets", "The run is saved. Compare it with another under Reports."
        )

    @router.post("/runs/delete")
    def delete_run(http: Request, _: Administrator, name: FormText) -> Response:
        with database.write() as connection:
            runs.delete_run(connection, name)
        return redirect(http, "/tracker/sets", "The run is deleted.")

    return router
