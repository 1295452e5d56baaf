"""This is the paper's notation. As in the paper, everything is counted from 1.

A formula computes many classes at once. A class's index is a column, the values that a union runs
over are a row, and the result has shape (classes, edges, 2). A set of pairs has shape (pairs, 2), and
a list of such sets one axis more.
"""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from .batches import Array

Number = Array | int


def interval(low: int, high: int) -> Array:
    """Return the integers from low to high."""
    return np.arange(low, high + 1, dtype=np.int32)


def wrap(value: Array, low: int, high: int) -> Array:
    """Reduce the value modulo the length of [low, high], so that it lies in that interval.

    >>> wrap(interval(4, 7), 2, 4).tolist()
    [4, 2, 3, 4]
    """
    length = high - low + 1
    reduced: Array = value - (value - low) // length * length  # NumPy is far slower at remainders
    return reduced


def each(values: Array) -> Array:
    """Put these values along an axis before the last: one set for each, or the outer of two unions."""
    return values[..., None]


def entries(table: Array) -> Array:
    """Return a copy of the table that is indexed from 1."""
    padded = np.zeros([length + 1 for length in table.shape], np.int32)
    padded[(slice(1, None),) * table.ndim] = table
    return padded


def pairs(x: ArrayLike, y: ArrayLike) -> Array:
    """Return the ordered pairs (x, y), along a new last axis."""
    both = np.empty((*np.broadcast(x, y).shape, 2), np.int32)
    both[..., 0], both[..., 1] = x, y
    return both


def ascending(sets: Array) -> Array:
    """Write each unordered pair in ascending order, which is the convention of Section 2."""
    return pairs(np.minimum(sets[..., 0], sets[..., 1]), np.maximum(sets[..., 0], sets[..., 1]))


def union(*parts: Array) -> Array:
    """Join the lists of sets or of classes, each member with the corresponding member of the others."""
    return np.concatenate(parts, axis=-2)


def listed(*lists: Array) -> Array:
    """Put lists of sets one after the other."""
    return np.concatenate(lists)


def twice(sets: Array, n: int) -> Array:
    """Add the pair (x+n, y+n) to each set, for each of its pairs (x, y)."""
    return union(sets, sets + n)


def labels(factors: Array) -> tuple[Array, Array]:
    """Return the tables a and b, where a[i, w] < b[i, w] is pair w of factor i."""
    ordered = ascending(factors)
    return entries(ordered[..., 0]), entries(ordered[..., 1])


def differences(n: int) -> Array:
    """Return {(x, x+i) : x in [n]} for i in [n-1]. This is D_i, but i = n/2 gives both D_{n/2} and D_n."""
    i, x = each(interval(1, n - 1)), interval(1, n)
    return pairs(x, wrap(x + i, 1, n))


