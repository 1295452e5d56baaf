"""Proposition 4.10 builds an OF(2n, g) for even n and odd g."""

from onefactor.checkers.arithmetic.terms import Value, all_of, half, odd
from onefactor.core.limits import Bounds
from onefactor.evidence.built import COUNTED
from onefactor.evidence.census import counted
from onefactor.evidence.formulas import as_formulas
from onefactor.evidence.lean import in_lean
from onefactor.model.claims import Claim, Item
from onefactor.model.counting import OF, Census, FamilyCount, halved
from onefactor.model.recipes import HALF_THE_PARTS, SYMBOLS, Generator, Recipe
from onefactor.paper.proposition_4_9 import claim as proposition_4_9


def hypothesis(n: Value, g: Value) -> Value:
    return all_of(g >= 3, odd(g), n % 4 == 0, n >= 4 * g)


_CENSUS = Census(
    hypothesis,
    OF,
    (
        FamilyCount("A_{%d}", halved(lambda n: n + 1), halved(lambda n, g: g * n)),
        FamilyCount(
            "B_{%d,%d}",
            halved(lambda n, g: g * 2 * (half(n) - 1)),
            halved(lambda n, g: half(g - 1) * 2 * n + n),
        ),
        proposition_4_9.STEP_THREE,
    ),
)

CLAIM = Claim(
    origin=Item("Proposition", "4.10"),
    statement="An $OF(2n,g)$ exists for odd $g ≥ 3$ and even $n ≥ 2g$.",
    needs="$g ≥ 3$ odd, and $n = 2m$ with even $m ≥ 2g$",
    hypothesis=hypothesis,
    rests_on=("lemma-2.1", "theorem-2.3", "proposition-4.9"),
    proofs=(
        *as_formulas("proposition_4_10", hypothesis, compared=Bounds(20, 5)),
        in_lean("proposition_4_10"),
    ),
    main=COUNTED,
    recipe=Recipe(
        generators=(Generator("proposition_4_10:generate"),),
        ingredients=(HALF_THE_PARTS, SYMBOLS),
        censuses=(_CENSUS,),
    ),
    checks=(
        counted(
            _CENSUS,
            "printed-step-2",
            "Step 2",
            "There are $g(n-2)$ one-factors $B_{i,j}$.",
            _CENSUS.families[1].count,
            halved(lambda n, g: g * (n - 2)),
        ),
        counted(
            _CENSUS,
            "printed-step-3",
            "Step 3",
            "There are $(g-1)(n+1)$ one-factors $C_{i,j}$.",
            proposition_4_9.STEP_THREE.count,
            halved(lambda n, g: (g - 1) * (n + 1)),
        ),
        *proposition_4_9.checks(
            hypothesis,
            ({"n": 8, "g": 3}, {"n": 16, "g": 5}, {"n": 24, "g": 7}),
            title="The error in Proposition 4.9 also affects this proof",
            printed="The proof refers to the last part of the proof of Proposition 4.9 for the details. Case "
            "(2)(i) there names the wrong class when $a > b$, and does so here too. One correction serves "
            "both.",
            case="last sentence, by case {} of Proposition 4.9",
            more=("Step 2 with $a = b$",),
        ),
    ),
    readings=(proposition_4_9.INCLUSION,),
)
