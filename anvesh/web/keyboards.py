"""Serves the layouts of the on-screen keyboard."""

from collections.abc import Callable

from fastapi import APIRouter
from pydantic import BaseModel

from anvesh.languages.keyboards import Keyboard, keyboard_of
from anvesh.languages.packs import Packs


class KeyboardLayout(BaseModel):
    lang: str
    label: str
    rows: Keyboard


def _label(own: str, english: str) -> str:
    return own if own == english else f"{own} · {english}"


def keyboard_routes(packs: Callable[[], Packs]) -> APIRouter:
    router = APIRouter(include_in_schema=False)

    @router.get("/keyboards.json")
    def keyboards() -> list[KeyboardLayout]:
        return [
            KeyboardLayout(
                lang=f"{tag}-{script}",
                label=_label(" ".join(rows[0][:3]) if number else pack.native_name, pack.name),
                rows=rows,
            )
            for tag, pack in sorted(packs().items(), key=lambda item: item[1].name)
            for number, script in enumerate(pack.scripts)
            if (rows := keyboard_of(pack, script))
        ]

    return router
