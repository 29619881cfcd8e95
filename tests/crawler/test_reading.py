import pytest

from crawler.reading import directives


@pytest.mark.parametrize(
    ("value", "binds"),
    [
        ("NOINDEX, follow", True),
        ("nofollow noindex", True),
        ("Anvesh: noindex", True),
        ("max-snippet: 20, noindex", True),
        ("unavailable_after: 25 Jun 2030 15:00:00 PST, noindex", True),
        ("otherbot: nofollow, noindex", False),
        ("otherbot: nofollow, anvesh: noindex", True),
        ("index", False),
    ],
)
def test_only_directives_for_all_or_for_us_bind_us(value, binds):
    assert ("noindex" in directives([value])) is binds
