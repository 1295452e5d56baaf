"""An OA(2, 4, n), which is the same as two orthogonal Latin squares, is built for every n but 2 and 6.

Here an array has n^2 rows over the symbols 0 to n-1.
"""

from functools import lru_cache, reduce
from itertools import permutations

import numpy as np

from .. import theorem_4_2
from ..batches import Array
from .fields import prime_factors


def four_columns(n: int) -> Array:
    if n < 1 or n in (2, 6):
        raise ValueError(f"there are no orthogonal Latin squares of order {n}")
    if n in (10, 14):
        return _develop(n - 3)
    if n % 4 == 2:
        t = next(t for t in range(n // 3, 0, -1) if len(prime_factors(t)) == 1 and n - 3 * t not in (2, 6))
        return _wilson(t, n - 3 * t)
    factors = (_over_field(4, p**k) for p, k in prime_factors(n).items())
    return reduce(direct_product, factors, np.zeros((1, 4), np.int64))


def _over_field(columns: int, q: int) -> Array:
    return theorem_4_2.generate(2, columns, q).astype(np.int64) - 1


def direct_product(one: Array, other: Array) -> Array:
    """Return MacNeish's product of two arrays."""
    product: Array = one[:, None] * (other.max() + 1) + other
    return product.reshape(-1, 4)


def _wilson(t: int, u: int) -> Array:
    """Build the order 3t + u, for u <= t, from an OA(2, 5, t) whose last column keeps only u symbols.

    Each symbol s of the first four columns becomes 3s, 3s+1, 3s+2. A row that kept its last symbol e
    is filled with an array of order 4 whose fourth symbol is 3t + e, and any other with one of order 3.
    """
    five = _over_field(5, t)
    kept = five[:, 4] < u
    rows = five[:, None, :4] * 3
    # The first row of this array is all zeros. It is left out, and the array of order u covers it.
    four = _over_field(4, 4)[1:] - 1
    large = np.where(four < 0, 3 * t + five[kept, 4, None, None], rows[kept] + four)
    small = rows[~kept] + _over_field(4, 3)
    return np.vstack([large.reshape(-1, 4), small.reshape(-1, 4), four_columns(u) + 3 * t])


def _develop(m: int) -> Array:
    """Build the order m + 3 from a quasi-difference matrix over Z_m with three fixed points."""
    rows = [[s] * 4 for s in range(m)]
    for base in _base_rows(m):
        for s in range(m):
            row = [entry if entry >= m else (entry + s) % m for entry in base]
            rows += [row[turn:] + row[:turn] for turn in range(4)]
    return np.vstack([rows, four_columns(3) + m])


@lru_cache
def _base_rows(m: int) -> list[list[int]]:
    """Find three rows (fixed point, 0, p, p+q) and, for m = 11, one row without a fixed point.

    Rotated, they must show each nonzero difference once in neighbouring columns, and once in opposite
    ones. The first come from a permutation of the nonzero residues; the second are tested.
    """
    for steps in permutations(range(1, m)):
        sums = [p + q for p, q in zip(steps[0:6:2], steps[1:6:2], strict=True)]
        rows = [[m + i, 0, steps[2 * i], sums[i] % m] for i in range(3)]
        if full := steps[6:]:
            if sum(full) % m:
                continue
            sums += [full[0] + full[1], full[1] + full[2]]
            rows.append([sum(full[:i]) % m for i in range(4)])
        if {sign * s % m for s in sums for sign in (1, -1)} == set(range(1, m)):
            return rows
    raise ValueError(f"no quasi-difference matrix over Z_{m} of this shape")
