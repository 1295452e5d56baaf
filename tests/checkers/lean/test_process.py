"""Lean's programs see only the project's files, and none of them outlives the run."""

import json
import os
import signal
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from onefactor.checkers.lean.process import LeanRunner
from support import wait_for

pytestmark = pytest.mark.slow


@pytest.fixture
def root(tmp_path):
    """This Lean is Python."""
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin" / "lean").symlink_to(os.path.realpath(sys.executable))
    return tmp_path


def run(root, code, *more, program="lean"):
    with closing(LeanRunner(root, root)) as runner:
        return runner.run(program, ["-IS", "-c", code], *more)


def test_lean_is_led_to_no_other_files(root, monkeypatch):
    for name in ("LEAN_PATH", "LEAN_SYSROOT", "LEAN", "LAKE_HOME", "ELAN_TOOLCHAIN"):
        monkeypatch.setenv(name, "elsewhere")
    seen = json.loads(run(root, "import json, os; print(json.dumps(dict(os.environ)))", ["a"], 3).text)
    assert {name: value for name, value in seen.items() if name.startswith(("LEAN", "LAKE", "ELAN"))} == {
        "LEAN_SYSROOT": str(root),
        "LEAN_NUM_THREADS": "3",
        "LEAN_PATH": "a",
    }


def test_the_exit_code_comes_through_and_a_killed_or_missing_program_is_an_accident(root):
    assert run(root, "raise SystemExit(3)").code == 3
    assert "was killed" in str(run(root, "import os; os.kill(os.getpid(), 9)").not_judged())
    assert "No such file" in str(run(root, "", program="leanchecker").not_judged())


def running(pid):
    state = Path(f"/proc/{pid}/stat")
    try:
        os.kill(pid, 0)
        return not (state.exists() and ") Z " in state.read_text())
    except (ProcessLookupError, FileNotFoundError):
        return False


@pytest.mark.parametrize("sent", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_no_process_outlives_the_run(root, sent):
    hang = "import os, time; print(os.getpid(), os.getppid(), file=open('pids', 'w', 1)); time.sleep(120)"
    code = (
        "import pathlib, sys; from onefactor.checkers.lean.process import LeanRunner\n"
        "root = pathlib.Path(sys.argv[1])\n"
        f"LeanRunner(root, root).run('lean', ['-IS', '-c', {hang!r}])"
    )
    with subprocess.Popen([sys.executable, "-c", code, root], stderr=subprocess.DEVNULL) as process:
        wait_for(lambda: (root / "pids").exists() and (root / "pids").read_text().endswith("\n"))
        pids = list(map(int, (root / "pids").read_text().split()))
        assert len(pids) == 2 and all(map(running, pids))
        process.send_signal(sent)
    assert process.returncode == -sent
    wait_for(lambda: not any(map(running, pids)))
