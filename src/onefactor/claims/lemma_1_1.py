"""Lemma 1.1: the sizes of optimal codes at distances 2 and 2w."""

from math import comb

from onefactor.checkers.arithmetic.terms import all_of, any_of, between
from onefactor.claims.checks import Computation, Parameters
from onefactor.claims.model import Claim, Recipe, cells
from onefactor.core.limits import Bounds


def _candidates(bounds: Bounds) -> list[Parameters]:
    return [
        {**cell, "w": w, "distance": distance}
        for cell in cells(bounds.within(8, 4))
        for w in range(1, cell["n"] + 1)
        for distance in sorted({2, 2 * w})
    ]


def _few_words(bounds: Bounds) -> list[Parameters]:
    return [p for p in _candidates(bounds) if comb(p["n"], p["w"]) * p["g"] ** p["w"] <= 60]


CLAIM = Claim(
    id="lemma-1.1",
    statement="With $q = g+1$, $A_{q}(n,2,w) = C(n,w) g^{w-1}$ and $A_{q}(n,2w,w) = ⌊n/w⌋$.",
    needs="$1 ≤ w ≤ n$, and distance 2 or $2w$",
    hypothesis=lambda n, g, w, distance: all_of(
        between(1, w, n), g >= 1, any_of(distance == 2, distance == 2 * w)
    ),
    recipe=Recipe(
        generators=("lemma_1_1:generate",),
        makes="words",
        candidates=_candidates,
        affordable=lambda n, g: n <= 8 and g <= 4,
    ),
    cited=True,
    left_out=lambda _: (
        "Only $n ≤ 8$ and $g ≤ 4$ are built, and the exact optimum is found only up to 60 words."
    ),
    checks=(
        Computation(
            "exact-optimum",
            "statement",
            "Where there are at most 60 words, z3 finds a code of this size and none larger.",
            method="exact_optimum",
            instances=_few_words,
            about="statement",
        ),
    ),
)
