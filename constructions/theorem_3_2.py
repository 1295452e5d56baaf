"""Theorem 3.2 builds an ODAR(n, g) for odd n <= g.

In the notation of Theorem 3.1, and for the same i and j:

    A_i       = ⋃_{r in [n]} F_r(i+r, i+r)
    B_{i,j}^1 = ⋃_{r in [(n-1)/2]} D_r(a_{i,j+r}, b_{i,j+r})
    B_{i,j}^2 = ⋃_{r in [(n+1)/2, n-1]} D_r(a_{i,j+r}, b_{i,j+r})

>>> from onefactor.constructions.batches import show
>>> show(3, generate(3, 3), "A_{1}", "B_{1,1}^{2}")
A_{1}: 2_2 3_2, 1_3 3_3, 1_1 2_1
B_{1,1}^{2}: 1_2 3_3, 2_2 1_3, 3_2 2_3
"""

from collections.abc import Iterator

from .batches import Array, Batch
from .notation import interval
from .theorem_3_1 import different_labels, equal_labels


def generate(n: int, g: int, *, parts: Array | None = None, symbols: Array | None = None) -> Iterator[Batch]:
    """`parts` and `symbols` are any (near) one-factorizations of K_n and K_g."""
    yield from equal_labels(n, g, interval(1, n), parts)
    yield from different_labels("B_{%d,%d}^{1}", n, g, interval(1, (n - 1) // 2), symbols)
    yield from different_labels("B_{%d,%d}^{2}", n, g, interval((n + 1) // 2, n - 1), symbols)
