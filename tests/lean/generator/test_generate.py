import pickle
import re
from pathlib import Path

import pytest

from onefactor import formulas
from onefactor.checkers.formulas.prover import prove
from onefactor.checkers.formulas.syntax import parse
from onefactor.checkers.lean.statement import definitions
from onefactor.lean.confirming import confirm
from onefactor.lean.generator import DERIVABLE, LeanStep, NoLeanProof, derive, generate, modules

DATA = Path(__file__).parents[2] / "data"
SHIFTS = """given n, g with n >= 2, g >= 1
claim decomposition(n, g, 2)
class H_k for k in [g]:
    (i, m) (j, m+k mod g) for i in [n], j in [i+1, n], m in [g]
"""


def read(name):
    return parse(next(DATA.rglob(f"{name}.of")).read_text(encoding="utf-8"))


@pytest.mark.slow
@pytest.mark.parametrize("name", sorted(path.stem for path in DATA.glob("lean/*.of")))
def test_every_step_of_a_right_file_has_a_proof(name):
    proof = generate(read(name), name)
    assert proof.doubts == ()
    assert definitions(read(name), name).rpartition("end ")[0] in proof.modules[proof.root]


@pytest.mark.parametrize(
    ("old", "new", "step"),
    [
        ("m+k", "m+2k", LeanStep("repeated", (4,))),
        ("m+k mod g", "k", LeanStep("distance", (4,))),
        ("m+k mod g", "m+k", LeanStep("vertex", (4,))),
        ("m in [g]", "m in [g-1]", LeanStep("size", (3,))),
        ("k in [g]", "k in [g-1]", LeanStep("count", (2,))),
        ("n >= 2", "n >= 1", LeanStep("graph", (2,))),
        ("class", "take a, b from one-factorization(n)\nclass", LeanStep("order", (3,))),
        (
            "class",
            "take a, b from one-factorization(2n) starting (w, w+1) for w\nclass",
            LeanStep("starting", (3,)),
        ),
    ],
)
def test_a_wrong_file_gives_text_in_which_the_failing_step_is_marked(old, new, step):
    proof = generate(parse(SHIFTS.replace(old, new)), "x")
    assert proof.doubts == (step,)
    lines = proof.modules[proof.root].split("\n")
    assert step in {proof.step_at(proof.root, k) for k, line in enumerate(lines, 1) if "; grind" in line}


@pytest.mark.parametrize(
    ("text", "step", "reason"),
    [
        (SHIFTS.replace("n >= 2", "n >= 2, n < 2"), LeanStep("case", (1,)), "no parameters"),
        (SHIFTS.replace("m in [g]", "m in [g] if i+m odd"), LeanStep("size", (4,)), "not a polynomial"),
        (
            SHIFTS.replace("n >= 2, g >= 1", "n = 20, g = 20").replace("m in [g]", "m in [g] if i+m odd"),
            LeanStep("computation", (1,)),
            "76,000 edges",
        ),
    ],
)
def test_a_file_outside_the_method_is_refused_with_its_line(text, step, reason):
    with pytest.raises(NoLeanProof, match=reason) as caught:
        generate(parse(text), "x")
    assert pickle.loads(pickle.dumps(caught.value)).step == step


def test_a_large_proof_is_shared_out_among_modules(monkeypatch):
    whole = generate(read("circle_method"), "x")
    monkeypatch.setattr(modules, "_MODULE_SIZE", 100)
    parts = generate(read("circle_method"), "x")
    assert [name.removeprefix(parts.root) for name in parts.modules] == [".Lines", ".Pairs1", ".Pairs2", ""]
    certificates = [sorted(re.findall("certify .*", "".join(x.modules.values()))) for x in (whole, parts)]
    assert certificates[0] == certificates[1] != []


def test_every_shipped_file_serves_one_derivation():
    assert sorted(stem for stems in DERIVABLE.values() for stem in stems) == sorted(formulas.shipped_names())


def test_a_derivation_has_the_statement_of_the_challenge_and_solves_for_the_parameters():
    proof = derive("proposition_4_8", {"x": parse(formulas.shipped("proposition_4_8"))})
    text = proof.modules[proof.root]
    assert (
        "theorem Derived.proposition_4_8 (n g : Nat) : 3 ≤ g → ¬ 2 ∣ g → ¬ 2 ∣ n → g ≤ n → OF (2 * n) g"
        in text
    )
    assert "Of_x.ingredients (((n : Int)) : Int) (((g : Int)) : Int) " in text


@pytest.mark.long
@pytest.mark.slow
def test_lean_confirms_every_file_of_the_tests_that_the_prover_proves(toolchain):
    files = {path.stem: read(path.stem) for path in [*DATA.glob("lean/*.of"), *DATA.glob("formulas/*/*.of")]}
    proved = {name: file for name, file in files.items() if prove(file).proved}
    assert {"tripling", "one_case", "shift_by_part", "hostile_names"} <= proved.keys()
    assert confirm(toolchain, proved, lambda line: None).files == dict.fromkeys(proved)
