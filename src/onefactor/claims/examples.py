"""What Examples 2.4, 2.6 and 3.3 share."""

from onefactor.checkers.arithmetic.terms import Value, all_of
from onefactor.claims.checks import Computation, Step
from onefactor.claims.model import cells
from onefactor.claims.steps import section_2 as steps
from onefactor.core.limits import Bounds


def hypothesis(n: Value, g: Value) -> Value:
    return all_of(n == 4, g == 4)


def as_derived(method: str) -> Computation:
    return Computation(
        "as-derived",
        "table",
        "The table is what the generator makes from the example's ingredients, class by class.",
        method=method,
        instances=lambda bounds: [cell for cell in cells(bounds) if hypothesis(**cell)],
        about="construction",
    )


PRINTED_SETS = Step(
    "printed-sets",
    "text",
    "$D_{1}$ to $D_{4}$ are as printed.",
    run=steps.printed_difference_sets,
    within=Bounds(4, 4),
)
