"""These tests cover `prove --lean` and `--save-lean`. A stand-in plays Lean, except in the long tests."""

import json
import os
import subprocess

import pytest

from lean_support import StandIn, toolchain
from onefactor import formulas, proving
from onefactor.core.errors import OnefactorError
from onefactor.evidence.formulas_in_lean import FormulasInLean
from onefactor.lean import cheating, generator
from onefactor.lean.saving import RECORD
from support import ROOT, invoke

__all__ = ["toolchain"]
RIGHT, WRONG = cheating.FILES["unaltered"], cheating.FILES["wrong_file"]
JUDGED = {}


@pytest.fixture
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in {"a": RIGHT, "b": RIGHT, "wrong": WRONG}.items():
        (tmp_path / f"{name}.of").write_text(text)
    return tmp_path


@pytest.fixture
def stand_in(files, monkeypatch):
    def judge(file, real=formulas.judge):
        return JUDGED.get(file.text) or JUDGED.setdefault(file.text, real(file))

    monkeypatch.setattr(formulas, "judge", judge)
    return StandIn().play(monkeypatch)


def contents(folder):
    return {x.relative_to(folder).as_posix(): x.read_bytes() for x in folder.rglob("*") if x.is_file()}


def prove(*arguments):
    done = invoke("prove", *arguments, "--jobs", 1, "--json")
    return done.returncode, json.loads(done.stdout)["files"]


def test_only_a_proved_file_goes_to_lean_and_only_on_request(stand_in):
    code, (entry,) = prove("a.of")
    assert code == 0 and "lean" not in entry and proving.prove("a.of").lean is None and not stand_in.built
    code, entries = prove("a.of", "wrong.of", "--lean")
    assert (code, [(x["verdict"], x.get("lean")) for x in entries]) == (
        1,
        [("proved", "confirmed"), ("refuted", None)],
    )
    assert stand_in.generated == [RIGHT] and proving.prove("a.of", lean=True).lean == "confirmed"


def test_a_file_that_is_not_confirmed_is_not_refuted_and_spoils_no_other(stand_in):
    stand_in.rejects["a"] = "the proof uses sorry"
    code, entries = prove("a.of", "b.of", "--lean")
    assert (code, [(x["verdict"], x["lean"]) for x in entries]) == (
        2,
        [("proved", "not-confirmed"), ("proved", "confirmed")],
    )
    assert "does not refute it: line 2: the proof uses sorry" in invoke("prove", "a.of", "--lean").stdout


@pytest.mark.parametrize(
    ("error", "left"),
    [
        (generator.NoLeanProof("it is too hard", generator.LeanStep("size", (3,))), ("size", (3,))),
        (KeyError(), ("error", ())),
    ],
)
def test_a_file_without_a_lean_proof_names_the_obligation_and_its_line(stand_in, monkeypatch, error, left):
    def generate(file, name):
        raise error

    monkeypatch.setattr(generator, "generate", generate)
    result = proving.prove("a.of", lean=True)
    assert (result.lean, result.lean_left.name, result.lean_left.lines) == ("not-confirmed", *left)


def test_a_missing_lean_is_an_error_but_the_prover_still_refutes(stand_in):
    stand_in.installed = False
    code, (entry,) = prove("a.of", "--lean")
    assert (code, entry["error"]) == (2, "Lean is needed") and "lean" not in entry
    done = invoke("prove", "a.of", "b.of", "--lean", "--jobs", 1)
    assert done.stderr == "onefactor: Lean is needed\n" and done.stdout.count("not checked by Lean") == 2
    assert prove("wrong.of", "--lean")[0] == 1
    with pytest.raises(OnefactorError):
        proving.prove("a.of", lean=True)


def test_the_name_of_a_file_cannot_become_lean_code(stand_in, files):
    names = ["x\n#eval 1 «é».of", "X\n#eval 1 «é».of"]
    for name in names:
        (files / name).write_text(f"# -/ #eval 2\n{RIGHT}")
    assert prove(*names, "--lean")[0] == 0
    assert "#eval" not in stand_in.challenges() and "Of_X__eval_1_____2" in stand_in.challenges()


def test_the_saved_project_has_the_confirmed_files_and_can_be_saved_again(stand_in, files):
    (files / "out").mkdir()
    (files / "out" / "notes.txt").write_text("mine")
    stand_in.rejects["b"] = "no"
    assert prove("a.of", "b.of", "--save-lean", "out")[0] == 2
    saved = contents(files / "out")
    assert saved["OneFactor.lean"] == b"import OneFactor.Generated.Of_a\n"
    assert b"Of_b" not in saved["Challenge.lean"] and saved["formulas/a.of"] == RIGHT.encode()
    stand_in.rejects.clear()
    assert prove("b.of", "--save-lean", "out")[0] == 0
    renamed = {name.replace("Of_a", "Of_b").replace("/a.of", "/b.of") for name in saved}
    assert set(contents(files / "out")) == renamed and (files / "out" / "notes.txt").read_text() == "mine"


@pytest.mark.parametrize("name", ["README.md", "Challenge.lean", RECORD, "formulas/a.of"])
@pytest.mark.parametrize("saved_before", [False, True])
def test_saving_never_replaces_a_file_of_the_users(stand_in, files, name, saved_before):
    if saved_before:
        prove("a.of", "--save-lean", "out")
    (files / "out" / name).parent.mkdir(parents=True, exist_ok=True)
    (files / "out" / name).write_text("mine")
    before = contents(files / "out")
    try:
        said = invoke("prove", "a.of", "--save-lean", "out").stderr
    except OnefactorError as error:  # it was refused before any proof
        said = str(error)
    assert "would replace out/" in said
    assert contents(files / "out") == before


def test_nothing_is_saved_without_a_proof_or_over_a_file(stand_in, files):
    assert "nothing was written" in invoke("prove", "wrong.of", "--save-lean", "out").stderr
    assert not (files / "out").exists()
    with pytest.raises(OnefactorError, match="not a folder"):
        invoke("prove", "a.of", "--save-lean", "b.of")


@pytest.mark.long
def test_lean_confirms_a_file_and_the_saved_project_builds_with_lean_alone(toolchain, files):
    assert prove(ROOT / "constructions" / "theorem_1_3.of", "--save-lean", "out")[0] == 0
    lines = [line for line in (files / "out" / "README.md").read_text().splitlines() if line[:4] == "    "]
    env = os.environ | {"PATH": os.pathsep.join([str(toolchain.root / "bin"), os.environ["PATH"]])}
    for line in lines:
        done = subprocess.run(line.split(), cwd=files / "out", env=env, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
    assert done.stdout.endswith("2 of 2 statements are proved\n")


@pytest.mark.long
def test_lean_rejects_each_control_for_its_own_fault(toolchain):
    FormulasInLean.perform_together([], print)
    assert [control.run(None).status for control in FormulasInLean.controls()] == ["failed"] * 3
