"""Tiny projects, judged by Lean itself. `make proofs` replays the real one."""

import pytest

from onefactor import lean
from onefactor.lean import builds, controls

THEORY = "def two := 2\ndef four := two + two\n"
# Lean code can add a theorem without showing it to the kernel. Only the replay finds that out.
UNCHECKED = """import Lean.Elab.Command
open Lean in
set_option debug.skipKernelTC true in
run_meta addDecl (.thmDecl ⟨⟨`OneFactor.claim, [], mkConst ``False⟩, mkConst ``trivial, []⟩)
"""


def project(challenge, library):
    return {**controls.project([]), "Challenge.lean": challenge.encode(), "OneFactor.lean": library.encode()}


def judge(toolchain, files):
    return builds.replay_once(toolchain, files, {}, lambda line: None)[0]


def test_the_four_controls_are_rejected(toolchain):
    assert {name: control(toolchain) for name, control in lean.CONTROLS.items()} == {
        "lean-sorry": "the proof uses sorry",
        "lean-added-axiom": "the proof uses the axiom OneFactor.Axiom.cheat",
        "lean-weakened-statement": "the statement is not the challenge's",
        "lean-changed-definition": "the definition of OneFactor.Changed.double is not the challenge's",
    }


def test_faults_that_lie_deeper(toolchain):
    cases = {
        "classical": ("∀ p : Prop, p ∨ ¬ p", "theorem classical : ∀ q : Prop, q ∨ ¬ q := Classical.em", None),
        "absent": ("True", "", "no such theorem"),
        "imported": ("1 = 2", "theorem imported : 1 = 2 := helper.elim", "uses sorry"),
        "native": ("2 < 3", "theorem native : 2 < 3 := by native_decide", "uses the axiom"),
        "assumed": ("2 = 3", "axiom assumed : 2 = 3", "statement is not"),
        "deep": ("four = 6", "theorem deep : four = 6 := rfl", "definition of two is not"),
        "field": ("Nonempty Odd", "theorem field : Nonempty Odd := ⟨⟨rfl⟩⟩", "definition of Odd.mk is not"),
        "notated": (
            "1 + 1 = 1",
            "instance (priority := high) : Add Nat := ⟨Nat.mul⟩\ntheorem notated : 1 + 1 = 1 := rfl",
            "statement is not",
        ),
    }
    theory = f"{THEORY}structure Odd where h : 1 = 2\n"
    challenge = theory + "".join(f"theorem {name} : {case[0]} := sorry\n" for name, case in cases.items())
    altered = theory.replace(":= 2", ":= 3").replace("1 = 2", "1 = 1")
    library = f"import OneFactor.Sub.Helper\n{altered}" + "\n".join(case[1] for case in cases.values())
    helper = {"OneFactor/Sub/Helper.lean": b"theorem helper : False := sorry"}
    result = judge(toolchain, project(challenge, library) | helper)
    for name, (_, _, reason) in cases.items():
        assert reason in result.why_not(name) if reason else result.proved(name)


@pytest.mark.parametrize(
    ("library", "reason"),
    [("theorem OneFactor.claim : False := trivial", "does not build"), (UNCHECKED, "the kernel rejects")],
    ids=["wrong", "unchecked"],
)
def test_a_false_proof_is_rejected(toolchain, library, reason):
    result = judge(toolchain, project("theorem OneFactor.claim : False := sorry", library))
    assert reason in result.why_not("claim")


def test_a_build_is_reused_but_never_the_challenges(toolchain):
    files = project(f"{THEORY}theorem t : four = 4 := sorry", f"{THEORY}theorem t : four = 4 := rfl")
    first, built = builds.replay_once(toolchain, files, {}, lambda line: None)
    assert first.proved("t")
    said = []
    harder = files | {"Challenge.lean": files["Challenge.lean"].replace(b"= 4", b"= 5")}
    second, _ = builds.replay_once(toolchain, harder, built, said.append)
    assert second.why_not("t") == "the statement is not the challenge's"
    assert [line.split()[1] for line in said if line.startswith("Built")] == ["Challenge"]
