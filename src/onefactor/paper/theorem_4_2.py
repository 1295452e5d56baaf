"""Theorem 4.2 cites the existence of orthogonal arrays."""

from math import comb

from onefactor.checkers.arithmetic.terms import Value, all_of, any_of, between, even, prime_power
from onefactor.core.limits import Bounds
from onefactor.evidence.boundary import Boundary
from onefactor.evidence.built import Built
from onefactor.evidence.lean import in_lean
from onefactor.model.claims import Claim, Item
from onefactor.model.evidence import Parameters
from onefactor.model.recipes import Generator, Recipe

MOST_TUPLES = 10**7


def hypothesis(t: Value, n: Value, q: Value) -> Value:
    """Here n is the number of columns."""
    usual = all_of(t <= q - 1, n <= q + 1)
    longer = all_of(even(q), any_of(t == 3, t == q - 1), n <= q + 2)
    return all_of(prime_power(q), between(1, t, n), any_of(usual, longer))


def _affordable(t: int, n: int, q: int) -> bool:
    return bool(q**t * comb(n, t) <= MOST_TUPLES)


def _candidates(bounds: Bounds) -> list[Parameters]:
    return [
        {"t": t, "n": n, "q": q}
        for q in range(2, bounds.max_g + 1)
        for t in range(1, q + 2)
        for n in range(max(t, 2), min(q + 2, bounds.max_n) + 1)
    ]


def _left_out(bounds: Bounds) -> str:
    claimed = [p for p in _candidates(bounds) if hypothesis(**p)]
    skipped = [p for p in claimed if not _affordable(**p)]
    if not skipped:
        return ""
    return (
        f"Of the {len(claimed):,} arrays within the bounds, {len(skipped):,} are left out because "
        f"$q^{{t}} C(n,t)$ exceeds $10^{{7}}$. They have $q ≥ {min(p['q'] for p in skipped)}$ and "
        f"$t ≥ {min(p['t'] for p in skipped)}$. The paper uses only $t = 2$."
    )


CLAIM = Claim(
    origin=Item("Theorem", "4.2", cited=True),
    statement="For a prime power $q$, an $OA(t,n,q)$ exists if $t ≤ q-1$ and $t ≤ n ≤ q+1$; for even $q$ "
    "and $t = 3$ or $t = q-1$, also if $n = q+2$.",
    needs="a prime power $q$",
    parameters=("t", "n", "q"),
    hypothesis=hypothesis,
    proofs=(in_lean("theorem_4_2"),),
    main=Built(),
    recipe=Recipe(
        generators=(Generator("theorem_4_2:generate"),),
        makes="array",
        candidates=_candidates,
        affordable=_affordable,
    ),
    left_out=_left_out,
    checks=(
        Boundary(
            "odd-q",
            "hypothesis",
            "This construction of $q+2$ columns needs an even $q$.",
            outside=({"t": 3, "n": 5, "q": 3}, {"t": 3, "n": 7, "q": 5}),
        ),
    ),
)
