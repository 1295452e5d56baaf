"""Theorem 1.4: an optimal decomposition at distance 4."""

from collections.abc import Iterator

from .batches import Array, Batch, family
from .ingredients.factorizations import one_factorization
from .notation import Sets, interval


def generate(n: int, g: int, *, parts: Array | None = None) -> Iterator[Batch]:
    """`parts` is any one-factorization, or near one-factorization, of K_n."""
    factors = one_factorization(n, parts)
    F = Sets(g, factors)
    ranges = interval(1, g), interval(1, g), interval(1, len(factors))
    yield from family("G_{(%d,%d)}^{%d}", n // 2, lambda i, j, k: F(k, i, j), *ranges)
