"""Theorem 1.3: an optimal decomposition at distance 2."""

from collections.abc import Iterator

import numpy as np

from .batches import Array, Batch, family
from .notation import interval, pack, unpack, wrap


def generate(n: int, g: int) -> Iterator[Batch]:
    i, j = np.triu_indices(n, 1)  # counted from 0
    supports = pack(i * g, j * g)
    m = interval(1, g)

    def H(k: Array) -> Array:
        """The union over i < j of F_{i,j}^k = {{(i, m), (j, m+k)} : m in [g]}."""
        return unpack(pack(m - 1, wrap(m + k, 1, g) - 1)[..., None] + supports)

    yield from family("H_{%d}", len(supports) * g, H, interval(1, g))
