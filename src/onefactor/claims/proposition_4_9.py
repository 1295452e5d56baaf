"""Proposition 4.9: OF(2n, g) for even n and even g."""

from onefactor.checkers.arithmetic.terms import Value, all_of, even, half
from onefactor.claims import twice_even
from onefactor.claims.counting import OF, Census, Family, halved
from onefactor.claims.model import HALF_THE_PARTS, SYMBOLS, Claim, Recipe


def hypothesis(n: Value, g: Value) -> Value:
    return all_of(g >= 2, even(g), n % 4 == 0, n >= 4 * g)


_CENSUS = Census(
    hypothesis,
    OF,
    (
        Family("A_{%d}", halved(lambda n: 2 * n - 1), halved(lambda n, g: g * n)),
        Family("B_{%d,%d}", halved(lambda n, g: (g - 1) * (n - 2)), halved(lambda n, g: half(g) * 2 * n)),
        twice_even.STEP_THREE,
    ),
)

CLAIM = Claim(
    id="proposition-4.9",
    statement="An $OF(2n,g)$ exists for even $g$ and even $n ≥ 2g$.",
    needs="$g$ even, and $n = 2m$ with even $m ≥ 2g$",
    hypothesis=hypothesis,
    rests_on=("lemma-2.1", "theorem-2.3"),
    recipe=Recipe(
        generators=("proposition_4_9:generate",), ingredients=(HALF_THE_PARTS, SYMBOLS), censuses=(_CENSUS,)
    ),
    checks=twice_even.checks(
        hypothesis,
        "The wrong class is named when $a > b$",
        "The proof takes an edge $x_{a} y_{b}$ with $x < y$ and $(x,y) ∈ D′_{r}$, and places it in "
        "$D′_{r}(a_{i,w},b_{i,w})$. That set has the smaller label at $x$, so this is right for $a < b$ "
        "only.",
        ({"n": 4, "g": 2}, {"n": 12, "g": 4}, {"n": 20, "g": 6}),
    ),
    readings=(twice_even.INCLUSION,),
)
