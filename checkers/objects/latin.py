"""This module checks Latin squares over the symbols 1 to n, and sets of mutually orthogonal ones."""

from collections.abc import Hashable, Iterable
from itertools import combinations
from typing import Any

from numpy.typing import NDArray

from .verdict import Verdict, reject


def check_latin_squares(squares: NDArray[Any], order: int, count: int) -> Verdict:
    """Are these `count` Latin squares of this order, every two of them orthogonal?

    >>> import numpy as np
    >>> check_latin_squares(np.array([[[1, 2], [2, 1]]] * 2), 2, 2).fault.message
    'squares 1 and 2 show the same pair in cells (1,2) and (2,1)'
    """
    if squares.shape != (count, order, order) or squares.dtype.kind not in "iu" or not squares.size:
        return reject("shape", f"expected {count} squares of {order} rows of {order} integers")
    for s, square in enumerate(squares, 1):
        if square.min() < 1 or square.max() > order:
            return reject("range", f"square {s} has a symbol outside 1 to {order}", s)
        for rule, lines in (("row", square), ("column", square.T)):
            for i, line in enumerate(lines.tolist(), 1):
                if twice := _repeat(line):
                    return reject(rule, f"{rule} {i} of square {s} has {line[twice[0]]} twice", s, i)
    for (s, one), (t, other) in combinations(enumerate(squares, 1), 2):
        if twice := _repeat(zip(one.ravel().tolist(), other.ravel().tolist(), strict=True)):
            cells = " and ".join(f"({cell // order + 1},{cell % order + 1})" for cell in twice)
            return reject("orthogonal", f"squares {s} and {t} show the same pair in cells {cells}", s, t)
    return Verdict()


def _repeat(items: Iterable[Hashable]) -> tuple[int, int] | None:
    """Return the two positions of the first item that comes again."""
    first: dict[Hashable, int] = {}
    for position, item in enumerate(items):
        if first.setdefault(item, position) != position:
            return first[item], position
    return None
