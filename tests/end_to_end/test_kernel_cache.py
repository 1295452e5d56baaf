"""A cache must never stop a run, nor change its result."""

import importlib.util
import resource
import shutil
import sys
from importlib import import_module

import numba
import pytest

from support import run

DAMAGE = {
    "emptied": lambda path: path.write_bytes(b""),
    "cut short": lambda path: path.write_bytes(path.read_bytes()[:-40]),
    "reversed": lambda path: path.write_bytes(path.read_bytes()[::-1]),
    "a folder": lambda path: (path.unlink(), path.mkdir()),
    "its folder is a file": lambda path: (
        path.parent.is_dir() and (shutil.rmtree(path.parent), path.parent.touch())
    ),
}


@pytest.fixture(params=["checkers.objects", "constructions.ingredients"])
def kernel(request, tmp_path, monkeypatch):
    """Each call gives the kernel as a new process would find it."""
    monkeypatch.setattr(numba.config, "CACHE_DIR", str(tmp_path / "cache"))
    source = tmp_path / "kernel.py"
    source.write_text("def plus(x):\n    return x + 123456789\n")

    def fresh():
        spec = importlib.util.spec_from_file_location("kernel", source)
        module = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
        monkeypatch.setitem(sys.modules, "kernel", module)
        return import_module(f"onefactor.{request.param}.compiled").compiled(module.plus)

    assert fresh()(1) == 123456790
    return fresh


def cached(folder):
    files = [path for path in (folder / "cache").rglob("*") if path.is_file()]
    assert files
    return files


def test_a_sound_cache_is_used_until_the_source_changes(kernel, tmp_path):
    plus = kernel()
    assert plus(1) == 123456790 and plus.stats.cache_hits
    (tmp_path / "kernel.py").write_text("def plus(x):\n    return x + 2\n")
    assert kernel()(1) == 3


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_cache_is_passed_over(damage, kernel, tmp_path):
    plus = kernel()
    for path in cached(tmp_path):
        DAMAGE[damage](path)
    assert plus(1) == 123456790 and not plus.stats.cache_hits


def test_changed_machine_code_is_never_run(kernel, tmp_path):
    right, wrong = (123456789).to_bytes(4, "little"), (123456788).to_bytes(4, "little")
    holding = [path for path in cached(tmp_path) if right in path.read_bytes()]
    if not holding:
        pytest.skip("this processor's code does not hold the constant in one piece")
    for path in holding:
        path.write_bytes(path.read_bytes().replace(right, wrong))
    assert kernel()(1) == 123456790


def test_check_with_a_cache_that_cannot_be_written_and_then_is_empty(tmp_path):
    design, cache = tmp_path / "design.txt", {"NUMBA_CACHE_DIR": str(tmp_path / "cache")}
    assert run("build", 100, 10, "--distance", 2, "-o", design).returncode == 0  # small ones need no kernel
    done = run(
        "check", design, env=cache, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096))
    )
    assert (done.returncode, done.stderr) == (0, "")
    for path in cached(tmp_path):
        path.write_bytes(b"")
    done = run("check", design, env=cache)
    assert (done.returncode, done.stderr) == (0, "")
