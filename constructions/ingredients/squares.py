"""A Latin square is an array over [n]."""

from math import isqrt

import numpy as np

from ..batches import Array
from ..notation import interval, wrap


def latin_square(n: int, chosen: Array | None = None) -> Array:
    """Return the chosen one or, by default, the cyclic one."""
    return wrap(interval(1, n)[:, None] + interval(0, n - 1), 1, n) if chosen is None else chosen


def squares_of(array: Array) -> Array:
    """Return the squares of an OA(2, k, n) over 0 to n-1, whose first two columns name the cell."""
    n = isqrt(len(array))
    squares = np.zeros((array.shape[1] - 2, n, n), np.int64)
    squares[:, array[:, 0], array[:, 1]] = array[:, 2:].T + 1
    return squares
