import re
import subprocess
from itertools import islice
from pathlib import Path

import pytest

from onefactor import formulas
from onefactor.checkers.formulas.syntax import parse
from onefactor.checkers.lean import sources
from onefactor.checkers.lean.constructions import challenge_of
from onefactor.checkers.lean.statement import definitions, identifier, namespace, stated
from onefactor.core.errors import LimitExceeded, NoConstructionKnown
from onefactor.formulas.parameters import cases
from onefactor.formulas.running import Run

DATA = Path(__file__).parents[2] / "data"
SHIFTS = """given n, g with n >= 2, g >= 1
claim decomposition(n, g, 2)
class H_k for k in [g]:
    (i, m) (j, m+k mod g) for i in [n], j in [i+1, n], m in [g]
"""
# Each of these reads differently if a bracket is lost, or if numerals are taken for natural numbers.
PRECEDENCE = """given n with n >= 2, 1-2 < 0
claim decomposition(n, 3, 2)
let down(a, b) = a - (b - 1) - (-b) - (a+1)*2/2 + a
let turn(a) = if 1-2 < 0 and (1-2) odd then -(a - 7) mod [2-1, 3] else 1
class H_k for k in [3]:
    (i, turn(m)) (j, down(m, k) + (k mod 2) mod 3) for i in [n], j in [n], m in [3] if i < j or j < 0, n > 1
"""
TOOLS = """
open OneFactor.Formulas
def rows (l : List (List Int)) : Table := fun i j => (l.getD (i - 1).toNat []).getD (j - 1).toNat 0
def blocks (l : List (List (List Int))) : Int → Table := fun i => rows (l.getD (i - 1).toNat [])
def coded (n g : Int) (P : List (List Edge)) : List (List Int) :=
  P.map fun C => List.mergeSort <| C.map fun e =>
    let (u, v) := ((e.x - 1) * g + e.a - 1, (e.y - 1) * g + e.b - 1)
    min u v * (n * g) + max u v
def report (P : List (List Int)) : IO Unit := IO.println s!"classes {P}"
"""


def test_a_statement_reads_like_its_file():
    assert stated(parse(SHIFTS), "shifts") == (
        "namespace OneFactor.Formulas.Of_shifts\n\n"
        "def Hypotheses (n g : Int) : Prop :=\n  n ≥ 2 ∧ g ≥ 1\n\n"
        "def classes (n g : Int) : List (List Edge) :=\n  (⋃ k ∈ [1, g], [\n"
        "    ⋃ i ∈ [1, n], ⋃ j ∈ [i + 1, n], ⋃ m ∈ [1, g], link (i, m) (j, m + k mod [1, g])])\n\n"
        "def Claim : Prop := ∀ (n g : Int), Hypotheses n g →\n"
        "  IsDecomposition n.toNat g.toNat 2 (asWords n (classes n g))\n\n"
        "def SomeCase : Prop := ∃ (n g : Int), Hypotheses n g\n\n"
        "theorem holds : Claim := sorry\n\ntheorem has_case : SomeCase := sorry\n\n"
        "end OneFactor.Formulas.Of_shifts\n"
    )


def test_hypotheses_and_claim_have_each_abbreviation_written_out():
    text = definitions(
        parse(
            "given k with k >= 1 or k = -1 and k < 0, k odd\nlet twice(a) = 2a\nlet m = twice(k+1)\n"
            "claim OF(m, 1)\ntake x, y from one-factorization(m) starting (twice(w)-1, twice(w)) for w\n"
            "class F_i for i in [m-1]: (x[i,w], 1) (y[i,w], 1) for w in [m/2]\n"
        ),
        "x",
    )
    assert (
        "  (k ≥ 1 ∨ (k = -1 ∧ k < 0)) ∧ k % 2 = 1 ∧\n  IsOneFactorization (2 * (k + 1)) x y ∧\n"
        "  (∀ w, In w (2 * (k + 1) / 2) → x 1 w = 2 * w - 1 ∧ y 1 w = 2 * w)\n"
    ) in text
    assert "IsOF (2 * (k + 1)).toNat (1 : Int).toNat (asWords (2 * (k + 1)) (classes k x y))" in text


