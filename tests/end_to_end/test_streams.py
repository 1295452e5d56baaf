"""Exit 1 means "wrong", so no trouble with a standard stream may give it."""

import os
import subprocess

import pytest

from support import command, refused, run

full_device = pytest.mark.skipif(not os.path.exists("/dev/full"), reason="there is no /dev/full")


def started(*arguments, **streams):
    buffered = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **streams}
    return subprocess.run(command(*arguments), text=True, env=buffered, timeout=300, **streams)


@pytest.fixture
def unread():
    """A pipe whose reader has left."""
    reader, writer = os.pipe()
    os.close(reader)
    yield writer
    os.close(writer)


@pytest.mark.parametrize(("last", "code"), [("valid", 0), ("invalid", 1)])
def test_check_reaches_its_verdict_though_its_reader_has_left(last, code, valid, unread, tmp_path):
    (tmp_path / "valid").write_text(valid.read_text())
    (tmp_path / "invalid").write_text("".join(valid.read_text().splitlines(keepends=True)[:-1]))
    done = started("check", valid, tmp_path / last, stdout=unread)
    assert (done.returncode, done.stderr) == (code, "")


def test_a_pipe_named_as_the_output_file(unread):
    done = started("build", 4, 2, "-o", "/dev/stdout", stdout=unread)
    assert done.returncode == 2 and "Broken pipe" in done.stderr


@pytest.mark.parametrize("arguments", [("--help",), ("explain", 6, 2)], ids=str)
def test_a_reader_that_has_left_is_no_error(arguments, unread):
    done = started(*arguments, stdout=unread)
    assert (done.returncode, done.stderr) == (0, "")


@full_device
@pytest.mark.parametrize("arguments", [("explain", 6, 2), ("build", 4, 2)], ids=str)
def test_a_full_standard_output(arguments):
    with open("/dev/full", "w") as full:
        done = started(*arguments, stdout=full)
    assert done.returncode == 2
    assert done.stderr == "onefactor: cannot write to standard output: No space left on device\n"


def test_a_closed_standard_output():
    refused(started("explain", 6, 2, preexec_fn=lambda: os.close(1)), "standard output: it is closed")


def test_a_closed_standard_input():
    refused(run("check", "-", preexec_fn=lambda: os.close(0)), "standard input: it is closed")


@full_device
def test_an_error_keeps_its_code_where_it_cannot_be_shown():
    with open("/dev/full", "w") as full:
        assert started("explain", 0, 0, stderr=full).returncode == 2
    done = started("explain", 0, 0, preexec_fn=lambda: os.close(2))
    assert (done.returncode, done.stdout) == (2, "")


def test_an_audit_needs_no_standard_input_or_error(small_audit, tmp_path):
    done = started(*small_audit, "--out", tmp_path, preexec_fn=lambda: (os.close(0), os.close(2)))
    assert done.returncode == 0 and "audit.pdf" in done.stdout
