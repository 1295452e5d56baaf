"""Against a real scheduler and two worker processes, all on loopback."""

import json
import os
import signal
import socket
import subprocess
import sys
from contextlib import contextmanager

import pytest

from shortcuts import cheaply
from support import ROOT, contents, invoke, refused, results, run, wait_for

pytest.importorskip("distributed")
pytestmark = pytest.mark.slow

AUDIT = ("audit", "--max-n", 8, "--max-g", 3, "--claim", "1.3", "--claim", "4.11")
CHEAPLY = cheaply(("theorem-1.3", "construction"), ("theorem-4.11", "construction"))
KILLER = """
import os, pathlib
from onefactor.constructions import theorem_1_3
def generate(n, g, right=theorem_1_3.generate):  # Dask runs this twice
    if (n, g) == (7, 2) and pathlib.Path("{folder}/always").exists():
        os.kill(os.getpid(), 9)
    if (n, g) == (8, 2) and not pathlib.Path("{folder}/killed").exists():
        pathlib.Path("{folder}/killed").touch()
        os.kill(os.getpid(), 9)
    return right(n, g)
theorem_1_3.generate = generate
"""


@contextmanager
def cluster(folder, *preloads):
    """One worker for each piece of Python, which it runs as it starts."""
    file, processes = folder / "scheduler.json", []
    environment = {
        **os.environ,
        "DASK_DISTRIBUTED__SCHEDULER__ALLOWED_FAILURES": "1",
        "PYTHONPATH": str(ROOT / "tests"),
        "DASK_TEMPORARY_DIRECTORY": str(folder),
    }

    def start(*arguments):
        line = [
            sys.executable,
            "-m",
            "dask",
            *arguments,
            "--host",
            "127.0.0.1",
            "--no-dashboard",
            "--dashboard-address",
            "127.0.0.1:0",
        ]
        processes.append(
            subprocess.Popen(line, env=environment, stderr=subprocess.DEVNULL, start_new_session=True)
        )

    try:
        start("scheduler", "--port", "0", "--scheduler-file", str(file))
        wait_for(lambda: file.exists() and file.read_text().strip().endswith("}"))
        address = json.loads(file.read_text())["address"]
        for number, code in enumerate(preloads):
            (folder / f"preload{number}.py").write_text(code)
            start("worker", address, "--nthreads", "1", "--preload", str(folder / f"preload{number}.py"))
        from distributed import Client

        with Client(address, set_as_default=False) as client:
            wait_for(lambda: len(client.nthreads()) == len(preloads))
        yield address
    finally:
        for process in processes:
            os.killpg(process.pid, signal.SIGKILL)
            process.wait()


def test_the_cluster_gives_the_same_bytes_though_a_worker_dies(tmp_path, key, quick):
    assert invoke(*AUDIT, "--key", key, "--out", tmp_path / "local").returncode == 0
    with cluster(tmp_path, *[CHEAPLY + KILLER.format(folder=tmp_path)] * 2) as address:
        done = run(*AUDIT, "--key", key, "--out", tmp_path / "remote", "--scheduler", address, patch=CHEAPLY)
        assert done.returncode == 0, done.stdout + done.stderr
        assert (tmp_path / "killed").exists() and contents(tmp_path / "remote") == contents(
            tmp_path / "local"
        )

        (tmp_path / "always").touch()
        done = run(*AUDIT[:-2], "--out", tmp_path / "poisoned", "--scheduler", address, patch=CHEAPLY)
        assert done.returncode == 2
        assert [problem["witness"] for problem in results(tmp_path / "poisoned")["problems"]] == [
            {"n": 7, "g": 2}
        ]


def test_a_worker_with_another_version_is_refused(tmp_path):
    with cluster(tmp_path, "", "import onefactor.core.version as v; v.VERSION = '0.1'") as address:
        refused(run(*AUDIT, "--out", tmp_path / "audit", "--scheduler", address), "has onefactor 0.1+")


def test_a_scheduler_that_does_not_answer(tmp_path):
    with socket.socket() as reserved:  # ours, and not listening
        reserved.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{reserved.getsockname()[1]}"
        patch = "import onefactor.sweep.cluster as cluster; cluster.CONNECT_SECONDS = 1"
        refused(
            run(*AUDIT, "--out", tmp_path, "--scheduler", address, patch=patch), "no Dask scheduler answers"
        )
    assert not os.listdir(tmp_path)
