"""Theorem 1.4 builds an optimal decomposition at distance 4."""

from collections.abc import Iterator
from functools import partial
from itertools import product

from onefactor.checkers.arithmetic.terms import Formula, Value, all_of, even, half, odd
from onefactor.core.limits import Bounds
from onefactor.evidence.built import COUNTED
from onefactor.evidence.formulas import as_formulas
from onefactor.evidence.lean import in_lean
from onefactor.evidence.steps import ProofStep, given
from onefactor.evidence.steps.cases import PARITIES_OF_N
from onefactor.evidence.steps.scene import Instance, Observation, factorizes, typeset
from onefactor.evidence.steps.sets import edge, factors, span, wrap
from onefactor.model.claims import Claim, Item
from onefactor.model.counting import Census, FamilyCount, Shape
from onefactor.model.findings import KnownFinding, Show
from onefactor.model.recipes import PARTS, Generator, Recipe

_SMALL = Bounds(7, 3)


def hypothesis(n: Value, g: Value) -> Value:
    return all_of(n >= 2, g >= 1)


def _census(case: str, parity: Formula, factors: Formula) -> Census:
    """K_n has `factors(n)` factors, and the proof asks for g^2 times as many codes."""
    return Census(
        lambda n, g: all_of(hypothesis(n, g), parity(n)),
        Shape(None, lambda n: half(n), lambda n, g: factors(n) * g * g),
        (FamilyCount("G_{(%d,%d)}^{%d}", lambda n, g: g * g * (n - 1 + n % 2), lambda n: half(n - n % 2)),),
        case,
    )


def displayed_factorization(s: Instance) -> Iterator[Observation]:
    """The last of the 2n vertices is infinity. Deleting it leaves a near one-factorization."""
    n, m = s.n, 2 * s.n - 1
    near = [[(wrap(j + i, 1, m), wrap(j - i, 1, m)) for i in span(1, n - 1)] for j in span(1, m)]
    whole = factors("F", ([(2 * n, j), *F] for j, F in enumerate(near, 1)))
    yield factorizes(2 * n, whole.values()).under("$K_{2n}$")
    yield factorizes(m, factors("F", near).values()).under("$K_{2n-1}$")


def distance_four_sets(s: Instance, ascending: bool) -> Iterator[Observation]:
    """Check G_{(i,j)}^k, with {x, y} ranging over both orders or only over x < y."""
    for (k, F), i, j in product(enumerate(s.chosen["parts"], 1), span(1, s.g), span(1, s.g)):
        name = f"G_{{({i},{j})}}^{{{k}}}"
        G = {edge(x, i, y, j) for pair in F for x, y in (pair, pair[::-1]) if x < y or not ascending}
        read, meant = (", ".join(typeset((*u, *v)) for u, v in sorted(each)) for each in (G, s.classes[name]))
        text = (
            f"Let {given.factor('F', k, F)}. With both orders of each pair, ${name}$ has the edges {read}: "
            f"it is not a code of distance 4. With $x < y$ it has only {meant}."
        )
        yield Observation(s.classes[name] == G, text).under(PARITIES_OF_N[s.n % 2])


CLAIM = Claim(
    origin=Item("Theorem", "1.4"),
    statement="$K_{n×g}$ has an optimal decomposition at distance 4.",
    needs="$n ≥ 2$",
    hypothesis=hypothesis,
    rests_on=("lemma-1.1",),
    proofs=(
        *as_formulas(
            "theorem_1_4",
            hypothesis,
            {"even": ("even n", lambda n: even(n)), "odd": ("odd n", lambda n: odd(n))},
            compared=_SMALL,
        ),
        in_lean("theorem_1_4"),
    ),
    main=COUNTED,
    recipe=Recipe(
        generators=(Generator("theorem_1_4:generate"),),
        distance=4,
        ingredients=(PARTS,),
        censuses=(_census("even-n", even, lambda n: n - 1), _census("odd-n", odd, lambda n: n)),
    ),
    checks=(
        ProofStep(
            "displayed-factorization",
            "Section 1",
            "The displayed $F_{j}$ form a one-factorization, and without $∞$ a near one-factorization.",
            run=displayed_factorization,
            within=Bounds(12, 2),
            cases=("$K_{2n}$", "$K_{2n-1}$"),
        ),
        ProofStep(
            "order-of-pair",
            "definition of $G_{(i,j)}^{k}$",
            "The set as printed is the class that the proof needs.",
            run=partial(distance_four_sets, ascending=False),
            cases=PARITIES_OF_N,
            within=_SMALL,
            known=KnownFinding(
                key="order-of-pair",
                grade="notation",
                place="proof, the definition of $G_{(i,j)}^{k}$",
                title="The set needs $x < y$",
                printed="$G_{(i,j)}^{k}$ takes the edge from $(x,i)$ to $(y,j)$ for each unordered pair "
                "in $F_{k}$. The convention that orders such pairs comes only in Section 2.",
                repair="Add $x < y$.",
                repaired=ProofStep(
                    "order-of-pair-repaired",
                    "definition of $G_{(i,j)}^{k}$",
                    "With $x < y$ added, the set is the class that the proof needs.",
                    run=partial(distance_four_sets, ascending=True),
                    cases=PARITIES_OF_N,
                    within=_SMALL,
                ),
                show=Show("G", "--distance 4 --ingredients"),
            ),
        ),
    ),
)
