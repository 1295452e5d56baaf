"""Theorem 1.4 builds an optimal decomposition at distance 4.

    G_{(i,j)}^k = F_k(i, j)     i, j in [g], F_k a factor of K_n

>>> from onefactor.constructions.batches import show
>>> show(2, generate(4, 2), "G_{(1,2)}^{3}")
G_{(1,2)}^{3}: 3_1 4_2, 1_1 2_2
"""

from collections.abc import Iterator

from .batches import Array, Batch, family
from .ingredients.factorizations import one_factorization
from .notation import Sets, interval


def generate(n: int, g: int, *, parts: Array | None = None) -> Iterator[Batch]:
    """`parts` is any one-factorization, or near one-factorization, of K_n."""
    factors = one_factorization(n, parts)
    F = Sets(g, factors)
    ranges = interval(1, g), interval(1, g), interval(1, len(factors))

    def G(i: Array, j: Array, k: Array) -> Array:
        return F(k, i, j)

    yield from family("G_{(%d,%d)}^{%d}", n // 2, G, *ranges)
