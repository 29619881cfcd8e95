import subprocess
import sys
import zipfile

import requests

from tests.support.command import ROOT, Command, until


def test_the_wheel_runs_the_demo_outside_the_checkout(own_home, tmp_path, monkeypatch):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "installed")
    monkeypatch.chdir(tmp_path)
    with Command(own_home.path, path=tmp_path / "installed").up("--demo") as up:
        assert until(lambda: "<mark>" in requests.get(f"{up.url}?q=உரம்").text)
        assert requests.get(f"{up.url}static/anvesh.css").ok
        assert "தேடு" in requests.get(f"{up.url}?ui=ta").text
