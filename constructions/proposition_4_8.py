"""Proposition 4.8: OF(2n, g) for odd g >= 3 and odd n >= g."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from .batches import Array, Batch, family
from .ingredients.factorizations import by_isolated_vertex, one_factorization
from .notation import Sets, crossing_factors, differences, interval, labels, pairs, twice, union, wrap


def generate(N: int, g: int, *, parts: Array | None = None, symbols: Array | None = None) -> Iterator[Batch]:
    """From any near one-factorizations of K_n and of K_g."""
    n = N // 2
    r, every, w = interval(1, n), interval(1, g), interval(1, (g - 1) // 2)
    a, b = labels(by_isolated_vertex(one_factorization(g, symbols)))
    F = by_isolated_vertex(one_factorization(n, parts))
    H = Sets(g, np.concatenate([twice(F, n), pairs(r, r + n)[:, None]], axis=1))
    I = Sets(g, crossing_factors(n))
    D = Sets(g, twice(differences(n), n))  # D'_r

    def A(i: Array) -> Array:
        return H(wrap(i + every, 1, n), every, every)

    def B(i: Array, j: Array) -> Array:
        return I(wrap(j + every, 1, n), every, wrap(every + i, 1, g))

    def C(low: int, high: int, i: Array, j: Array) -> Array:
        return union(D(wrap(j + w, low, high), a[i, w], b[i, w]), I(j, i, i))

    yield from family("A_{%d}", n * g, A, r)
    yield from family("B_{%d,%d}", n * g, B, interval(1, g - 1), r)
    for low, high in ((1, (n - 1) // 2), ((n + 1) // 2, n - 1)):
        yield from family("C_{%d,%d}", n * g, partial(C, low, high), every, interval(low, high))
