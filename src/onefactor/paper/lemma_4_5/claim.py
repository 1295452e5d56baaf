"""Lemma 4.5 doubles the number of parts."""

from functools import partial

from onefactor.checkers.arithmetic.terms import Value, all_of, any_of, choose, even, half, negate
from onefactor.core.limits import Bounds
from onefactor.evidence.boundary import Boundary
from onefactor.evidence.built import COUNTED
from onefactor.evidence.census import counted
from onefactor.evidence.formulas import as_formulas
from onefactor.evidence.identity import Identity
from onefactor.evidence.implication import Implication
from onefactor.evidence.lean import in_lean
from onefactor.evidence.steps import ProofStep
from onefactor.evidence.steps.cases import HALVES, ORDERS, across
from onefactor.evidence.weaker_hypothesis import WeakerHypothesis
from onefactor.model.claims import Claim, Item
from onefactor.model.counting import OF, Census, FamilyCount, halved, one_factor_case
from onefactor.model.findings import KnownFinding, ReadingNote, Show
from onefactor.model.recipes import Generator, Ingredient, Recipe
from onefactor.paper import theorem_4_3
from onefactor.paper.lemma_4_5 import steps

_SMALL = Bounds(14, 6)
_CASES = ("Case 1", *across(("Case 2",), ("$a = b$", *ORDERS)))


def hypothesis(n: Value, g: Value) -> Value:
    return all_of(even(n), one_factor_case(half(n), g))


def _second_case(g: Value) -> Value:
    return any_of(g == 2, g == 6)


_B = FamilyCount("B_{%d}", halved(lambda n, g: g * (n - 1)), halved(lambda n, g: 2 * half(g * n)))
_CASE_1 = Census(
    lambda n, g: all_of(hypothesis(n, g), negate(_second_case(g))),
    OF,
    (_B, FamilyCount("C_{%d,%d}", halved(lambda n, g: g * n), halved(lambda n, g: g * n))),
    "case-1",
)
_CASE_2 = Census(
    lambda n, g: all_of(hypothesis(n, g), _second_case(g)),
    OF,
    (
        _B,
        FamilyCount("E_{%d}", halved(lambda n: n), halved(lambda n, g: g * n)),
        FamilyCount("I_{%d,%d}", halved(lambda n, g: (g - 1) * n), halved(lambda n, g: 2 * half(g) * n)),
    ),
    "case-2",
)

