"""What Theorems 3.1 and 3.2 share: the second proof refers to the first."""

from onefactor.checkers.arithmetic.terms import Formula, Value, between, half
from onefactor.claims.checks import Boundary, Check, Identity, Implication, Parameters, Step
from onefactor.claims.counting import ODAR, Census, Family
from onefactor.claims.model import PARTS, SYMBOLS, Recipe
from onefactor.claims.steps import section_3 as steps
from onefactor.claims.strategy_choices import factor_count, set_count
from onefactor.core.limits import Bounds

_SMALL = Bounds(7, 8)


def recipe(generator: str, hypothesis: Formula, a_size: Formula, b_size: Formula) -> Recipe:
    families = (
        Family("A_{%d}", lambda g: g, a_size),
        Family("B_{%d,%d}^{1}", _b_count, b_size),
        Family("B_{%d,%d}^{2}", _b_count, b_size),
    )
    return Recipe(
        generators=(generator,), ingredients=(PARTS, SYMBOLS), censuses=(Census(hypothesis, ODAR, families),)
    )


def _b_count(g: Value) -> Value:
    return (g - 1 + g % 2) * half(g - g % 2)


def checks(hypothesis: Formula, outside: tuple[Parameters, ...]) -> tuple[Check, ...]:
    return (
        Identity(
            "printed-count",
            "Strategy B's part",
            "There are $g(g-1)$ graphs $B_{i,j}^{k}$.",
            hypothesis=hypothesis,
            left=lambda g: _b_count(g) * 2,
            right=lambda g: g * (g - 1),
        ),
        Implication(
            "property-a",
            "property (A)",
            "The $s$ symbols $i + r$ are distinct modulo $g$.",
            hypothesis=hypothesis,
            conclusion=lambda n, g: factor_count(n, g) <= g,
        ),
        Implication(
            "enough-pairs",
            "Strategy B's part",
            "The $t$ subscripts $j + r$ are distinct modulo $(g-δ_{g})/2$, which is positive.",
            hypothesis=hypothesis,
            conclusion=lambda n, g: between(1, set_count(n, g), half(g - g % 2)),
        ),
        Step(
            "property-b",
            "Strategy B's part",
            "Each of the two runs of sets $D_{r}$ has property (B).",
            run=steps.property_b,
            within=_SMALL,
        ),
        Step(
            "used-up",
            "Strategy A's part",
            "The $A_{i}$ use up the edges with equal labels.",
            run=steps.equal_labels_used_up,
            within=_SMALL,
        ),
        Step(
            "case-1",
            "case (1)",
            "An edge with $a = b$ lies in the $A_{i}$ named.",
            run=steps.equal_labels,
            within=_SMALL,
        ),
        Step(
            "case-2",
            "case (2)",
            "An edge with $a < b$ lies in the $B_{i,j}^{k}$ named.",
            run=steps.different_labels,
            within=_SMALL,
        ),
        Boundary("n-above-g", "hypothesis", "$n ≤ g$ is needed.", outside=outside),
    )
