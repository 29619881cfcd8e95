import signal
import subprocess
import sys

from tests.support.command import ROOT

# The system may hand a process's signal to any of its threads. Here one takes it on purpose.
WORK = """
import signal, sys, threading
from app.cli import main

def stop():
    sys.stdin.readline()
    signal.pthread_kill(threading.get_ident(), signal.SIGTERM)

threading.Thread(target=stop, daemon=True).start()
main()
"""


def test_a_worker_stops_whichever_thread_gets_the_signal(home):
    command = [sys.executable, "-c", WORK, "--home", home.path, "work"]
    pipes = {"stdin": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, cwd=ROOT, **pipes) as worker:
        try:
            assert any(line.startswith("Working") for line in worker.stderr)
            worker.communicate("\n", timeout=60)
        finally:
            worker.send_signal(signal.SIGKILL)
    assert worker.returncode == 0
