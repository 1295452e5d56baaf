"""Proved, refuted or undecided, from the library and from the command."""

import json
import runpy
from itertools import islice

import pytest

import onefactor
from onefactor import formulas
from onefactor.checkers.formulas import prover
from onefactor.checkers.formulas.obligations import Proof
from onefactor.formulas import faults, ingredients, judging
from onefactor.formulas.wrong_files import WRONG, WRONG_SINCE_3
from support import ROOT, run

pytestmark = pytest.mark.slow

BAD = ROOT / "tests/data/formulas"
GOOD = ROOT / "constructions/simple_doubling.of"
TOOL = runpy.run_path(str(ROOT / "tools/formula_mutants.py"))
SHIFTS = """given n, g with n >= 2, g >= 1
claim decomposition(n, g, 2)
class H_k for k in [{}]:
    (i, m) (j, {} mod g) for i in [n], j in [i+1, n], m in [g]
"""


@pytest.fixture(autouse=True)
def short_searches(monkeypatch):
    monkeypatch.setattr(judging, "QUICK", 5 * 10**5)
    monkeypatch.setattr(judging, "THOROUGH", 10**6)


def judged(text, **options):
    return formulas.judge(formulas.parse(text), **options)


def edited(name, old, new):
    assert old in formulas.shipped(name)
    return formulas.shipped(name).replace(old, new, 1)


def test_a_proof_names_what_it_assumes():
    result = onefactor.prove(ROOT / "constructions/lemma_4_5_case_1.of")
    assert (result.verdict, result.witness, result.assumes) == ("proved", None, ("orthogonal-squares", "OF"))
    assert result.assumptions == ("an OF(n, g)", "a pair of orthogonal Latin squares of order g")


@pytest.mark.parametrize("small_first", [True, False])
def test_a_weak_hypothesis(small_first):
    witness = formulas.judge(formulas.load(BAD / "bad_weak_hypothesis.of"), small_first=small_first).witness
    assert (witness.n, witness.g, witness.rule, witness.smallest) == (9, 6, "distance", True)
    assert witness.lines == (8, 12, 13) and witness.classes == ("A_{1}",)
    assert len({(x, y) for (x, _), (y, _) in witness.edges}) == 1


@pytest.mark.parametrize("w", [150, 150_000])
def test_a_fault_in_a_design_far_too_large_to_build(w):
    witness = judged((BAD / "bad_late_fault.of").read_text().replace("150", str(w))).witness
    assert (witness.n, witness.g, witness.lines, witness.smallest) == (4 * w + 3, 2 * w + 2, (9, 17), True)
    assert [origin.steps[0].indices for origin in witness.origins] == [{"w": w}, {"w": w + 1}]


@pytest.mark.parametrize(
    ("text", "found"),
    [
        (SHIFTS.format("g", "m+(if k > 900 then 1 else k)"), (2, 901, "repeated")),
        (SHIFTS.format("g", "m+k+(if n > 5000 then k mod 0 else 0)"), (5001, 1, "reduction")),
        (SHIFTS.format("g", "m+k").replace("(j,", "(if j > 700 then i else j,"), (701, 1, "same-part")),
        (SHIFTS.format("g", "m+k").replace("(j,", "(if j > 700 then j+1 else j,"), (701, 1, "range")),
        (SHIFTS.format("g-1", "m+k").replace("n >= 2", "n >= 90000"), (90000, 1, "count")),
        (SHIFTS.format("g", "m+k").replace("[n]", "[2, n]").replace("n >= 2", "n >= 500"), (500, 1, "size")),
        # The prover meets the later fault first.
        (SHIFTS.format("g", "m+(if k > 99 then 1 else if g > 999 then k/2 else k)"), (2, 100, "repeated")),
        (edited("simple_doubling", "c+i mod", "(if c > 800 then 1 else c)+i mod"), (1604, 801, "distance")),
    ],
)
def test_late_faults_of_each_kind(text, found):
    witness = judged(text, small_first=False).witness
    assert (witness.n, witness.g, witness.rule) == found and witness.smallest


@pytest.mark.parametrize(
    ("text", "found"),
    [
        (SHIFTS.format("g", "m+k*k"), (2, 3, "repeated")),
        (SHIFTS.format("g", "m*k"), (2, 2, "distance")),
        (SHIFTS.format("g", "m+k*k*2").replace("n >= 2, g >= 1", "n >= 400, g = 2"), (400, 2, "repeated")),
        (SHIFTS.format("g-1", "m+k"), (2, 1, "missing")),
        (SHIFTS.format("g+1", "m+k"), (2, 1, "repeated")),
        (SHIFTS.format("g", "m+k").replace("decomposition(n, g, 2)", "OF(n, g)"), (2, 2, "claim")),
        (SHIFTS.format("g", "m+k/2"), (2, 4, "division")),
        (SHIFTS.format("g", "m+k").replace("(i, m)", "(i, m-1)"), (2, 1, "range")),
        (edited("theorem_1_4_even", "(y[k,t], j)", "(n, j)"), (4, 1, "distance")),
        (edited("lemma_4_5_case_1", " g != 6,", ""), (14, 6, "ingredient")),
    ],
)
def test_small_faults_of_each_kind(text, found):
    witness = judged(text).witness
    assert (witness.n, witness.g, witness.rule) == found