def test_comments_and_class_names_do_not_reach_lean():
    other = "# -/ #eval 1 /-\n" + SHIFTS.replace("H_k", "sorry_k").replace("2)\n", "2) # axiom\n")
    assert stated(parse(other), "x") == stated(parse(SHIFTS), "x")


@pytest.mark.parametrize("name", ["fun", "In", "link", "Int", "λ", "Π", "Σ", "xy'", "a1b"])
def test_a_name_that_could_mean_something_to_lean_is_quoted(name):
    assert identifier(name) == f"«{name}.»"


def test_no_definition_has_a_name_that_a_file_could_hide():
    files = sources.read()
    text = (files[sources.LANGUAGE] + files["Challenge.lean"]).decode()
    names = re.findall(r"(?m)^(?:def|abbrev|structure) ([^\s.]+)", text)
    assert "link" in names
    assert [name for name in names if identifier(name) == name] == []


@pytest.mark.parametrize("name", ["", "a b", "a»", "a.b", "a\n", "x\nend"])
def test_other_text_is_refused_as_a_name(name):
    for function in identifier, namespace:
        with pytest.raises(ValueError, match="name"):
            function(name)


def runs(file):
    """Yield the runs of the first cases, with drawn ingredients, and the classes of each."""
    for case in cases(file, (0, 24), (0, 24))[:40]:
        try:
            run = Run(file, case.parameters, seed=1)
            edges = [one.tolist() for batch in run.batches() for one in batch.edges]
        except (formulas.Faulty, LimitExceeded, NoConstructionKnown):
            continue
        yield run, [sorted(min(edge) * run.n * run.g + max(edge) for edge in one) for one in edges]


def assert_same_classes(texts, toolchain, folder):
    files = {name: parse(text) for name, text in texts.items()}
    commands, expected = [], []
    for name, file in files.items():
        chosen = list(islice(runs(file), 0, 4, 3))
        assert chosen, name
        for run, classes in chosen:
            arguments = [f"({value})" for value in run.parameters.values()]
            for table in run._evaluator.tables.values():
                arguments.append(f"({'rows' if table.ndim == 2 else 'blocks'} {table.tolist()})")
            made = f"{namespace(name)}.classes {' '.join(arguments)}"
            commands.append(f"#eval report (coded {run.n} {run.g} ({made}))\n")
            expected.append((name, f"classes {classes}"))
    source = folder / "Classes.lean"
    source.write_text(
        challenge_of(sources.read(), files, {})[0] + TOOLS + "".join(commands), encoding="utf-8"
    )
    lean = [toolchain.root / "bin/lean", "-j1", "-DautoImplicit=false", "-DmaxRecDepth=10000", source]
    done = subprocess.run(lean, capture_output=True, encoding="utf-8", check=False)
    assert done.returncode == 0, done.stdout
    printed = re.findall(r"(?m)^classes .*", done.stdout)
    assert list(zip((name for name, _ in expected), printed, strict=True)) == expected


@pytest.mark.slow
def test_lean_makes_the_same_classes_as_the_runner(toolchain, tmp_path):
    texts = {name: formulas.shipped(name) for name in ("lemma_4_4", "lemma_4_6", "theorem_3_1_even_size")}
    for name in "hostile_names", "two_selections", "both_parities", "inflate_odar":
        texts[name] = next(DATA.rglob(f"{name}.of")).read_text(encoding="utf-8")
    assert_same_classes({**texts, "precedence": PRECEDENCE}, toolchain, tmp_path)


@pytest.mark.long
@pytest.mark.slow
def test_lean_makes_the_same_classes_as_the_runner_for_every_shipped_file(toolchain, tmp_path):
    texts = {name: formulas.shipped(name) for name in formulas.shipped_names()}
    texts |= {path.stem: path.read_text(encoding="utf-8") for path in DATA.glob("lean/*.of")}
    assert_same_classes(texts, toolchain, tmp_path)
