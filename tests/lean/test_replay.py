"""What is made of Lake's answers: a verdict only if Lean gave one, and never from the cache."""

import os
import shutil
import signal
import subprocess
import sys
import zipfile
from pathlib import Path
from types import SimpleNamespace

import pytest
from platformdirs import user_cache_path

from onefactor import lean
from onefactor.checkers.lean import sources
from onefactor.core.errors import OnefactorError
from onefactor.lean import builds, controls
from support import wait_for

SOURCES = {
    "lean-toolchain": sources.read()["lean-toolchain"],
    "Challenge.lean": b"namespace OneFactor\ntheorem a : True := sorry\ntheorem b : True := sorry\n",
    "OneFactor.lean": b"",
}
BAD_PROOF = "error: OneFactor/A.lean:3:1: unsolved goals\nerror: Lean exited with code 1\n"
PRODUCT = ".lake/build/lib/lean/OneFactor.olean"


def judge(lake, files=SOURCES, notice=lambda line: None):
    return builds.replay_with_cache(lake.toolchain, files, notice)


def archives():
    return list(user_cache_path("onefactor").rglob("*.zip"))


def not_judged(lake, cause):
    with pytest.raises(OnefactorError, match=f"^the Lean proofs could not be judged: .*{cause}") as raised:
        judge(lake)
    assert "\n" not in str(raised.value)
    assert archives() == []


def test_the_shipped_sources_are_built_in_a_folder_that_is_then_removed(lake, home):
    names = lean.statement_names()
    lake.answer(compare=lake.comparison(dict.fromkeys(reversed(names))))
    said = []
    result = lean.replay(lake.toolchain, said.append)
    assert list(result.reasons) == names and all(map(result.proved, names))
    assert (result.version, result.digest) == (lake.toolchain.version, lean.sources_digest())
    assert not result.proved("riemann")
    assert "Built OneFactor (2/3)" in said
    (build,) = lake.calls("build")
    assert sorted(build["files"]) == sorted(sources.read())
    assert Path(build["cwd"]).parent == (home / "tmp").resolve()
    assert list((home / "tmp").iterdir()) == []


def test_each_statement_has_its_own_verdict(lake):
    lake.answer(compare=lake.comparison({"a": None, "b": "the proof uses sorry"}))
    assert judge(lake).reasons == {"a": None, "b": "the proof uses sorry"}
    assert archives() == []


@pytest.mark.parametrize(
    ("step", "text", "reason"),
    [
        ("build", BAD_PROOF, "does not build: OneFactor/A.lean:3:1: unsolved goals"),
        ("check", "uncaught exception: while replaying declaration 'x':\nmismatch\n", "kernel rejects"),
    ],
)
def test_a_fault_in_the_library_rejects_every_statement(lake, step, text, reason):
    lake.answer(**{step: (text, 1)})
    result = judge(lake)
    assert reason in result.why_not("a") and reason in result.why_not("b")


@pytest.mark.parametrize("step", ["build", "check", "compare"])
@pytest.mark.parametrize(
    ("text", "code", "cause"),
    [
        (BAD_PROOF + "No space left on device\n", 1, "disk is full"),
        (BAD_PROOF + "INTERNAL PANIC: out of memory\n", 1, "out of memory"),
        (BAD_PROOF + "error: Lean exited with code 137\n", 1, "killed"),
        (BAD_PROOF, -9, "killed"),
        ("error: OneFactor/A.lean:1:0: object file 'B.olean' of module B does not exist\n", 1, "use a file"),
        ("error: Challenge.lean:1:0: unknown identifier\n", 1, "said: error: Challenge.lean"),
        ("", 1, "said nothing"),
    ],
)
def test_an_accident_is_no_verdict(lake, step, text, code, cause):
    lake.answer(**{step: (text, code)})
    not_judged(lake, cause)


@pytest.mark.parametrize("text", [BAD_PROOF, "error: Lean exited with code 1\n"])
def test_a_full_disk_is_named_even_if_lean_does_not_name_it(lake, monkeypatch, text):
    monkeypatch.setattr(shutil, "disk_usage", lambda path: SimpleNamespace(free=4096))
    lake.answer(build=(text, 1))
    not_judged(lake, "is full")


def test_a_lake_that_has_gone(lake):
    lake.path.unlink()
    not_judged(lake, "No such file")


@pytest.mark.parametrize(
    ("old", "new", "code", "cause"),
    [
        ("", "", 1, "code 1"),
        ("", "", -9, "killed"),
        ("Lean ", "Lean 1", 0, "lake ran Lean 1"),
        ("module OneFactor", "module OneFactor.Hidden", 0, "did not replay OneFactor.Hidden"),
        ("2 of 2 statements are proved\n", "", 0, "code 0"),
        ("2 of 2", "2 of 3", 0, "code 0"),
        ("proved OneFactor.b", "rejected OneFactor.b: no", 0, "code 0"),
        ("proved OneFactor.b", "proved OneFactor.a", 0, "code 0"),
        ("proved OneFactor.b", "proved OneFactor.c", 0, "expected statements in the challenge: b, c"),
        ("proved\n", "proved\nPANIC\n", 0, "PANIC"),
    ],
)
def test_a_comparison_that_does_not_add_up_is_no_verdict(lake, old, new, code, cause):
    lake.answer(compare=(lake.steps["compare"][0].replace(old, new), code))
    not_judged(lake, cause)