def test_a_fault_that_only_drawn_ingredients_show():
    text = SHIFTS.format("g", "l[m,k]+l[k,m]-m-k+1").replace("class", "take l from latin-square(g)\nclass")
    assert judged(text).witness.ingredients.startswith("drawn")


def test_a_right_file_out_of_reach_is_undecided():
    result = judged(SHIFTS.format("g", "m+k+i*j"))
    assert (result.verdict, result.left.name, result.left.lines) == ("undecided", "reach", (4,))
    assert result.searched.cases == (result.searched.bound - 1) * result.searched.bound > 20
    assert f"largest has {result.searched.bound} parts" in str(result) and "not supported" in str(result)
    assert result.as_json()["left"]["lines"] == [4]


@pytest.mark.parametrize("name", WRONG | WRONG_SINCE_3)
def test_no_control_is_proved(name):
    assert not judged((WRONG | WRONG_SINCE_3)[name][1], small_first=False).proved


@pytest.mark.parametrize("small_first", [True, False])
def test_a_failing_run_overrules_the_prover(small_first, monkeypatch):
    monkeypatch.setattr(prover, "prove", lambda file, save: Proof((), 0, None))
    assert judged(SHIFTS.format("g", "m"), small_first=small_first).verdict == "refuted"


def test_nothing_is_refuted_without_the_checkers(monkeypatch):
    with monkeypatch.context() as patch, pytest.raises(faults.Unconfirmed, match="accepts"):
        patch.setattr(faults, "_clash", lambda run, edges: (0, 0, 1) if run.size > 1 else None)
        judged(SHIFTS.format("g", "m+k"))
    monkeypatch.setattr(ingredients.squares, "latin_square", lambda m: faults.np.ones((m, m), int))
    with pytest.raises(faults.Unconfirmed, match="our latin-square"):
        judged(formulas.shipped("lemma_4_4"))


def test_what_fails_when_run_is_not_proved():
    cheap = {name: text for name, text in TOOL["texts"]().items() if not name.startswith(TOOL["SLOW"])}
    outcomes = [TOOL["outcome"](file) for file in islice(TOOL["mutants"](cheap, 2), 30)]
    assert not any(map(str.isupper, outcomes)) and outcomes.count("fails, refuted") > 20


def test_only_a_syntax_error_leaves_the_parser():
    found = {TOOL["reading"](text) for text in islice(TOOL["damaged"](TOOL["texts"](), 2), 300)}
    assert found == {"syntax error", "well formed"}


def test_the_command(tmp_path):
    stale = tmp_path / "simple_doubling-09999.smt2"
    stale.touch()
    done = run(
        "prove", GOOD, BAD / "bad_weak_hypothesis.of", "--json", "--jobs", 2, "--save-queries", tmp_path
    )
    good, bad = json.loads(done.stdout)["files"]
    assert good.pop("claim").startswith("the classes form an OF(2n, g), for all n and g with")
    assert (good.pop("assumptions"), good.pop("warnings")) == (["an OF(n, g)"], [])
    assert good == {"file": str(GOOD), "verdict": "proved", "witness": None, "assumes": ["OF"]}
    assert (done.returncode, bad["verdict"], bad["witness"]["n"], bad["witness"]["g"]) == (1, "refuted", 9, 6)
    assert "(check-sat)" in (tmp_path / "simple_doubling-00001.smt2").read_text() and not stale.exists()


def test_a_syntax_error_hides_no_other_verdict_and_names_stay_text(tmp_path):
    (typo := tmp_path / "a\x1b[2J.of").write_text("given n with n >\n")
    (wrong := tmp_path / "b\x1b[2J.of").write_text(SHIFTS.format("g", "m"))
    done = run("prove", typo, tmp_path / "none.of", wrong, "-", "--jobs", 1, input=SHIFTS.format("g", "k"))
    assert done.returncode == 2 and "\x1b" not in done.stdout + done.stderr
    assert "line 1, column 17: expected an expression" in done.stderr and "none.of: No such" in done.stderr
    assert "b\\x1b[2J.of: refuted" in done.stdout and "standard input: refuted" in done.stdout
