"""Theorem 1.3: distance 2."""

from onefactor.checkers.arithmetic.terms import Value, all_of, half, pairs_of
from onefactor.claims.checks import Reading, Step
from onefactor.claims.counting import Census, Family, Shape
from onefactor.claims.model import Claim, Recipe
from onefactor.claims.steps import section_1 as steps
from onefactor.core.limits import Bounds


def hypothesis(n: Value, g: Value) -> Value:
    return all_of(n >= 2, g >= 1)


CLAIM = Claim(
    id="theorem-1.3",
    statement="$K_{n×g}$ has an optimal decomposition at distance 2.",
    needs="$n ≥ 2$",
    hypothesis=hypothesis,
    rests_on=("lemma-1.1",),
    recipe=Recipe(
        generators=("theorem_1_3:generate",),
        distance=2,
        censuses=(
            Census(
                hypothesis,
                Shape(None, lambda n, g: half(g * n * (n - 1)), lambda g: g),
                (Family("H_{%d}", lambda g: g, lambda n, g: pairs_of(n) * g),),
            ),
        ),
    ),
    checks=(
        Step(
            "bipartite-factors",
            "proof",
            "Each $F_{i,j}^{k}$ is a one-factor between two parts, and lies in $H_{k}$.",
            run=steps.bipartite_factors,
            within=Bounds(6, 4),
        ),
    ),
    readings=(
        Reading(
            "Section 1, definitions",
            "A one-factor is defined as any 1-regular subgraph.",
            "Add that it is spanning.",
        ),
        Reading(
            "Section 1, definitions",
            "The interval $[a,b]$ is defined for $a < b$ only, but $[1] = [1,1]$ is used.",
            "Allow $a ≤ b$.",
        ),
    ),
)
