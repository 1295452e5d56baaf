"""Proposition 4.7 builds an OF(n, g) for odd n and even g."""

from functools import partial

from onefactor.checkers.arithmetic.terms import Formula, Value, all_of, between, even, half, odd
from onefactor.core.limits import Bounds
from onefactor.evidence.boundary import Boundary
from onefactor.evidence.built import COUNTED
from onefactor.evidence.census import counted
from onefactor.evidence.formulas import as_formulas
from onefactor.evidence.implication import Implication
from onefactor.evidence.lean import in_lean
from onefactor.evidence.steps import ProofStep
from onefactor.evidence.steps.cases import INTERVALS, across
from onefactor.evidence.weaker_hypothesis import WeakerHypothesis
from onefactor.model.claims import Claim, Item
from onefactor.model.counting import OF, Census, FamilyCount
from onefactor.model.findings import KnownFinding, Show
from onefactor.model.recipes import Generator, Ingredient, Recipe
from onefactor.paper.proposition_4_7 import steps

_SMALL = Bounds(13, 6)


def hypothesis(n: Value, g: Value) -> Value:
    return all_of(g >= 2, even(g), odd(n), n >= 2 * g - 1, n >= g + 3)


def _case_2(letter: str, cases: tuple[str, ...] = (), idle: Formula = lambda: False) -> ProofStep:
    return ProofStep(
        f"case-2{letter}",
        f"case (2)({letter})",
        "An edge of this case lies in the class that the proof names.",
        run=partial(steps.different_labels, case=letter),
        cases=cases,
        idle=idle,
        within=_SMALL,
    )


_CENSUS = Census(
    hypothesis,
    OF,
    (
        FamilyCount("A_{%d}", lambda n: n, lambda n, g: g * half(n - 1) + half(g)),
        FamilyCount("B_{%d,%d}", lambda n, g: (g - 1) * (n - 1) - 1, lambda n, g: half(g) * n),
    ),
)

CLAIM = Claim(
    origin=Item("Proposition", "4.7"),
    statement="An $OF(n,g)$ exists for even $g$ and odd $n ≥ max(2g-1, g+3)$.",
    needs="$g$ even, $n$ odd and $n ≥ max(2g-1, g+3)$",
    hypothesis=hypothesis,
    rests_on=("lemma-2.1", "theorem-2.5"),
    proofs=(
        *as_formulas("proposition_4_7", hypothesis, compared=_SMALL),
        in_lean("proposition_4_7"),
    ),
    main=COUNTED,
    recipe=Recipe(
        generators=(Generator("proposition_4_7:generate"),),
        ingredients=(
            Ingredient(
                "symbols",
                "factorization",
                lambda g: g,
                first_factor=lambda g: [(a, a + 1) for a in range(1, g, 2)],
            ),
        ),
        censuses=(_CENSUS,),
    ),
    checks=(
        counted(
            _CENSUS,
            "printed-count",
            "Step 2",
            "The two intervals of $j$ give $n-2$ one-factors $B_{1,j}$.",
            lambda n: (half(n - 1) - 1) + (n - half(n + 1)),
            lambda n: n - 2,
        ),
        Implication(
            "joining-pairs-unused",
            "Step 1",
            "$g ≤ (n+1)/2$, and no pair that is added to $A_{i}$ lies in one of its $g$ factors.",
            hypothesis=lambda n, g, a: all_of(hypothesis(n, g), odd(a), between(1, a, g - 1)),
            conclusion=lambda n, g, a: all_of(2 * g <= n + 1, between(g, a - 1 + half(n + 1), n - 1)),
        ),
        Implication(
            "enough-sets",
            "Step 2",
            "The interval $[2,(n-1)/2]$ is not empty, and has room for $g/2$ distinct sets.",
            hypothesis=hypothesis,
            conclusion=lambda n, g: between(1, half(g), half(n - 3)),
        ),
        Implication(
            "property-b",
            "Step 2",
            "No two subscripts from one interval form a forbidden pair.",
            hypothesis=lambda n, g, i, j: all_of(hypothesis(n, g), (i <= half(n - 1)) == (j <= half(n - 1))),
            conclusion=lambda n, i, j: i + j != n,
        ),
        ProofStep(
            "near-factorization",
            "Step 1",
            "The $F_{r}$ form a near one-factorization, and consecutive parts are joined in the factor "
            "that the proof names.",
            run=steps.near_factorization,
            within=_SMALL,
        ),
        ProofStep(
            "mutually-disjoint",
            "Step 1",
            "The factors of $A_{i}$ and its added pairs are mutually disjoint.",
            run=steps.mutually_disjoint,
            within=_SMALL,
        ),
        ProofStep(
            "sets-of-b",
            "Step 2",
            "The sets of each $B_{i,j}$ are distinct and have property (B).",
            run=steps.property_b,
            cases=across(("$i = 1$", "$i ≠ 1$"), INTERVALS),
            within=_SMALL,
        ),
        ProofStep(
            "case-1",
            "case (1)",
            "An edge with $a = b$ lies in the $A_{i}$ that the proof names.",
            run=steps.equal_labels,
            within=_SMALL,
        ),
        _case_2("a"),
        _case_2("b", INTERVALS),
        _case_2("c", INTERVALS, idle=lambda g: g == 2),  # K_2 has only the factor G_1
        Boundary(
            "below-2g-1",
            "hypothesis",
            "The construction fails without the condition $n ≥ 2g-1$.",
            outside=({"n": 5, "g": 4}, {"n": 9, "g": 6}, {"n": 13, "g": 8}),
        ),
        Boundary(
            "below-g-3",
            "hypothesis",
            "The construction fails without the condition $n ≥ g+3$.",
            outside=({"n": 3, "g": 2},),
            known=KnownFinding(
                key="bound-g-plus-3",
                grade="remark",
                place="statement",
                title="The condition $n ≥ g+3$ can be dropped",
                printed="The hypothesis is $n ≥ max(2g-1, g+3)$. At $n = 3$ and $g = 2$ the interval "
                "$[2,(n-1)/2]$ is empty, but no class then uses it.",
                repair="No change is needed. The statement could require $n ≥ 2g-1$ alone.",
                repaired=Implication(
                    "only-3-2",
                    "hypothesis",
                    "The condition $n ≥ g+3$ excludes only the case $n = 3$, $g = 2$.",
                    hypothesis=lambda n, g: all_of(g >= 2, even(g), odd(n), n >= 2 * g - 1, n < g + 3),
                    conclusion=lambda n, g: all_of(n == 3, g == 2),
                ),
                cases=lambda n, g: all_of(n == 3, g == 2),
                show=Show(flags="--ignore-hypothesis"),
                proved_by="without-g-3",
            ),
        ),
        WeakerHypothesis(
            "without-g-3",
            "hypothesis",
            "The construction gives an $OF(n,g)$ for every even $g$ and every odd $n ≥ 2g-1$.",
            file="proposition_4_7",
            given="given n, g with n odd, g even, g >= 2, n >= 2g-1",
            when=lambda n, g: all_of(g >= 2, even(g), odd(n), n >= 2 * g - 1),
        ),
    ),
)
