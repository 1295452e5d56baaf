"""Theorem 3.2 builds an ODAR(n, g) for odd n."""

from onefactor.checkers.arithmetic.terms import Value, all_of, between, half, odd
from onefactor.core.limits import Bounds
from onefactor.evidence.built import COUNTED
from onefactor.evidence.formulas import as_formulas
from onefactor.evidence.lean import in_lean
from onefactor.model.claims import Claim, Item
from onefactor.paper.theorem_3_1 import claim as theorem_3_1


def hypothesis(n: Value, g: Value) -> Value:
    return all_of(odd(n), between(2, n, g))


CLAIM = Claim(
    origin=Item("Theorem", "3.2"),
    statement="An $ODAR(n,g)$ exists for odd $n ≤ g$.",
    needs="$n$ odd and $n ≤ g$",
    hypothesis=hypothesis,
    rests_on=("lemma-2.1", "theorem-2.3", "theorem-2.5"),
    proofs=(
        *as_formulas("theorem_3_2", hypothesis, theorem_3_1.BY_SIZE, compared=Bounds(7, 8)),
        in_lean("theorem_3_2", "lemma_2_1_odar"),
    ),
    main=COUNTED,
    recipe=theorem_3_1.recipe(
        "theorem_3_2:generate", hypothesis, lambda n: n * half(n - 1), lambda n: half(n - 1) * n
    ),
    checks=theorem_3_1.checks(
        hypothesis,
        ({"n": 3, "g": 2}, {"n": 5, "g": 4}, {"n": 7, "g": 6}),
        "last sentence, by case {} of Theorem 3.1",
    ),
)
