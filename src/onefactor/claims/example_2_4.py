"""Example 2.4, as printed."""

from onefactor.claims.examples import as_derived, hypothesis
from onefactor.claims.model import Claim, Recipe

CLAIM = Claim(
    id="example-2.4",
    statement="Strategy A gives the printed AR-graph.",
    needs="$n = 4$ and $g = 4$",
    hypothesis=hypothesis,
    rests_on=("theorem-2.3",),
    recipe=Recipe(generators=("example_2_4:generate",), makes="code"),
    checks=(as_derived("example_2_4"),),
)
