"""Lemma 4.4 builds an OF(q+1, q) for an odd prime power q."""

from functools import partial

from onefactor.checkers.arithmetic.terms import Value, all_of, half, odd, prime_power
from onefactor.core.limits import Bounds
from onefactor.evidence.built import COUNTED
from onefactor.evidence.formulas import PROOF, as_formulas
from onefactor.evidence.implication import Implication
from onefactor.evidence.lean import in_lean
from onefactor.evidence.steps import ProofStep
from onefactor.model.claims import Claim, Item, Premise
from onefactor.model.counting import OF, Census, FamilyCount
from onefactor.model.findings import KnownFinding, ReadingNote, Show
from onefactor.model.recipes import PARTS, Generator, Ingredient, Recipe
from onefactor.paper import theorem_4_2
from onefactor.paper.lemma_4_4 import steps

_SMALL = Bounds(10, 9)


def _odd_prime_power(g: Value) -> Value:
    return all_of(g >= 2, odd(g), prime_power(g))


def hypothesis(n: Value, g: Value) -> Value:
    return all_of(_odd_prime_power(g), n == g + 1)


_CENSUS = Census(
    _odd_prime_power,
    OF,
    (FamilyCount("C_{%d,%d}", lambda g: g * g, lambda g: g * (half(g - 1) + 1)),),
    parts=lambda g: g + 1,
)

CLAIM = Claim(
    origin=Item("Lemma", "4.4"),
    statement="An $OF(q+1,q)$ exists for an odd prime power $q$.",
    needs="$g$ an odd prime power and $n = g + 1$",
    hypothesis=hypothesis,
    rests_on=("lemma-2.1", "theorem-2.3", "theorem-4.2"),
    proofs=(
        *as_formulas("lemma_4_4", hypothesis, compared=_SMALL, supplied={"plane": "theorem-4.2"}),
        in_lean("lemma_4_4"),
    ),
    premises=(Premise(PROOF, "lemma-4.4", "array-exists"),),
    main=COUNTED,
    recipe=Recipe(
        generators=(Generator("lemma_4_4:generate"),),
        ingredients=(
            Ingredient("array", "plane", lambda g: g),
            Ingredient("square", "square", lambda g: g),
            PARTS,
        ),
        censuses=(_CENSUS,),
        streams_by_formulas=True,  # the generator holds a whole plane
    ),
    checks=(
        Implication(
            "array-exists",
            "proof",
            "Theorem 4.2 gives an $OA(2,q+1,q)$.",
            hypothesis=_odd_prime_power,
            conclusion=lambda g: theorem_4_2.hypothesis(2, g + 1, g),
        ),
        ProofStep(
            "property-a",
            "proof",
            "Each class uses every label in $[q]$ at each part.",
            run=steps.property_a,
            cases=("a part in $[q]$", "part $q+1$"),
            within=_SMALL,
        ),
        ProofStep(
            "case-1",
            "case (1)",
            "An edge between two of the first $q$ parts lies in the $C_{i,j}$ that the proof names.",
            run=steps.inner_edges,
            within=_SMALL,
        ),
        ProofStep(
            "case-2",
            "case (2)",
            "An edge to part $q+1$ lies in the $C_{i,j}$ that the proof names.",
            run=steps.edges_to_last_part,
            within=_SMALL,
        ),
        ProofStep(
            "column-number",
            "case (2)",
            "Column $r$ of $M_{i}$ is a permutation.",
            run=partial(steps.columns, shift=0),
            within=_SMALL,
            known=KnownFinding(
                key="column-number",
                grade="notation",
                place="case (2) of the proof, second sentence",
                title="Column $r$ should be column $r+1$",
                printed="Column $r$ of $M_{i}$ is said to be a permutation, but the entries "
                "$m_{s,r}^{(i)}$ are in column $r+1$.",
                repair="Write $r+1$.",
                repaired=ProofStep(
                    "column-number-repaired",
                    "case (2)",
                    "Column $r+1$ of $M_{i}$ is a permutation.",
                    run=partial(steps.columns, shift=1),
                    within=_SMALL,
                ),
                show=Show(),
            ),
        ),
    ),
    readings=(
        ReadingNote(
            key="pair-in-a-factor",
            place="second paragraph of the proof, where $F_{r}$ is chosen",
            printed="The text has ${r,q+1} ⊆ F_{r}$, but the pair is a member of $F_{r}$.",
            repair="Write $∈$.",
        ),
        ReadingNote(
            key="undefined-n-and-g",
            place="proof, just before the display of $C_{i,j}$",
            printed="$C_{i,j}$ is called a subgraph of $K_{n×g}$, but this lemma defines neither $n$ "
            "nor $g$.",
            repair="Write $K_{(q+1)×q}$.",
            since=3,
        ),
        ReadingNote(
            key="factors-of-complete-graph",
            place="proof, first sentence of the paragraph before case (1)",
            printed="The $C_{i,j}$ are called one-factors of $K_{q+1}$.",
            repair="Write $K_{(q+1)×q}$.",
        ),
    ),
)
