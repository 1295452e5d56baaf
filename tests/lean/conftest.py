"""A private home for every test, a scripted `lake`, and the real one where it is installed."""

import json
import os
import sys
import tempfile

import pytest

from onefactor import lean
from onefactor.core.errors import OnefactorError
from onefactor.lean.toolchain import needed_version

VERSION = needed_version()
SCRIPT = f"""#!{sys.executable} -IS
import json, os, sys, time
with open(__file__ + ".json") as file:
    steps = json.load(file)
arguments = sys.argv[1:]
step = {{"--version": "version", "build": "build", "leanchecker": "check", "lean": "compare"}}[
    arguments[arguments[0] == "env"]
]
files = [os.path.join(folder, name)[2:] for folder, _, names in os.walk(".") for name in names]
with open(__file__ + ".log", "a") as log:
    print(json.dumps(dict(step=step, cwd=os.getcwd(), files=files, env=dict(os.environ))), file=log)
text, code = steps.get(step + "_again" * any(".lake" in name for name in files), steps[step])
if step == "build":
    os.makedirs(".lake/build/lib/lean", exist_ok=True)
    for name in ("OneFactor", "Challenge"):
        open(f".lake/build/lib/lean/{{name}}.olean", "w").close()
print(text, end="", flush=True)
if code == "hang":
    os.fork()
    with open(__file__ + ".pids", "a") as pids:
        print(os.getpid(), file=pids)
    time.sleep(120)
os.kill(os.getpid(), -code) if code < 0 else sys.exit(code)
"""


class FakeLake:
    """Answers each step with a text and an exit code. `build_again` is for a build that finds products."""

    def __init__(self, folder, version=VERSION, **steps):
        folder.mkdir(parents=True, exist_ok=True)
        self.path = folder / "lake"
        self.path.write_text(SCRIPT)
        self.path.chmod(0o755)
        self.toolchain = lean.Toolchain(self.path, version)
        self.steps = {
            "version": (f"Lake version 5.0.0 (Lean version {version})\n", 0),
            "build": ("[2/3] Built OneFactor (1s)\n", 0),
            "check": ("replaying OneFactor\n", 0),
        }
        self.answer(compare=self.comparison({"a": None, "b": None}))
        self.answer(**steps)

    @staticmethod
    def comparison(reasons):
        lines = [
            f"rejected OneFactor.{name}: {reason}" if reason else f"proved OneFactor.{name}"
            for name, reason in reasons.items()
        ]
        proved = list(reasons.values()).count(None)
        total = f"{proved} of {len(reasons)} statements are proved\n"
        return "\n".join([f"Lean {VERSION}", "module OneFactor", *lines, total]), int(proved < len(reasons))

    def answer(self, **steps):
        self.steps |= steps
        self.path.with_suffix(".json").write_text(json.dumps(self.steps))

    def calls(self, step):
        log = self.path.with_suffix(".log")
        lines = log.read_text().splitlines() if log.exists() else []
        return [call for call in map(json.loads, lines) if call["step"] == step]


@pytest.fixture
def fake_lake():
    return FakeLake


@pytest.fixture
def lake(tmp_path):
    return FakeLake(tmp_path / "bin")


@pytest.fixture(scope="session")
def installed():
    """The user's Lean, or why there is none. It is looked for before `home` hides it."""
    try:
        return lean.find_toolchain()
    except OnefactorError as error:
        return str(error)


@pytest.fixture(scope="session")
def toolchain(installed):
    if isinstance(installed, str):
        pytest.skip(installed)
    return installed


@pytest.fixture(autouse=True)
def home(installed, tmp_path, monkeypatch):
    folder = tmp_path / "home"
    (folder / "tmp").mkdir(parents=True)
    for name in ("ELAN_HOME", "XDG_CACHE_HOME", "XDG_DATA_HOME"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("HOME", str(folder))
    monkeypatch.setenv("TMPDIR", str(folder / "tmp"))
    monkeypatch.setattr(tempfile, "tempdir", str(folder / "tmp"))
    monkeypatch.chdir(folder / "tmp")
    return folder


@pytest.fixture
def search_path(monkeypatch):
    return lambda *folders: monkeypatch.setenv("PATH", os.pathsep.join(map(str, folders)))
