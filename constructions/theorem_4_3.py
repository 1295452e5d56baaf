"""Theorem 4.3 cites two orthogonal Latin squares of every order but 2 and 6."""

from .batches import Array
from .ingredients.squares import squares_of
from .ingredients.transversal_designs import four_columns


def generate(order: int) -> Array:
    """Return the two squares over [order], as an array of shape (2, order, order).

    >>> generate(3).tolist()
    [[[1, 3, 2], [3, 2, 1], [2, 1, 3]], [[1, 2, 3], [3, 1, 2], [2, 3, 1]]]
    """
    return squares_of(four_columns(order))
