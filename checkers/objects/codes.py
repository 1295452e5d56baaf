"""This module checks constant-weight codes of any weight. Each row is a word over the symbols 0 to g."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from .sizes import optimal_size
from .verdict import Verdict, reject

Array = NDArray[Any]


def closest_pair(words: Array) -> tuple[int, int, int] | None:
    """Return (distance, i, j) for two closest rows i < j, or None if there are fewer than two.

    >>> closest_pair(np.array([[1, 1, 0], [0, 2, 2], [1, 0, 1]]))
    (2, 0, 2)
    """
    if len(words) < 2:
        return None
    if twins := _equal_rows(words):
        return 0, *twins
    # Different words are at distance 1 exactly when deleting some coordinate makes them equal. That
    # takes one sort for each coordinate, and lets the comparison of all pairs stop at distance 2.
    floor = 1
    if len(words) > words.shape[1] > 1:
        for coordinate in range(words.shape[1]):
            if twins := _equal_rows(np.delete(words, coordinate, axis=1)):
                return 1, *twins
        floor = 2
    best = (words.shape[1] + 1, 0, 0)
    for i in range(len(words) - 1):
        distances = (words[i + 1 :] != words[i]).sum(axis=1)
        best = min(best, (int(distances.min()), i, i + 1 + int(distances.argmin())))
        if best[0] == floor:
            break
    return best


def _equal_rows(rows: Array) -> tuple[int, int] | None:
    order = np.lexsort(rows.T)
    equal = np.flatnonzero((rows[order[1:]] == rows[order[:-1]]).all(axis=1))
    return (int(order[equal[0]]), int(order[equal[0] + 1])) if equal.size else None


def check_code(words: Array, n: int, g: int, weight: int, distance: int) -> Verdict:
    """Is this a nonempty (n, distance, weight) code over the symbols 0 to g?"""
    if words.ndim != 2 or words.shape[1] != n or words.dtype.kind not in "iu":
        return reject("shape", f"a code must be a list of words of {n} integers")
    if not words.size:
        return reject("empty", "the code has no words")
    for row in np.flatnonzero(((words < 0) | (words > g)).any(axis=1))[:1].tolist():
        return reject("range", f"word {row + 1} has a symbol outside 0 to {g}", row + 1)
    for row in np.flatnonzero((words != 0).sum(axis=1) != weight)[:1].tolist():
        return reject("weight", f"word {row + 1} does not have weight {weight}", row + 1)
    closest = closest_pair(words)
    if closest and closest[0] < distance:
        found, i, j = closest
        return reject("distance", f"words {i + 1} and {j + 1} are at distance {found}", i + 1, j + 1)
    return Verdict()


def check_optimal_code(words: Array, n: int, g: int, weight: int, distance: int) -> Verdict:
    """Is this such a code, and as large as one can be?"""
    optimal = optimal_size(n, g, distance, weight)
    verdict = check_code(words, n, g, weight, distance)
    if verdict.valid and len(words) != optimal:
        return reject("size", f"the code has {len(words)} words, but an optimal one has {optimal}")
    return verdict
