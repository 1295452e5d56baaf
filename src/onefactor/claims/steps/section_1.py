"""The steps of Theorems 1.3 and 1.4, and the one-factorization that the introduction displays."""

from collections.abc import Iterator
from itertools import combinations, product

from onefactor.claims.steps.notation import edge, factors, span, wrap
from onefactor.claims.steps.scene import Observation, Scene, factorizes, typeset


def bipartite_factors(s: Scene) -> Iterator[Observation]:
    for (i, j), k in product(combinations(span(1, s.n), 2), span(1, s.g)):
        F = {edge(i, m, j, wrap(m + k, 1, s.g)) for m in span(1, s.g)}
        covered = {vertex for member in F for vertex in member}
        yield Observation(len(covered) == 2 * s.g, f"$F_{{{i},{j}}}^{{{k}}}$ is not a one-factor.")
        yield Observation(s.classes[f"H_{{{k}}}"] >= F, f"$F_{{{i},{j}}}^{{{k}}}$ is not in $H_{{{k}}}$.")


def displayed_factorization(s: Scene) -> Iterator[Observation]:
    """On 2n vertices, with the last for infinity; deleting it leaves a near one-factorization."""
    n, m = s.n, 2 * s.n - 1
    near = [[(wrap(j + i, 1, m), wrap(j - i, 1, m)) for i in span(1, n - 1)] for j in span(1, m)]
    yield factorizes(2 * n, factors("F", ([(2 * n, j), *F] for j, F in enumerate(near, 1))).values())
    yield factorizes(m, factors("F", near).values())


def distance_four_sets(s: Scene, ascending: bool) -> Iterator[Observation]:
    """G_{(i,j)}^k, read with {x, y} ranging over both orders or over x < y only."""
    for (k, F), i, j in product(enumerate(s.chosen["parts"], 1), span(1, s.g), span(1, s.g)):
        name = f"G_{{({i},{j})}}^{{{k}}}"
        G = {edge(x, i, y, j) for pair in F for x, y in (pair, pair[::-1]) if x < y or not ascending}
        listed = ", ".join(typeset((*u, *v)) for u, v in sorted(G))
        text = f"With both orders of each pair, ${name}$ has the edges {listed}: it is no code of distance 4."
        yield Observation(s.classes[name] == G, text)
