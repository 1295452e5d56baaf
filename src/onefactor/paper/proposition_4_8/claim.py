"""Proposition 4.8 builds an OF(2n, g) for odd n and odd g."""

from functools import partial

from onefactor.checkers.arithmetic.terms import Value, all_of, between, half, odd
from onefactor.core.limits import Bounds
from onefactor.evidence.boundary import Boundary
from onefactor.evidence.built import COUNTED
from onefactor.evidence.census import counted
from onefactor.evidence.formulas import as_formulas
from onefactor.evidence.implication import Implication
from onefactor.evidence.lean import in_lean
from onefactor.evidence.steps import ProofStep
from onefactor.evidence.steps.cases import HALVES, INTERVALS, ORDERS, across
from onefactor.model.claims import Claim, Item
from onefactor.model.counting import OF, Census, FamilyCount, halved
from onefactor.model.findings import KnownFinding, Show
from onefactor.model.recipes import HALF_THE_PARTS, SYMBOLS, Generator, Recipe
from onefactor.paper.proposition_4_8 import steps

_SMALL = Bounds(14, 7)
_CASES = across(HALVES, INTERVALS, ORDERS)


def hypothesis(n: Value, g: Value) -> Value:
    return all_of(g >= 3, odd(g), n % 4 == 2, n >= 2 * g)


_CENSUS = Census(
    hypothesis,
    OF,
    (
        FamilyCount("A_{%d}", halved(lambda n: n), halved(lambda n, g: g * (2 * half(n - 1) + 1))),
        FamilyCount("B_{%d,%d}", halved(lambda n, g: (g - 1) * n), halved(lambda n, g: g * n)),
        FamilyCount(
            "C_{%d,%d}", halved(lambda n, g: g * (n - 1)), halved(lambda n, g: half(g - 1) * 2 * n + n)
        ),
    ),
)
_REPAIRED = ProofStep(
    "case-2-repaired",
    "case (2)",
    "With $r ≡ y - x$ for $a < b$, and with $D′_{r}$, the edge lies in the class that the proof names.",
    run=partial(steps.within_a_half, sign_repaired=True, primed=True),
    cases=_CASES,
    within=_SMALL,
)

CLAIM = Claim(
    origin=Item("Proposition", "4.8"),
    statement="An $OF(2n,g)$ exists for odd $g ≥ 3$ and odd $n ≥ g$.",
    needs="$g ≥ 3$ odd, and $n = 2m$ with odd $m ≥ g$",
    hypothesis=hypothesis,
    rests_on=("lemma-2.1", "theorem-2.3"),
    proofs=(
        *as_formulas("proposition_4_8", hypothesis, compared=_SMALL),
        in_lean("proposition_4_8"),
    ),
    main=COUNTED,
    recipe=Recipe(
        generators=(Generator("proposition_4_8:generate"),),
        ingredients=(HALF_THE_PARTS, SYMBOLS),
        censuses=(_CENSUS,),
    ),
    checks=(
        counted(
            _CENSUS,
            "printed-remaining",
            "Step 3",
            "After Step 2, $g(n-1)$ one-factors are still needed.",
            halved(lambda n, g: g * (2 * n - 1) - n - (g - 1) * n),
            halved(lambda n, g: g * (n - 1)),
        ),
        Implication(
            "enough-factors",
            "Steps 1 and 2",
            "Any $g$ consecutive subscripts are distinct modulo $n$.",
            hypothesis=hypothesis,
            conclusion=halved(lambda n, g: g <= n),
        ),
        Implication(
            "enough-sets",
            "Step 3",
            "Each interval has room for $(g-1)/2 ≥ 1$ distinct sets.",
            hypothesis=hypothesis,
            conclusion=halved(lambda n, g: between(1, half(g - 1), half(n - 1))),
        ),
        ProofStep(
            "factorization",
            "proof",
            "The $H_{r}$ and $I_{1}$ to $I_{n-1}$ form a one-factorization of $K_{2n}$.",
            run=steps.factorization,
            within=_SMALL,
        ),
        ProofStep(
            "used-up",
            "Steps 1 and 2",
            "Each step uses all the edges that it claims to use.",
            run=steps.used_up,
            cases=("Step 1", "Step 2"),
            within=_SMALL,
        ),
        ProofStep(
            "no-parallel-edges",
            "Step 3",
            "The sets of each $C_{i,j}$ join no two parts twice.",
            run=steps.no_parallel_edges,
            cases=INTERVALS,
            within=_SMALL,
        ),
        ProofStep(
            "case-1",
            "case (1)",
            "An edge between the halves lies in the class that the proof names.",
            run=steps.between_halves,
            cases=("$a = b$ and $r = n$", "$a = b$ and $r ≠ n$", "$a ≠ b$"),
            within=_SMALL,
        ),
        ProofStep(
            "case-2-equal",
            "case (2)",
            "An edge within a half, with $a = b$, lies in the $A_{i}$ that the proof names.",
            run=steps.within_a_half_equal,
            cases=HALVES,
            within=_SMALL,
        ),
        ProofStep(
            "case-2-sign",
            "case (2)",
            "With $D′_{r}$ for $D_{r}$, an edge within a half, with $a ≠ b$, lies in the $C_{i,j}$ that "
            "the proof names.",
            run=partial(steps.within_a_half, sign_repaired=False, primed=True),
            cases=_CASES,
            within=_SMALL,
            known=KnownFinding(
                key="sign-of-difference",
                grade="notation",
                place="case (2) of the proof, where $r$ is chosen for $a ≠ b$",
                title="The difference has the wrong sign when $a < b$",
                printed="For an edge $x_{a} y_{b}$ within a half, with $x < y$ and $a ≠ b$, the proof "
                "chooses $r ≡ x - y$ modulo $n$. That is right only for $a > b$, where $x$ is the "
                "end with the larger label.",
                repair="Take $r ≡ y - x$ when $a < b$, and write $D′_{r}$ for $D_{r}$. The construction "
                "itself needs no change.",
                repaired=_REPAIRED,
                graded_before={2: "wrong-formula"},
                show=Show("C"),
            ),
        ),
        ProofStep(
            "case-2-prime",
            "case (2)",
            "With the sign of $r$ corrected, an edge within a half, with $a ≠ b$, lies in "
            "$D_{r}(a_{i,w},b_{i,w})$.",
            run=partial(steps.within_a_half, sign_repaired=True, primed=False),
            cases=_CASES,
            within=_SMALL,
            known=KnownFinding(
                key="missing-prime",
                grade="notation",
                place="case (2) of the proof, last two sentences",
                title="$D_{r}$ should be $D′_{r}$",
                printed="Edges within either half are placed in $D_{r}$, which has only pairs of the "
                "first half.",
                repair="Write $D′_{r}$ in both sentences, and correct the sign of $r$ for $a < b$.",
                repaired=_REPAIRED,
                show=Show("C"),
            ),
        ),
        Boundary(
            "n-below-g",
            "hypothesis",
            "The construction fails without the condition $n ≥ g$.",
            outside=({"n": 6, "g": 5}, {"n": 10, "g": 7}, {"n": 14, "g": 9}),
        ),
    ),
)
