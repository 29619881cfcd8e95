import gc
import json
import os
import shutil
import uuid
from contextlib import ExitStack, closing
from dataclasses import replace

import psycopg
import pytest
from hypothesis import settings
from playwright.sync_api import expect, sync_playwright

from anvesh.store.database import FILE_NAME, Database
from anvesh.store.home import Home
from anvesh.store.settings import Settings
from crawler.render.browser import UNUSED_FEATURES
from crawler.render.chromium import find_chromium
from indexer.extraction.ocr.engine import find_engine
from indexer.index import open_index
from indexer.solr.schema.configset import SHIPPED, Configset
from indexer.solr.server.jars import fetch_jars, pinned_jars
from indexer.solr.server.managed import ManagedSolr
from indexer.solr.server.process import USER, find_process, stop_process
from tests.support import selection, skips
from tests.support.caches import share_between_homes
from tests.support.command import ROOT, Command
from tests.support.fork_server import use_fork_server
from tests.support.postgresql import postgresql_server
from tests.support.quick_starts import start_quickly
from tests.support.server import serving
from tests.support.shelf import PACKS, Shelf
from tests.support.site import Site

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
expect.set_options(timeout=20_000)

# A developer's own settings must not lead the tests to a real index.
for name in [name for name in os.environ if name.startswith("ANVESH_")]:
    if name not in ("ANVESH_CACHE_DIR", "ANVESH_JAVA", "ANVESH_MAVEN_REPOSITORY"):
        del os.environ[name]
# Nothing here runs for long enough to repay Java's second compiler, or a pool of threads for numpy.
os.environ["JAVA_TOOL_OPTIONS"] = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"
os.environ["OPENBLAS_NUM_THREADS"] = "1"
os.environ["PYTHONPATH"] = str(ROOT)  # The fork server is not told of pytest's path.
use_fork_server()
share_between_homes()
start_quickly()
# `up` crawls at a low priority, and would wait for every other worker's test if those ran higher.
if "PYTEST_XDIST_WORKER" in os.environ:
    os.nice(19)


def pytest_configure(config):
    config.pluginmanager.register(skips)
    config.pluginmanager.register(selection)


def pytest_collection_finish():
    gc.freeze()  # Or each full collection of garbage would walk through every library again.


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="Run the tests that need no server.")
    parser.addoption("--thorough", action="store_true", help="Run the fault tests at full length.")
    parser.addoption(
        "--record-interface", action="store_true", help="Store a new version's interface."
    )


@pytest.fixture(scope="session")
def solr_jars():
    """Every fixture that starts a Solr asks for this, which is how --quick knows its tests."""
    return fetch_jars(pinned_jars(), Settings())


@pytest.fixture(scope="session")
def shared_solr(solr_jars, tmp_path_factory, worker_id):
    """One Solr for most tests. They use it as an operator's: by its address, with a password.

    pytest's workers share it as commands do: the first starts it, and the last stops it.
    """
    own = tmp_path_factory.getbasetemp()
    home = Home.open((own if worker_id == "master" else own.parent) / "solr")
    with closing(ManagedSolr(replace(home, settings=Settings(solr_memory_mb=2048)))) as solr:
        solr.open()
        solr.password = json.loads((home.path / "solr/state.json").read_text())["password"]
        yield solr


@pytest.fixture(scope="session")
def new_core(shared_solr):
    """Make a core from `solr-config/` exactly as it is committed."""
    files = {str(p.relative_to(SHIPPED)): p.read_text() for p in SHIPPED.rglob("*") if p.is_file()}
    return lambda: shared_solr.create(Configset("shipped", files))


@pytest.fixture(scope="session")
def new_home(shared_solr, new_core, tmp_path_factory):
    reused, migrated = new_core(), Home.open(tmp_path_factory.mktemp("migrated"))
    Database(migrated).close()

    def make(*, lasting=False, **written):
        """A `lasting` home, for a fixture that outlives one test, gets a core of its own."""
        core = new_core() if lasting else reused
        core.delete_matching("*:*")
        core.commit()
        login = {"solr_url": core.url, "solr_user": USER, "solr_password": shared_solr.password}
        path = tmp_path_factory.mktemp("home")
        shutil.copy(migrated.path / FILE_NAME, path)
        written = {"extract_workers": 1} | written
        lines = (f"{name} = {json.dumps(value)}\n" for name, value in (login | written).items())
        (path / "anvesh.toml").write_text("".join(lines))
        return Home.open(path)

    return make


@pytest.fixture
def home(new_home):
    return new_home()


@pytest.fixture
def own_home(solr_jars, tmp_path):
    """A home that runs its own Solr."""
    home = Home.open(tmp_path / "home")
    yield home
    if left := find_process(home.path / "solr"):
        stop_process(left, gracefully=False)


@pytest.fixture(scope="session")
def postgresql():
    with postgresql_server() as url:
        yield url


@pytest.fixture(scope="session")
def new_database(postgresql):
    def make():
        name = f"test_{uuid.uuid4().hex}"
        with psycopg.connect(f"{postgresql}/postgres", autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name}")
        return f"{postgresql}/{name}"

    return make


@pytest.fixture(params=["sqlite", "postgresql"])
def home_on_each_database(request, new_home):
    if request.param == "sqlite":
        return new_home()
    return new_home(database_url=request.getfixturevalue("new_database")())


@pytest.fixture
def shelf(home):
    with open_index(home) as index:
        yield Shelf(index)


@pytest.fixture
def anvesh(home):
    return Command(home.path)


@pytest.fixture
def serve():
    with ExitStack() as stack:
        yield lambda pages=None: stack.enter_context(closing(Site(pages)))


@pytest.fixture(scope="session")
def browser():
    if not (program := find_chromium(Settings())):
        pytest.skip("Chromium is not installed. Run: anvesh render install")
    # It may look up no name, so it can reach nothing but the tests' servers.
    flags = ["--disable-gpu", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
    flags.append(f"--disable-features={UNUSED_FEATURES}")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=flags)


@pytest.fixture
def page(browser):
    """A browser tab that fails the test if a script in it does."""
    with browser.new_context() as context:
        tab, errors = context.new_page(), []
        tab.on("pageerror", lambda error: errors.append(error))
        yield tab
        assert errors == []


@pytest.fixture
def web(home):
    with serving(home) as server:
        yield server


@pytest.fixture(scope="session")
def engine():
    """The system's Tesseract, with a model for every pack."""
    found = find_engine(Settings(), PACKS)
    if found.missing:
        pytest.skip("Tesseract lacks some models. Run: anvesh ocr install")
    return found
