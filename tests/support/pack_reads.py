"""Uses a home in a new process, and prints its hits and the files that it opened."""

import json
import sys
from contextlib import suppress
from pathlib import Path

from anvesh.store.home import Home
from anvesh.web.locales import Locales
from app.cli import execute
from indexer.dates import read_date
from indexer.index import open_index
from query.request import Request
from query.searcher import Searcher

opened = set()
sys.addaudithook(lambda event, arguments: event == "open" and opened.add(str(arguments[0])))

folder, records, *queries = sys.argv[1:]
with suppress(SystemExit):
    execute(["--home", folder, "add", records])
with open_index(home := Home.open(Path(folder))) as index:
    searcher = Searcher(index)
    searcher.warm_up()
    found = [searcher.search(Request(query)).state.results.hits[0].id for query in queries]
Locales(home.packs).switcher()
print(json.dumps({"found": found, "date": read_date("5 मार्च 2024"), "opened": sorted(opened)}))
