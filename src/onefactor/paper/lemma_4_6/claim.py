"""Lemma 4.6 multiplies the numbers of parts of two designs."""

from dataclasses import replace
from functools import partial

from onefactor.checkers.arithmetic.terms import Value, all_of, any_of, even, half
from onefactor.core.limits import Bounds
from onefactor.evidence.boundary import Boundary
from onefactor.evidence.built import COUNTED
from onefactor.evidence.census import counted
from onefactor.evidence.formulas import as_formulas
from onefactor.evidence.identity import Identity
from onefactor.evidence.implication import Implication
from onefactor.evidence.lean import in_lean
from onefactor.evidence.steps import ProofStep
from onefactor.model.claims import Claim, Item
from onefactor.model.counting import OF, Census, FamilyCount, one_factor_case
from onefactor.model.evidence import Parameters
from onefactor.model.findings import KnownFinding, ReadingNote, Show
from onefactor.model.recipes import Generator, Ingredient, Recipe
from onefactor.paper.lemma_4_6 import steps

_SMALL = Bounds(25, 4)


def factors_exist(u: Value, v: Value, g: Value) -> Value:
    return all_of(one_factor_case(u, g), one_factor_case(v, g))


def _candidates(bounds: Bounds) -> list[Parameters]:
    return [
        {"n": u * v, "g": g, "u": u, "v": v}
        for g in range(2, bounds.max_g + 1)
        for u in range(g + 1, bounds.max_n)
        for v in range(g + 1, bounds.max_n // u + 1)
    ]


def _factorings(n: int, g: int) -> list[Parameters]:
    return [{"n": n, "g": g, "u": u, "v": n // u} for u in range(2, n // 2 + 1) if n % u == 0]


def _made(u: Value, v: Value, g: Value) -> Value:
    return g * (v - 1) + g * (u - 1) * v


def hypothesis(n: Value, g: Value, u: Value, v: Value) -> Value:
    return all_of(n == u * v, factors_exist(u, v, g))


_CENSUS = Census(
    factors_exist,
    # z3 decides the two halves of OF's condition easily, but not both in one query.
    replace(OF, holds=lambda n, g: n > g),
    (
        FamilyCount("C_{%d}", lambda v, g: g * (v - 1), lambda u, v, g: u * half(g * v)),
        FamilyCount("E_{%d}^{%d}", lambda u, v, g: g * (u - 1) * v, lambda u, v, g: half(g * u) * v),
    ),
    parts=lambda u, v: u * v,
)

CLAIM = Claim(
    origin=Item("Lemma", "4.6"),
    statement="If an $OF(u,g)$ and an $OF(v,g)$ exist, then so does an $OF(uv,g)$.",
    needs="$n = uv$ with $u, v > g$, and $gu$ and $gv$ even",
    parameters=("n", "g", "u", "v"),
    hypothesis=hypothesis,
    parts=lambda u, v: u * v,
    rests_on=("lemma-2.1",),
    proofs=(
        *as_formulas("lemma_4_6", hypothesis, compared=_SMALL, supplied={"OF": ""}),
        in_lean("lemma_4_6"),
    ),
    main=COUNTED,
    recipe=Recipe(
        generators=(Generator("lemma_4_6:generate"),),
        candidates=_candidates,
        ways=_factorings,
        inputs=lambda u, v: [u, v],
        rank="recursive",
        tells="{title} multiplies the {inputs} to an {made}.",
        ingredients=(Ingredient("square", "square", lambda v: v),),
        censuses=(_CENSUS,),
    ),
    checks=(
        Implication(
            "even-product",
            "counting",
            "$guv$ is even.",
            hypothesis=factors_exist,
            conclusion=lambda u, v, g: any_of(even(u * v), even(g)),
        ),
        counted(
            _CENSUS,
            "printed-size",
            "proof",
            "$E_{i}^{s}$ has $uvg/2$ edges.",
            lambda u, v, g: half(g * u) * v,
            lambda u, v, g: half(u * v * g),
        ),
        Identity(
            "printed-count",
            "last paragraph",
            "The proof has made $uv(g-1)$ one-factors.",
            hypothesis=factors_exist,
            left=_made,
            right=lambda u, v, g: u * v * (g - 1),
            known=KnownFinding(
                key="product-count",
                grade="wrong-count",
                place="proof, the sentence after the last display",
                title="The number of one-factors is $g(uv-1)$, not $uv(g-1)$",
                printed="The last paragraph counts $uv(g-1)$ one-factors.",
                repair="Write $g(uv-1)$. That is the number that Lemma 2.1 requires, so the argument "
                "then goes through.",
                repaired=counted(
                    _CENSUS,
                    "printed-count-repaired",
                    "last paragraph",
                    "The proof has made $g(uv-1)$ one-factors.",
                    _made,
                    lambda u, v, g: g * (u * v - 1),
                ),
                show=Show(flags=""),
            ),
        ),
        ProofStep(
            "case-1",
            "case (1)",
            "The $C_{i}$ hold all the edges with $x = y$, each in the class that the proof names.",
            run=steps.same_copy,
            within=_SMALL,
        ),
        ProofStep(
            "case-2",
            "case (2)",
            "An edge with $x < y$ lies in the $E_{i}^{s}$ that the proof names.",
            run=partial(steps.different_copies, as_printed=True),
            within=_SMALL,
            known=KnownFinding(
                key="second-vertex",
                grade="notation",
                place="case (2) of the proof, last formula",
                title="$(x,β,b)$ should be $(y,β,b)$",
                printed="The edge is written with second vertex $(x,β,b)$.",
                repair="Write $(y,β,b)$.",
                repaired=ProofStep(
                    "case-2-repaired",
                    "case (2)",
                    "With $(y,β,b)$ as its second vertex, the edge lies in the class that the proof names.",
                    run=partial(steps.different_copies, as_printed=False),
                    within=_SMALL,
                ),
                show=Show("E"),
            ),
        ),
        Boundary(
            "factor-equals-g",
            "hypothesis",
            "The construction fails without either of the conditions $u > g$ and $v > g$.",
            outside=({"n": 6, "g": 2, "u": 2, "v": 3}, {"n": 6, "g": 2, "u": 3, "v": 2}),
        ),
    ),
    readings=(
        ReadingNote(
            key="index-set-brackets",
            place="last sentence of the first paragraph of the proof",
            printed="The $A_{i}$ are indexed by $i ∈ g(v-1)$.",
            repair="Write $i ∈ [g(v-1)]$.",
        ),
    ),
)
