"""Lean itself judges tiny projects. `make proofs` replays the real one."""

from dataclasses import replace

import pytest

from onefactor import lean
from onefactor.lean import builds, controls

THEORY = "def two := 2\ndef four := two + two\n"
FALSE = "theorem OneFactor.claim : False := sorry"
# Only the kernel looks at this proof, and the modules are compiled without the kernel.
UNCHECKED = "theorem OneFactor.claim : False := by decide +kernel"

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("home")]


def judge(toolchain, challenge, library, modules=None):
    project = controls.project(challenge, library)
    files = project.files | {name: text.encode() for name, text in (modules or {}).items()}
    return builds.judge(toolchain, replace(project, files=files), lambda line: None)


def test_a_library_that_redefines_what_the_kernel_computes_by_name_is_rejected(toolchain):
    assert lean.CONTROLS["lean-forged-primitive"](toolchain) == "the module OneFactor does not import Init"


@pytest.mark.long
def test_the_other_controls_are_rejected(toolchain):
    assert {name: lean.CONTROLS[name](toolchain) for name in controls.FAULTS} == {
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
    helper = {"OneFactor/Sub/Helper.lean": "theorem helper : False := sorry"}
    result = judge(toolchain, challenge, library, helper)
    for name, (_, _, reason) in cases.items():
        assert reason in result.why_not(name) if reason else result.proved(name)


def test_leanchecker_rejects_a_false_proof_and_lean_names_its_line(toolchain):
    result = judge(toolchain, FALSE, f"\n{UNCHECKED}")
    assert result.faults["OneFactor"].line == 2 and "`decide` proved that" in result.why_not("claim")


@pytest.mark.long
def test_a_module_without_init_is_rejected_even_if_another_imports_it(toolchain):
    modules = {"OneFactor/Bare.lean": "prelude\nimport Init.Core\ntheorem OneFactor.claim : True := trivial"}
    result = judge(toolchain, FALSE.replace("False", "True"), "import OneFactor.Bare", modules)
    assert result.why_not("claim") == "the module OneFactor.Bare does not import Init"


@pytest.mark.long
def test_a_derived_theorem_must_use_the_construction_and_no_detachment(toolchain):
    proofs = {"fair": "built", "unused": "rfl", "detached": "built.trans colouring"}
    proofs["copied"] = "built.trans OneFactor.copied"
    challenge = "theorem built : 1 = 1 := sorry\n"
    challenge += "".join(f"theorem {name} : 1 = 1 :=\n  have := built\n  sorry\n" for name in proofs)
    library = "import OneFactor.Detachment.Colouring\ntheorem built : 1 = 1 := rfl\n"
    library += "theorem OneFactor.copied : 1 = 1 := rfl\n"
    library += "".join(f"theorem {name} : 1 = 1 := {proof}\n" for name, proof in proofs.items())
    modules = {"OneFactor/Detachment/Colouring.lean": "theorem colouring : 1 = 1 := rfl"}
    assert judge(toolchain, challenge, library, modules).reasons == {
        "built": None,
        "fair": None,
        "unused": "the proof does not use built",
        "detached": "the proof uses OneFactor.Detachment.Colouring",
        "copied": "the proof uses OneFactor.copied",
    }
