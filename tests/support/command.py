"""Runs the `anvesh` command."""

import io
import json
import os
import signal
import subprocess
import sys
import time
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from pathlib import Path
from types import SimpleNamespace
from unittest import mock

import pytest

from app.cli import execute

ROOT = Path(__file__).parents[2]


def until(condition, seconds=120):
    """Return the first true value of `condition`. The limit only ends a test that would hang."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.1)
    return value


class Command:
    def __init__(self, home, path=ROOT, web_processes=1):
        self.home = home
        self._start = [sys.executable, "-P", "-m", "app", "--home", home]
        variables = {"PYTHONPATH": str(path), "ANVESH_WEB_PROCESSES": str(web_processes)}
        self._options = {"env": os.environ | variables, "encoding": "utf-8"}

    def __call__(self, *arguments, status=0, stdin=""):
        """Run a command that ends by itself. In this process, which saves a second of imports."""
        out, err = io.StringIO(), io.StringIO()
        with (
            redirect_stdout(out),
            redirect_stderr(err),
            mock.patch("sys.stdin", io.TextIOWrapper(io.BytesIO(stdin.encode()))),
            pytest.raises(SystemExit) as ended,
        ):
            execute(list(map(str, ["--home", self.home, *arguments])))
        assert ended.value.code == status, err.getvalue()
        return SimpleNamespace(stdout=out.getvalue(), stderr=err.getvalue())

    def json(self, *arguments):
        return json.loads(self(*arguments, "--json").stdout)

    def found(self, *arguments):
        return [hit["id"] for hit in self.json("search", *arguments)["results"]]

    @contextmanager
    def running(self, *arguments):
        line = list(map(str, [*self._start, *arguments]))
        with subprocess.Popen(line, stdout=subprocess.PIPE, **self._options) as process:
            try:
                yield process
            finally:
                process.send_signal(signal.SIGTERM)
                try:
                    process.wait(120)
                finally:
                    process.kill()  # Or one that did not stop would hang the tests, not fail one.

    @contextmanager
    def up(self, *arguments):
        """Yield the process, with the address that it printed as its `url`."""
        with self.running("up", "--port", 0, *arguments) as process:
            process.url = process.stdout.readline().removeprefix("Search at ").strip()
            assert process.url.startswith("http://127.0.0.1:")
            yield process
