"""This module says how large a constant-weight code can be.

A code that reaches one of these upper bounds is optimal, and each bound has a one-line proof:

- distance 2: two words on one support differ in their first w-1 entries, so C(n,w) g^(w-1);
- distance 2w: the supports are disjoint, so floor(n/w);
- distance 3, weight 2: no two words share a support, and none share an entry, so the smaller of
  C(n,2) and floor(gn/2).

That the bounds are reached is Lemmas 1.1 and 1.2, which the audit checks by building such codes.
"""

from math import comb


def optimal_size(n: int, g: int, distance: int, weight: int = 2) -> int:
    """Return A_{g+1}(n, distance, weight). Raise ValueError where none of the three bounds applies.

    >>> [optimal_size(5, 2, distance) for distance in (2, 3, 4)]
    [20, 5, 2]
    """
    if g < 1 or not 1 <= weight <= n:
        raise ValueError(f"there are no words of length {n} and weight {weight} on {g} nonzero symbols")
    if distance == 2:
        return comb(n, weight) * int(g ** (weight - 1))
    if distance == 2 * weight:
        return n // weight
    if distance == 3 and weight == 2:
        return min(comb(n, 2), g * n // 2)
    raise ValueError(f"no bound is given for distance {distance} and weight {weight}")
