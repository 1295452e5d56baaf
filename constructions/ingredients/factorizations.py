"""A one-factorization or near one-factorization of K_n over [n] is an array of shape (factors, pairs, 2).

Where a proof asks for one with some property, the functions here renumber any given one so that it
has it. One that already has the property is left as it is, so every admissible choice can be tried.
"""

import numpy as np

from ..batches import Array
from ..notation import ascending, centred_factors, interval, pairs


def one_factorization(n: int, chosen: Array | None = None) -> Array:
    """Return the chosen one or, by default, that of Section 1, with n for its point at infinity.

    For odd n it is a near one-factorization.

    >>> one_factorization(4).tolist()
    [[[1, 4], [2, 3]], [[2, 4], [1, 3]], [[3, 4], [1, 2]]]
    """
    if chosen is not None:
        return ascending(chosen)
    if n % 2:
        return ascending(centred_factors(n))
    at_infinity = pairs(interval(1, n - 1), n)[:, None]
    return ascending(np.concatenate([at_infinity, centred_factors(n - 1)], axis=1))


def by_isolated_vertex(factors: Array) -> Array:
    """Reorder a near one-factorization so that vertex r is isolated in F_r."""
    # The isolated vertex is what a factor's sum lacks of 1 + ... + n.
    return factors[np.argsort(-factors.sum(axis=(1, 2)))]


def by_partner_of_last(factors: Array) -> Array:
    """Reorder a one-factorization of K_n, whose pairs ascend, so that {r, n} lies in F_r."""
    return factors[np.argsort(factors[factors[..., 1] == len(factors) + 1][:, 0])]


def with_first_factor(factors: Array, first: Array) -> Array:
    """Rename the vertices of a one-factorization so that its first factor is `first`, pair by pair."""
    renamed = np.zeros(first.size + 1, np.int64)
    renamed[factors[0]] = first
    return ascending(renamed[factors])
