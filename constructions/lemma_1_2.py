"""Lemma 1.2: an optimal (n, 3, 2) code. The paper cites it without a construction."""

from collections.abc import Iterator

import numpy as np

from .batches import Batch, single
from .notation import edges, interval, union, wrap


def generate(n: int, g: int) -> Iterator[Batch]:
    """A circulant graph on the parts, of degree min(g, n-1), with a different label at each end."""
    degree = min(g, n - 1)
    x, d = interval(1, n)[None, None], interval(1, degree // 2)[None, :, None]
    code = edges(g, x, 2 * d - 1, wrap(x + d, 1, n), 2 * d)
    if degree % 2:
        # The longest difference is unused so far. For odd n this matching leaves part n out.
        x, last = interval(1, n // 2)[None], np.array(degree)
        code = union(code, edges(g, x, last, x + n // 2, last))
    yield single("C", code)
