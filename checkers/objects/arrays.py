"""This module checks orthogonal arrays over the symbols 1 to q."""

from itertools import combinations
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .verdict import Verdict, reject


def check_orthogonal_array(
    array: NDArray[Any], strength: int, columns: int, q: int, index: int = 1
) -> Verdict:
    """Does every choice of `strength` columns show every tuple in exactly `index` rows?

    >>> check_orthogonal_array(np.array([[1, 1, 1], [1, 2, 2], [2, 1, 2], [2, 2, 1]]), 2, 3, 2).valid
    True
    """
    if not 1 <= strength <= columns or q < 1 or index < 1:
        raise ValueError("an array needs 1 <= strength <= columns, a symbol and a positive index")
    rows = index * q**strength
    if array.shape != (rows, columns) or array.dtype.kind not in "iu":
        return reject("shape", f"expected {rows} rows of {columns} integers")
    if array.min() < 1 or array.max() > q:
        return reject("range", f"the array has a symbol outside 1 to {q}")
    by_column = np.ascontiguousarray(array.T - 1, np.int32)
    for chosen in combinations(range(columns), strength):
        # Each row's tuple, read as a number in base q.
        numbers = np.zeros(rows, np.int64)
        for column in chosen:
            numbers *= q
            numbers += by_column[column]
        counts = np.bincount(numbers)
        # There are index * q^strength rows: if no tuple is too frequent, none is too rare.
        if counts.max() > index:
            shown = array[np.argmax(numbers == counts.argmax()), list(chosen)].tolist()
            where = [column + 1 for column in chosen]
            return reject("tuple", f"columns {where} show {shown} in {counts.max()} rows", *where)
    return Verdict()
