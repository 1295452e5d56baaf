"""The field GF(p^k) is held as tables. The element c_0 + c_1 x + ... is the number c_0 + c_1 p + ...."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..batches import Array


@dataclass(frozen=True)
class Field:
    add: Array
    multiply: Array


def prime_factors(n: int) -> dict[int, int]:
    """Return each prime that divides n, with its exponent, smallest first."""
    found: dict[int, int] = {}
    for p in range(2, n + 1):
        while n % p == 0:
            found[p] = found.get(p, 0) + 1
            n //= p
    return found


@lru_cache(maxsize=16)
def field(q: int) -> Field:
    """Build GF(q), modulo the first monic irreducible polynomial in the numbering above.

    >>> field(4).multiply.tolist()
    [[0, 0, 0, 0], [0, 1, 2, 3], [0, 2, 3, 1], [0, 3, 1, 2]]
    """
    factors = prime_factors(q)
    if len(factors) != 1:
        raise ValueError(f"{q} is not a prime power")
    ((p, k),) = factors.items()
    weights = p ** np.arange(k)
    digits = np.arange(q)[:, None] // weights % p
    tail = _first_irreducible(digits, p) if k > 1 else digits[0]
    product = np.zeros((q, q, k), np.int64)
    shifted = digits  # every element times x^i
    for i in range(k):
        product += shifted[:, None] * digits[:, i, None]
        shifted = (np.pad(shifted[:, :-1], ((0, 0), (1, 0))) - shifted[:, -1:] * tail) % p
    add = (digits[:, None] + digits) % p @ weights
    return Field(add.astype(np.int16), (product % p @ weights).astype(np.int16))


def _first_irreducible(tails: Array, p: int) -> Array:
    """Return the lower coefficients of the first irreducible x^k + tail."""
    from sympy import ZZ
    from sympy.polys.galoistools import gf_irreducible_p

    first: Array = next(tail for tail in tails if gf_irreducible_p(ZZ.map([1, *tail[::-1].tolist()]), p, ZZ))
    return first
