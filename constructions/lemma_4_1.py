"""Lemma 4.1 builds an OF(g+1, g) for even g.

With n = g+1, and w running over [(n-1)/2], where w+k lies too:

    C_{i,k}^1 = {{(j+w, a_{i,w+k}), (j-w, b_{i,w+k})} : j in [n], all w}     i in [n-2], k in [(n-1)/2]
    C_{i,k}^2 = {{(j+w, b_{i,w+k}), (j-w, a_{i,w+k})} : j in [n], all w}     likewise
    E_r = {{(r+j+w, j), (r+j-w, j)} : j in [g], all w} ∪ {{(r+w, w), (r-w, n-w)} : all w}     r in [n]

>>> from onefactor.constructions.batches import show
>>> show(2, generate(3, 2), "C_{1,1}^{2}", "E_{1}")
C_{1,1}^{2}: 2_2 3_1, 3_2 1_1, 1_2 2_1
E_{1}: 3_1 1_1, 1_2 2_2, 2_1 3_2
"""

from collections.abc import Iterator
from functools import partial

from .batches import Array, Batch, family
from .ingredients.factorizations import one_factorization, with_first_factor
from .notation import Sets, centred_factors, each, edges, interval, labels, pairs, union, wrap


def generate(n: int, g: int, *, symbols: Array | None = None) -> Iterator[Batch]:
    """`symbols` is any one-factorization of K_g; it is renamed so that G_1 = {{w, n-w}}."""
    half, size = (n - 1) // 2, n * g // 2
    w, every = interval(1, half), interval(1, g)
    a, b = labels(with_first_factor(one_factorization(g, symbols), pairs(w, n - w)))
    F = Sets(g, centred_factors(n))
    j = interval(1, n)
    plus, minus = wrap(j + each(w), 1, n), wrap(j - each(w), 1, n)

    def C(first: Array, second: Array, i: Array, k: Array) -> Array:
        place = wrap(w + k, 1, half)
        return edges(g, plus, each(first[i, place]), minus, each(second[i, place]))

    def E(r: Array) -> Array:
        joining = edges(g, wrap(r + w, 1, n), w, wrap(r - w, 1, n), n - w)
        return union(F(wrap(r + every, 1, n), every, every), joining)

    # C_{1,(n-1)/2}^1 is left out: the E_r use its edges.
    yield from family("C_{%d,%d}^{1}", size, partial(C, a, b), [1], interval(1, half - 1))
    yield from family("C_{%d,%d}^{1}", size, partial(C, a, b), interval(2, n - 2), w)
    yield from family("C_{%d,%d}^{2}", size, partial(C, b, a), interval(1, n - 2), w)
    yield from family("E_{%d}", size, E, interval(1, n))
