"""What a proof leaves free is drawn from a seed. A draw need not be isomorphic to the standard choice."""

from collections.abc import Sequence
from functools import reduce
from hashlib import blake2b
from itertools import combinations
from math import gcd
from typing import TypeVar

import numpy as np

from .. import theorem_4_2
from ..batches import Array
from .fields import field, prime_factors
from .squares import squares_of
from .transversal_designs import direct_product, four_columns

T = TypeVar("T")


class Stream:
    """This is our own linear congruential generator, so that no library's version changes a draw."""

    def __init__(self, seed: object) -> None:
        self._state = int.from_bytes(blake2b(str(seed).encode(), digest_size=8).digest())

    def below(self, bound: int) -> int:
        self._state = (self._state * 6364136223846793005 + 1442695040888963407) % 2**64
        return self._state * bound >> 64

    def pick(self, items: Sequence[T]) -> T:
        return items[self.below(len(items))]

    def order(self, size: int) -> list[int]:
        """Draw a permutation of 0 to size-1."""
        order = list(range(size))
        for i in range(size - 1, 0, -1):
            j = self.below(i + 1)
            order[i], order[j] = order[j], order[i]
        return order


def one_factorization(n: int, stream: Stream) -> Array:
    """Draw a one-factorization of K_n, or a near one for odd n, by Dinitz and Stinson's hill-climbing."""
    even = n + n % 2
    while (colours := _climb(even, stream)) is None:
        pass
    factors: list[list[tuple[int, int]]] = [[] for _ in range(even - 1)]
    for (x, y), colour in colours.items():
        if y < n:
            factors[colour].append((x + 1, y + 1))
    return np.array([[factor[w] for w in stream.order(len(factor))] for factor in factors])


def _climb(n: int, stream: Stream) -> dict[tuple[int, int], int] | None:
    """Colour the edges of K_n one by one, taking the colour off at most one other each time."""
    colours: dict[tuple[int, int], int] = {}
    mate = [[-1] * n for _ in range(n - 1)]
    open_edges = list(combinations(range(n), 2))
    for _ in range(20 * n**3):
        if not open_edges:
            return colours
        x, y = stream.pick(open_edges)[:: stream.pick((1, -1))]
        colour = stream.pick([c for c in range(n - 1) if mate[c][x] < 0])
        if stream.below(2):
            y = stream.pick([z for z in range(n) if z != x and mate[colour][z] < 0])
        edge = (min(x, y), max(x, y))
        z = mate[colour][y]
        displaced = (min(y, z), max(y, z)) if z >= 0 else edge
        if displaced in colours:
            old = colours.pop(displaced)
            mate[old][displaced[0]] = mate[old][displaced[1]] = -1
            open_edges.append(displaced)
        open_edges.remove(edge)
        colours[edge], mate[colour][x], mate[colour][y] = colour, y, x
    return None


def latin_square(n: int, stream: Stream) -> Array:
    """Draw a Latin square row by row. By Hall's theorem, a Latin rectangle always has a next row."""
    free = [stream.order(n) for _ in range(n)]
    rows = []

    def place(column: int, column_of: dict[int, int], tried: set[int]) -> bool:
        for symbol in free[column]:
            if symbol not in tried:
                tried.add(symbol)
                if symbol not in column_of or place(column_of[symbol], column_of, tried):
                    column_of[symbol] = column
                    return True
        return False

    for _ in range(n):
        column_of: dict[int, int] = {}
        for column in stream.order(n):
            place(column, column_of, set())
        rows.append(sorted(column_of, key=column_of.__getitem__))
        for symbol, column in column_of.items():
            free[column].remove(symbol)
    square: Array = np.array(rows) + 1
    return square


def plane(q: int, stream: Stream) -> Array:
    """Draw an OA(2, q+1, q) over [q]. If q is an odd prime squared, half come from the nearfield plane."""
    ((p, k),) = prime_factors(q).items()
    nearfield = p > 2 and k == 2 and stream.below(2)
    array: Array = _nearfield_plane(p) if nearfield else theorem_4_2.generate(2, q + 1, q) - 1
    return _shuffled(array, stream) + 1


def _nearfield_plane(p: int) -> Array:
    """Return the lines y = x * m + b, where Dickson's product x * m is x m if m is a square, else x^p m."""
    q = p * p
    gf, x = field(q), np.arange(q)
    conjugate = reduce(lambda power, _: gf.multiply[power, x], range(p - 1), x)
    square = np.isin(x, gf.multiply[x, x])
    times = gf.multiply[np.where(square[:, None], x, conjugate), x[:, None]]
    return np.hstack([np.repeat(x, q)[:, None], gf.add[times[:, None], x[:, None]].reshape(-1, q)])


def orthogonal_pair(n: int, stream: Stream) -> Array:
    """Draw two orthogonal Latin squares.

    They come from any four columns of planes, or from Z_n for odd n. For n = 2 mod 4, they are the standard
    pair with its symbols renamed.
    """
    if n % 4 == 2 or n == 1:
        array = four_columns(n)
    elif n % 2 and stream.below(2):
        slope = stream.pick([s for s in range(2, n) if gcd(s * (s - 1), n) == 1])
        i, j = np.divmod(np.arange(n * n), n)
        array = np.stack([i, j, (i + j) % n, (slope * i + j) % n], axis=1)
    else:
        array = reduce(direct_product, (plane(p**k, stream)[:, :4] - 1 for p, k in prime_factors(n).items()))
    return squares_of(_shuffled(array, stream))


def _shuffled(array: Array, stream: Stream) -> Array:
    """Reorder the rows and the columns of an array, and rename the symbols of each column."""
    symbols = int(array.max()) + 1
    columns = [np.take(stream.order(symbols), array[:, c]) for c in stream.order(array.shape[1])]
    return np.stack(columns, axis=1)[stream.order(len(array))]
