"""Running the command line as a user does, and looking into what it wrote."""

import base64
import json
import os
import subprocess
import sys
import time
from pathlib import Path

from typer.testing import CliRunner

from onefactor.cli import app

ROOT = Path(__file__).resolve().parent.parent


def command(*arguments, patch=""):
    """`patch` is Python that runs first, to break something. Forked workers inherit what it did."""
    code = f"{patch}\nfrom onefactor.cli import main\nmain()"
    return [sys.executable, "-c", code, *map(str, arguments)]


def run(*arguments, patch="", env=None, **options):
    environment = {**os.environ, **(env or {})}
    done = subprocess.run(
        command(*arguments, patch=patch),
        capture_output=True,
        text=True,
        env=environment,
        timeout=600,
        **options,
    )
    assert "Traceback" not in done.stderr, done.stderr
    return done


def invoke(*arguments):
    """As `run`, but in this process. A refusal is raised."""
    done = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
    return subprocess.CompletedProcess(arguments, done.exit_code, done.stdout, done.stderr)


def refused(done, cause, code=2):
    """One line on standard error, which names the cause, and no result."""
    assert (done.returncode, done.stdout, len(done.stderr.splitlines())) == (code, "", 1), done.stderr
    assert cause in done.stderr


def wait_for(condition):
    deadline = time.monotonic() + 90
    while not condition():
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.05)


def contents(folder):
    """Every file of an audit but run.json, which holds the time taken."""
    paths = (path for part in ("certificates", "reports") for path in (folder / part).rglob("*"))
    return {
        path.relative_to(folder).as_posix(): path.read_bytes()
        for path in paths
        if path.is_file() and path.name != "run.json"
    }


def statement(path):
    return json.loads(base64.b64decode(json.loads(path.read_bytes())["payload"]))


def payloads(folder):
    return {
        path.relative_to(folder).as_posix(): statement(path)
        for path in (folder / "certificates").rglob("*.dsse.json")
    }


def results(folder):
    return json.loads((folder / "reports" / "audit.json").read_bytes())


def statuses(found):
    return {claim["id"]: claim["status"] for claim in found["claims"]}