CLAIM = Claim(
    origin=Item("Lemma", "4.5"),
    statement="If $n > g$, $gn$ is even and an $OF(n,g)$ exists, then so does an $OF(2n,g)$.",
    needs="$n = 2m$ with $m > g$ and $gm$ even",
    hypothesis=hypothesis,
    rests_on=("lemma-2.1", "theorem-2.3", "theorem-4.3"),
    proofs=(
        *as_formulas(
            "lemma_4_5",
            hypothesis,
            {"case_1": ("Case 1", lambda g: negate(_second_case(g))), "case_2": ("Case 2", _second_case)},
            compared=_SMALL,
            supplied={"OF": ""},
        ),
        in_lean("lemma_4_5"),
    ),
    main=COUNTED,
    recipe=Recipe(
        generators=(Generator("lemma_4_5:generate"),),
        inputs=lambda n: [n // 2],
        rank="recursive",
        tells="{title} doubles the {inputs} to an {made}.",
        ingredients=(
            Ingredient("squares", "orthogonal-pair", lambda g: g, when=lambda g: negate(_second_case(g))),
            Ingredient("symbols", "factorization", lambda g: g, when=_second_case),
        ),
        censuses=(_CASE_1, _CASE_2),
    ),
    checks=(
        Identity(
            "printed-remaining",
            "first part",
            "After the $B_{i}$, $gn$ one-factors are still needed.",
            hypothesis=hypothesis,
            left=halved(lambda n, g: g * (2 * n - 1) - g * (n - 1)),
            right=halved(lambda n, g: g * n),
        ),
        counted(
            _CASE_2,
            "printed-case-2",
            "Case 2",
            "Together, there are $gn$ classes $E_{i}$ and $I_{i,j}$.",
            halved(lambda n, g: n + (g - 1) * n),
            halved(lambda n, g: g * n),
        ),
        Implication(
            "enough-factors",
            "Cases 1 and 2",
            "Any $g$ consecutive subscripts are distinct modulo $n$.",
            hypothesis=hypothesis,
            conclusion=halved(lambda n, g: g <= n),
        ),
        Implication(
            "ingredients-exist",
            "Cases 1 and 2",
            "Theorem 4.3 gives the squares of Case 1, and in Case 2 $g$ is even.",
            hypothesis=hypothesis,
            conclusion=lambda g: choose(_second_case(g), even(g), theorem_4_3.CLAIM.hypothesis(g)),
        ),
        ProofStep(
            "within-a-half",
            "first part",
            "The $B_{i}$ hold every edge within a half.",
            run=steps.edges_within_a_half,
            cases=HALVES,
            within=_SMALL,
        ),
        ProofStep(
            "crossing-factors",
            "second part",
            "The $F_{r}$ are disjoint one-factors, and each pair has a part in each half.",
            run=steps.crossing_factors,
            within=_SMALL,
        ),
        ProofStep(
            "crossing-edges",
            "Cases 1 and 2",
            "An edge between the halves lies in the class that the proof names.",
            run=partial(steps.crossing_edges, x_in_first_half=False),
            cases=_CASES,
            within=_SMALL,
            known=KnownFinding(
                key="ends-of-crossing-edge",
                grade="notation",
                place="Cases 1 and 2, first sentence of the last paragraph of each",
                title="The edges between the halves need $x ∈ [n]$",
                printed="For any edge $x_{a} y_{b}$ between the halves, $r$ is chosen with $y - x ≡ r$ "
                "modulo $n$, and the edge is placed in $F_{r}(a,b)$. The text does not say which "
                "end is $x$.",
                repair="Add $x ∈ [n]$, in both cases.",
                repaired=ProofStep(
                    "crossing-edges-repaired",
                    "Cases 1 and 2",
                    "With $x ∈ [n]$, the edge lies in the class that the proof names.",
                    run=partial(steps.crossing_edges, x_in_first_half=True),
                    cases=_CASES,
                    within=_SMALL,
                ),
                show=Show("I"),
            ),
        ),
        Boundary(
            "n-equals-g",
            "hypothesis",
            "The construction fails without the condition $n > g$: it cannot double an $ODAR(g,g)$.",
            outside=({"n": 4, "g": 2}, {"n": 8, "g": 4}),
        ),
        Boundary(
            "case-2-elsewhere",
            "Case 2",
            "Case 2 works only for $g = 2$ and $g = 6$.",
            outside=tuple({"n": 2 * g + 2, "g": g} for g in (4, 8, 10)),
            generator=Generator("lemma_4_5:by_case_two"),
            known=KnownFinding(
                key="case-2-for-even-g",
                grade="remark",
                place="heading of Case 2",
                title="Case 2 works for other even $g$",
                printed="Case 2 is stated for $g = 2$ and $g = 6$, but it uses only that $g$ is even.",
                repair="No change is needed. Using Case 2 for every even $g$ would leave only odd orders to "
                "Theorem 4.3, and for those, cyclic squares are enough.",
                proved_by="case-2-for-even-g",
            ),
        ),
        WeakerHypothesis(
            "case-2-for-even-g",
            "Case 2",
            "Case 2 doubles any $OF(n,g)$, for every even $g$ and every $n > g$.",
            file="lemma_4_5_case_2",
            given="given n, g with g even, g >= 2, n > g",
            when=lambda n, g: all_of(hypothesis(n, g), even(g)),
        ),
    ),
    readings=(
        ReadingNote(
            key="stray-brace",
            place="proof, second sentence after the display of $B_{i}$",
            printed="A closing brace after $[n+1,2n]$ has no opening brace.",
            repair="Delete it.",
            since=3,
        ),
        ReadingNote(
            key="doubled-graph",
            place="proof, third sentence after the display of $B_{i}$",
            printed="The $B_{i}$ are called one-factors of $K_{n×2g}$.",
            repair="Write $K_{2n×g}$.",
        ),
    ),
)
