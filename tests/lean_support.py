"""These fixtures give a test a private home, a scripted Lean, or the real Lean where it is installed."""

import tempfile
from dataclasses import dataclass, field
from pathlib import Path

import pytest

from onefactor import lean
from onefactor.checkers.lean import sources
from onefactor.checkers.lean.process import LeanOutput, LeanRunner
from onefactor.core.errors import OnefactorError
from onefactor.lean import builds, cheating, controls, generator
from onefactor.lean.toolchain import needed_version

VERSION = needed_version()
PROJECT = controls.project("namespace OneFactor\ntheorem a : True := sorry\ntheorem b : True := sorry\n", "")
BAD_PROOF = "OneFactor.lean:3:1: error: unsolved goals\n"


def comparison(reasons, modules=("OneFactor",)):
    """Return the output and the exit code of Compare.lean."""
    lines = [
        f"rejected OneFactor.{name}: {reason}" if reason else f"proved OneFactor.{name}"
        for name, reason in reasons.items()
    ]
    proved = list(reasons.values()).count(None)
    total = f"{proved} of {len(reasons)} statements are proved\n"
    return "\n".join([f"Lean {VERSION}", *(f"module {x}" for x in modules), *lines, total]), int(
        proved < len(reasons)
    )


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
            "check": self.replayed,
            "compare": lambda arguments: comparison({"a": None, "b": None}, arguments[3:]),
        }

    def replayed(self, arguments):
        paths = [path.relative_to(self.folder).with_suffix("") for path in self.folder.rglob("*.olean")]
        names = [".".join(path.parts) for path in paths]
        chosen = [name for name in names if any(f"{name}.".startswith(f"{x}.") for x in arguments)]
        return "".join(f"replaying {name}\n" for name in chosen), 0

    def run(self, runner, program, arguments, imports=(), threads=1):
        step = "check" if program == "leanchecker" else "compare" if "--run" in arguments else "locate"
        if "-o" in arguments:
            step = "state" if arguments[-1].endswith("Challenge.lean") else "compile"
            (runner.folder / arguments[-2]).write_bytes((runner.folder / arguments[-1]).read_bytes())
        self.folder = runner.folder / "compiled"
        self.log.append((step, arguments, imports))
        answer = self.steps[step]
        text, code = answer(arguments) if callable(answer) else answer
        return LeanOutput(code, text)

    def calls(self, step):
        return [arguments for name, arguments, _ in self.log if name == step]

    def judge(self, project=PROJECT, notice=lambda line: None):
        return builds.judge(self.toolchain, project, notice)


@dataclass
class StandIn:
    """This plays Lean and the generator of proofs. Unless told otherwise, it accepts all but the controls."""

    installed: bool = True
    rejects: dict = field(default_factory=dict)
    """The reasons, by the name of a statement or by the name that a file has in Lean."""
    accepts: set = field(default_factory=set)
    """The ids of controls."""
    built: list = field(default_factory=list)
    generated: list = field(default_factory=list)

    def play(self, patch):
        patch.setenv("LEAN_NUM_THREADS", "1")
        patch.setattr(lean, "find_toolchain", self.find)
        patch.setattr(lean, "CONTROLS", {c: lambda _, c=c: c not in self.accepts for c in lean.CONTROLS})
        patch.setattr(builds, "judge", self.judge)
        patch.setattr(generator, "generate", self.generate)
        patch.setattr(generator, "derive", lambda theorem, files: self.proof(f"Derived.{theorem}"))
        return self

    def find(self):
        if not self.installed:
            raise OnefactorError("Lean is needed")
        return lean.Toolchain(None, VERSION)

    def generate(self, file, name):
        if name not in cheating.FILES:
            self.generated.append(file.text)
        return self.proof(f"Of_{name}")

    def proof(self, name):
        root = f"OneFactor.Generated.{name}"
        return generator.GeneratedProof(root, {root: ""})

    def challenges(self):
        return "".join(files["Challenge.lean"].decode() for files in self.built)

    def judge(self, toolchain, project, notice, jobs=None):
        self.built.append(project.files)
        rejects = {
            name: reason
            for name, reason in cheating.REASONS.items()
            if f"formulas-in-lean-{name.replace('_', '-')}" not in self.accepts
        } | self.rejects
        reasons = {
            each: rejects.get(each) or rejects.get(each.removeprefix("Formulas.Of_").removesuffix(".holds"))
            for each in project.statements
        }
        return lean.Replay(VERSION, sources.digest(project.files), reasons)


@pytest.fixture
def scripted(home, monkeypatch):
    made = ScriptedLean()
    monkeypatch.setattr(builds, "_RECORDS", {})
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
