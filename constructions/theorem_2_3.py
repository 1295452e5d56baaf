"""Strategy A (Theorem 2.3): an AR-graph from s disjoint one-factors of K_n."""

from collections.abc import Iterator

import numpy as np

from .batches import Array, Batch, single
from .ingredients.factorizations import one_factorization
from .notation import LabelledSets, interval


def factor_count(n: int, g: int) -> int:
    """The number s."""
    return g if n > g else n - 1 + n % 2


def graphs(g: int, factors: Array, c: Array) -> Array:
    """The graph G for each choice c[choice, r, z] of labels, on the factors F_1, ..., F_s."""
    choices, s, n = c.shape
    F = LabelledSets(g, factors, c.reshape(-1, n))
    return F(interval(1, s), interval(1, choices * s).reshape(choices, s))


def generate(n: int, g: int, *, factors: Array | None = None, c: Array | None = None) -> Iterator[Batch]:
    """By default: the first s standard factors, and c_{r,z} = r."""
    s = factor_count(n, g)
    factors = one_factorization(n)[:s] if factors is None else factors
    c = np.repeat(interval(1, s)[:, None], n, axis=1) if c is None else c
    yield single("G", graphs(g, factors, c[None]))
