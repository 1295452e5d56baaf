"""Finitely many cases are proved by running them, and each condition of that run stops a wrong file."""

import pytest

from onefactor.checkers.formulas import finite
from onefactor.checkers.formulas.prover import prove
from onefactor.checkers.formulas.solver import Budget
from onefactor.checkers.formulas.syntax import parse

pytestmark = pytest.mark.slow

LINES = """given p with {}
claim ODAR(p, p)
class C_{{s,t}} for s in [p], t in [p]:
    (x, s+t*x+y mod p) (y, s+t*y+x mod p) for x in [p], y in [x+1, p]
"""
EDGE = "class A: (1, 1) (2, 1)"


def is_right(claim, *statements):
    file = parse("\n".join(["given n with n = 1", f"claim {claim}", *statements]))
    return finite.is_right(file, {"n": 1}, Budget(10**5))


@pytest.mark.parametrize(
    ("hypothesis", "ran"), [("p = 5", [5]), ("p = 7 or p = 5", [5, 7]), ("p odd, 4 < p < 9", [5, 7])]
)
def test_all_the_cases_are_run(hypothesis, ran):
    saved = []
    proof = prove(parse(LINES.format(hypothesis)), lambda title, _: saved.append(title))
    assert proof.proved and [case["p"] for case in proof.ran] == ran
    assert "all-cases, line 1" in saved


def test_a_wrong_case_is_pointed_out():
    assert prove(parse(LINES.format("p = 5 or p = 7 or p = 9"))).left.model.parameters == {"p": 9}


def test_nothing_is_proved_past_a_limit(monkeypatch):
    assert "passes the prover's limit" in prove(parse(LINES.format("p = 1009"))).left.sentence
    monkeypatch.setattr(finite, "MAX_RUNS", 1)
    assert not prove(parse(LINES.format("p = 5 or p = 7"))).proved
    with pytest.raises(finite.TooLongError):
        is_right("OF(2, 1)", EDGE, "(1, 1) (2, 1) for x in [999999], y in [0]")


def test_one_run_says_nothing_of_other_ingredients():
    assert not prove(
        parse(LINES.format("p = 5").replace("class", "take l from latin-square(p)\nclass"))
    ).proved


def test_a_single_case_is_run_beside_a_proof_of_the_others():
    text = "given n with n >= 1\nclaim OF(2, 1)\nclass A: (1, 1) (2, if n = 1 then x*x else x) for x in [1]"
    proof = prove(parse(text))
    assert proof.proved and proof.ran == ({"n": 1},)


def test_sets_guards_and_sides():
    assert is_right(
        "OF(4, 1) on [2] * [2]",
        "let f(x) = 3 - x",
        "set S(x, y): (1, x, 1) (2, y, 1) if x > 0 or 1/2 > 0",
        "class A: (x, 1, 1) (x, 2, 1) for x in [0, 2] if x != 0",
        "class B_k for k in [2]:",
        "    S(x, x) for x in [2] if k = 1",
        "    S(x, f(x)) for x in [2] if k even",
    )


@pytest.mark.parametrize(
    "wrong",
    [
        ("OF(2, 0)", "class A_i for i in [0]: (1, 1) (2, 1)"),
        ("decomposition(1, 1, 2)", "class A_i for i in [0]: (1, 1) (2, 1)"),
        ("OF(2, 2)", "class A_{i,j} for i in [2], j in [2]: (1, i) (2, j)"),
        ("OF(3, 1)", "class A_i for i in [3]: (i, 1) (i+1 mod 3, 1)"),
        ("ODAR(2, 1)", EDGE),
        ("OF(2, 1) on [3] * [1]", "class A: (1, 1, 1) (2, 1, 1)"),
        ("ODAR(2, 2)", "class A_i for i in [2]: (1, 1) (2, i)", "class A_i for i in [2, 3]: (1, 2) (2, i-1)"),
        ("OF(2, 1)", EDGE, "class B: (1, 1) (2, 1) for x in [0]"),
        ("ODAR(2, 2)", "class A_i for i in [2]: (1, i) (2, j) for j in [2]"),
        ("ODAR(2, 2)", "class A_{i,j} for i in [2], j in [2]: (1, i) (2, i)"),
        ("OF(2, 1)", "class A_i for i in [0]: (1, 1) (2, 1)"),
        ("OF(2, 1)", "class A: (1, 1) (1, 2)"),
        ("OF(2, 1)", "class A: (2, 0) (2, 1)"),
        ("OF(2, 1)", "class A: (1, 1) (2, 3/2)"),
        ("OF(2, 1)", "class A: (1, 1) (2, 1 mod [1, -1])"),
        ("OF(2, 1)", "let f(x) = 1", "class A: (1, 1) (2, f(1/2))"),
    ],
)
def test_a_file_that_breaks_one_condition_is_wrong(wrong):
    assert not is_right(*wrong)
