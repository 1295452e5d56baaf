"""Example 2.4, as printed."""

from onefactor.claims.checks import Computation
from onefactor.claims.model import Claim, Recipe, cells
from onefactor.core.terms import Value, all_of


def hypothesis(n: Value, g: Value) -> Value:
    return all_of(n == 4, g == 4)


CLAIM = Claim(
    id="example-2.4",
    statement="Strategy A gives the printed AR-graph.",
    needs="$n = 4$ and $g = 4$",
    hypothesis=hypothesis,
    rests_on=("theorem-2.3",),
    recipe=Recipe(generators=("examples:printed_2_4",), makes="code"),
    checks=(
        Computation(
            "as-derived",
            "table",
            "The table is what the generator makes from the example's ingredients, class by class.",
            method="example_2_4",
            instances=lambda bounds: [cell for cell in cells(bounds) if hypothesis(**cell)],
            about="construction",
        ),
    ),
)
