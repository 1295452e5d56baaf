"""This module answers the question of `reference.py` in linear time, with one bit for each edge.

Classes arrive in batches: integer arrays of shape (classes, edges, 2), in which vertex (x, a) is the
number (x-1)g + (a-1). Two different words of weight 2 are at distance

    1  if they join the same two parts and share a vertex;
    2  if they join the same two parts, or share a vertex, but not both;
    3  if they meet in one part only, at different vertices;
    4  if they have no part in common.

So each edge takes up to three slots, and a class has the required distance exactly when no slot is
taken twice.
"""

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .compiled import compiled
from .sizes import optimal_size
from .verdict import Edge, Verdict, reject, reject_edges, reject_size

Array = NDArray[Any]
_RULES = ("range", "same-part", "repeated", "distance")


def _numbering(n: int, g: int) -> Array:
    """Give each vertex its part x, and its share of an edge's number as the lower and the higher end.

    With all counted from 0, the edge {(x, a), (y, b)} with x < y has the number
    (ag + b) n(n-1)/2 + y(y-1)/2 + x. So the edges of K_{n x g} are numbered from 0, without a gap.
    """
    pairs = n * (n - 1) // 2
    table = np.empty((3, n * g), np.uint64)
    for x in range(n):
        for a in range(g):
            table[:, x * g + a] = x, a * g * pairs + x, a * pairs + x * (x - 1) // 2
    return table


def _scan(
    batch: Array, parts: int, distance: int, done: int, table: Array, slots: Array, seen: Array
) -> tuple[int, int, int]:
    """Return the first fault as (index into _RULES, class, edge), or -1s.

    A slot holds the number of the last class that took it; `done` classes came before this batch.
    An empty `seen` leaves out the test for repeated edges. All indices are unsigned, which spares
    Numba a test for a negative one at each look-up.
    """
    part, as_lower, as_higher = table[0], table[1], table[2]
    n, vertices = np.uint64(parts), np.uint64(len(part))
    for row in range(batch.shape[0]):
        number = done + row + 1
        for place in range(batch.shape[1]):
            u = np.uint64(min(batch[row, place, 0], batch[row, place, 1]))
            v = np.uint64(max(batch[row, place, 0], batch[row, place, 1]))
            if v >= vertices:
                return 0, row, place
            x, y = part[u], part[v]
            if x == y:
                return 1, row, place
            if seen.size:
                bit = as_lower[u] + as_higher[v]
                if seen[bit >> 3] & (1 << (bit & 7)):
                    return 2, row, place
                seen[bit >> 3] |= 1 << (bit & 7)
            if distance == 2:
                first, second, third = u * n + y, v * n + x, v * n + x
            elif distance == 3:
                first, second, third = u, v, vertices + x * n + y
            else:
                first, second, third = x, y, y
            if slots[first] == number or slots[second] == number or slots[third] == number:
                return 3, row, place
            slots[first] = slots[second] = slots[third] = number
    return -1, -1, -1


numbering, scan = compiled(_numbering), compiled(_scan)


def check_decomposition(
    n: int, g: int, distance: int, batches: Iterable[Array], best_possible: bool = False
) -> Verdict:
    """Is every edge of K_{n x g} in exactly one class, and every class an optimal code?

    With `best_possible`, exactly one class must instead be smaller than optimal, and not empty.

    >>> check_decomposition(2, 2, 2, [np.array([[[0, 2], [1, 3]], [[0, 3], [1, 2]]])]).valid
    True
    >>> check_decomposition(2, 2, 2, [np.array([[[0, 2], [0, 3]]])]).fault.message
    'class 1: 1_1 2_1 and 1_1 2_2 are closer than the required distance'
    """
    total = g * g * n * (n - 1) // 2
    seen = np.zeros(total // 8 + 1, np.uint8)
    verdict, edges, short_class_due = _check_classes(n, g, distance, batches, seen, best_possible)
    if not verdict.valid:
        return verdict
    # No edge came twice, so all of them came exactly when their number is right.
    if edges != total:
        return reject_edges("missing", None, _first_unseen(n, g, seen))
    return reject("no-short-class", "every class is optimal") if short_class_due else Verdict()


def check_optimal_codes(n: int, g: int, distance: int, batches: Iterable[Array]) -> Verdict:
    """Is there a class, and is each, taken alone, an optimal code? At distance 3: an AR-graph."""
    verdict, edges, _ = _check_classes(n, g, distance, batches, np.zeros(0, np.uint8), False)
    return reject("empty", "there is no code") if verdict.valid and not edges else verdict


def _check_classes(
    n: int, g: int, distance: int, batches: Iterable[Array], seen: Array, short_class_due: bool
) -> tuple[Verdict, int, bool]:
    """Return the verdict on the classes, how many edges they have, and whether a short one is still due."""
    optimal = optimal_size(n, g, distance)
    table = numbering(n, g)
    slots = np.zeros(n * g * n if distance == 2 else n * g + n * n, np.int32)
    done = edges = 0
    for batch in batches:
        if batch.ndim != 3 or batch.shape[2] != 2 or batch.dtype.kind not in "iu":
            return reject("shape", "classes must be lists of pairs of integers"), edges, False
        count, size, _ = batch.shape
        if count and size != optimal:
            excused = int(short_class_due and 0 < size < optimal)
            if count > excused:
                return reject_size(done + excused + 1, size, optimal), edges, False
            short_class_due = False
        rule, row, place = scan(_narrow(batch, n * g), n, distance, done, table, slots, seen)
        if rule >= 0:
            witness = _witness(g, distance, _RULES[rule], batch[row, : place + 1].tolist())
            return reject_edges(_RULES[rule], done + row + 1, *witness), edges, False
        done += count
        edges += count * size
    return Verdict(), edges, short_class_due


def _narrow(batch: Array, vertices: int) -> Array:
    """Convert to uint32, in which a negative vertex is 2^31 or more, and so too large.

    Other types have their vertices out of range marked first, or the cast would wrap v + 2^32 round to v.
    """
    if batch.dtype != np.int32:
        batch = np.where((batch >= 0) & (batch < vertices), batch.astype(np.int32), -1)
    return np.ascontiguousarray(batch).view(np.uint32)


def _witness(g: int, distance: int, rule: str, pairs: list[list[int]]) -> list[Edge]:
    """Name the last of these edges and, for a fault of distance, the first that is too close to it."""
    *earlier, last = [((u // g + 1, u % g + 1), (v // g + 1, v % g + 1)) for u, v in pairs]
    if rule != "distance":
        return [last]
    # Two words differ in each part that holds a vertex of only one of them.
    return [next(e for e in earlier if len({x for x, _ in set(e) ^ set(last)}) < distance), last]


def _first_unseen(n: int, g: int, seen: Array) -> Edge:
    byte = int(np.argmax(seen != 255))
    bit = 8 * byte + int(np.argmin(np.unpackbits(seen[byte], bitorder="little")))
    labels, pair = divmod(bit, n * (n - 1) // 2)
    y = next(y for y in range(n) if pair < y * (y + 1) // 2)
    return (pair - y * (y - 1) // 2 + 1, labels // g + 1), (y + 1, labels % g + 1)
