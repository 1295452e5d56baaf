"""Proposition 4.10: OF(2n, g) for odd g and even n >= 2g."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from .batches import Array, Batch, family
from .ingredients.factorizations import by_isolated_vertex, one_factorization
from .notation import Sets, differences, interval, labels, twice, union, wrap
from .proposition_4_9 import crossing, step_one, step_three


def generate(N: int, g: int, *, parts: Array | None = None, symbols: Array | None = None) -> Iterator[Batch]:
    """Proposition 4.10, from any one-factorization of K_n and near one-factorization of K_g."""
    n = N // 2
    w = interval(1, (g - 1) // 2)
    a, b = labels(by_isolated_vertex(one_factorization(g, symbols)))
    D, I = Sets(g, twice(differences(n), n)), Sets(g, crossing(n))

    def B(low: int, high: int, i: Array, j: Array) -> Array:
        return union(D(wrap(j + w, low, high), a[i, w], b[i, w]), I(j, i, i))

    last = crossing(n)[[n // 2 - 1, n - 1]]  # H_n = I_{n/2} and H_{n+1} = I_n
    yield from step_one(n, g, np.concatenate([twice(one_factorization(n, parts), n), last]))
    for low, high in ((1, n // 2 - 1), (n // 2 + 1, n - 1)):
        yield from family("B_{%d,%d}", n * g, partial(B, low, high), interval(1, g), interval(low, high))
    yield from step_three(n, g)
