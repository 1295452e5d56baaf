"""Lemma 4.4: OF(q+1, q) for an odd prime power q."""

from collections.abc import Iterator

import numpy as np

from . import theorem_4_2
from .batches import Array, Batch, family
from .ingredients.factorizations import by_partner_of_last, one_factorization
from .ingredients.squares import latin_square
from .notation import LabelledSets, edges, interval, union, wrap


def generate(
    n: int, q: int, *, array: Array | None = None, square: Array | None = None, parts: Array | None = None
) -> Iterator[Batch]:
    """From any OA(2, q+1, q), Latin square of order q and one-factorization of K_{q+1}."""
    M = theorem_4_2.generate(2, n, q) if array is None else array
    # With the rows in the order of the first column, m_{s,x}^{(i)} is in row (i-1)q + s and column x of m.
    m = M[np.argsort(M[:, 0], kind="stable"), 1:]
    L = latin_square(q, square)
    factors = by_partner_of_last(one_factorization(n, parts))
    F = LabelledSets(q, factors[factors[..., 1] != n].reshape(q, -1, 2), m)
    r = interval(1, q)

    def C(i: Array, j: Array) -> Array:
        row = (i - 1) * q + wrap(j + r - 1, 1, q)
        return union(F(r, row), edges(q, r, m[row - 1, r - 1], np.array(n), L[r - 1, i - 1]))

    yield from family("C_{%d,%d}", n * q // 2, C, r, r)
