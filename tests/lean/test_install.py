"""Lean is found or installed. Nothing here reaches the network."""

import os
import shutil
import sys
from types import SimpleNamespace

import pytest

from onefactor.core.errors import OnefactorError
from onefactor.lean import find_toolchain, install
from onefactor.lean.__main__ import main
from onefactor.lean.toolchain import needed_version, own_folder

VERSION = needed_version()


def fake_lean(folder, version=VERSION, code=0):
    """This program answers the two questions that are put to Lean, and leaves a log."""
    folder.mkdir(parents=True, exist_ok=True)
    answer = f'[ "$1" = --version ] && echo "Lean (version {version}, Release)" || echo "${{0%/bin/lean}}"'
    (folder / "lean").write_text(f'#!/bin/sh\necho >> "$0.log"\n{answer}\nexit {code}\n')
    (folder / "lean").chmod(0o755)
    return folder / "lean"


@pytest.fixture
def search_path(monkeypatch):
    return lambda *folders: monkeypatch.setenv("PATH", os.pathsep.join(map(str, folders)))


@pytest.fixture(autouse=True)
def bare_machine(home, search_path, monkeypatch):
    search_path(home / "tmp")
    monkeypatch.setitem(sys.modules, "rattler", None)
    monkeypatch.setattr(shutil, "disk_usage", lambda path: SimpleNamespace(free=10**10))


@pytest.fixture
def fetch(monkeypatch):
    """Makes the download yield a `lean` of this version, and then fail with `error`."""

    def arrange(version=VERSION, error=None):
        async def download(wanted, prefix, downloads, final):
            fake_lean(prefix / "bin", version)
            if error:
                raise error

        monkeypatch.setattr(install, "_fetch", download)

    return arrange


def test_without_lean_one_line_says_how_to_get_it():
    with pytest.raises(
        OnefactorError, match=r"^Lean \S+ is needed, but it is not installed.*make proofs.*GB$"
    ):
        find_toolchain()


def test_a_wrong_version_is_named_and_passed_over(search_path, tmp_path):
    other, right = fake_lean(tmp_path / "other", f"{VERSION}-rc1"), fake_lean(tmp_path / "right" / "bin")
    search_path(other.parent)
    with pytest.raises(OnefactorError, match=f"lean is Lean {VERSION}-rc1"):
        find_toolchain()
    search_path(other.parent, right.parent)
    assert find_toolchain().root == tmp_path / "right"


def test_a_lean_that_does_not_run(search_path, tmp_path):
    search_path(fake_lean(tmp_path / "bin", code=127).parent)
    with pytest.raises(OnefactorError, match="lean does not run"):
        find_toolchain()


@pytest.mark.parametrize(("elan", "linked"), [("elan", False), ("elan", True), ("elan.exe", False)])
def test_elans_toolchain_is_used_and_its_stand_in_never_runs(
    home, search_path, tmp_path, monkeypatch, elan, linked
):
    stand_in = fake_lean(tmp_path / "bin")
    shutil.copy(stand_in, stand_in.with_name(elan))
    (tmp_path / "links").mkdir()
    for name in ("lean", elan):
        (tmp_path / "links" / name).symlink_to(stand_in.with_name(name))
    search_path(tmp_path / "links" if linked else stand_in.parent)
    hint = f"elan toolchain install leanprover/lean4:v{VERSION}" if elan == "elan" else "not installed"
    with pytest.raises(OnefactorError, match=hint):
        find_toolchain()
    inside = f"toolchains/leanprover--lean4---v{VERSION}"
    for folder in (home / ".elan", tmp_path / "moved"):
        fake_lean(folder / inside / "bin")
    assert find_toolchain().root == home / ".elan" / inside
    monkeypatch.setenv("ELAN_HOME", str(tmp_path / "moved"))
    assert find_toolchain().root == tmp_path / "moved" / inside
    assert not [*(tmp_path / "bin").glob("*.log"), *(tmp_path / "links").glob("*.log")]


def test_the_cost_is_said_first_and_lean_is_installed_once(fetch, capsys):
    fetch()
    assert main([]) == 0
    first, last = capsys.readouterr().err.splitlines()
    assert "fetches 780 MB and takes 3.7 GB" in first and last == f"Lean {VERSION} is installed."
    assert find_toolchain().root == own_folder(VERSION)
    fetch(error=AssertionError())
    assert (main([]), capsys.readouterr().err) == (0, "")


def test_a_damaged_installation_and_half_a_download_are_replaced(fetch):
    target = own_folder(VERSION)
    for folder in (target, target.with_name(f"{target.name}.partial")):
        (folder / "rubbish").mkdir(parents=True)
    fetch()
    assert main([]) == 0
    assert find_toolchain().root == target
    assert list(target.parent.rglob("rubbish")) == []


def failed(capsys, cause, code=2):
    assert main([]) == code
    _, line = capsys.readouterr().err.splitlines()
    assert line.startswith("onefactor: ") and cause in line
    assert [path for path in own_folder(VERSION).parent.iterdir() if path.is_dir()] == []


@pytest.mark.parametrize(
    ("arranged", "cause", "code"),
    [
        ({"error": RuntimeError("no route\nCaused by: dns")}, "download failed (no route Caused by: dns)", 2),
        ({"error": RuntimeError("io: No space left on device")}, "the disk is full", 2),
        ({"error": type("SolverError", (Exception,), {})()}, "no build of it for this machine", 2),
        ({"error": KeyboardInterrupt()}, "interrupted", 130),
        ({"version": "4.0.0"}, "does not run on this machine", 2),
    ],
)
def test_a_failed_installation_is_one_line_and_leaves_nothing(fetch, capsys, arranged, cause, code):
    fetch(**arranged)
    failed(capsys, cause, code)


def test_a_small_disk_is_refused_before_the_download(monkeypatch, capsys):
    monkeypatch.setattr(shutil, "disk_usage", lambda path: SimpleNamespace(free=2 * 10**9))
    failed(capsys, "only 2.0 GB free")


def test_without_rattler_the_extra_is_named(capsys):
    failed(capsys, "onefactor[lean]")


@pytest.mark.parametrize(("argument", "code"), [("--help", 0), ("--force", 2)])
def test_an_argument_installs_nothing(argument, code):
    assert main([argument]) == code
    assert not own_folder(VERSION).parent.exists()
