"""Example 3.3 prints an ODAR(4, 4)."""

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
from onefactor.paper.example_2_6 import PRINTED_SETS


def printed_unions(s: Instance) -> Iterator[Observation]:
    """Example 3.3 gives B_{i,j}^k as the union of two sets, with the same labels for k = 1 and 2."""
    printed = {
        (1, 1): ((3, 4), (1, 2)),
        (1, 2): ((1, 2), (3, 4)),
        (2, 1): ((2, 4), (1, 3)),
        (2, 2): ((1, 3), (2, 4)),
        (3, 1): ((2, 3), (1, 4)),
        (3, 2): ((1, 4), (2, 3)),
    }
    for (i, j), (first, second) in printed.items():
        for k in (1, 2):
            name = f"B_{{{i},{j}}}^{{{k}}}"
            union = D(s.n, 2 * k - 1)(*first).members | D(s.n, 2 * k)(*second).members
            yield Observation(union == s.classes[name], f"${name}$ is not the union printed beside it.")


CLAIM = Claim(
    origin=Item("Example", "3.3"),
    statement="The sixteen printed AR-graphs form an $ODAR(4,4)$.",
    needs="$n = 4$ and $g = 4$",
    hypothesis=hypothesis,
    rests_on=("theorem-3.1",),
    proofs=(in_lean("example_3_3"),),
    main=Built(),
    recipe=Recipe(generators=(Generator("example_3_3:generate"),), rank="table"),
    checks=(
        as_derived("example_3_3"),
        PRINTED_SETS,
        ProofStep(
            "printed-unions",
            "text",
            "Each $B_{i,j}^{k}$ is the union printed beside it.",
            run=printed_unions,
            within=Bounds(4, 4),
        ),
    ),
)
