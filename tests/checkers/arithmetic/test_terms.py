"""A formula must mean the same to Python as to z3."""

from itertools import product

import pytest
import sympy
import z3

from onefactor.checkers.arithmetic.terms import Term, evaluate, points, prime_power, smt, symbolic, variables
from onefactor.evidence.formulas import Formulas
from onefactor.evidence.identity import Identity
from onefactor.evidence.implication import Implication
from onefactor.registry import catalogue

CLAIMS = catalogue()
PRIME_POWERS = [q for q in range(2, 600) if len(sympy.factorint(q)) == 1]


def test_prime_powers():
    assert [q for q in range(-3, 600) if prime_power(q)] == PRIME_POWERS


@pytest.mark.parametrize(
    "formula",
    [
        lambda g: g > 2 and g < 5,
        lambda g: g not in (2, 6),
        lambda g: ~(g > 2),
        lambda g: 2 < g < 5,
        lambda g: 5 % g,
        lambda g: g % -2,
    ],
)
def test_python_s_own_logic_is_refused(formula):
    with pytest.raises(TypeError):
        formula(Term("g"))


def test_points_come_smallest_first():
    assert [tuple(point.values()) for point in points(["n", "g"], 4)] == [
        (1, 1),
        (2, 1),
        (1, 2),
        (3, 1),
        (2, 2),
        (1, 3),
    ]


@pytest.mark.parametrize("claim", CLAIMS.values(), ids=CLAIMS)
def test_both_readings_agree_on_a_grid(claim):
    formulas = [claim.hypothesis]
    for check in claim.all_checks.values():
        if isinstance(check, Identity | Implication):
            formulas += [
                getattr(check, name)
                for name in ("hypothesis", "conclusion", "left", "right")
                if hasattr(check, name)
            ]
        if isinstance(check, Formulas) and check.when:
            formulas.append(check.when)
    for text, formula in {smt(symbolic(formula)): formula for formula in formulas}.items():
        names = variables(formula)
        grid = list(
            product(
                *[
                    range(1, 27) if name == "n" and len(names) < 4 else range(1, 8 if len(names) < 4 else 5)
                    for name in names
                ]
            )
        )
        values = [evaluate(formula, dict(zip(names, point, strict=True))) for point in grid]
        sort, arguments = (
            "Bool" if isinstance(values[0], bool) else "Int",
            " ".join(f"({name} Int)" for name in names),
        )
        calls = [f"(f {' '.join(map(str, point))})" if names else "f" for point in grid]
        solver = z3.Solver()
        solver.from_string(
            "(define-fun prime_power ((q Int)) Bool (or "
            f"{' '.join(f'(= q {q})' for q in PRIME_POWERS[:14])}))"
            f"(define-fun f ({arguments}) {sort} {text})"
            "(assert (and true "
            f"{' '.join(f'(= {call} {smt(value)})' for call, value in zip(calls, values, strict=True))}))"
        )
        assert solver.check() == z3.sat, text
