import pytest

from indexer.index import open_index
from tests.support.command import Command
from tests.support.samples import SENTENCES
from tests.support.shelf import Shelf, document

HOSTILE = "<script>alert(1)</script> <b>bold</b> {{ 7 * 7 }}"
PATHS = [*range(11), "orders/", *(f"orders/{n}.pdf" for n in range(11))]


@pytest.fixture(scope="package")
def server(new_home):
    """The address of a running `up`, over a small index."""
    home = new_home(lasting=True)
    with open_index(home) as index:
        Shelf(index).put(
            *(
                document(tag, text, url=f"https://news.example/{tag}")
                for tag, text in SENTENCES.items()
            ),
            *(
                document(f"n{n}", f"सरकार {n}", "mr", f"बातमी {n}", f"https://a.example/{path}")
                for n, path in enumerate(PATHS)
            ),
            document("h", "सरकार", "hi", "समाचार", "https://b.example/" + "long" * 60),
            document("x&y", f"attack {HOSTILE}", "en", HOSTILE, "javascript:alert(1)"),
        )
    with Command(home.path).up() as up:
        yield up.url
