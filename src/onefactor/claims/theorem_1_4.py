"""Theorem 1.4: distance 4."""

from functools import partial

from onefactor.checkers.arithmetic.terms import Formula, Value, all_of, even, half, odd
from onefactor.claims.checks import Known, Step
from onefactor.claims.counting import Census, Family, Shape
from onefactor.claims.model import PARTS, Claim, Recipe
from onefactor.claims.steps import section_1 as steps
from onefactor.core.limits import Bounds

_SMALL = Bounds(7, 3)


def hypothesis(n: Value, g: Value) -> Value:
    return all_of(n >= 2, g >= 1)


def _census(case: str, parity: Formula, factors: Formula) -> Census:
    """K_n has `factors(n)` factors, and the proof asks for g^2 times as many codes."""
    return Census(
        lambda n, g: all_of(hypothesis(n, g), parity(n)),
        Shape(None, lambda n: half(n), lambda n, g: factors(n) * g * g),
        (Family("G_{(%d,%d)}^{%d}", lambda n, g: g * g * (n - 1 + n % 2), lambda n: half(n - n % 2)),),
        case,
    )


CLAIM = Claim(
    id="theorem-1.4",
    statement="$K_{n×g}$ has an optimal decomposition at distance 4.",
    needs="$n ≥ 2$",
    hypothesis=hypothesis,
    rests_on=("lemma-1.1",),
    recipe=Recipe(
        generators=("theorem_1_4:generate",),
        distance=4,
        ingredients=(PARTS,),
        censuses=(_census("even-n", even, lambda n: n - 1), _census("odd-n", odd, lambda n: n)),
    ),
    checks=(
        Step(
            "displayed-factorization",
            "Section 1",
            "The displayed $F_{j}$ form a one-factorization, and a near one without $∞$.",
            run=steps.displayed_factorization,
            within=Bounds(12, 2),
        ),
        Step(
            "order-of-pair",
            "definition of $G_{(i,j)}^{k}$",
            "The set as printed is the class that the proof needs.",
            run=partial(steps.distance_four_sets, ascending=False),
            within=_SMALL,
            known=Known(
                "notation",
                "The set needs $x < y$",
                "$G_{(i,j)}^{k}$ takes the edge from $(x,i)$ to $(y,j)$ for each unordered pair in $F_{k}$. "
                "The convention that orders such pairs comes only in Section 2.",
                "Add $x < y$.",
                Step(
                    "order-of-pair-repaired",
                    "definition of $G_{(i,j)}^{k}$",
                    "With $x < y$ it is.",
                    run=partial(steps.distance_four_sets, ascending=True),
                    within=_SMALL,
                ),
            ),
        ),
    ),
)
