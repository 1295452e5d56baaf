"""Proposition 4.8 builds an OF(2n, g) for odd g >= 3 and odd n >= g.

Vertex r is isolated in the factor F_r of K_n, and vertex i in the i-th factor of K_g. For r in [n]:

    H_r  = {{x, y}, {x+n, y+n} : {x, y} in F_r} ∪ {{r, r+n}}
    I_r  = {{x, x+r+n} : x in [n]}, with x+r+n in [n+1, 2n]
    D'_r = {(x, y), (x+n, y+n) : (x, y) in D_r}, for r < n

    A_i     = ⋃_{a in [g]} H_{i+a}(a, a)                                     i in [n]
    B_{i,j} = ⋃_{a in [g]} I_{j+a}(a, a+i)                                   i in [g-1], j in [n]
    C_{i,j} = ⋃_{w in [(g-1)/2]} D'_{j+w}(a_{i,w}, b_{i,w}) ∪ I_j(i, i)     i in [g], j in [n-1]

In C_{i,j}, j+w lies in the same range as j: [(n-1)/2] or [(n+1)/2, n-1].

>>> from onefactor.constructions.batches import show
>>> show(3, generate(6, 3), "C_{1,2}")
C_{1,2}: 1_2 3_3, 2_2 1_3, 3_2 2_3, 4_2 6_3, 5_2 4_3, 6_2 5_3, 1_1 6_1, 2_1 4_1, 3_1 5_1
"""

from collections.abc import Iterator
from functools import partial

from .batches import Array, Batch, family
from .ingredients.factorizations import by_isolated_vertex, one_factorization
from .notation import Sets, crossing_factors, differences, each, interval, labels, pairs, twice, union, wrap


def generate(N: int, g: int, *, parts: Array | None = None, symbols: Array | None = None) -> Iterator[Batch]:
    """Build it from any near one-factorizations of K_n and of K_g."""
    n = N // 2
    r, every, w = interval(1, n), interval(1, g), interval(1, (g - 1) // 2)
    a, b = labels(by_isolated_vertex(one_factorization(g, symbols)))
    F = by_isolated_vertex(one_factorization(n, parts))
    H = Sets(g, union(twice(F, n), pairs(each(r), each(r) + n)))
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
