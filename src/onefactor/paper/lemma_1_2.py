"""Lemma 1.2 gives the size of an optimal (n, 3, 2) code."""

from math import comb

from onefactor.checkers.arithmetic.terms import Value, all_of, half, pairs_of
from onefactor.core.limits import Bounds
from onefactor.evidence.built import Built
from onefactor.evidence.computation import Computation
from onefactor.evidence.implication import Implication
from onefactor.evidence.lean import in_lean
from onefactor.model.claims import Claim, Item
from onefactor.model.evidence import Parameters
from onefactor.model.recipes import Generator, Recipe, cells
from onefactor.paper.lemma_1_1 import UP_TO_60_WORDS, exact_optimum


def hypothesis(n: Value, g: Value) -> Value:
    return all_of(n >= 2, g >= 2)


def _words(n: int, g: int) -> int:
    return comb(n, 2) * g * g


def _few_words(bounds: Bounds) -> list[Parameters]:
    small = [cell for cell in cells(bounds) if hypothesis(**cell) and _words(**cell) <= 60]
    return [{**cell, "w": 2, "distance": 3} for cell in small]


CLAIM = Claim(
    origin=Item("Lemma", "1.2", cited=True),
    statement="With $q = g+1$, $A_{q}(n,3,2)$ is $⌊gn/2⌋$ if $n > g$, and $n(n-1)/2$ if $n ≤ g$.",
    needs="$n ≥ 2$ and $g ≥ 2$",
    hypothesis=hypothesis,
    proofs=(in_lean("lemma_1_2", "lemma_1_2_min"),),
    main=Built(),
    recipe=Recipe(generators=(Generator("lemma_1_2:generate"),), makes="code"),
    left_out=lambda bounds: UP_TO_60_WORDS if _words(bounds.max_n, bounds.max_g) > 60 else "",
    checks=(
        Computation(
            "exact-optimum",
            "statement",
            "Where there are at most 60 words, z3 finds a code of this size and none larger.",
            method=exact_optimum,
            instances=_few_words,
            about="statement",
        ),
        Implication(
            "minimum-long",
            "case split",
            "For $n > g$ the minimum is $⌊gn/2⌋$.",
            hypothesis=lambda n, g: all_of(hypothesis(n, g), n > g),
            conclusion=lambda n, g: half(g * n) <= pairs_of(n),
            about="statement",
        ),
        Implication(
            "minimum-short",
            "case split",
            "For $n ≤ g$ the minimum is $n(n-1)/2$.",
            hypothesis=lambda n, g: all_of(hypothesis(n, g), n <= g),
            conclusion=lambda n, g: pairs_of(n) <= half(g * n),
            about="statement",
        ),
    ),
)