def difference_set(n: int, i: int) -> Array:
    """Return the set D_i of Strategy B. For even n, D_{n/2} and D_n are half as large as the others."""
    if 2 * i == n:
        x, step = interval(1, n // 2), n // 2
    elif i == n:
        x, step = interval(n // 2 + 1, n), n // 2
    else:
        x, step = interval(1, n), i
    return pairs(x, wrap(x + step, 1, n))


def centred_factors(n: int) -> Array:
    """Return F_r = {(r+i, r-i) : i in [(n-1)/2]} for r in [n], with n odd. Part r is isolated in F_r."""
    r, i = each(interval(1, n)), interval(1, (n - 1) // 2)
    return pairs(wrap(r + i, 1, n), wrap(r - i, 1, n))


def crossing_factors(n: int) -> Array:
    """Return {(x, x+r+n) : x in [n]} for r in [n], with the second part in [n+1, 2n]."""
    r, x = each(interval(1, n)), interval(1, n)
    return pairs(x, wrap(x + r + n, n + 1, 2 * n))


def ends(g: int, classes: Array) -> tuple[Array, Array, Array, Array]:
    """Return x, a, y and b of each edge {(x, a), (y, b)}, for use within a union over `each` of something."""
    parts = classes[:, None] // g
    symbols = classes[:, None] - parts * g + 1
    return parts[..., 0] + 1, symbols[..., 0], parts[..., 1] + 1, symbols[..., 1]


def edges(g: int, x: Number, a: Number, y: Number, b: Number) -> Array:
    """Return the edges {(x, a), (y, b)}."""
    return _classes(_edge((x - 1) * g, (y - 1) * g) + _edge(a - 1, b - 1))


def product_edges(
    v: int, g: int, one: tuple[Array, Array, Array], other: tuple[Array, Array, Array]
) -> Array:
    """Return the edges {(x, alpha, a), (y, beta, b)}, where part (x, alpha) has the number (x-1)v + alpha."""
    (x, alpha, a), (y, beta, b) = one, other
    outer = _edge((x - 1) * v * g, (y - 1) * v * g)
    return _classes(outer + _edge(a - 1, b - 1) + _edge((alpha - 1) * g, (beta - 1) * g))


def moved(g: int, classes: Array, n: int) -> Array:
    """Return {(x+n, a), (y+n, b)} for each edge {(x, a), (y, b)}."""
    return classes + n * g


class Sets:
    """These are equally large sets S_1, S_2, ... of ordered pairs of parts.

    S(r, a, b) is the union of the S_r(a, b) = {{(x, a), (y, b)} : (x, y) in S_r}.

    >>> Sets(2, np.array([[[1, 2]], [[2, 3]]]))(np.array([[1, 2]]), 1, 2).tolist()
    [[[0, 3], [2, 5]]]
    """

    def __init__(self, g: int, sets: Array) -> None:
        self._first_vertices = _joined((sets - 1) * g)

    def __call__(self, r: Number, a: Number, b: Number) -> Array:
        rows = np.empty(np.broadcast(r, a, b).shape, np.intp)
        rows[...] = r - 1
        terms = self._first_vertices.take(rows, axis=0)
        terms += each(_edge(a - 1, b - 1))
        return _classes(terms)


def union_of(g: int, sets: list[Array]) -> Callable[[Array, Array], Array]:
    """Return the union of all the S_r(a_r, b_r), for sets of any sizes, as a function of the rows a and b."""
    first_vertices, sizes = _joined((union(*sets) - 1) * g), [len(S) for S in sets]
    return lambda a, b: _classes(_edge(a - 1, b - 1).repeat(sizes, axis=1) + first_vertices)


class LabelledSets:
    """The parts of these sets S_r take their labels from a row of one of some tables, as in Strategy A.

    S(r, i, s) is the union of the {{(x, m_{s,x}), (y, m_{s,y})} : (x, y) in S_r}, m being the i-th table.
    """

    def __init__(self, g: int, sets: Array, tables: Array) -> None:
        self._g, self._tables = g, tables
        self._ends = (sets - 1).reshape(len(sets), -1).astype(np.intp)

    def __call__(self, r: Array, i: Array, s: Array) -> Array:
        (_, rows, parts), first = self._tables.shape, i.min()
        in_use = np.add(self._tables[first - 1 : i.max()], np.arange(parts) * self._g - 1, dtype=np.int32)
        cells = self._ends.take(r - 1, axis=0) + each(((i - first) * rows + s - 1) * parts)
        vertices: Array = in_use.take(cells)
        return vertices.reshape(len(cells), -1, 2)


# Below, the two int32 ends of an edge are viewed as one int64, so that one addition moves both.


def _joined(both: Array) -> Array:
    return np.ascontiguousarray(both, np.int32).view(np.int64)[..., 0]


def _edge(u: Number, v: Number) -> Array:
    return _joined(pairs(u, v))


def _classes(joined: Array) -> Array:
    """Everything after the first axis becomes the edges of one class."""
    return np.ascontiguousarray(joined).view(np.int32).reshape(len(joined), -1, 2)
