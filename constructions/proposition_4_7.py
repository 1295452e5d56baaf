"""Proposition 4.7: OF(n, g) for even g and odd n >= max(2g-1, g+3)."""

from collections.abc import Iterator
from functools import partial

from .batches import Array, Batch, family
from .ingredients.factorizations import one_factorization, with_first_factor
from .notation import Sets, centred_factors, differences, edges, interval, labels, union, wrap


def generate(n: int, g: int, *, symbols: Array | None = None) -> Iterator[Batch]:
    """`symbols` is any one-factorization of K_g; it is renamed so that G_1 = {{a, a+1} : a odd}."""
    half, size = (n - 1) // 2, n * g // 2
    every, w = interval(1, g), interval(1, g // 2)
    F, D = Sets(g, centred_factors(n)), Sets(g, differences(n))
    G = one_factorization(g, symbols)
    # G_1 may list its pairs in any order, so it takes that of its pairs' smaller symbols.
    a, b = labels(with_first_factor(G, every.reshape(-1, 2)[G[0, :, 0].argsort().argsort()]))
    odd = every[::2]

    def A(i: Array) -> Array:
        joining = edges(g, wrap(i + odd - 1, 1, n), odd, wrap(i + odd, 1, n), odd + 1)
        return union(F(wrap(i + every - 1, 1, n), every, every), joining)

    def B(low: int, high: int, i: Array, j: Array) -> Array:
        return D(wrap(j + w, low, high), a[i, w], b[i, w])

    yield from family("A_{%d}", size, A, interval(1, n))
    # B_{1,j} avoids D_1, whose edges with the labels of G_1 went into the A_i.
    for i, first in (([1], 2), (range(2, g), 1)):
        for low, high in ((first, half), (half + 1, n - 1)):
            yield from family("B_{%d,%d}", size, partial(B, low, high), i, interval(low, high))
