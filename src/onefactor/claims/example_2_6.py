"""Example 2.6, as printed."""

from onefactor.claims.examples import PRINTED_SETS, as_derived, hypothesis
from onefactor.claims.model import Claim, Recipe

CLAIM = Claim(
    id="example-2.6",
    statement="Strategy B gives the printed AR-graph.",
    needs="$n = 4$ and $g = 4$",
    hypothesis=hypothesis,
    rests_on=("theorem-2.5",),
    recipe=Recipe(generators=("example_2_6:generate",), makes="code"),
    checks=(
        as_derived("example_2_6"),
        PRINTED_SETS,
    ),
)
