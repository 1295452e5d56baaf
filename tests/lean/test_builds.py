"""Modules are compiled once, a fault stays with those that it touches, and the cache decides nothing."""

import os
import shutil
from dataclasses import replace
from types import SimpleNamespace

import pytest

from lean_support import BAD_PROOF, PROJECT, comparison, kernel_error
from onefactor import lean
from onefactor.core.errors import OnefactorError
from onefactor.lean import builds, cache

MODULES = {
    "OneFactor/Base.lean": b"import Lean.Elab\n",
    "OneFactor/A.lean": b"import OneFactor.Base\n",
    "OneFactor/B.lean": b"import OneFactor.Base\nimport OneFactor.Part\n",
    "OneFactor/Part.lean": b"",
    "OneFactor/Unused.lean": b"",
}
TWO = replace(PROJECT, files={**PROJECT.files, **MODULES}, roots=["OneFactor.A", "OneFactor.B"])


def compiled(scripted):
    names = [arguments[-1].removeprefix("OneFactor/")[:-5] for arguments in scripted.calls("compile")]
    scripted.log.clear()
    return names


def test_the_shipped_sources_are_judged_in_a_folder_that_is_then_removed(scripted, home):
    names = lean.statement_names()
    scripted.steps["compare"] = comparison(dict.fromkeys(names))
    said = []
    result = lean.replay(scripted.toolchain, said.append)
    assert list(result.reasons) == names and all(map(result.proved, names))
    assert (result.version, result.digest) == (scripted.toolchain.version, lean.sources_digest())
    assert any(line.startswith("Compiled OneFactor.Defs (") for line in said)
    assert scripted.calls("check") == [["--verbose", "OneFactor"]]
    assert list((home / "tmp").iterdir()) == []


def test_only_changed_modules_and_those_that_import_them_are_compiled_again(scripted):
    scripted.judge(TWO)
    first = compiled(scripted)
    assert sorted(first) == ["A", "B", "Base", "Part"] and first.index("B") > first.index("Part")
    scripted.judge(TWO)
    assert len(scripted.calls("compare")) == 1 and compiled(scripted) == []
    scripted.judge(replace(TWO, files={**TWO.files, "OneFactor/Part.lean": b" "}))
    assert compiled(scripted) == ["Part", "B"]


def test_a_module_that_does_not_compile_spoils_only_those_that_import_it(scripted):
    scripted.steps["compile"] = lambda arguments: (BAD_PROOF, 1) if "Part" in arguments[-1] else ("", 0)
    fault = builds.ModuleFault("OneFactor.Part", 3, "unsolved goals")
    assert scripted.judge(TWO).faults == {"OneFactor.Part": fault, "OneFactor.B": fault}
    assert "OneFactor.B" not in scripted.calls("compare")[0] and "B" not in compiled(scripted)


def test_a_module_that_the_kernel_rejects_is_given_a_line_and_the_rest_are_replayed(scripted):
    answers = iter([kernel_error("OneFactor.Part", ["OneFactor.Base"]), ("replaying OneFactor.A\n", 0)])
    scripted.steps |= {"check": lambda _: next(answers), "locate": (BAD_PROOF, 1)}
    assert scripted.judge(TWO).faults["OneFactor.B"].line == 3
    assert scripted.calls("check")[1] == ["--verbose", "OneFactor.A"]
    assert scripted.calls("compare")[0][3:] == ["OneFactor.A"]


def test_only_prove_believes_that_the_library_was_replayed_in_an_earlier_run(scripted):
    generated = {"OneFactor/Generated/X.lean": b"import OneFactor.A\n"}
    project = replace(TWO, files=TWO.files | generated, roots=["OneFactor.Generated.X"])
    scripted.judge(project)
    scripted.judge(project)
    builds._RECORDS.clear()
    scripted.judge(replace(project, trusts_record=True))
    scripted.judge(project)
    assert [names[1:] for names in scripted.calls("check")] == [
        ["OneFactor"],
        ["OneFactor.Generated"],
        ["OneFactor.Generated"],
        ["OneFactor"],
    ]


def test_a_kept_build_neither_proves_nor_fails_anything(scripted):
    good, bad = (comparison(dict.fromkeys(lean.statement_names(), reason)) for reason in (None, "no"))
    answers = iter([good, bad, bad, bad, good])
    scripted.steps["compare"] = lambda _: next(answers)
    results = [lean.replay(scripted.toolchain, lambda line: None) for _ in range(3)]
    assert [(each.proved("existence"), each.reused) for each in results] == [
        (True, False),
        (False, False),
        (True, False),
    ]


def test_a_damaged_or_unusable_cache_only_costs_time(scripted):
    scripted.judge(TWO)
    first, second, third, _ = (x for x in cache.folder().iterdir() if cache.load(x.stem)[:1] != b"{")
    first.write_bytes(first.read_bytes()[:-5])
    second.write_bytes(third.read_bytes())
    compiled(scripted)
    assert scripted.judge(TWO).proved("a") and len(compiled(scripted)) == 2
    shutil.rmtree(cache.folder())
    cache.folder().write_text("not a folder")
    assert scripted.judge(TWO).proved("a") and len(compiled(scripted)) == 4


def test_the_modules_that_were_used_least_recently_are_dropped(home, monkeypatch):
    for age, key in enumerate("abc"):
        cache.save(key, b"module")
        os.utime(cache.folder() / f"{key}.gz", (age, age))
    monkeypatch.setattr(cache, "BYTES_KEPT", 2 * (cache.folder() / "a.gz").stat().st_size)
    cache.load("a")
    cache.trim()
    assert [cache.load(key) for key in "abc"] == [b"module", None, b"module"]


@pytest.mark.parametrize("text", [BAD_PROOF, "nothing of use\n"])
def test_a_full_disk_is_named_even_if_lean_does_not_name_it(scripted, monkeypatch, text):
    monkeypatch.setattr(shutil, "disk_usage", lambda path: SimpleNamespace(free=4096))
    scripted.steps["compile"] = (text, 1)
    with pytest.raises(OnefactorError, match="is full"):
        scripted.judge()


@pytest.mark.parametrize(
    ("gigabytes", "wanted", "jobs"), [(64, "", 8), (8, "", 3), (1, "x", 1), (64, "2", 2)]
)
def test_every_core_is_used_as_far_as_the_memory_goes(monkeypatch, gigabytes, wanted, jobs):
    monkeypatch.setenv("LEAN_NUM_THREADS", wanted)
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(8), raising=False)
    monkeypatch.setattr(os, "sysconf", {"SC_PHYS_PAGES": gigabytes, "SC_PAGE_SIZE": 10**9}.get)
    assert builds.default_jobs() == jobs
