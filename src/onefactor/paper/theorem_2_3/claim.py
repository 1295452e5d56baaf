"""Theorem 2.3 says that Strategy A works."""

from dataclasses import replace
from functools import partial

from onefactor.checkers.arithmetic.terms import Value, all_of, any_of, even, half, odd
from onefactor.evidence.boundary import Boundary
from onefactor.evidence.built import COUNTED
from onefactor.evidence.implication import Implication
from onefactor.evidence.lean import in_lean
from onefactor.model.claims import Claim, Control, Item, variant
from onefactor.model.counting import LONG_CODE, SHORT_CODE, graph_census
from onefactor.model.findings import ReadingNote
from onefactor.model.recipes import Generator, Recipe
from onefactor.paper.theorem_2_3 import choices
from onefactor.paper.theorem_2_3.choices import factor_count


def hypothesis(n: Value, g: Value) -> Value:
    return all_of(n >= 2, g >= 2, any_of(even(n), n <= g))


_ISOLATED_PART = ReadingNote(
    key="property-a-isolated-part",
    place="Section 2, Strategy A, property (A)",
    printed="$c_{r,z}$ is not defined where $z$ is isolated in $F_{r}$, so for odd $n$ the "
    "set has only $s-1$ members.",
    repair="Require that those $c_{r,z}$ that are defined be distinct.",
    in_prose=True,
    since=3,
)

CLAIM = Claim(
    origin=Item("Theorem", "2.3"),
    statement="Strategy A gives an AR-graph.",
    needs="$n$ even, or $n ≤ g$",
    hypothesis=hypothesis,
    rests_on=("lemma-1.2",),
    proofs=(in_lean("theorem_2_3", "theorem_2_3_choice"),),
    main=COUNTED,
    recipe=Recipe(
        generators=(Generator("theorem_2_3:generate"),),
        makes="code",
        censuses=(
            graph_census(hypothesis, "long", lambda n, g: n > g, LONG_CODE, lambda n, g: g * half(n)),
            graph_census(
                hypothesis,
                "even-n",
                lambda n, g: all_of(even(n), n <= g),
                SHORT_CODE,
                lambda n: (n - 1) * half(n),
            ),
            graph_census(hypothesis, "odd-n", lambda n, g: odd(n), SHORT_CODE, lambda n: n * half(n - 1)),
        ),
    ),
    checks=(
        *choices.checks(hypothesis, choices.few, choices.every, choices.drawn),
        Implication(
            "enough-factors",
            "Strategy A",
            "$K_{n}$ has $s$ disjoint one-factors or near one-factors.",
            hypothesis=hypothesis,
            conclusion=lambda n, g: factor_count(n, g) <= n - 1 + n % 2,
        ),
        Implication(
            "enough-symbols",
            "property (A)",
            "There are $s$ distinct symbols in $[g]$.",
            hypothesis=hypothesis,
            conclusion=lambda n, g: factor_count(n, g) <= g,
        ),
        Boundary(
            "odd-n-above-g",
            "hypothesis",
            "The strategy fails for odd $n > g$, so that case must be excluded.",
            outside=({"n": 3, "g": 2}, {"n": 5, "g": 4}, {"n": 5, "g": 3}),
        ),
    ),
    controls=(
        Control(
            "strategy-12",
            "strategy",
            "Strategy A is run without property (A).",
            variant(
                "theorem-2.3",
                "all-choices",
                {"n": 4, "g": 4},
                method=partial(choices.ar_graphs, choices.without_property_a),
            ),
            since=1,
        ),
    ),
    readings=(
        replace(_ISOLATED_PART, place="property (A)", in_prose=False, since=1, until=3),
        _ISOLATED_PART,
        # From plan 2 on, the report leaves this out: nothing refers to the labels, so the printed paper is
        # not affected. `onefactor manuscript` finds repeated labels in the source itself.
        ReadingNote(
            key="repeated-labels",
            place="LaTeX source",
            printed="The labels SA and SB are each given to both a theorem and an example.",
            repair="Rename one of each.",
            until=2,
        ),
    ),
)
