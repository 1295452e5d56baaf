"""Proposition 4.7 builds an OF(n, g) for even g and odd n >= max(2g-1, g+3).

With F_r = {{r+i, r-i} : i in [(n-1)/2]}, and G_1 = {{a, a+1} : a odd} among the factors of K_g:

    A_i     = ⋃_{a in [g]} F_{i+a-1}(a, a) ∪ {{(i+a-1, a), (i+a, a+1)} : a odd}     i in [n]
    B_{i,j} = ⋃_{w in [g/2]} D_{j+w}(a_{i,w}, b_{i,w})     i in [g-1], j in [n-1], (i, j) not (1, 1)

j+w lies in the same range as j: [(n-1)/2] or [(n+1)/2, n-1], and the first starts at 2 if i = 1.

>>> from onefactor.constructions.batches import show
>>> show(2, generate(5, 2), "A_{1}", "B_{1,3}")
A_{1}: 2_1 5_1, 3_1 4_1, 3_2 1_2, 4_2 5_2, 1_1 2_2
B_{1,3}: 1_1 5_2, 2_1 1_2, 3_1 2_2, 4_1 3_2, 5_1 4_2
"""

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
    for low, high in ((2, half), (half + 1, n - 1)):
        yield from family("B_{%d,%d}", size, partial(B, low, high), [1], interval(low, high))
    for low, high in ((1, half), (half + 1, n - 1)):
        yield from family("B_{%d,%d}", size, partial(B, low, high), interval(2, g - 1), interval(low, high))
