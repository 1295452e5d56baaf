"""Example 2.6, as printed."""

from onefactor.claims.checks import Computation, Step
from onefactor.claims.model import Claim, Recipe, cells
from onefactor.claims.steps import section_2 as steps
from onefactor.core.limits import Bounds
from onefactor.core.terms import Value, all_of


def hypothesis(n: Value, g: Value) -> Value:
    return all_of(n == 4, g == 4)


CLAIM = Claim(
    id="example-2.6",
    statement="Strategy B gives the printed AR-graph.",
    needs="$n = 4$ and $g = 4$",
    hypothesis=hypothesis,
    rests_on=("theorem-2.5",),
    recipe=Recipe(generators=("examples:printed_2_6",), makes="code"),
    checks=(
        Computation(
            "as-derived",
            "table",
            "The table is what the generator makes from the example's ingredients, class by class.",
            method="example_2_6",
            instances=lambda bounds: [cell for cell in cells(bounds) if hypothesis(**cell)],
            about="construction",
        ),
        Step(
            "printed-sets",
            "text",
            "$D_{1}$ to $D_{4}$ are as printed.",
            run=steps.printed_difference_sets,
            within=Bounds(4, 4),
        ),
    ),
)
