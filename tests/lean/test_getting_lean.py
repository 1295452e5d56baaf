"""Finding and installing Lean. Nothing here reaches the network."""

import shutil
import sys
from types import SimpleNamespace

import pytest

from onefactor.core.errors import OnefactorError
from onefactor.lean import find_toolchain, install
from onefactor.lean.__main__ import main
from onefactor.lean.toolchain import needed_version, own_folder

VERSION = needed_version()


@pytest.fixture(autouse=True)
def bare_machine(home, search_path, monkeypatch):
    search_path(home / "tmp")
    monkeypatch.setitem(sys.modules, "rattler", None)
    monkeypatch.setattr(shutil, "disk_usage", lambda path: SimpleNamespace(free=10**10))


@pytest.fixture
def fetch(monkeypatch, fake_lake):
    """Makes the download yield a `lake` of this version, and then fail with `error`."""

    def arrange(version=VERSION, error=None):
        async def download(wanted, prefix, downloads, final):
            fake_lake(prefix / "bin", version)
            if error:
                raise error

        monkeypatch.setattr(install, "_fetch", download)

    return arrange


def test_without_lean_one_line_says_how_to_get_it():
    with pytest.raises(
        OnefactorError, match=r"^Lean \S+ is needed, but it is not installed.*make proofs.*GB$"
    ):
        find_toolchain()


def test_a_wrong_version_is_named_and_passed_over(fake_lake, lake, search_path, tmp_path):
    other = fake_lake(tmp_path / "other", f"{VERSION}-rc1")
    search_path(other.path.parent)
    with pytest.raises(OnefactorError, match=f"lake is Lean {VERSION}-rc1"):
        find_toolchain()
    search_path(other.path.parent, lake.path.parent)
    assert find_toolchain().lake == lake.path


def test_a_lake_that_does_not_run(lake, search_path):
    lake.answer(version=(lake.steps["version"][0], 127))
    search_path(lake.path.parent)
    with pytest.raises(OnefactorError, match="lake does not run"):
        find_toolchain()


@pytest.mark.parametrize("linked", [False, True])
def test_elans_toolchain_is_used_and_its_stand_in_never_runs(
    fake_lake, lake, home, search_path, tmp_path, monkeypatch, linked
):
    shutil.copy(lake.path, lake.path.with_name("elan"))
    (tmp_path / "links").mkdir()
    for name in ("lake", "elan"):
        (tmp_path / "links" / name).symlink_to(lake.path.with_name(name))
    search_path(tmp_path / "links" if linked else lake.path.parent)
    with pytest.raises(OnefactorError, match=f"elan toolchain install leanprover/lean4:v{VERSION}"):
        find_toolchain()
    inside = f"toolchains/leanprover--lean4---v{VERSION}/bin"
    usual, moved = fake_lake(home / ".elan" / inside), fake_lake(tmp_path / "moved" / inside)
    assert find_toolchain().lake == usual.path
    monkeypatch.setenv("ELAN_HOME", str(tmp_path / "moved"))
    assert find_toolchain().lake == moved.path
    assert lake.calls("version") == [] and not (tmp_path / "links" / "lake.log").exists()


def test_the_cost_is_said_first_and_lean_is_installed_once(fetch, capsys):
    fetch()
    assert main([]) == 0
    first, last = capsys.readouterr().err.splitlines()
    assert "fetches 780 MB and takes 3.7 GB" in first and last == f"Lean {VERSION} is installed."
    assert find_toolchain().lake == own_folder(VERSION) / "bin" / "lake"
    fetch(error=AssertionError())
    assert (main([]), capsys.readouterr().err) == (0, "")


def test_a_damaged_installation_and_half_a_download_are_replaced(fetch):
    target = own_folder(VERSION)
    for folder in (target, target.with_name(f"{target.name}.partial")):
        (folder / "rubbish").mkdir(parents=True)
    fetch()
    assert main([]) == 0
    assert find_toolchain().lake.is_relative_to(target)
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
