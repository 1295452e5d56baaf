"""Lemma 2.1: the three cases at distance 3."""

from onefactor.checkers.arithmetic.terms import Value, all_of, any_of, between, choose, half, odd, pairs_of
from onefactor.claims.checks import Computation, Identity, Implication
from onefactor.claims.counting import one_factor_case
from onefactor.claims.model import Claim, cells


def impossible(n: Value, g: Value) -> Value:
    """The third case: n > g, and gn is odd."""
    return all_of(g >= 2, n > g, odd(n), odd(g))


def _edges(n: Value, g: Value) -> Value:
    return g * g * pairs_of(n)


CLAIM = Claim(
    id="lemma-2.1",
    statement="At distance 3 an optimal decomposition has $g^{2}$ classes if $n ≤ g$, and $g(n-1)$ if "
    "$n > g$ and $gn$ is even; otherwise there is none.",
    needs="$g ≥ 2$",
    hypothesis=lambda n, g: all_of(n >= 2, g >= 2),
    rests_on=("lemma-1.2",),
    checks=(
        Computation(
            "distance-three",
            "Section 2",
            "Two edges are at distance 3 or more exactly when they are disjoint and not parallel; so a "
            "subgraph has distance 3 exactly when it is a matching without parallel edges.",
            method="distance_three",
            instances=lambda bounds: [cell for cell in cells(bounds.within(6, 4)) if cell["g"] > 1],
            about="statement",
        ),
        Identity(
            "odar-classes",
            "first case",
            "$g^{2}$ classes of size $n(n-1)/2$ use all the edges.",
            hypothesis=lambda n, g: between(2, n, g),
            left=lambda n, g: g * g * pairs_of(n),
            right=lambda n, g: half(n * g * (n - 1) * g),
            about="statement",
        ),
        Identity(
            "of-classes",
            "second case",
            "$g(n-1)$ classes of size $gn/2$ use all the edges.",
            hypothesis=one_factor_case,
            left=lambda n, g: g * (n - 1) * half(g * n),
            right=_edges,
            about="statement",
        ),
        Identity(
            "odd-remainder",
            "third case",
            "Dividing the edges by $(gn-1)/2$ gives $g(n-1)$, and $g(n-1)/2$ over.",
            hypothesis=impossible,
            left=lambda n, g: g * (n - 1) * half(g * n - 1) + half(g * (n - 1)),
            right=_edges,
            about="statement",
        ),
        Implication(
            "non-divisibility",
            "third case",
            "No number $k$ of classes of size $(gn-1)/2$ uses all the edges: up to $g(n-1)$ they have too "
            "few, and beyond it too many.",
            hypothesis=impossible,
            conclusion=lambda n, g, k: choose(
                k <= g * (n - 1), k * (g * n - 1) < g * g * n * (n - 1), k * (g * n - 1) > g * g * n * (n - 1)
            ),
            about="statement",
        ),
        Implication(
            "cases",
            "statement",
            "One of the three cases always holds.",
            hypothesis=lambda n, g: all_of(n >= 2, g >= 2),
            conclusion=lambda n, g: any_of(n <= g, one_factor_case(n, g), impossible(n, g)),
            about="statement",
        ),
    ),
)