def test_lean_is_led_to_no_other_files(lake, monkeypatch):
    for name in ("LEAN_PATH", "LEAN_SYSROOT", "LEAN", "LAKE_ARTIFACT_CACHE", "ELAN_TOOLCHAIN"):
        monkeypatch.setenv(name, "true")
    monkeypatch.setenv("LEAN_NUM_THREADS", "3")
    judge(lake)
    (call,) = lake.calls("build")
    seen = {name: value for name, value in call["env"].items() if name.startswith(("LEAN", "LAKE", "ELAN"))}
    assert seen == {"LEAN_NUM_THREADS": "3", "LAKE_ARTIFACT_CACHE": "false"}


def test_a_build_is_reused_for_the_same_sources_only_and_judged_again(lake):
    judge(lake)
    judge(lake)
    judge(lake, SOURCES | {"OneFactor.lean": b" "})
    found = [set(call["files"]) - set(SOURCES) for call in lake.calls("build")]
    assert found == [set(), {PRODUCT}, set()]
    assert len(lake.calls("check")) == len(lake.calls("compare")) == 3


def test_a_kept_build_proves_nothing(lake):
    judge(lake)
    lake.answer(compare=lake.comparison({"a": "no", "b": "no"}))
    assert judge(lake).reasons == {"a": "no", "b": "no"}


@pytest.mark.parametrize("text", [BAD_PROOF, "failed to read file\n"])
def test_a_kept_build_fails_nothing(lake, text):
    judge(lake)
    lake.answer(build_again=(text, 1))
    assert judge(lake).reasons == {"a": None, "b": None}
    assert len(lake.calls("build")) == 3


def test_only_the_librarys_products_come_from_the_cache(lake, home):
    judge(lake)
    with zipfile.ZipFile(archives()[0], "a") as archive:
        for name in ("Challenge.olean", "Lean/Environment.olean", "OneFactor/../Challenge.olean"):
            archive.writestr(f".lake/build/lib/lean/{name}", "")
        archive.writestr("lakefile.lean", "")
        archive.writestr("../outside", "")
    judge(lake)
    assert set(lake.calls("build")[1]["files"]) == {*SOURCES, PRODUCT}
    assert list((home / "tmp").iterdir()) == []


def test_a_damaged_or_unusable_cache_only_costs_time(lake):
    judge(lake)
    archives()[0].write_bytes(b"PK rubbish")
    assert judge(lake).proved("a")
    shutil.rmtree(user_cache_path("onefactor"))
    user_cache_path("onefactor").write_text("not a folder")
    assert judge(lake).proved("a")


def test_old_builds_are_dropped(lake):
    for spaces in range(builds.BUILDS_KEPT + 1):
        judge(lake, SOURCES | {"OneFactor.lean": b" " * spaces})
    assert len(archives()) == builds.BUILDS_KEPT


def running(pid):
    state = Path(f"/proc/{pid}/stat")
    try:
        os.kill(pid, 0)
        return not (state.exists() and ") Z " in state.read_text())
    except (ProcessLookupError, FileNotFoundError):
        return False


@pytest.mark.parametrize("sent", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_no_process_outlives_the_run(lake, sent):
    lake.answer(build=("", "hang"))
    code = (
        "import signal, sys; from onefactor.checkers.lean.lake import run\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler); run(sys.argv[1], ['build'], '.')"
    )
    listed = lake.path.with_suffix(".pids")
    with subprocess.Popen([sys.executable, "-c", code, lake.path], stderr=subprocess.DEVNULL) as process:
        wait_for(lambda: listed.exists() and listed.read_text().count("\n") == 2)
        pids = list(map(int, listed.read_text().split()))
        assert all(map(running, pids))
        process.send_signal(sent)
    assert process.returncode == -sent
    wait_for(lambda: not any(map(running, pids)))


def control_verdicts(**changes):
    reasons = {fault.namespace: fault.reason for fault in controls.FAULTS.values()}
    return {f"{name}.claim": reason for name, reason in ({"Unaltered": None} | reasons | changes).items()}


def test_a_control_tells_when_a_false_proof_is_accepted(lake):
    lake.answer(compare=lake.comparison(control_verdicts(Sorry=None)))
    accepted = [name for name, control in lean.CONTROLS.items() if control(lake.toolchain) is None]
    assert accepted == ["lean-sorry"]
    assert len(lake.calls("build")) == 1


@pytest.mark.parametrize(
    ("changes", "cause"),
    [({"Unaltered": "no"}, "true proof is rejected"), ({"Sorry": "no"}, "another reason")],
)
def test_a_control_does_not_pass_by_accident(lake, changes, cause):
    lake.answer(compare=lake.comparison(control_verdicts(**changes)))
    with pytest.raises(OnefactorError, match=cause):
        lean.CONTROLS["lean-sorry"](lake.toolchain)
