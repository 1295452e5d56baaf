"""The paper's notation, counted from 1 as it is there.

A formula computes many classes at once. A class's index is a column, the values that a union runs
over are a row, and the result has shape (classes, edges, 2).
"""

import numpy as np
from numpy.typing import ArrayLike

from .batches import Array

# Two int32 vertices are handled as one int64, so that one addition moves both ends of an edge.
_FIRST, _SECOND = np.eye(2, dtype=np.int32).view(np.int64).ravel()


def pack(u: ArrayLike, v: ArrayLike) -> Array:
    packed: Array = np.asarray(u, np.int64) * _FIRST + np.asarray(v, np.int64) * _SECOND
    return packed


def unpack(packed: Array) -> Array:
    """Everything after the first axis becomes the edges of one class."""
    return np.ascontiguousarray(packed).view(np.int32).reshape(len(packed), -1, 2)


def interval(low: int, high: int) -> Array:
    """[low, high]."""
    return np.arange(low, high + 1)


def wrap(value: Array, low: Array | int, high: Array | int) -> Array:
    """The value reduced modulo the length of [low, high] to lie in it.

    >>> wrap(interval(4, 7), 2, 4).tolist()
    [4, 2, 3, 4]
    """
    return (value - low) % (high - low + 1) + low


def pairs(x: ArrayLike, y: ArrayLike) -> Array:
    """The ordered pairs (x, y), along a new last axis."""
    return np.stack(np.broadcast_arrays(x, y), axis=-1)


def ascending(sets: Array) -> Array:
    """Unordered pairs count as ordered pairs in ascending order: the convention of Section 2."""
    return pairs(np.minimum(sets[..., 0], sets[..., 1]), np.maximum(sets[..., 0], sets[..., 1]))


def twice(sets: Array, n: int) -> Array:
    """Each set with (x+n, y+n) added for each of its pairs (x, y)."""
    return np.concatenate([sets, sets + n], axis=1)


def labels(factors: Array) -> tuple[Array, Array]:
    """Tables a[i, w] < b[i, w] of the w-th pair of the i-th factor, both indices counted from 1."""
    padded = np.pad(ascending(factors), ((1, 0), (1, 0), (0, 0)))
    return padded[..., 0], padded[..., 1]


def edges(g: int, x: Array, a: Array, y: Array, b: Array) -> Array:
    """The edges {(x, a), (y, b)}."""
    return unpack(pack((x - 1) * g + a - 1, (y - 1) * g + b - 1))


def union(*parts: Array) -> Array:
    return np.concatenate(parts, axis=1)


class Sets:
    """Equally large sets S_1, S_2, ... of ordered pairs of parts. S(r, a, b) is the union of S_r(a, b).

    >>> Sets(2, np.array([[[1, 2]], [[2, 3]]]))(np.array([[1, 2]]), 1, 2).tolist()
    [[[0, 3], [2, 5]]]
    """

    def __init__(self, g: int, sets: Array) -> None:
        self._packed = pack((sets[..., 0] - 1) * g, (sets[..., 1] - 1) * g)

    def __call__(self, r: Array, a: Array | int, b: Array | int) -> Array:
        shift = pack(a - 1, b - 1)
        terms = self._packed.take(np.broadcast_arrays(r - 1, shift)[0], axis=0)
        terms += shift[..., None]
        return unpack(terms)


class LabelledSets:
    """Sets S_r whose parts take their labels from the rows of a table m, as in Strategy A.

    S(r, row) is the union of {{(x, m[row, x]), (y, m[row, y])} : (x, y) in S_r}.
    """

    def __init__(self, g: int, sets: Array, table: Array) -> None:
        self._parts = table.shape[1]
        self._ends = (sets - 1).reshape(len(sets), -1)
        self._vertices = table.astype(np.int32) + (np.arange(self._parts, dtype=np.int32) * g - 1)

    def __call__(self, r: Array, row: Array) -> Array:
        cells = self._ends.take(r - 1, axis=0) + ((row - 1) * self._parts)[..., None]
        ends: Array = self._vertices.take(cells)
        return ends.reshape(len(cells), -1, 2)


def differences(n: int) -> Array:
    """{(x, x+i) : x in [n]} for i in [n-1]. This is D_i, except that i = n/2 gives D_{n/2} and D_n."""
    x = interval(1, n)
    return pairs(x, wrap(x + interval(1, n - 1)[:, None], 1, n))


def difference_set(n: int, i: int) -> Array:
    """D_i of Strategy B, with the two half sets of an even n."""
    if 2 * i == n:
        x, step = interval(1, n // 2), n // 2
    elif i == n:
        x, step = interval(n // 2 + 1, n), n // 2
    else:
        x, step = interval(1, n), i
    return pairs(x, wrap(x + step, 1, n))


def centred_factors(n: int) -> Array:
    """F_r = {(r+i, r-i) : i in [(n-1)/2]} for r in [n], n odd. Part r is isolated in F_r."""
    r, i = interval(1, n)[:, None], interval(1, (n - 1) // 2)
    return pairs(wrap(r + i, 1, n), wrap(r - i, 1, n))


def crossing_factors(n: int) -> Array:
    """{(x, x+r+n) : x in [n]} for r in [n], with the second part in [n+1, 2n]."""
    r, x = interval(1, n)[:, None], interval(1, n)
    return pairs(x, wrap(x + r + n, n + 1, 2 * n))
