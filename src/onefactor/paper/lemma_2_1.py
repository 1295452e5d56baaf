"""Lemma 2.1 separates the three cases at distance 3."""

from collections.abc import Callable
from functools import partial
from itertools import combinations

from onefactor.checkers.arithmetic.terms import Value, all_of, any_of, between, choose, half, pairs_of
from onefactor.checkers.objects.reference import hamming, word
from onefactor.checkers.objects.verdict import Edge
from onefactor.core.limits import Bounds
from onefactor.evidence.computation import Computation
from onefactor.evidence.identity import Identity
from onefactor.evidence.implication import Implication
from onefactor.evidence.lean import in_lean
from onefactor.model.claims import Claim, Control, Item, variant
from onefactor.model.counting import impossible, one_factor_case
from onefactor.model.outcome import Outcome
from onefactor.model.recipes import cells
from onefactor.paper.left_out import narrower

_MOST = Bounds(6, 4)


def _edges(n: Value, g: Value) -> Value:
    return g * g * pairs_of(n)


def _compatible(one: Edge, other: Edge) -> bool:
    """Say whether two edges are disjoint and not parallel."""
    return not set(one) & set(other) and {x for x, _ in one} != {x for x, _ in other}


def distance_three(n: int, g: int, compatible: Callable[[Edge, Edge], bool] = _compatible) -> Outcome:
    labels = range(1, g + 1)
    edges = [((x, a), (y, b)) for x, y in combinations(range(1, n + 1), 2) for a in labels for b in labels]
    words = {edge: word(n, edge) for edge in edges}
    for one, other in combinations(edges, 2):
        if (hamming(words[one], words[other]) >= 3) != compatible(one, other):
            return Outcome("failed", f"The two descriptions differ on {one} and {other}.", {"n": n, "g": g})
    return Outcome("passed", cases=len(edges) * (len(edges) - 1) // 2)


def _left_out(bounds: Bounds) -> str:
    limits = narrower(_MOST, bounds)
    return limits and f"We compared the distances of edges and of their words only for {limits}."


NON_DIVISIBILITY = Implication(
    "non-divisibility",
    "third case",
    "No number $k$ of classes of size $(gn-1)/2$ uses all the edges. For $k ≤ g(n-1)$ they have too "
    "few edges, and for larger $k$ too many.",
    hypothesis=impossible,
    conclusion=lambda n, g, k: choose(
        k <= g * (n - 1), k * (g * n - 1) < g * g * n * (n - 1), k * (g * n - 1) > g * g * n * (n - 1)
    ),
    about="statement",
)

CLAIM = Claim(
    origin=Item("Lemma", "2.1"),
    statement="At distance 3 an optimal decomposition has $g^{2}$ classes if $n ≤ g$, and $g(n-1)$ if "
    "$n > g$ and $gn$ is even; otherwise there is none.",
    needs="$g ≥ 2$",
    hypothesis=lambda n, g: all_of(n >= 2, g >= 2),
    rests_on=("lemma-1.2",),
    proofs=(in_lean("lemma_2_1", "lemma_2_1_odar", "lemma_2_1_parallel"),),
    main=Computation(
        "distance-three",
        "Section 2",
        "Two edges are at distance 3 or more exactly when they are disjoint and not parallel; so a "
        "subgraph has distance 3 exactly when it is a matching without parallel edges.",
        method=distance_three,
        instances=lambda bounds: [
            cell for cell in cells(bounds.within(_MOST.max_n, _MOST.max_g)) if cell["g"] > 1
        ],
        about="statement",
    ),
    left_out=_left_out,
    controls=(
        Control(
            "distance-16",
            "distance",
            "Parallel edges are claimed to be at distance 3.",
            variant(
                "lemma-2.1",
                "distance-three",
                {"n": 3, "g": 2},
                method=partial(distance_three, compatible=lambda one, other: not set(one) & set(other)),
            ),
            since=1,
        ),
    ),
    checks=(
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
            "Dividing the number of edges by $(gn-1)/2$ gives $g(n-1)$, with the remainder $g(n-1)/2$.",
            hypothesis=impossible,
            left=lambda n, g: g * (n - 1) * half(g * n - 1) + half(g * (n - 1)),
            right=_edges,
            about="statement",
        ),
        NON_DIVISIBILITY,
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
