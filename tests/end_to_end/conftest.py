import shutil

import pytest

from support import run


@pytest.fixture(scope="session")
def small_audit():
    return ("audit", "--max-n", 4, "--max-g", 2, "--claim", "2.2", "--jobs", 1)


@pytest.fixture(scope="session")
def audited(small_audit, once):
    """Not to be changed."""

    def make(out):
        assert run(*small_audit, "--out", out).returncode == 0

    return once("audited", make)


@pytest.fixture
def out(audited, tmp_path):
    return shutil.copytree(audited, tmp_path / "audit")


@pytest.fixture(scope="session")
def valid(audited):
    """A file that holds an OF(4,2)."""
    return audited / "certificates/example-2.2/n4-g2.txt"
