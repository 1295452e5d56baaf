"""Theorem 3.2: ODAR(n, g) for odd n <= g."""

from collections.abc import Iterator

from .batches import Array, Batch
from .notation import interval
from .theorem_3_1 import different_labels, equal_labels


def generate(n: int, g: int, *, parts: Array | None = None, symbols: Array | None = None) -> Iterator[Batch]:
    """Theorem 3.2, with the same free choices."""
    yield from equal_labels(n, g, interval(1, n), parts)
    yield from different_labels("B_{%d,%d}^{1}", n, g, interval(1, (n - 1) // 2), symbols)
    yield from different_labels("B_{%d,%d}^{2}", n, g, interval((n + 1) // 2, n - 1), symbols)
