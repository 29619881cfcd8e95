"""Joins our JavaScript modules into one plain script, for pages on other sites.

A module may import only with `import { names } from "./path.js";`, and export only declarations.
The modules share one scope, so their top-level names must differ.
"""

import json
import re
from collections.abc import Mapping
from pathlib import Path

_IMPORT = re.compile(r'^import \{[^}]*\} from "([^"]+)";\n', re.MULTILINE)
_NEEDLESS = re.compile(r"^export |^ *//.*\n|^ +", re.MULTILINE)


def bundle(entry: Path, constants: Mapping[str, object]) -> bytes:
    """The script is in ASCII, so it reads the same in a page of any encoding."""
    declared = [f"const {name} = {json.dumps(value)};\n" for name, value in constants.items()]
    code = "".join([*declared, *_sources(entry.resolve(), {}).values()])
    escaped = re.sub(r"[^\x00-\x7f]", lambda found: json.dumps(found[0])[1:-1], code)
    return f'(() => {{\n"use strict";\n{escaped}}})();\n'.encode("ascii")


def _sources(module: Path, found: dict[Path, str]) -> dict[Path, str]:
    """Add a module to `found`, after those that it imports."""
    if module not in found:
        text = module.read_text("utf-8")
        for path in _IMPORT.findall(text):
            _sources((module.parent / path).resolve(), found)
        found[module] = _NEEDLESS.sub("", _IMPORT.sub("", text))
    return found
