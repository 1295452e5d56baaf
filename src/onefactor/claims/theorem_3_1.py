"""Theorem 3.1: ODAR(n, g) for even n."""

from onefactor.checkers.arithmetic.terms import Value, all_of, between, even, half
from onefactor.claims import odar
from onefactor.claims.model import Claim


def hypothesis(n: Value, g: Value) -> Value:
    return all_of(even(n), between(2, n, g))


CLAIM = Claim(
    id="theorem-3.1",
    statement="An $ODAR(n,g)$ exists for even $n ≤ g$.",
    needs="$n$ even and $n ≤ g$",
    hypothesis=hypothesis,
    rests_on=("lemma-2.1", "theorem-2.3", "theorem-2.5"),
    recipe=odar.recipe(
        "theorem_3_1:generate", hypothesis, lambda n: (n - 1) * half(n), lambda n: (half(n) - 1) * n + half(n)
    ),
    checks=odar.checks(hypothesis, ({"n": 4, "g": 3}, {"n": 6, "g": 5}, {"n": 6, "g": 4})),
)
