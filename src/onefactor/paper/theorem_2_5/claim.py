"""Theorem 2.5 says that Strategy B works."""

from functools import partial

from onefactor.checkers.arithmetic.terms import Value, all_of, any_of, choose, even, half, odd
from onefactor.core.limits import Bounds
from onefactor.evidence.boundary import Boundary
from onefactor.evidence.built import COUNTED
from onefactor.evidence.implication import Implication
from onefactor.evidence.lean import in_lean
from onefactor.evidence.steps import ProofStep
from onefactor.evidence.steps.cases import PARITIES_OF_N
from onefactor.model.claims import Claim, Control, Item, variant
from onefactor.model.counting import LONG_CODE, SHORT_CODE, graph_census
from onefactor.model.findings import ReadingNote
from onefactor.model.recipes import Generator, Recipe
from onefactor.paper.theorem_2_3.choices import ar_graphs, checks
from onefactor.paper.theorem_2_5 import choices, steps
from onefactor.paper.theorem_2_5.choices import set_count

_SMALL = Bounds(10, 10)


def hypothesis(n: Value, g: Value) -> Value:
    return all_of(n >= 2, g >= 2, any_of(n <= g, all_of(odd(n), even(g))))


CLAIM = Claim(
    origin=Item("Theorem", "2.5"),
    statement="Strategy B gives an AR-graph.",
    needs="$n ≤ g$, or $n$ odd and $g$ even",
    hypothesis=hypothesis,
    rests_on=("lemma-1.2",),
    proofs=(in_lean("theorem_2_5", "theorem_2_5_choice"),),
    main=COUNTED,
    recipe=Recipe(
        generators=(Generator("theorem_2_5:generate"),),
        makes="code",
        censuses=(
            graph_census(hypothesis, "long", lambda n, g: n > g, LONG_CODE, lambda n, g: half(g) * n),
            graph_census(
                hypothesis, "even-n", lambda n, g: even(n), SHORT_CODE, lambda n: (half(n) - 1) * n + half(n)
            ),
            graph_census(
                hypothesis,
                "odd-n",
                lambda n, g: all_of(odd(n), n <= g),
                SHORT_CODE,
                lambda n: half(n - 1) * n,
            ),
        ),
    ),
    checks=(
        *checks(hypothesis, choices.few, choices.every, choices.drawn),
        Implication(
            "enough-sets",
            "property (B)",
            "$t$ is at most the number of forbidden pairs.",
            hypothesis=hypothesis,
            conclusion=lambda n, g: set_count(n, g) <= choose(even(n), half(n), half(n - 1)),
        ),
        Implication(
            "enough-symbols",
            "Strategy B",
            "A one-factor or near one-factor of $K_{g}$ has $t$ pairs.",
            hypothesis=hypothesis,
            conclusion=lambda n, g: 2 * set_count(n, g) <= g,
        ),
        Implication(
            "one-half-set",
            "proof",
            "For even $n$ every forbidden pair is used, so exactly one of $D_{n/2}$ and $D_{n}$ is used.",
            hypothesis=lambda n, g: all_of(hypothesis(n, g), even(n)),
            conclusion=lambda n, g: set_count(n, g) == half(n),
        ),
        ProofStep(
            "partition",
            "Strategy B",
            "The $D_{i}$ partition the ordered pairs.",
            run=steps.partition,
            cases=PARITIES_OF_N,
            within=_SMALL,
        ),
        ProofStep(
            "forbidden-pairs",
            "Strategy B",
            "The forbidden pairs, and their number, are as stated.",
            run=steps.forbidden_pairs,
            cases=PARITIES_OF_N,
            within=_SMALL,
        ),
        ProofStep(
            "set-sizes",
            "proof",
            "Each $D_{i}$ has the stated size, and no two of its pairs have the same first part or the "
            "same second part.",
            run=steps.set_sizes,
            cases=(*PARITIES_OF_N, "$i = n/2$", "$i = n$"),
            within=_SMALL,
        ),
        Boundary(
            "odd-g-below-n",
            "hypothesis",
            "The strategy fails for odd $g < n$, so that case must be excluded.",
            outside=({"n": 4, "g": 3}, {"n": 6, "g": 5}, {"n": 5, "g": 3}),
        ),
    ),
    controls=(
        Control(
            "strategy-13",
            "strategy",
            "Strategy B is run without property (B).",
            variant(
                "theorem-2.5",
                "all-choices",
                {"n": 5, "g": 4},
                method=partial(ar_graphs, choices.without_property_b),
            ),
            since=1,
        ),
    ),
    readings=(
        ReadingNote(
            key="difference-sets-odd-n",
            place="Section 2, Strategy B, first sentence",
            printed="The ordered pairs are split into $D_{1}$ to $D_{n}$, but $D_{n}$ is not defined "
            "for odd $n$.",
            repair="Say that there are $n-1$ sets for odd $n$.",
            in_prose=True,
        ),
        ReadingNote(
            key="strategy-b-excluded-cases",
            place="Section 2, Strategy B, the note after the definition of $t$",
            printed="The note on excluded cases omits $n > g$ with $n$ and $g$ both even, for which "
            "$t$ is not defined either.",
            repair="Exclude every even $n > g$.",
            in_prose=True,
        ),
    ),
)
