import re

import pytest
from fastapi import FastAPI, Request
from hypothesis import given
from hypothesis import strategies as st

from anvesh.accounts.gate import Gate
from anvesh.store.home import Home
from anvesh.web.branding import MAX_LOGO_BYTES, read_brand
from anvesh.web.branding.colours import MIN_CONTRAST, accents, contrast
from anvesh.web.layout import STATIC, Layout

BEHIND = r"--(?:paper|card|wash|mark|on-accent): (#\w+)"
LIGHT, _, DARK = (STATIC / "anvesh.css").read_text().partition("prefers-color-scheme: dark")


@given(st.binary(min_size=3, max_size=3))
def test_any_accent_can_be_read_on_every_background(channels):
    shades = accents(f"#{channels.hex()}")
    for shade, rules in ((shades.light, LIGHT), (shades.dark, DARK)):
        assert min(contrast(shade, other) for other in re.findall(BEHIND, rules)) >= MIN_CONTRAST


def test_a_colour_that_can_be_read_is_kept():
    assert contrast("#000", "#ffffff") == pytest.approx(21)
    assert accents("#b3261e").light == "#b3261e"


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"<html>", "is not an SVG"), (b"\x89PNG\r\n" + bytes(MAX_LOGO_BYTES), "is larger than")],
    ids=["no picture", "too large"],
)
def test_a_bad_logo_is_named_and_left_out(tmp_path, caplog, content, cause):
    (tmp_path / "logo.png").write_bytes(content)
    assert read_brand(Home.open(tmp_path)).logo is None
    assert f"logo.png {cause}" in caplog.text


def test_the_layout_serves_an_application_that_keeps_only_a_gate_and_a_menu(tmp_path):
    app = FastAPI()
    app.state.gate, app.state.menu = Gate(Home.open(tmp_path), None), ()
    scope = {"type": "http", "app": app, "method": "GET", "path": "/", "query_string": b""}
    page = Layout().render(Request(scope | {"headers": []}), "base.html")
    assert b"<title>Anvesh</title>" in page.body
