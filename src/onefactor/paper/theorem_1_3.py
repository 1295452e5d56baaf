"""Theorem 1.3 builds an optimal decomposition at distance 2."""

from collections.abc import Iterator
from itertools import combinations, product

from onefactor.checkers.arithmetic.terms import Value, all_of, half, pairs_of
from onefactor.core.limits import Bounds
from onefactor.evidence.built import COUNTED
from onefactor.evidence.formulas import as_formulas
from onefactor.evidence.lean import in_lean
from onefactor.evidence.steps import ProofStep
from onefactor.evidence.steps.scene import Instance, Observation
from onefactor.evidence.steps.sets import edge, span, wrap
from onefactor.model.claims import Claim, Item
from onefactor.model.counting import Census, FamilyCount, Shape
from onefactor.model.findings import ReadingNote
from onefactor.model.recipes import Generator, Recipe


def hypothesis(n: Value, g: Value) -> Value:
    return all_of(n >= 2, g >= 1)


def bipartite_factors(s: Instance) -> Iterator[Observation]:
    for (i, j), k in product(combinations(span(1, s.n), 2), span(1, s.g)):
        F = {edge(i, m, j, wrap(m + k, 1, s.g)) for m in span(1, s.g)}
        covered = {vertex for member in F for vertex in member}
        yield Observation(len(covered) == 2 * s.g, f"$F_{{{i},{j}}}^{{{k}}}$ is not a one-factor.")
        yield Observation(s.classes[f"H_{{{k}}}"] >= F, f"$F_{{{i},{j}}}^{{{k}}}$ is not in $H_{{{k}}}$.")


CLAIM = Claim(
    origin=Item("Theorem", "1.3"),
    statement="$K_{n×g}$ has an optimal decomposition at distance 2.",
    needs="$n ≥ 2$",
    hypothesis=hypothesis,
    rests_on=("lemma-1.1",),
    proofs=(
        *as_formulas("theorem_1_3", hypothesis, compared=Bounds(6, 4)),
        in_lean("theorem_1_3"),
    ),
    main=COUNTED,
    recipe=Recipe(
        generators=(Generator("theorem_1_3:generate"),),
        distance=2,
        censuses=(
            Census(
                hypothesis,
                Shape(None, lambda n, g: half(g * n * (n - 1)), lambda g: g),
                (FamilyCount("H_{%d}", lambda g: g, lambda n, g: pairs_of(n) * g),),
            ),
        ),
    ),
    checks=(
        ProofStep(
            "bipartite-factors",
            "proof",
            "Each $F_{i,j}^{k}$ is a one-factor between two parts, and lies in $H_{k}$.",
            run=bipartite_factors,
            within=Bounds(6, 4),
        ),
    ),
    readings=(
        ReadingNote(
            key="partition-needs-constraint",
            place="Section 1, last sentence of the second paragraph",
            printed="Every one-factorization of $K_{n×g}$ is called a partition into optimal codes of "
            "distance three. That is true only if each of its one-factors meets the "
            "constraint of the sentence before.",
            repair="Add that each one-factor must meet the constraint.",
            in_prose=True,
            since=3,
        ),
        ReadingNote(
            key="one-factor-spanning",
            place="Section 1, fourth paragraph, the definition of a one-factor",
            printed="A one-factor is defined as any 1-regular subgraph.",
            repair="Add that it is spanning.",
            in_prose=True,
        ),
        ReadingNote(
            key="interval-of-one-number",
            place="Section 1, just before the first display",
            printed="The interval $[a,b]$ is defined only for $a < b$, but $[1] = [1,1]$ is used.",
            repair="Allow $a ≤ b$.",
            in_prose=True,
        ),
    ),
)
