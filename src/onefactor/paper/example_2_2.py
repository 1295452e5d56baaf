"""Example 2.2 prints an OF(4, 2)."""

from onefactor.checkers.arithmetic.terms import Value, all_of
from onefactor.evidence.built import Built
from onefactor.evidence.lean import in_lean
from onefactor.model.claims import Claim, Item
from onefactor.model.recipes import Generator, Recipe


def hypothesis(n: Value, g: Value) -> Value:
    return all_of(n == 4, g == 2)


CLAIM = Claim(
    origin=Item("Example", "2.2"),
    statement="The printed table is an $OF(4,2)$.",
    needs="$n = 4$ and $g = 2$",
    hypothesis=hypothesis,
    rests_on=("lemma-2.1",),
    proofs=(in_lean("example_2_2", "teeth_changed_label", "teeth_parallel_edges"),),
    main=Built(),
    recipe=Recipe(generators=(Generator("example_2_2:generate"),), rank="table"),
)
