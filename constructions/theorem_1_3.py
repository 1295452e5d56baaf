"""Theorem 1.3 builds an optimal decomposition at distance 2.

    H_k = ⋃_{i<j} F_{i,j}^k,  F_{i,j}^k = {{(i, m), (j, m+k)} : m in [g]}     k in [g]

>>> from onefactor.constructions.batches import show
>>> show(3, generate(2, 3), "H_{1}")
H_{1}: 1_1 2_2, 1_2 2_3, 1_3 2_1
"""

from collections.abc import Iterator

from .batches import Array, Batch, family
from .notation import each, edges, interval, wrap


def generate(n: int, g: int) -> Iterator[Batch]:
    x, m = interval(1, n), interval(1, g)
    i, j = (index + 1 for index in (each(x) < x).nonzero())

    def H(k: Array) -> Array:
        return edges(g, i, each(m), j, each(wrap(m + k, 1, g)))

    yield from family("H_{%d}", len(i) * g, H, interval(1, g))
