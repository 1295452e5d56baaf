"""Theorem 3.1 builds an ODAR(n, g) for even n."""

from onefactor.checkers.arithmetic.terms import Formula, Value, all_of, between, even, half, odd
from onefactor.core.limits import Bounds
from onefactor.evidence.boundary import Boundary
from onefactor.evidence.built import COUNTED
from onefactor.evidence.formulas import Cases, as_formulas
from onefactor.evidence.identity import Identity
from onefactor.evidence.implication import Implication
from onefactor.evidence.lean import in_lean
from onefactor.evidence.steps import ProofStep
from onefactor.evidence.steps.cases import INTERVALS, PARITIES_OF_G, across
from onefactor.model.claims import Check, Claim, Item
from onefactor.model.counting import ODAR, Census, FamilyCount
from onefactor.model.evidence import Parameters
from onefactor.model.recipes import PARTS, SYMBOLS, Generator, Recipe
from onefactor.paper.theorem_2_3.choices import factor_count
from onefactor.paper.theorem_2_5.choices import set_count
from onefactor.paper.theorem_3_1 import steps


def hypothesis(n: Value, g: Value) -> Value:
    return all_of(even(n), between(2, n, g))


_SMALL = Bounds(7, 8)
BY_SIZE: Cases = {"even_size": ("even g", lambda g: even(g)), "odd_size": ("odd g", lambda g: odd(g))}


def recipe(generator: str, hypothesis: Formula, a_size: Formula, b_size: Formula) -> Recipe:
    families = (
        FamilyCount("A_{%d}", lambda g: g, a_size),
        FamilyCount("B_{%d,%d}^{1}", _b_count, b_size),
        FamilyCount("B_{%d,%d}^{2}", _b_count, b_size),
    )
    return Recipe(
        generators=(Generator(generator),),
        ingredients=(PARTS, SYMBOLS),
        censuses=(Census(hypothesis, ODAR, families),),
    )


def _b_count(g: Value) -> Value:
    return (g - 1 + g % 2) * half(g - g % 2)


def checks(hypothesis: Formula, outside: tuple[Parameters, ...], case: str = "case {}") -> tuple[Check, ...]:
    """`case` gives the place of a numbered case, which only the proof of Theorem 3.1 spells out."""
    return (
        Identity(
            "printed-count",
            "Strategy B's part",
            "There are $g(g-1)$ graphs $B_{i,j}^{k}$.",
            hypothesis=hypothesis,
            left=lambda g: _b_count(g) * 2,
            right=lambda g: g * (g - 1),
        ),
        Implication(
            "property-a",
            "property (A)",
            "The $s$ symbols $i + r$ are distinct modulo $g$.",
            hypothesis=hypothesis,
            conclusion=lambda n, g: factor_count(n, g) <= g,
        ),
        Implication(
            "enough-pairs",
            "Strategy B's part",
            "The $t$ subscripts $j + r$ are distinct modulo $(g-δ_{g})/2$, which is positive.",
            hypothesis=hypothesis,
            conclusion=lambda n, g: between(1, set_count(n, g), half(g - g % 2)),
        ),
        ProofStep(
            "property-b",
            "Strategy B's part",
            "The sets $D_{r}$ of each of the two intervals of $r$ have property (B).",
            run=steps.property_b,
            cases=INTERVALS,
            within=_SMALL,
        ),
        ProofStep(
            "used-up",
            "Strategy A's part",
            "The $A_{i}$ hold all the edges with equal labels.",
            run=steps.equal_labels_used_up,
            within=_SMALL,
        ),
        ProofStep(
            "case-1",
            case.format("(1)"),
            "An edge with $a = b$ lies in the $A_{i}$ that the proof names.",
            run=steps.equal_labels,
            within=_SMALL,
        ),
        ProofStep(
            "case-2",
            case.format("(2)"),
            "An edge with $a < b$ lies in the $B_{i,j}^{k}$ that the proof names.",
            run=steps.different_labels,
            cases=across(INTERVALS, PARITIES_OF_G),
            within=_SMALL,
        ),
        Boundary(
            "n-above-g",
            "hypothesis",
            "The construction fails without the condition $n ≤ g$.",
            outside=outside,
        ),
    )


CLAIM = Claim(
    origin=Item("Theorem", "3.1"),
    statement="An $ODAR(n,g)$ exists for even $n ≤ g$.",
    needs="$n$ even and $n ≤ g$",
    hypothesis=hypothesis,
    rests_on=("lemma-2.1", "theorem-2.3", "theorem-2.5"),
    proofs=(
        *as_formulas("theorem_3_1", hypothesis, BY_SIZE, compared=_SMALL),
        in_lean("theorem_3_1", "lemma_2_1_odar"),
    ),
    main=COUNTED,
    recipe=recipe(
        "theorem_3_1:generate", hypothesis, lambda n: (n - 1) * half(n), lambda n: (half(n) - 1) * n + half(n)
    ),
    checks=checks(hypothesis, ({"n": 4, "g": 3}, {"n": 6, "g": 5}, {"n": 6, "g": 4})),
)
