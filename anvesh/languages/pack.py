"""A language pack: the folder of data that is all Anvesh knows about one language."""

import tomllib
from pathlib import Path
from typing import Annotated, Any

import regex
from pydantic import AfterValidator, Field, ValidationError

from anvesh.errors import AnveshError
from anvesh.files.lines import read_lines
from anvesh.languages.spelling import Spelling, spelling_of_scripts


def _known_script(code: str) -> str:
    try:
        regex.compile(rf"\p{{Script={code}}}")
    except regex.error:
        raise ValueError(f'"{code}" is not an ISO 15924 script code such as "Deva"') from None
    return code


class Pack(Spelling):
    """One language. `docs/languages.md` describes each field."""

    tag: str = Field(pattern=r"^[a-z]{2,3}$")
    name: str
    native_name: str
    scripts: tuple[
        Annotated[str, Field(pattern=r"^[A-Z][a-z]{3}$"), AfterValidator(_known_script)], ...
    ] = Field(min_length=1)
    stock_filters: tuple[dict[str, str], ...] = ()
    folders: tuple[Path, ...] = ()

    @property
    def spelling(self) -> Spelling:
        """The rules of the pack's scripts, then its own."""
        return spelling_of_scripts(self.scripts).then(self)

    def file(self, name: str) -> Path | None:
        """Return the pack's file of that name; the operator's copy wins over the built-in one."""
        return next((f / name for f in reversed(self.folders) if (f / name).is_file()), None)


def read_pack(folders: list[Path]) -> Pack:
    """Read a language from folders named for its tag. Later folders override earlier ones."""
    fields: dict[str, Any] = {}
    for path in (folder / "pack.toml" for folder in folders):
        if path.is_file():
            try:
                fields |= tomllib.loads("".join(read_lines(path)))
            except tomllib.TOMLDecodeError as error:
                raise AnveshError(f"{path}: {error}") from None
    try:
        return Pack.model_validate(fields | {"tag": folders[-1].name, "folders": folders})
    except ValidationError as error:
        raise AnveshError.invalid(folders[-1] / "pack.toml", error) from None
