"""Lemma 4.1 builds an OF(g+1, g) for even g."""

from onefactor.checkers.arithmetic.terms import Value, all_of, even, half, pairs_of
from onefactor.core.limits import Bounds
from onefactor.evidence.built import COUNTED
from onefactor.evidence.census import counted
from onefactor.evidence.formulas import as_formulas
from onefactor.evidence.lean import in_lean
from onefactor.evidence.steps import ProofStep
from onefactor.evidence.steps.cases import ORDERS
from onefactor.model.claims import Claim, Item
from onefactor.model.counting import OF, Census, FamilyCount
from onefactor.model.recipes import Generator, Ingredient, Recipe
from onefactor.paper.lemma_4_1 import steps

_SMALL = Bounds(9, 8)


def _even_size(g: Value) -> Value:
    return all_of(g >= 2, even(g))


def hypothesis(n: Value, g: Value) -> Value:
    return all_of(_even_size(g), n == g + 1)


_CENSUS = Census(
    _even_size,
    OF,
    (
        FamilyCount("C_{%d,%d}^{1}", lambda n: (n - 2) * half(n - 1) - 1, lambda n: half(n - 1) * n),
        FamilyCount("C_{%d,%d}^{2}", lambda n: (n - 2) * half(n - 1), lambda n: half(n - 1) * n),
        FamilyCount("E_{%d}", lambda n: n, lambda n, g: half(n - 1) * g + half(n - 1)),
    ),
    parts=lambda g: g + 1,
)

CLAIM = Claim(
    origin=Item("Lemma", "4.1"),
    statement="An $OF(g+1,g)$ exists for even $g$.",
    needs="$g$ even and $n = g + 1$",
    hypothesis=hypothesis,
    rests_on=("lemma-2.1",),
    proofs=(
        *as_formulas("lemma_4_1", hypothesis, compared=_SMALL),
        in_lean("lemma_4_1"),
    ),
    main=COUNTED,
    recipe=Recipe(
        generators=(Generator("lemma_4_1:generate"),),
        ingredients=(
            Ingredient(
                "symbols",
                "factorization",
                lambda g: g,
                first_factor=lambda n: [(w, n - w) for w in range(1, n // 2 + 1)],
            ),
        ),
        censuses=(_CENSUS,),
    ),
    checks=(
        counted(
            _CENSUS,
            "printed-size",
            "proof",
            "$gn/2 = n(n-1)/2$.",
            lambda n, g: half(g * n),
            lambda n: pairs_of(n),
        ),
        counted(
            _CENSUS,
            "printed-classes",
            "proof",
            "There must be $(n-1)^{2}$ one-factors.",
            lambda n, g: g * (n - 1),
            lambda n: (n - 1) * (n - 1),
        ),
        counted(
            _CENSUS,
            "printed-first-family",
            "proof",
            "There are $(n-1)(n-2)$ graphs $C_{i,k}^{l}$.",
            lambda n: (n - 2) * half(n - 1) * 2,
            lambda n: (n - 1) * (n - 2),
        ),
        counted(
            _CENSUS,
            "printed-edges",
            "proof",
            "The $C_{i,k}^{l}$ have as many edges in all as there are edges with $a ≠ b$.",
            lambda n: (n - 1) * (n - 2) * pairs_of(n),
            lambda n, g: g * (g - 1) * pairs_of(n),
        ),
        ProofStep(
            "near-factorization",
            "proof",
            "The $F_{j}$ form a near one-factorization with $j$ isolated in $F_{j}$, and $F_{n} = G_{1}$.",
            run=steps.near_factorization,
            within=_SMALL,
        ),
        ProofStep(
            "different-labels",
            "first family",
            "An edge with $a ≠ b$ lies in the $C_{i,k}^{l}$ that the proof names.",
            run=steps.different_labels,
            cases=(*ORDERS, "the removed factor"),
            within=_SMALL,
        ),
        ProofStep(
            "isolated-vertices",
            "second family",
            "Each vertex $(r+a,a)$ is in exactly one of the added edges of $E_{r}$.",
            run=steps.isolated_vertices,
            within=_SMALL,
        ),
        ProofStep(
            "equal-labels",
            "second family",
            "An edge with $a = b$ lies in an $E_{r}$.",
            run=steps.equal_labels,
            within=_SMALL,
        ),
        ProofStep(
            "removed-factor",
            "last step",
            "The repeated edges are exactly the one-factor that is removed.",
            run=steps.removed_factor,
            within=_SMALL,
        ),
    ),
)
