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


def judge(toolchain, challenge, library, modules=None, **changes):
    project = controls.project(challenge, library)
    files = project.files | {name: text.encode() for name, text in (modules or {}).items()}
    return builds.judge(toolchain, replace(project, files=files, **changes), lambda line: None)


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


def test_a_false_lemma_is_rejected_even_in_a_module_that_leanchecker_does_not_see(toolchain):
    modules = {
        "OneFactor/Lemmas.lean": UNCHECKED.replace("OneFactor.claim", "lemma"),
        "OneFactor/Top.lean": "import OneFactor.Lemmas\ntheorem OneFactor.claim : False := lemma",
    }
    result = judge(toolchain, FALSE, "", modules, roots=["OneFactor.Top"], replayed="OneFactor.Top")
    assert not result.faults and "the kernel rejects a proof" in result.why_not("claim")


@pytest.mark.long
def test_a_module_without_init_is_rejected_even_if_another_imports_it(toolchain):
    modules = {"OneFactor/Bare.lean": "prelude\nimport Init.Core\ntheorem OneFactor.claim : True := trivial"}
    result = judge(toolchain, FALSE.replace("False", "True"), "import OneFactor.Bare", modules)
    assert result.why_not("claim") == "the module OneFactor.Bare does not import Init"
