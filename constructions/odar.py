"""Theorems 3.1 and 3.2: ODAR(n, g), for even and for odd n <= g. The two proofs share their formulas."""

from collections.abc import Iterator
from math import comb

from . import strategy_b
from .batches import Array, Batch, family
from .ingredients.factorizations import one_factorization
from .notation import Sets, interval, labels, wrap


def even_parts(
    n: int, g: int, *, parts: Array | None = None, symbols: Array | None = None
) -> Iterator[Batch]:
    """Theorem 3.1. `parts` and `symbols` are any (near) one-factorizations of K_n and K_g."""
    yield from _equal_labels(n, g, interval(1, n - 1), parts)
    yield from _different_labels("B_{%d,%d}^{1}", n, g, interval(1, n // 2), symbols)
    yield from _different_labels("B_{%d,%d}^{2}", n, g, interval(n // 2 + 1, n), symbols)


def odd_parts(n: int, g: int, *, parts: Array | None = None, symbols: Array | None = None) -> Iterator[Batch]:
    """Theorem 3.2, with the same free choices."""
    yield from _equal_labels(n, g, interval(1, n), parts)
    yield from _different_labels("B_{%d,%d}^{1}", n, g, interval(1, (n - 1) // 2), symbols)
    yield from _different_labels("B_{%d,%d}^{2}", n, g, interval((n + 1) // 2, n - 1), symbols)


def _equal_labels(n: int, g: int, r: Array, parts: Array | None) -> Iterator[Batch]:
    F = Sets(g, one_factorization(n, parts))

    def A(i: Array) -> Array:
        return F(r, wrap(i + r, 1, g), wrap(i + r, 1, g))

    return family("A_{%d}", comb(n, 2), A, interval(1, g))


def _different_labels(name: str, n: int, g: int, r: Array, symbols: Array | None) -> Iterator[Batch]:
    delta = g % 2
    a, b = labels(one_factorization(g, symbols))
    D = strategy_b.graphs(n, g, r.tolist())

    def B(i: Array, j: Array) -> Array:
        w = wrap(j + r, 1, (g - delta) // 2)
        return D(a[i, w], b[i, w])

    return family(name, comb(n, 2), B, interval(1, g - 1 + delta), interval(1, (g - delta) // 2))
