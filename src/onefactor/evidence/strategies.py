"""Strategies A and B from every admissible choice, or from seeded draws of one."""

from collections.abc import Iterator
from itertools import permutations

import numpy as np

from onefactor.claims.strategy_choices import (
    disjoint_factors,
    factor_count,
    forbidden_pairs,
    index_sets,
    set_count,
)
from onefactor.constructions import theorem_2_3, theorem_2_5
from onefactor.constructions.batches import Array
from onefactor.constructions.ingredients import draws
from onefactor.constructions.ingredients.factorizations import one_factorization

DRAWS = 3


def all_of_a(n: int, g: int) -> Iterator[Array]:
    s = factor_count(n, g)
    # For odd n each part is isolated in one factor, and has no label there.
    one_part = np.array(list(permutations(range(1, g + 1), s - n % 2)))
    picks = np.indices([len(one_part)] * n).reshape(n, -1)
    for factors in map(np.array, disjoint_factors(n, s)):
        c = np.ones((picks.shape[1], s, n), np.int64)
        for z in range(n):
            c[:, (factors == z + 1).any(axis=(1, 2)), z] = one_part[picks[z]]
        yield theorem_2_3.graphs(g, factors, c)


def draws_of_a(n: int, g: int) -> Iterator[Array]:
    s, stream = factor_count(n, g), draws.Stream(("A", n, g))
    for _ in range(DRAWS):
        # Hill-climbing is slow for many parts; there the standard factorization is relabelled.
        factors = draws.one_factorization(n, stream) if n <= 16 else one_factorization(n)
        factors = np.array(stream.order(n))[factors[stream.order(len(factors))[:s]] - 1] + 1
        c = np.array([stream.order(g)[:s] for _ in range(n)]).T + 1
        yield theorem_2_3.graphs(g, factors, c[None])


def all_of_b(n: int, g: int) -> Iterator[Array]:
    t = set_count(n, g)
    symbols = np.array(list(permutations(range(1, g + 1), 2 * t))).reshape(-1, t, 2)
    a, b = np.moveaxis(symbols[(symbols[..., 0] < symbols[..., 1]).all(axis=1)], -1, 0)
    for indices in index_sets(n, t):
        yield theorem_2_5.graphs(n, g, indices)(a, b)


def draws_of_b(n: int, g: int) -> Iterator[Array]:
    t, stream = set_count(n, g), draws.Stream(("B", n, g))
    pairs = forbidden_pairs(n)
    for _ in range(DRAWS):
        indices = [stream.pick(pairs[place]) for place in stream.order(len(pairs))[:t]]
        a, b = np.sort(np.array(stream.order(g)[: 2 * t]).reshape(t, 2) + 1).T
        yield theorem_2_5.graphs(n, g, indices)(a[None], b[None])
