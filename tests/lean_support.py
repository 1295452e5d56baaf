"""These fixtures give a test a private home, a scripted Lean, or the real Lean where it is installed."""

import tempfile
from pathlib import Path

import pytest

from onefactor import lean
from onefactor.checkers.lean.process import LeanOutput, LeanRunner
from onefactor.core.errors import OnefactorError
from onefactor.lean import builds, controls
from onefactor.lean.toolchain import needed_version

VERSION = needed_version()
PROJECT = controls.project("namespace OneFactor\ntheorem a : True := sorry\ntheorem b : True := sorry\n", "")
BAD_PROOF = "OneFactor.lean:3:1: error: unsolved goals\n"


def comparison(reasons):
    """Return the output and the exit code of Compare.lean."""
    lines = [
        f"rejected OneFactor.{name}: {reason}" if reason else f"proved OneFactor.{name}"
        for name, reason in reasons.items()
    ]
    proved = list(reasons.values()).count(None)
    total = f"{proved} of {len(reasons)} statements are proved\n"
    return "\n".join([f"Lean {VERSION}", *lines, total]), int(proved < len(reasons))


def kernel_error(module, passed=()):
    started = "".join(f"replaying {name}\n" for name in (*passed, module))
    error = "uncaught exception: while replaying declaration 'x':\nmismatch\n"
    return f"{started}leanchecker found a problem in {module}\n{error}", 1


class ScriptedLean:
    """Each step is answered with a text and an exit code, or by a function of its arguments."""

    def __init__(self):
        self.toolchain = lean.Toolchain(Path("nowhere"), VERSION)
        self.log = []
        self.steps = {
            "compile": ("", 0),
            "locate": ("", 0),
            "state": ("", 0),
            "check": ("replaying OneFactor\n", 0),
            "compare": comparison({"a": None, "b": None}),
        }

    def run(self, runner, program, arguments, imports=(), threads=1, on_line=lambda line: None):
        step = "check" if program == "leanchecker" else "compare" if "--run" in arguments else "locate"
        if "-o" in arguments:
            step = "state" if arguments[-1].endswith("Challenge.lean") else "compile"
            (runner.folder / arguments[-2]).write_bytes((runner.folder / arguments[-1]).read_bytes())
        self.log.append((step, arguments, imports))
        answer = self.steps[step]
        text, code = answer(arguments) if callable(answer) else answer
        for line in text.splitlines(keepends=True):
            on_line(line)
        return LeanOutput(code, text)

    def calls(self, step):
        return [arguments for name, arguments, _ in self.log if name == step]

    def judge(self, project=PROJECT, notice=lambda line: None):
        return builds.judge(self.toolchain, project, notice)


@pytest.fixture
def scripted(home, monkeypatch):
    made = ScriptedLean()
    monkeypatch.setattr(LeanRunner, "run", lambda *given: made.run(*given))
    return made


@pytest.fixture(scope="session")
def toolchain():
    try:
        return lean.find_toolchain()
    except OnefactorError as error:
        pytest.skip(str(error))


@pytest.fixture
def home(tmp_path, monkeypatch):
    folder = tmp_path / "home"
    (folder / "tmp").mkdir(parents=True)
    for name in ("ELAN_HOME", "XDG_CACHE_HOME", "XDG_DATA_HOME"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("HOME", str(folder))
    monkeypatch.setenv("TMPDIR", str(folder / "tmp"))
    monkeypatch.setattr(tempfile, "tempdir", str(folder / "tmp"))
    return folder
