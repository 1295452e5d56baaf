import shlex
from types import SimpleNamespace

import pytest
from typer.testing import CliRunner

from onefactor import DoesNotExist, OnefactorError
from onefactor.cli import app


@pytest.fixture
def cli(tmp_path, monkeypatch):
    """Run a command in this process and in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(line, stdin=None):
        done = CliRunner().invoke(app, shlex.split(line), input=stdin)
        code, error = done.exit_code, done.exception
        if isinstance(error, OnefactorError):
            code = 1 if isinstance(error, DoesNotExist) else 2
        elif error and not isinstance(error, SystemExit):
            raise error
        said = done.stderr + (f"{error}\n" if isinstance(error, OnefactorError) else "")
        return SimpleNamespace(returncode=code, stdout=done.stdout, stderr=said)

    return run
