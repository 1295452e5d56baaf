"""Theorem 3.1 builds an ODAR(n, g) for even n <= g.

With δ = g mod 2, the factors {{a_{i,w}, b_{i,w}} : w in [(g-δ)/2]} of K_g, and j+r in [(g-δ)/2]:

    A_i       = ⋃_{r in [n-1]} F_r(i+r, i+r)                      i in [g]
    B_{i,j}^1 = ⋃_{r in [n/2]} D_r(a_{i,j+r}, b_{i,j+r})          i in [g-1+δ], j in [(g-δ)/2]
    B_{i,j}^2 = ⋃_{r in [n/2+1, n]} D_r(a_{i,j+r}, b_{i,j+r})     likewise

>>> from onefactor.constructions.batches import show
>>> show(4, generate(4, 4), "A_{1}", "B_{1,1}^{2}")
A_{1}: 1_2 4_2, 2_2 3_2, 2_3 4_3, 1_3 3_3, 3_4 4_4, 1_4 2_4
B_{1,1}^{2}: 1_2 4_3, 2_2 1_3, 3_2 2_3, 4_2 3_3, 3_1 1_4, 4_1 2_4
"""

from collections.abc import Iterator
from math import comb

from . import theorem_2_5
from .batches import Array, Batch, family
from .ingredients.factorizations import one_factorization
from .notation import Sets, interval, labels, wrap


def generate(n: int, g: int, *, parts: Array | None = None, symbols: Array | None = None) -> Iterator[Batch]:
    """`parts` and `symbols` are any (near) one-factorizations of K_n and K_g."""
    yield from equal_labels(n, g, interval(1, n - 1), parts)
    yield from different_labels("B_{%d,%d}^{1}", n, g, interval(1, n // 2), symbols)
    yield from different_labels("B_{%d,%d}^{2}", n, g, interval(n // 2 + 1, n), symbols)


def equal_labels(n: int, g: int, r: Array, parts: Array | None) -> Iterator[Batch]:
    F = Sets(g, one_factorization(n, parts))

    def A(i: Array) -> Array:
        return F(r, wrap(i + r, 1, g), wrap(i + r, 1, g))

    return family("A_{%d}", comb(n, 2), A, interval(1, g))


def different_labels(name: str, n: int, g: int, r: Array, symbols: Array | None) -> Iterator[Batch]:
    delta = g % 2
    a, b = labels(one_factorization(g, symbols))
    D = theorem_2_5.graphs(n, g, r.tolist())

    def B(i: Array, j: Array) -> Array:
        w = wrap(j + r, 1, (g - delta) // 2)
        return D(a[i, w], b[i, w])

    return family(name, comb(n, 2), B, interval(1, g - 1 + delta), interval(1, (g - delta) // 2))
