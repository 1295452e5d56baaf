"""Lemma 4.6: OF(uv, g) from OF(u, g) and OF(v, g). Part (x, alpha) is the part (x-1)v + alpha."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from .batches import Array, Batch, family, numbered
from .ingredients.squares import latin_square
from .notation import interval, pack, unpack


def generate(
    n: int,
    g: int,
    u: int,
    v: int,
    of_u: Iterator[Batch],
    of_v: Iterator[Batch],
    *,
    square: Array | None = None,
) -> Iterator[Batch]:
    """From any OF(u, g), OF(v, g) and Latin square of order v."""
    size = n * g // 2
    # The number of vertex (x, alpha, a) is that of (x, 1, a), plus (alpha-1)g.
    copies = (interval(1, u) - 1) * v * g
    rows = pack((interval(1, v) - 1) * g, (latin_square(v, square) - 1) * g)

    for i, A in numbered(of_v, size):
        yield Batch("C_{%d}", i, unpack(pack(A[..., 0], A[..., 1])[:, None] + pack(copies, copies)[:, None]))

    def E(B: Array, first: int, i: Array, s: Array) -> Array:
        """The union over the edges e of B_i of {{(x, j, a), (y, l_{s,j}, b)} : j in [v]}."""
        return unpack(B[i - first] + rows[s[:, 0] - 1, :, None])

    for i, B in numbered(of_u, u * g // 2):
        x, a = np.divmod(np.minimum(B[..., 0], B[..., 1]), g)  # counted from 0, and x < y
        y, b = np.divmod(np.maximum(B[..., 0], B[..., 1]), g)
        spread = pack(x * v * g + a, y * v * g + b)
        yield from family("E_{%d}^{%d}", size, partial(E, spread, i[0, 0]), i[:, 0], interval(1, v))
