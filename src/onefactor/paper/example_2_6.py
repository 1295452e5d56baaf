"""Example 2.6 prints a graph that Strategy B gives."""

from collections.abc import Iterator

from onefactor.core.limits import Bounds
from onefactor.evidence.built import Built
from onefactor.evidence.lean import in_lean
from onefactor.evidence.steps import ProofStep
from onefactor.evidence.steps.scene import Instance, Observation
from onefactor.evidence.steps.sets import D
from onefactor.model.claims import Claim, Item
from onefactor.model.recipes import Generator, Recipe
from onefactor.paper.example_2_4 import as_derived, hypothesis


def printed_difference_sets(s: Instance) -> Iterator[Observation]:
    printed = [
        {(1, 2), (2, 3), (3, 4), (4, 1)},
        {(1, 3), (2, 4)},
        {(1, 4), (2, 1), (3, 2), (4, 3)},
        {(3, 1), (4, 2)},
    ]
    for i, members in enumerate(printed, 1):
        yield Observation(D(s.n, i).members == members, f"$D_{{{i}}}$ is not as printed.")


PRINTED_SETS = ProofStep(
    "printed-sets",
    "text",
    "$D_{1}$ to $D_{4}$ are as printed.",
    run=printed_difference_sets,
    within=Bounds(4, 4),
)


CLAIM = Claim(
    origin=Item("Example", "2.6"),
    statement="Strategy B gives the printed AR-graph.",
    needs="$n = 4$ and $g = 4$",
    hypothesis=hypothesis,
    rests_on=("theorem-2.5",),
    proofs=(in_lean("example_2_6"),),
    main=Built(),
    recipe=Recipe(generators=(Generator("example_2_6:generate"),), makes="code"),
    checks=(
        as_derived("example_2_6"),
        PRINTED_SETS,
    ),
)
