from urllib.parse import quote

import pytest
from hypothesis import given
from hypothesis import strategies as st

from anvesh.paths import normal_path, normal_scope, path_of, trail_of


@given(st.text(st.sampled_from('/%25E0A4 \\"?#क\u093c\u202e\u200d\0') | st.characters()))
def test_a_path_has_one_spelling(written):
    path = normal_path(written)
    assert normal_path(path) == path
    assert not {*'\\"\u202e\0'} & {*path}


@pytest.mark.parametrize(
    ("written", "scope"),
    [
        ("HTTPS://www.Example.org:443/mr/", "example.org/mr/"),
        ("*.example.org/", "example.org"),
        (f"localhost:8000/{quote('शाळा १')}", "localhost:8000/शाळा%20१"),
        ("/old/", "/old/"),
    ],
)
def test_a_scope_is_a_site_and_a_path(written, scope):
    assert normal_scope(written) == normal_scope(scope) == scope


def test_bytes_that_are_not_utf8_stay_escaped():
    assert path_of("http://a.in/%a1%d2/a%2fb") == "/%A1%D2/a%2Fb"


@pytest.mark.parametrize(
    ("url", "trail"),
    [
        (f"https://www.a.in/mr/{quote('शाळा')}.html", "a.in › mr › शाळा.html"),
        ("https://a.in/mr/index.html", "a.in › mr"),
        ("https://a.in/1/2/3/4/5/6", "a.in › 1 › … › 5 › 6"),
        ("https://a.in/index.php?id=3", "a.in › index.php?id=3"),
        ("https://a.in/#/about/us", "a.in › about › us"),
        ("https://a.in/x%E2%80%AEfdp.exe", "a.in › x%E2%80%AEfdp.exe"),
        ("https://a.in/" + "x" * 99, "a.in › " + "x" * 32 + "…"),
        ("file:///home/me/order%201.pdf", "order 1.pdf"),
        ("javascript:alert(1)", ""),
    ],
)
def test_a_trail_is_short_and_readable(url, trail):
    assert " › ".join(trail_of(url)) == trail
