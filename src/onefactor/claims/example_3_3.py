"""Example 3.3, as printed."""

from onefactor.claims.checks import Computation, Step
from onefactor.claims.model import Claim, Recipe, cells
from onefactor.claims.steps import section_2 as steps
from onefactor.core.limits import Bounds
from onefactor.core.terms import Value, all_of


def hypothesis(n: Value, g: Value) -> Value:
    return all_of(n == 4, g == 4)


CLAIM = Claim(
    id="example-3.3",
    statement="The sixteen printed AR-graphs form an $ODAR(4,4)$.",
    needs="$n = 4$ and $g = 4$",
    hypothesis=hypothesis,
    rests_on=("theorem-3.1",),
    recipe=Recipe(generators=("examples:printed_3_3",)),
    checks=(
        Computation(
            "as-derived",
            "table",
            "The table is what the generator makes from the example's ingredients, class by class.",
            method="example_3_3",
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
        Step(
            "printed-unions",
            "text",
            "Each $B_{i,j}^{k}$ is the union printed beside it.",
            run=steps.printed_unions,
            within=Bounds(4, 4),
        ),
    ),
)
