"""Example 3.3, as printed."""

from onefactor.claims.checks import Step
from onefactor.claims.examples import PRINTED_SETS, as_derived, hypothesis
from onefactor.claims.model import Claim, Recipe
from onefactor.claims.steps import section_2 as steps
from onefactor.core.limits import Bounds

CLAIM = Claim(
    id="example-3.3",
    statement="The sixteen printed AR-graphs form an $ODAR(4,4)$.",
    needs="$n = 4$ and $g = 4$",
    hypothesis=hypothesis,
    rests_on=("theorem-3.1",),
    recipe=Recipe(generators=("example_3_3:generate",)),
    checks=(
        as_derived("example_3_3"),
        PRINTED_SETS,
        Step(
            "printed-unions",
            "text",
            "Each $B_{i,j}^{k}$ is the union printed beside it.",
            run=steps.printed_unions,
            within=Bounds(4, 4),
        ),
    ),
)
