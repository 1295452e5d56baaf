"""Theorem 4.2 cites orthogonal arrays that come from MDS codes."""

import numpy as np

from .batches import Array
from .ingredients.fields import field


def generate(t: int, n: int, q: int) -> Array:
    """Build an OA(t, n, q) over [q] from all combinations of t rows in which any t columns are independent.

    >>> generate(2, 3, 2).tolist()
    [[1, 1, 1], [1, 2, 2], [2, 2, 1], [2, 1, 2]]
    """
    gf = field(q)
    matrix = _reed_solomon(t, q) if n <= q + 1 else _hyperoval(q) if t == 3 else _dual_hyperoval(q)
    array = np.zeros((1, n), np.int16)
    for row in matrix[:, :n]:
        array = gf.add[array[:, None], gf.multiply[:, row]].reshape(-1, n)
    return array + 1


def _reed_solomon(t: int, q: int) -> Array:
    """Return the columns (1, x, ..., x^(t-1)) for each x, and (0, ..., 0, 1)."""
    matrix = np.zeros((t, q + 1), np.int64)
    matrix[0, :q] = matrix[-1, q] = 1
    for power in range(1, t):
        matrix[power, :q] = field(q).multiply[matrix[power - 1, :q], np.arange(q)]
    return matrix


def _hyperoval(q: int) -> Array:
    """Return a conic together with its nucleus, which it has only for even q."""
    return np.hstack([_reed_solomon(3, q), [[0], [1], [0]]])


def _dual_hyperoval(q: int) -> Array:
    """The hyperoval is the three unit vectors and A; in characteristic 2 its dual is (I | A^T)."""
    return np.hstack([np.eye(q - 1, dtype=np.int64), _reed_solomon(3, q)[:, 1:q].T])
