"""Uses a Hindi home in a new process, and prints the packs' files and CLDR locales that it read."""

import asyncio
import json
import re
import sys
from contextlib import redirect_stdout, suppress
from pathlib import Path

opened = set()
sys.addaudithook(lambda event, arguments: event == "open" and opened.add(str(arguments[0])))


def command(*arguments):
    from app.cli import execute

    with suppress(SystemExit), redirect_stdout(sys.stderr):
        execute(["--home", sys.argv[1], *arguments])


def use_home():
    from anvesh.store.home import Home
    from app.server import web_app
    from app.serving.warm_up import warm_up
    from indexer.dates import read_date
    from indexer.index import open_index
    from query.searcher import Searcher

    command("add", sys.argv[2])
    for query in sys.argv[3:]:
        command("search", query)
    assert read_date("5 मार्च 2024") == "2024-03-05"
    with open_index(Home.open(Path(sys.argv[1]))) as index:
        searcher = Searcher(index)
        searcher.warm_up()
        asyncio.run(warm_up(web_app(searcher), searcher))


use_home()
found = (re.search(r"(?:/packs/[a-z]+/.+|/locale-data/.+)", path) for path in opened)
print(json.dumps(sorted(match[0] for match in found if match)))
